//! What a report asks of a tolerance, about which it knows nothing itself.

use super::details::Details;
use super::side::Both;
use crate::scalar::Scalar;

/// Says how far apart two numbers are, where they need not be the same.
pub trait Measure {
    /// What ranks the pair for `largest`. It is `None` for a pair that has no distance.
    fn size(&self, numbers: Both<Scalar<'_>>) -> Option<f64>;
    fn describe(&self, details: &mut Details, numbers: Both<Scalar<'_>>);
    /// The sentence for a pair with a NaN.
    fn nan_rule(&self) -> &'static str;
}

/// Judges the numbers in the `Debug` form of a type that applies a tolerance by itself.
pub trait NumberRule {
    /// The words as numbers, unless the tolerance does not reach such words.
    fn read(&self, words: Both<&str>) -> Option<Both<Scalar<'static>>>;
    fn judge(&self, numbers: Both<Scalar<'_>>) -> Verdict;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    TooFar,
    /// Under `<=` or `>=`, with the sentence that says what the pair does to the relation.
    Ordered(&'static str),
}
