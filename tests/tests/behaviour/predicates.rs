//! What a failed method call shows.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::convert::identity;
use std::fmt::{self, Debug, Formatter};
use std::future::ready;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use relspec::{Failure, assert_rel, check_rel};
use relspec_tests::allocations::peak;
use relspec_tests::panic_of;

const LIMIT: usize = 3;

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
        ["letter: 'a'", "items: [2]"]
    );
    let (count, step) = (7_u32, 2);
    assert_eq!(
        shown(check_rel!(count.is_multiple_of(step))),
        ["count: 7", "step: 2"]
    );
    assert_eq!(
        shown(check_rel!("a".eq_ignore_ascii_case(lent))),
        [r#"lent: "b""#]
    );
}

#[test]
fn a_closure_shows_its_own_variables_and_borrows_none_that_it_captures() {
    let (log, wanted) = ("ab", identity("c"));
    let made = identity(vec![2]);
    assert_eq!(
        panic_of(|| assert_rel!(log.contains(wanted))).message,
        "assertion failed: log.contains(wanted)\n   wanted: \"c\""
    );
    assert_eq!(shown(identity(|| check_rel!(made.is_empty()))()), [""; 0]);
    let of_parameter = |items: &[u8]| check_rel!(items.is_empty());
    assert_eq!(shown(of_parameter(&[1])), ["items: [1]"]);
    let of_let = || {
        let copy = made.clone();
        check_rel!(copy.is_empty())
    };
    assert_eq!(shown(of_let()), ["copy: [2]"]);
    assert_eq!(
        shown(identity(move || check_rel!(made.is_empty()))()),
        ["made: [2]"]
    );
}

#[test]
fn a_future_shows_a_variable_only_after_its_last_await() {
    let future = async {
        let (items, item) = (vec![1], 2);
        let before = shown(check_rel!(items.contains(&item)));
        let beside = shown(check_rel!(items.contains(&item), "{}", ready(1).await));
        let after = shown(check_rel!(items.contains(&item)));
        [before, beside, after]
    };
    let polled = pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    let Poll::Ready([before, beside, after]) = polled else {
        panic!("nothing waits");
    };
    assert_eq!(before, ["item: 2"]);
    assert_eq!(beside, ["message: 1"]);
    assert_eq!(after, ["items: [1]", "item: 2"]);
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
    assert_eq!(
        shown(check_rel!(identity(text).is_empty())),
        [r#"identity(text): "x""#]
    );
}

#[test]
fn numbers_characters_and_lent_collections_take_any_method() {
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
    assert_eq!(shown(check_rel!(lent.is_open())), [""; 0]);
    let (text, items, number) = ("é", &vec![2, 1], &&6_u8);
    assert_eq!(shown(check_rel!(text.is_ascii())), [r#"text: "é""#]);
    assert_eq!(shown(check_rel!(items.is_sorted())), ["items: [2, 1]"]);
    assert_eq!(shown(check_rel!(number.is_power_of_two())), ["number: 6"]);
    assert_eq!(shown(check_rel!(port.is_open())), [""; 0]);
}

#[test]
fn a_length_shows_its_collection_against_constants() {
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
        ["left: 2", "right: 1"]
    );
    assert_eq!(
        shown(check_rel!(rust: items.len() == (LIMIT + 1) * self::LIMIT)),
        ["left: 2", "right: 12", "items: [1, 2]"]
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
fn inside_a_users_macro_only_a_temporary_shows() {
    macro_rules! forwarded {
        ($receiver:expr, $call:expr) => {
            [
                shown(check_rel!($receiver.is_none())),
                shown(check_rel!($call)),
            ]
        };
    }
    let maybe = Some(1);
    assert_eq!(forwarded!(maybe, maybe.is_none()), [[""; 0]; 2]);
    let [_, of_call] = forwarded!(maybe, maybe.as_ref().is_none());
    assert_eq!(of_call, ["maybe.as_ref(): Some(1)"]);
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

/// Counts how often it is printed.
struct Counted<'a>(&'a Cell<usize>);

impl Debug for Counted<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.set(self.0.get() + 1);
        formatter.write_str("item")
    }
}

#[test]
fn a_large_collection_is_cut_before_it_is_formatted() {
    let printed = Cell::new(0);
    let many = || (0..50_000).map(|_| Counted(&printed));
    let list: Vec<_> = many().collect();
    let queue: VecDeque<_> = many().collect();
    let map: BTreeMap<_, _> = many().enumerate().collect();
    let slice = &list[..];
    for (outcome, start) in [
        (check_rel!(list.is_empty()), "list: [item, item"),
        (check_rel!(slice.is_empty()), "slice: [item, item"),
        (check_rel!(queue.is_empty()), "queue: [item, item"),
        (check_rel!(map.is_empty()), "map: {0: item, 1: item"),
    ] {
        let report = shown(outcome).join(" ");
        assert!(report.starts_with(start), "{report}");
        assert!(report.contains("... (cut here) some of this"), "{report}");
    }
    assert!(printed.get() < 4 * 400, "{printed:?}");
}

#[test]
fn any_large_value_takes_bounded_memory() {
    let text = "é".repeat(1 << 20);
    let wrapped = Some(vec![7_u8; 1 << 18]);
    let checks: [&dyn Fn() -> Result<(), Failure>; 3] = [
        &|| check_rel!(text.as_str().is_empty()),
        &|| check_rel!(wrapped.as_ref().is_none()),
        &|| check_rel!("a".contains(&text)),
    ];
    for check in checks {
        assert!(peak(|| drop(check())) < 100_000);
        assert!(shown(check()).concat().contains("... (cut here)"));
    }
}

#[test]
fn a_value_that_fits_prints_as_its_debug_does_and_any_other_as_a_start_of_that() {
    for length in (0..5).chain(940..960).chain(1890..1910) {
        let text = "é".repeat(length / 2) + &"\n".repeat(length % 2);
        let set: BTreeSet<usize> = (0..length / 4).collect();
        for (outcome, form) in [
            (check_rel!(text.contains('x')), format!("text: {text:?}")),
            (check_rel!(set.contains(&9999)), format!("set: {set:?}")),
        ] {
            let report = shown(outcome).join(" ");
            match report.split_once("... (cut here)") {
                Some((start, _)) => assert!(form.starts_with(start) && form != start, "{report}"),
                None => assert_eq!(report, form),
            }
        }
    }
}

#[test]
fn a_debug_that_panics_still_gives_a_report() {
    #[derive(PartialEq)]
    struct Loud(u8);
    impl Debug for Loud {
        fn fmt(&self, _: &mut Formatter<'_>) -> fmt::Result {
            panic!("no form")
        }
    }
    let items = vec![Loud(1)];
    let failure = check_rel!(items.is_empty(), "row {}", 7).unwrap_err();
    assert_eq!(failure.location().line(), line!() - 1);
    assert_eq!(
        shown(Err(failure)),
        [
            "items: [... (could not be printed, since its `Debug` panicked)",
            "message: row 7"
        ]
    );
    let report = shown(check_rel!(rust: Loud(1) == Loud(2))).concat();
    assert!(report.contains("could not be printed"), "{report}");
    relspec_tests::assert_panics!(assert_rel!(items.first().is_none()), "could not be printed");
}
