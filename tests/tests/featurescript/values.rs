//! Our rulings, and `Value` as a Rust type.

use std::collections::{BTreeMap, HashMap};

use relspec::featurescript::{ErrorKind, StandardType, TypeTag, Value, value};
use relspec::{rel, try_rel};
use relspec_tests::{Log, assert_panics};

use super::{Anything, Backwards, EnumA, EnumB, definition, kind};

#[test]
fn an_unsized_operand_can_be_an_element() {
    assert!(rel!(featurescript: ["abc"[1..], [1, 2, 3].as_slice()[1..]] == ["bc", [2, 3]]));
}

#[test]
fn value_takes_its_dialects_prefix() {
    assert_eq!(value!(featurescript: [1]), Value::from([1]));
}

#[test]
fn a_value_is_small_and_has_the_promised_traits() {
    fn promised<
        T: Clone
            + std::fmt::Debug
            + std::fmt::Display
            + Send
            + Sync
            + Ord
            + std::hash::Hash
            + std::panic::UnwindSafe,
    >() -> usize {
        size_of::<T>()
    }
    assert!(promised::<Value>() <= 32);
}

#[test]
fn nan_and_inexact_integers_are_errors_wherever_they_are() {
    assert_eq!(
        kind(try_rel!(featurescript: f64::NAN == "a")),
        ErrorKind::NotANumber
    );
    assert_eq!(
        kind(try_rel!(featurescript: [] != vec![[1.0, f32::NAN]])),
        ErrorKind::NotANumber
    );
    assert_eq!(
        kind(try_rel!(featurescript: {a: 0.0_f64.ln() * 0.0} is map)),
        ErrorKind::NotANumber
    );
    assert_eq!(
        kind(try_rel!(featurescript: [0, 9_007_199_254_740_993] == 1)),
        ErrorKind::Inexact
    );
    assert_eq!(
        [
            kind(Value::try_from(i64::MAX)),
            kind(Value::try_from(u128::MAX))
        ],
        [ErrorKind::Inexact; 2]
    );
    assert!(rel!(featurescript: 1_u64 << 60 == 2_f64.powi(60) && i128::MIN < 0));
    assert_panics!(value!([f64::NAN]), "NaN");
}

#[test]
fn a_throw_skips_the_rest_and_a_short_circuit_skips_a_throw() {
    let log = Log::default();
    assert!(try_rel!(featurescript: value!(1)[] == log.at('x', 1) || log.at('y', true)).is_err());
    assert_eq!(
        try_rel!(featurescript: 1 == 2 && value!("a") < 1),
        Ok(false)
    );
    assert_eq!(log.take(), "");
}

#[test]
fn logic_takes_booleans() {
    assert!(rel!(featurescript: value!(true) && !value!(false) && true as Anything));
    assert_eq!(
        kind(try_rel!(featurescript: !value!(0))),
        ErrorKind::WrongType
    );
}

#[test]
fn is_and_less_bind_tighter_than_equality() {
    assert!(rel!(featurescript: 1 is number == 1 < 2 && false == "a" is number));
}

#[test]
fn undefined_is_never_stored_in_a_map_and_the_last_duplicate_wins() {
    assert!(
        rel!(featurescript: {a: 1, a: 2, b: 1, b: undefined} == {a: 2} && {a: 1}["b"] == undefined)
    );
}

