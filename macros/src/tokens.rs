//! Questions about token trees that no dialect reads: an item's, and those inside a Rust operand.

use proc_macro2::{Delimiter, Spacing, TokenTree};

pub fn is_symbol(tree: &TokenTree, symbol: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

pub fn is_word(tree: &TokenTree, word: &str) -> bool {
    matches!(tree, TokenTree::Ident(ident) if ident == word)
}

pub fn is_jump(word: &str) -> bool {
    matches!(word, "return" | "break" | "continue")
}

/// What a group holds. Any other token holds nothing.
pub fn inside(tree: &TokenTree) -> Vec<TokenTree> {
    if let TokenTree::Group(group) = tree { group.stream().into_iter().collect() } else { Vec::new() }
}

/// With a forwarded fragment at the start opened.
pub fn flattened(tokens: &[TokenTree]) -> Vec<TokenTree> {
    match tokens {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::None => {
            flattened(&group.stream().into_iter().chain(rest.iter().cloned()).collect::<Vec<_>>())
        }
        _ => tokens.to_vec(),
    }
}

/// The positions outside `<..>`, and those of the outermost `<`.
pub fn top_level(tokens: &[TokenTree]) -> impl Iterator<Item = usize> {
    outside_angles(tokens, false)
}

/// Among `values`, a `<` behind an operand compares or shifts.
fn outside_angles(tokens: &[TokenTree], values: bool) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    (0..tokens.len()).filter(move |&index| {
        let (outside, token) = (depth == 0, &tokens[index]);
        let before = match index.checked_sub(1).map(|index| &tokens[index]) {
            Some(TokenTree::Punct(punct)) => Some((punct.as_char(), punct.spacing())),
            _ => None,
        };
        if is_symbol(token, '<') && !(values && outside && matches!(before, None | Some(('<', Spacing::Joint)))) {
            depth += 1;
        } else if is_symbol(token, '>') && before != Some(('-', Spacing::Joint)) {
            depth = depth.saturating_sub(1);
        }
        outside
    })
}

/// The pieces between commas, without an empty last one.
pub fn split(tokens: &[TokenTree], values: bool) -> Vec<&[TokenTree]> {
    let mut start = 0;
    let ends = outside_angles(tokens, values).filter(|&index| is_symbol(&tokens[index], ',')).chain([tokens.len()]);
    ends.map(|end| &tokens[std::mem::replace(&mut start, end + 1)..end]).filter(|piece| !piece.is_empty()).collect()
}
