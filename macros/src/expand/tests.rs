//! What must hold of every expansion, whatever the input.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::Call;
use crate::which::Macro;

const PREFIXES: [&str; 6] = [
    "",
    "rust:",
    "simula:",
    "chora:",
    "modula2:",
    "featurescript:",
];
const OPERANDS: &str = "a b 1 2.5 'c' \"s\" true none NIL inf f(x) a[0] {} [] a.b T::C <T>::C 1e999 15C 0FFH 19B 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF";
const OTHERS: &str = "= == <> != < <= > >= =/= && || ! ~ & | ^ + - * / % @ # := : :: . .. , ; ? $ << -> 'a and then or else not imp is in IN \
    within relative ulps both nan qua IF type REM this AND OR NOT DIV as if match let for move unsafe return new box number fn dyn mut raw const u8 _";

fn call(name: &str, input: TokenStream) -> Call {
    let name = Ident::new(name, Span::call_site());
    let input = Group::new(Delimiter::Parenthesis, input);
    let default = tokens(if name == "expr" {
        "modula2"
    } else if name == "value" {
        "featurescript"
    } else if name == "let_rel" || name == "assert" {
        "rust"
    } else {
        "base"
    });
    Call::read(quote::quote!(relspec #name #default #input)).unwrap()
}

/// What rustc or an editor gets, error or not.
fn expansion(name: &str, input: TokenStream) -> String {
    let call = call(name, input);
    call.expand()
        .unwrap_or_else(|error| call.refuse(error))
        .to_string()
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap()
}

/// Operands and other tokens by turns, so that the parser gets far, or in any order.
fn any_tokens() -> impl Strategy<Value = TokenStream> {
    let word =
        |list: &'static str| select(list.split_whitespace().collect::<Vec<_>>()).prop_map(tokens);
    word(OPERANDS).prop_recursive(4, 40, 6, move |inner| {
        let delimiter = select(vec![Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace, Delimiter::None]);
        prop_oneof![
            3 => (inner.clone(), word(OTHERS), inner.clone()).prop_map(|parts| <[TokenStream; 3]>::from(parts).into_iter().collect()),
            2 => prop::collection::vec(prop_oneof![inner.clone(), word(OTHERS)], 0..6).prop_map(TokenStream::from_iter),
            2 => (delimiter, inner).prop_map(|(delimiter, inside)| TokenTree::from(Group::new(delimiter, inside)).into()),
        ]
    })
}

proptest! {
    #![proptest_config(Config { cases: 4000, rng_seed: RngSeed::Fixed(24), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_tokens_give_an_expansion_or_a_message(input in any_tokens()) {
        for (name, prefix) in Macro::ALL.into_iter().flat_map(|which| PREFIXES.map(|prefix| (which.name(), prefix))) {
            let text = expansion(name, [tokens(prefix), input.clone()].into_iter().collect());
            prop_assert!(!text.is_empty());
            // It would be an error under the user's `forbid`.
            prop_assert!(!text.contains("allow ("), "{text}");
        }
    }
}

/// A token repeated without end is the way to overflow a stack or go quadratic.
#[test]
fn long_runs_of_any_token_end() {
    let test = || {
        for (prefix, token) in PREFIXES
            .into_iter()
            .flat_map(|prefix| OTHERS.split_whitespace().map(move |token| (prefix, token)))
        {
            for unit in [format!("{token} "), format!("a {token} ")] {
                let text = expansion("rel", tokens(&format!("{prefix} {} a", unit.repeat(1500))));
                assert!(!text.is_empty());
            }
        }
        for (open, close) in [
            ("(", ")"),
            ("[", "]"),
            ("{", "}"),
            ("a or a and not (", ")"),
            ("a := a = a OR a + a * -f(", ")"),
        ] {
            for prefix in PREFIXES {
                let text = expansion(
                    "assert_rel",
                    tokens(&format!(
                        "{prefix} {}a{}",
                        open.repeat(140),
                        close.repeat(140)
                    )),
                );
                assert!(!text.is_empty());
            }
        }
    };
    // Half of what rustc gives a macro.
    std::thread::Builder::new()
        .stack_size(4 << 20)
        .spawn(test)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn expansions_are_small() {
    let cases = [
        (
            "rel",
            "a <> b",
            "<fn() as relspec::base::__private::not_equal::Defined<_, _, _>>::holds(&a, &b)",
        ),
        (
            "rel",
            "a <> 1",
            "<fn() as relspec::base::__private::not_equal::Defined<_, _, _>>::literal(&a, 1)",
        ),
        (
            "rel",
            "a. = b",
            "<fn() as relspec::base::__private::equal::Defined<_, _, _>>::holds(&(a.), &b)",
        ),
        (
            "rel",
            "chora: -1 < n",
            "<fn() as relspec::chora::__private::less::Defined<_, _, _>>::holds(&(-1i32), &n)",
        ),
        (
            "rel",
            "simula: x in C",
            "<fn() as relspec::simula::__private::in_class::Defined<_, _, _>>::holds(
                &x, &(<fn() as relspec::simula::__private::TypeOperand<C>>::of()))",
        ),
        (
            "expr",
            "p^.next",
            "(*<fn() as relspec::modula2::__private::Follow<_, _>>::of(&(p))).next",
        ),
        (
            "assert_rel",
            "a < b",
            r#"{
                let mut __relspec_report = relspec::__private::NO_REPORT;
                if <fn() as relspec::base::__private::less::Defined<_, _, _>>::clause((&a, &b))
                    .__relspec_judge(&mut __relspec_report, relspec::__private::IF_FALSE, "a < b", 0)
                {} else { __relspec_report.__relspec_panic("a < b") }
            }"#,
        ),
    ];
    for (name, input, expected) in cases {
        assert_eq!(
            expansion(name, tokens(input)).replace(' ', ""),
            expected.split_whitespace().collect::<String>()
        );
    }
}

