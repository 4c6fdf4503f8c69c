//! `drop_in` beside std's own macros.

#![expect(
    clippy::assertions_on_constants,
    clippy::eq_op,
    reason = "they are meant to fail"
)]

use std::panic::{AssertUnwindSafe, catch_unwind};

use relspec::drop_in as ours;

pub fn panic_of(work: impl FnOnce()) -> String {
    let payload = catch_unwind(AssertUnwindSafe(work)).unwrap_err();
    let literal = payload.downcast_ref::<&str>().map(ToString::to_string);
    literal.or(payload.downcast_ref().cloned()).unwrap()
}

/// What ours prints after the first line of std's.
macro_rules! added {
    ($name:ident!($($arguments:tt)*)) => {{
        let theirs = panic_of(|| $name!($($arguments)*));
        let report = panic_of(|| ours::$name!($($arguments)*));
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
    assert_eq!(
        added!(assert!(rows.0.is_empty(), "at {index}")),
        "\n   rows.0: [[1]]"
    );
    assert_eq!(
        added!(debug_assert!(rows.0[index].len() > 1)),
        "\n     left: 1\n    right: 1\n  rows.0[index]: [1]"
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
    use std::sync::{Mutex, PoisonError};

    #[derive(Debug, PartialEq)]
    struct Unit;
    static LINES: Mutex<Vec<u32>> = Mutex::new(Vec::new());
    let thread = std::thread::current().id();
    let earlier = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |info| {
        if std::thread::current().id() == thread {
            LINES
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(info.location().unwrap().line());
        }
        earlier(info);
    }));
    let line = line!();
    panic_of(|| ours::assert!(line == 0));
    panic_of(|| ours::assert!(false));
    panic_of(|| ours::assert_eq!(1, 2));
    panic_of(|| ours::assert_ne!([Unit], [Unit]));
    let lines = LINES.lock().unwrap().clone();
    assert_eq!(lines, [1, 2, 3, 4].map(|after| line + after));
}
