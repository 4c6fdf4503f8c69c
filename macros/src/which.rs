//! The function-like macros, which all reach this crate through one `expand!`.

use crate::lower::Mode;

#[derive(Clone, Copy, PartialEq)]
pub enum Macro {
    Rel,
    TryRel,
    AssertRel,
    DebugAssertRel,
    CheckRel,
    ConstRel,
    ConstAssertRel,
    IsDefined,
    /// Modula-2's `expr!`.
    Expr,
    /// FeatureScript's `value!`.
    Value,
    LetRel,
    /// `drop_in::assert!`.
    DropInAssert,
}

impl Macro {
    pub const ALL: [Self; 12] = [
        Self::Rel,
        Self::TryRel,
        Self::AssertRel,
        Self::DebugAssertRel,
        Self::CheckRel,
        Self::ConstRel,
        Self::ConstAssertRel,
        Self::IsDefined,
        Self::Expr,
        Self::Value,
        Self::LetRel,
        Self::DropInAssert,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|which| which.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Rel => "rel",
            Self::TryRel => "try_rel",
            Self::AssertRel => "assert_rel",
            Self::DebugAssertRel => "debug_assert_rel",
            Self::CheckRel => "check_rel",
            Self::ConstRel => "const_rel",
            Self::ConstAssertRel => "const_assert_rel",
            Self::IsDefined => "is_defined",
            Self::Expr => "expr",
            Self::Value => "value",
            Self::LetRel => "let_rel",
            Self::DropInAssert => "assert",
        }
    }

    pub fn mode(self) -> Mode {
        match self {
            Self::Rel | Self::IsDefined | Self::Expr | Self::Value => Mode::Plain,
            Self::TryRel => Mode::Try,
            Self::AssertRel
            | Self::DebugAssertRel
            | Self::CheckRel
            | Self::LetRel
            | Self::DropInAssert => Mode::Report,
            Self::ConstRel | Self::ConstAssertRel => Mode::Const,
        }
    }

    /// Whether its input may name a dialect, as in `simula: a = b`. The others belong to one.
    pub fn takes_prefix(self) -> bool {
        !matches!(
            self,
            Self::Expr | Self::Value | Self::LetRel | Self::DropInAssert
        )
    }

    pub fn takes_message(self) -> bool {
        self.mode() == Mode::Report || self == Self::ConstAssertRel
    }
}
