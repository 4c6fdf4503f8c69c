//! Suggests a type, which inference takes only where nothing else has settled one.
//!
//! **The problem.** In `rel!(elementwise(&v) = elementwise(&None))` the two sides may differ in type,
//! so nothing gives the `None` a type. An equality would give it one, but would refuse the programs
//! whose sides do differ.
//!
//! **The expansion** passes the function `prefers` itself. The callee says which type `T` to suggest
//! by how it would call that, and which variable `K` is to take it by a bound:
//!
//! ```text
//! suggest(&left, &right, prefers)
//!
//! fn suggest<T, K, P: Preference<K>>(_: &T, _: &K, _: fn(PhantomData<T>) -> P)
//! ```
//!
//! **What rustc does.** `P` is the opaque type `impl Preference<T>`. To prove `P: Preference<K>`, rustc
//! tries an opaque type's declared bound before any impl, which makes an open `K` the type `T`. If `K`
//! is already another type, that attempt fails quietly and the blanket impl proves the bound.

use core::marker::PhantomData;

/// Holds for every `Self` and every `K`. It exists only so that `prefers` can declare it.
pub trait Preference<K: ?Sized> {}

impl<P: ?Sized, K: ?Sized> Preference<K> for P {}

/// Where its result must be a `Preference<K>`, an open `K` becomes `T`.
#[inline(always)]
#[must_use]
pub const fn prefers<T: ?Sized>(_: PhantomData<T>) -> impl Preference<T> + Copy {}

#[cfg(test)]
mod tests {
    use super::{PhantomData, Preference, prefers};
    use crate::infer::is;

    fn suggest<T, K, P: Preference<K>>(_: &T, _: &K, _: fn(PhantomData<T>) -> P) {}

    #[test]
    fn an_open_type_takes_the_suggestion() {
        let open = None;
        suggest(&Some('a'), &open, prefers);
        assert!(is::<Option<char>, _>(&open));
    }

    #[test]
    fn a_settled_type_ignores_it() {
        let settled = Some(1_u8);
        suggest(&Some('a'), &settled, prefers);
        assert!(is::<Option<u8>, _>(&settled));
    }
}
