//! Takes a Rust operand apart if it is a method call, so that a report can show its values.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use crate::source::{Level, Shape, Source, Token};
use crate::tokens::{inside, is_jump, is_symbol, is_word, mentions};

/// `receiver.method(arguments)`.
pub struct MethodCall {
    pub receiver: Source,
    pub receiver_is: Receiver,
    pub name: String,
    /// The dot, the name and any generic arguments.
    pub method: Source,
    pub parentheses: Group,
}

/// What stands between two commas of a call.
pub struct Argument {
    pub tokens: Vec<TokenTree>,
    /// The name in `name` or `&name`, if its value can be held from there to the end of the call.
    pub variable: Option<Ident>,
}

impl MethodCall {
    /// Joined by commas, they give back what the parentheses hold.
    pub fn arguments(&self) -> Vec<Argument> {
        let tokens: Vec<TokenTree> = self.parentheses.stream().into_iter().collect();
        let pieces: Vec<&[TokenTree]> = tokens.split(|tree| is_symbol(tree, ',')).collect();
        let receiver: Vec<TokenTree> = match self.receiver_is {
            // These are evaluated before any value is held.
            Receiver::Variable | Receiver::Temporary => Vec::new(),
            Receiver::Field | Receiver::Place | Receiver::Other => self.receiver.trees(),
        };
        // With `items: &mut Vec<_>`, rustc allows `f(items, items.len())` only if the first goes straight to `f`.
        let is_named_once = |name: &Ident| {
            let has_name = |piece: &[TokenTree]| mentions(piece, std::slice::from_ref(name));
            !has_name(&receiver) && pieces.iter().filter(|piece| has_name(piece)).count() == 1
        };
        let mut can_hold = !may_suspend(&tokens) && !may_suspend(&receiver);
        let mut arguments: Vec<Argument> = Vec::new();
        for piece in &pieces {
            // From here on, a comma may be among a closure's parameters or among generic arguments.
            if piece
                .iter()
                .any(|tree| is_symbol(tree, '|') || is_symbol(tree, '<'))
            {
                can_hold = false;
            }
            arguments.push(Argument {
                tokens: piece.to_vec(),
                variable: lent_variable(piece).filter(|name| can_hold && is_named_once(name)),
            });
        }
        arguments
    }
}

/// The name in `name` or `&name`.
fn lent_variable(argument: &[TokenTree]) -> Option<Ident> {
    match argument {
        [name] => variable(name),
        [ampersand, name] if is_symbol(ampersand, '&') => variable(name),
        _ => None,
    }
}

/// Whether there is an `.await`, or a macro that may hide one. A value held over it could cost a future its `Send`.
fn may_suspend(tokens: &[TokenTree]) -> bool {
    tokens
        .iter()
        .any(|tree| is_word(tree, "await") || is_symbol(tree, '!') || may_suspend(&inside(tree)))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Receiver {
    Variable,
    /// The result of a call, which can be given a name without changing anything.
    Temporary,
    /// Fields of a variable, which can be named twice unless one is packed.
    Field,
    /// Any other place, such as `rows[index]`, which must be evaluated once.
    Place,
    /// A literal, a constant, a constructor, or whatever may be either a place or a value.
    Other,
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
pub fn variable(tree: &TokenTree) -> Option<Ident> {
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
    let starts_with_variable =
        variable(&tokens[0].tree).is_some() && pieces.get(1).is_none_or(|(start, _)| *start == 1);
    let is_word = |index: usize, test: fn(&str) -> bool| matches!(&tokens[index].shape, Shape::Word(word) if test(word));
    match pieces {
        [_] if starts_with_variable && tokens.len() == 1 => Receiver::Variable,
        [(_, Piece::Opaque)]
            if tokens.len() == 3 && is_word(0, |word| matches!(word, "vec" | "format")) =>
        {
            Receiver::Temporary
        }
        // `Some(1)` may be promoted to a constant, and its value stands in the text anyway.
        [.., (start, Piece::Call)]
            if is_word(start - 1, |word| word.starts_with(char::is_uppercase)) =>
        {
            Receiver::Other
        }
        [.., (_, Piece::Call | Piece::Unwrap)] => Receiver::Temporary,
        [_, members @ .., (_, Piece::Member)]
            if starts_with_variable && members.iter().all(|(_, piece)| *piece == Piece::Member) =>
        {
            Receiver::Field
        }
        [.., (_, Piece::Member | Piece::Index)] => Receiver::Place,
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
