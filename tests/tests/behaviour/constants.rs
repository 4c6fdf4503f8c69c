//! `const_rel!` gives `rel!`'s answers.

use proptest::prelude::*;
use relspec::{const_assert_rel, const_rel, rel};
use relspec_tests::{assert_panics, seeded};

use crate::strategies::{character, float, six, strings};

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

/// In a `const fn`, by `rel!` and by `check_rel!`.
macro_rules! agree {
    ($($dialect:ident, $a:ident: $left:ty, $equal:tt, $unequal:tt, $b:ident: $right:ty;)*) => {$({
        const fn constant(a: $left, b: $right) -> [bool; 6] {
            six!(const_rel, $dialect, a, $equal, $unequal, b)
        }
        let expected = six!(rel, $dialect, $a, $equal, $unequal, $b);
        prop_assert_eq!(constant($a, $b), expected);
        prop_assert_eq!(six!(check_rel, $dialect, $a, $equal, $unequal, $b).map(|outcome| outcome.is_ok()), expected);
    })*};
}

proptest! {
    #![proptest_config(seeded::config(500))]

    #[test]
    fn the_macros_agree_on_numbers(x in float(), y in float(), n in -2..2_i32, m in -2..2_i32, u in 0..2_u128) {
        agree! {
            base, x: f64, [=], [<>], y: f64;
            base, n: i32, [=], [!=], m: i32;
            simula, x: f64, [=], [<>], n: i32;
            simula, u: u128, [eq], [ne], y: f64;
            chora, x: f64, [==], [!=], y: f64;
            chora, n: i32, [==], [!=], u: u128;
            modula2, x: f64, [=], [#], y: f64;
            modula2, n: i32, [=], [<>], m: i32;
        }
        if !x.is_nan() {
            agree!(featurescript, x: f64, [==], [!=], n: i32;);
        }
    }

    #[test]
    fn the_macros_agree_on_text((s, t) in strings(), c in character(), d in character()) {
        let (s, t) = (s.as_str(), t.as_str());
        agree! {
            base, s: &str, [=], [<>], t: &str;
            simula, s: &str, [=], [<>], t: &str;
            chora, s: &str, [==], [!=], t: &str;
            simula, c: char, [=], [<>], d: char;
            chora, c: char, [==], [!=], d: char;
            modula2, c: char, [=], [#], d: char;
        }
    }

    #[test]
    fn the_macros_agree_on_modula2_arithmetic(a in -9..9_i64, b in 1..9_i64) {
        const fn constant(a: i64, b: i64) -> bool {
            const_rel!(modula2: -a DIV b * 2 + a MOD b - 1 IN {-4..0, b} / {a..2})
        }
        prop_assert_eq!(constant(a, b), rel!(modula2: -a DIV b * 2 + a MOD b - 1 IN {-4..0, b} / {a..2}));
    }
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
