//! The user's tokens, and their text as the user spaced it.

use std::cell::{Cell, OnceCell};
use std::ops::Range;
use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use crate::dialect::Dialect;
use crate::error::Error;
use crate::grouping::{holds_forwarded, needs_parentheses};
use crate::quoted::outside_quotes;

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

/// Gives the text that a token was read from. The compiler's tokens keep their spacing, and need none.
pub type Written = fn(Span) -> Option<String>;

/// The tokens directly inside one pair of delimiters.
pub struct Level {
    pub tokens: Vec<Token>,
    pub group: Group,
    /// A prefix, which is among the tokens, may change it.
    pub dialect: Cell<&'static Dialect>,
    written: Written,
    spelling: OnceCell<Vec<Spelled>>,
}

struct Spelled {
    after_space: bool,
    text: String,
}

impl Level {
    pub fn new(group: &Group, dialect: &'static Dialect) -> Rc<Self> {
        Self::of_text(group, dialect, |_| None)
    }

    /// The level of a group among these tokens.
    pub fn inner(&self, group: &Group) -> Rc<Self> {
        Self::of_text(group, self.dialect.get(), self.written)
    }

    pub fn of_text(group: &Group, dialect: &'static Dialect, written: Written) -> Rc<Self> {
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
            written,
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
            let whole = match (self.written)(self.group.span()) {
                Some(delimited) => delimited[1..delimited.len() - 1].to_owned(),
                None => self.group.stream().to_string(),
            };
            let mut rest = whole.as_str();
            let spell = |token: &Token| {
                let own =
                    (self.written)(token.tree.span()).unwrap_or_else(|| token.tree.to_string());
                let after_space = rest.is_empty() || rest.starts_with(char::is_whitespace);
                let start = rest.trim_start();
                let end = own
                    .split_whitespace()
                    .try_fold(start, |rest, part| rest.trim_start().strip_prefix(part));
                rest = end.unwrap_or("");
                let text = one_line(end.map_or(&own, |end| &start[..start.len() - end.len()]));
                Spelled { after_space, text }
            };
            self.tokens.iter().map(spell).collect()
        })
    }

    /// A range of its tokens, cut after `MAX_TEXT` bytes.
    fn text(&self, range: Range<usize>) -> String {
        let tokens = &self.tokens[range.clone()];
        let trees: OnceCell<Vec<TokenTree>> = OnceCell::new();
        let mut text = String::new();
        for (index, spelled) in self.spelling()[range].iter().enumerate() {
            let tree = &tokens[index].tree;
            let is_forwarded = matches!(tokens[index].shape, Shape::Group(Delimiter::None));
            // rustc puts a space between a `!` and what a macro forwards.
            if spelled.after_space && !text.is_empty() && !(is_forwarded && text.ends_with('!')) {
                text.push(' ');
            }
            let own = match tree {
                TokenTree::Group(group) if holds_forwarded(tree) => {
                    &self.text_of_group(group, &spelled.text)
                }
                _ => &spelled.text,
            };
            let all = || tokens.iter().map(|token| token.tree.clone()).collect();
            if is_forwarded && needs_parentheses(trees.get_or_init(all), index) {
                text.extend(["(", own, ")"]);
            } else {
                text.push_str(own);
            }
            if text.len() > MAX_TEXT {
                let end = (0..=MAX_TEXT).rfind(|end| text.is_char_boundary(*end));
                text.truncate(end.unwrap_or(0));
                return text + "...";
            }
        }
        text
    }

    /// `printed` is the group as rustc prints it.
    fn text_of_group(&self, group: &Group, printed: &str) -> String {
        let inner = self.inner(group);
        let text = inner.text(0..inner.tokens.len());
        match group.delimiter() {
            Delimiter::Parenthesis => format!("({text})"),
            Delimiter::Bracket => format!("[{text}]"),
            Delimiter::Brace if printed.starts_with("{ ") => format!("{{ {text} }}"),
            Delimiter::Brace => format!("{{{text}}}"),
            Delimiter::None => text,
        }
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
fn space_operator_words(code: &str, dialect: &Dialect) -> String {
    let mut spaced = String::with_capacity(code.len());
    for part in code.split_inclusive('(') {
        match part.strip_suffix('(') {
            Some(before)
                if before
                    .rsplit([' ', ')'])
                    .next()
                    .is_some_and(|word| dialect.has_operator_word(word)) =>
            {
                spaced.extend([before, " ("]);
            }
            _ => spaced.push_str(part),
        }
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
        let text = self.level.text(self.range.clone());
        let dialect = self.level.dialect.get();
        // Cargo builds this crate unoptimised, where splitting every text is slow.
        if text.as_bytes().contains(&b'(') && dialect.has_operator_words() {
            outside_quotes(&text, |code| space_operator_words(code, dialect))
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
