//! Finds the closures and `async` blocks around a token. Whatever might be a closure counts as one.

use super::syntax::{is_keyword, split_at};
use super::token::{CHARACTER, FileLevel, FileToken, STRING, ends_with};

/// A closure or an `async` block.
pub struct Closure<'a> {
    /// Its first byte.
    pub start: usize,
    pub kind: Kind,
    /// What stands between the bars, unless the closure may have ended.
    pub parameters: &'a [FileToken],
}

#[derive(Clone, Copy)]
pub enum Kind {
    Moving,
    /// It borrows, and starts its group or follows a comma.
    Argument,
    /// It borrows, or may do so.
    Other,
}

/// Those that start in this level and hold its token, from the outermost.
pub fn open_closures(level: FileLevel<'_>) -> Vec<Closure<'_>> {
    let before = level.before();
    let semicolon = before.iter().rposition(|token| token.is(";"));
    let statement = &before[semicolon.map_or(0, |index| index + 1)..];
    let mut open: Vec<Closure<'_>> = Vec::new();
    // A comma ends a closure, except in `|| -> Result<A, B> { .. }` and the like.
    let mut may_be_generic = false;
    let mut index = 0;
    while let Some(token) = statement.get(index) {
        let earlier = &statement[..index];
        let later = &statement[index + 1..];
        index += 1;
        match &*token.text {
            "|" if !ends_operand(earlier) => {
                let (parameters, _body) = split_at(later, "|");
                open.push(Closure {
                    start: token.bytes.start,
                    kind: kind_after(earlier),
                    parameters,
                });
                index += parameters.len() + 1;
            }
            // The second half of `a || b` starts no closure either.
            "|" if later.first().is_some_and(|next| are_or(token, next)) => index += 1,
            "<" => may_be_generic = !open.is_empty(),
            "," if may_be_generic => {
                for closure in &mut open {
                    closure.kind = Kind::Other;
                    closure.parameters = &[];
                }
            }
            "," => open.clear(),
            _ => {}
        }
    }
    if ends_with(statement, &["async"]) || ends_with(statement, &["async", "move"]) {
        open.push(Closure {
            start: level.token().bytes.start,
            kind: kind_after(statement),
            parameters: &[],
        });
    }
    open
}

fn kind_after(earlier: &[FileToken]) -> Kind {
    match earlier.last() {
        Some(previous) if previous.is("move") => Kind::Moving,
        Some(previous) if !previous.is(",") => Kind::Other,
        _ => Kind::Argument,
    }
}

/// Whether a `|` and the next token make up `||`.
fn are_or(bar: &FileToken, next: &FileToken) -> bool {
    next.is("|") && next.bytes.start == bar.bytes.end
}

/// Whether a `|` after these tokens is certain to be an operator.
fn ends_operand(tokens: &[FileToken]) -> bool {
    match tokens {
        [] => false,
        [.., last] if last.is_word() => !is_keyword(last),
        [.., last] => {
            let is_literal = last.is(STRING) || last.is(CHARACTER);
            is_literal || last.is_among("( [ ?") && !ends_with(tokens, &["#", "["])
        }
    }
}
