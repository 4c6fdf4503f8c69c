//! Parses a `let` clause, and follows the names that it binds.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use super::Parser;
use crate::ast::{Kind, Node, Run};
use crate::dialect::Dialect;
use crate::dialect::meaning::AND;
use crate::error::Result;
use crate::source::Source;
use crate::tokens::{inside, is_symbol, is_word};

impl Parser {
    /// As in Rust, the value ends before `&&` or `||`.
    pub(super) fn let_clause(&mut self) -> Result<Node> {
        let keyword = self.take(1);
        self.refuse_cut_guard()?;
        self.skip_pattern();
        let pattern = self.source(keyword.range.end..self.position.max(keyword.range.end + 1) - 1);
        if pattern.range.is_empty()
            || self.back(1).symbol(0) != Some('=')
            || self.symbol(0) == Some('=')
        {
            return Err(keyword
                .error("a `let` needs a pattern, `=` and a value, as in `let Some(n) = maybe`"));
        }
        let value = self.let_value()?;
        self.node(keyword.range.start, Kind::Pattern(pattern, value))
    }

    fn let_value(&mut self) -> Result<Node> {
        let level = self
            .dialect
            .operator(AND.name)
            .map_or(0, |and| and.level + 1);
        self.prefixed(|parser| parser.climb(level))
    }

    /// A pattern ends at its first `=`, which in `let Some(x) if x >= 1 = o` is part of the guard.
    fn refuse_cut_guard(&self) -> Result<()> {
        let mut after = self.clone();
        after.skip_pattern();
        let Some(guard) = (self.position + 1..after.position)
            .find(|&at| self.word(at - self.position) == Some("if"))
        else {
            return Ok(());
        };
        let ends_in_operator = |parser: &Self| {
            parser.back(1).pair(0, '=', '=')
                || "=<>!"
                    .chars()
                    .any(|first| parser.back(2).pair(0, first, '='))
        };
        if !ends_in_operator(&after) {
            return Ok(());
        }
        while !after.at_end() && ends_in_operator(&after) {
            after.skip_pattern();
        }
        let equals = after.position - 1;
        let Ok(value) = after.let_value() else {
            return Ok(());
        };
        let pattern = self.source(self.position..guard).text();
        let condition = self.source(guard + 1..equals).text();
        let condition = if condition.contains("||") {
            format!("({condition})")
        } else {
            condition
        };
        Err(self.source(guard..equals).error(format!(
            "a condition follows its `let` as a clause of its own; write `let {pattern} = {} && {condition}`",
            value.source.text()
        )))
    }

    /// Warns of the last `n` in `(let Some(n) = o) && n == 1`, which is an outer one.
    pub(super) fn warn_of_ended_names(&self, run: &Run) {
        if !run.operands().any(|clause| clause.has_pattern) {
            return;
        }
        let mut ended: Vec<Ident> = Vec::new();
        for clause in run.operands() {
            let read: &Source = if let Kind::Pattern(_, value) = &*clause.kind {
                &value.source
            } else {
                &clause.source
            };
            let tokens = read.trees();
            let own = bound_names(clause);
            for name in &ended {
                if let Some(used) = first_use(&tokens, name).filter(|used| used.is_free) {
                    self.warnings
                        .borrow_mut()
                        .push((used.name.span(), "name_outside_its_let"));
                }
            }
            // One warning is enough for a name, and a later `let` may bind it anew.
            ended.retain(|name| {
                !own.contains(name) && first_use(&tokens, name).is_none_or(|used| !used.is_free)
            });
            if matches!(*clause.kind, Kind::Parenthesised(_)) {
                ended.extend(own);
            }
        }
    }
}

/// The names that the `let`s in a clause bind.
fn bound_names(clause: &Node) -> Vec<Ident> {
    match &*clause.unparenthesised().kind {
        Kind::Pattern(pattern, _) => bindings(&pattern.trees())
            .into_iter()
            .map(|binding| binding.name)
            .collect(),
        Kind::Logic(run) => run.operands().flat_map(bound_names).collect(),
        _ => Vec::new(),
    }
}

/// A name that a pattern binds.
pub struct Binding {
    pub name: Ident,
    /// The `mut` of `mut name`, but not that of `ref mut name` or `&mut name`.
    pub keyword_mut: Option<TokenTree>,
}

