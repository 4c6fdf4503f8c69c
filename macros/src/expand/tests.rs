use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::{Macro, try_expand};

const MACROS: [Macro; 8] =
    [Macro::Rel, Macro::Try, Macro::Assert, Macro::Check, Macro::Const, Macro::ConstAssert, Macro::Expr, Macro::Value];
const PREFIXES: [&str; 5] = ["", "simula:", "chora:", "modula2:", "featurescript:"];
const OPERANDS: &str =
    "a b 1 2.5 'c' \"s\" true none NIL inf f(x) a[0] {} [] a.b T::C <T>::C 1e999 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF";
const OTHERS: &str = "= == <> != < <= > >= =/= && || ! ~ & | ^ + - * / % @ # := : :: . .. , ; ? $ << -> 'a and then or else not imp is in IN \
    AND OR NOT DIV as if match let for move unsafe return new box number fn dyn mut raw const u8 _";

fn expansion(kind: Macro, tokens: TokenStream) -> Result<String, String> {
    let krate = Ident::new("relspec", Span::call_site()).into();
    let expanded = try_expand(kind, &krate, &Group::new(Delimiter::Parenthesis, tokens));
    expanded.map(|tokens| tokens.to_string().replace(' ', "")).map_err(|error| error.message)
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap()
}

/// Operands and other tokens by turns, so that the parser gets far, or in any order.
fn any_tokens() -> impl Strategy<Value = TokenStream> {
    let word = |list: &'static str| select(list.split_whitespace().collect::<Vec<_>>()).prop_map(tokens);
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
        for (kind, prefix) in MACROS.into_iter().flat_map(|kind| PREFIXES.map(|prefix| (kind, prefix))) {
            let (Ok(text) | Err(text)) = expansion(kind, [tokens(prefix), input.clone()].into_iter().collect());
            prop_assert!(!text.is_empty());
        }
    }
}

/// A token repeated without end is the way to overflow a stack or go quadratic.
#[test]
fn long_runs_of_any_token_end() {
    let test = || {
        for (prefix, token) in
            PREFIXES.into_iter().flat_map(|prefix| OTHERS.split_whitespace().map(move |token| (prefix, token)))
        {
            for unit in [format!("{token} "), format!("a {token} ")] {
                let (Ok(text) | Err(text)) =
                    expansion(Macro::Rel, tokens(&format!("{prefix} {} a", unit.repeat(1500))));
                assert!(!text.is_empty());
            }
        }
        for (open, close) in
            [("(", ")"), ("[", "]"), ("{", "}"), ("a or a and not (", ")"), ("a := a = a OR a + a * -f(", ")")]
        {
            for prefix in PREFIXES {
                let (Ok(text) | Err(text)) =
                    expansion(Macro::Assert, tokens(&format!("{prefix} {}a{}", open.repeat(140), close.repeat(140))));
                assert!(!text.is_empty());
            }
        }
    };
    // Half of what rustc gives a macro.
    std::thread::Builder::new().stack_size(4 << 20).spawn(test).unwrap().join().unwrap();
}

#[test]
fn expansions_are_small() {
    let cases = [
        (Macro::Rel, "a <> b", "relspec::base::not_equal(&(a), &(b))"),
        (Macro::Rel, "a <> 1", "relspec::__private::base::not_equal::literal(&(a), 1)"),
        (Macro::Rel, "a. = b", "relspec::base::equal(&((a.)), &(b))"),
        (Macro::Rel, "chora: -1 < n", "relspec::chora::less(&(relspec::__private::literal::i32(-1)), &(n))"),
        (
            Macro::Rel,
            "simula: x in C",
            "relspec::simula::in_class(&(x), &(relspec::__private::simula::type_of::<C>()))",
        ),
        (Macro::Expr, "p^.next", "(*relspec::__private::modula2::follow(&(p))).next"),
        (
            Macro::Assert,
            "a < b",
            r#"{
                let mut __relspec_report = relspec::__private::Report::EMPTY;
                if relspec::__private::base::less::clause(&(a), &(b))
                    .judge(&mut __relspec_report, relspec::__private::IF_FALSE, "a < b")
                {} else { __relspec_report.panic("a < b") }
            }"#,
        ),
    ];
    for (kind, input, expected) in cases {
        assert_eq!(expansion(kind, tokens(input)), Ok(expected.split_whitespace().collect()));
    }
}
