//! The public macros. Each passes on `$crate`, so that expansions work under any crate name, its own name, and its default dialect.

/// Evaluates a relation, in [`base`](crate::base) unless a `dialect:` prefix names another.
///
/// Operands are Rust expressions. Each is evaluated once, left to right, by reference.
///
/// ```
/// use relspec::rel;
///
/// let (x, name) = (5_u8, String::from("Cold"));
/// assert!(rel!(1 <= x < 10 && name <> ""));
/// assert!(rel!(chora: name <= "Cool"));
/// ```
///
/// # Grammar
///
/// ```text
/// input     = [dialect ":"] relation
/// relation  = clause {("&&" | "||") clause}
/// clause    = operand                                      a Boolean
///           | operand {operator operand} [tolerance]       a < b, or the chain a < b <= c
///           | "!" clause  |  "(" relation ")"
///           | "let" pattern "=" operand                    in `rust`, joined by "&&" only
/// operator  = "=" | "<>" | "!=" | "<" | "<=" | ">" | ">="    `rust` has "==", and no "=" or "<>"
/// tolerance = "within" amount {"or" amount}
/// amount    = operand ["relative" | "ulps"]  |  "both nan"
/// ```
///
/// That is the grammar of `base` and [`rust`](crate::rust). `&&` binds tighter than `||`, and `!` as tightly as in Rust.
/// An operand is any Rust expression whose operators bind tighter than a comparison. The dialects
/// [`simula`](crate::simula), [`chora`](crate::chora), [`modula2`](crate::modula2) and
/// [`featurescript`](crate::featurescript) have their own languages' operators and precedence.
///
/// A dialect's `prelude` has these macros with that dialect as their default. Prefer it to a prefix, since rustfmt skips
/// a body that has one.
///
/// # Panics
///
/// Where FeatureScript throws, for which there is [`try_rel!`](crate::try_rel); on a Modula-2 `NIL` that is
/// dereferenced; and on a Simula class or identity that cannot be known.
#[macro_export]
macro_rules! rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate rel base ($($relation)*) } };
}

/// Evaluates a relation to `Result<bool, featurescript::Error>`.
///
/// It is `Err` where FeatureScript throws and [`rel!`] panics, and always `Ok` in the other dialects.
///
/// ```
/// use relspec::try_rel;
///
/// assert_eq!(try_rel!(1 < 2), Ok(true));
/// assert!(try_rel!(featurescript: f64::NAN < 1).is_err());
/// ```
#[macro_export]
macro_rules! try_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate try_rel base ($($relation)*) } };
}

/// Panics unless a relation holds, naming the clause that decided it and its values.
///
/// A format message may follow. Its arguments are evaluated only on failure.
///
/// ```
/// let total = 0.300_000_1;
/// let panic = std::panic::catch_unwind(|| relspec::assert_rel!(total = 0.3, "after {} steps", 3)).unwrap_err();
/// assert_eq!(panic.downcast_ref::<String>().unwrap(), "\
/// assertion failed: total = 0.3
///      left: 0.3000001
///     right: 0.3
///   they differ by 1.0e-7; at most 2^-24 (6.0e-8) counts as equal
///   message: after 3 steps");
/// ```
#[macro_export]
macro_rules! assert_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate assert_rel base ($($relation)*) } };
}

/// [`assert_rel!`] where `debug_assertions` are on. Elsewhere it is type-checked and not evaluated.
///
/// ```
/// let items = [1, 2, 3];
/// relspec::debug_assert_rel!(0 < items.len() <= 8);
/// ```
#[macro_export]
macro_rules! debug_assert_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate debug_assert_rel base ($($relation)*) } };
}

/// Evaluates a relation to `Result<(), Failure>`, with the report of [`assert_rel!`] as the error.
///
/// A format message may follow. A FeatureScript throw is a [`Failure`](crate::Failure) too.
///
/// ```
/// use relspec::{Failure, check_rel};
///
/// fn validate(age: u8, name: &str) -> Result<(), Failure> {
///     check_rel!(18 <= age < 130)?;
///     check_rel!(name <> "", "a name is required")
/// }
/// assert_eq!(validate(7, "Ada").unwrap_err().clause(), "18 <= age");
/// ```
#[macro_export]
macro_rules! check_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate check_rel base ($($relation)*) } };
}

/// Asserts that a value matches a pattern, and keeps the pattern's names in scope.
///
/// More clauses of [`rust`](crate::rust) may follow after `&&`, `let` ones too, and then a format message. It moves
/// what Rust's `let` would, and is a statement.
///
/// ```
/// use relspec::let_rel;
///
/// let text = "8080";
/// let_rel!(Ok(port) = text.parse::<u16>() && port > 1024, "while reading {text}");
/// assert_eq!(port, 8080);
/// ```
#[macro_export]
macro_rules! let_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate let_rel rust ($($relation)*) } };
}

/// [`rel!`] for `const` items and `const fn`, on numbers, Booleans, characters and strings.
///
/// ```
/// const fn is_unit(x: f64) -> bool {
///     relspec::const_rel!(x = 1.0)
/// }
/// const _: () = assert!(is_unit(1.0 + 1e-9));
/// ```
#[macro_export]
macro_rules! const_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate const_rel base ($($relation)*) } };
}

/// An item that fails the build unless a relation between constants holds.
///
/// A string literal may follow as a message.
///
/// ```
/// const PAGE: usize = 4096;
/// relspec::const_assert_rel!(512 <= PAGE <= 65_536);
/// ```
///
/// ```compile_fail,E0080
/// relspec::const_assert_rel!("b" < "a");
/// ```
#[macro_export]
macro_rules! const_assert_rel {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate const_assert_rel base ($($relation)*) } };
}

/// Whether a relation would compile, as a `const bool`. One type stands for both sides.
///
/// It is for concrete types: of a type parameter it knows only the bounds.
///
/// ```
/// use relspec::is_defined;
///
/// const _: () = assert!(!is_defined!(< for bool) && is_defined!(simula: lt for u8 and f64));
/// ```
///
/// For Simula's `is` and `in`, the right type is the class.
///
/// ```
/// use relspec::{is_defined, simula::{Class, Object}};
///
/// #[derive(Class)]
/// struct Shape;
///
/// const _: () = assert!(is_defined!(simula: in for Option<&dyn Object> and Shape));
/// const _: () = assert!(!is_defined!(simula: is for u8 and Shape) && !is_defined!(simula: is for Shape and dyn Object));
/// ```
#[macro_export]
macro_rules! is_defined {
    ($($relation:tt)*) => { $crate::__private::expand! { $crate is_defined base ($($relation)*) } };
}
