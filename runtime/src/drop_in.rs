//! std's assertions, with our reports.
//!
//! One import changes a whole module's assertions. They take what std's take, except in `const`.
//!
//! ```
//! use relspec::drop_in::{assert, assert_eq};
//!
//! let log = "link reset by peer";
//! assert!(log.contains("reset"));
//! assert_eq!(log.split(' ').collect::<Vec<_>>(), ["link", "reset", "by", "peer"]);
//! ```
//!
//! A panic starts with std's first line, so `should_panic` and editors still recognise it. Import them by name: through
//! a glob, rustc finds them ambiguous with std's.

/// [`core::assert!`], which also shows the operands of a comparison and the values of a method call.
///
/// ```
/// use relspec::drop_in::assert;
///
/// let panic = std::panic::catch_unwind(|| {
///     let ports = [22, 443];
///     assert!(ports.contains(&80));
/// }).unwrap_err();
/// assert_eq!(panic.downcast_ref::<String>().unwrap(), "\
/// assertion failed: ports.contains(&80)
///     ports: [22, 443]");
/// ```
#[doc(inline)]
pub use crate::__relspec_assert as assert;

/// [`core::assert_eq!`], which lists the differences between any two values that are not small scalars.
///
/// ```
/// use relspec::drop_in::assert_eq;
///
/// let panic = std::panic::catch_unwind(|| assert_eq!([1, 2], [1, 3], "row {}", 7)).unwrap_err();
/// assert_eq!(panic.downcast_ref::<String>().unwrap(), "\
/// assertion `left == right` failed: row 7
///      left: [1, 2]
///     right: [1, 3]
///   1 difference
///     [1]     left: 2
///            right: 3");
/// ```
#[doc(inline)]
pub use crate::__relspec_assert_eq as assert_eq;

/// [`core::assert_ne!`], which spreads large values over several lines.
///
/// ```
/// relspec::drop_in::assert_ne!(1 + 1, 3);
/// ```
#[doc(inline)]
pub use crate::__relspec_assert_ne as assert_ne;

/// [`assert!`] where `debug_assertions` are on.
///
/// ```
/// relspec::drop_in::debug_assert!(1 < 2);
/// ```
#[doc(inline)]
pub use crate::__relspec_debug_assert as debug_assert;

/// [`assert_eq!`] where `debug_assertions` are on.
///
/// ```
/// relspec::drop_in::debug_assert_eq!(1 + 1, 2);
/// ```
#[doc(inline)]
pub use crate::__relspec_debug_assert_eq as debug_assert_eq;

/// [`assert_ne!`] where `debug_assertions` are on.
///
/// ```
/// relspec::drop_in::debug_assert_ne!(1 + 1, 3);
/// ```
#[doc(inline)]
pub use crate::__relspec_debug_assert_ne as debug_assert_ne;

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_assert {
    ($($arguments:tt)*) => { $crate::__private::expand! { $crate assert rust ($($arguments)*) } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        $crate::__relspec_compare!(Equal, $left, $right, $crate::__private::Option::None)
    };
    ($left:expr, $right:expr, $($message:tt)+) => {
        $crate::__relspec_compare!(Equal, $left, $right, $crate::__private::Option::Some($crate::__private::format_args!($($message)+)))
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        $crate::__relspec_compare!(NotEqual, $left, $right, $crate::__private::Option::None)
    };
    ($left:expr, $right:expr, $($message:tt)+) => {
        $crate::__relspec_compare!(NotEqual, $left, $right, $crate::__private::Option::Some($crate::__private::format_args!($($message)+)))
    };
}

/// Both call `==` and need `Debug`, as std's do, so that they take the same types and infer them alike.
#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_compare {
    ($wanted:ident, $left:expr, $right:expr, $message:expr) => {
        match (&$left, &$right) {
            (__relspec_left, __relspec_right) => {
                if (*__relspec_left == *__relspec_right)
                    != $crate::__private::Wanted::$wanted.__relspec_is_equal()
                {
                    $crate::__private::Wanted::$wanted.__relspec_fail(
                        &*__relspec_left,
                        &*__relspec_right,
                        $message,
                    );
                }
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_debug_assert {
    ($($arguments:tt)*) => { if $crate::__private::cfg!(debug_assertions) { $crate::__relspec_assert!($($arguments)*); } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_debug_assert_eq {
    ($($arguments:tt)*) => { if $crate::__private::cfg!(debug_assertions) { $crate::__relspec_assert_eq!($($arguments)*); } };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_debug_assert_ne {
    ($($arguments:tt)*) => { if $crate::__private::cfg!(debug_assertions) { $crate::__relspec_assert_ne!($($arguments)*); } };
}
