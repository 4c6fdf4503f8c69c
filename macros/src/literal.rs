//! Recognises operands that are made of literals, through parentheses and forwarding.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Lit;

use crate::ast::Node;
use crate::source::Shape;

const MAX_DEPTH: usize = 128;

fn is_transparent(group: &Group) -> bool {
    matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
}

/// The literal, if the operand is nothing else.
pub fn alone(node: &Node) -> Option<Lit> {
    let [token] = node.source.tokens() else { return None };
    let mut tree = token.tree.clone();
    loop {
        match tree {
            TokenTree::Literal(literal) => return Some(Lit::new(literal)),
            TokenTree::Group(group) if is_transparent(&group) => {
                let mut inside = group.stream().into_iter();
                tree = inside.next().filter(|_| inside.next().is_none())?;
            }
            _ => return None,
        }
    }
}

/// Whether this may fit its type only when negated, as the `128` of `-128` does an `i8`.
pub fn needs_its_minus(node: &Node) -> bool {
    let Some(Lit::Int(lit)) = alone(node) else { return false };
    lit.base10_digits().parse::<u128>().is_ok_and(|value| [7, 15, 31, 63, 127].map(|bit| 1 << bit).contains(&value))
}

/// An operand of unsuffixed numbers and arithmetic, which has no type of its own.
pub enum Untyped {
    /// With the name of a type that holds its value.
    Integer(&'static str),
    Float {
        fits_f32: bool,
    },
}

#[derive(Default)]
struct Survey {
    integers: Vec<u128>,
    floats: Vec<f32>,
    computes: bool,
}

pub fn untyped(node: &Node) -> Option<Untyped> {
    let tokens = node.source.tokens();
    if tokens.iter().any(|token| matches!(token.shape, Shape::Word(_))) {
        return None;
    }
    let mut survey = Survey::default();
    tokens.iter().try_for_each(|token| survey.add(token.tree.clone(), 0))?;
    match (&survey.integers[..], &survey.floats[..]) {
        ([], [_, ..]) => Some(Untyped::Float { fits_f32: survey.floats.iter().all(|float| float.is_finite()) }),
        ([single], []) if !survey.computes && i32::try_from(*single).is_ok() => Some(Untyped::Integer("i32")),
        ([single], []) if !survey.computes && i64::try_from(*single).is_ok() => Some(Untyped::Integer("i64")),
        (all @ [_, ..], []) => {
            let signed = all.iter().all(|value| i128::try_from(*value).is_ok())
                || node.source.text().trim_start_matches('(').starts_with('-');
            Some(Untyped::Integer(if signed { "i128" } else { "u128" }))
        }
        _ => None,
    }
}

impl Survey {
    fn add(&mut self, tree: TokenTree, depth: usize) -> Option<()> {
        match tree {
            TokenTree::Literal(literal) => match Lit::new(literal) {
                Lit::Int(lit) if lit.suffix().is_empty() => {
                    self.integers.push(lit.base10_digits().trim_start_matches('-').parse().ok()?);
                }
                Lit::Float(lit) if lit.suffix().is_empty() => self.floats.push(lit.base10_digits().parse().ok()?),
                _ => return None,
            },
            TokenTree::Punct(punct) if punct.as_char() == '-' => {}
            TokenTree::Punct(punct) if "+*/%<>&|^".contains(punct.as_char()) => {
                // A leading `&` is a borrow, whose type no literal has.
                if self.integers.is_empty() && self.floats.is_empty() {
                    return None;
                }
                self.computes = true;
            }
            TokenTree::Group(group) if is_transparent(&group) && depth < MAX_DEPTH => {
                group.stream().into_iter().try_for_each(|tree| self.add(tree, depth + 1))?;
            }
            _ => return None,
        }
        Some(())
    }
}

/// Without the parentheses around it all, which Rust would call unused in an argument.
pub fn bare(mut tokens: TokenStream) -> TokenStream {
    while let [TokenTree::Group(group)] = &tokens.clone().into_iter().take(2).collect::<Vec<_>>()[..] {
        tokens = group.stream();
    }
    tokens
}

/// Moves literals or a name to `span`.
pub fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |tree| {
        let mut tree = match tree {
            TokenTree::Group(group) => Group::new(Delimiter::Parenthesis, respanned(group.stream(), span)).into(),
            other => other,
        };
        tree.set_span(span);
        tree
    };
    tokens.into_iter().map(respan).collect()
}
