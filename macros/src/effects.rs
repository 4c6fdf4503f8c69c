//! What the tokens of a Rust operand show of what it may do when it runs.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use proc_macro2::{Delimiter, TokenTree};
use relspec_syntax::tokens::{inside, is_symbol, is_word};

/// Whether this is a keyword after which an operand may start, so that a `!` there is no macro's and a `|` no operator.
pub fn precedes_operand(word: &str) -> bool {
    matches!(
        word,
        "async"
            | "break"
            | "const"
            | "if"
            | "in"
            | "match"
            | "move"
            | "mut"
            | "return"
            | "static"
            | "while"
            | "yield"
    )
}

/// Whether this names a macro of ours or of std's that gives a value, and adds no closure and no `.await`.
pub fn is_plain_macro(name: &str) -> bool {
    const OURS: &str = "assert_rel check_rel debug_assert_rel let_rel rel try_rel";
    const STDS: &str = "assert assert_eq assert_ne cfg concat dbg debug_assert debug_assert_eq debug_assert_ne \
        eprint eprintln format format_args line matches panic print println stringify todo unimplemented \
        unreachable vec write writeln";
    static NAMES: LazyLock<BTreeSet<&str>> =
        LazyLock::new(|| OURS.split(' ').chain(STDS.split(' ')).collect());
    NAMES.contains(name)
}

/// The name of the macro whose call `tokens` end in, if they do.
pub fn called_macro(tokens: &[TokenTree]) -> Option<String> {
    match tokens {
        [.., name, bang, TokenTree::Group(_)]
            if is_symbol(bang, '!') && !matches!(name, TokenTree::Punct(_)) =>
        {
            Some(name.to_string()).filter(|name| !precedes_operand(name))
        }
        _ => None,
    }
}

/// Whether there is an `.await` at any depth, or a macro that may hide one.
pub fn may_suspend(tokens: &[TokenTree]) -> bool {
    tokens.iter().enumerate().any(|(index, tree)| match tree {
        TokenTree::Ident(word) => word == "await",
        TokenTree::Group(_) => {
            let called = called_macro(&tokens[..=index]);
            called.is_some_and(|name| !is_plain_macro(&name)) || may_suspend(&inside(tree))
        }
        _ => false,
    })
}

/// Whether this is made of names, literals, arithmetic and `.len()` alone.
pub fn only_reads(tokens: &[TokenTree]) -> bool {
    tokens.iter().enumerate().all(|(index, tree)| match tree {
        TokenTree::Ident(word) => word != "await" && word != "mut",
        TokenTree::Punct(punct) => !matches!(punct.as_char(), '!' | '=' | '?'),
        TokenTree::Literal(_) => true,
        TokenTree::Group(group) => match (group.delimiter(), &tokens[..index]) {
            (Delimiter::Brace, _) => false,
            (Delimiter::Parenthesis, [.., dot, method])
                if is_symbol(dot, '.') && is_word(method, "len") =>
            {
                group.stream().is_empty()
            }
            (Delimiter::Parenthesis, [.., callee])
                if !matches!(callee, TokenTree::Punct(_))
                    || is_symbol(callee, '>')
                    || is_symbol(callee, '^') =>
            {
                false
            }
            _ => only_reads(&inside(tree)),
        },
    })
}
