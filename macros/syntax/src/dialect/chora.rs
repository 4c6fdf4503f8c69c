//! Chora's grammar, and what it says to other languages' spellings.

use super::meaning::{AND, EQUAL, GREATER, GREATER_OR_EQUAL, LESS, LESS_OR_EQUAL, NOT_EQUAL, OR};
use super::{Dialect, Feature, features, infix};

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
    refused: &[(
        "=",
        "in `chora`, equality is written `==`, not `=`; for an assignment such as `(a = f())`, write the block `{ a = f(); a }`",
    )],
    rewrites: &[
        (
            "~",
            "Chora's `~` is bitwise, and `!` here takes only Booleans; write Rust's in a block, `{ !n }`",
        ),
        (
            "^ pure $name",
            "`chora` has no `pure`; it reads a property's stored value, so for `pure X` write the field, `self.X`",
        ),
        (
            "^ # _$operand",
            "`chora` has no colour literal; for `#RRGGBBAA` write the number, `0xRRGGBBAA_u32`",
        ),
        (
            "^ new $name",
            "`chora` has no `new`; call a Rust constructor, as in `T::new(..)`",
        ),
        (
            "^ $cast $operand",
            "`chora` has Rust's casts; for `(int) x` write `x as i32`",
        ),
        (
            "? .. :",
            "`chora` has no `c ? a : b`; write `if c { a } else { b }`",
        ),
    ],
    warnings: &[("$wide_escape", "hex_escape")],
    features: features(&[
        Feature::LooseBitwise,
        Feature::Enumerations,
        Feature::MixedIntegers,
        Feature::NarrowChars,
    ]),
    ..Dialect::PLAIN
};
