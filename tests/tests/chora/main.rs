//! The clauses of Chora's specification, then our rulings.

use proptest::prelude::*;
use relspec::chora::prelude::null;
use relspec::{Enumerated, check_rel, chora, rel};
use relspec_tests::seeded;
use relspec_tests::strategies::{answers, character, six, strings};

/// The specification's examples compare `a` with a lower value, a higher one and its own.
macro_rules! assert_example {
    ($a:expr, $b:expr, $c:expr) => {
        let (a, b, c, d) = ($a, $b, $c, $a);
        assert_eq!([rel!(chora: a <= b), rel!(chora: a <= c), rel!(chora: a <= d)], [false, true, true]);
    };
}

/// Clause: chora-integer-less-or-equal
/// Clause: chora-integer-greater
/// Clause: chora-integer-example
#[test]
fn integers_compare_numerically() {
    assert_example!(1369_i32, 1251, 2000);
}

/// Clause: chora-float-less-or-equal
/// Clause: chora-float-greater
/// Clause: chora-float-example
#[test]
fn floats_compare_numerically() {
    assert_example!(1.1369_f32, 1.1251, 1.2);
    assert_example!(1.0_f64, 1.0_f64.next_down(), 1.0_f64.next_up());
}

/// Clause: chora-char-less-or-equal
/// Clause: chora-char-greater
/// Clause: chora-char-example
#[test]
fn characters_compare_by_code() {
    assert_example!('Y', 'X', 'y');
}

/// Clause: chora-string-greater
/// Clause: chora-string-less
/// Clause: chora-string-equal
/// Clause: chora-string-example
#[test]
fn strings_compare_code_by_code() {
    assert_example!("Cool", "Cold", "cold");
}

/// Clause: chora-string-prefix
#[test]
fn a_string_comes_before_its_extensions() {
    assert_example!("Co", "C", "Cool");
    assert!(rel!(chora: "" <= "C" && !("C" <= "")));
}

/// Clause: chora-integer-signs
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
    assert!(!rel!(chora: true == false || true != true));
    assert!(!rel!(chora: Align::Left == Align::Right || Align::Left != Align::Left));
}

#[test]
fn null_equals_only_none() {
    struct Shape;
    let (some, none) = (Some(Shape), &None::<f64>);
    assert!(rel!(chora: some != null && null == none && null == null && !(null == some)));
    assert!(
        check_rel!(chora: some == null)
            .unwrap_err()
            .to_string()
            .contains("left: Some(..)")
    );
}

#[test]
fn logic_and_precedence_are_cs() {
    assert!(rel!(chora: 1 < 2 == 3 < 4 && !false == true));
    assert!(rel!(chora: true || false && unreachable!()));
}

/// Clause: chora-char-16-bits
/// Clause: chora-string-16-bits
#[test]
fn a_supplementary_character_orders_as_its_surrogate_pair() {
    let high = '\u{10000}';
    assert!(rel!(chora: '\u{D7FF}' < high && high < '\u{E000}' && "\u{10FFFF}" < "\u{E000}"));
}

#[test]
fn nul_is_an_ordinary_character() {
    assert!(rel!(chora: "a" < "a\0" && "a\0a" < "a\0b" && "a\0" != "a"));
}

/// Clause: chora-string-16-bits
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
