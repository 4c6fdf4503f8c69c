//! Finds the places that may declare a variable, and what they show of its type.

use super::syntax::{
    between_commas, is_keyword, is_plain_macro, macro_name, parameters_index, split_at,
};
use super::token::{CHARACTER, FileLevel, FileToken, STRING, ends_with};

/// What a declaration shows of a type, where that is enough to tell what a method call on it captures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// It is no reference and no `Box`.
    Owned,
    /// It is a shared reference to such a type.
    Shared,
}

/// A place that declares the name, or may do so.
pub struct Declaration {
    /// A byte of it.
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
        let tokens = level.tokens;
        let last_semicolon = level.before().iter().rposition(|token| token.is(";"));
        for index in (0..level.index).rev() {
            let earlier = FileLevel { tokens, index };
            let is_finished = last_semicolon.is_some_and(|semicolon| index <= semicolon);
            let says = if is_finished {
                in_finished_statement(earlier, name)
            } else {
                may_be_pattern(earlier, name).then_some(Says::Perhaps)
            };
            let at = earlier.token().bytes.start;
            found.extend(says.map(|says| Declaration { at, says }));
        }
    }
    found.extend(signature.and_then(|signature| parameter(signature, name)));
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

fn parameter(signature: &[FileToken], name: &str) -> Option<Declaration> {
    let parameters = &signature[parameters_index(signature)?];
    let pieces = between_commas(parameters);
    let piece = pieces.iter().find(|piece| has_bare(piece, name))?;
    let (pattern, ty) = split_at(piece, ":");
    Some(Declaration {
        at: parameters.bytes.start,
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

/// The types that a report can show. Any other name might be an alias of a reference.
const OWNED: &str = "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char str String Path PathBuf Cow \
    Option Result Vec VecDeque LinkedList BinaryHeap BTreeMap BTreeSet HashMap HashSet";

fn shape_of_type(ty: &[FileToken]) -> Option<Shape> {
    match ty {
        [ampersand, referent @ ..] if ampersand.is("&") => {
            let has_lifetime = referent.first()?.text.starts_with('\'');
            shared(shape_of_type(&referent[usize::from(has_lifetime)..]))
        }
        [brackets] if brackets.is("[") => Some(Shape::Owned),
        _ => match split_at(ty, "<").0 {
            [name] => name.is_among(OWNED).then_some(Shape::Owned),
            path @ [.., colon, name] if colon.is(":") && is_path(path) => {
                shape_of_type(std::slice::from_ref(name))
            }
            _ => None,
        },
    }
}

fn shape_of_value(value: &[FileToken]) -> Option<Shape> {
    let is_owned = match value {
        [ampersand, referent @ ..] if ampersand.is("&") => return shared(shape_of_value(referent)),
        [text] if text.is(STRING) => return Some(Shape::Shared),
        [minus, number @ ..] if minus.is("-") => is_number(number),
        _ if has_operator(value) => false,
        [only] if only.is(CHARACTER) || only.is_among("[ None") => true,
        [text, ..] if text.is(STRING) && value.len() == 4 && value[2].is("to_owned") => true,
        [name, bang, _input] if bang.is("!") => name.is_among("vec format"),
        // `items[1..]` is a slice.
        [_, .., index] if index.is("[") => index
            .inside
            .windows(2)
            .any(|pair| ends_with(pair, &[".", "."])),
        [callee @ .., arguments] if arguments.is("(") => makes_owned(callee),
        _ => is_number(value),
    };
    is_owned.then_some(Shape::Owned)
}

/// Whether a call of this is `Some(..)`, `Vec::new()`, `text.parse::<u8>()` or the like.
fn makes_owned(callee: &[FileToken]) -> bool {
    let last_dot = callee.iter().rposition(|token| token.is("."));
    let (path, _generics) = split_at(&callee[last_dot.unwrap_or(0)..], "<");
    match (path, callee) {
        ([dot, method, ..], _) if dot.is(".") => method.is_among("collect parse to_string to_vec"),
        ([variant], _) => variant.is_among("Some Ok Err"),
        (_, [.., function]) if function.is_among("new from from_iter default with_capacity") => {
            let is_type = |token: &&FileToken| token.text.starts_with(char::is_uppercase);
            path.iter()
                .rfind(is_type)
                .is_some_and(|ty| ty.is_among(OWNED))
        }
        _ => false,
    }
}

/// The shape of a shared reference to the `referent`.
fn shared(referent: Option<Shape>) -> Option<Shape> {
    (referent == Some(Shape::Owned)).then_some(Shape::Shared)
}

/// Whether the tokens are more than a chain of calls, as in `a - &b.collect()`, whose type is not that of the last call.
fn has_operator(value: &[FileToken]) -> bool {
    let mut generics = 0_usize;
    for (index, token) in value.iter().enumerate() {
        let before = &value[..index];
        let is_operator = match &*token.text {
            "<" if generics > 0 || ends_with(before, &[":", ":"]) => {
                generics += 1;
                false
            }
            ">" if generics > 0 => {
                generics -= 1;
                false
            }
            _ if generics > 0 => false,
            "." => ends_with(before, &["."]),
            "!" => before.is_empty(),
            "(" | "[" | ":" | "?" | STRING | CHARACTER => false,
            _ => !token.is_word() || is_keyword(token),
        };
        if is_operator {
            return true;
        }
    }
    false
}

fn is_number(tokens: &[FileToken]) -> bool {
    let is_digits =
        |token: &FileToken| token.text.starts_with(|first: char| first.is_ascii_digit());
    match tokens {
        [whole] => is_digits(whole),
        [whole, dot, fraction] => is_digits(whole) && dot.is(".") && is_digits(fraction),
        _ => false,
    }
}

fn is_path(tokens: &[FileToken]) -> bool {
    tokens
        .iter()
        .all(|token| token.is(":") || token.is_word() && !token.is_among("mut dyn impl"))
}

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

fn has_bare(tokens: &[FileToken], name: &str) -> bool {
    (0..tokens.len()).any(|index| may_be_pattern(FileLevel { tokens, index }, name))
}
