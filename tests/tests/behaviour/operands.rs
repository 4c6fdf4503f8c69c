//! What holds for operands in every dialect.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use relspec::{Relate, assert_rel, check_rel, rel, try_rel};
use relspec_tests::Log;

/// Checks in each dialect that the operand equals the integer, on the left and on the right.
macro_rules! is {
    ($value:literal: $($operand:tt)*) => {
        assert!(rel!($($operand)* = $value && $value = $($operand)* && !($($operand)* <> $value) && $($operand)* < $value + 1));
        assert!(rel!(simula: $($operand)* eq $value and $value = $($operand)* and not $($operand)* <> $value));
        assert!(rel!(chora: $($operand)* == $value && $value <= $($operand)*));
        assert!(rel!(modula2: ($($operand)* = $value) AND ($value = $($operand)*) AND NOT ($($operand)* <> $value)));
        assert!(rel!(featurescript: $($operand)* == $value && $value >= $($operand)*));
    };
}

#[derive(Relate)]
struct Point {
    x: i32,
    y: i32,
}

trait Sized2 {
    const SIZE: usize;
}

impl<A, B> Sized2 for (A, B) {
    const SIZE: usize = 2;
}

#[test]
fn paths() {
    is!(8: i8::BITS);
    is!(8: ::core::primitive::u8::BITS);
    is!(2: <(u8, Vec<u8>) as Sized2>::SIZE);
    is!(0: <<Vec<u8> as IntoIterator>::Item>::MIN);
}

#[test]
fn calls_method_chains_and_closures() {
    fn apply(function: impl Fn(i32, i32) -> bool) -> u8 {
        function(1, 2).into()
    }
    is!(3: i32::max(2, 3));
    is!(2: [1, 2, 3].iter().filter(|n| **n >= 2 && **n != 9).count());
    is!(1: apply(|a, b| a < b));
    is!(1: apply(move |a: i32, b| -> bool { a < b }));
}

#[test]
fn turbofish_with_commas() {
    is!(0: HashMap::<u8, Vec<u8>>::new().len());
    is!(8: size_of::<fn(u8, u8) -> u64>());
    is!(6: [1, 2, 3].iter().sum::<i32>());
}

#[test]
fn fields_and_indexes() {
    let (point, grid, pair) = (Point { x: 1, y: 2 }, [[1, 2], [3, 4]], ((0, 5), 0));
    is!(2: point.y);
    is!(3: grid[1][0]);
    is!(5: pair.0.1);
    is!(1: Point { x: 1, y: 2 }.x);
    assert!(rel!(
        point = Point { x: 1, ..point } && grid[0][1..].len() = 1
    ));
}

#[test]
#[allow(
    clippy::cast_lossless,
    clippy::ref_as_ptr,
    clippy::borrow_as_ptr,
    reason = "the casts are what is tested"
)]
fn casts() {
    type Wide = u64;
    let (n, m) = (3_u8, 4_u64);
    is!(3: n as u64);
    is!(3: n as u16 as core::primitive::i64);
    assert!(rel!(n as u64 < m && n as u64 <> m && m > n as u64));
    assert!(rel!(n as Wide < m && m > 1 && n as Wide <> m && n as Wide <= m && m >= 1));
    assert!(rel!(simula: n as Wide < m and m > 1));
    assert!(rel!(&vec![n] as *const Vec<u8> as usize <> 0));
    assert!(rel!((n <> 3) as u8 + (n = 3) as u8 = 1));
}

#[test]
fn macros_and_control_flow() {
    let (n, some) = (5, Some(Point { x: 1, y: 2 }));
    is!(2: format!("{}{n}", 1).len());
    is!(1: if n < 9 && n != 0 { 1 } else if n > 9 { 2 } else { 3 });
    is!(1: if let Some(Point { x: x @ 0..=9, .. }) = &some && *x == 1 { *x } else { 0 });
    is!(7: match n << 1 { 10 if n > 2 => 7, 0 => 9, _ => 8 });
    is!(7: if match n { 5 => n > 0, _ => false } { 7 } else { 8 });
    is!(4: loop { if n == 5 { break 4; } });
    is!(4: 'early: { if n == 5 { break 'early 4; } 0 });
    is!(6: const { 2 * 3 });
    assert!(rel!(
        {
            let m = n;
            m + 1
        } = 6 && matches!(n, 1..=5)
    ));
}

