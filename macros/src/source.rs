//! The user's tokens, and their text as the user spaced it.

use std::cell::{Cell, OnceCell};
use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use crate::dialect::Dialect;
use crate::error::Error;

/// Longer text is cut, which bounds errors and failure reports.
const MAX_TEXT: usize = 300;

/// What the parser asks about a token, read once because each question to the compiler is slow.
pub enum Shape {
    Word(String),
    Symbol(char, Spacing),
    Literal,
    Group(Delimiter),
}

pub struct Token {
    pub tree: TokenTree,
    pub shape: Shape,
    /// Set on a forwarded `$e:expr`, whose invisible delimiters rustc ignores in our output.
    pub needs_parentheses: Cell<bool>,
}

/// The tokens directly inside one pair of delimiters.
pub struct Level {
    pub tokens: Vec<Token>,
    pub group: Group,
    /// A prefix, which is among the tokens, may change it.
    pub dialect: Cell<&'static Dialect>,
    spelling: OnceCell<Vec<Spelled>>,
}

struct Spelled {
    after_space: bool,
    text: String,
}

impl Level {
    pub fn new(group: &Group, dialect: &'static Dialect) -> Rc<Self> {
        let tokens = group.stream().into_iter().map(|tree| {
            let shape = match &tree {
                TokenTree::Ident(ident) => Shape::Word(ident.to_string()),
                TokenTree::Punct(punct) => Shape::Symbol(punct.as_char(), punct.spacing()),
                TokenTree::Literal(_) => Shape::Literal,
                TokenTree::Group(group) => Shape::Group(group.delimiter()),
            };
            Token {
                tree,
                shape,
                needs_parentheses: Cell::new(false),
            }
        });
        Rc::new(Self {
            tokens: tokens.collect(),
            group: group.clone(),
            dialect: Cell::new(dialect),
            spelling: OnceCell::new(),
        })
    }

    pub fn after_space(&self, index: usize) -> bool {
        self.spelling()
            .get(index)
            .is_none_or(|spelled| spelled.after_space)
    }

    /// Single tokens forget their spacing but the whole stream prints with it, so match one to the other.
    fn spelling(&self) -> &[Spelled] {
        self.spelling.get_or_init(|| {
            let whole = self.group.stream().to_string();
            let mut rest = whole.as_str();
            let spell = |token: &Token| {
                let own = token.tree.to_string();
                let after_space = rest.is_empty() || rest.starts_with(char::is_whitespace);
                let start = rest.trim_start();
                let end = own
                    .split_whitespace()
                    .try_fold(start, |rest, part| rest.trim_start().strip_prefix(part));
                rest = end.unwrap_or("");
                Spelled {
                    after_space,
                    text: one_line(end.map_or(&own, |end| &start[..start.len() - end.len()])),
                }
            };
            self.tokens.iter().map(spell).collect()
        })
    }
}

fn one_line(text: &str) -> String {
    if text.contains('\n') {
        text.lines().map(str::trim).collect::<Vec<_>>().join(" ")
    } else {
        text.to_owned()
    }
}

/// rustc prints any word before parentheses as a call, which would turn `p AND (q)` into `p AND(q)`.
fn space_operator_words(text: &str, dialect: &Dialect) -> String {
    let mut spaced = String::with_capacity(text.len());
    let mut in_string = false;
    for part in text.split_inclusive(['(', '"']) {
        let Some(before) = part.strip_suffix('(').filter(|_| !in_string) else {
            in_string ^= part.ends_with('"') && !part.ends_with("\\\"") && !part.ends_with("'\"");
            spaced.push_str(part);
            continue;
        };
        let word = before.rsplit([' ', ')']).next().unwrap_or(before);
        spaced.extend([
            before,
            if dialect.has_operator_word(word) {
                " ("
            } else {
                "("
            },
        ]);
    }
    spaced
}

/// A run of at least one token.
#[derive(Clone)]
pub struct Source {
    pub level: Rc<Level>,
    pub range: Range<usize>,
}

impl Source {
    pub fn tokens(&self) -> &[Token] {
        &self.level.tokens[self.range.clone()]
    }

    pub fn trees(&self) -> Vec<TokenTree> {
        self.tokens()
            .iter()
            .map(|token| token.tree.clone())
            .collect()
    }

    /// From the start of this run to the end of a later one, which may be this one.
    pub fn through(&self, last: &Self) -> Self {
        Self {
            level: self.level.clone(),
            range: self.range.start..last.range.end,
        }
    }

    /// One of its tokens.
    pub fn part(&self, index: usize) -> Self {
        Self {
            level: self.level.clone(),
            range: self.range.start + index..self.range.start + index + 1,
        }
    }

    pub fn first_span(&self) -> Span {
        self.level.tokens[self.range.start].tree.span()
    }

    pub fn last_span(&self) -> Span {
        self.level.tokens[self.range.end - 1].tree.span()
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::between(self.first_span(), self.last_span(), message)
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for spelled in &self.level.spelling()[self.range.clone()] {
            if spelled.after_space && !text.is_empty() {
                text.push(' ');
            }
            text.push_str(&spelled.text);
            if text.len() > MAX_TEXT {
                text.truncate(
                    (0..=MAX_TEXT)
                        .rfind(|end| text.is_char_boundary(*end))
                        .unwrap_or(0),
                );
                text.push_str("...");
                break;
            }
        }
        // Cargo builds this crate unoptimised, where splitting every text is slow.
        if text.as_bytes().contains(&b'(') {
            space_operator_words(&text, self.level.dialect.get())
        } else {
            text
        }
    }

    /// The tokens for rustc, with their own spans.
    pub fn to_stream(&self) -> TokenStream {
        self.tokens().iter().map(Token::to_tree).collect()
    }
}

impl Token {
    pub fn to_tree(&self) -> TokenTree {
        match &self.tree {
            TokenTree::Group(group) if self.needs_parentheses.get() => {
                let mut visible = Group::new(Delimiter::Parenthesis, group.stream());
                visible.set_span(Span::mixed_site().located_at(group.span()));
                visible.into()
            }
            tree => tree.clone(),
        }
    }
}
