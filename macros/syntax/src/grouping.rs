//! Says where a forwarded `$e:expr` needs parentheses in a text, since rustc prints it without its invisible ones.
//!
//! In doubt it gets them: `(2 * 3) + 1` is true, and `1 + 2 * 2` is not what ran.

use proc_macro2::{Delimiter, Spacing, TokenTree};

use crate::tokens::{inside, is_symbol, is_word};

/// A kind of operator, from the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Binding {
    Prefix,
    Arithmetic,
    Comparison,
    Logic,
}

/// Whether the token at `index` is a forwarded expression that its neighbours would seem to take a part of.
pub fn needs_parentheses(tokens: &[TokenTree], index: usize) -> bool {
    let Some(loosest) = loosest_operator(&tokens[index]) else {
        return false;
    };
    let before = index.checked_sub(1).and_then(|at| operator(tokens, at));
    let after = match tokens.get(index + 1) {
        None => None,
        Some(next) if is_postfix(next) => Some(Binding::Prefix),
        Some(_) => operator(tokens, index + 1),
    };
    [before, after]
        .into_iter()
        .flatten()
        .any(|neighbour| neighbour <= loosest)
}

/// `None` for a token that is not forwarded, or has no operator outside brackets.
fn loosest_operator(forwarded: &TokenTree) -> Option<Binding> {
    if !is_forwarded(forwarded) {
        return None;
    }
    let tokens = inside(forwarded);
    match &tokens[..] {
        [only] => return loosest_operator(only),
        // A type with generic arguments.
        [.., last] if is_symbol(last, '>') => return None,
        _ => {}
    }
    let mut loosest = None;
    let mut generics = 0_usize;
    let mut has_operand = false;
    for (index, tree) in tokens.iter().enumerate() {
        let previous = tokens[..index].last();
        let own = match tree {
            _ if is_symbol(tree, '<')
                && (generics > 0 || previous.is_none_or(|one| is_symbol(one, ':'))) =>
            {
                generics += 1;
                None
            }
            _ if generics > 0 => {
                generics -= usize::from(is_symbol(tree, '>'));
                None
            }
            TokenTree::Ident(word) if word == "return" || word == "break" => Some(Binding::Logic),
            TokenTree::Ident(word) => (word == "as").then_some(Binding::Arithmetic),
            TokenTree::Punct(punct) => match punct.as_char() {
                '-' | '!' | '*' | '&' if !has_operand => Some(Binding::Prefix),
                // A closure, and a range.
                '|' if !has_operand => Some(Binding::Logic),
                '.' if previous.is_some_and(|one| is_symbol(one, '.')) => Some(Binding::Logic),
                // A macro's `!`. That of `!=` counts with its `=`.
                '.' | '?' | '!' => None,
                _ => operator(&tokens, index),
            },
            _ => None,
        };
        has_operand |= !matches!(tree, TokenTree::Punct(_));
        loosest = loosest.max(own);
    }
    loosest
}

/// How the operator binds that the token at `index` is part of. `None` for a comma or the like.
fn operator(tokens: &[TokenTree], index: usize) -> Option<Binding> {
    let symbol = match &tokens[index] {
        TokenTree::Punct(punct) => punct.as_char(),
        word if is_word(word, "within") => return Some(Binding::Comparison),
        TokenTree::Ident(_) => return Some(Binding::Arithmetic),
        _ => return None,
    };
    let joins = |at: usize, second: char| {
        matches!(tokens.get(at..), Some([TokenTree::Punct(first), next, ..])
            if first.as_char() == symbol && first.spacing() == Spacing::Joint && is_symbol(next, second))
    };
    let is_doubled = joins(index, symbol) || index > 0 && joins(index - 1, symbol);
    match symbol {
        ',' | ';' | ':' => None,
        '&' | '|' if is_doubled => Some(Binding::Logic),
        '<' | '>' if is_doubled => Some(Binding::Arithmetic),
        '!' if joins(index, '=') => Some(Binding::Comparison),
        '<' | '>' | '=' | '#' => Some(Binding::Comparison),
        _ => Some(Binding::Arithmetic),
    }
}

fn is_postfix(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Group(group) => {
            matches!(
                group.delimiter(),
                Delimiter::Parenthesis | Delimiter::Bracket
            )
        }
        _ => ".?^".chars().any(|symbol| is_symbol(tree, symbol)),
    }
}

fn is_forwarded(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None)
}

/// Whether there is a forwarded fragment inside this token, at any depth.
pub fn holds_forwarded(tree: &TokenTree) -> bool {
    let mut pending = inside(tree);
    while let Some(tree) = pending.pop() {
        if is_forwarded(&tree) {
            return true;
        }
        pending.append(&mut inside(&tree));
    }
    false
}
