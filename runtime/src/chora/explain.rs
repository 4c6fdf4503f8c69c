//! What a failed relation of `chora` reports.

use relspec_report::{Author, Both, Case, Details, scalars};

use super::answers;
use crate::scalar::{Operator, Scalar};

/// Inlined where the types are known, it leaves only the report of their kind.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn simple(operator: Operator, left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let mut details = scalars(left, right);
    let is_unlike_rust = match (left, right) {
        _ if operator.is_equality() => false,
        (Scalar::Character(left), Scalar::Character(right)) => {
            answers::characters(Operator::Less, left, right) != (left < right)
        }
        (Scalar::Text(one), Scalar::Text(other)) => {
            answers::string_order(left, right) != Some(one.cmp(other))
        }
        _ => false,
    };
    if is_unlike_rust {
        details.line(format_args!(
            "by 16-bit code unit, U+10000 and above come before U+E000 to U+FFFF"
        ));
    }
    details
}

/// For `Option`s that have no `Debug`, it says which side is null.
#[cold]
#[inline(never)]
pub fn against_null(is_null: Both<bool>, case: Case<'_>) -> Details {
    let names = is_null.map(|is_null| Scalar::Name(if is_null { "null" } else { "Some(..)" }));
    let values = case.debug.unwrap_or(Both::new(&names.left, &names.right));
    let mut details = Details::new();
    details.values(values, Author::User);
    details
}
