//! Each sentence of a report is true, also of values that look like something else.

use std::collections::HashMap;
use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;

use nalgebra::Vector2;
use relspec::{Relate, check_rel, elementwise};

use super::forms::Form;
use super::told;

/// Prints as a map, and compares in order.
#[derive(PartialEq)]
struct InOrder<K>(&'static str, Vec<(K, u8)>);

impl<K: Debug> Debug for InOrder<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)?;
        formatter
            .debug_map()
            .entries(self.1.iter().map(|(key, value)| (key, value)))
            .finish()
    }
}

#[test]
fn only_a_last_line_that_the_other_side_ends_lacks_a_line_break() {
    assert!(told(check_rel!("a b" = "a\nb")).contains("line 1 - a b + a + b they first"));
    assert!(told(check_rel!("a" = "a\nb")).contains("line 2 a + b they first"));
    assert!(told(check_rel!("a\nb" = "a\nb\n")).contains("- b (no line break) + b they first"));
}

#[test]
fn a_tab_and_a_backslash_look_different() {
    assert!(told(check_rel!(rust: "x\n\ta" == "x\n\\ta")).contains(r"- \ta + \\ta"));
    assert_eq!(
        told(check_rel!(rust: Form("\ta") == Form("\\ta"))),
        r"left: \u{9}a right: \ta"
    );
}

#[test]
fn a_later_line_gets_its_own_column_and_only_for_a_look_alike() {
    let text = |first, last| format!("{first}\n2\n3\n4\n5\n{last}");
    assert!(
        told(check_rel!(text("a", "café 1") = text("b", "café 2")))
            .ends_with("line 6 5 - café 1 + café 2")
    );
    let report = told(check_rel!(text("a", "é pa") = text("b", "é p\u{430}")));
    assert!(
        report.ends_with("these lines first differ in column 4: 'a' (U+0061) against 'а' (U+0430)"),
        "{report}"
    );
}

#[test]
fn two_short_words_get_no_hint() {
    assert_eq!(
        told(check_rel!("seven" = "x")),
        r#"left: "seven" right: "x""#
    );
    assert_eq!(
        told(check_rel!(rust: "left" == "lift")),
        r#"left: "left" right: "lift""#
    );
    assert!(told(check_rel!("a b" = "a\u{a0}b")).contains("U+00A0"));
}

#[test]
fn a_rule_for_a_library_applies_only_to_its_whole_form() {
    for [left, right] in [
        ["Window(id=1, layout=grid)", "Window(id=1, layout=list)"],
        ["a, strides=[1]", "a, strides=[2]"],
    ] {
        let report = told(check_rel!(rust: (Form(left), 1) == (Form(right), 2)));
        assert!(
            report.contains(&format!("2 differences .0 left: {left} right: {right}")),
            "{report}"
        );
    }
    let cube =
        ndarray::Array3::from_shape_fn((2, 2, 2), |(x, y, z)| num_complex::Complex::new(x + y, z));
    let other = super::edited(&cube, |cells| cells[[1, 1, 0]].im = 9);
    assert_eq!(
        told(check_rel!(rust: [&cube, &cube] == [&cube, &other])),
        "1 difference in what they print [1][1][1][0].im left: 0 right: 9"
    );
}

#[test]
fn the_same_items_in_another_order_are_said_to_be() {
    let (left, right) = (["ann", "bob", "cy", "di"], ["bob", "cy", "di", "ann"]);
    for report in all_three!(left.to_vec(), right.to_vec()) {
        assert!(
            report.ends_with(
                "1 difference the same items in another order item 0 moves to 3: \"ann\""
            ),
            "{report}"
        );
    }
    let (left, right) = (
        InOrder("", vec![("a", 1), ("b", 2)]),
        InOrder("", vec![("b", 2), ("a", 1)]),
    );
    let report = told(check_rel!(rust: (&left, 1) == (&right, 1)));
    assert!(
        report.starts_with(
            "1 difference .0 the same items in another order item 0 moves to 1: \"a\": 1"
        ),
        "{report}"
    );
    assert_eq!(
        told(check_rel!(rust: (&left, 1) == (&right, 2))),
        "1 difference .1 left: 1 right: 2"
    );
    assert!(
        told(check_rel!(rust: Form("0.0") == Form("-0.0")))
            .starts_with("left: 0.0 right: -0.0 nothing else differs")
    );
}

