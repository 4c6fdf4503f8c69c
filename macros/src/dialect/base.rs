use super::{Dialect, Feature, Meaning, infix};

pub static BASE: Dialect = Dialect {
    name: "base",
    infix: &[
        infix("=", 3, Meaning::Equal),
        infix("<>", 3, Meaning::NotEqual),
        infix("!=", 3, Meaning::NotEqual).twin("bang_equal"),
        infix("<", 3, Meaning::Less),
        infix("<=", 3, Meaning::LessOrEqual),
        infix(">", 3, Meaning::Greater),
        infix(">=", 3, Meaning::GreaterOrEqual),
        infix("&&", 2, Meaning::And),
        infix("||", 1, Meaning::Or),
    ],
    not: &["!"],
    not_level: None,
    words: &[],
    types: &[],
    refused: &[],
    features: &[Feature::Chains, Feature::BitwiseNot],
};
