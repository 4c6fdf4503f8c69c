//! A failed equality shows every difference, by its path, and nothing that is not one.

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};

use relspec::featurescript::value;
use relspec::{Failure, Relate, check_rel, elementwise};

/// The report without its first and last lines, on one line, after a check of its bounds.
#[track_caller]
fn told(outcome: Result<(), Failure>) -> String {
    let report = outcome.unwrap_err().to_string();
    let lines: Vec<_> = report.lines().collect();
    let own = lines
        .iter()
        .take_while(|line| !line.starts_with("  message: "));
    assert!(own.count() <= 200, "{report}");
    lines[1..lines.len() - 1]
        .iter()
        .flat_map(|line| line.split_whitespace())
        .collect::<Vec<_>>()
        .join(" ")
}

/// The reports from the `Debug` tree, from the `Relate` walk and from a `Value`.
macro_rules! all_three {
    ($left:expr, $right:expr) => {{
        let (left, right) = ($left, $right);
        let one = relspec::featurescript::Value::from(left.clone());
        let other = relspec::featurescript::Value::from(right.clone());
        [told(check_rel!(rust: left == right)), told(check_rel!(elementwise(&left) = elementwise(&right))), told(check_rel!(featurescript: one == other))]
    }};
}

mod alignment;
mod cause;
mod forms;
mod properties;
mod truth;
mod wording;

/// A report from `Relate` as it reads where the fields are known only by `Debug`.
fn as_printed(report: &str) -> String {
    let (count, rest) = report.split_once(" difference").unwrap();
    let (plural, rest) = rest.split_once(' ').unwrap();
    format!("{count} difference{plural} in what they print {rest}")
}

fn edited<T: Clone>(value: &T, edit: impl FnOnce(&mut T)) -> T {
    let mut copy = value.clone();
    edit(&mut copy);
    copy
}

#[derive(Clone, Debug, PartialEq, Relate)]
enum Shape {
    Dot,
    Circle { radius: u8, filled: bool },
}

#[derive(Clone, Debug, PartialEq, Relate)]
struct Scene {
    name: String,
    shapes: Vec<Shape>,
    tags: HashSet<u8>,
    origin: (i8, Option<i8>),
}

#[test]
fn an_insertion_is_one_difference_with_its_index_on_its_own_side() {
    let numbers: Vec<i32> = (1000..1030).collect();
    let longer = edited(&numbers, |items| items.insert(7, 5));
    assert_eq!(
        all_three!(numbers.clone(), longer.clone()),
        ["1 difference [7] only in right: 5"; 3]
    );
    let changed = edited(&longer, |items| items[20] = 9);
    assert_eq!(
        all_three!(changed, numbers.clone()),
        ["2 differences [7] only in left: 5 [20] left: 9 right: 1019"; 3]
    );
    let moved = edited(&longer, |items| _ = items.remove(25));
    let [debug, _, dynamic] = all_three!(numbers.clone(), moved);
    assert_eq!(
        [debug, dynamic],
        ["2 differences [7] only in right: 5 [24] only in left: 1024"; 2]
    );
    let wrapped = edited(&VecDeque::from(longer), |items| {
        (0..9).for_each(|_| items.rotate_left(31));
    });
    assert_eq!(
        told(check_rel!(elementwise(&wrapped) = elementwise(&numbers))),
        "1 difference [7] only in left: 5"
    );
}

#[test]
fn repeated_items_and_a_neighbouring_insertion_add_no_differences() {
    let zeros = vec![0; 30];
    let two = edited(&zeros, |items| (items[3], items[9], items[20]) = (1, 2, 3));
    assert_eq!(
        all_three!(zeros, two),
        ["3 differences [3] left: 0 right: 1 [9] left: 0 right: 2 [20] left: 0 right: 3"; 3]
    );
    let rows: Vec<_> = (0..9).map(|row| (row, row * 10, row * 100)).collect();
    let other = edited(&edited(&rows, |rows| rows[4].1 = 7), |rows| {
        rows.insert(4, (-1, -1, -1));
    });
    assert_eq!(
        told(check_rel!(rust: rows == other)),
        "2 differences [4] only in right: (-1, -1, -1) [4].1 left: 40 right: 7"
    );
}

