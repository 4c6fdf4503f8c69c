//! The dialects, by name.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use relspec_syntax::dialect::{self as syntax, Role};

use crate::error::Errors;
use crate::table::{self, Kinship};
use crate::types::Type;

/// The language whose operators a relation uses. It reads and prints as its prefix is spelled.
///
/// ```
/// use relspec_codegen::Dialect;
///
/// assert_eq!("modula2".parse::<Dialect>()?, Dialect::Modula2);
/// assert_eq!(Dialect::FeatureScript.to_string(), "featurescript");
/// # Ok::<(), relspec_codegen::Errors>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// `base`, the macros' default.
    Base,
    /// `simula`.
    Simula,
    /// `chora`.
    Chora,
    /// `modula2`.
    Modula2,
    /// `featurescript`.
    FeatureScript,
    /// `rust`.
    Rust,
}

/// In the order of the variants, which is that of the parser's tables.
const ALL: [Dialect; 6] = [
    Dialect::Base,
    Dialect::Simula,
    Dialect::Chora,
    Dialect::Modula2,
    Dialect::FeatureScript,
    Dialect::Rust,
];

impl Dialect {
    /// Whether a relation takes two types, as `is_defined!` answers.
    ///
    /// It is `Some(false)` for a spelling that is no relation of this dialect, and otherwise `None` if a type is
    /// unchecked.
    ///
    /// ```
    /// use relspec_codegen::{Dialect, Type};
    ///
    /// let (byte, real) = ("u8".parse()?, "f64".parse()?);
    /// assert_eq!(Dialect::Simula.defines("lt", &byte, &real), Some(true));
    /// assert_eq!(Dialect::Base.defines("<", &byte, &real), Some(false));
    /// assert_eq!(Dialect::Base.defines("<", &byte, &Type::unchecked()), None);
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn defines(self, operator: &str, left: &Type, right: &Type) -> Option<bool> {
        let grammar = self.grammar();
        let relation = grammar.infix.iter().find(|infix| {
            let role = infix.meaning.role;
            let is_other =
                role.is_logic() || matches!(role, Role::Arithmetic(_) | Role::Assign | Role::Slice);
            !is_other && grammar.same_word(operator, infix.spelling)
        });
        let Some(relation) = relation else {
            return Some(false);
        };
        let (left, right) = (left.0, right.0);
        let kinds = (left.kind()?, right.kind()?);
        let kinship: Kinship = left.kinship(right);
        let row = table::row(grammar.name, relation.spelling);
        Some(row.is_some_and(|row| row.takes(kinds.0, kinds.1, kinship)))
    }

    pub(crate) fn grammar(self) -> &'static syntax::Dialect {
        syntax::ALL[self as usize]
    }
}

impl Display for Dialect {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.pad(self.grammar().name)
    }
}

impl FromStr for Dialect {
    type Err = Errors;

    fn from_str(name: &str) -> Result<Self, Errors> {
        let found = ALL
            .into_iter()
            .find(|dialect| dialect.grammar().name == name);
        found.ok_or_else(|| {
            let names = ALL.map(|dialect| format!("`{dialect}`")).join(", ");
            Errors::unplaced(format!(
                "unknown dialect `{name}`; the dialects are {names}"
            ))
        })
    }
}
