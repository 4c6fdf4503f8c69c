//! Every feature, beside what other code in a program may bring: a trait on every type, and a feature of `serde_json`.

#![cfg(test)]

use std::collections::BTreeSet;

use num_complex::Complex;
use relspec::featurescript::{Value, value};
use relspec::modula2::expr;
use relspec::simula::Class;
use relspec::{Enumerated, Relate, assert_rel, check_rel, const_assert_rel, rel};

macro_rules! blanket {
    ($($name:ident)*) => {
        #[allow(dead_code, reason = "no expansion may call these")]
        trait Everything {
            $(fn $name(&self) {})*
        }
        impl<T: ?Sized> Everything for T {}
    };
}
// Each method that an expansion calls, without any prefix.
blanket! {
    absolute after alike amount answer calculate checked_next_power_of_two copy dividend divisor fail flipped_if handle
    integer_division judge keep known left moved must_move object of_integers only panic relate right scalar sides
    signed_remainder stored threw under unless used value way with written
}

#[derive(Class, PartialEq, Relate)]
struct Shape(#[relate(exact)] u8);
#[derive(Class)]
struct Circle(#[class(prefix)] Shape);
#[derive(Enumerated, enumset::EnumSetType)]
enum Day {
    Mon,
    Tue,
}

const_assert_rel!(modula2: -1 + i8::MAX IN {126});
const_assert_rel!(1.0 = 1.5 within 0.5);

#[test]
#[allow(deprecated, reason = "the warnings call methods too")]
fn nothing_captures_a_call_or_a_number() {
    let (mut s, t, mut p, n) = (BTreeSet::new(), BTreeSet::from([1]), Box::new(1), &7);
    assert!(s.is_empty() && expr!(s := t) == t);
    expr!(s := s + {2});
    expr!(p^ := 2);
    assert_rel!(modula2: (s = {1, p^}) AND (enumset::EnumSet::<Day>::all() = {Day::Mon..Day::Tue}));
    assert_rel!(simula: not (n / 2 < 3 eqv true) and (Circle(Shape(1)) qua Shape.0 = 1 imp true));
    assert!(
        rel!(featurescript: n % 2 == 1)
            && rel!(rust: s != t)
            && check_rel!(Shape(1) = Shape(2) within 1).is_err()
    );

    let read = |text| serde_json::from_str::<Value>(text).ok();
    assert_eq!(
        read(r#"[2.5, -1e3, 7, {"a": 0.5}, {}]"#),
        Some(value!([2.5, -1000, 7, {a: 0.5}, {}]))
    );
    assert_eq!([read("1e999"), read("18446744073709551617")], [None, None]);
}

#[test]
fn a_type_with_the_traits_of_approx_takes_a_tolerance() {
    #[derive(Relate)]
    struct Wave(#[relate(approx)] Complex<f32>);

    let (a, b) = (Complex::new(1.0_f32, 0.0), Complex::new(1.001, 0.0));
    assert_rel!(a = &b within 1e-9 or 1e-2 relative && a <> 2.0.into() within 4 ulps && Wave(a) = Wave(b) within 1e-2);
    let report = check_rel!(rust: a == b within 1e-4)
        .unwrap_err()
        .to_string();
    assert!(report.contains("the largest is at re"), "{report}");
}
