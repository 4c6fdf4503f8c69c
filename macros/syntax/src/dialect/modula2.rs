//! Modula-2's grammar, and what it says to other languages' spellings.

use super::meaning::{
    AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, NOT_EQUAL, OR, Role, meaning,
};
use super::{Dialect, Feature, Word, features, infix};

pub static MODULA2: Dialect = Dialect {
    name: "modula2",
    infix: &[
        infix(
            "*",
            7,
            meaning("multiply", "multiplication", Role::Arithmetic('*')),
        ),
        infix("/", 7, meaning("divide", "division", Role::Arithmetic('/'))),
        infix(
            "DIV",
            7,
            meaning("quotient", "integer division", Role::Arithmetic('/')),
        ),
        infix(
            "MOD",
            7,
            meaning("remainder", "the remainder", Role::Arithmetic('%')),
        ),
        infix("+", 6, meaning("add", "addition", Role::Arithmetic('+'))),
        infix(
            "-",
            6,
            meaning("subtract", "subtraction", Role::Arithmetic('-')),
        ),
        infix(
            "@",
            5,
            meaning("slice", "the artificial array", Role::Slice),
        ),
        infix("AND", 4, AND),
        infix("&", 4, AND),
        infix("OR", 3, OR),
        infix("=", 2, EQUAL),
        infix("<>", 2, NOT_EQUAL),
        infix("#", 2, NOT_EQUAL).named("hash"),
        infix("<", 2, LESS),
        infix("<=", 2, LESS_OR_EQUAL),
        infix(">", 2, GREATER),
        infix(">=", 2, GREATER_OR_EQUAL),
        infix(
            "IN",
            2,
            meaning("in_set", "set membership", Role::Membership),
        ),
        infix(":=", 1, meaning("assign", "assignment", Role::Assign)),
    ],
    not: &["NOT", "~"],
    words: &[
        ("TRUE", Word::Boolean(true)),
        ("FALSE", Word::Boolean(false)),
        ("NIL", Word::Nil),
    ],
    refused: &[
        ("%", "in `modula2`, the remainder is written `MOD`, not `%`"),
        (
            "<<",
            "`modula2` has no `<<`; call the Rust function `core::ops::Shl::shl(a, n)`",
        ),
        (
            ">>",
            "`modula2` has no `>>`; call the Rust function `core::ops::Shr::shr(a, n)`",
        ),
        (
            "|",
            "`modula2` has no `|`; disjunction is written `OR` and set union `+`, and for bits call the Rust function `core::ops::BitOr::bitor(a, b)`",
        ),
        (
            "^",
            "in `modula2`, `^` follows a pointer and takes no right operand; Booleans differ by `#` and sets by `/`, and for bits call the Rust function `core::ops::BitXor::bitxor(a, b)`",
        ),
    ],
    rewrites: &[
        (
            "$comment",
            "Rust's lexer does not know `(* .. *)`; write the comment as `/* .. */`",
        ),
        (
            "$name $set",
            "in `modula2`, a set takes its type from the other operand; for `CharSet{'a'..'z'}` write `{'a'..'z'}`",
        ),
        (
            "$operand REM",
            "`modula2` has no `REM`; write `MOD`, which here truncates as `REM` does",
        ),
        ("^ +", "`modula2` has no unary `+`; leave it out"),
    ],
    warnings: &[("$jump", "jump")],
    features: features(&[Feature::OwnExpressions, Feature::OwnLiterals]),
    ..Dialect::PLAIN
};
