//! Every rewrite that an error, a warning or the manual gives, as it is worded there, with the source language's answer.

#![deny(deprecated)]
#![expect(
    clippy::cast_possible_truncation,
    reason = "as advised, and any nearby `f32` will do"
)]
#![expect(
    clippy::cast_lossless,
    clippy::diverging_sub_expression,
    clippy::upper_case_acronyms,
    reason = "as advised"
)]
#![expect(
    non_snake_case,
    clippy::many_single_char_names,
    reason = "the names are those of the advice"
)]

use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;
use relspec::chora::prelude::null;
use relspec::featurescript::{Value, value};
use relspec::modula2::prelude::{HIGH, ORD, expr};
use relspec::simula::Class;
use relspec::{Enumerated, elementwise, rel, try_rel};
use relspec_tests::seeded;

#[derive(Enumerated)]
enum Enum {
    MEMBER,
}

#[test]
fn every_language() {
    let (r#type, r#continue, r#break, r#return, a, i) = (1, true, true, true, [7, 8], 1_u8);
    assert!(
        rel!(simula: r#type = 1 and r#continue and r#break and r#return and a[i as usize - 1] = 7)
    );
    assert!(
        rel!(simula: "abc" < "abd" and r"C:\temp".len() = 7 and std::convert::identity(rel!(simula: i eq 1)))
    );
    let mut rounds = 0;
    'label: for n in 0..9 {
        rounds +=
            u8::from(rel!(modula2: ((n > 0) OR (continue 'label)) AND ((n < 3) OR (break 'label))));
    }
    #[expect(clippy::unused_unit, reason = "it shows that the jump is meant")]
    let mut count = |go| rounds += u8::from(rel!(simula: go or else return ()));
    count(false);
    assert_eq!(rounds, 2);
    assert!(
        rel!((1 < 2) && (2 > 0) && (1 = 2) = false)
            && rel!(featurescript: (1 == 2) == false && !(2 < 1))
    );
    assert!(rel!(chora: Enum::MEMBER == Enum::MEMBER) && rel!(featurescript: Enum::MEMBER is Enum));
}

#[test]
fn modula2() {
    mod Module {
        #[expect(non_upper_case_globals, reason = "as in the advice")]
        pub const name: u8 = 3;
    }
    let (a, b, n, x, mut ch) = (-7_i32, 2_i32, 1, 5_u16, ' ');
    assert!(
        rel!(modula2: (a MOD b = -1) AND (a.rem_euclid(b) = 1) AND (a.div_euclid(b) = -4) AND (a # b) AND (0x0E = 14))
    );
    assert!(
        rel!(modula2: (core::ops::Shl::shl(a, n) = -14) AND (core::ops::Shr::shr(a, n) = -4) /* .. */)
    );
    assert!(
        rel!(modula2: (core::ops::BitOr::bitor(a, b) = -5) AND (core::ops::BitXor::bitxor(a, b) = -5))
    );
    assert!(
        rel!(modula2: (TRUE # FALSE) AND ({1, 2} / {2, 3} = {1, 3}) AND ({} + {a, b} = {-7, 2}) AND ('q' IN {'a'..'z'}))
    );
    assert!(
        rel!(modula2: (Module::name = 3) AND (1.0e0 = 1.0) AND (i32::MAX = 7FFFFFFFH) AND (x as u32 = 5) AND (size_of_val(&x) = 2))
    );
    let a = vec![1, 2];
    assert!(rel!(modula2: (HIGH(&a) = 1) AND ((ch := 'a') = 'a') AND (ORD('a') = 97)) && ch == 'a');
}

#[test]
fn simula() {
    #[derive(Class)]
    struct C(u8);
    #[derive(Class)]
    struct Inner(#[class(prefix)] C);
    impl Inner {
        fn is(&self, other: &Self) -> bool {
            rel!(simula: self == other and self qua C.0 = 4)
        }
    }
    let (object, i, a, b, x) = (Inner(C(4)), 3_i32, 7, 2, 4.0_f64);
    assert!(object.is(&object) && rel!(simula: object =/= none and a <> 0));
    assert!(
        rel!(simula: i as f64 / 2.0 = 1.5 and a as f64 / b as f64 = 3.5 and { i / 2 } = 1 and { a / b } = 3)
    );
    assert!(rel!(simula: i.pow(2) = 9 and x.powi(2) = 16 and x.powf(0.5) = 2));
    assert!(
        [2].map(|n| rel!(simula: i.pow(n) = 9))[0] && [1.5].map(|n| rel!(simula: x.powf(n) = 8))[0]
    );
    assert!([&2].map(|n| rel!(simula: i * *n = 6 and 3 & 2 = 2))[0]);
    assert!(
        rel!(simula: 3e2 = 300 and 1e-1 = 0.1 and 2.5e3 = 2500 and 1e2 = 100 and 1e3 = 1000 and 1e-5 = 0.000_01)
    );
    assert!(
        rel!(simula: "\u{20}" = " " and "\x2132!".as_bytes()[0] = b'!' and u32::from('\u{1}') = 1 and "a\"b".len() = 3)
    );
    assert!(rel!(simula: concat!("ab", "cd") = "abcd" and concat!("a", "b") = "ab"));
    let (t, u, i, n) = ("abc  ", "d", 2, 2);
    assert!(
        rel!(simula: format!("{t}{u}") = "abc  d" and t.len() = 5 and t.chars().next().unwrap() = 'a')
    );
    assert!(
        rel!(simula: &t[i - 1..][..n] = "bc" and &t[i - 1..][..n] == &t[1..3] and t.trim_end_matches(' ') = "abc")
    );
}

#[test]
fn chora() {
    #[derive(PartialEq)]
    struct T {
        X: i32,
    }
    impl T {
        fn new(X: i32) -> Self {
            Self { X }
        }

        fn holds(&self, value: i32) -> bool {
            rel!(chora: self.X == value)
        }
    }
    let (a, b, c, n, x) = (true, 2, 2, 5_i32, 2.7_f64);
    assert!(
        rel!(chora: a & (b == c) && { !n } == -6 && !(n == 0) && n != 0 && x as i32 == 2 && -x as i32 == -2)
    );
    assert!(
        [6].map(|a| rel!(chora: (a & b) == c))[0]
            && [false].map(|c| rel!(chora: if c { a } else { !a } == false))[0]
    );
    assert!([(1, 2, true)].map(|(a, b, c)| rel!(chora: if c { a } else { b } == 1))[0]);
    assert!(
        rel!(chora: "\u{0041}" == "A" && "\u{00}41".len() == 3 && 0xFF00_00FF_u32 == 4_278_190_335)
    );
    let (p, q, object, ready, f, mut a) = (T::new(1), T::new(1), Some(1), true, || 3, 0);
    assert!(
        a == 0
            && rel!(chora: p.holds(1) && rel!(rust: p == q) && object != null && ready && { a = f(); a } > 1)
            && a == 3
    );
    let (a, b, s) = (Rc::new(p), Rc::new(q), "a\u{10000}");
    assert!(rel!(chora: !Rc::ptr_eq(&a, &b) && Rc::ptr_eq(&a, &a.clone())));
    assert_eq!(
        [0, 2, 3].map(|i| expr!(s.encode_utf16().nth(i).unwrap_or(0))),
        [97, 0xDC00, 0]
    );
}

#[test]
fn featurescript() {
    struct Definition {
        x: u8,
    }
    let (a, b, i, f, x, y) = (-7_i32, 2, 3_i32, |x: i32, y: i32| x - y, 5, 1);
    assert!(
        rel!(featurescript: a as f64 / b as f64 == -3.5 && i as f64 / 2.0 == 1.5 && a.rem_euclid(b) == 1 && f(x, y) == 4)
    );
    assert!(rel!(featurescript: core::ops::Div::div(a, b) == -3 && core::ops::Div::div(i, 2) == 1));
    assert!(
        rel!(featurescript: core::ops::Rem::rem(a, b) == -1 && core::ops::BitXor::bitxor(a, b) == -5)
    );
    assert!(
        [2].map(|b| rel!(featurescript: a.pow(b) == 49))[0]
            && [(9_f64, 0.5)].map(|(a, b)| rel!(featurescript: a.powf(b) == 3))[0]
    );
    let (a, b, v, key) = (Value::UNDEFINED, value!(2), value!([1]), 5);
    assert!(
        rel!(featurescript: if a.is_undefined() { &b } else { &a } == 2)
            && v.get(key).ok().is_none()
    );
    assert!(
        try_rel!(featurescript: v < 1).is_err()
            && [value!({field: 1})].map(|d| rel!(featurescript: d["field"] == 1))[0]
    );
    for (a, b, joined) in [
        (value!("a"), value!("b"), "ab"),
        (value!("n = "), value!(1.5), "n = 1.5"),
        (value!(2), value!(true), "2true"),
    ] {
        assert!(
            rel!(featurescript: [value!(a), value!(b)].map(|v| v.as_str().map_or(format!("{v}"), String::from)).concat() == joined)
        );
    }
    for (d, wanted) in [
        (Some(Definition { x: 1 }), value!(1)),
        (None, Value::UNDEFINED),
    ] {
        assert!(
            rel!(featurescript: d.as_ref().map_or(value!(undefined), |d| value!(d.x)) == wanted)
        );
        assert_eq!(
            (|| Some(rel!(featurescript: (d?).x == 1)))().is_none(),
            wanted.is_undefined()
        );
    }
    let tolerant = |a: f64, b: f64| rel!(featurescript: (a - b).abs() < 1e-13);
    assert!(tolerant(0.0, 0.9e-13) && !tolerant(0.0, 1e-13) && !tolerant(1.0, 1.0 + 1e-9));
    assert!(rel!(0.0 = 1e-13 within 1e-13));
    let (length, angle) = (0.9e-8, 0.9e-11);
    assert!(rel!(featurescript: length < 1e-8 && angle < 1e-11));
}

#[test]
fn base_and_rust() {
    use std::time::Duration;

    let (v, o, x, nan) = (vec![3], Some(1), f64::NAN, 0.5);
    assert!(rel!(
        v.contains(&3) && (1..=5).contains(&(2 + 1)) && "abc".contains('a')
    ));
    assert!(rel!(rust: let Some(x) = o && x >= 1) && rel!(rust: let Some(n) = o && n == 1));
    assert!(rel!(rust: let Some(x) if x > 0 = o));
    assert!(rel!(x = x within 1e-9 or both nan && x = x within both nan && 1.0 = 1.5 within (nan)));
    assert!(rel!(1.0 = 1.0005 within 1.0 / 1000.0 && 1.0 <> 1.0005 within 0 && 1 = 3 within 2));
    assert!(rel!(Duration::ZERO = Duration::from_millis(4) within Duration::from_millis(5)));
}

#[test]
fn integers_in_a_collection_stay_exact_unlike_in_approx() {
    let (a, b) = ([100], [101]);
    assert!(approx05::abs_diff_eq!(a[..], b[..], epsilon = 5) && rel!(a <> b within 5));
    assert!(a.len() == b.len() && a.iter().zip(&b).all(|(a, b)| rel!(a = b within 5)));
}

#[test]
fn other_crates_count_ulps_differently_at_infinity_and_zero() {
    use float_cmp::{F64Margin, approx_eq};

    let (max, infinity, least) = (f64::MAX, f64::INFINITY, f64::from_bits(1));
    assert!(
        approx05::ulps_eq!(max, infinity)
            && approx_eq!(f64, max, infinity)
            && rel!(max <> infinity within 4 ulps)
    );
    assert!(rel!(-least = least within 2 ulps));
    assert!(!approx_eq!(f64, -least, least, ulps = 2) && approx_eq!(f64, -least, least, ulps = 3));
    let F64Margin { epsilon, ulps } = F64Margin::default();
    assert!(
        rel!(0.1 + 0.2 = 0.3 within relspec::Tolerance::absolute(epsilon).or_ulps(ulps.unsigned_abs()))
    );
}

/// The code that follows `marker` in each line, but for what is only named: a word, a symbol, or what follows `for`.
fn advised(text: &str, marker: &str) -> Vec<String> {
    let mut found = Vec::new();
    for (_, advice) in text.lines().filter_map(|line| line.split_once(marker)) {
        let parts: Vec<_> = advice.split('`').collect();
        let spans = parts
            .chunks_exact(2)
            .filter(|pair| !pair[0].ends_with("for ") && !pair[0].ends_with("such as "));
        let spans = spans
            .map(|pair| pair[1])
            .filter(|code| code.len() > 3 && !code.chars().all(char::is_alphabetic));
        found.extend(spans.map(|code| {
            code.split("..)")
                .next()
                .unwrap()
                .split_whitespace()
                .collect::<String>()
        }));
    }
    found
}

#[test]
fn no_rewrite_is_left_out() {
    /// Placeholders, and the second of two spellings that follow `for`.
    const NO_CODE: [&str; 3] = ["0xRRGGBBAA_u32", "2.5&&3", "&&+3"];
    let read = |path: &str| {
        std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let mut advice =
        BTreeSet::from_iter(advised(&read("docs/porting.md").replace("\\|", "|"), " | "));
    for dialect in ["simula", "chora", "modula2", "featurescript"] {
        let warnings = if dialect == "modula2" {
            "relation/logic".into()
        } else {
            format!("{dialect}/warnings")
        };
        for path in [
            format!("macros/syntax/src/dialect/{dialect}.rs"),
            format!("runtime/src/{warnings}.rs"),
        ] {
            advice.extend(advised(
                &read(&path).replace("\\\"", "\"").replace("\\\\", "\\"),
                "; ",
            ));
        }
    }
    let run: String = include_str!("advice.rs").split_whitespace().collect();
    assert_eq!(
        advice
            .iter()
            .filter(|code| !run.contains(*code) && !NO_CODE.contains(&code.as_str()))
            .collect::<Vec<_>>(),
        [""; 0]
    );
    assert!(advice.len() > 70, "{}", advice.len());
}

/// Each row of the table for `approx`. Its `_ne` and `assert_` forms only wrap these.
macro_rules! approx_table {
    ($approx:ident, $float:ident, $a:expr, $b:expr, $least:ident) => {{
        const EPS: $float = $float::EPSILON;
        let (a, b, e, r, n): ($float, $float, $float, $float, u32) = ($a, $b, 1e-5, 1e-3, 9);
        let rows = [
            ($approx::abs_diff_eq!(a, b), rel!(a = b within EPS)),
            ($approx::abs_diff_eq!(a, b, epsilon = e), rel!(a = b within e)),
            ($approx::relative_eq!(a, b), rel!(a = b within $float::$least or EPS relative)),
            ($approx::relative_eq!(a, b, epsilon = e, max_relative = r), rel!(a = b within e or r relative)),
            ($approx::ulps_eq!(a, b), rel!(a = b within EPS or 4 ulps)),
            ($approx::ulps_eq!(a, b, epsilon = e, max_ulps = n), rel!(a = b within e or n ulps)),
            ($approx::relative_ne!(a, b), rel!(a <> b within $float::$least or EPS relative)),
            ($approx::abs_diff_eq!([a, b][..], [b, b][..], epsilon = e), rel!(elementwise(&[a, b]) = elementwise(&[b, b]) within e)),
        ];
        assert!(rows.iter().all(|(theirs, ours)| theirs == ours), "{a:e} {b:e} {rows:?}");
    }};
}

fn both_versions_agree(a: f64, b: f64) {
    let (narrow, other) = (a as f32, b as f32);
    approx_table!(approx05, f64, a, b, EPSILON);
    approx_table!(approx05, f32, narrow, other, EPSILON);
    approx_table!(approx, f64, a, b, MIN_POSITIVE);
    approx_table!(approx, f32, narrow, other, MIN_POSITIVE);
}

#[test]
fn the_versions_of_approx_differ_near_zero() {
    assert!(approx05::relative_eq!(1e-17, 0.0) && !approx::relative_eq!(1e-17, 0.0));
    both_versions_agree(1e-17, 0.0);
}

proptest! {
    #![proptest_config(seeded::config(2000))]

    #[test]
    fn the_table_for_approx_holds(digits in -9.0..9.0_f64, scale in -25..9, share in -17..1) {
        let a = digits * 10_f64.powi(scale);
        both_versions_agree(a, a * (1.0 + 3.0 * 10_f64.powi(share)));
    }
}