/// `§` is the cursor.
const HALF_TYPED: [&str; 23] = [
    "order.§ = 1.0 within 1e-9",
    "a = order.§ within 1e-9",
    "0.0 <= order.§ <= 1.0 within 1e-9 or both nan",
    "a = b within both nan or order.§",
    "rust: a == b within order.§ or both nan",
    "rust: order.§ == Some(1)",
    "simula: order.§ / 2 > 1",
    "order.§ <> 1",
    "1 <> order.§",
    "0 <= order.§ < 9",
    "a = 1 && !order.§",
    "(order.§ = 1) || b",
    "u32::§ <= 1",
    "order.§ == 1",
    "order.§ <",
    "simula: a imp order.§ lt 1",
    "simula: order.§ is C",
    "chora: order.§ = 1",
    "modula2: order.§ IN {1}",
    "modula2: (a + order.§ > 1) AND b",
    "modula2: 1 IN {2, order.§}",
    "featurescript: [1, order.§] == a",
    "featurescript: order.§ is number",
];

/// An editor expands with and without a name at the cursor, and looks at one offset in both.
#[test]
fn a_half_typed_operand_reaches_the_editor_at_one_offset() {
    for (name, input) in Macro::ALL
        .into_iter()
        .filter(|which| which.takes_prefix() && *which != Macro::IsDefined)
        .flat_map(|which| HALF_TYPED.map(|input| (which.name(), input)))
    {
        let [bare, named] =
            ["", "cursor"].map(|typed| call(name, tokens(&input.replace('§', typed))));
        let receiver = if input.contains("::") {
            "u32 ::"
        } else {
            "order ."
        };
        let before = |call: &Call| {
            let text = call
                .expand()
                .unwrap_or_else(|error| call.refuse(error))
                .to_string();
            // The operand comes before any quotation of it in a report.
            text[..text
                .find(receiver)
                .unwrap_or_else(|| panic!("{name}!({input}) drops its operand"))]
                .to_owned()
        };
        let one = before(&bare);
        let other = before(&named);
        assert!(
            one == other || bare.expand().is_err() && one.len() >= other.len(),
            "{name}!({input})\n{one}\n{other}"
        );
    }
}

/// A user's trait can capture any method that we call, so each has a name that no user would choose.
#[test]
fn every_method_called_has_our_prefix() {
    let inputs = [
        "0 < a <= b && !c && a = b within c or d ulps",
        "rust: a == b",
        "simula: a / b qua C > 1",
        "modula2: s := s + t",
        "modula2: s := t",
        "simula: a imp b eqv not c is C",
        "modula2: (p^ := s + {1}) = -t DIV 2",
        "modula2: a + 1 IN {1..2}",
        "featurescript: [a] == {b: new box(c)[] as T}",
    ];
    let mut methods = 0;
    for (name, input) in Macro::ALL
        .into_iter()
        .flat_map(|which| inputs.map(|input| (which.name(), input)))
    {
        let Ok(text) = call(name, tokens(input))
            .expand()
            .map(|tokens| tokens.to_string())
        else {
            continue;
        };
        for after in text
            .split(" . ")
            .skip(1)
            .filter(|after| !after.starts_with('0'))
        {
            assert!(
                after.starts_with("__relspec_"),
                "{name}!({input}) calls .{after:.30}"
            );
            methods += 1;
        }
    }
    assert!(methods > 30);
}

/// The contributors' page shows a call in a comment, and then all that it expands to.
#[test]
fn the_contributors_page_shows_real_expansions() {
    // A link to the page, which so comes along in the package.
    let page = include_str!("../../CONTRIBUTING.md");
    let unspaced = |text: &str| text.split_whitespace().collect::<String>();
    let blocks: Vec<&str> = page.split("```rust,ignore\n// ").skip(1).collect();
    assert_eq!(blocks.len(), 3);
    for block in blocks {
        let (written, rest) = block.split_once('\n').unwrap();
        let (name, input) = written.strip_suffix(')').unwrap().split_once("!(").unwrap();
        let (shown, _) = rest.split_once("```").unwrap();
        let real = expansion(name, tokens(input)).replace("relspec ::", "$crate ::");
        assert_eq!(unspaced(shown), unspaced(&real), "{written}");
    }
}
