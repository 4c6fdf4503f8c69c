//! A forwarded `$e:expr` means what it would in parentheses, wherever it stands.

#![expect(clippy::match_single_binding, reason = "the smallest `match` will do")]

use std::collections::BTreeSet;

use relspec::featurescript::value;
use relspec::modula2::expr;
use relspec::{assert_rel, check_rel, const_rel, rel};

fn apply(function: impl Fn(i32) -> i32) -> i32 {
    function(2)
}

/// `$e` is 3, and `$e * 2` would be 5 without its grouping.
macro_rules! positions {
    ($e:expr) => {
        [
            rel!($e * 2 = 6 && 6 = 2 * $e && -$e = -3 && 5 < $e * 2 < 7 && ($e * 2) = 6 && $e as u8 * 2 = 6),
            rel!(i32::pow($e * 2, 1) = 6 && ($e * 2_i32).abs() = 6 && [0, 0, 0, 0, 0, 0, 1][$e * 2] = 1 && { $e * 2 } = 6),
            rel!(if $e * 2 == 6 { $e * 2 } else { 0 } = 6 && match $e * 2 { n => n } = 6 && apply(|x| $e * x) = 6),
            rel!(6.0 <> 0.0 within f64::from($e * 1) or $e * 2 ulps && 0.0 = f64::from_bits(6) within $e * 2 ulps),
            rel!(simula: $e * 2 = 6 and (if $e * 2 = 6 then $e * 2 else 0) = 6 and 1 + (if true then $e * 2 else 0) = 7),
            rel!(chora: $e * 2 == 6) && rel!(rust: $e * 2 == 6 && (0..$e * 2) == (0..6)) && const_rel!(modula2: $e * 2 = 6),
            rel!(modula2: ($e * 2 IN {$e * 2..$e * 2}) AND (i32::abs($e * 2) = 6) AND (($e * 2_i32).abs() = 6) AND (-$e = -3)),
            expr!(apply(|x| $e * x)) == 6 && expr!(apply(move |x: i32| -> i32 { $e * x })) == 6 && expr!(apply(|x| x * $e - $e)) == 3,
            rel!(featurescript: [$e * 2] == [6] && {($e * 2): $e * 2} == {6: 6} && new box($e * 2)[] == 6),
            value!($e * 2) == value!(6),
            (|| { assert_rel!(false || return $e * 2); 0 })() == 6,
            check_rel!(false, "{} {n}", $e * 2, n = $e * 2).is_err_and(|failure| failure.to_string().contains("message: 6 6")),
        ]
    };
}

#[test]
fn it_keeps_its_grouping() {
    assert_eq!(positions!(1 + 2), [true; 12]);
}

#[test]
fn a_set_is_copied_however_it_is_written() {
    macro_rules! assign {
        ($target:ident, $source:expr) => {
            expr!($target := $source)
        };
    }
    static SHARED: BTreeSet<u8> = BTreeSet::new();
    #[expect(non_snake_case, reason = "a ported name")]
    let Seen = BTreeSet::from([1_u8]);
    let (pair, lent) = ((Seen.clone(), 0), &Seen);
    let mut t: BTreeSet<u8>;
    let copies = [
        expr!(t := Seen),
        expr!(t := (Seen)),
        expr!(t := lent),
        assign!(t, pair.0),
        assign!(t, *lent),
    ];
    assert!(
        copies.iter().all(|copy| *copy == Seen && *copy == pair.0)
            && t == Seen
            && expr!(t := SHARED).is_empty()
    );
    let (mut reference, mut boxed) = (&pair.0, Some(Box::new(1)));
    assert!(!reference.is_empty() && boxed.is_some() && expr!(boxed := None).is_none());
    assert!(std::ptr::eq(expr!(reference := lent), lent) && std::ptr::eq(reference, lent));
}

#[test]
#[expect(
    unreachable_code,
    reason = "rustc warns of a borrow after a call that never returns"
)]
fn open_ranges_and_blocks_that_never_end_are_operands() {
    fn fail() -> ! {
        unreachable!()
    }
    let ok = true;
    assert!(rel!(
        1 = match 1.. {
            r => r.start,
        } && 2 = match ..2 {
            r => r.end,
        } && match .. {
            _all => true,
        }
    ));
    assert_rel!(ok || { panic!() });
    assert_rel!(
        ok || {
            let _ = ok;
            todo!("a");
        }
    );
    assert_rel!(simula: ok or else (unreachable!()));
    assert_rel!(modula2: ok OR fail());
}

#[test]
fn a_report_shows_its_grouping() {
    macro_rules! of_number {
        ($e:expr) => {
            [
                check_rel!($e * 2 = 5),
                check_rel!(6 = 8 - $e),
                check_rel!($e = 5 && $e != 1),
                check_rel!([$e * 2][0] = [$e][0]),
                check_rel!(modula2: $e DIV 2 IN {$e * 2}),
            ]
        };
    }
    macro_rules! of_condition {
        ($e:expr) => {
            [
                check_rel!(!$e),
                check_rel!($e && false),
                check_rel!($e = false),
            ]
        };
    }
    macro_rules! of_receiver {
        ($($e:expr),*) => {
            [$(check_rel!($e.pow(2) = 0)),*]
        };
    }
    let text = |outcome: Result<(), relspec::Failure>| outcome.unwrap_err().relation();
    let (a, b, n) = (true, false, 3_i32);
    assert_eq!(
        of_number!(1 + 2).map(text),
        [
            "(1 + 2) * 2 = 5",
            "6 = 8 - (1 + 2)",
            "1 + 2 = 5 && 1 + 2 != 1",
            "[(1 + 2) * 2] [0] = [1 + 2] [0]",
            "(1 + 2) DIV 2 IN {(1 + 2) * 2}",
        ]
    );
    assert_eq!(
        of_condition!(a || b).map(text),
        ["!(a || b)", "(a || b) && false", "(a || b) = false"]
    );
    assert_eq!(
        of_condition!(n > 1).map(text),
        ["!(n > 1)", "n > 1 && false", "(n > 1) = false"]
    );
    assert_eq!(
        of_receiver!(-n, n.abs(), "1".parse::<u8>().unwrap(), 'a' as u32).map(text),
        [
            "(-n).pow(2) = 0",
            "n.abs().pow(2) = 0",
            "\"1\".parse::<u8>().unwrap().pow(2) = 0",
            "('a' as u32).pow(2) = 0"
        ]
    );
}

#[test]
fn a_report_leaves_literals_as_they_are() {
    let quote = 'a';
    let failure = check_rel!(simula: quote = '"' or "\\" = "x and(" or(r"\" = "or(")).unwrap_err();
    assert_eq!(
        failure.relation(),
        r#"quote = '"' or "\\" = "x and(" or (r"\" = "or(")"#
    );
}