#[test]
fn nan_on_both_sides_is_a_note_and_not_counted() {
    #[derive(Debug, PartialEq)]
    enum Class {
        NaN,
    }
    let side = |number| {
        (
            vec![Class::NaN],
            "long enough, so that it is not shown whole",
            number,
        )
    };
    let wanted = "1 difference .2 left: 1 right: 2 both sides have NaN at .0[0], and a float that is NaN equals nothing";
    assert_eq!(told(check_rel!(rust: side(1) == side(2))), wanted);
    let many = vec![f64::NAN; 99];
    assert!(told(check_rel!(rust: many == many)).contains(
        "at [2], and a float that is NaN equals nothing both sides have NaN in further places"
    ));
    let report = told(check_rel!(f64::NAN <> f64::NAN within both nan));
    assert!(
        report.contains("NaN equals NaN") && !report.contains("equals nothing"),
        "{report}"
    );
    assert!(!told(check_rel!([f64::NAN] = [1.0] within both nan)).contains("equals nothing"));
}

#[test]
fn a_leaf_that_is_hard_to_read_spoils_only_itself() {
    #[derive(Debug, PartialEq)]
    struct Deep(Option<Box<Deep>>);
    let leaves = |last| ("a, b", PhantomData::<Result<u8, u8>>, (), (), (), (), last);
    assert_eq!(
        told(check_rel!(rust: leaves(1) == leaves(2))),
        "1 difference .6 left: 1 right: 2"
    );
    let list = |last| [Form("/map?at=1,2"), Form("[0, 1)"), Form("\""), Form(last)];
    assert!(
        told(check_rel!(rust: list("a") == list("b")))
            .ends_with("1 difference [3] left: a right: b")
    );
    for depth in [150, 1500] {
        let side = |last| {
            let deep = (0..depth).fold(Deep(None), |inner, _| Deep(Some(Box::new(inner))));
            (
                deep,
                (0..40).map(|key| (key, key)).collect::<HashMap<_, _>>(),
                last,
            )
        };
        assert!(
            told(check_rel!(rust: side(1) == side(2)))
                .starts_with("1 difference .2 left: 1 right: 2")
        );
    }
}

#[test]
fn a_named_map_has_its_keys_in_its_paths() {
    #[derive(Debug, PartialEq)]
    struct Id(u8);
    let side = |second| InOrder("Reg ", vec![(Id(1), 1), (Id(2), second)]);
    assert_eq!(
        told(check_rel!(rust: side(2) == side(3))),
        "1 difference [Id(2)] left: 2 right: 3"
    );
    let flat = told(
        check_rel!(rust: Form("Reg {Id(1): 1, Id(2): 2}") == Form("Reg {Id(1): 1, Id(2): 3}")),
    );
    assert_eq!(
        flat,
        "left: Reg {Id(1): 1, Id(2): 2} right: Reg {Id(1): 1, Id(2): 3}"
    );
}

#[test]
fn a_range_has_a_start_and_an_end() {
    #[derive(Debug, PartialEq)]
    struct At {
        line: u8,
    }
    assert_eq!(
        told(check_rel!(rust: ("a".."b") == ("a".."c"))),
        r#"left: "a".."b" right: "a".."c""#
    );
    let at = |line| At { line };
    assert_eq!(
        told(check_rel!(rust: [at(1)..at(2)] == [at(1)..at(3)])),
        "1 difference in what they print [0].end.line left: 2 right: 3"
    );
    assert_eq!(
        told(check_rel!(rust: (at(1)..) == (at(2)..))),
        "1 difference in what they print start.line left: 1 right: 2"
    );
    assert_eq!(
        told(check_rel!(rust: (..=at(1)) == (..=at(2)))),
        "1 difference in what they print end.line left: 1 right: 2"
    );
}

