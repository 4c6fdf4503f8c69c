//! Simula's value relations and Boolean operators.

mod objects;

use std::cmp::Ordering::{Equal, Greater, Less};

use num_rational::BigRational;
use proptest::prelude::*;
use relspec::{check_rel, rel};
use relspec_tests::strategies::{answers, exact, six};
use relspec_tests::{Log, seeded};

/// Clause: simula-5-numbers
#[test]
fn numbers_have_all_six_relations() {
    for (n, x) in [(1_i32, 0.5_f64), (2, 1.5), (3, 2.5)] {
        let expected = answers(Some(n.cmp(&2)));
        assert_eq!(six!(rel, simula, n, [=], [<>], 2), expected);
        assert_eq!(six!(rel, simula, x, [=], [<>], 1.5), expected);
    }
}

/// Clause: simula-5.1.2-rank
/// Clause: simula-5.1.2-collating-sequence
#[test]
fn characters_compare_as_their_ranks() {
    for (x, y) in [
        ('a', 'b'),
        ('a', 'a'),
        ('a', 'Z'),
        ('\u{10000}', '\u{E000}'),
    ] {
        assert_eq!(
            six!(rel, simula, x, [=], [<>], y),
            six!(rel, simula, u32::from(x), [=], [<>], u32::from(y))
        );
    }
    assert!(rel!(simula: 'Z' < 'a'));
}

/// Clause: simula-5.2.1-operators
/// Clause: simula-5.2.2-equal-not-lower
#[test]
fn texts_have_all_six_relations() {
    for (text, order) in [("a", Less), ("b", Equal), ("c", Greater)] {
        assert_eq!(
            six!(rel, simula, text, [=], [<>], "b"),
            answers(Some(order))
        );
    }
}

/// Clause: simula-5.2.2-both-empty
/// Clause: simula-5.2.2-same-characters
/// Clause: simula-5.2.2-unequal
#[test]
fn texts_are_equal_if_both_empty_or_the_same_characters() {
    assert!(
        rel!(simula: "" = notext and "ab" = String::from("ab") and "ab" <> "aB" and "a" <> notext)
    );
}

/// Clause: simula-5.2.2-empty-lowest
#[test]
fn empty_text_ranks_below_any_other() {
    assert!(rel!(simula: notext < "\0" and not notext < ""));
}

/// Clause: simula-5.2.2-prefix
#[test]
fn a_text_ranks_below_its_extensions() {
    assert!(rel!(simula: "ab" < "ab " and not "ab " < "ab"));
}

/// Clause: simula-5.2.2-first-difference
#[test]
fn the_first_unequal_character_ranks_two_texts() {
    assert!(rel!(simula: "abz" < "ac" and not "b" < "az"));
}

#[test]
fn words_mean_what_the_symbols_do() {
    for x in 1..=3 {
        let words = [
            rel!(simula: x lt 2),
            rel!(simula: x LE 2),
            rel!(simula: x Eq 2),
            rel!(simula: x ge 2),
            rel!(simula: x gt 2),
            rel!(simula: x ne 2),
        ];
        assert_eq!(words, answers(Some(x.cmp(&2))));
    }
}

/// Clause: simula-5-mixed-numbers
#[test]
fn an_integer_becomes_the_other_sides_real() {
    assert!(
        rel!(simula: 16_777_217_i32 = 16_777_216_f32 and 16_777_217_i32 > 16_777_216.0 and 16_777_217 > 16_777_216)
    );
    assert!(
        rel!(simula: (1_i64 << 53) + 1 = 2_f64.powi(53) and i128::MAX = 2_f64.powi(127) and u128::MAX < 2_f64.powi(129))
    );
    assert!(
        rel!(simula: u128::MAX = 2_f64.powi(128) and u128::MAX < f32::INFINITY and i128::MIN = -(2_f64.powi(127)))
    );
    assert!(rel!(simula: f32::MAX < u128::MAX and f32::INFINITY > u128::MAX));
    assert!(
        rel!(simula: 0.1_f32 <> 0.1_f64) && rel!(featurescript: 16_777_217_i32 > 16_777_216_f32)
    );
    assert!(rel!(simula: 0.1 + 0.2 <> 0.3 and 0 = -0.0 and 1 <> f64::NAN and not 1 <= f64::NAN));
}

/// Clause: simula-5-mixed-numbers
#[test]
fn a_u128_or_a_literal_becomes_an_f32_beside_one() {
    let tenth = 0.1_f32;
    assert!(rel!(simula: 16_777_217_u128 = 16_777_216_f32 and tenth = 0.1 and 0.1 = tenth));
}

#[test]
fn a_report_shows_a_real_as_it_was_compared() {
    let failure = check_rel!(simula: 0.1_f32 = 0.1_f64).unwrap_err();
    assert!(
        failure.to_string().contains("left: 0.10000000149011612"),
        "{failure}"
    );
}

/// Clause: simula-5.4.2-same-text
/// Clause: simula-5.4.2-other-texts
/// Clause: simula-5.4.2-distinct-but-equal
#[test]
fn equal_texts_may_be_distinct_references() {
    let t = String::from("abab");
    let (u, same) = (t.clone(), t.as_str());
    assert!(
        rel!(simula: t = u and t =/= u and t != u and t == same and t[..2] =/= t[2..] and t[..2] =/= t)
    );
}

