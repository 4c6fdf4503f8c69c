//! A report keeps the cause of a failure, and says how to see what it leaves out.

use std::collections::BTreeSet;
use std::process::Command;

use ndarray::arr0;
use relspec::{Relate, assert_rel, check_rel, elementwise};

use super::{as_printed, edited, told};

const LIFT: &str = "some of this is left out; run with RELSPEC_REPORT=full to see it all";

#[derive(Clone, Debug, PartialEq, Relate)]
enum Expr {
    Lit(u32),
    Neg(Box<Expr>),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Span(u32, u32),
}

fn literals(numbers: std::ops::Range<u32>) -> Vec<Expr> {
    numbers.map(Expr::Lit).collect()
}

#[test]
fn a_listed_value_is_whole() {
    #[derive(Clone, Debug, PartialEq, Relate)]
    struct Record {
        first_name: &'static str,
        last_name: &'static str,
        street: &'static str,
        id: u32,
        city: &'static str,
        country: &'static str,
        verify: bool,
    }
    let text = format!("{0} disk full {0}", "-".repeat(60));
    assert_eq!(
        told(check_rel!(rust: Err::<u8, _>(&text) == Ok(1))),
        format!("left: Err({text:?}) right: Ok(1)")
    );
    let long = "a rather long name";
    let record = Record {
        first_name: long,
        last_name: long,
        street: long,
        id: 4711,
        city: long,
        country: long,
        verify: false,
    };
    let (one, none) = (vec![record.clone()], Vec::<Record>::new());
    for outcome in [
        check_rel!(rust: one == none),
        check_rel!(elementwise(&one) = elementwise(&none)),
    ] {
        assert_eq!(outcome.as_ref().unwrap_err().to_string().lines().count(), 6);
        assert_eq!(
            told(outcome),
            format!("1 difference [0] only in left: {record:?}")
        );
    }
    assert_eq!(
        told(check_rel!(rust: let Record { verify: true, .. } = record)),
        format!("value: {record:?}")
    );
    let set: BTreeSet<u8> = (0..99).collect();
    assert!(told(check_rel!(modula2: set <= {})).ends_with(&format!("only in left: {set:?}")));
}

#[test]
fn two_large_variants_are_whole_or_past_the_limit_a_diff_without_indentation() {
    let sides = |length| {
        let moved = Expr::Neg(Box::new(Expr::Sum(literals(0..length))));
        (
            Expr::Sum(literals(0..length)),
            Expr::Product(vec![moved, Expr::Lit(77_777)]),
        )
    };
    let (left, right) = sides(200);
    let report = told(check_rel!(rust: left == right));
    let (whole, places) = report
        .split_once(" they print differently only here ")
        .unwrap();
    assert_eq!(whole, format!("left: {left:?} right: {right:?}"));
    assert!(
        places.starts_with("left: Sum([Lit(0),") && places.ends_with("Lit(199)])), Lit(77777)])"),
        "{places}"
    );
    let (left, right) = sides(5000);
    for report in [check_rel!(rust: left == right), check_rel!(left = right)].map(told) {
        assert!(
            report.starts_with("too large to show whole") && report.ends_with(LIFT),
            "{report}"
        );
        assert!(
            report.contains("+ Product( + [ + Neg( Sum(") && report.contains("+ 77777,"),
            "{report}"
        );
        assert!(report.len() < 400, "{report}");
    }
}

#[test]
fn a_long_line_shows_the_text_around_each_difference() {
    let hay = "hay ".repeat(1000);
    let [a, b] = [["needle", "pin"], ["noodle", "tack"]]
        .map(|[one, two]| format!("{hay}{one} {hay}{two} {hay}"));
    let lines = [&a, &b].map(|line| format!("first\n{line}\nlast"));
    for report in [
        check_rel!(a = b),
        check_rel!(rust: [&a] == [&b]),
        check_rel!(lines[0] = lines[1]),
    ]
    .map(told)
    {
        for word in ["needle", "noodle", "pin", "tack"] {
            assert!(report.contains(&format!("hay {word} hay")), "{report}");
        }
        assert!(report.len() < 900 && report.ends_with(LIFT), "{report}");
    }
    let same = format!("start {hay} end");
    let report = told(check_rel!(same <> same));
    assert!(
        report.starts_with("left: \"start hay")
            && report.contains("hay end\" right:")
            && report.contains(" ... "),
        "{report}"
    );
}

#[test]
fn the_message_is_never_cut_and_takes_no_room() {
    let (left, right): (Vec<u32>, Vec<u32>) = (0..60).map(|n| (n, n + 100)).unzip();
    let message = format!("{:#?}", (0..300).collect::<Vec<_>>());
    let report = check_rel!(rust: left == right, "{message}")
        .unwrap_err()
        .to_string();
    assert!(
        report.contains(&format!("right: 159\n  message: {message}\n")),
        "{report}"
    );
    assert!(
        report.contains("60 differences") && report.matches("left: ").count() == 60,
        "{report}"
    );
}

