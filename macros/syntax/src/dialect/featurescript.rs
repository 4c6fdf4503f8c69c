//! FeatureScript's grammar, and what it says to other languages' spellings.

use super::meaning::{
    AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, NOT_EQUAL, OR, Role, meaning,
};
use super::{Dialect, Feature, Word, features, infix};

pub static FEATURESCRIPT: Dialect = Dialect {
    name: "featurescript",
    infix: &[
        infix("<", 4, LESS),
        infix("<=", 4, LESS_OR_EQUAL),
        infix(">", 4, GREATER),
        infix(">=", 4, GREATER_OR_EQUAL),
        infix("is", 4, meaning("is_type", "the type test", Role::TypeTest)),
        infix("==", 3, EQUAL),
        infix("!=", 3, NOT_EQUAL),
        infix("&&", 2, AND),
        infix("||", 1, OR),
    ],
    words: &[
        ("undefined", Word::Constant("UNDEFINED")),
        ("inf", Word::Constant("INF")),
    ],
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
        "`^` is a power in FeatureScript and exclusive or in Rust, so `featurescript` refuses it; write `a.powf(b)` or `a.pow(b)` for a power, or `core::ops::BitXor::bitxor(a, b)`",
    )],
    rewrites: &[
        (
            "- > $name ()",
            "`featurescript` has no `x->f(y)`; write the call that it stands for, `f(x, y)`",
        ),
        (
            "$operand ~",
            "`featurescript` has no `~`; for `a ~ b` write `[value!(a), value!(b)].map(|v| v.as_str().map_or(format!(\"{v}\"), String::from)).concat()`",
        ),
        (
            "^ @ $name",
            "`featurescript` has no builtins such as `@f`; call the Rust function that you have ported it to, `f(..)`",
        ),
        (
            "^ try",
            "`featurescript` has no `try`; `try_rel!` gives a throw as an `Err`, and `v.get(key).ok()` gives one as `None`",
        ),
        (
            "? _? $operand",
            "`featurescript` has no `a ?? b`; write `if a.is_undefined() { &b } else { &a }`",
        ),
        (
            "? .. :",
            "`featurescript` has no `c ? a : b`; write `if c { a } else { b }`",
        ),
    ],
    warnings: &[
        ("? _. $field", "optional_access"),
        ("? _[]", "optional_access"),
    ],
    features: features(&[
        Feature::RealDivision,
        Feature::FlooredRemainder,
        Feature::Enumerations,
        Feature::MixedIntegers,
        Feature::MixedFloats,
        Feature::DynamicValues,
        Feature::Throws,
    ]),
    ..Dialect::PLAIN
};