#[test]
#[expect(clippy::op_ref, reason = "`& &` is what is tested")]
fn arithmetic_and_unary_operators() {
    let (n, r) = (6_i32, &2);
    is!(13: 1 + n * *r);
    is!(14: (1 + n) * 2);
    is!(4: (*r - n).abs());
    is!(6: -(-n));
    is!(6: &&n);
    assert!(rel!(
        n << 1 = 12 && n >> 1 = 3 && n & 2 = 2 && n | 1 = 7 && n ^ 2 = 4 && n % 4 = 2 && 1 / 2 = 0
    ));
    assert!(rel!(n & &2 = 2));
    assert!(rel!(simula: !n = -7));
}

#[test]
fn the_question_mark_belongs_to_the_caller() {
    fn check(text: &str) -> Option<bool> {
        is!(5: text.parse::<i32>().ok()?);
        assert_rel!(featurescript: text.parse::<i32>().ok()? == 5);
        try_rel!(featurescript: text.parse::<i32>().ok()? == 5).ok()
    }
    assert_eq!((check("5"), check("x")), (Some(true), None));
}

#[test]
fn a_future_stays_send() {
    fn run<F: Future + Send>(future: F) -> Poll<F::Output> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let five = || std::future::ready(5);
    let outcome = run(async {
        is!(5: five().await);
        assert_rel!(1 < five().await <= five().await && five().await = 5, "{}", 1);
        assert_rel!(simula: five().await = 5 and five().await eq 5);
        assert_rel!(modula2: five().await IN {1, five().await} + {five().await});
        assert_rel!(featurescript: [1, "a", five().await] != {a: five().await});
        assert_rel!(Rc::new(1) = 1);
        check_rel!(five().await = 6).is_err()
    });
    assert_eq!(outcome, Poll::Ready(true));
}

#[test]
fn each_runs_once_from_left_to_right() {
    let log = Log::default();
    assert!(rel!(log.at('a', 2) > log.at('b', 1) && log.at('c', 1) <> log.at('d', 2)));
    assert!(rel!(simula: log.at('e', 2) ge log.at('f', 1)));
    assert!(rel!(chora: log.at('g', 2) >= log.at('h', 1)));
    assert!(rel!(modula2: log.at('i', 2) + log.at('j', 1) IN {log.at('k', 1)..log.at('l', 3)}));
    assert!(
        rel!(featurescript: log.at('m', 2) > log.at('n', 1) && [log.at('o', 1)] != {(log.at('p', 1)): log.at('q', 1)})
    );
    assert_eq!(log.take(), "abcdefghijklmnopq");
}

#[test]
fn references_and_smart_pointers_compare_as_their_contents() {
    let mut n = 5_u8;
    let unique = &mut n;
    assert!(rel!(
        unique = 5 && &&5_u8 = unique && Box::new(5) = unique && Rc::new(4) < Arc::new(&5)
    ));
    assert!(
        rel!(simula: Box::new(5) = unique)
            && rel!(chora: Rc::new(5) == unique)
            && rel!(modula2: &&5 = unique)
    );
    assert!(rel!(featurescript: Arc::new(5) == unique));
    *unique += 1;
    assert!(rel!(Box::new(true) && &true && !Box::new(false)));
}

#[test]
fn all_strings_are_one_type_and_none_is_moved() {
    let (owned, cow, boxed) = (String::from("a"), Cow::from("a"), Box::<str>::from("a"));
    let (rc, arc) = (Rc::<str>::from("a"), Arc::<str>::from("a"));
    assert!(rel!(
        owned = cow && cow = boxed && boxed = rc && rc = arc && arc = *"a" && owned[..] <= &owned
    ));
    assert!(rel!(simula: owned = cow and boxed = rc and arc = *"a"));
    assert!(rel!(chora: owned == cow && boxed == rc && arc == *"a"));
    assert!(rel!(featurescript: owned == cow && boxed == rc && arc == *"a"));
}

