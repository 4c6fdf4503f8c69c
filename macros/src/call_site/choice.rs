//! Finds the branches of an `if`, a `match` or a loop among a file's tokens.

use std::ops::Range;

use super::token::{FileToken, ends_with};

/// An `if` with all its `else`s, a `match`, or a loop.
pub struct Choice<'a> {
    pub range: Range<usize>,
    /// Those that do not hold the call. A missing `else`, and the end of a loop, is an empty one.
    pub other_branches: Vec<&'a [FileToken]>,
}

impl<'a> Choice<'a> {
    /// The one with the braces at `body`. If those hold arms, the call is in the one whose value starts at `arm`.
    pub fn around(tokens: &'a [FileToken], body: usize, arm: usize) -> Option<Self> {
        let statement = tokens[..body]
            .iter()
            .rposition(|token| token.is(";"))
            .map_or(0, |end| end + 1);
        let (start, bodies) = (statement..body)
            .rev()
            .filter(|&start| !ends_with(&tokens[..start], &["else"]))
            .find_map(|start| {
                Some((
                    start,
                    bodies(tokens, start).filter(|bodies| bodies.contains(&body))?,
                ))
            })?;
        let last = *bodies.last()?;
        let mut other_branches: Vec<&[FileToken]> = Vec::new();
        if tokens[start].is("match") {
            let arms = &tokens[body].inside;
            for value in (1..arms.len()).filter(|&value| arms[value - 1].is("=>") && value != arm) {
                let rest = if arms[value].is("{") {
                    &arms[value..=value]
                } else {
                    &arms[value..]
                };
                other_branches.extend(rest.split(|token| token.is(",")).next());
            }
        } else {
            other_branches.extend(
                bodies
                    .iter()
                    .filter(|&&other| other != body)
                    .map(|&other| &tokens[other].inside[..]),
            );
            if !tokens[last - 1].is("else") {
                other_branches.push(&[]);
            }
        }
        Some(Self {
            range: start..last + 1,
            other_branches,
        })
    }
}

/// Where the braces are of the `if`, the `match` or the loop that starts at `keyword`, if one does.
pub fn bodies(tokens: &[FileToken], keyword: usize) -> Option<Vec<usize>> {
    if !starts_choice(tokens.get(keyword)?) {
        return None;
    }
    let mut bodies = Vec::new();
    let mut index = keyword + 1;
    loop {
        let token = tokens
            .get(index)
            .filter(|token| !token.is("=>") && !token.is(";"))?;
        if token.is("let") {
            // A pattern may have braces.
            index += tokens[index..].iter().position(|token| token.is("="))?;
        } else if starts_choice(token) && !tokens[index - 1].is("else") {
            index = self::bodies(tokens, index)?.pop()?;
        } else if token.is("{")
            && (index == keyword + 1) == tokens[keyword].is("loop")
            && !needs_operand(&tokens[index - 1])
        {
            bodies.push(index);
            if !tokens.get(index + 1).is_some_and(|next| next.is("else")) {
                return Some(bodies);
            }
        }
        index += 1;
    }
}

fn starts_choice(token: &FileToken) -> bool {
    token.is_among("if match while for loop")
}

/// Whether braces after this are part of a condition, as in `if unsafe { p.read() } == { 1 } { .. }`.
fn needs_operand(token: &FileToken) -> bool {
    token.is_among("if in unsafe const ! = & | < + - *")
}
