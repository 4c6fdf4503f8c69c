//! `rel!`, `const_rel!` and `check_rel!` give one answer, though `const` reaches it by other code.
//!
//! Nothing here runs at compile time, so a wrong answer fails a test and not the build.

use proptest::prelude::*;
use relspec::{const_rel, rel};
use relspec_tests::seeded;
use relspec_tests::strategies::{character, float, six, strings};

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
            rust, x: f64, [==], [!=], y: f64;
            rust, n: i32, [==], [!=], m: i32;
        }
        if !x.is_nan() {
            agree!(featurescript, x: f64, [==], [!=], n: i32;);
        }
    }

    #[test]
    fn the_macros_agree_on_text((s, t) in strings(), c in character(), d in character()) {
        let (s, t) = (s.as_str(), t.as_str());
        let [v, w] = [s, t].map(|text| text.encode_utf16().collect::<Vec<_>>());
        let (v, w) = (v.as_slice(), w.as_slice());
        agree! {
            base, s: &str, [=], [<>], t: &str;
            simula, s: &str, [=], [<>], t: &str;
            chora, s: &str, [==], [!=], t: &str;
            simula, c: char, [=], [<>], d: char;
            chora, c: char, [==], [!=], d: char;
            modula2, c: char, [=], [#], d: char;
            chora, v: &[u16], [==], [!=], w: &[u16];
            rust, s: &str, [==], [!=], t: &str;
            rust, c: char, [==], [!=], d: char;
            rust, v: &[u16], [==], [!=], w: &[u16];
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
