//! `drop_in` beside std's own macros.

use relspec::drop_in as ours;
use relspec_tests::panic_of;

/// What ours prints after the first line of std's.
macro_rules! added {
    ($name:ident!($($arguments:tt)*)) => {{
        let theirs = panic_of(|| $name!($($arguments)*)).message;
        let report = panic_of(|| ours::$name!($($arguments)*)).message;
        let rest = report.strip_prefix(theirs.lines().next().unwrap());
        rest.unwrap_or_else(|| panic!("{report}\nagainst\n{theirs}")).to_owned()
    }};
}

#[test]
fn two_small_scalars_give_stds_text() {
    let row = 7;
    assert_eq!(added!(assert_eq!(1, 2)), "\n  left: 1\n right: 2");
    assert_eq!(
        added!(assert_eq!("a(", "b", "row {row}",)),
        "\n  left: \"a(\"\n right: \"b\""
    );
    assert_eq!(added!(assert_ne!(0.5, 0.5,)), "\n  left: 0.5\n right: 0.5");
    assert_eq!(
        added!(debug_assert_eq!('a', 'b', "{}", row)),
        "\n  left: 'a'\n right: 'b'"
    );
    assert_eq!(
        added!(debug_assert_ne!(true, true)),
        "\n  left: true\n right: true"
    );
}

#[test]
fn other_values_get_a_report() {
    let left: Vec<u32> = (0..500).collect();
    let mut right = left.clone();
    right[300] = 0;
    assert_eq!(
        added!(assert_eq!(left[..], right, "m")),
        "\n  1 difference\n    [300]     left: 300\n             right: 0"
    );
    assert_eq!(
        added!(assert_ne!([1], [1])),
        "\n     left: [1]\n    right: [1]"
    );
}

#[test]
fn a_condition_shows_its_values() {
    let (rows, index, ready) = ((vec![vec![1]], 0), 0, true);
    assert_eq!(added!(assert!(index > 1)), "\n     left: 0\n    right: 1");
    assert_eq!(added!(assert!(rows.0.is_empty(), "at {index}")), "");
    assert_eq!(
        added!(debug_assert!(rows.0[index].len() > 1)),
        "\n     left: 1\n    right: 1"
    );
    assert_eq!(
        added!(assert!(ready && rows.1 > 0)),
        "\n  because rows.1 > 0 is false\n     left: 0\n    right: 0"
    );
    assert_eq!(added!(assert!(!ready)), "");
    assert_eq!(added!(assert!(false, "{{}}")), "");
    assert_eq!(
        added!(assert!(matches!(index, 1 | 2), concat!("a", "b"))),
        ""
    );
}

#[test]
fn a_method_call_shows_a_local_variable() {
    let report = panic_of(|| {
        let rows = vec![vec![1]];
        ours::assert!(rows.len() > 1, "at {}", 0);
    });
    assert_eq!(
        report.message,
        "at 0\n     left: 1\n    right: 1\n     rows: [[1]]"
    );
}

#[test]
fn a_forwarded_condition_shows_its_values() {
    macro_rules! forwarded {
        ($condition:expr) => {
            added!(assert!($condition, "{}", 1))
        };
    }
    assert_eq!(forwarded!(1 + 1 > 2), "\n     left: 2\n    right: 2");
}

#[test]
fn a_condition_may_be_whatever_std_takes() {
    let mut items = vec![1, 2];
    let (within, flag) = (1, &true);
    ours::assert!(items[0] < items.pop().unwrap());
    ours::assert!(flag);
    ours::assert!(!within == -2 && within & 1 == 1 || unreachable!(),);
    ours::assert!(if *flag { items.len() } else { 0 } == 1);
    ours::assert!(items.iter().map(|item| item + 1).eq([2]));
    let mut pending = Vec::new();
    ours::assert_eq!(pending, [0_u8; 0]);
    pending.push(1_u8);
}

#[test]
fn a_panic_is_at_the_users_line() {
    let line = line!();
    let one = panic_of(|| ours::assert!(line == 0));
    let two = panic_of(|| ours::assert!(false));
    let three = panic_of(|| ours::assert_eq!(1, 2));
    let four = panic_of(|| ours::assert_ne!([1], [1]));
    let five = panic_of(|| ours::assert!(false, "{{}}"));
    let lines = [one, two, three, four, five].map(|panic| panic.line - line);
    assert_eq!(lines, [1, 2, 3, 4, 5]);
}

/// Each would be ambiguous with std's if a glob brought ours in.
#[test]
#[allow(unused_imports, clippy::wildcard_imports, reason = "that is the case")]
fn no_glob_brings_them_in() {
    use relspec::base::{prelude::*, *};
    use relspec::chora::{prelude::*, *};
    use relspec::featurescript::{prelude::*, *};
    use relspec::modula2::{prelude::*, *};
    use relspec::rust::{prelude::*, *};
    use relspec::simula::{prelude::*, *};
    use relspec::*;

    let one = 1;
    debug_assert!(one > 0);
    debug_assert_eq!(one, 1);
    debug_assert_ne!(one, 2);
    assert_ne!(one, 2);
    assert_eq!(
        panic_of(|| assert!(one > 1)).message,
        "assertion failed: one > 1"
    );
}

#[test]
fn a_spawned_closure_may_outlive_a_reference() {
    let name = std::convert::identity("a");
    let thread = std::thread::spawn(|| ours::assert!(name.is_ascii()));
    assert!(thread.join().is_ok());
}

#[test]
fn the_first_line_keeps_every_literal_as_it_is_written() {
    let (quote, line) = ('a', "a");
    let reports = [
        added!(assert!(quote == '"' || line == "b .")),
        added!(assert!(line == "\" ." || line == r#""x ."#)),
        added!(assert!(line == "\\" || line == " .")),
    ];
    assert!(reports.iter().all(|rest| rest.starts_with("\n  because")));
}

#[test]
fn a_right_side_that_is_coerced_shows_unless_it_is_a_place() {
    let (text, owned) = ("b", String::from("a"));
    assert_eq!(
        added!(assert!(text < &owned)),
        "\n     left: \"b\"\n    right: \"a\""
    );
    let lent = &owned;
    assert_eq!(added!(assert!(text < lent)), "");
    let other = owned.clone();
    assert_eq!(
        added!(assert!(owned != other)),
        "\n     left: \"a\"\n    right: \"a\""
    );
}
