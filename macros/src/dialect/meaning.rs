//! What an operator means, whatever its spelling.

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Identical,
    NotIdentical,
    InSet,
    IsClass,
    InClass,
    IsType,
    And,
    Or,
    EagerAnd,
    EagerOr,
    Implies,
    Equivalent,
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Assign,
    Slice,
}

/// The kind of syntax tree node that an operator builds.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Relation,
    Logic,
    Arithmetic,
    Assign,
    Slice,
}

impl Meaning {
    pub fn role(self) -> Role {
        match self {
            Self::And | Self::Or | Self::EagerAnd | Self::EagerOr | Self::Implies | Self::Equivalent => Role::Logic,
            Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Quotient | Self::Remainder => {
                Role::Arithmetic
            }
            Self::Assign => Role::Assign,
            Self::Slice => Role::Slice,
            _ => Role::Relation,
        }
    }

    /// The runtime function, and the name that errors use.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Equal => ("equal", "equality"),
            Self::NotEqual => ("not_equal", "inequality"),
            Self::Less => ("less", "less than"),
            Self::LessOrEqual => ("less_or_equal", "less than or equal"),
            Self::Greater => ("greater", "greater than"),
            Self::GreaterOrEqual => ("greater_or_equal", "greater than or equal"),
            Self::Identical => ("identical", "identity"),
            Self::NotIdentical => ("not_identical", "non-identity"),
            Self::InSet => ("in_set", "set membership"),
            Self::IsClass => ("is_class", "the class test"),
            Self::InClass => ("in_class", "the subclass test"),
            Self::IsType => ("is_type", "the type test"),
            Self::And | Self::EagerAnd => ("and", "conjunction"),
            Self::Or | Self::EagerOr => ("or", "disjunction"),
            Self::Implies => ("implies", "implication"),
            Self::Equivalent => ("equivalent", "equivalence"),
            Self::Add => ("add", "addition"),
            Self::Subtract => ("subtract", "subtraction"),
            Self::Multiply => ("multiply", "multiplication"),
            Self::Divide => ("divide", "division"),
            Self::Quotient => ("quotient", "integer division"),
            Self::Remainder => ("remainder", "the remainder"),
            Self::Assign => ("assign", "assignment"),
            Self::Slice => ("slice", "the artificial array"),
        }
    }

    pub fn function(self) -> &'static str {
        self.names().0
    }

    pub fn noun(self) -> &'static str {
        self.names().1
    }

    /// What someone who wrote this in a dialect that lacks it most likely wants.
    pub fn nearest(self) -> Self {
        match self {
            Self::Identical => Self::Equal,
            Self::NotIdentical => Self::NotEqual,
            Self::EagerAnd => Self::And,
            Self::EagerOr => Self::Or,
            Self::InClass => Self::InSet,
            other => other,
        }
    }

    /// Rust's operator for arithmetic on numbers.
    pub fn rust_symbol(self) -> Option<char> {
        match self {
            Self::Add => Some('+'),
            Self::Subtract => Some('-'),
            Self::Multiply => Some('*'),
            Self::Divide | Self::Quotient => Some('/'),
            Self::Remainder => Some('%'),
            _ => None,
        }
    }

    pub fn ascends(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual)
    }

    pub fn descends(self) -> bool {
        matches!(self, Self::Greater | Self::GreaterOrEqual)
    }

    pub fn compares_references(self) -> bool {
        matches!(self, Self::Identical | Self::NotIdentical)
    }

    pub fn takes_type(self) -> bool {
        matches!(self, Self::IsClass | Self::InClass | Self::IsType)
    }
}
