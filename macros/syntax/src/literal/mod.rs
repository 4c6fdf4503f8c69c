//! Recognises operands that are made of literals, through parentheses and forwarding.

mod untyped;

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use syn::Lit;

use crate::ast::{Kind, Node};
use crate::error::Result;
use crate::source::{Shape, Source, Token};

pub use untyped::{Integer, Untyped, division_to_zero, untyped};

fn is_transparent(group: &Group) -> bool {
    matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
}

/// Without parentheses or forwarding around a single token.
pub fn unwrapped(mut tree: TokenTree) -> TokenTree {
    loop {
        let TokenTree::Group(group) = &tree else {
            return tree;
        };
        let mut inside = group.stream().into_iter();
        match (is_transparent(group), inside.next(), inside.next()) {
            (true, Some(only), None) => tree = only,
            _ => return tree,
        }
    }
}

/// The literal, if the operand is nothing else.
pub fn alone(node: &Node) -> Option<Lit> {
    let [token] = node.source.tokens() else {
        return None;
    };
    if let TokenTree::Literal(literal) = unwrapped(token.tree.clone()) {
        Some(Lit::new(literal))
    } else {
        None
    }
}

/// The same for a string or a character, without the cost of parsing a number.
pub fn quoted(source: &Source) -> Option<Lit> {
    let [
        token @ Token {
            shape: Shape::Literal | Shape::Group(_),
            ..
        },
    ] = source.tokens()
    else {
        return None;
    };
    match unwrapped(token.tree.clone()) {
        TokenTree::Literal(literal) if !literal.to_string().as_bytes()[0].is_ascii_digit() => {
            Some(Lit::new(literal))
        }
        _ => None,
    }
}

/// Whether the operand is one literal that starts with a digit.
pub fn is_number(node: &Node) -> bool {
    matches!(node.source.tokens(), [Token { shape: Shape::Literal, tree, .. }] if tree.to_string().as_bytes()[0].is_ascii_digit())
}

/// The value of one number with any suffix and sign, or of arithmetic on unsuffixed integers, if an `f64` holds it.
pub fn number(node: &Node) -> Option<f64> {
    let text = match untyped(node) {
        Some(Untyped::Integer(integer)) => integer?.to_literal()?.to_string(),
        _ if node.source.range.len() > 2 => return None,
        _ => bare(node.source.to_stream()).to_string().replace(' ', ""),
    };
    match Lit::new(text.parse().ok()?) {
        Lit::Int(lit) => lit
            .base10_digits()
            .parse()
            .ok()
            .filter(|value: &f64| value.abs() < 2_f64.powi(53)),
        Lit::Float(lit) => lit.base10_digits().parse().ok(),
        _ => None,
    }
}

/// Reads `17B` (octal), `15C` (a character, in octal) and `0FFH` (hex).
pub fn with_radix_letter(source: &Source) -> Result<Option<Literal>> {
    let TokenTree::Literal(written) = unwrapped(source.tokens()[0].tree.clone()) else {
        return Ok(None);
    };
    let text = written.to_string();
    let Some(digits) = text.strip_suffix(['B', 'C', 'H']).filter(|_| {
        text.bytes()
            .all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase())
    }) else {
        return Ok(None);
    };
    let (radix, rule) = if text.ends_with('H') {
        (16, "hex digits, `0` to `9` and `A` to `F`")
    } else {
        (8, "octal digits, `0` to `7`; a hex number ends in `H`")
    };
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(source.error(format!(
            "`{text}` is no literal: `{}` follows {rule}",
            &text[digits.len()..]
        )));
    }
    let value = u128::from_str_radix(digits, radix).ok();
    let mut literal = if text.ends_with('C') {
        let character = value.and_then(|code| char::from_u32(code.try_into().ok()?));
        character.map(Literal::character).ok_or_else(|| {
            source.error(format!(
                "`{text}` is no character; for the number, write `{digits}B`"
            ))
        })?
    } else {
        value.map(Literal::u128_unsuffixed).ok_or_else(|| {
            source.error("this overflows every integer type; for a large number, write a float")
        })?
    };
    literal.set_span(written.span());
    Ok(Some(literal))
}

/// A string of one character, as that character.
pub fn character(node: &Node) -> Option<Literal> {
    let Lit::Str(string) = quoted(&node.source)? else {
        return None;
    };
    let mut literal = Literal::character(string.value().parse().ok()?);
    literal.set_span(node.source.first_span());
    Some(literal)
}

/// Whether this may fit its type only when negated, as the `128` of `-128` does an `i8`.
pub fn needs_its_minus(node: &Node) -> bool {
    alone(node).as_ref().and_then(least_magnitude).is_some()
}

/// The same for a literal of the dialect's own, such as `80H`: that number with its minus, as one literal.
pub fn with_its_minus(node: &Node) -> Option<Literal> {
    let Kind::Literal(own) = &*node.unparenthesised().kind else {
        return None;
    };
    let magnitude = least_magnitude(&Lit::new(own.clone()))?;
    let mut negated = Literal::i128_unsuffixed(0_i128.checked_sub_unsigned(magnitude)?);
    negated.set_span(own.span());
    Some(negated)
}

/// The literal's value, if its negative is the least of a signed type.
fn least_magnitude(literal: &Lit) -> Option<u128> {
    let Lit::Int(integer) = literal else {
        return None;
    };
    let value = integer.base10_digits().parse().ok()?;
    [7, 15, 31, 63, 127]
        .map(|bit| 1 << bit)
        .contains(&value)
        .then_some(value)
}

/// Without the parentheses around it all, which Rust would call unused in an argument.
pub fn bare(mut tokens: TokenStream) -> TokenStream {
    while let [TokenTree::Group(group)] =
        &tokens.clone().into_iter().take(2).collect::<Vec<_>>()[..]
    {
        tokens = group.stream();
    }
    tokens
}

/// Moves literals or a name to `span`.
pub fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |tree| {
        let mut tree = match tree {
            TokenTree::Group(group) => {
                Group::new(Delimiter::Parenthesis, respanned(group.stream(), span)).into()
            }
            other => other,
        };
        tree.set_span(span);
        tree
    };
    tokens.into_iter().map(respan).collect()
}
