//! Suggests a type to inference, which takes it only where nothing else has settled one.
//!
//! Every type is an `Preference<K>`, so the bound never fails. But for an opaque type rustc tries its declared bound
//! first, and so infers the `K` in that.

use core::marker::PhantomData;

pub trait Preference<K: ?Sized> {}

impl<P: ?Sized, K: ?Sized> Preference<K> for P {}

/// Where its result must be an `Preference<K>`, an open `K` becomes `T`.
#[inline(always)]
#[must_use]
pub const fn prefers<T: ?Sized>(_: PhantomData<T>) -> impl Preference<T> + Copy {}

/// Holds a preference back until `Self` is known, and each type of the list `Rest`, which ends in `[P; 1]`.
pub trait Then<Rest, K: ?Sized> {}

impl<T: ?Sized, P: Preference<K>, K: ?Sized> Then<[P; 1], K> for T {}
impl<T: ?Sized, Next: Then<Rest, K> + ?Sized, Rest, K: ?Sized> Then<(PhantomData<Next>, Rest), K>
    for T
{
}

/// For an untyped integer, `Now` stays unknown until rustc has inferred all that it can and falls back to `i32`.
pub trait Late {
    type Now;
}

impl Late for i32 {
    type Now = ();
}

impl Late for u8 {
    type Now = ();
}
