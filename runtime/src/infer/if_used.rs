//! Gives a value only if the context asks for one.
//!
//! **The problem.** As the last statement of a block, `expr!(s := s + {1})` may be the block's value or
//! may be dropped. Copying a large set only to drop it would make a loop of such assignments quadratic.
//!
//! **The expansion** leaves the type `O` of its result open, and passes an untyped `0`:
//!
//! ```text
//! stored.value(0, PhantomData, prefers)
//!
//! fn value<K: IfUsed<T, O>, O, P: Preference<O>>(&self, _: K, _: PhantomData<O>, _: fn(PhantomData<T>) -> P) -> O
//! ```
//!
//! **What rustc does.** It first gives the `PhantomData` the type that the context expects, if there is
//! one. Then `prefers` suggests the set (see `prefer`), which leaves only the impl that copies. Where the
//! macro can see in the source file that the value is dropped, it passes `identity` in place of
//! `prefers`. Nothing then settles `O`, so the literal falls back to `i32`, whose impl gives `()`.

/// Implemented on the type of a literal `0`. `T` is the stored value's type, and `O` that of the result.
pub trait IfUsed<T, O> {
    fn give(stored: &T) -> O;
}

impl<T> IfUsed<T, ()> for i32 {
    fn give(_: &T) {}
}

impl<T: Clone> IfUsed<T, T> for u8 {
    fn give(stored: &T) -> T {
        stored.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::IfUsed;
    use crate::infer::is;

    fn value<K: IfUsed<T, O>, T, O>(stored: &T, _: K) -> O {
        K::give(stored)
    }

    #[test]
    fn the_context_decides_whether_there_is_a_copy() {
        let used: char = value(&'a', 0);
        assert_eq!(used, 'a');
        assert!(is::<(), _>(&value(&'a', 0)));
    }
}
