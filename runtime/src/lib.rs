//! Relations in a language specification's own syntax, with that specification's answers.
//!
//! ```
//! use relspec::rel;
//!
//! let (total, name) = (0.1 + 0.2, "Ada");
//! assert!(rel!(total = 0.3 within 1e-12 && name <> ""));
//! assert!(rel!(modula2: 17 MOD 7 IN {1, 3..5}));
//! ```
//!
//! What a specification leaves undefined does not compile:
//!
//! ```compile_fail,E0277
//! let _ = relspec::rel!(true < false);
//! ```
//!
//! Each specification is a dialect: [`base`], which is the default, [`simula`], [`chora`],
//! [`modula2`] and [`featurescript`]. [`rust`] is Rust's own operators, for assertions on any type. A dialect's
//! module has its relations as functions, and a `prelude` whose macros need no prefix.
//!
//! In `base` and `rust`, numbers, durations and collections take a [tolerance](Tolerance) after `within`.
//! Other types opt in to `base` with [`Relate`](macro@Relate) or [`elementwise`](fn@elementwise).
//!
//! | macro | gives |
//! |---|---|
//! | [`rel!`] | `bool` |
//! | [`try_rel!`] | `Result<bool, _>`, for relations that can throw |
//! | [`assert_rel!`], [`debug_assert_rel!`] | a panic that explains |
//! | [`check_rel!`] | `Result<(), Failure>` with the same explanation |
//! | [`const_rel!`], [`const_assert_rel!`] | the same answers at compile time |
//! | [`is_defined!`] | whether a relation would compile |
//!
//! | feature | default | adds |
//! |---|---|---|
//! | `alloc` | yes | `String`, `Vec`, `Box`, `Rc`, `Arc` and B-trees as operands, and every difference in a report |
//! | `std` | yes | `HashSet` and `HashMap` as operands, and `featurescript::Value` |
//! | `approx-05` | no | `within` on any type with the traits of `approx` 0.5 |
//! | `enumset` | no | `EnumSet` as a Modula-2 set |
//! | `serde` | no | `Serialize` and `Deserialize` for `featurescript::Value` |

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
mod macros;
mod parts;
mod report;
mod scalar;
mod tolerance;

pub use declaration::Enumerated;
pub use parts::Relate;
pub use parts::elementwise::{Elementwise, elementwise};
#[cfg(feature = "alloc")]
pub use report::Difference;
pub use report::Failure;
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
