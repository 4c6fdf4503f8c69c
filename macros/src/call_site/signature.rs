//! Reads the signature of a function.

use super::syntax::{flattened, split_at};
use super::token::{FileLevel, FileToken};

/// The tokens between `fn` and the braces, if the level's token is the body of a function.
pub fn signature(level: FileLevel<'_>) -> Option<&[FileToken]> {
    if !level.token().is("{") {
        return None;
    }
    let before = level.before();
    for index in (0..before.len()).rev() {
        let (token, after) = (&before[index], &before[index + 1..]);
        // The type `fn(u8)` has no name.
        if token.is("fn") && after.first().is_some_and(|name| !name.is("(")) {
            return Some(after);
        }
        if token.is(";") || token.is("{") {
            break;
        }
    }
    None
}

/// Where the parentheses of a function's parameters stand in its signature.
pub fn parameters_index(signature: &[FileToken]) -> Option<usize> {
    // Generic parameters come first, and may have parentheses too: `<F: Fn(u8) -> u8>`.
    let mut depth = 0_usize;
    for (index, token) in signature.iter().enumerate().skip(1) {
        match &*token.text {
            "(" if depth == 0 => return Some(index),
            "<" => depth += 1,
            ">" if !signature[index - 1].is("-") => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    None
}

/// Whether a function with this signature could hold on to a closure, by `'static`, in its result or in an argument.
pub fn may_keep_closure(signature: &[FileToken]) -> bool {
    let Some(index) = parameters_index(signature) else {
        return true;
    };
    // A macro's input may be any bound.
    if flattened(signature).iter().any(|token| token.is("$")) {
        return true;
    }
    let generics = &signature[1..index];
    let parameters = &signature[index].inside;
    let (result, where_clause) = split_at(&signature[index + 1..], "where");
    let (_, anonymous_bounds) = split_at(parameters, "impl");
    let may_need_static = [generics, anonymous_bounds, where_clause]
        .into_iter()
        .flat_map(flattened)
        .any(may_mean_static);
    let returns_opaque = flattened(result).iter().any(|token| token.is("impl"));
    // To store or return a closure of type `F`, something else has to name `F` too.
    let all_types = flattened(parameters).into_iter().chain(flattened(result));
    let named = all_types.filter(|token| is_type_parameter(token));
    may_need_static || returns_opaque || named.count() > 1
}

/// Whether this token of a bound is a lifetime, or a name that may be a trait that asks for one.
fn may_mean_static(token: &FileToken) -> bool {
    const KNOWN: &str =
        "Fn FnMut FnOnce RefUnwindSafe Send Sync UnwindSafe Failure Option Result String Vec";
    if token.text.starts_with(char::is_uppercase) {
        return !is_type_parameter(token) && !token.is_among(KNOWN);
    }
    token.text.starts_with('\'')
}

fn is_type_parameter(token: &FileToken) -> bool {
    token.text.len() == 1 && token.text.starts_with(char::is_uppercase)
}
