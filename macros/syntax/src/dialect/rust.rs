//! The grammar of `rust`, and what it says to other languages' spellings.

use super::meaning::{AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, NOT_EQUAL, OR};
use super::{Dialect, Feature, features, infix};

pub static RUST: Dialect = Dialect {
    name: "rust",
    infix: &[
        infix("==", 3, EQUAL),
        infix("!=", 3, NOT_EQUAL),
        infix("<", 3, LESS),
        infix("<=", 3, LESS_OR_EQUAL),
        infix(">", 3, GREATER),
        infix(">=", 3, GREATER_OR_EQUAL),
        infix("&&", 2, AND),
        infix("||", 1, OR),
    ],
    features: features(&[
        Feature::Chains,
        Feature::BitwiseNot,
        Feature::RustOperands,
        Feature::Patterns,
        Feature::Tolerances,
        Feature::ShownCalls,
    ]),
    ..Dialect::PLAIN
};
