//! The fragments that a user's macro forwards into an item, such as `$t:ty`.
//!
//! Each arrives in an invisible group. rustc ignores such a group in our output, unless it lies inside a visible one
//! that we hand back untouched. So a derive opens only the groups that it must.

use proc_macro2::{Delimiter, Group, Span, TokenTree};
use relspec_syntax::tokens::{inside, is_symbol};
use syn::Expr;

/// With any fragment at the start replaced by its tokens.
pub fn opened(tokens: &[TokenTree]) -> Vec<TokenTree> {
    match tokens {
        [first @ TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::None => {
            opened(&[&inside(first), rest].concat())
        }
        _ => tokens.to_vec(),
    }
}

/// With parentheses around each forwarded operation, so that `$e * 2` keeps its meaning for `1 + 2`.
///
/// A whole generic argument gets none, since `Fixed<(-3)>` is no type.
pub fn grouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let is_one_of = |index: Option<usize>, symbols: [char; 2]| {
        let token = index.and_then(|index| tokens.get(index));
        token.is_some_and(|token| symbols.iter().any(|symbol| is_symbol(token, *symbol)))
    };
    let mut result = tokens.to_vec();
    for (index, token) in result.iter_mut().enumerate() {
        let TokenTree::Group(group) = token else {
            continue;
        };
        let is_argument =
            is_one_of(index.checked_sub(1), ['<', ',']) && is_one_of(Some(index + 1), ['>', ',']);
        if group.delimiter() == Delimiter::None && !is_argument && is_operation(group) {
            let mut visible = Group::new(Delimiter::Parenthesis, group.stream());
            visible.set_span(Span::call_site().located_at(group.span()));
            *group = visible;
        }
    }
    result
}

fn is_operation(fragment: &Group) -> bool {
    matches!(
        syn::parse2(fragment.stream()),
        Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_))
    )
}
