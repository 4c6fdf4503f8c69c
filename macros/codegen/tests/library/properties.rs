//! On any input the library ends without a panic, and what it takes holds only declared names.
//!
//! `FUZZ_CASES=1000000 cargo test --release --package relspec-codegen` runs these for longer.

use std::sync::LazyLock;

use proc_macro2::{TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use quote::ToTokens;
use relspec_codegen::{Errors, Relation, Scope};

use crate::{files, scope};

static SCOPE: LazyLock<Scope> = LazyLock::new(scope);

const PREFIXES: [&str; 6] = [
    "",
    "simula:",
    "chora:",
    "modula2:",
    "featurescript:",
    "rust:",
];
const OPERANDS: &str = r#"n b x p c name text s object order.quantity order.items.len() now() half(n) shapes::Circle secret order
    secret() 0 1 255 1.5 1. 1e400 1_u8 0FFH 15C 1px 'a' "a" "!32!" r"\" true TRUE none null NIL inf undefined number {} [] ()"#;
const OPERATORS: &str =
    "= == <> != < <= > >= && || + - * / % & | << is in IN and AND or DIV as qua within , .. :";
const OTHERS: &str = r#"! - ~ not NOT ( ) [ ] { } . :: := @ ^ # ? ; ' " \ $ | * & if then else let new box u8 f64 half ulps both nan r# é"#;
/// What may stand in the output beside the declared names.
const WORDS: &str = "base simula chora modula2 featurescript rust true false TRUE none null inf undefined number is in IN and AND
    or DIV as qua within not NOT if then else u8 f64 ulps both nan clone";

fn config() -> Config {
    let cases = std::env::var("FUZZ_CASES").map_or(3000, |cases| cases.parse().unwrap());
    Config {
        cases,
        rng_seed: RngSeed::Fixed(24),
        failure_persistence: None,
        ..Config::default()
    }
}

fn one_of(words: &'static str) -> impl Strategy<Value = String> + Clone {
    select(words.split_whitespace().collect::<Vec<_>>()).prop_map(String::from)
}

fn token() -> impl Strategy<Value = String> {
    prop_oneof![one_of(OPERANDS), one_of(OPERATORS), one_of(OTHERS)]
}

/// Nearly a relation, so that a fair share is taken.
fn nearly() -> impl Strategy<Value = String> {
    one_of(OPERANDS).prop_recursive(4, 12, 2, |inner| {
        let brackets = select(&[("(", ")"), ("{", "}"), ("[", "]"), ("half(", ")"), ("-", ""), ("!", ""), ("if p then n else ", "")][..]);
        prop_oneof![
            6 => (inner.clone(), one_of(OPERATORS), inner.clone()).prop_map(|parts| <[String; 3]>::from(parts).join(" ")),
            2 => (brackets, inner.clone()).prop_map(|((open, close), inner)| format!("{open}{inner}{close}")),
            1 => (inner, token()).prop_map(|(inner, token)| inner + &token),
        ]
    })
}

fn words(tokens: TokenStream, found: &mut Vec<String>) {
    for tree in tokens {
        match tree {
            TokenTree::Ident(word) => found.push(word.to_string()),
            TokenTree::Group(group) => words(group.stream(), found),
            _ => {}
        }
    }
}

fn assert_closed(relation: &Relation) {
    let mut found = Vec::new();
    words(relation.to_token_stream(), &mut found);
    let declared = relation
        .names()
        .flat_map(|name| name.split(['.', ':', '(', ')']));
    let allowed: Vec<&str> = declared.chain(WORDS.split_whitespace()).collect();
    assert!(
        found.iter().all(|word| allowed.contains(&word.as_str())),
        "{relation:?}"
    );
    assert!(
        relation
            .names()
            .all(|name| format!("{:?}", *SCOPE).contains(&format!("{name:?}"))),
        "{relation:?}"
    );
    // What is written means what was read.
    let again = SCOPE.parse(&relation.to_string().replace(".clone()", ""));
    assert_eq!(
        again.map(|again| again.to_string()).ok(),
        Some(relation.to_string()),
        "{relation:?}"
    );
}

fn assert_printable(errors: &Errors) {
    assert!(
        errors.to_string().starts_with("error: ") && errors.iter().all(|error| error.column() > 0)
    );
}

fn assert_sound(text: &str) {
    match SCOPE.parse(text) {
        Ok(relation) => assert_closed(&relation),
        Err(errors) => assert_printable(&errors),
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn token_soup(prefix in select(&PREFIXES[..]), tokens in prop::collection::vec(token(), 0..9), gap in " ?") {
        assert_sound(&format!("{prefix} {}", tokens.join(&gap)));
    }

    #[test]
    fn near_misses(text in nearly()) {
        for prefix in PREFIXES {
            assert_sound(&format!("{prefix} {text}"));
        }
    }

    #[test]
    fn random_text(text in "(?s)(.|[ -~]|[\t\r\n\"'\\\\é\u{301}]){0,30}") {
        assert_sound(&text);
    }

    #[test]
    fn mutated_files(edits in prop::collection::vec((any::<Index>(), 0..3_usize, prop_oneof![token(), "(?s).|\n| "]), 1..4)) {
        let mut text: Vec<char> = files::RULES.chars().collect();
        for (index, removed, inserted) in edits {
            let start = index.index(text.len() - removed);
            text.splice(start..start + removed, inserted.chars());
        }
        match SCOPE.parse_rules("rules.txt", &text.into_iter().collect::<String>()) {
            Ok(rules) => rules.iter().for_each(|rule| assert!(rule.relation().names().all(|name| !name.contains("secret")))),
            Err(errors) => assert_printable(&errors),
        }
    }
}

#[test]
fn deep_and_long_relations_end_on_a_small_stack() {
    let nestings = [
        ("(", "p", ")"),
        ("!", "p", ""),
        ("not ", "p", ""),
        ("-(", "n", ") = n"),
        ("[", "n", "]"),
        ("{", "n", "}"),
        ("half(", "n", ")"),
        ("half(!!", "n", ")"),
        ("", "n", " + 1"),
        ("", "n", " as u8"),
        ("", "n", " < n"),
        ("", "n", ".a"),
        ("(!!!!!!!!", "p", ")"),
        ("if p then ", "p", " else p"),
        ("If -", "p", " then p"),
        ("If (", "p", ") then p"),
        ("p := ", "p", ""),
        ("1 << (", "1", ")"),
        ("", "object", " qua shapes::Circle"),
        ("", "1", "1"),
        ("<", "n", ">"),
    ];
    let run = move || {
        for prefix in PREFIXES {
            for (open, middle, close) in nestings {
                for depth in [4, 6, 8, 17, 127, 600] {
                    assert_sound(&format!(
                        "{prefix} {}{middle}{}",
                        open.repeat(depth),
                        close.repeat(depth)
                    ));
                }
            }
        }
        // Each level is within the limits, and all together are not.
        let sums = format!(
            "{}(n < 1) as i32{} = 1",
            "(".repeat(120),
            ("+1".repeat(250) + ")").repeat(120)
        );
        let prefixes = format!(
            "{}n{} > x",
            ("half(".to_owned() + &"!".repeat(120)).repeat(120),
            ")".repeat(120)
        );
        for text in [sums, prefixes] {
            assert!(
                SCOPE
                    .parse(&text)
                    .unwrap_err()
                    .to_string()
                    .contains("more than 256 operations")
            );
        }
        assert!(
            SCOPE
                .parse(&format!("{}p{}", "(".repeat(128), ")".repeat(128)))
                .is_ok()
        );
    };
    std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(run)
        .unwrap()
        .join()
        .unwrap();
}
