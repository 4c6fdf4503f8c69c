use super::{Dialect, Feature, Meaning, Word, infix};

pub static FEATURESCRIPT: Dialect = Dialect {
    name: "featurescript",
    infix: &[
        infix("<", 4, Meaning::Less),
        infix("<=", 4, Meaning::LessOrEqual),
        infix(">", 4, Meaning::Greater),
        infix(">=", 4, Meaning::GreaterOrEqual),
        infix("is", 4, Meaning::IsType),
        infix("==", 3, Meaning::Equal),
        infix("!=", 3, Meaning::NotEqual),
        infix("&&", 2, Meaning::And),
        infix("||", 1, Meaning::Or),
    ],
    not: &["!"],
    not_level: None,
    words: &[("undefined", Word::Constant("UNDEFINED")), ("inf", Word::Constant("INF"))],
    types: &[
        ("undefined", "Undefined"),
        ("boolean", "Boolean"),
        ("number", "Number"),
        ("string", "String"),
        ("array", "Array"),
        ("map", "Map"),
        ("box", "Box"),
        ("builtin", "Builtin"),
        ("function", "Function"),
    ],
    refused: &[(
        "^",
        "`^` is a power in FeatureScript and exclusive or in Rust, so `featurescript` refuses it; write `a.powf(b)` or `a.pow(b)` for a power, or `BitXor::bitxor(a, b)`",
    )],
    features: &[Feature::MixedIntegers, Feature::MixedFloats, Feature::DynamicValues, Feature::Throws],
};
