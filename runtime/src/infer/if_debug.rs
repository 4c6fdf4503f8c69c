//! Prints a value if its type has `Debug`, and asks for nothing if it has not.
//!
//! **The problem.** Method lookup could choose (see `tiers`), but it chooses at once. In
//! `let mut v = None; assert_rel!(rust: v == None); v = Some(NoDebug);` it would take `Option<_>` for
//! printable, and fail at the last statement.
//!
//! **The expansion** passes an untyped `0`, whose type must be an `IfDebug` of each operand:
//!
//! ```text
//! clause.judge(&mut report, IF_FALSE, "v == None", 0)
//!
//! fn judge<K: IfDebug<L> + IfDebug<R>>(self, .., _: K)
//! ```
//!
//! **What rustc does.** While both impls may apply, it waits. If `T` turns out to lack `Debug`, only
//! `u8` is left. Otherwise the literal becomes an `i32` at the end of inference, as any other would.

use core::fmt::Debug;

/// Implemented on the type of a literal `0`. `T` is the type to print.
pub trait IfDebug<T: ?Sized> {
    /// The second reference lets an unsized `T` be a `dyn Debug`.
    fn debug<'a>(value: &'a &T) -> Option<&'a dyn Debug>;
}

impl<T: Debug + ?Sized> IfDebug<T> for i32 {
    #[inline(always)]
    fn debug<'a>(value: &'a &T) -> Option<&'a dyn Debug> {
        Some(value)
    }
}

impl<T: ?Sized> IfDebug<T> for u8 {
    #[inline(always)]
    fn debug<'a>(_: &'a &T) -> Option<&'a dyn Debug> {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::IfDebug;

    struct NoDebug;

    fn prints<T, K: IfDebug<T>>(value: &T, _: K) -> bool {
        K::debug(&value).is_some()
    }

    #[test]
    fn a_later_statement_decides() {
        let mut printable = None;
        let mut unprintable = None;
        assert!(prints(&printable, 0));
        assert!(!prints(&unprintable, 0));
        printable = Some('a');
        unprintable = Some(NoDebug);
        assert!(printable.is_some() && unprintable.is_some());
    }
}
