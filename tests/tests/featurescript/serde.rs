use relspec::featurescript::{Value, value};
use serde::Deserialize;

use super::{Anything, EnumA};

fn nested(depth: usize) -> Value {
    (0..depth).fold(value!(0), |inner, _| value!([inner]))
}

#[test]
fn json_goes_both_ways() {
    let json = r#"{"a":[1,-2,2.5,-0.0,1e+300,null,true],"b":{"c":"a string too long to be stored inline"}}"#;
    let read: Value = serde_json::from_str(json).unwrap();
    assert_eq!(read["a"], value!([1, -2, 2.5, 0, 1e300, undefined, true]));
    assert_eq!(serde_json::to_string(&read).unwrap(), json);
}

#[test]
fn null_leaves_a_key_out_and_the_last_duplicate_wins() {
    assert_eq!(
        serde_json::from_str::<Value>(r#"{"a":1,"a":2,"b":null}"#).unwrap(),
        value!({a: 2})
    );
}

#[test]
fn an_inexact_integer_is_not_read() {
    assert!(
        serde_json::from_str::<Value>("[9007199254740993]")
            .unwrap_err()
            .to_string()
            .contains("exactly")
    );
}

#[test]
fn what_is_not_plain_data_is_not_written() {
    let cases = [
        (value!(new box(1)), "`box`"),
        (value!(inf), "infinite"),
        (value!(1 as Anything), "tag"),
        (value!(EnumA::X), "tag"),
        (value!({1: 2}), "key"),
    ];
    for (inner, cause) in cases {
        let error = serde_json::to_string(&value!([inner]))
            .unwrap_err()
            .to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn depth_is_limited_in_both_directions() {
    let deepest = serde_json::to_string(&nested(127)).unwrap();
    assert_eq!(
        serde_json::from_str::<Value>(&deepest).unwrap(),
        nested(127)
    );
    assert!(
        serde_json::to_string(&nested(128))
            .unwrap_err()
            .to_string()
            .contains("deeper than 127")
    );

    let json = "[".repeat(100_000);
    let mut unlimited = serde_json::Deserializer::from_str(&json);
    unlimited.disable_recursion_limit();
    assert!(
        Value::deserialize(&mut unlimited)
            .unwrap_err()
            .to_string()
            .contains("deeper than 127")
    );
}

#[test]
fn an_infinity_is_read_from_a_format_that_has_one() {
    let format = serde::de::value::F64Deserializer::<serde::de::value::Error>::new(f64::INFINITY);
    assert_eq!(Value::deserialize(format).unwrap(), value!(inf));
}
