//! Lowers the comparisons and the lone operands of `drop_in::assert!`, so that they take what std's `assert!` takes.
//!
//! Rust coerces the right side of an operator, and std moves a lone operand into a `!`. A reference to the operand
//! would allow neither.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{Link, Node};
use relspec_syntax::source::Source;
use relspec_syntax::tokens::{inside, is_symbol, is_word};

use super::read_first::has_effect;
use super::{Fatal, Lowering, Trees, group};
use crate::effects::{called_macro, is_plain_macro};

/// What the tokens show of an operand.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// It is surely no place, so a function may take it by value.
    Value,
    /// It may be a place, and means the same if it is written twice, for the two routes of the runtime's `rust/route/`.
    Repeatable,
    /// It may be a place, and can only be borrowed.
    Other,
}

impl Form {
    fn of(node: &Node) -> Self {
        let tokens = node.source.trees();
        if is_value(&tokens) {
            Self::Value
        } else if is_repeatable(&tokens) {
            Self::Repeatable
        } else {
            Self::Other
        }
    }
}

fn is_value(tokens: &[TokenTree]) -> bool {
    let has = |tokens: &[TokenTree], symbol| tokens.iter().any(|tree| is_symbol(tree, symbol));
    if let Some(name) = called_macro(tokens) {
        return is_plain_macro(&name) && !is_symbol(&tokens[0], '*');
    }
    match tokens {
        [first, ..] if is_symbol(first, '*') => false,
        [first, ..] if "&-!".chars().any(|prefix| is_symbol(first, prefix)) => true,
        [only @ TokenTree::Group(group)] => {
            let contents = inside(only);
            let is_tuple = contents.is_empty() || has(&contents, ',') && !has(&contents, '<');
            match group.delimiter() {
                Delimiter::Parenthesis if is_tuple => true,
                Delimiter::Parenthesis | Delimiter::None => is_value(&contents),
                Delimiter::Brace | Delimiter::Bracket => true,
            }
        }
        [.., dot, member] if is_symbol(dot, '.') => is_word(member, "await"),
        [.., TokenTree::Group(last)] => {
            matches!(last.delimiter(), Delimiter::Parenthesis | Delimiter::Brace)
        }
        [.., TokenTree::Literal(_) | TokenTree::Punct(_)] => true,
        [.., TokenTree::Ident(_)] | [] => false,
    }
}

/// A second closure or block would have another type, a macro may hold one, and a second `as _` gets none in time.
fn is_repeatable(tokens: &[TokenTree]) -> bool {
    tokens.iter().all(|tree| match tree {
        TokenTree::Ident(word) => word != "await" && word != "_",
        TokenTree::Punct(punct) => !matches!(punct.as_char(), '|' | '!'),
        TokenTree::Literal(_) => true,
        TokenTree::Group(group) => {
            group.delimiter() != Delimiter::Brace && is_repeatable(&inside(tree))
        }
    })
}

impl Lowering<'_> {
    /// `left` and the link's operand are plain Rust.
    pub(super) fn comparison_like_std(
        &self,
        left: &Node,
        link: &Link,
        fatal: &Fatal,
    ) -> TokenStream {
        let whole = left.source.through(&link.operand.source);
        let mut left_reference = self.borrow(left.source.to_stream(), &left.source);
        if has_effect(&link.operand) && Form::of(left) != Form::Value {
            left_reference = self.read_first(left_reference);
        }
        let right = link.operand.source.to_stream();
        match Form::of(&link.operand) {
            Form::Value => self.coercing(left_reference, link, &whole, fatal),
            Form::Repeatable => self.by_either_route(&left_reference, link, &whole, fatal),
            Form::Other => {
                let operands = [left_reference, self.borrow(right, &link.operand.source)];
                self.link(link, operands, &whole, fatal)
            }
        }
    }

    /// `<fn() as Defined<_, _, ()>>::clause((&left, &identity(right)))`. The `()` leaves Rust's own trait as the only
    /// one, and `identity` coerces the right side to what that expects, as the operator would.
    fn coercing(&self, left: Trees, link: &Link, whole: &Source, fatal: &Fatal) -> TokenStream {
        let right = &link.operand.source;
        let span = self.ours(right.first_span());
        let value: TokenStream = group(Delimiter::Parenthesis, right.to_stream(), span).into();
        let coerced = self.shared("identity").call([value.into()], span);
        let operands = [left, self.borrow(coerced.into(), right)];
        let mut path = self.hidden(link.operator.name);
        path.0
            .extend(quote_spanned!(self.span=> ::Defined<_, _, ()>));
        let mut clause = self.qualified(path, whole);
        clause.segment("clause", self.span, self.ours(link.source.first_span()));
        let clause = clause.call([self.pair(operands, false)], self.ours(whole.last_span()));
        self.judged(clause, false, whole, fatal)
    }

    fn by_either_route(
        &self,
        left: &Trees,
        link: &Link,
        whole: &Source,
        fatal: &Fatal,
    ) -> TokenStream {
        let span = self.span;
        let start = self.path(&[self.dialect.name, "__private", "route", link.operator.name]);
        let operator = link.source.to_stream();
        let right = link.operand.source.to_stream();
        let right_reference = self.borrow(right.clone(), &link.operand.source);
        let clause = quote_spanned!(span=> __relspec_route.__relspec_clause(__relspec_left, #right_reference));
        let by_reference = self.judged(clause.into(), false, whole, fatal);
        let comparison = quote_spanned!(self.ours(whole.first_span())=> *__relspec_route.__relspec_as_written(__relspec_left) #operator #right);
        let as_written = self.noted(comparison, whole, fatal);
        quote_spanned! {span=> (match (#left, #start(0)) {
            (__relspec_left, __relspec_route) => if __relspec_route.__relspec_is_by_reference() {
                #by_reference
            } else {
                #as_written
            },
        })}
    }

    /// The truth of `node`, which stands alone and is lowered as `operand`.
    ///
    /// It is `None` in any other macro, and for an operand that can only be borrowed.
    pub(super) fn truth_like_std(&self, operand: &TokenStream, node: &Node) -> Option<TokenStream> {
        if !self.is_like_std {
            return None;
        }
        let span = self.ours(node.source.first_span());
        match Form::of(node) {
            Form::Value => {
                let name = Ident::new("__relspec_value", span);
                let truth = self.truth_by_either_route(&TokenTree::from(name.clone()).into(), node);
                Some(quote_spanned!(span=> (match (#operand) { #name => #truth })))
            }
            Form::Repeatable => Some(self.truth_by_either_route(operand, node)),
            Form::Other => None,
        }
    }

    fn truth_by_either_route(&self, operand: &TokenStream, node: &Node) -> TokenStream {
        let start = self.path(&[self.dialect.name, "__private", "route", "alone"]);
        let reference = self.borrow(operand.clone(), &node.source);
        let prefers = self.shared("prefers");
        let by_value = self.item(["route", "ByValue", "is_true"], 2, &node.source, None);
        quote_spanned! {self.span=> (match #start(0) {
            __relspec_route => if __relspec_route.__relspec_is_by_reference() {
                __relspec_route.__relspec_is_true(#reference)
            } else {
                #by_value(
                    __relspec_route.__relspec_stop_if_by_reference(),
                    __relspec_route.__relspec_tiers(#prefers).__relspec_pass((#operand)),
                )
            },
        })}
    }
}
