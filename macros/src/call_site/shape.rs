//! What a written type or value shows of whether it is a reference.

use super::syntax::{is_keyword, split_at};
use super::token::{CHARACTER, FileToken, STRING, ends_with};

/// What a declaration shows of a type, where that is enough to tell what a method call on it captures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// It is no reference and no `Box`.
    Owned,
    /// It is a shared reference to such a type.
    Shared,
}

/// The types that a report can show. Any other name might be an alias of a reference.
const OWNED: &str = "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char str String Path PathBuf Cow \
    Option Result Vec VecDeque LinkedList BinaryHeap BTreeMap BTreeSet HashMap HashSet";

pub fn shape_of_type(ty: &[FileToken]) -> Option<Shape> {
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

pub fn shape_of_value(value: &[FileToken]) -> Option<Shape> {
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
            // Two dots make a range, and a `!` that follows a name is a macro's.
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
