//! The hints that all dialects share.

use super::details::Details;
use super::strings::Codes;
use crate::scalar::Scalar;

impl Details {
    /// Says what the eye misses: NaN, characters that look alike, and where two strings part.
    pub(crate) fn hint(&mut self, left: Scalar<'_>, right: Scalar<'_>) {
        match (left, right) {
            (Scalar::Text(left), Scalar::Text(right)) => {
                self.strings(
                    Codes::Characters(left.chars()),
                    Codes::Characters(right.chars()),
                );
            }
            (Scalar::Character(one), Scalar::Character(other))
                if one != other && !(one.is_ascii_graphic() && other.is_ascii_graphic()) =>
            {
                self.line(format_args!(
                    "the code points are U+{:04X} and U+{:04X}",
                    u32::from(one),
                    u32::from(other)
                ));
            }
            (Scalar::Units(left), Scalar::Units(right)) => {
                self.strings(Codes::Units(left.iter()), Codes::Units(right.iter()));
            }
            (Scalar::Units(left), Scalar::Text(right)) => {
                self.strings(
                    Codes::Units(left.iter()),
                    Codes::Encoded(right.encode_utf16()),
                );
            }
            (Scalar::Text(left), Scalar::Units(right)) => {
                self.strings(
                    Codes::Encoded(left.encode_utf16()),
                    Codes::Units(right.iter()),
                );
            }
            _ if [left, right]
                .iter()
                .any(|side| side.float_against(*side).is_some_and(f64::is_nan)) =>
            {
                self.line(format_args!("NaN equals nothing and is unordered"));
            }
            _ => {}
        }
    }
}
