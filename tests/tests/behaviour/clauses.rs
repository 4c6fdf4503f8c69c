//! What a report shows of `||` and `let`, and its colour.

use std::process::Command;

use relspec::rust::prelude::*;
use relspec_tests::Log;
use relspec_tests::allocations::count;

fn lines(outcome: Result<(), relspec::Failure>) -> Vec<String> {
    let report = outcome.unwrap_err().to_string();
    report
        .lines()
        .map(str::trim)
        .filter(|line| line.contains(" is true") || line.contains(" is false"))
        .map(String::from)
        .collect()
}

#[test]
fn every_clause_of_an_or_shows_its_simple_operands() {
    let (n, x, letter, name) = (2_u8, &0.5, 'q', String::from("Ada"));
    assert_eq!(
        lines(check_rel!(
            n == 1
                || *x > 1.0
                || letter == 'a'
                || name == "Bob"
                || (n > 1) == false
                || name.is_empty()
        )),
        [
            "because n == 1 is false, left: 2, right: 1",
            "and because *x > 1.0 is false, left: 0.5, right: 1.0",
            "and because letter == 'a' is false, left: 'q', right: 'a'",
            "and because name == \"Bob\" is false",
            "and because (n > 1) == false is false, left: true, right: false",
            "and because name.is_empty() is false"
        ]
    );
    let first = |outcome| lines(outcome).remove(0);
    assert_eq!(
        first(check_rel!(base: x = 1.0 within 0.1 || false)),
        "because x = 1.0 within 0.1 is false, left: 0.5, right: 1.0"
    );
    assert_eq!(
        first(check_rel!(simula: n lt 1.5 or false)),
        "because n lt 1.5 is false, left: 2, right: 1.5"
    );
    assert_eq!(
        first(check_rel!(modula2: (n = 1) OR FALSE)),
        "because n = 1 is false, left: 2, right: 1"
    );
    assert_eq!(
        first(check_rel!(featurescript: n == 1 || false)),
        "because n == 1 is false, left: 2, right: 1"
    );
}

#[test]
fn only_the_clauses_that_count_against_it_are_shown() {
    let (yes, no, never) = (true, false, false);
    assert_eq!(
        lines(check_rel!((never || yes) && (yes && no || no))),
        ["because no is false", "and because no is false"]
    );
    assert_eq!(
        lines(check_rel!(!(yes && !no))),
        ["because yes is true", "and because no is false"]
    );
    assert_eq!(
        lines(check_rel!((never || yes) && no)),
        ["because no is false"]
    );
}

#[test]
fn an_or_that_passes_builds_nothing_holds_nothing_and_settles_no_type() {
    let (mut items, cell) = (vec![1], std::cell::RefCell::new(1));
    assert_eq!(
        count(|| assert_rel!(items == [2] || items.pop() == Some(1))),
        0
    );
    assert_rel!(*cell.borrow() == 2 || cell.replace(2) == 1);
    let either = |a, b, other| check_rel!(a == b || other).is_ok();
    assert!(either(vec![1], [1], false));
}

#[test]
fn a_pattern_binds_for_the_clauses_after_it() {
    let (log, text) = (Log::default(), "7");
    assert_rel!(let Ok(n) = log.at('a', text.parse::<u8>()) && 3 < n < 20 && let [1..=7, rest @ ..] = [n, 2] && rest == [2]);
    assert!(
        !rel!(log.at('b', false) && let Some(n) = log.at('x', Some(1)) && n == 1)
            && log.take() == "ab"
    );
    assert!(const_rel!(let Some(n) = Some(2) && n > 1) && rel!((let true = 1 < 2) && true));
    assert_eq!(
        check_rel!(let Ok(n) = text.parse::<u8>() && n > 9)
            .unwrap_err()
            .clause(),
        "n > 9"
    );
}

#[test]
fn a_value_that_does_not_match_is_shown_and_not_moved() {
    struct Opaque;
    let outcome: Result<Vec<u8>, String> = Err("disk full".into());
    let failure = check_rel!(let Ok(_) = outcome).unwrap_err();
    assert!(
        failure.to_string().contains("value: Err(\"disk full\")") && outcome.is_err(),
        "{failure}"
    );
    assert_eq!(
        check_rel!(let None = Some(Opaque)).unwrap_err().clause(),
        "let None = Some(Opaque)"
    );
}

/// Fails when the test below runs it, on values that are as long as it says.
#[test]
fn a_panic_to_colour() {
    let length = std::env::var("RELSPEC_TEST_LENGTH").map_or(0, |length| length.parse().unwrap());
    let (ones, twos) = ("1".repeat(length), "2".repeat(length));
    assert!(
        !check_rel!("3".repeat(50) == twos)
            .unwrap_err()
            .to_string()
            .contains('\x1b')
    );
    assert_rel!(ones == twos, "left: my own");
}

#[test]
#[cfg(target_os = "linux")]
fn only_a_panic_on_a_terminal_or_by_force_has_colour() {
    let test = format!(
        "'{}' --exact clauses::a_panic_to_colour --color never",
        std::env::current_exe().unwrap().display()
    );
    // The command may pipe the output on, and `script` gives it a terminal.
    let is_coloured = |on_terminal: bool, pipe: &str, variables: &str| {
        let line = format!("TERM=xterm RELSPEC_TEST_LENGTH=50 {variables} {test} {pipe}");
        let mut command = Command::new(if on_terminal { "script" } else { "sh" });
        command.args(if on_terminal {
            vec!["-qc", &line, "/dev/null"]
        } else {
            vec!["-c", &line]
        });
        command
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE")
            .env_remove("CLICOLOR");
        let printed = String::from_utf8_lossy(&command.output().unwrap().stdout).replace('\r', "");
        assert!(
            printed.contains("\nassertion failed: ones == twos\n")
                && printed.contains("\n  message: left: my own\n"),
            "{printed}"
        );
        printed.contains("     \x1b[31mleft: \"1")
            && printed.contains("1\"\x1b[0m\n    \x1b[32mright: \"2")
    };
    assert!(is_coloured(true, "", "") && is_coloured(false, "", "CLICOLOR_FORCE=1"));
    assert!(
        !is_coloured(false, "", "")
            && !is_coloured(true, "| cat", "")
            && !is_coloured(true, "2>/dev/null", "")
    );
    for variables in [
        "NO_COLOR=1 CLICOLOR_FORCE=1",
        "TERM=dumb",
        "CLICOLOR=0",
        "RELSPEC_TEST_LENGTH=5 CLICOLOR_FORCE=1",
    ] {
        assert!(!is_coloured(true, "", variables), "{variables}");
    }
}
