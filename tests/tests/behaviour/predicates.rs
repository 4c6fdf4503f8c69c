//! What a failed method call shows.

use std::collections::BTreeMap;
use std::convert::identity;

use relspec::{Failure, assert_rel, check_rel};
use relspec_tests::panic_of;

/// The report's lines after its first, without the location.
#[track_caller]
fn shown(outcome: Result<(), Failure>) -> Vec<String> {
    let report = outcome.unwrap_err().to_string();
    let lines: Vec<String> = report.lines().map(|line| line.trim().into()).collect();
    lines[1..lines.len() - 1].into()
}

#[test]
fn the_receiver_and_the_arguments_that_are_variables() {
    let (log, wanted) = (String::from("link reset by peer"), "timed out");
    let report = check_rel!(log.contains(wanted)).unwrap_err().to_string();
    assert!(
        report.starts_with("assertion failed: log.contains(wanted)\n      log: \"link reset by peer\"\n   wanted: \"timed out\"\n"),
        "{report}"
    );
    let (map, key) = (BTreeMap::from([(String::from("a"), 1)]), String::from("b"));
    assert_eq!(
        shown(check_rel!(rust: map.contains_key(&key))),
        [r#"map: {"a": 1}"#, r#"key: "b""#]
    );
    assert_eq!(
        shown(check_rel!(log.starts_with('x'))),
        [r#"log: "link reset by peer""#]
    );
}

#[test]
fn each_argument_shows_as_the_method_receives_it() {
    trait Judge {
        fn judge(self, _: u8, _: String, _: &[u8], _: &str, _: fn(u8, u8, u8)) -> bool;
    }
    impl Judge for char {
        fn judge(self, _: u8, _: String, _: &[u8], _: &str, _: fn(u8, u8, u8)) -> bool {
            false
        }
    }
    let (letter, count, moved, items) = ('a', 1, String::new(), vec![2]);
    let lent = &mut String::from("b");
    assert_eq!(
        shown(check_rel!(letter.judge(
            count,
            moved,
            &items,
            lent,
            |_, _count, _| ()
        ))),
        ["letter: 'a'", "count: 1", "items: [2]", r#"lent: "b""#]
    );
}

#[test]
fn a_closure_shows_a_receiver_that_is_safe_to_borrow() {
    fn at_once(code: impl FnOnce() -> Result<(), Failure>) -> Vec<String> {
        shown(code())
    }
    let (log, wanted) = ("ab", identity("c"));
    let items = vec![1];
    let made = identity(vec![2]);
    let message = panic_of(|| assert_rel!(log.contains(wanted))).message;
    assert!(
        message.ends_with("log: \"ab\"\n   wanted: \"c\""),
        "{message}"
    );
    assert_eq!(
        shown(identity(|| check_rel!(items.is_empty()))()),
        ["items: [1]"]
    );
    assert_eq!(shown(identity(|| check_rel!(made.is_empty()))()), [""; 0]);
    assert_eq!(at_once(|| check_rel!(made.is_empty())), ["made: [2]"]);
    assert_eq!(
        shown(identity(move || check_rel!(made.is_empty()))()),
        ["made: [2]"]
    );
}

#[test]
fn a_temporary_is_named_by_its_text() {
    let text = "x";
    assert_eq!(
        shown(check_rel!(text.parse::<u8>().is_ok())),
        ["text.parse::<u8>(): Err(ParseIntError { kind: InvalidDigit })"]
    );
    assert_eq!(
        shown(check_rel!(
            text.repeat(2).to_uppercase().trim_start().is_empty()
        )),
        [
            "of text.repeat(2).to_uppercase().trim_start()",
            r#"value: "XX""#
        ]
    );
}

#[test]
fn numbers_characters_and_shared_references_take_any_method() {
    #[derive(Debug)]
    struct Port(u16);
    impl Port {
        fn is_open(&self) -> bool {
            self.0 > 0
        }
    }
    let (count, letter, port) = (6_u32, 'a', Port(0));
    let lent = &port;
    assert_eq!(shown(check_rel!(count.is_power_of_two())), ["count: 6"]);
    assert_eq!(shown(check_rel!(letter.is_numeric())), ["letter: 'a'"]);
    assert_eq!(shown(check_rel!(lent.is_open())), ["lent: Port(0)"]);
    assert_eq!(shown(check_rel!(port.is_open())), [""; 0]);
}

#[test]
fn a_compared_length_shows_its_collection() {
    let (items, others) = (vec![1, 2], [7]);
    assert_eq!(
        shown(check_rel!(0 < items.len() < 2)),
        [
            "because items.len() < 2 is false",
            "left: 2",
            "right: 2",
            "items: [1, 2]"
        ]
    );
    assert_eq!(
        shown(check_rel!(items.len() = 9 within 1)).last().unwrap(),
        "items: [1, 2]"
    );
    assert_eq!(
        shown(check_rel!(items.len() = 3)),
        ["left: 2", "right: 3", "items: [1, 2]"]
    );
    assert_eq!(
        shown(check_rel!(rust: items.len() < others.len())),
        ["left: 2", "right: 1", "items: [1, 2]", "others: [7]"]
    );
    assert_eq!(
        shown(check_rel!(rust: 1 + 2 == items.clone().len())),
        ["left: 3", "right: 2", "items.clone(): [1, 2]"]
    );
}

#[test]
fn only_the_deciding_clause_shows_its_values() {
    let (one, other) = (Some(1), Some(2));
    assert_eq!(
        shown(check_rel!(one.is_some() && !other.is_some())),
        ["because other.is_some() is true", "other: Some(2)"]
    );
    assert_eq!(
        shown(check_rel!(one.is_none() || other.is_none())),
        [
            "because one.is_none() is false",
            "and because other.is_none() is false",
            "other: Some(2)"
        ]
    );
    assert_eq!(shown(check_rel!(chora: one.is_none())), [""; 0]);
}

#[test]
fn a_forwarded_call_or_receiver_shows_too() {
    macro_rules! forwarded {
        ($receiver:expr, $call:expr) => {
            [
                shown(check_rel!($receiver.is_none())),
                shown(check_rel!($call)),
            ]
        };
    }
    let maybe = Some(1);
    assert_eq!(forwarded!(maybe, maybe.is_none()), [["maybe: Some(1)"]; 2]);
}

#[test]
fn large_values_keep_to_the_limit() {
    let (items, start): (Vec<String>, Vec<String>) = [0, 1]
        .map(|from| (from..9000).map(|n| n.to_string().repeat(9)).collect())
        .into();
    let lines = shown(check_rel!(items.starts_with(&start)));
    assert!(
        lines.len() < 198 && lines.last().unwrap().contains("RELSPEC_REPORT=full"),
        "{lines:#?}"
    );
    assert!(lines.iter().any(|line| line.starts_with("start: ")));
}
