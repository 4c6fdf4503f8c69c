//! Splits an item's tokens at commas. Angle brackets are no token group, so a comma between them must be skipped.

use proc_macro2::{Spacing, TokenTree};
use relspec_syntax::tokens::{is_symbol, is_word};

/// What a list holds, which decides whether a `<` opens generic arguments.
#[derive(Clone, Copy)]
pub enum Holds {
    /// Every `<` does.
    Types,
    /// A `<` may also compare or shift, as in the variant `A = 1 << 2`.
    Values,
}

/// The pieces between commas, without the empty ones.
pub fn split(tokens: &[TokenTree], holds: Holds) -> Vec<&[TokenTree]> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for index in outside_angles(tokens, holds) {
        if is_symbol(&tokens[index], ',') {
            pieces.push(&tokens[start..index]);
            start = index + 1;
        }
    }
    pieces.push(&tokens[start..]);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// The first position of `symbol` that is not inside `<..>`. The outermost `<` itself is not inside.
pub fn find(tokens: &[TokenTree], symbol: char) -> Option<usize> {
    outside_angles(tokens, Holds::Types)
        .into_iter()
        .find(|&index| is_symbol(&tokens[index], symbol))
}

/// How many tokens the `<..>` at the start takes, or 0 if there is none.
pub fn angles_length(tokens: &[TokenTree]) -> usize {
    let after = outside_angles(tokens, Holds::Types)
        .into_iter()
        .find(|&index| !is_symbol(&tokens[index], '<'));
    after.unwrap_or(tokens.len())
}

fn outside_angles(tokens: &[TokenTree], holds: Holds) -> Vec<usize> {
    let mut positions = Vec::new();
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        if depth == 0 {
            positions.push(index);
        }
        let before = &tokens[..index];
        let is_in_type = depth > 0 || matches!(holds, Holds::Types);
        if is_symbol(token, '<') && (is_in_type || opens_generics_in_value(before)) {
            depth += 1;
        } else if is_symbol(token, '>') && !ends_in_joint(before, '-') {
            depth = depth.saturating_sub(1);
        }
    }
    positions
}

/// Whether a `<` after these tokens is that of `f::<T>`, `= <T>::X` or `x as Alias<T>`.
fn opens_generics_in_value(before: &[TokenTree]) -> bool {
    if let Some(TokenTree::Punct(_)) = before.last() {
        return !ends_in_joint(before, '<');
    }
    let is_in_path =
        |token: &&TokenTree| matches!(token, TokenTree::Ident(_)) || is_symbol(token, ':');
    before
        .iter()
        .rev()
        .take_while(is_in_path)
        .any(|token| is_word(token, "as"))
}

fn ends_in_joint(tokens: &[TokenTree], symbol: char) -> bool {
    matches!(tokens.last(), Some(TokenTree::Punct(last)) if last.as_char() == symbol && last.spacing() == Spacing::Joint)
}