#[test]
fn a_bare_key_is_a_string_except_for_the_four_words() {
    let key = 5;
    let map = value!({key: 1, (key): 2, true: 3, undefined: 4, inf: 5, r#type: 6, -1: 7, [0]: 8, EnumA::X: 9});
    assert_eq!(
        map.to_string(),
        r#"{undefined: 4, true: 3, -1: 7, 5: 2, inf: 5, "key": 1, "type": 6, [0]: 8, EnumA.X: 9}"#
    );
}

#[test]
#[expect(clippy::cast_lossless, reason = "the cast is what is tested")]
fn as_replaces_or_removes_the_tag() {
    assert!(
        rel!(featurescript: 1 as Anything as Backwards == 1 as Backwards && 1 as Anything as number == 1)
    );
    assert!(
        rel!(featurescript: 1 as Anything is Anything && 1 as Anything is number && !(1 is Anything) && 2.5_f32 as f64 == 2.5)
    );
    assert!(
        rel!(featurescript: new box(1) is box && undefined is undefined && [1] is (StandardType::Array))
    );
    assert_eq!(
        kind(try_rel!(featurescript: 1 as string == "1")),
        ErrorKind::WrongType
    );
}

#[test]
fn a_member_is_a_tagged_string() {
    assert!(
        rel!(featurescript: EnumA::X is string && EnumA::X is EnumA && EnumA::X != "X" && EnumA::X as string == "X")
    );
    assert!(
        rel!(featurescript: EnumA::Y as EnumB == EnumB::Y && EnumA::X as Anything == "X" as Anything)
    );
    assert_eq!(
        [
            kind(try_rel!(featurescript: "W" as EnumA == 1)),
            kind(try_rel!(featurescript: 0 as EnumA == 1))
        ],
        [ErrorKind::NotAMember; 2]
    );
    assert_eq!(
        (
            value!("X" as EnumA).as_member(),
            value!(EnumB::Y).as_member::<EnumA>()
        ),
        (Some(EnumA::X), None)
    );
    assert_eq!(
        kind(TypeTag::declare_enumeration("E", ["X", "X"])),
        ErrorKind::DuplicateMember
    );
}

#[test]
fn arrays_and_maps_are_values_and_boxes_are_shared() {
    let original = value!({list: [1] as Anything, cell: new box(1)});
    let mut copy = original.clone();
    copy.update("list", |list| list.set(0, 5).and_then(|()| list.push("a")))
        .unwrap()
        .unwrap();
    copy["cell"].set_box([2]).unwrap();
    assert!(
        rel!(featurescript: original["list"] == [1] as Anything && copy["list"] == [5, "a"] as Anything && original["cell"][][0] == 2)
    );
}

#[test]
fn a_bad_index_is_an_error() {
    let array = value!([1]);
    assert_eq!(
        [1.0, -1.0, 0.5].map(|index| kind(array.get(index))),
        [ErrorKind::OutOfBounds; 3]
    );
    assert_eq!(
        [
            kind(array.get("a")),
            kind(array[0].get(0)),
            kind(array.call(&[])),
            kind(value!({}).push(1))
        ],
        [ErrorKind::WrongType; 4]
    );
    assert_panics!(&array[1], "1 is not an index of an array of 1 elements");
}

#[test]
fn conversions_go_both_ways_and_never_round() {
    assert_eq!(Value::from(vec![Some("a"), None]), value!(["a", undefined]));
    assert_eq!(
        [
            Value::from(BTreeMap::from([(1, true)])),
            HashMap::from([(1, true)]).into()
        ],
        [value!({1: true}), value!({1: true})]
    );
    assert_eq!(
        (u8::try_from(value!(255)), String::try_from(value!("a"))),
        (Ok(255), Ok("a".into()))
    );
    let inexact = [
        kind(u8::try_from(value!(256))),
        kind(i32::try_from(value!(0.5))),
        kind(i64::try_from(value!(1_u64 << 63))),
        kind(f32::try_from(value!(0.1))),
    ];
    assert_eq!(inexact, [ErrorKind::Inexact; 4]);
    assert_eq!(kind(bool::try_from(value!(1))), ErrorKind::WrongType);
}

#[test]
fn values_print_as_they_are_written() {
    let (shared, function) = (
        value!(new box(0)),
        Value::new_function(&definition(), [value!(1)]),
    );
    let all = value!([
        -0.0,
        1e300,
        0.5,
        "a\"",
        {} as Anything,
        shared,
        shared,
        Value::new_builtin(()),
        function
    ]);
    assert_eq!(
        all.to_string(),
        r#"[-0, 1e300, 0.5, "a\"", {} as Anything, box(0), box(0), builtin, function f[1]]"#
    );
    shared.set_box(value!([shared])).unwrap();
    assert_eq!(format!("{shared:?}"), "box([box(...)])");
}
