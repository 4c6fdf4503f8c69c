//! Takes a Rust operand apart if it is a method call, so that a report can show its values.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use crate::source::{Level, Shape, Source, Token};
use crate::tokens::{inside, is_jump, is_symbol};

/// `receiver.method(arguments)`.
pub struct MethodCall {
    pub receiver: Source,
    pub receiver_is: Receiver,
    pub name: String,
    /// The dot, the name and any generic arguments.
    pub method: Source,
    pub parentheses: Group,
}

/// What the tokens show of a receiver.
pub enum Receiver {
    /// One name, which may be that of a variable.
    Name(Ident),
    /// The result of a method or of `?`.
    Result,
    /// What a function or a constructor gives. These names are among its arguments.
    Call(Vec<Ident>),
    /// A field, an index, a literal or a macro.
    Other,
}

/// What stands between two commas of a call.
pub struct Argument {
    pub tokens: Vec<TokenTree>,
    /// The name in `name` or `&name`, if it can go through a function on its way to the method.
    pub variable: Option<Ident>,
}

/// Joined by commas, they give back what the `parentheses` hold.
pub fn arguments(parentheses: &Group) -> Vec<Argument> {
    let tokens: Vec<TokenTree> = parentheses.stream().into_iter().collect();
    let pieces: Vec<&[TokenTree]> = tokens.split(|tree| is_symbol(tree, ',')).collect();
    // From here on, a comma may be among a closure's parameters or among generic arguments.
    let first_doubtful = pieces.iter().position(|piece| {
        let opens_list = |tree: &TokenTree| is_symbol(tree, '|') || is_symbol(tree, '<');
        piece.iter().any(opens_list)
    });
    let last_read = pieces
        .iter()
        .rposition(|piece| !matches!(piece, [] | [TokenTree::Literal(_)]));
    let variable = |index: usize| match pieces[index] {
        _ if first_doubtful.is_some_and(|first| index >= first) => None,
        [ampersand, name] if is_symbol(ampersand, '&') => variable(name),
        // With `items: &mut Vec<_>`, rustc allows `f(items, items.len())` only if the first goes straight to `f`.
        [name] if Some(index) == last_read => variable(name),
        _ => None,
    };
    let argument = |(index, piece): (usize, &&[TokenTree])| Argument {
        tokens: piece.to_vec(),
        variable: variable(index),
    };
    pieces.iter().enumerate().map(argument).collect()
}

/// One piece of a postfix chain.
#[derive(Clone, Copy, PartialEq)]
enum Piece {
    Name,
    Member,
    Call,
    Index,
    /// `?` or `.await`.
    Unwrap,
    Opaque,
}

/// The name, if this token is a variable. A capital letter is taken for a constant or a static.
fn variable(tree: &TokenTree) -> Option<Ident> {
    match tree {
        TokenTree::Ident(name) => {
            let text = name.to_string();
            let is_keyword = is_jump(&text) || matches!(&*text, "true" | "false" | "_");
            (!is_keyword && !text.starts_with(char::is_uppercase)).then(|| name.clone())
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            match &inside(tree)[..] {
                [only] => variable(only),
                _ => None,
            }
        }
        _ => None,
    }
}

pub fn method_call(source: &Source) -> Option<MethodCall> {
    let tokens = source.tokens();
    let TokenTree::Group(last) = &tokens.last()?.tree else {
        return None;
    };
    if tokens.len() == 1 && matches!(last.delimiter(), Delimiter::None | Delimiter::Parenthesis) {
        let level = Level::new(last, source.level.dialect.get());
        let range = 0..level.tokens.len();
        return method_call(&Source { level, range });
    }
    let pieces = pieces(tokens)?;
    let [before @ .., (dot, Piece::Member), (_, Piece::Call)] = &pieces[..] else {
        return None;
    };
    let Shape::Word(name) = &tokens[dot + 1].shape else {
        return None;
    };
    let receiver = source.part(0).through(&source.part(dot - 1));
    Some(MethodCall {
        receiver_is: classify(&receiver, before),
        receiver,
        name: name.clone(),
        method: source.part(*dot).through(&source.part(tokens.len() - 2)),
        parentheses: last.clone(),
    })
}

fn classify(receiver: &Source, pieces: &[(usize, Piece)]) -> Receiver {
    let tokens = receiver.tokens();
    match (pieces, &tokens[tokens.len() - 1].tree) {
        ([_], only) if tokens.len() == 1 => variable(only).map_or(Receiver::Other, Receiver::Name),
        ([.., (_, Piece::Member), (_, Piece::Call)] | [.., (_, Piece::Unwrap)], _) => {
            Receiver::Result
        }
        ([.., (_, Piece::Call)], TokenTree::Group(parentheses)) => {
            let arguments = arguments(parentheses).into_iter();
            Receiver::Call(arguments.filter_map(|argument| argument.variable).collect())
        }
        _ => Receiver::Other,
    }
}

/// Where each piece starts, if the tokens are one postfix chain and nothing else.
fn pieces(tokens: &[Token]) -> Option<Vec<(usize, Piece)>> {
    let first = match &tokens[0].shape {
        Shape::Word(word) if !is_jump(word) && word != "yield" => Piece::Name,
        Shape::Literal
        | Shape::Group(Delimiter::None | Delimiter::Parenthesis | Delimiter::Bracket) => {
            Piece::Opaque
        }
        _ => return None,
    };
    let mut pieces = vec![(0, first)];
    let mut index = 1;
    while let Some(token) = tokens.get(index) {
        let next = tokens.get(index + 1).map(|next| &next.shape);
        let (piece, length) = match (&token.shape, next) {
            (Shape::Symbol('.', _), Some(Shape::Word(word))) if word == "await" => {
                (Some(Piece::Unwrap), 2)
            }
            (Shape::Symbol('.', _), Some(Shape::Word(_) | Shape::Literal)) => {
                (Some(Piece::Member), 2)
            }
            (Shape::Symbol('?', _), _) => (Some(Piece::Unwrap), 1),
            (Shape::Group(Delimiter::Parenthesis), _) => (Some(Piece::Call), 1),
            (Shape::Group(Delimiter::Bracket), _) => (Some(Piece::Index), 1),
            (Shape::Symbol(':', _), Some(Shape::Symbol(':', _))) => {
                (None, 2 + segment_length(tokens.get(index + 2..)?)?)
            }
            (Shape::Symbol('!', _), Some(Shape::Group(_))) if pieces.len() == 1 => {
                pieces[0].1 = Piece::Opaque;
                (None, 2)
            }
            _ => return None,
        };
        pieces.extend(piece.map(|piece| (index, piece)));
        index += length;
    }
    Some(pieces)
}

/// The length of what follows a `::`, which is a name or generic arguments.
fn segment_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        let is_arrow = index > 0 && is_symbol(&tokens[index - 1].tree, '-');
        match token.shape {
            Shape::Symbol('<', _) => depth += 1,
            Shape::Symbol('>', _) if !is_arrow => depth = depth.checked_sub(1)?,
            _ => {}
        }
        if depth == 0 {
            return Some(index + 1);
        }
    }
    None
}