#[test]
fn maps_are_matched_by_key_and_listed_alike_in_every_run() {
    for _ in 0..20 {
        let inner = |last| {
            (0..40)
                .map(|key| (key, if key % 19 == 2 { last } else { 0 }))
                .collect::<HashMap<_, _>>()
        };
        let (left, right) = (
            HashMap::from([("a", inner(1)), ("b", inner(0))]),
            HashMap::from([("a", inner(2)), ("b", inner(0))]),
        );
        assert_eq!(
            all_three!(left, right),
            [r#"2 differences ["a"][2] left: 1 right: 2 ["a"][21] left: 1 right: 2"#; 3]
        );
        let (left, right) = (
            vec![HashMap::from([(9, 0), (10, 0), (1, 0)])],
            Vec::<HashMap<u8, u8>>::new(),
        );
        assert_eq!(
            all_three!(left, right),
            ["1 difference [0] only in left: {1: 0, 9: 0, 10: 0}"; 3]
        );
    }
    let (left, right) = (
        BTreeMap::from([("a", 1), ("b", 2)]),
        BTreeMap::from([("b", 2), ("c", 1)]),
    );
    assert_eq!(
        all_three!(left, right),
        [r#"2 differences ["a"] only in left: 1 ["c"] only in right: 1"#; 3]
    );
}

#[test]
fn every_field_is_named_and_only_one_variant_is_entered() {
    let circle = |radius| Shape::Circle {
        radius,
        filled: true,
    };
    let left = Scene {
        name: "a".into(),
        shapes: vec![circle(1), Shape::Dot],
        tags: (0..30).collect(),
        origin: (0, Some(1)),
    };
    let right = Scene {
        name: "a".into(),
        shapes: vec![circle(2), circle(3)],
        tags: (1..31).collect(),
        origin: (0, Some(2)),
    };
    let wanted = "5 differences shapes[0].radius left: 1 right: 2 shapes[1] left: Dot right: Circle { radius: 3, filled: true } \
        tags only in left: 0 tags only in right: 30 origin.1 left: 1 right: 2";
    assert_eq!(told(check_rel!(rust: left == right)), as_printed(wanted));
    assert_eq!(
        told(check_rel!(left = right)),
        wanted.replace("].radius", "].Circle.radius")
    );
}

#[test]
fn under_a_tolerance_all_are_counted_and_the_largest_is_listed() {
    let left = vec![1.0; 5000];
    let right = edited(&vec![1.0 + 1e-12; 5000], |items| {
        items[100..400].fill(1.001);
        items[4321] = 1.25;
    });
    let report = told(check_rel!(elementwise(&left) = elementwise(&right) within 1e-9));
    assert!(
        report.starts_with("301 differences [100] left: 1.0 right: 1.001 [101]"),
        "{report}"
    );
    assert!(
        report.ends_with(
            "and 216 more the largest is at [4321] left: 1.0 right: 1.25 they differ by 2.5e-1 the tolerance is 1e-9 \
            some of this is left out; run with RELSPEC_REPORT=full to see it all"
        ),
        "{report}"
    );
    let (left, right) = ([1e6, 1.0], [1e6 + 10.0, 2.0]);
    assert!(
        told(check_rel!(elementwise(&left) = elementwise(&right) within 1e-9 relative))
            .contains("largest is at [1]")
    );
}

#[test]
fn nan_has_its_path_and_a_string_is_no_nan() {
    let pairs = vec![
        ("NaN", 1.0),
        ("a long name, so that it is not shown whole", f64::NAN),
    ];
    let wanted = "1 difference [1].1 left: NaN right: NaN NaN equals nothing and is unordered";
    assert_eq!(
        [
            told(check_rel!(rust: pairs == pairs)),
            told(check_rel!(elementwise(&pairs) = elementwise(&pairs)))
        ],
        [
            "both sides have NaN at [1].1, and a float that is NaN equals nothing they print alike",
            wanted
        ]
    );
    let (left, right) = (
        vec![(0.0, 1); 9],
        edited(&vec![(-0.0, 1); 9], |items| items[2].1 = 2),
    );
    assert_eq!(
        told(check_rel!(rust: left == right)),
        "1 difference [2].1 left: 1 right: 2"
    );
}

#[test]
fn a_text_gets_a_line_diff_in_every_dialect_and_as_a_part() {
    let a = (1..=40)
        .map(|line| format!("row {line}\n"))
        .collect::<Vec<_>>()
        .concat();
    let b = a
        .replace("row 5\n", "row 5\r\n")
        .replace("row 20\n", "")
        .replace("row 33", "row 33\nnew\u{a0}");
    let whole = [
        check_rel!(a = b),
        check_rel!(simula: a = b),
        check_rel!(chora: a == b),
        check_rel!(rust: a == b),
    ]
    .map(told);
    for report in whole.into_iter().chain(
        all_three!(vec![a.clone()], vec![b.clone()]).map(|report| report.replace("[0] ", "")),
    ) {
        assert!(
            report.starts_with(r"3 differences line 5 row 4 - row 5 + row 5\r row 6"),
            "{report}"
        );
        assert!(
            report.ends_with(r"line 20 row 19 - row 20 row 21 line 33 row 33 + new\u{a0} row 34"),
            "{report}"
        );
    }
}

#[test]
fn a_long_line_and_bytes_show_the_text_around_the_difference() {
    let [a, b] = ["needle", "noodle"].map(|word| format!("{0} {word} {0}", "hay ".repeat(200)));
    for report in all_three!(vec![a.clone()], vec![b.clone()])
        .into_iter()
        .chain(all_three!(vec![format!("x\n{a}")], vec![format!("x\n{b}")]))
    {
        assert!(
            report.contains("hay needle hay") && report.contains("hay noodle hay"),
            "{report}"
        );
    }
    for report in &all_three!(a.into_bytes(), b.into_bytes())[..2] {
        assert!(
            report.contains("hay needle hay")
                && report.contains("hay noodle hay")
                && report.contains("[802]"),
            "{report}"
        );
    }
}

#[test]
fn what_is_cut_keeps_its_start_and_its_end() {
    let error: Result<u8, _> = Err(format!("while loading: {}: disk full", "é/".repeat(5000)));
    let report = told(check_rel!(rust: error == Ok(1), "first{}last", "line\n".repeat(900)));
    for part in [
        "Err(\"while loading",
        "disk full\")",
        "message: first",
        "last",
        "/ ... ",
    ] {
        assert!(report.contains(part), "{report}");
    }
}

#[test]
fn huge_values_give_short_reports_that_say_what_is_left_out() {
    let (left, right): (Vec<i32>, Vec<i32>) = (0..300_000).map(|n| (n, -n - 1)).unzip();
    let [debug, related, dynamic] = all_three!(left.clone(), right);
    assert!(
        [debug, related]
            .iter()
            .all(|report| report.starts_with("300000 differences [0]")
                && report.contains("and 299915 more"))
    );
    assert!(
        dynamic.starts_with("300000 differences") && dynamic.contains("and 299915 more"),
        "{dynamic}"
    );
    let shuffled = edited(&left, |items| {
        items.sort_by_key(|item| item.wrapping_mul(0x1E37_79B9));
    });
    assert!(told(check_rel!(rust: left[..200_000] == shuffled[..200_000])).contains(" more"));
}

#[test]
fn a_type_without_debug_is_still_shown() {
    #[derive(PartialEq, Eq, PartialOrd, Ord, Relate)]
    struct Id(u8, char);
    #[derive(Relate)]
    struct Row<T> {
        cell: Option<T>,
        #[relate(exact)]
        span: std::ops::Range<u8>,
    }
    let rows = BTreeMap::from([(
        Id(1, 'a'),
        Row {
            cell: Some([1.5]),
            span: 0..2,
        },
    )]);
    let report = told(check_rel!(
        elementwise(&rows) = elementwise(&BTreeMap::new())
    ));
    assert_eq!(
        report,
        "1 difference [Id(1, 'a')] only in left: Row { cell: Some([1.5]), span: 0..2 }"
    );
    assert_eq!(
        told(check_rel!(featurescript: value!({a: 1}) == {a: 1, b: 2})),
        r#"1 difference ["b"] only in right: 2"#
    );
}
