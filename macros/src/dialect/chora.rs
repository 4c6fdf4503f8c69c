use super::meaning::{AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, NOT_EQUAL, OR};
use super::{Dialect, Feature, infix};

pub static CHORA: Dialect = Dialect {
    name: "chora",
    infix: &[
        infix("<", 4, LESS),
        infix("<=", 4, LESS_OR_EQUAL),
        infix(">", 4, GREATER),
        infix(">=", 4, GREATER_OR_EQUAL),
        infix("==", 3, EQUAL),
        infix("!=", 3, NOT_EQUAL),
        infix("&&", 2, AND),
        infix("||", 1, OR),
    ],
    features: &[Feature::Enumerations, Feature::MixedIntegers, Feature::NarrowChars],
    ..Dialect::PLAIN
};
