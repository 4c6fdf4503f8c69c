use super::{Dialect, Feature, Meaning, infix};

pub static CHORA: Dialect = Dialect {
    name: "chora",
    infix: &[
        infix("<", 4, Meaning::Less),
        infix("<=", 4, Meaning::LessOrEqual),
        infix(">", 4, Meaning::Greater),
        infix(">=", 4, Meaning::GreaterOrEqual),
        infix("==", 3, Meaning::Equal),
        infix("!=", 3, Meaning::NotEqual),
        infix("&&", 2, Meaning::And),
        infix("||", 1, Meaning::Or),
    ],
    not: &["!"],
    not_level: None,
    words: &[],
    types: &[],
    refused: &[],
    features: &[Feature::MixedIntegers, Feature::NarrowChars],
};
