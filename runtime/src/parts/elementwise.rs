//! Opts a bare collection in to equality.

use core::fmt::{self, Debug};

/// A collection that compares element by element. See [`elementwise`].
pub struct Elementwise<'a, T: ?Sized>(pub(crate) &'a T);

/// How two `Elementwise` compare.
pub struct Elements;

/// Gives a collection `=`, `!=` and `<>` in [`base`](crate::base), so that ε or a tolerance reaches each float in it.
///
/// It takes whatever implements [`Relate`](trait@crate::Relate), and both sides need it. Vectors,
/// arrays and slices compare with each other, and different lengths are unequal.
///
/// ```
/// use relspec::{elementwise, rel};
///
/// let sums = vec![0.1 + 0.2, 1.0];
/// assert!(rel!(elementwise(&sums) = elementwise(&[0.3, 1.0])));
/// ```
#[inline]
#[must_use]
pub const fn elementwise<T: ?Sized>(collection: &T) -> Elementwise<'_, T> {
    Elementwise(collection)
}

impl<T: ?Sized> Clone for Elementwise<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Elementwise<'_, T> {}

impl<T: Debug + ?Sized> Debug for Elementwise<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
