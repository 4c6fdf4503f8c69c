//! Holds a suggestion back until some types are known, or asks whether they are known yet.
//!
//! **The problem.** Method lookup takes a bound on an unknown type as fitting (see `tiers`). In
//! `|a, b| rel!(a = b within 0.1)` it would choose for the parameters before they have a type, and
//! the choice could fail once they do.
//!
//! **The expansion** suggests `Yes` for a marker `S`, but only once `L` is known:
//!
//! ```text
//! ask(&a, prefers).way()
//!
//! fn ask<L: Then<[P; 1], S>, S, P>(_: &L, _: fn(PhantomData<Yes>) -> P) -> First<S>
//! impl First<No> { fn way(&self) }
//! ```
//!
//! If `L` is known, `S` is `Yes` and lookup goes on to the next tier. If not, `S` is still open, so
//! lookup makes it `No` and stops at the method for unknown types.
//!
//! **What rustc does.** It never picks an impl for a bound whose `Self` is an unknown type, not even a
//! blanket impl. So the bounds of that impl, here the suggestion, wait too.

use core::marker::PhantomData;

use super::prefer::Preference;

/// Once `Self` and each type in `Rest` is known, suggests a type for `K`.
///
/// `Rest` is a list that ends in the result `P` of `prefers`: `[P; 1]` waits for `Self` alone, and
/// `(PhantomData<R>, [P; 1])` for `R` too. The array only keeps the two impls apart.
pub trait Then<Rest, K: ?Sized> {}

impl<T: ?Sized, P: Preference<K>, K: ?Sized> Then<[P; 1], K> for T {}
impl<T: ?Sized, Next: Then<Rest, K> + ?Sized, Rest, K: ?Sized> Then<(PhantomData<Next>, Rest), K>
    for T
{
}

#[cfg(test)]
mod tests {
    use super::{PhantomData, Then};
    use crate::infer::prefer::prefers;
    use crate::infer::{No, Yes};

    struct Asked<S>(PhantomData<S>);
    struct Settled;

    falls_through! {
        [S] Asked<S> => Settled, |_this| &Settled;
    }

    impl Asked<No> {
        fn is_known(&self) -> bool {
            false
        }
    }

    impl Settled {
        fn is_known(&self) -> bool {
            true
        }
    }

    fn ask<L: Then<[P; 1], S>, S, P>(_: &L, _: fn(PhantomData<Yes>) -> P) -> Asked<S> {
        Asked(PhantomData)
    }

    #[test]
    fn the_suggestion_waits_for_the_type() {
        assert!(ask(&'a', prefers).is_known());
        let with_open_parameter = |open| ask(&open, prefers).is_known();
        assert!(!with_open_parameter('a'));
    }
}
