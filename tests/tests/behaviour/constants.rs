//! Relations that run at compile time.

use relspec::{const_assert_rel, const_rel};
use relspec_tests::assert_panics;

const PAGE: usize = 4096;
const NAME: &str = "Cool";

const_assert_rel!(512 <= PAGE < 5_000_000_000 && NAME <> "" && 0.1 + 0.2 = 0.3 && 1 < 2 && true = !false);
const_assert_rel!(
    &PAGE = &&4096 && &NAME > *"Cold" && &true,
    "with a {message}"
);
const_assert_rel!(simula: PAGE gt -1.5 and 0.1_f32 = 0.1 and notext < NAME imp 'a' ne 'b');
const_assert_rel!(chora: -1 < PAGE && "\u{10000}" < "\u{E000}" && [104_u16] == "h" && 0.1_f32 == 0.1 && true != false);
const_assert_rel!(modula2: (PAGE MOD 7 IN {1, 3..5} - {4}) AND (1 + 2 * 3 < PAGE DIV 2) AND (-(7 DIV 2) = -3_i8) AND NOT ('a' IN {}));
const_assert_rel!(modula2: (1.0 / 4.0 - 0.5_f32 = -0.25) & (2 IN {1..3} * {2} / {5} + {}) & TRUE);
const_assert_rel!(featurescript: PAGE == 4096.0 && 1 != "a" && true != 1 && -inf < 0 && NAME == "Cool");

#[test]
fn a_const_assertion_stands_among_statements_and_variables_may_be_untyped() {
    const fn untyped() -> bool {
        let (a, b, x) = (1, 2, 0.5);
        const_rel!(a <> b && x = 0.5)
    }
    const_assert_rel!(untyped());
    assert!(untyped());
}

#[test]
fn featurescript_throws_in_a_const_fn_too() {
    assert_panics!(const_rel!(featurescript: f64::NAN == 1), "NaN");
    assert_panics!(const_rel!(featurescript: 1 < u64::MAX), "exactly");
}

#[test]
fn long_strings_do_not_exhaust_const_evaluation() {
    const TEXT: &str = match std::str::from_utf8(&[b'x'; 20_000]) {
        Ok(text) => text,
        Err(_) => "",
    };
    const UNITS: &[u16] = &[120; 20_000];
    const ANSWERS: [bool; 2] = [
        const_rel!(chora: TEXT == TEXT && TEXT <= UNITS && UNITS == UNITS),
        const_rel!(chora: TEXT == ""),
    ];
    assert_eq!(ANSWERS, [true, false]);
}
