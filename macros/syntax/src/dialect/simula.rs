//! Simula's grammar, and what it says to other languages' spellings.

use super::meaning::{
    AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, Meaning, NOT_EQUAL, OR, Role,
    meaning,
};
use super::{Dialect, Feature, Word, features, infix};

const RELATION: u8 = 7;
const EXPONENT: &str =
    "Rust writes the exponent of a real with `e`; for `2.5&3` or `2.5&&3` write `2.5e3`";
const BARE_EXPONENT: &str =
    "Rust writes the exponent of a real with `e`; for `&+3` or `&&+3` write `1e3`";
const NOT_IDENTICAL: Meaning =
    meaning("not_identical", "non-identity", Role::Identity).near(NOT_EQUAL.name);

pub static SIMULA: Dialect = Dialect {
    name: "simula",
    infix: &[
        infix("=", RELATION, EQUAL),
        infix("<>", RELATION, NOT_EQUAL),
        infix("<", RELATION, LESS),
        infix("<=", RELATION, LESS_OR_EQUAL),
        infix(">", RELATION, GREATER),
        infix(">=", RELATION, GREATER_OR_EQUAL),
        infix("eq", RELATION, EQUAL).named("eq"),
        infix("ne", RELATION, NOT_EQUAL).named("ne"),
        infix("lt", RELATION, LESS).named("lt"),
        infix("le", RELATION, LESS_OR_EQUAL).named("le"),
        infix("gt", RELATION, GREATER).named("gt"),
        infix("ge", RELATION, GREATER_OR_EQUAL).named("ge"),
        infix(
            "==",
            RELATION,
            meaning("identical", "identity", Role::Identity).near(EQUAL.name),
        ),
        infix("=/=", RELATION, NOT_IDENTICAL),
        infix("!=", RELATION, NOT_IDENTICAL).named("bang_equal"),
        infix(
            "is",
            RELATION,
            meaning("is_class", "the class test", Role::TypeTest),
        ),
        infix(
            "in",
            RELATION,
            meaning("in_class", "the subclass test", Role::TypeTest).near("in_set"),
        ),
        infix(
            "and",
            6,
            meaning("and", AND.noun, Role::EagerAnd).near(AND.name),
        ),
        infix("or", 5, meaning("or", OR.noun, Role::EagerOr).near(OR.name)),
        infix("imp", 4, meaning("implies", "implication", Role::Implies)),
        infix(
            "eqv",
            3,
            meaning("equivalent", "equivalence", Role::Equivalent),
        ),
        infix("and then", 2, AND),
        infix("or else", 1, OR),
    ],
    not: &["not"],
    not_level: Some(RELATION),
    words: &[
        ("none", Word::Constant("NONE")),
        ("notext", Word::Constant("NOTEXT")),
        ("true", Word::Boolean(true)),
        ("false", Word::Boolean(false)),
    ],
    rewrites: &[
        (
            "^ this $name",
            "`simula` has no `this C`; write `self`, or `self qua C` for a prefix",
        ),
        ("$number _& _&", EXPONENT),
        ("$number _& _+", EXPONENT),
        ("$real _&", EXPONENT),
        ("^ & _+", BARE_EXPONENT),
        ("^ & _& _+", BARE_EXPONENT),
        (
            "* _* $number",
            "`simula` has no `**`; for a power write `i.pow(2)`, `x.powi(2)` or `x.powf(0.5)`",
        ),
        (
            "$string _$string",
            "in Simula `\"a\"\"b\"` is one text that holds a quote; write `\"a\\\"b\"`",
        ),
        (
            "$string $string",
            "Rust does not join adjacent strings; write one, or `concat!(\"a\", \"b\")`",
        ),
    ],
    warnings: &[
        ("< $any * _*", "power"),
        ("< $number _& _$number", "exponent"),
        ("< $number _& _- _$number", "exponent"),
        ("^ & _$integer", "bare_exponent"),
        ("^ & _- _$integer", "bare_exponent"),
        ("^ & _& _$integer", "bare_exponent"),
        ("^ & _& _- _$integer", "bare_exponent"),
        ("$jump", "jump"),
        ("$character_code", "character_code"),
    ],
    features: features(&[
        Feature::Qualification,
        Feature::Conditionals,
        Feature::RealDivision,
        Feature::AnyCase,
        Feature::MixedIntegers,
        Feature::MixedFloats,
    ]),
    ..Dialect::PLAIN
};