/// Each name once. A capital letter is taken for a constant or a variant.
pub fn bindings(pattern: &[TokenTree]) -> Vec<Binding> {
    let mut found: Vec<Binding> = Vec::new();
    let mut generics = 0_usize;
    for (index, token) in pattern
        .iter()
        .enumerate()
        .take_while(|(_, token)| !is_word(token, "if"))
    {
        generics = (generics + usize::from(is_symbol(token, '<')))
            .saturating_sub(is_symbol(token, '>').into());
        let new = match token {
            _ if generics > 0 => Vec::new(),
            TokenTree::Ident(name) => binding_at(pattern, index, name).into_iter().collect(),
            _ => bindings(&inside(token)),
        };
        for binding in new {
            if found.iter().all(|earlier| earlier.name != binding.name) {
                found.push(binding);
            }
        }
    }
    found
}

fn binding_at(pattern: &[TokenTree], index: usize, name: &Ident) -> Option<Binding> {
    let text = name.to_string();
    let is_keyword = matches!(text.as_str(), "_" | "ref" | "mut" | "true" | "false");
    let has_fields = matches!(pattern.get(index + 1), Some(TokenTree::Group(_)));
    if is_keyword
        || has_fields
        || text.starts_with(char::is_uppercase)
        || !is_variable(pattern, index)
    {
        return None;
    }
    let keyword_mut = match &pattern[..index] {
        [.., owner, _] if is_word(owner, "ref") || is_symbol(owner, '&') => None,
        [.., word] if is_word(word, "mut") => Some(word.clone()),
        _ => None,
    };
    Some(Binding {
        name: name.clone(),
        keyword_mut,
    })
}

/// Whether the input starts with `let`, a pattern and a lone `=`.
pub fn starts_with_let_clause(input: &Group, dialect: &'static Dialect) -> bool {
    let mut parser = Parser::new(input, dialect);
    if parser.word(0) != Some("let") {
        return false;
    }
    parser.take(1);
    parser.skip_pattern();
    let is_guarded = (1..parser.position).any(|back| parser.back(back).word(0) == Some("if"));
    let is_operator = parser.symbol(0) == Some('=')
        || parser.position > 2
            && "<>!"
                .chars()
                .any(|first| parser.back(2).pair(0, first, '='));
    parser.position > 2 && parser.back(1).symbol(0) == Some('=') && (is_guarded || !is_operator)
}

/// Whether the word at `index` is no field, method, macro or part of a path.
fn is_variable(tokens: &[TokenTree], index: usize) -> bool {
    let follows =
        |symbol: char, back: usize| index >= back && is_symbol(&tokens[index - back], symbol);
    let is_member = follows('.', 1) && !follows('.', 2) || follows(':', 1) && follows(':', 2);
    let is_label = match &tokens[index + 1..] {
        [bang, TokenTree::Group(_), ..] if is_symbol(bang, '!') => true,
        [next, ..] => is_symbol(next, ':'),
        [] => false,
    };
    !is_member && !is_label
}

struct Use {
    name: Ident,
    /// False where a closure or a pattern makes it a new variable.
    is_free: bool,
}

fn first_use(tokens: &[TokenTree], name: &Ident) -> Option<Use> {
    let is_at = |index: usize| matches!(&tokens[index], TokenTree::Ident(word) if word == name);
    (0..tokens.len()).find_map(|index| {
        let before = &tokens[..index];
        let after = &tokens[index + 1..];
        let is_in_pattern =
            before.iter().rev().take_while(|token| !is_symbol(token, '=')).any(|token| is_word(token, "let"))
                || matches!(after, [equals, arrow, ..] if is_symbol(equals, '=') && is_symbol(arrow, '>'));
        let is_parameter = before.first().is_some_and(|first| is_symbol(first, '|') || is_word(first, "move"))
            && before.iter().filter(|token| is_symbol(token, '|')).count() == 1;
        let is_in_matches = matches!(before, [.., word, _bang] if is_word(word, "matches"));
        let found = match &tokens[index] {
            TokenTree::Ident(word) if is_at(index) && (is_parameter || is_variable(tokens, index)) => {
                Use { name: word.clone(), is_free: true }
            }
            TokenTree::Group(group) if is_in_matches && group.delimiter() == Delimiter::Parenthesis => {
                let arguments = inside(&tokens[index]);
                first_use(arguments.split(|token| is_symbol(token, ',')).next()?, name)?
            }
            other => first_use(&inside(other), name)?,
        };
        Some(Use { is_free: found.is_free && !is_in_pattern && !is_parameter, ..found })
    })
}
