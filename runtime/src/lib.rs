//! Relations in a language specification's own syntax, with that specification's answers.
//!
//! ```
//! use relspec::rel;
//!
//! let (a, b) = (1, 2);
//! assert!(rel!(a <> b));
//! assert!(rel!(modula2: 17 MOD 7 IN {1, 3..5}));
//! ```
//!
//! A *relation* is a comparison, such as `a <> b`. With no prefix, [`rel!`] follows [`base`], a short and strict
//! specification for everyday Rust:
//!
//! | both operands are | `=` `<>` `!=` | `<` `>` `<=` `>=` |
//! |---|---|---|
//! | integers of one type | by value | by value |
//! | floats of one type | equal within 2⁻²⁴ | exact |
//! | Booleans | by value | undefined |
//! | strings | by their characters | in dictionary order |
//!
//! What is undefined does not compile. This gives "`<` is undefined for `bool` and `bool`":
//!
//! ```compile_fail,E0277
//! let _ = relspec::rel!(true < false);
//! ```
//!
//! # Install, run and test
//!
//! Depend on a checkout with `relspec = { path = "../relspec/runtime" }`, or on its git URL. In the checkout,
//! `cargo run --example tour` shows the three uses, and `cargo test --workspace` runs every test.
//!
//! # Three uses
//!
//! **Relations in Rust code.** When you port a program, its conditions can stay as they were written.
//!
//! ```
//! let (waiting, limit, busy) = (12_i32, 9.5_f64, true);
//! assert!(relspec::rel!(simula: waiting gt limit imp busy));
//! ```
//!
//! **Tests that enforce a specification.** [`is_defined!`] says whether a relation would compile.
//!
//! ```
//! const _: () = assert!(!relspec::is_defined!(= for f32 and f64));
//! ```
//!
//! **Generated comparison code.** The crate `relspec-codegen` checks relations that come as text, such as the rule
//! `sensible: 1 <= quantity < 1000`. A build script can then write this:
//!
//! ```
//! fn sensible(quantity: u32) -> Result<(), relspec::Failure> {
//!     relspec::check_rel!(base: 1 <= quantity < 1000)
//! }
//! assert_eq!(sensible(1200).unwrap_err().clause(), "quantity < 1000");
//! ```
//!
//! # Dialects
//!
//! A *dialect* is one specification's operators, with its answers. Each has a module, with its relations as
//! functions and a `prelude` that makes it the default.
//!
//! - [`base`], the default, follows the table above.
//! - [`simula`] follows the relations of Simula, the first language with classes, by its 1986 standard.
//! - [`chora`] follows the comparisons of Chora, a C-like language for user interfaces.
//! - [`modula2`] follows the operators of Modula-2, as GDB's manual describes them.
//! - [`featurescript`] follows equality and order in FeatureScript, the language of Onshape's CAD features.
//! - [`rust`] is Rust's own operators, for any type.
//!
//! [`rel!`] has the grammar. Your own types opt in to `base` with [`Relate`](macro@Relate).
//!
//! # Assertions
//!
//! The prelude of [`rust`] has assertions on Rust's own operators. A failure lists each difference by its path:
//!
//! ```
//! use relspec::rust::prelude::*;
//!
//! let ports = vec![("web", 443), ("shell", 22)];
//! let failure = check_rel!(ports == [("web", 8443), ("shell", 22)]).unwrap_err();
//! assert!(failure.to_string().starts_with(r#"assertion failed: ports == [("web", 8443), ("shell", 22)]
//!      left: [("web", 443), ("shell", 22)]
//!     right: [("web", 8443), ("shell", 22)]
//!   1 difference
//!     [0].1     left: 443
//!              right: 8443"#));
//! ```
//!
//! [`check_rel!`] gives that report as a [`Failure`], and [`assert_rel!`] panics with it. [`let_rel!`] asserts a pattern
//! and keeps its names. After `within`, numbers, durations and collections take a [tolerance](Tolerance).
//!
//! ```
//! use relspec::rust::prelude::*;
//!
//! let_rel!(Ok(share) = "0.3".parse::<f64>() && 0.0 < share < 1.0);
//! assert_rel!([0.1 + 0.2, 0.7] == [share, 0.7] within 1e-12);
//! ```
//!
//! [`drop_in`] gives an existing suite these reports, with one import.
//!
//! # Features
//!
//! The crate is `no_std`, with the features `alloc` and `std` on by default. `approx-05`, `enumset`, `serde` and
//! `serde_json` each work with the crate of that name. The page `docs/operands.md` of the manual says what each adds.

#![no_std]
#![forbid(unsafe_code)]
#![expect(
    clippy::inline_always,
    reason = "an operator or a type, once inlined, selects a few instructions out of a large match"
)]
#![expect(
    clippy::unused_self,
    reason = "expansions choose among methods by the type of their receiver"
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod lists;
#[macro_use]
mod infer;
#[macro_use]
mod relation;

pub mod base;
pub mod chora;
pub mod drop_in;
pub mod featurescript;
pub mod modula2;
pub mod rust;
pub mod simula;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod declaration;
mod failure;
mod macros;
mod parts;
mod scalar;
mod tolerance;

pub use declaration::Enumerated;
#[cfg(feature = "alloc")]
pub use failure::Difference;
pub use failure::Failure;
pub use parts::Relate;
pub use parts::elementwise::{Elementwise, elementwise};
pub use tolerance::Tolerance;

/// Makes a fieldless enum an enumeration of [`modula2`], [`chora`] and [`featurescript`].
///
/// Members rank in declaration order, whatever their discriminants.
///
/// ```
/// use relspec::{Enumerated, rel};
///
/// #[derive(Enumerated)]
/// enum Day {
///     Mon = 9,
///     Tue = 1,
/// }
/// assert!(rel!(modula2: Day::Mon < Day::Tue));
/// ```
///
pub use relspec_macros::Enumerated;

/// Gives a struct or enum `=`, `!=` and `<>` in [`base`], field by field.
///
/// ```
/// use relspec::{Relate, rel};
///
/// #[derive(Relate)]
/// struct Sample {
///     level: f64,
///     #[relate(skip)]
///     taken_at: u64,
/// }
/// assert!(rel!(Sample { level: 0.1 + 0.2, taken_at: 1 } = Sample { level: 0.3, taken_at: 2 }));
///
/// #[derive(Relate)]
/// #[relate(transparent)]
/// struct Metres(f64);
/// assert!(rel!(Metres(1.0) < Metres(2.0)));
/// ```
///
pub use relspec_macros::Relate;
