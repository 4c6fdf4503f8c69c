//! Items are paired so that a count is true, and a report survives large and awkward values.

use std::fmt::{self, Debug, Formatter};

use relspec::{Relate, check_rel, elementwise};
use relspec_tests::allocations::peak;
use relspec_tests::on_a_small_stack;

use super::forms::Form;
use super::{as_printed, edited, told};

#[derive(Clone, Debug, PartialEq, Relate)]
struct Person {
    name: String,
    age: u32,
    city: String,
}

fn person(name: &str, age: u32) -> Person {
    Person {
        name: name.into(),
        age,
        city: format!("{name}ton"),
    }
}

#[test]
fn blocks_of_insertions_are_counted_exactly() {
    let left: Vec<i32> = (0..5000).collect();
    let right = edited(&left, |items| {
        items.splice(4000..4000, 10_000..10_300);
        items.splice(1000..1000, 20_000..20_300);
        items.insert(0, -1);
    });
    for report in all_three!(left.clone(), right.clone()) {
        assert!(
            report.starts_with("601 differences [0] only in right: -1 [1001]"),
            "{report}"
        );
    }
}

#[test]
fn a_line_that_did_not_change_is_never_shown_as_changed() {
    for kept in [|n| format!("kept {n}\n"), |_| "kept\n".to_owned()] {
        let text = |word| {
            (0..300)
                .map(|n: u32| format!("{word} {n}\n") + &kept(n))
                .collect::<Vec<_>>()
                .concat()
        };
        let report = told(check_rel!(
            text("old") = "first\n".to_owned() + &text("new")
        ));
        assert!(
            report.starts_with("300 differences line 1")
                && !report.contains("- kept")
                && !report.contains("+ kept"),
            "{report}"
        );
    }
}

#[test]
fn records_are_paired_by_how_alike_they_are() {
    let [ann, bob, cy, di] =
        [("ann", 1), ("bob", 2), ("cy", 3), ("di", 4)].map(|(name, age)| person(name, age));
    let both = |left: &[&Person], right: &[&Person]| {
        [
            check_rel!(rust: left == right),
            check_rel!(elementwise(left) = elementwise(right)),
        ]
        .map(told)
    };
    let wanted = format!("2 differences [0] only in left: {ann:?} [1] only in right: {di:?}");
    assert_eq!(
        both(&[&ann, &bob, &cy], &[&bob, &di, &cy]),
        [wanted.as_str(); 2]
    );
    let older = [&ann, &bob, &cy, &di].map(|one| person(&one.name, one.age + 50));
    let first = person("ed", 9);
    let [printed, report] = both(
        &[&ann, &bob, &cy, &di],
        &[&first, &older[0], &older[1], &older[2], &older[3]],
    );
    assert!(
        report.starts_with("5 differences [0] only in right")
            && report.ends_with("[3].age left: 4 right: 54"),
        "{report}"
    );
    assert_eq!(printed, as_printed(&report));
}

#[test]
fn an_alignment_that_may_not_be_the_shortest_says_so() {
    let random = |seed: u32| {
        (0..20_000_u32)
            .map(|n| ((n ^ seed).wrapping_mul(0x9E37_79B9) >> 24) % 7)
            .collect::<Vec<_>>()
    };
    for report in all_three!(random(0), random(0x5555_5555)) {
        assert!(
            report.contains(" differences by position ["),
            "{report:.99}"
        );
    }
    let left: Vec<u32> = (0..20_000).collect();
    let right: Vec<u32> = (1500..20_000).chain(50_000..51_500).collect();
    for report in all_three!(left.clone(), right.clone()) {
        let (heading, _) = report
            .split_once(" differences [0] only in left: 0")
            .unwrap();
        assert!(
            heading == "3000"
                || heading
                    .strip_prefix("at least ")
                    .unwrap()
                    .parse::<u32>()
                    .unwrap()
                    <= 3000,
            "{heading}"
        );
    }
}

#[test]
fn a_debug_that_unwraps_its_writes_is_never_stopped() {
    #[derive(PartialEq)]
    struct Eager(u32);
    impl Debug for Eager {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            (0..300_000).for_each(|_| write!(formatter, "x").unwrap());
            write!(formatter, " {}", self.0).unwrap();
            Ok(())
        }
    }
    #[derive(Relate)]
    struct Holder(#[relate(exact)] Eager);
    let holders = |ids: &[u32]| ids.iter().map(|id| Holder(Eager(*id))).collect::<Vec<_>>();
    let outcomes = [
        check_rel!(rust: Eager(1) == Eager(7)),
        check_rel!(rust: Eager(7) != Eager(7)),
        check_rel!(rust: let Eager(1) = Eager(7)),
        check_rel!(elementwise(&holders(&[1, 2])) = elementwise(&holders(&[3, 4, 7]))),
    ];
    for report in outcomes.map(told) {
        assert!(report.contains("x 7"), "{report}");
    }
}

#[test]
fn a_debug_that_fails_is_said_to() {
    let report = told(check_rel!(rust: Form("same!") == Form("same!")));
    assert!(
        report.contains("a `Debug` returned an error") && !report.contains("alike"),
        "{report}"
    );
}

#[test]
fn one_changed_byte_takes_little_more_memory_than_the_forms() {
    let left = vec![7_u8; 300_000];
    let right = edited(&left, |bytes| bytes[200_000] = 8);
    let forms = peak(|| drop((format!("{left:#?}"), format!("{right:#?}"))));
    let report = peak(|| {
        assert_eq!(
            told(check_rel!(rust: left == right)),
            "1 difference [200000] left: 7 right: 8"
        );
    });
    assert!(report < 2 * forms, "{report} against {forms}");
}

#[test]
fn a_report_fits_a_small_stack() {
    #[derive(Debug, PartialEq, Relate)]
    struct Link {
        value: u32,
        next: Vec<Link>,
    }
    on_a_small_stack(|| {
        for length in [50, 90] {
            let list = |last| {
                (0..length).fold(
                    Link {
                        value: last,
                        next: Vec::new(),
                    },
                    |next, value| Link {
                        value,
                        next: vec![next],
                    },
                )
            };
            for report in [
                check_rel!(rust: list(1) == list(2)),
                check_rel!(list(1) = list(2)),
            ]
            .map(told)
            {
                // At this depth `base` may read `Debug` too.
                let report = report.replace(" in what they print", "");
                assert!(
                    report.contains(&format!(
                        "1 difference {}value left: 1 right: 2",
                        "next[0].".repeat(length as usize)
                    )),
                    "{report}"
                );
            }
        }
        let left: Vec<u32> = (0..200_000).collect();
        let right = edited(&left, |items| items.rotate_left(70_000));
        for report in all_three!(left.clone(), right.clone()) {
            assert!(
                report.starts_with(
                    "1 difference the same items in another order item 0 moves to 130000: 0"
                ),
                "{report:.99}"
            );
        }
        let [left, right] = [left, right].map(|items| format!("{items:#?}"));
        assert!(told(check_rel!(left = right)).starts_with("2 differences line 2 [ - 0,"));
    });
}
