//! Questions about token trees that no dialect reads, such as those inside a Rust operand.

use proc_macro2::{Ident, TokenTree};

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
    if let TokenTree::Group(group) = tree {
        group.stream().into_iter().collect()
    } else {
        Vec::new()
    }
}

/// Whether one of the names appears in `tokens`, at any depth.
pub fn mentions(tokens: &[TokenTree], names: &[Ident]) -> bool {
    tokens.iter().any(|tree| match tree {
        TokenTree::Ident(ident) => names.iter().any(|name| unraw(name) == unraw(ident)),
        _ => mentions(&inside(tree), names),
    })
}

pub fn unraw(name: &impl ToString) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}
