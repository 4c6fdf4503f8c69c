//! Finds the differences between values that have no parts: numbers, characters and texts.

use super::difference::{Hint, Kind};
use super::differences::Differences;
use super::hints::NAN_RULE;
use super::measure::Measure;
use super::path::Path;
use super::print::{Author, whole};
use super::side::Both;
use crate::scalar::Scalar;

impl Differences<'_> {
    /// Two simple values that differ.
    pub fn scalars(&mut self, path: &Path<'_>, values: Both<Scalar<'_>>) {
        #[cfg(feature = "alloc")]
        if let (Scalar::Text(left), Scalar::Text(right)) = (values.left, values.right) {
            let texts = Both::new(left, right);
            if super::hunks::has_lines(texts) {
                return self.lines(path, texts);
            }
        }
        let nan_rule = self.measure.map_or(NAN_RULE, Measure::nan_rule);
        self.add(path, &|| {
            // A string ends by itself, so it is printed as far as a user's value would be.
            let texts = values.map(|value| whole(&value, Author::User));
            (Kind::Changed(texts), Hint::about(values, nan_rule))
        });
        let floats = values.map(|value| {
            value
                .copied()
                .filter(|value| matches!(value, Scalar::F32(_) | Scalar::F64(_)))
        });
        if let Some(floats) = floats.transpose() {
            self.rank(path, floats);
        }
    }

    /// Two texts that differ. Each run of changed lines is a difference.
    #[cfg(feature = "alloc")]
    pub(super) fn lines(&mut self, path: &Path<'_>, texts: Both<&str>) {
        let diff = super::hunks::LineDiff::of_texts(texts);
        self.count.is_by_position |= !diff.is_shortest;
        for (index, gap) in diff.gaps.iter().enumerate() {
            self.add(path, &|| {
                let hint = match diff.single_lines(gap) {
                    _ if index == 0 => Hint::about_texts(texts),
                    Some(lines) => Hint::about_lines(lines),
                    None => Hint::default(),
                };
                (Kind::Lines(diff.hunk(gap)), hint)
            });
        }
    }
}