#[test]
#[cfg(unix)]
fn a_byte_of_a_path_is_no_character() {
    use std::os::unix::ffi::OsStrExt;

    let [left, right] = [&b"caf\xE9"[..], b"cafe"]
        .map(|bytes| std::path::Path::new(std::ffi::OsStr::from_bytes(bytes)));
    assert_eq!(
        told(check_rel!(rust: left == right)),
        r#"left: "caf\xE9" right: "cafe""#
    );
}

#[test]
fn a_walk_that_stops_at_a_depth_says_at_least() {
    #[derive(Relate)]
    struct Node(f64, Option<Box<Node>>);
    let list = |length, scale: f64| {
        (0..length).rev().fold(None, |next, n| {
            Some(Box::new(Node(scale * f64::from(n + 1), next)))
        })
    };
    let report = told(check_rel!(list(20, 1.0) = list(20, 2.0) within 1e-9));
    assert!(
        report.starts_with("20 differences") && report.contains("they differ by 2.0e1"),
        "{report}"
    );
    let report = told(check_rel!(list(1500, 1.0) = list(1500, 2.0) within 1e-9));
    assert!(
        report.starts_with("at least") && report.contains("the largest that was found is at"),
        "{report}"
    );
}

#[test]
fn a_unit_and_a_call_print_as_they_are_written() {
    #[derive(Relate)]
    struct And(u8, u8);
    let failure =
        check_rel!(elementwise(&Ok::<(), And>(())) = elementwise(&Err(And(1, 2)))).unwrap_err();
    assert!(failure.relation().ends_with("Err(And(1, 2)))"), "{failure}");
    assert_eq!(told(Err(failure)), "left: Ok(()) right: Err(And(1, 2))");
}

#[test]
fn a_foreign_number_is_judged_as_its_type_judges_it() {
    let report = told(check_rel!(glam::Vec2::new(0.0, 0.0) = glam::Vec2::new(0.1, 0.5) within 0.1));
    assert!(
        report.contains("1 difference in what they print Vec2.1 left: 0.0 right: 0.5"),
        "{report}"
    );
    let big = 1_700_000_000_000_000_127_i64;
    let report = told(check_rel!(Vector2::new(big, 0) = Vector2::new(big + 2, 9) within 2));
    assert!(
        report.contains("1 difference [0][1] left: 0 right: 9")
            && report.ends_with("they differ by 9 the tolerance is 2"),
        "{report}"
    );
}

#[test]
fn an_order_with_a_tolerance_names_both_reasons() {
    let report = told(check_rel!(Vector2::new(1.0, 2.0) <= Vector2::new(5.0, 1.95) within 0.1));
    for part in [
        "[0][0] left: 1.0 right: 5.0 these are in order, but not within the tolerance",
        "[0][1] left: 2.0 right: 1.95 these are within the tolerance, but not in order",
    ] {
        assert!(
            report.contains(part) && !report.contains("largest"),
            "{report}"
        );
    }
}

#[test]
fn a_users_debug_shows_only_what_prints_differently() {
    #[derive(Debug)]
    struct Entry {
        id: u8,
        #[expect(dead_code, reason = "only `Debug` reads it")]
        hits: u8,
    }
    impl PartialEq for Entry {
        fn eq(&self, other: &Self) -> bool {
            self.id == other.id
        }
    }
    let (one, other) = (Entry { id: 1, hits: 7 }, Entry { id: 2, hits: 9 });
    assert_eq!(
        told(check_rel!(rust: one == other)),
        "2 differences in what they print id left: 1 right: 2 hits left: 7 right: 9"
    );
    assert!(told(check_rel!(rust: (1, 7) == (2, 9))).contains("2 differences .0"));
}

