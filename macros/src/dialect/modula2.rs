use super::{Dialect, Feature, Meaning, Word, infix};

pub static MODULA2: Dialect = Dialect {
    name: "modula2",
    infix: &[
        infix("*", 7, Meaning::Multiply),
        infix("/", 7, Meaning::Divide),
        infix("DIV", 7, Meaning::Quotient),
        infix("MOD", 7, Meaning::Remainder),
        infix("+", 6, Meaning::Add),
        infix("-", 6, Meaning::Subtract),
        infix("@", 5, Meaning::Slice),
        infix("AND", 4, Meaning::And),
        infix("&", 4, Meaning::And),
        infix("OR", 3, Meaning::Or),
        infix("=", 2, Meaning::Equal),
        infix("<>", 2, Meaning::NotEqual),
        infix("#", 2, Meaning::NotEqual).twin("hash"),
        infix("<", 2, Meaning::Less),
        infix("<=", 2, Meaning::LessOrEqual),
        infix(">", 2, Meaning::Greater),
        infix(">=", 2, Meaning::GreaterOrEqual),
        infix("IN", 2, Meaning::InSet),
        infix(":=", 1, Meaning::Assign),
    ],
    not: &["NOT", "~"],
    not_level: None,
    words: &[("TRUE", Word::Boolean(true)), ("FALSE", Word::Boolean(false)), ("NIL", Word::Nil)],
    types: &[],
    refused: &[
        ("%", "in `modula2`, the remainder is written `MOD`, not `%`"),
        ("<<", "`modula2` has no `<<`; call a Rust function, such as `a.unbounded_shl(n)` or `Shl::shl(a, n)`"),
        (">>", "`modula2` has no `>>`; call a Rust function, such as `a.unbounded_shr(n)` or `Shr::shr(a, n)`"),
        (
            "|",
            "`modula2` has no `|`; disjunction is written `OR` and set union `+`, and for bits call the Rust function `BitOr::bitor(a, b)`",
        ),
        (
            "^",
            "in `modula2`, `^` follows a pointer and takes no right operand; Booleans differ by `#` and sets by `/`, and for bits call the Rust function `BitXor::bitxor(a, b)`",
        ),
    ],
    features: &[Feature::OwnExpressions],
};