#[test]
fn a_literal_takes_the_other_operands_type() {
    let (small, large, single) = (200_u8, 5_000_000_000_u64, 0.1_f32);
    assert!(rel!(
        5 < small && large =
            5_000_000_000 && 5_000_000_000 <= &large && single >= 0.1 && 0.1 >= single
    ));
    assert!(
        rel!(simula: 5 < small and large = 5_000_000_000 and single = 0.1 and (0.1) = &single and -single = -0.1)
    );
    assert!(rel!(chora: 5 < small && 5_000_000_000 == large && single == 0.1 && 0.1 == single));
    assert!(
        rel!(modula2: (2 + 3 < small) AND (5_000_000_000 = large) AND (0.1 = single) AND (i8::MIN = -128))
    );
    assert!(
        rel!(featurescript: 5 < small && large == 5_000_000_000 && single == 0.1 && [0.1] == [single])
    );
}

#[test]
fn a_literal_keeps_its_value_where_integers_mix() {
    let (n, top) = (1_u32, u128::MAX);
    assert!(rel!(chora: -1 < n && n < 5_000_000_000 && 255_u8 < 300 && 1_u64 << 40 == 1 << 40));
    assert!(rel!(chora: top == 340_282_366_920_938_463_463_374_607_431_768_211_455));
    assert!(
        rel!(simula: i128::MIN = -170_141_183_460_469_231_731_687_303_715_884_105_728 and (-1) < top)
    );
    assert!(rel!(simula: f32::MAX < 1e300 and f32::INFINITY <> 1e300));
}

#[test]
fn untyped_variables_compile_as_written() {
    let (a, b, x, y) = (1, 2, 1.0, 2.0);
    assert!(rel!(a <> b && x < y) && rel!(simula: a < y) && rel!(chora: a < b && x < y));
    assert!(rel!(modula2: (a + b > a) AND (x / y < x)) && rel!(featurescript: a < y));
}

#[test]
fn operator_words_remain_names() {
    let (lt, is, and, then, not) = (1, 2, true, true, 3);
    assert!(rel!(simula: lt lt is and lt.eq(&1) and and and not = 3 and then));
    assert!(rel!(featurescript: is is number));
    assert!(rel!(simula: std::ops::Not::not(false)));
}

#[test]
#[rustfmt::skip]
fn operators_parse_spaced_or_cramped() {
    let (a, b, r, no) = (1, 2, &1, false);
    assert!(rel!(a < > b & & a ! = b & & a < = b | | false));
    assert!(rel!(a<>-1&&a>-1&&-2<-1&&a=*r&&true=!no&&a<&b));
    assert!(rel!(a < <i32>::MAX && a=<i32>::from(true)));
    assert!(rel!(simula: "a" = / = "a" and "" = = notext));
}

#[test]
fn a_forwarded_expression_keeps_its_grouping() {
    macro_rules! doubled {
        ($e:expr, $t:ty, $p:path, $l:literal) => {
            rel!($e * 2 = 6 && $e as $t < <$t>::MAX && $p($e) = 3 && if $e * 2 == 6 { true } else { false })
                && rel!(modula2: $e * 2 = 6)
                && rel!(featurescript: $e as $t == 3 && -$e == -3)
                && rel!(simula: 0.1_f32 = $l)
        };
    }
    macro_rules! alone {
        ($e:expr) => {
            rel!($e && !$e = false) && rel!(modula2: $e)
        };
    }
    assert!(doubled!(1_i8 + 2, i64, i8::abs, 0.1));
    assert!(alone!(1 == 2 || "a".len() == 1));
}

#[test]
fn try_rel_is_ok_in_the_other_dialects() {
    let answers = [
        try_rel!(1 < 2),
        try_rel!(simula: 1 lt 2),
        try_rel!(chora: 1 > 2),
        try_rel!(modula2: 1 # 1),
    ];
    assert_eq!(answers, [Ok(true), Ok(true), Ok(false), Ok(false)]);
}

#[test]
fn each_bound_of_one_family_may_have_its_own_k() {
    fn either<T: relspec::base::Equal<T, K> + relspec::base::NotEqual<T, J>, K, J>(
        a: &T,
        b: &T,
    ) -> bool {
        rel!(*a = *b || *a <> *b)
    }
    assert!(either(&1, &2));
}
