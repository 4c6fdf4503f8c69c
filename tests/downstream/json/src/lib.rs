//! JSON as a part. It has a crate of its own, since linking `serde_json` leaves some types uninferred.

#![cfg(test)]

#[path = "../../../src/listed.rs"]
mod listed;

use listed::differences;
use relspec::{Difference, Relate, check_rel, rel};
use serde_json::{Value, json};

#[test]
fn json_integers_are_exact_and_other_numbers_are_floats() {
    assert!(rel!(json!([1, 0.1 + 0.2, null]) = json!([1.0, 0.3, null]) within 1e-12));
    assert!(rel!(json!(100) <> json!(101) within 5.0 && json!(100) = json!(101.0) within 5.0));
    assert!(rel!(json!(u64::MAX) <> json!(u64::MAX - 1) within 1e-3 relative));
    assert!(rel!(json!(-1) <> json!(u64::MAX) within 0 && json!("1") <> json!(1) within 1));
    assert!(rel!(rust: json!({"a": 1}) != json!({"a": 1, "b": null}) within 1));
    assert!(rel!(rust: json!({"a": 1}) != json!({"b": 1}) within 1));
}

#[test]
fn json_is_a_field_and_its_paths_have_keys_and_indexes() {
    #[derive(Relate)]
    struct Route {
        body: Value,
    }
    let left = json!({"legs": [1.0, 2.0], "name": "a", "open": [true]});
    let right = json!({"legs": [1.0, 2.5], "open": null, "size": {"x": 1}});
    assert_eq!(
        differences(check_rel!(left = right within 0.1)),
        [
            r#"["legs"][1] 2.0 | 2.5"#,
            r#"["name"] "a" | -"#,
            r#"["open"] [true] | null"#,
            r#"["size"] - | {"x":1}"#
        ]
    );
    let [one, other] = [0.1 + 0.2, 0.3].map(|share| Route {
        body: json!([share]),
    });
    assert!(rel!(one = other && one <> other within 0));
}

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// The tests run with each of this crate's features, too.
#[test]
fn no_feature_of_serde_json_changes_an_answer() {
    let near = |left, right| rel!(parsed(left) = parsed(right) within 5.0);
    assert!(near("18446744073709551616", "18446744073709551617"));
    assert!(near("18446744073709551615", "18446744073709551616"));
    assert!(near("-9223372036854775809", "-9223372036854775808"));
    assert!(near("-0", "1") && near("1e2", "101") && near("1.50", "1.5"));
    assert!(!near("0", "1") && !near("1e2", "106") && !near("-1", "-2"));
    assert!(near(r#"{"a": 1, "b": 2}"#, r#"{"b": 2, "a": 1}"#));
}

#[test]
fn no_feature_of_serde_json_changes_a_path() {
    let left = parsed(r#"{"z": 1, "b": [1, 2], "m": 3, "k": "x"}"#);
    let right = parsed(r#"{"m": 4, "a": 0, "k": "y", "z": 1, "b": [1, 3]}"#);
    for outcome in [
        check_rel!(left = right within 0.1),
        check_rel!(rust: left == right),
    ] {
        let failure = outcome.unwrap_err();
        let paths: Vec<&str> = failure.differences().iter().map(Difference::path).collect();
        assert_eq!(paths, [r#"["a"]"#, r#"["b"][1]"#, r#"["k"]"#, r#"["m"]"#]);
    }
}
