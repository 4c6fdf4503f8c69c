//! Holds a suggestion back until the end of inference.
//!
//! **The problem.** A suggestion (see `prefer`) is taken as soon as rustc reads it. That is too early
//! in `let mut v = None; assert_rel!(elementwise(&w) = elementwise(&v)); v = Some("a");`, where a later
//! statement gives `v` a type, and not that of `w`.
//!
//! **The expansion** passes an untyped `0` beside `prefers`:
//!
//! ```text
//! suggest(&left, &right, prefers, 0)
//!
//! fn suggest<T, K, P, N>(_: &T, _: &K, _: fn(PhantomData<T>) -> P, _: N)
//! where N: Late<Now: Then<[P; 1], K>>
//! ```
//!
//! **What rustc does.** Two integer types have `Late`, so the literal's type stays open, and with it
//! `Now`, which `Then` waits for. Only when it has inferred all else in the function does rustc make
//! such a literal an `i32`. It then goes through the waiting bounds once more.
//!
//! The same lets a bound be optional. Give a trait one impl for `No` on every type, and one for `Yes`
//! on the types that qualify, and suggest `Yes` late. `Copies` in `relation/kept.rs` does that.

/// Implemented on the type of a literal `0`.
pub trait Late {
    /// Unknown until rustc falls back to `i32`.
    type Now;
}

impl Late for i32 {
    type Now = ();
}

/// Never chosen. With one impl alone, rustc would settle the literal's type at once.
impl Late for u8 {
    type Now = ();
}

#[cfg(test)]
mod tests {
    use core::marker::PhantomData;

    use super::Late;
    use crate::infer::is;
    use crate::infer::prefer::prefers;
    use crate::infer::then::Then;

    fn suggest<T, K, P, N>(_: &T, _: &K, _: fn(PhantomData<T>) -> P, _: N)
    where
        N: Late<Now: Then<[P; 1], K>>,
    {
    }

    #[test]
    fn a_type_that_stays_open_takes_the_suggestion() {
        let open = None;
        suggest(&Some('a'), &open, prefers, 0);
        assert!(is::<Option<char>, _>(&open));
    }

    #[test]
    fn a_later_statement_wins() {
        let mut open = None;
        suggest(&Some('a'), &open, prefers, 0);
        open = Some(1_u8);
        assert!(is::<Option<u8>, _>(&open));
    }
}
