//! Finds the names that patterns bind among a file's tokens. Where it is in doubt, it finds none.

use super::token::{FileLevel, FileToken, up_to};

/// The names of `pattern` or `pattern: Type`.
pub fn bound_by(tokens: &[FileToken]) -> Vec<&str> {
    let is_lone_colon = |index: usize| {
        let is_colon = |index: usize| tokens.get(index).is_some_and(|token| token.is(":"));
        is_colon(index) && !is_colon(index + 1) && (index == 0 || !is_colon(index - 1))
    };
    let end = (0..tokens.len()).find(|index| is_lone_colon(*index));
    names(&tokens[..end.unwrap_or(tokens.len())]).unwrap_or_default()
}

/// `None` if an attribute or a macro may remove some.
fn names(pattern: &[FileToken]) -> Option<Vec<&str>> {
    let mut found = Vec::new();
    for (index, token) in pattern.iter().enumerate() {
        if token.is("#") || token.is("!") {
            return None;
        }
        let is_in_path = index > 1 && pattern[index - 1].is(":") && pattern[index - 2].is(":");
        let is_field_or_constructor = pattern
            .get(index + 1)
            .is_some_and(|next| next.is_among(": ( {"));
        if token.is_word() && !is_in_path && !is_field_or_constructor {
            found.push(&*token.text);
        }
        found.append(&mut names(&token.inside)?);
    }
    Some(found)
}

/// The names of a function's or a closure's parameters.
pub fn parameters(list: &[FileToken]) -> Vec<&str> {
    let pieces = list.split(|token| token.is(","));
    pieces.flat_map(bound_by).collect()
}

/// The names of a function's parameters. `signature` starts with its name.
pub fn parameters_of_function(signature: &[FileToken]) -> Vec<&str> {
    // Generic parameters come first, and may have parentheses too: `<F: Fn(u8) -> u8>`.
    let mut depth = 0_usize;
    for (index, token) in signature.iter().enumerate().skip(1) {
        match &*token.text {
            "(" if depth == 0 => return parameters(&token.inside),
            "<" => depth += 1,
            ">" if !signature[index - 1].is("-") => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Vec::new()
}

/// The names of the `match` arm whose `=>` is the level's token.
pub fn of_arm(level: FileLevel<'_>) -> Vec<&str> {
    let before = level.before();
    let previous = before
        .iter()
        .rposition(|token| token.is(",") || token.is("=>"));
    let arm = match previous.map_or(before, |previous| &before[previous..]) {
        // An arm that is a block needs no comma.
        [arrow, block, arm @ ..] if arrow.is("=>") && block.is("{") => arm,
        [arrow, ..] if arrow.is("=>") => &[],
        arm => arm,
    };
    bound_by(up_to(arm, "if"))
}
