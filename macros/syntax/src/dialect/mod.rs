//! The grammar of each dialect, as a table that the one parser reads.

mod base;
mod chora;
mod featurescript;
pub mod meaning;
mod modula2;
mod rust;
mod simula;

use std::sync::LazyLock;

pub use meaning::{Meaning, Role};

pub static ALL: [&Dialect; 6] = [
    &base::BASE,
    &simula::SIMULA,
    &chora::CHORA,
    &modula2::MODULA2,
    &featurescript::FEATURESCRIPT,
    &rust::RUST,
];

pub fn named(name: &str) -> Option<&'static Dialect> {
    ALL.into_iter().find(|dialect| dialect.name == name)
}

/// Whether some dialect has this word in an operator.
pub fn is_operator_word(word: &str) -> bool {
    static WORDS: LazyLock<Vec<(&Dialect, &str)>> = LazyLock::new(|| {
        let words =
            |dialect: &'static Dialect| dialect.operator_words().map(move |own| (dialect, own));
        ALL.into_iter().flat_map(words).collect()
    });
    WORDS
        .iter()
        .any(|(dialect, own)| own.len() == word.len() && dialect.same_word(word, own))
}

pub struct Dialect {
    /// The prefix that selects it, and the name of its runtime module.
    pub name: &'static str,
    /// The first spelling of a meaning is the one that errors recommend.
    pub infix: &'static [Infix],
    pub not: &'static [&'static str],
    /// The loosest infix level inside a negation; `None` binds it like Rust's `!`.
    pub not_level: Option<u8>,
    pub words: &'static [(&'static str, Word)],
    /// Names that stand for a variant of the runtime's `StandardType`.
    pub types: &'static [(&'static str, &'static str)],
    /// Rust operators that would mislead here, each with its whole message.
    pub refused: &'static [(&'static str, &'static str)],
    /// The source language's constructs that have no place here: a pattern of `parse/pattern.rs`, and what to write.
    pub rewrites: &'static [(&'static str, &'static str)],
    /// What Rust reads differently: a pattern for an operator or the start of an operand, and the runtime's warning.
    pub warnings: &'static [(&'static str, &'static str)],
    /// A bit for each `Feature`.
    pub features: u32,
}

impl Dialect {
    /// What a table need not state.
    const PLAIN: Self = Self {
        name: "",
        infix: &[],
        not: &["!"],
        not_level: None,
        words: &[],
        types: &[],
        refused: &[],
        rewrites: &[],
        warnings: &[],
        features: features(&[]),
    };

    pub fn has(&self, feature: Feature) -> bool {
        self.features & 1 << feature as u32 != 0
    }

    /// The operator that errors recommend for a meaning.
    pub fn operator(&self, meaning: &str) -> Option<&'static Infix> {
        self.infix
            .iter()
            .find(|infix| infix.meaning.name == meaning)
    }

    /// Whether one of its operators is this word, or holds it.
    pub fn has_operator_word(&self, word: &str) -> bool {
        self.operator_words().any(|own| self.same_word(word, own))
    }

    pub fn has_operator_words(&self) -> bool {
        let is_word = |infix: &Infix| infix.spelling.as_bytes()[0].is_ascii_alphabetic();
        self.infix.iter().any(is_word)
    }

    fn operator_words(&self) -> impl Iterator<Item = &'static str> {
        let spellings = self
            .infix
            .iter()
            .map(|infix| infix.spelling)
            .chain(self.not.iter().copied());
        let words = spellings.flat_map(|spelling| spelling.split(' '));
        words.filter(|word| word.starts_with(char::is_alphabetic))
    }

    pub fn same_word(&self, written: &str, keyword: &str) -> bool {
        written == keyword || self.has(Feature::AnyCase) && written.eq_ignore_ascii_case(keyword)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Feature {
    /// Keywords are case-insensitive.
    AnyCase,
    /// `lo <= x < hi`.
    Chains,
    /// A negation that stands for a value is Rust's `!`, so it takes integers too.
    BitwiseNot,
    /// Integer types mix, so no operand gives a literal its type.
    MixedIntegers,
    /// The same for floats.
    MixedFloats,
    /// A character literal has 16 bits.
    NarrowChars,
    /// Arithmetic, arguments and indexes are the dialect's, with `p^` and `{1, 3..5}`.
    OwnExpressions,
    /// `[1, "a"]`, `{a: 1}`, `new box(x)`, `b[]` and `x as T`.
    DynamicValues,
    /// A derived enumeration needs impls of this dialect's, from its `enumeration!`.
    Enumerations,
    /// `a = b within 1e-9`.
    Tolerances,
    /// A failed assertion shows the receiver and the arguments of a method call.
    ShownCalls,
    /// `x qua C`.
    Qualification,
    /// `if c then a else b`.
    Conditionals,
    /// `15C`, `17B` and `0FFH`, and `"a"` as a character.
    OwnLiterals,
    /// The left operand's traits give the right one its type, and a range in parentheses is an operand.
    RustOperands,
    /// `let Some(n) = x && n > 1`.
    Patterns,
    /// `/` on two integers gets a warning.
    RealDivision,
    /// So does `%` on a signed number.
    FlooredRemainder,
    /// So do `&`, `^` and `|` beside a relation.
    LooseBitwise,
    /// The runtime's functions return `Result`.
    Throws,
}

const fn features(list: &[Feature]) -> u32 {
    match list {
        [first, rest @ ..] => 1 << *first as u32 | features(rest),
        [] => 0,
    }
}

pub struct Infix {
    /// Symbols, or words with one space between them.
    pub spelling: &'static str,
    /// A higher level binds tighter.
    pub level: u8,
    pub meaning: Meaning,
    /// The runtime's name for this spelling, whose errors quote it.
    pub name: &'static str,
}

const fn infix(spelling: &'static str, level: u8, meaning: Meaning) -> Infix {
    Infix {
        spelling,
        level,
        meaning,
        name: meaning.name,
    }
}

impl Infix {
    /// For a relation's second spelling.
    const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }
}

/// A keyword that stands for a value.
#[derive(Clone, Copy)]
pub enum Word {
    Boolean(bool),
    /// A constant in the dialect's hidden module.
    Constant(&'static str),
    /// A constant as an operand, and any null pointer as a value.
    Nil,
}
