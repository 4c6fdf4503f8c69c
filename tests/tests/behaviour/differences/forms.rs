//! `Debug` is the user's code, and other crates' forms.

use std::fmt::{self, Debug, Formatter};

use ndarray::{Array2, ShapeBuilder};
use relspec::check_rel;
use serde_json::json;

use super::{edited, told};

/// Prints its text, then fails if that ends in `!`, and equals nothing.
pub struct Form<'a>(pub &'a str);

impl Debug for Form<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0).and(if self.0.ends_with('!') {
            Err(fmt::Error)
        } else {
            Ok(())
        })
    }
}

impl PartialEq for Form<'_> {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[test]
fn a_nan_without_a_path_leaves_the_operands_shown() {
    let point = Form("P { x: NaN }");
    assert_eq!(
        told(check_rel!(rust: point == point)),
        "left: P { x: NaN } right: P { x: NaN } both sides have NaN, and a float that is NaN equals nothing they print alike"
    );
}

#[test]
fn brackets_in_quotes_are_text() {
    let row = |last| {
        (
            ["a], [b: {", "\\\"(", "'"],
            ['(', '\'', '"', ',', '\u{7f}', '\\'],
            last,
        )
    };
    assert_eq!(
        told(check_rel!(rust: row(1) == row(2))),
        "1 difference .2 left: 1 right: 2"
    );
}

#[test]
fn a_form_that_does_not_parse_gets_a_line_diff() {
    let report = told(
        check_rel!(rust: Form("range (0, 1]\nsame\nopen") == Form("range (0, 2]\nsame\nopen")),
    );
    assert!(
        report.starts_with("1 difference line 1 - range (0, 1] + range (0, 2] same"),
        "{report}"
    );
}

#[test]
fn a_form_that_fails_or_hides_the_difference_still_gets_a_report() {
    assert!(
        told(check_rel!(rust: Form("[1, 2!") == Form("[1, 3!")))
            .contains("left: [1, 2! right: [1, 3!")
    );
    assert!(told(check_rel!(rust: [Form("x")] == [Form("x")])).contains("they print alike"));
    assert!(
        !told(check_rel!(rust: Form("\x1b[31m\u{1}\u{3}") == Form("\u{2}")))
            .contains(char::is_control)
    );
}

#[test]
fn a_form_that_nests_200_000_deep_still_gets_a_report() {
    struct Deep(u32, u8);
    impl Debug for Deep {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            if self.0 == 0 {
                self.1.fmt(formatter)
            } else {
                formatter
                    .debug_list()
                    .entry(&Self(self.0 - 1, self.1))
                    .finish()
            }
        }
    }
    impl PartialEq for Deep {
        fn eq(&self, other: &Self) -> bool {
            self.1 == other.1
        }
    }
    assert!(
        told(check_rel!(rust: Deep(200_000, 1) == Deep(200_000, 2)))
            .contains("alike as far as a report looks")
    );
    assert!(
        told(check_rel!(rust: Deep(60, 1) == Deep(60, 2))).ends_with("[0][0] left: 1 right: 2")
    );
    let [one, other] =
        ["1", "2"].map(|core| format!("{}{core}{}", "[".repeat(200_000), "]".repeat(200_000)));
    assert!(told(check_rel!(rust: Form(&one) == Form(&other))).contains("[[1]]"));
}

#[test]
fn json_has_the_paths_of_its_keys_and_indexes() {
    let left = json!({"user": {"name": "Ada", "roles": ["a", "b"], "age": 36}, "ok": true});
    let right = json!({"user": {"name": "Ada", "roles": ["a", "x", "b"], "age": 37}, "ok": null});
    assert_eq!(
        told(check_rel!(rust: left == right)),
        r#"3 differences ["ok"] left: Bool(true) right: Null ["user"]["age"] left: 36 right: 37 ["user"]["roles"][1] only in right: String("x")"#
    );
}

#[test]
fn an_ndarray_is_read_whole_and_its_layout_is_no_difference() {
    let cell = |(row, column): (usize, usize)| row * 100 + column;
    let (left, by_column) = (
        Array2::from_shape_fn((40, 40), cell),
        Array2::from_shape_fn((40, 40).f(), cell),
    );
    let right = edited(&by_column, |cells| cells[[13, 7]] = 0);
    assert_eq!(
        told(check_rel!(rust: left == right)),
        "1 difference [13][7] left: 1307 right: 0"
    );
    assert_eq!(
        told(check_rel!(rust: vec![&left, &left] == vec![&by_column, &right])),
        "1 difference [1][13][7] left: 1307 right: 0"
    );
    let report = told(check_rel!(rust: Array2::<u8>::zeros((2, 3)) == Array2::<u8>::zeros((3, 2))));
    assert!(
        report.starts_with("left: shape=[2, 3] [[0, 0, 0], [0, 0, 0]] right: shape=[3, 2]"),
        "{report}"
    );
}

#[test]
fn an_nalgebra_matrix_goes_by_column() {
    let left = nalgebra::Matrix4::<f64>::identity();
    assert_eq!(
        told(check_rel!(rust: left == edited(&left, |cells| cells[(1, 3)] = 5.0))),
        "1 difference [3][1] left: 0.0 right: 5.0"
    );
}
