//! How the assertion macros behave, apart from their text.

use std::cell::RefCell;

use proptest::prelude::*;
use relspec::{Failure, assert_rel, check_rel, debug_assert_rel, rel};
use relspec_tests::{Log, assert_panics, panic_of, seeded};

#[test]
fn operands_run_exactly_once_on_failure_too() {
    let log = Log::default();
    panic_of(|| {
        assert_rel!(
            log.at('a', 1) = log.at('b', 2) || log.at('c', 1) > log.at('d', 2) && log.at('x', true)
        );
    });
    panic_of(|| assert_rel!(simula: log.at('e', 1) = 2 and log.at('f', true)));
    assert_eq!(log.take(), "abcdef");
}

#[test]
fn the_message_runs_only_on_failure() {
    let log = Log::default();
    assert_rel!(1 = 2 || 1 = 1, "{}", log.at('x', 0));
    assert_rel!(1 = 1,);
    let failure = check_rel!(1 = 2, "{} and {named}", log.at('a', 1), named = 2).unwrap_err();
    assert!(failure.to_string().contains("message: 1 and 2"));
    assert_eq!(log.take(), "a");
}

#[test]
fn the_panic_names_the_users_line() {
    assert_panics!(assert_rel!(1 = 2), "assertion failed: 1 = 2");
    assert_panics!(assert_rel!(featurescript: f64::NAN < 2), "throws");
}

#[test]
fn debug_assert_rel_runs_with_debug_assertions_only() {
    let log = Log::default();
    debug_assert_rel!(simula: log.at('a', 1) eq 1, "with {}", "a message");
    assert_eq!(log.take(), if cfg!(debug_assertions) { "a" } else { "" });
    #[cfg(debug_assertions)]
    assert_panics!(debug_assert_rel!(1 = 2), "1 = 2");
}

#[test]
fn a_failure_is_an_error_to_send_anywhere() {
    fn validate(n: u8) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        Ok(check_rel!(n < 9)?)
    }
    assert!(validate(1).is_ok() && validate(9).unwrap_err().is::<Failure>());
}

#[test]
fn a_clauses_borrows_end_with_it() {
    let (cell, mut n) = (RefCell::new(1), 1);
    assert_rel!(*cell.borrow() = 2 || cell.replace(2) = 1 && n = 1 && std::mem::take(&mut n) = 1);
    assert_rel!(simula: *cell.borrow() = 2 and cell.replace(3) = 2);
}

/// `check_rel!` agrees with `rel!`, and blames a clause whose stated answer is its real one.
macro_rules! blames_truly {
    ($values:expr, $($relation:tt)*) => {
        let outcome = check_rel!($($relation)*);
        prop_assert_eq!(outcome.is_ok(), rel!($($relation)*));
        if let Err(failure) = outcome {
            let value = $values["pqrs".find(failure.clause()).expect("a single clause")];
            let reason = format!("because {} is {value}", failure.clause());
            prop_assert!(failure.to_string().contains(&reason));
        }
    };
}

proptest! {
    #![proptest_config(seeded::config(200))]

    #[test]
    fn the_blamed_clause_is_a_real_one(values: [bool; 4]) {
        let [p, q, r, s] = values;
        blames_truly!(values, !(p && q) && (r || !s));
        blames_truly!(values, simula: not (p or q and not r) or s);
        blames_truly!(values, simula: not (p imp q) and then (r eqv not (s and p)));
        blames_truly!(values, simula: p eqv (q imp r or else s));
        blames_truly!(values, simula: not (p eqv q eqv (r and then s)));
    }
}

#[test]
fn a_run_with_no_single_cause_is_blamed_whole() {
    let failure = check_rel!(simula: not (true imp false imp false)).unwrap_err();
    assert_eq!(failure.clause(), "true imp false imp false");
}
