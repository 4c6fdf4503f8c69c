//! Differences between values that have no parts: scalars, texts, and forms that are not understood.

use super::details::VALUE_BYTES;
use super::differences::Differences;
use super::path::Path;
use crate::scalar::Scalar;

impl Differences<'_> {
    pub(crate) fn scalars(&mut self, path: &Path<'_>, left: Scalar<'_>, right: Scalar<'_>) -> bool {
        #[cfg(feature = "alloc")]
        if let (Scalar::Text(one), Scalar::Text(other)) = (left, right) {
            if let Some(goes_on) = self.lines(path, one, other) {
                return goes_on;
            }
        }
        let goes_on = self.unequal(path, [&left, &right], &|details| details.hint(left, right));
        self.rank(path, left, right);
        goes_on
    }

    /// Two pieces of `Debug` output.
    pub(super) fn printed(&mut self, path: &Path<'_>, left: &str, right: &str) -> bool {
        #[cfg(feature = "alloc")]
        if let Some(goes_on) = self.lines(path, left, right) {
            return goes_on;
        }
        // The hint shows the place, where a cut or a look-alike would hide it.
        let is_hidden =
            left.len().max(right.len()) > VALUE_BYTES || !(left.is_ascii() && right.is_ascii());
        self.unequal(
            path,
            [&format_args!("{left}"), &format_args!("{right}")],
            &|details| {
                if is_hidden {
                    details.hint(Scalar::Text(left), Scalar::Text(right));
                }
            },
        )
    }
}
