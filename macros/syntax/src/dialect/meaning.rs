//! What an operator means, whatever its spelling. A meaning that one dialect alone has stands in its table.

#[derive(Clone, Copy)]
pub struct Meaning {
    /// What the runtime calls it.
    pub name: &'static str,
    /// What errors call it.
    pub noun: &'static str,
    pub role: Role,
    /// The name of what someone most likely wants who wrote this in a dialect that lacks it.
    pub nearest: &'static str,
}

/// How an operator is parsed and lowered.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A relation that can take Booleans.
    Equality,
    Ascending,
    Descending,
    Identity,
    Membership,
    /// A relation with a type on its right.
    TypeTest,
    And,
    Or,
    EagerAnd,
    EagerOr,
    Implies,
    Equivalent,
    /// With Rust's operator for it.
    Arithmetic(char),
    Assign,
    Slice,
}

pub const fn meaning(name: &'static str, noun: &'static str, role: Role) -> Meaning {
    Meaning {
        name,
        noun,
        role,
        nearest: name,
    }
}

impl Meaning {
    pub const fn near(self, nearest: &'static str) -> Self {
        Self { nearest, ..self }
    }
}

pub const EQUAL: Meaning = meaning("equal", "equality", Role::Equality);
pub const NOT_EQUAL: Meaning = meaning("not_equal", "inequality", Role::Equality);
pub const LESS: Meaning = meaning("less", "less than", Role::Ascending);
pub const LESS_OR_EQUAL: Meaning = meaning("less_or_equal", "less than or equal", Role::Ascending);
pub const GREATER: Meaning = meaning("greater", "greater than", Role::Descending);
pub const GREATER_OR_EQUAL: Meaning = meaning(
    "greater_or_equal",
    "greater than or equal",
    Role::Descending,
);
pub const AND: Meaning = meaning("and_then", "conjunction", Role::And);
pub const OR: Meaning = meaning("or_else", "disjunction", Role::Or);

impl Role {
    pub fn is_logic(self) -> bool {
        matches!(
            self,
            Self::And
                | Self::Or
                | Self::EagerAnd
                | Self::EagerOr
                | Self::Implies
                | Self::Equivalent
        )
    }
}
