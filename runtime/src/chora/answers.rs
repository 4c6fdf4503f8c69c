//! The answers of `chora`, by the headings of its manual's page on `<=`. The other five operators follow from each
//! order in the usual way.

use core::cmp::Ordering;

use super::units;
use crate::scalar::{Operator, Scalar, number};

/// "Integer": signed and unsigned integers compare by their values.
#[inline(always)]
pub const fn integers(operator: Operator, left: i128, right: i128) -> bool {
    operator.on_integers(left, right)
}

/// "Floating point": two floats compare by their values, with no tolerance.
#[inline(always)]
pub const fn floats(operator: Operator, left: f64, right: f64) -> bool {
    operator.on_floats(left, right)
}

/// "Char": characters rank by their 16-bit codes.
#[inline(always)]
pub const fn characters(operator: Operator, left: char, right: char) -> bool {
    operator.on_integers(rank(left), rank(right))
}

/// A Rust `char` above U+FFFF ranks as its pair of surrogates would, and so before U+E000 to U+FFFF.
#[inline(always)]
const fn rank(character: char) -> i128 {
    match character {
        '\u{E000}'..='\u{FFFF}' => character as i128 + char::MAX as i128,
        _ => character as i128,
    }
}

/// "String": the first 16-bit codes that differ decide, and otherwise the shorter string comes first.
///
/// A string is a `Text` or `Units`. `units.rs` finds the order of a `Text` without transcoding it.
pub const fn string_order(left: Scalar<'_>, right: Scalar<'_>) -> Option<Ordering> {
    Some(match (left, right) {
        (Scalar::Units(left), Scalar::Units(right)) => number::by_code_unit(left, right),
        (Scalar::Text(left), Scalar::Text(right)) => units::const_texts(left, right),
        (Scalar::Text(text), Scalar::Units(units)) => units::mixed(text, units),
        (Scalar::Units(units), Scalar::Text(text)) => units::mixed(text, units).reverse(),
        _ => return None,
    })
}

/// Beyond that page: Booleans have `==` and `!=` alone.
#[inline(always)]
pub const fn booleans(operator: Operator, left: bool, right: bool) -> bool {
    operator.given_equal(left == right)
}

/// Beyond that page: so do two members of one enumeration, which are given by their ordinals.
#[inline(always)]
pub const fn members(operator: Operator, left: usize, right: usize) -> bool {
    operator.given_equal(left == right)
}

/// Beyond that page: `null` equals what is null, and nothing else.
#[inline(always)]
pub const fn against_null(operator: Operator, left_is_null: bool, right_is_null: bool) -> bool {
    operator.given_equal(left_is_null && right_is_null)
}
