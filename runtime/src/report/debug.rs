//! The differences between two values that we know only by `Debug`.

use core::fmt::{Arguments, Debug};

use super::details::Details;
use super::differences::Differences;
use super::path::Path;
use super::text::{Text, print, start};

/// As much as fits from the byte `from` on, and whether that reaches the end.
fn form(arguments: Arguments<'_>, mut from: usize) -> (Text, bool) {
    let mut text = Text::default();
    let is_whole = print(arguments, &mut |part| {
        let rest = &part[start(part, from).len()..];
        from = from.saturating_sub(part.len());
        let fits = start(rest, Text::CAPACITY - text.len());
        text.push(fits);
        fits.len() == rest.len()
    });
    (text, is_whole)
}

impl Differences<'_> {
    /// The two are known to be unequal, so this adds at least one difference. With the bytes of their floats, numbers
    /// within the measure are no difference.
    pub(crate) fn unequal_by_debug(
        &mut self,
        path: &Path<'_>,
        values: [&dyn Debug; 2],
        float_size: Option<usize>,
    ) -> bool {
        self.float_size = float_size;
        let (count, is_all) = (self.count, self.by_debug(path, values));
        let reason = match (is_all, float_size) {
            (false, _) => " as far as a report looks; compare a part of each",
            (true, None) => ", so `Debug` leaves out what differs",
            (true, Some(_)) => " within the tolerance, but the type's own test fails",
        };
        let hint = |details: &mut Details| details.line(format_args!("they print alike{reason}"));
        if self.count > count {
            is_all
        } else {
            self.unequal(path, values, &hint)
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn by_debug(&mut self, path: &Path<'_>, values: [&dyn Debug; 2]) -> bool {
        let [(left, is_whole), (right, other_is_whole)] =
            values.map(|value| form(format_args!("{value:#?}"), 0));
        let (mut left, mut right, is_whole) =
            (left.as_str(), right.as_str(), is_whole && other_is_whole);
        if !is_whole {
            // Where one form is cut is no difference.
            let length = left.len().min(right.len());
            let cut = |text| {
                if left.starts_with(right) || right.starts_with(left) {
                    start(text, length)
                } else {
                    text
                }
            };
            (left, right) = (cut(left), cut(right));
        } else if let (Some(one), Some(other)) = (super::tree::read(left), super::tree::read(right))
        {
            return self.nodes(path, &one, &other);
        }
        (left == right || self.printed(path, left, right)) && is_whole
    }

    /// With no room for the forms, it prints them again for each piece that it compares.
    #[cfg(not(feature = "alloc"))]
    pub(crate) fn by_debug(&mut self, path: &Path<'_>, values: [&dyn Debug; 2]) -> bool {
        for from in (0..1 << 16).step_by(Text::CAPACITY / 2) {
            let [(left, is_whole), (right, other_is_whole)] =
                values.map(|value| form(format_args!("{value:?}"), from));
            let (at, is_last) = (
                super::text::shared(left.as_str(), right.as_str()),
                is_whole && other_is_whole,
            );
            if left.as_str() != right.as_str() && (is_last || at < Text::CAPACITY * 3 / 4) {
                return self.printed(path, left.as_str(), right.as_str());
            } else if is_last {
                return true;
            }
        }
        false
    }
}
