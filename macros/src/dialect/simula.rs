use super::{Dialect, Feature, Meaning, Word, infix};

const RELATION: u8 = 7;

pub static SIMULA: Dialect = Dialect {
    name: "simula",
    infix: &[
        infix("=", RELATION, Meaning::Equal),
        infix("<>", RELATION, Meaning::NotEqual),
        infix("<", RELATION, Meaning::Less),
        infix("<=", RELATION, Meaning::LessOrEqual),
        infix(">", RELATION, Meaning::Greater),
        infix(">=", RELATION, Meaning::GreaterOrEqual),
        infix("eq", RELATION, Meaning::Equal).twin("eq"),
        infix("ne", RELATION, Meaning::NotEqual).twin("ne"),
        infix("lt", RELATION, Meaning::Less).twin("lt"),
        infix("le", RELATION, Meaning::LessOrEqual).twin("le"),
        infix("gt", RELATION, Meaning::Greater).twin("gt"),
        infix("ge", RELATION, Meaning::GreaterOrEqual).twin("ge"),
        infix("==", RELATION, Meaning::Identical),
        infix("=/=", RELATION, Meaning::NotIdentical),
        infix("!=", RELATION, Meaning::NotIdentical).twin("bang_equal"),
        infix("is", RELATION, Meaning::IsClass),
        infix("in", RELATION, Meaning::InClass),
        infix("and", 6, Meaning::EagerAnd),
        infix("or", 5, Meaning::EagerOr),
        infix("imp", 4, Meaning::Implies),
        infix("eqv", 3, Meaning::Equivalent),
        infix("and then", 2, Meaning::And),
        infix("or else", 1, Meaning::Or),
    ],
    not: &["not"],
    not_level: Some(RELATION),
    words: &[
        ("none", Word::Constant("NONE")),
        ("notext", Word::Constant("NOTEXT")),
        ("true", Word::Boolean(true)),
        ("false", Word::Boolean(false)),
    ],
    types: &[],
    refused: &[],
    features: &[Feature::AnyCase, Feature::MixedIntegers, Feature::MixedFloats],
};