#[test]
fn every_group_shows_one_before_any_shows_a_second() {
    #[derive(Clone, Debug, PartialEq, Relate)]
    struct Token {
        line: u32,
        column: u32,
        is_quoted: bool,
    }
    #[derive(Debug, PartialEq)]
    struct Nested {
        position: u32,
        inner: Vec<Nested>,
        is_quoted: bool,
    }
    let tokens = |shift| {
        (0..800)
            .map(|n| Token {
                line: n + shift,
                column: shift,
                is_quoted: shift > 0 && n == 790,
            })
            .collect::<Vec<_>>()
    };
    let (left, right) = (tokens(0), tokens(1000));
    for report in [
        check_rel!(rust: left == right),
        check_rel!(elementwise(&left) = elementwise(&right)),
    ]
    .map(told)
    {
        assert!(
            report.starts_with("1601 differences")
                && report.contains("[790].is_quoted left: false right: true"),
            "{report}"
        );
        let listed = report.matches("left: ").count();
        assert!(
            report.ends_with(&format!("and {} more {LIFT}", 1601 - listed)),
            "{report}"
        );
    }
    let nested = |position| {
        (0..100).fold(Vec::new(), |inner, level| {
            vec![Nested {
                position,
                inner,
                is_quoted: level == 99 && position > 0,
            }]
        })
    };
    assert!(
        told(check_rel!(rust: nested(0) == nested(1)))
            .contains("[0].is_quoted left: false right: true")
    );
}

#[test]
fn a_tall_value_does_not_crowd_out_another_group() {
    let left = (vec![literals(0..9000)], true);
    let report = told(check_rel!(rust: left == (vec![], false)));
    assert!(
        report.contains("Lit(0)") && report.contains("Lit(8999)] .1 left: true right: false"),
        "{report}"
    );
    // Each line that is left out holds at most a dozen items.
    let left_out: usize = report
        .split_once("... ")
        .unwrap()
        .1
        .split(' ')
        .next()
        .unwrap()
        .parse()
        .unwrap();
    assert!(
        (9000 - report.matches("Lit(").count()).div_ceil(left_out) <= 12,
        "{left_out}"
    );
}

#[test]
fn a_path_keeps_the_names_of_tuple_variants() {
    let wrap = |inner| Ok::<_, u8>(Some(Expr::Neg(Box::new(Expr::Sum(inner)))));
    let left = wrap(edited(&literals(0..20), |items| {
        items[19] = Expr::Span(1, 2);
    }));
    let right = wrap(edited(&literals(0..20), |items| {
        items[17..].clone_from_slice(&[Expr::Lit(7), Expr::Lit(18), Expr::Span(1, 3)]);
    }));
    let wanted =
        "2 differences Ok.Neg.Sum[17].Lit left: 17 right: 7 Ok.Neg.Sum[19].Span.1 left: 2 right: 3";
    assert_eq!(
        [
            check_rel!(rust: left == right),
            check_rel!(elementwise(&left) = elementwise(&right))
        ]
        .map(told),
        [&as_printed(wanted), wanted]
    );
}

#[test]
fn both_sides_of_eqv_are_shown() {
    let (paid, total) = (true, 3);
    assert_eq!(
        told(check_rel!(simula: paid eqv total > 5)),
        "because paid is true and because total > 5 is false left: 3 right: 5"
    );
    let report = told(check_rel!(simula: (total > 5 eqv paid) or else not paid));
    assert_eq!(
        report,
        "because total > 5 is false, left: 3, right: 5 and because paid is true and because paid is true"
    );
    assert_eq!(
        told(check_rel!(simula: (paid eqv total < 5) and not paid)),
        "because paid is true"
    );
    assert_eq!(
        told(check_rel!(simula: total = 0 and (paid eqv total > 5))),
        "because total = 0 is false left: 3 right: 0"
    );
}

#[test]
fn an_array_without_axes_shows_its_value() {
    assert_eq!(
        told(check_rel!(rust: arr0(1.0) == arr0(2.0))),
        "left: 1.0 right: 2.0"
    );
}

#[test]
fn a_view_that_prints_only_an_address_says_what_to_compare() {
    let (a, b) = (
        nalgebra::Matrix2::new(1.0, 2.0, 3.0, 4.0),
        nalgebra::Matrix2::new(1.0, 2.0, 3.5, 4.0),
    );
    let mut c = nalgebra::DMatrix::from_element(2, 2, 0.0);
    let outcomes = [
        check_rel!(a.column(0) = b.column(0) within 1e-9),
        check_rel!(rust: a.row(1) == b.row(1)),
        check_rel!(rust: c.column_mut(0) == a.column(0)),
    ];
    for report in outcomes.map(told) {
        assert!(
            report.contains("only an address")
                && report.contains("`.clone_owned()`")
                && !report.contains("0x"),
            "{report}"
        );
    }
    assert!(
        told(check_rel!(a.column(0).clone_owned() = b.column(0).clone_owned() within 1e-9))
            .contains("left: 3.0 right: 3.5")
    );
}

/// Fails when the test below runs it.
#[test]
fn a_report_past_every_limit() {
    let shift = u32::from(std::env::var_os("RELSPEC_REPORT").is_some());
    let side = |shift: u32| {
        (
            literals(shift * 1000..shift * 1000 + 500),
            vec![literals(0..9000); 1 - shift as usize],
            "x ".repeat(5000 + shift as usize),
        )
    };
    assert_rel!(rust: side(0) == side(shift));
}

#[test]
fn the_variable_lifts_the_limits() {
    let run = |value| {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["--exact", "differences::cause::a_report_past_every_limit"]);
        String::from_utf8(
            command
                .env("RELSPEC_REPORT", value)
                .output()
                .unwrap()
                .stdout,
        )
        .unwrap()
    };
    let full = run("full");
    assert!(
        full.contains("502 differences") && !full.contains(LIFT),
        "{full:.500}"
    );
    assert_eq!(
        (
            full.matches("right: 1").count(),
            full.matches("Lit(").count()
        ),
        (500, 9000)
    );
    assert!(full.contains(&"x ".repeat(5001)) && run("").contains(LIFT));
}