#[test]
fn a_shared_string_is_a_text_reference() {
    let t = std::rc::Rc::<str>::from("ab");
    assert!(rel!(simula: t == t.clone() and t == t[..] and t =/= Box::<str>::from("ab")));
}

/// Clause: simula-5.4.2-both-notext
#[test]
fn every_empty_text_is_notext() {
    assert!(
        rel!(simula: "abc"[1..1] == String::new() and notext == "" and "" == "" and "a" =/= NOTEXT)
    );
}

#[test]
fn a_literal_in_the_relation_is_identical_to_nothing() {
    let t = "abc";
    assert!(rel!(simula: "abc" =/= "abc" and t =/= "abc" and ("abc") =/= t and t == t));
}

/// Clause: simula-5.4.2-precedence
#[test]
fn identity_binds_tighter_than_not_and_looser_than_a_suffix() {
    let t = String::from("ab");
    let u = t.clone();
    assert!(rel!(simula: not t == u and not t <> u and not t =/= t and t == t[..] and t = u[..]));
}

#[test]
fn each_boolean_operator_has_its_truth_table() {
    let operands: [(bool, bool); 4] = [(false, false), (false, true), (true, false), (true, true)];
    macro_rules! table {
        ($($operator:tt)+) => {
            operands.map(|(p, q)| rel!(simula: p $($operator)+ q))
        };
    }
    assert_eq!([false, true].map(|p| rel!(simula: not p)), [true, false]);
    assert_eq!(table!(and), [false, false, false, true]);
    assert_eq!(table!(and then), [false, false, false, true]);
    assert_eq!(table!(or), [false, true, true, true]);
    assert_eq!(table!(or else), [false, true, true, true]);
    assert_eq!(table!(imp), [true, true, false, true]);
    assert_eq!(table!(eqv), [true, false, false, true]);
}

#[test]
fn each_boolean_operator_binds_tighter_than_the_next() {
    assert!(rel!(simula: not 1 = 2));
    assert!(!rel!(simula: not false and false));
    assert!(rel!(simula: true or true and false));
    assert!(!rel!(simula: true or false imp false));
    assert!(!rel!(simula: false imp false eqv false));
    assert!(!rel!(simula: false and then false eqv false));
    assert!(!rel!(simula: false eqv false and then false));
    assert!(rel!(simula: false eqv true or else true));
    assert!(!rel!(simula: true or true and then false));
    assert!(rel!(simula: TRUE Or Else true AND THEN False));
    assert!(!rel!(simula: false imp true imp false));
}

#[test]
fn only_and_then_and_or_else_short_circuit() {
    let log = Log::default();
    assert!(!rel!(simula: false and log.at('a', true) and then log.at('x', true)));
    assert!(rel!(simula: true or log.at('b', true) or else log.at('y', true)));
    assert!(rel!(simula: false imp log.at('c', true) eqv log.at('d', true)));
    assert_eq!(log.take(), "abcd");
}

proptest! {
    #![proptest_config(seeded::config(1500))]

    #[test]
    #[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "the casts make near neighbours")]
    fn mixed_numbers_compare_in_the_type_of_greater_range(power in 0..128_u32, offset in -3..=3_i128, negative: bool, nudge in -2..=2_i64) {
        let signed = (1_i128 << power).wrapping_add(offset).wrapping_mul(if negative { -1 } else { 1 });
        let (unsigned, medium) = (signed as u128, signed as i64);
        let near = |float: f64| f64::from_bits(float.to_bits().saturating_add_signed(nudge));
        let (wide, high, narrow) = (near(signed as f64), near(unsigned as f64), signed as f32);
        macro_rules! pairs {
            ($($left:ident $right:ident: $exact_left:expr, $exact_right:expr;)*) => {$(
                let order = BigRational::cmp(&$exact_left, &$exact_right);
                prop_assert_eq!(six!(rel, simula, $left, [=], [<>], $right), answers(Some(order)));
                prop_assert_eq!(six!(rel, simula, $right, [=], [<>], $left), answers(Some(order.reverse())));
            )*};
        }
        let whole = BigRational::from_integer;
        pairs! {
            signed wide: exact(signed as f64), exact(wide);
            unsigned high: exact(unsigned as f64), exact(high);
            unsigned wide: exact(unsigned as f64), exact(wide);
            medium narrow: exact((medium as f32).into()), exact(narrow.into());
            signed unsigned: whole(signed.into()), whole(unsigned.into());
            narrow wide: exact(narrow.into()), exact(wide);
        }
    }
}

#[test]
fn a_literal_keeps_its_value_wherever_integers_mix() {
    let big = 1_u128 << 127;
    assert!(rel!(simula: big = 1 << 127 and 1 << 63 > 0 and -(1 << 127) = i128::MIN));
    assert!(
        rel!(chora: big == 1 << 127 && (1 << 127) - 1 == i128::MAX)
            && rel!(featurescript: big == 1 << 127)
    );
}
