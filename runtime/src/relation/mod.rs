//! What every dialect's relations are built from. `docs/contributing.md` follows one through.

#[macro_use]
mod define;

pub mod clause;
pub mod constant;
pub mod defined;
pub mod division;
pub mod kept;
pub mod logic;
pub mod read_first;
pub mod undisturbed;
pub mod watch;

use crate::scalar::Operator;
use relspec_report::{Case, Details};

/// The semantics of a family `F` of operators, which all take the same pairs of types.
///
/// `L` and `R` are the operands' types, and `A` is that of the answer.
///
/// It is implemented on the right operand, so that rustc can name both types before it judges either.
/// `K` says how the pair compares. As a parameter, it lets rustc infer a literal's type from the other side.
///
/// When several of an impl's bounds fail, rustc gives a later one its own error if it is about the left
/// operand's type. So write the left operand's bound, then its class's, then the right's.
pub trait Decide<F, L: ?Sized, K: ?Sized, A = bool, R: ?Sized = Self> {
    #[track_caller]
    fn decide(operator: Operator, left: &L, right: &R) -> A;
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details;
}

/// Stops the build if two relations of a family have one `Operator`, since `Decide` would give both one answer.
pub const fn assert_distinct(mut operators: &[Operator]) {
    let mut seen = 0_u8;
    while let [operator, rest @ ..] = operators {
        let bit = 1 << *operator as u8;
        assert!(
            seen & bit == 0,
            "two relations of this family have one `Operator`; give the new one its own, and its answer in `answers.rs`"
        );
        seen |= bit;
        operators = rest;
    }
}

/// Family `Self` takes an `L` and an `R`, for `const` and `is_defined!`, which call no method. `K` is as for
/// `Decide`, and `E` is the way and the limit of a `within`.
pub trait Takes<L: ?Sized, R: ?Sized, K: ?Sized, E = ()> {}
