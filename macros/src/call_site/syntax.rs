//! Recognises small pieces of Rust among a file's tokens.

use super::token::{FileLevel, FileToken};

/// Whether this is a keyword after which an operand may start, so that `!` is no macro's and `|` no operator.
pub fn is_keyword(token: &FileToken) -> bool {
    token.is_among("async break if in match move mut return static while yield")
}

/// The name of the macro, if the level's token is the brackets of its call.
pub fn macro_name(level: FileLevel<'_>) -> Option<&FileToken> {
    match level.before() {
        [.., name, bang] if bang.is("!") && name.is_word() && !is_keyword(name) => {
            level.token().is_among("( [ {").then_some(name)
        }
        _ => None,
    }
}

/// Whether this names a macro of ours or of std's that makes no closure, and leaves no variable behind.
pub fn is_plain_macro(name: &FileToken) -> bool {
    name.is_among(
        "assert_rel check_rel debug_assert_rel rel try_rel \
         assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne \
         concat dbg eprint eprintln format format_args matches panic print println stringify unreachable \
         vec write writeln",
    )
}

/// Every token, with those inside groups.
pub fn flattened(tokens: &[FileToken]) -> Vec<&FileToken> {
    let mut all = Vec::new();
    for token in tokens {
        all.push(token);
        all.append(&mut flattened(&token.inside));
    }
    all
}

/// What stands between commas. A comma among generic arguments splits too.
pub fn between_commas(group: &FileToken) -> Vec<&[FileToken]> {
    let pieces = group.inside.split(|token| token.is(","));
    pieces.filter(|piece| !piece.is_empty()).collect()
}

/// What stands before and after the first such token. Without one, the second is empty.
pub fn split_at<'a>(tokens: &'a [FileToken], text: &str) -> (&'a [FileToken], &'a [FileToken]) {
    match tokens.iter().position(|token| token.is(text)) {
        Some(index) => (&tokens[..index], &tokens[index + 1..]),
        None => (tokens, &[]),
    }
}
