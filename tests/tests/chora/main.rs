//! The examples of the Chora specification, then our rulings.

use proptest::prelude::*;
use relspec::{Enumerated, chora, rel};
use relspec_tests::seeded;
use relspec_tests::strategies::{answers, character, six, strings};

macro_rules! example {
    ($($name:ident: $a:expr, $b:expr, $c:expr;)*) => {$(
        #[test]
        fn $name() {
            let (a, b, c, d) = ($a, $b, $c, $a);
            assert_eq!([rel!(chora: a <= b), rel!(chora: a <= c), rel!(chora: a <= d)], [false, true, true]);
        }
    )*};
}
example! {
    integers_compare_numerically: 1369_i32, 1251, 2000;
    floats_compare_numerically: 1.1369_f32, 1.1251, 1.2;
    characters_compare_by_code: 'Y', 'X', 'y';
    strings_compare_code_by_code: "Cool", "Cold", "cold";
}

#[test]
fn signed_and_unsigned_integers_mix() {
    assert!(
        rel!(chora: -1_i32 <= 1_u32 && -1_i64 != u64::MAX && i128::MIN < 0_u128 && u128::MAX > i128::MAX && 7_u8 == 7_i64)
    );
}

#[test]
fn floats_are_exact() {
    assert!(
        rel!(chora: 0.1 + 0.2 != 0.3 && 0.0 == -0.0 && f64::NAN != f64::NAN && !(f32::NAN <= 0.0))
    );
}

#[test]
fn booleans_and_enumerations_have_equality() {
    #[derive(Enumerated)]
    enum Align {
        Left,
        Right,
    }
    assert!(
        rel!(chora: true != false && Align::Left == &Align::Left && Box::new(Align::Left) != Align::Right)
    );
}

#[test]
fn logic_and_precedence_are_cs() {
    assert!(rel!(chora: 1 < 2 == 3 < 4 && !false == true));
    assert!(rel!(chora: true || false && unreachable!()));
}

#[test]
fn a_supplementary_character_orders_as_its_surrogate_pair() {
    let high = '\u{10000}';
    assert!(rel!(chora: '\u{D7FF}' < high && high < '\u{E000}' && "\u{10FFFF}" < "\u{E000}"));
}

#[test]
fn nul_is_an_ordinary_character() {
    assert!(rel!(chora: "a" < "a\0" && "a\0a" < "a\0b" && "a\0" != "a"));
}

#[test]
fn code_units_are_strings_even_with_a_lone_surrogate() {
    let (lone, pair) = (vec![0xD800_u16], [0xD800_u16, 0xDC00]);
    assert!(
        rel!(chora: lone < pair && pair == "\u{10000}" && "\u{D7FF}" < lone[..] && &lone[..0] == "")
    );
}

proptest! {
    #![proptest_config(seeded::config(2000))]

    #[test]
    fn strings_order_as_their_utf16((a, b) in strings()) {
        let (wide_a, wide_b): (Vec<_>, Vec<_>) = (a.encode_utf16().collect(), b.encode_utf16().collect());
        let order = Some(wide_a.cmp(&wide_b));
        prop_assert_eq!(chora::compare(&a, &b), order);
        prop_assert_eq!(six!(rel, chora, a, [==], [!=], b), answers(order));
        prop_assert_eq!(six!(rel, chora, wide_a, [==], [!=], wide_b), answers(order));
        prop_assert_eq!([chora::less(&a, &wide_b), chora::equal(&wide_a, &b)], [wide_a < wide_b, a == b]);
    }

    #[test]
    fn characters_order_as_their_utf16(a in character(), b in character()) {
        let order = (*a.encode_utf16(&mut [0; 2])).cmp(b.encode_utf16(&mut [0; 2]));
        prop_assert_eq!(six!(rel, chora, a, [==], [!=], b), answers(Some(order)));
    }
}