#[test]
fn zeros_of_two_signs_are_no_difference_inside_a_leaf() {
    use serde_json::json;
    assert!(
        told(check_rel!(rust: json!([0.0, 1]) == json!([-0.0, 2])))
            .ends_with("1 difference [1] left: 1 right: 2")
    );
    assert!(
        told(check_rel!(rust: json!([0.0, 0.0, 1]) == json!([7, -0.0, -0.0, 1])))
            .ends_with("1 difference [0] only in right: Number(7)")
    );
    let count = |left, right| {
        let failure = check_rel!(rust: (Form(left), 1) == (Form(right), 2)).unwrap_err();
        failure.differences().len()
    };
    assert_eq!(count("P(0.0, -0.0)", "P(-0.0, 0.0)"), 1);
    assert_eq!(count("P(0.01)", "P(-0.01)"), 2);
    assert_eq!(count("\"0.0\"", "\"-0.0\""), 2);
}

#[test]
fn a_map_or_a_set_of_the_users_is_said_to_be_sorted() {
    let map = |keys: &[u8]| InOrder("", keys.iter().map(|key| (*key, 0)).collect());
    assert_eq!(
        told(check_rel!(rust: Ok(map(&[3, 1, 2])) == Err(()))),
        "left: Ok({1: 0, 2: 0, 3: 0}) right: Err(()) maps and sets are shown sorted"
    );
    assert!(told(check_rel!(rust: vec![map(&[2, 1])] == vec![])).ends_with("shown sorted"));
    assert!(!told(check_rel!(rust: Ok(map(&[3])) == Err(()))).contains("sorted"));
}

#[test]
fn two_values_that_differ_only_on_one_line_do_not_print_alike() {
    #[derive(PartialEq)]
    struct Terse(u8);
    impl Debug for Terse {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            if formatter.alternate() {
                formatter.write_str("Terse")
            } else {
                write!(formatter, "Terse({})", self.0)
            }
        }
    }
    assert_eq!(
        told(check_rel!(rust: Terse(1) == Terse(2))),
        "left: Terse(1) right: Terse(2)"
    );
    assert_eq!(
        told(check_rel!(rust: [Terse(1)] == [Terse(2)])),
        "left: [Terse(1)] right: [Terse(2)]"
    );
}

#[test]
fn numbers_are_shown_as_text_only_if_they_may_be_bytes_and_read_as_words() {
    #[derive(Debug, PartialEq)]
    struct Held<T>(Vec<T>);
    fn has_text<T: From<u8> + Debug + PartialEq + Relate>(bytes: &[u8]) -> [bool; 3] {
        let side = |skipped| {
            bytes[skipped..]
                .iter()
                .map(|byte| T::from(*byte))
                .collect::<Vec<_>>()
        };
        [
            check_rel!(rust: side(0) == side(1)),
            check_rel!(elementwise(&side(0)) = elementwise(&side(1))),
            check_rel!(rust: Held(side(0)) == Held(side(1))),
        ]
        .map(|outcome| told(outcome).contains("as text"))
    }
    for marks in [
        &[85, 92, 78, 66, 101][..],
        &[85, 78, 66, 72, 90],
        &[110, 115, 120, 118, 112],
    ] {
        assert_eq!(
            [has_text::<u32>(marks), has_text::<u8>(marks)],
            [[false; 3]; 2]
        );
    }
    for words in [&b"hello"[..], b"GET / HTTP/1.1", br#"{"name":1}"#] {
        assert_eq!(has_text::<u8>(words), [true; 3]);
        assert_eq!(has_text::<u32>(words)[..2], [false; 2]);
    }
}

#[test]
fn many_moves_take_few_lines() {
    let left: Vec<u32> = (0..200).collect();
    let reversed: Vec<u32> = (0..200).rev().collect();
    for report in all_three!(left.clone(), reversed.clone()) {
        assert_eq!(report.matches("moves to").count(), 5, "{report}");
        assert!(report.contains("more moves the right side is the left in reverse"));
    }
    let nearly = super::edited(&reversed, |items| items.swap(90, 91));
    assert!(!told(check_rel!(rust: left == nearly)).contains("reverse"));
}
