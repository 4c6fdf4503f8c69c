//! Which pairs of types each operator takes, as data.
//!
//! The runtime's traits say the same in another way, and the matrix test holds each to the other.

use Kind::{
    Array, Boolean, Character, Enumeration, Float, HashSet, Integer, Newtype, Object, Pointer,
    Related, Text, TreeSet, Units,
};
use Pairs::{AnyOf, Member, OneOf};

/// Types that every dialect treats alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Integer,
    Float,
    Boolean,
    Character,
    /// `String` and `&str`.
    Text,
    /// An enum that derives `Enumerated`.
    Enumeration,
    TreeSet,
    HashSet,
    Pointer,
    /// A struct that derives `Class`.
    Object,
    /// A vector of floats.
    Array,
    /// An array of 16-bit code units.
    Units,
    /// A struct that derives `Relate`.
    Related,
    /// The same, with `#[relate(transparent)]` around a number.
    Newtype,
    /// A struct that derives nothing.
    Other,
}

/// How two types stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kinship {
    Same,
    /// The right is a set of the left.
    Member,
    Unrelated,
}

/// Pairs of types that an operator takes.
pub enum Pairs {
    /// Both operands have one type, of one of these kinds.
    OneOf(&'static [Kind]),
    /// Each operand has any type of these kinds.
    AnyOf(&'static [Kind]),
    /// A value of one of these kinds, and a set of its type.
    Member(&'static [Kind]),
}

/// Operators of one dialect that take the same pairs.
pub struct Row {
    pub dialect: &'static str,
    pub operators: &'static [&'static str],
    pub pairs: &'static [Pairs],
    /// What the macros say beside a refused pair.
    pub label: &'static str,
}

impl Row {
    /// Whether the row's operators are defined for two types of these kinds.
    #[must_use]
    pub fn takes(&self, left: Kind, right: Kind, kinship: Kinship) -> bool {
        self.pairs.iter().any(|pairs| match pairs {
            OneOf(kinds) => kinship == Kinship::Same && kinds.contains(&left),
            AnyOf(kinds) => kinds.contains(&left) && kinds.contains(&right),
            Member(kinds) => kinship == Kinship::Member && kinds.contains(&left),
        })
    }
}

/// The row of an operator between two values, by the names that the parser's tables have for both.
#[must_use]
pub fn row(dialect: &str, operator: &str) -> Option<&'static Row> {
    ROWS.iter()
        .find(|row| row.dialect == dialect && row.operators.contains(&operator))
}

const ORDER: &[&str] = &["<", "<=", ">", ">="];

/// The whole table. `docs/conformance.md` is printed from it.
pub const ROWS: &[Row] = &[
    Row {
        dialect: "base",
        operators: &["=", "<>", "!="],
        pairs: &[
            OneOf(&[Integer, Float, Boolean, Related, Newtype]),
            AnyOf(&[Text]),
        ],
        label: "`base` defines it for two integers, two floats, two Booleans or two strings, and operands never have different types",
    },
    Row {
        dialect: "base",
        operators: ORDER,
        pairs: &[OneOf(&[Integer, Float, Newtype]), AnyOf(&[Text])],
        label: "`base` defines it for two integers, two floats or two strings, of one type",
    },
    Row {
        dialect: "simula",
        operators: &[
            "=", "<>", "<", "<=", ">", ">=", "eq", "ne", "lt", "le", "gt", "ge",
        ],
        pairs: &[
            AnyOf(&[Integer, Float]),
            OneOf(&[Character]),
            AnyOf(&[Text]),
        ],
        label: "`simula` defines it for two numbers, two characters or two texts, and a character is not a text",
    },
    Row {
        dialect: "simula",
        operators: &["==", "=/=", "!="],
        pairs: &[AnyOf(&[Object]), AnyOf(&[Text])],
        label: "`simula` defines it for two object references or two texts",
    },
    Row {
        dialect: "chora",
        operators: &["==", "!="],
        pairs: &[
            AnyOf(&[Integer]),
            OneOf(&[Float, Character, Boolean, Enumeration]),
            AnyOf(&[Text, Units]),
        ],
        label: "`chora` defines it for two integers, two floats of one type, two characters, two strings or two Booleans",
    },
    Row {
        dialect: "chora",
        operators: ORDER,
        pairs: &[
            AnyOf(&[Integer]),
            OneOf(&[Float, Character]),
            AnyOf(&[Text, Units]),
        ],
        label: "`chora` defines it for two integers, two floats of one type, two characters or two strings",
    },
    Row {
        dialect: "modula2",
        operators: &["=", "<>", "#"],
        pairs: &[OneOf(&[
            Integer,
            Float,
            Character,
            Boolean,
            Enumeration,
            TreeSet,
            HashSet,
            Pointer,
        ])],
        label: "`modula2` defines it for two numbers, characters, Booleans, `Enumerated` enums, sets or pointers, of one type; a pointer leads to `p^`, and strings, arrays and records need `base` or `rust`",
    },
    Row {
        dialect: "modula2",
        operators: &["<", ">"],
        pairs: &[OneOf(&[Integer, Float, Character, Enumeration])],
        label: "`modula2` defines it for two numbers, characters or enumerations, of one type; a proper subset is `(s <= t) AND (s # t)`",
    },
    Row {
        dialect: "modula2",
        operators: &["<=", ">="],
        pairs: &[OneOf(&[
            Integer,
            Float,
            Character,
            Enumeration,
            TreeSet,
            HashSet,
        ])],
        label: "`modula2` defines it for two numbers, characters, enumerations or sets, of one type",
    },
    Row {
        dialect: "modula2",
        operators: &["IN"],
        pairs: &[Member(&[Integer, Character, Boolean, Enumeration])],
        label: "`modula2` defines it for a value and a `modula2::Set` or literal of its type; members are integers, characters, Booleans or enumerations",
    },
    Row {
        dialect: "modula2",
        operators: &["+", "-", "*"],
        pairs: &[OneOf(&[Integer, Float, TreeSet, HashSet])],
        label: "`modula2` defines it for two integers, two floats or two sets, of one type",
    },
    Row {
        dialect: "modula2",
        operators: &["/"],
        pairs: &[OneOf(&[Float, TreeSet, HashSet])],
        label: "`modula2` defines it for two floats or two sets, of one type; integers divide with `DIV`",
    },
    Row {
        dialect: "modula2",
        operators: &["DIV", "MOD"],
        pairs: &[OneOf(&[Integer])],
        label: "`modula2` defines it for two integers of one type",
    },
    Row {
        dialect: "featurescript",
        operators: &["==", "!="],
        pairs: &[AnyOf(&[
            Integer,
            Float,
            Boolean,
            Text,
            Enumeration,
            Array,
            Units,
        ])],
        label: "`featurescript` takes `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
    },
    Row {
        dialect: "featurescript",
        operators: ORDER,
        pairs: &[AnyOf(&[Integer, Float]), OneOf(&[Enumeration])],
        label: "`featurescript` defines it for two numbers, two members of one enumeration, or by a tag's overload",
    },
    Row {
        dialect: "rust",
        operators: &["==", "!="],
        pairs: &[
            OneOf(&[
                Integer, Float, Boolean, Character, TreeSet, HashSet, Pointer, Array, Units,
            ]),
            AnyOf(&[Text]),
        ],
        label: "`rust` defines it where the left type implements `PartialEq` for the right",
    },
    Row {
        dialect: "rust",
        operators: ORDER,
        pairs: &[OneOf(&[
            Integer, Float, Boolean, Character, Text, TreeSet, Pointer, Array, Units,
        ])],
        label: "`rust` defines it where the left type implements `PartialOrd` for the right",
    },
];

#[cfg(test)]
mod tests {
    use relspec_syntax::dialect::{self, Role};

    /// An operator with no row would be taken for any types.
    #[test]
    fn every_operator_between_two_values_has_a_row() {
        for dialect in dialect::ALL {
            for infix in dialect.infix {
                let role = infix.meaning.role;
                let needs_row = !role.is_logic()
                    && !matches!(role, Role::TypeTest | Role::Assign | Role::Slice);
                assert_eq!(
                    super::row(dialect.name, infix.spelling).is_some(),
                    needs_row,
                    "`{}` in `{}`",
                    infix.spelling,
                    dialect.name
                );
            }
        }
    }
}
