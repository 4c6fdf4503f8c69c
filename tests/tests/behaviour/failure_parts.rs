//! A failure as data.

use std::collections::{BTreeMap, BTreeSet};

use relspec::{Failure, check_rel, elementwise};
use relspec_tests::listed::differences;

#[track_caller]
fn operands(outcome: Result<(), Failure>) -> Option<String> {
    let failure = outcome.unwrap_err();
    failure
        .operands()
        .map(|(left, right)| format!("{left} | {right}"))
}

#[test]
fn the_operands_are_those_of_the_deciding_clause_in_every_dialect() {
    #[derive(PartialEq)]
    struct NoDebug;
    let set = BTreeSet::from([1, 2]);
    assert_eq!(
        operands(check_rel!(1 < 2 && 0.5 = 0.75 within 0.1)).unwrap(),
        "0.5 | 0.75"
    );
    assert_eq!(
        operands(check_rel!(chora: "a" > "b")).unwrap(),
        r#""a" | "b""#
    );
    assert_eq!(
        operands(check_rel!(simula: 1 > 2 or 3 > 4)).unwrap(),
        "3 | 4"
    );
    assert_eq!(
        operands(check_rel!(modula2: 3 IN set)).unwrap(),
        "3 | {1, 2}"
    );
    assert_eq!(
        operands(check_rel!(modula2: set = {1})).unwrap(),
        "{1, 2} | {1}"
    );
    assert_eq!(
        operands(check_rel!(featurescript: [1] == [2])).unwrap(),
        "[1] | [2]"
    );
    assert_eq!(operands(check_rel!(set.len() = 3)).unwrap(), "2 | 3");
    assert_eq!(operands(check_rel!(set.is_empty())), None);
    assert_eq!(operands(check_rel!(rust: let None = Some(1))), None);
    assert_eq!(operands(check_rel!(rust: NoDebug != NoDebug)), None);
}

#[test]
fn large_operands_are_whole_and_on_one_line() {
    let left: Vec<f64> = (0..900).map(f64::from).collect();
    let right = &left[1..];
    let expected = format!("{left:?} | {right:?}");
    assert_eq!(operands(check_rel!(rust: left == right)).unwrap(), expected);
    assert_eq!(
        operands(check_rel!(left = right within 0.1)).unwrap(),
        expected
    );
}

#[test]
fn the_message_is_the_users_text() {
    assert_eq!(check_rel!(1 = 2).unwrap_err().message(), None);
    assert_eq!(
        check_rel!(1 = 2, "a\n{{{}}}", 1).unwrap_err().message(),
        Some("a\n{1}")
    );
}

#[test]
fn the_differences_are_those_that_the_report_lists() {
    let left = BTreeMap::from([("a", 1), ("b", 2)]);
    let right = BTreeMap::from([("b", 3), ("c", 4)]);
    let expected = [r#"["a"] 1 | -"#, r#"["b"] 2 | 3"#, r#"["c"] - | 4"#];
    assert_eq!(differences(check_rel!(rust: left == right)), expected);
    assert_eq!(
        differences(check_rel!(elementwise(&left) = elementwise(&right))),
        expected
    );
    assert_eq!(differences(check_rel!(rust: 1 == 2)), [""; 0]);
    assert_eq!(
        differences(check_rel!(rust: ["a\nb\nc"] == ["a\nx\ny\nc"])),
        [r#"[0] "b" | "x\ny""#]
    );
    assert_eq!(
        differences(check_rel!(rust: [7, 1, 2, 3] == [1, 2, 3, 7])),
        [" {0: 7} | {3: 7}"]
    );
}
