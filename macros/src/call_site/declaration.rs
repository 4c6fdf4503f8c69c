//! Finds the places that may declare a variable, and what they show of its type.

use super::closure::open_closures;
use super::shape::{Shape, shape_of_type, shape_of_value};
use super::signature::parameters_index;
use super::syntax::{between_commas, is_plain_macro, macro_name, split_at};
use super::token::{FileLevel, FileToken};

/// A place that declares the name, or may do so.
pub struct Declaration {
    /// The first byte of its `let`, or of the token that holds the name.
    pub at: usize,
    pub says: Says,
}

#[derive(Clone, Copy)]
pub enum Says {
    /// The name stands where a pattern could.
    Perhaps,
    /// A `let` or a parameter declares it.
    Surely(Option<Shape>),
}

/// Those whose scope may reach the last level's token, from the nearest.
pub fn declarations(
    levels: &[FileLevel<'_>],
    signature: Option<&[FileToken]>,
    name: &str,
) -> Vec<Declaration> {
    let mut found = Vec::new();
    // An unknown macro can make a pattern of any of its input.
    let is_rebound = |level: &&FileLevel<'_>| macro_may_declare(**level, name);
    if let Some(level) = levels.iter().rev().find(is_rebound) {
        let at = level.token().bytes.start;
        found.push(Declaration {
            at,
            says: Says::Perhaps,
        });
    }
    for level in levels.iter().rev() {
        found.append(&mut in_level(*level, name));
    }
    let parameters = signature.and_then(|signature| Some(&signature[parameters_index(signature)?]));
    found.extend(parameters.and_then(|group| parameter(&group.inside, name)));
    found
}

/// Those before the level's token, from the nearest.
fn in_level(level: FileLevel<'_>, name: &str) -> Vec<Declaration> {
    let mut found = Vec::new();
    let closures = open_closures(level);
    let parameters: Vec<Declaration> = closures
        .iter()
        .filter_map(|closure| parameter(closure.parameters, name))
        .collect();
    let last_semicolon = level.before().iter().rposition(|token| token.is(";"));
    for index in (0..level.index).rev() {
        let earlier = FileLevel { index, ..level };
        let at = earlier.token().bytes.start;
        let is_finished = last_semicolon.is_some_and(|semicolon| index <= semicolon);
        let says = if is_finished {
            in_finished_statement(earlier, name)
        } else if let Some(parameter) = parameters.iter().find(|one| one.at == at) {
            Some(parameter.says)
        } else {
            may_be_pattern(earlier, name).then_some(Says::Perhaps)
        };
        found.extend(says.map(|says| Declaration { at, says }));
    }
    found
}

/// Only a `let` or a macro leaves a name behind.
fn in_finished_statement(level: FileLevel<'_>, name: &str) -> Option<Says> {
    if !level.token().is("let") {
        return macro_may_declare(level, name).then_some(Says::Perhaps);
    }
    let rest = &level.tokens[level.index + 1..];
    let statement = rest.split(|token| token.is(";")).next()?;
    let (left, value) = split_at(statement, "=");
    let (pattern, ty) = split_at(left, ":");
    if !has_bare(left, name) {
        return None;
    }
    // After `if` or an attribute, the name may be out of scope or not compiled.
    let is_plain = level
        .before()
        .last()
        .is_none_or(|last| last.is_among("; {"));
    Some(if is_plain {
        in_pattern(pattern, ty, value, name)
    } else {
        Says::Perhaps
    })
}

/// The parameter of a function or a closure that has the name.
fn parameter(parameters: &[FileToken], name: &str) -> Option<Declaration> {
    let mut pieces = parameters.split(|token| token.is(","));
    let piece = pieces.find(|piece| has_bare(piece, name))?;
    let (pattern, ty) = split_at(piece, ":");
    let named = piece
        .iter()
        .find(|token| has_bare(std::slice::from_ref(token), name))?;
    Some(Declaration {
        at: named.bytes.start,
        says: in_pattern(pattern, ty, &[], name),
    })
}

/// What `pattern: ty = value` says of the name. The type or the value may be empty.
fn in_pattern(pattern: &[FileToken], ty: &[FileToken], value: &[FileToken], name: &str) -> Says {
    match pattern {
        [keyword, rest @ ..] if keyword.is("mut") => in_pattern(rest, ty, value, name),
        [only] if only.is(name) && ty.is_empty() => Says::Surely(shape_of_value(value)),
        [only] if only.is(name) => Says::Surely(shape_of_type(ty)),
        [tuple] if tuple.is("(") && !tuple.inside.iter().any(|token| token.is(".")) => {
            let patterns = between_commas(tuple);
            let Some(index) = patterns.iter().position(|one| has_bare(one, name)) else {
                return Says::Perhaps;
            };
            let part = |whole| item(whole, index, patterns.len());
            let value = if ty.is_empty() { part(value) } else { &[] };
            in_pattern(patterns[index], part(ty), value, name)
        }
        _ => Says::Perhaps,
    }
}

/// One item, if the tokens are a tuple of `count`. Otherwise it is empty.
fn item(tokens: &[FileToken], index: usize, count: usize) -> &[FileToken] {
    match tokens {
        [tuple] if tuple.is("(") && between_commas(tuple).len() == count => {
            between_commas(tuple)[index]
        }
        _ => &[],
    }
}

/// Whether the level's token is the input of a macro such as `pin_mut!(name)`, which may bind the name anew.
fn macro_may_declare(level: FileLevel<'_>, name: &str) -> bool {
    macro_name(level).is_some_and(|called| !is_plain_macro(called))
        && has_bare(&level.token().inside, name)
}

/// Whether the level's token is the name or holds it. In `name.len()` and `name[0]` it is no pattern.
fn may_be_pattern(level: FileLevel<'_>, name: &str) -> bool {
    let next = level.tokens.get(level.index + 1);
    let is_bare = level.token().is(name) && !next.is_some_and(|next| next.is_among(". ["));
    is_bare || has_bare(&level.token().inside, name)
}

/// Whether the name stands anywhere in the tokens as a pattern could.
fn has_bare(tokens: &[FileToken], name: &str) -> bool {
    (0..tokens.len()).any(|index| may_be_pattern(FileLevel { tokens, index }, name))
}
