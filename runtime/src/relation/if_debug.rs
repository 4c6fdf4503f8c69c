//! Prints a value if its type has `Debug`, and asks for nothing if it has not.
//!
//! Method lookup could choose too, but it chooses at once. In `let mut v = None; assert_rel!(rust: v == None);
//! v = Some(NoDebug);` it would take `Option<_>` for printable, and fail at the last statement. So an expansion passes
//! an untyped `0`, as in `clause.__relspec_judge(.., 0)`, whose type must be an `IfDebug<T>`. While both impls may
//! apply, rustc waits. If `T` turns out to lack `Debug`, only `u8` is left. Otherwise the literal becomes an `i32` at
//! the end of inference, as any other would.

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
