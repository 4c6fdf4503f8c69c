//! The clauses of FeatureScript's page on equality and ordering.

mod costs;
mod depth;
mod properties;
mod serde;
mod sharing;
mod values;

use relspec::featurescript::{Definition, Error, ErrorKind, Tag, TypeTag, Value, value};
use relspec::{Enumerated, rel, try_rel};
use relspec_tests::strategies::{answers, six};
use relspec_tests::{Log, assert_panics};

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;

#[derive(Tag)]
struct Anything;

#[derive(Tag)]
#[tag(less = backwards)]
struct Backwards;

fn backwards(left: &Value, right: &Value) -> Result<bool, Error> {
    Ok(f64::try_from(right)? < f64::try_from(left)?)
}

#[derive(Debug, Enumerated, PartialEq)]
enum EnumA {
    Z = 7,
    X = 3,
    Y = 1,
}

#[derive(Enumerated)]
enum EnumB {
    Y,
}

fn definition() -> Definition {
    Definition::new("f", |bound, _| Ok(bound.into()))
}

#[track_caller]
fn assert_ascending(values: &[Value]) {
    for (i, left) in values.iter().enumerate() {
        for (j, right) in values.iter().enumerate() {
            assert_eq!(left.cmp(right), i.cmp(&j), "{left} against {right}");
            assert_eq!(
                [
                    rel!(featurescript: left == right),
                    rel!(featurescript: left != right)
                ],
                [i == j, i != j]
            );
        }
    }
}

#[track_caller]
fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

/// Clause: featurescript-total-order
/// Clause: featurescript-equal-opposite
/// Clause: featurescript-order-steps
#[test]
fn all_values_stand_in_one_order_by_tag_then_type_then_value() {
    let (builtin, function) = (
        Value::new_builtin(()),
        Value::new_function(&definition(), []),
    );
    let plain = value!([undefined, false, true, 1, 2, "a", "b", [1], [2], {a: 1}, {a: 2}, new box(0), builtin, function]);
    let plain = plain.as_array().unwrap();
    let mut all = plain.to_vec();
    all.extend(plain.iter().map(|value| value!(value as Anything)));
    all.extend(plain.iter().map(|value| value!(value as Backwards)));
    assert_ascending(&all);
}

/// Clause: featurescript-equal-any-values
/// Clause: featurescript-equal-type
#[test]
fn any_two_values_can_be_tested_and_there_are_no_degrees_of_equality() {
    assert!(
        rel!(featurescript: 1 != "1" && 0 != false && undefined != 0 && [] != {} && "" != [] && [1] != 1)
    );
    assert!(rel!(featurescript: undefined == undefined && !(1 == "a")));
}

/// Clause: featurescript-equal-tag
#[test]
fn equal_values_have_the_same_type_and_tag() {
    assert!(
        rel!(featurescript: 1 as Anything == 1 as Anything && 1 as Anything != 1 && 1 as Anything != 1 as Backwards)
    );
}

/// Clause: featurescript-equal-numbers
/// Clause: featurescript-equal-zeros
#[test]
fn equal_numbers_and_both_zeros_are_equal() {
    assert!(
        rel!(featurescript: 1_u8 == 1.0 && 0 == -0.0 && value!(-0.0) == value!(0) && inf == inf && -inf != inf && 0.1 + 0.2 != 0.3)
    );
}

/// Clause: featurescript-equal-maps
#[test]
fn maps_are_equal_if_all_pairs_are() {
    assert!(
        rel!(featurescript: {a: 1, b: 2} == {"b": 2, "a": 1} && {a: 1} != {a: 2} && {a: 1} != {a: 1, b: 2})
    );
}

/// Clause: featurescript-equal-arrays
#[test]
fn arrays_are_equal_by_length_and_elements() {
    assert!(
        rel!(featurescript: [1, ["a"]] == value!([1.0, ["a"]]) && [1, 2] != [2, 1] && [1] != [1, undefined])
    );
    assert!(
        rel!(featurescript: vec![vec![1_u8]] == [[1.0]] && [0; 2] == &[0, 0] && [1, 2, 3].as_slice()[1..] == [2, 3])
    );
}

/// Clause: featurescript-equal-boxes
#[test]
fn a_box_equals_only_itself() {
    let b = value!(new box(1));
    assert!(rel!(featurescript: b == b.clone() && b != new box(1) && b[] == new box(1)[]));
}

/// Clause: featurescript-equal-lambdas
/// Clause: featurescript-equal-other-lambdas
#[test]
fn lambdas_are_equal_by_definition_and_bound_values() {
    let (f, g) = (definition(), definition());
    let lambda = |definition, bound: i32| Value::new_function(definition, [bound.into()]);
    assert!(
        rel!(featurescript: lambda(&f, 1) == lambda(&f, 1) && lambda(&f, 1) != lambda(&f, 2) && lambda(&f, 1) != lambda(&g, 1))
    );
    assert_eq!(lambda(&f, 1).call(&[]), Ok(value!([1])));
}

/// Clause: featurescript-evaluation-order
#[test]
fn operands_run_left_to_right_even_when_swapped() {
    let log = Log::default();
    assert!(
        rel!(featurescript: log.at('a', 1) != log.at('b', 2) && log.at('c', 1) <= log.at('d', 2))
    );
    assert_eq!(log.take(), "abcd");
}

/// Clause: featurescript-less-numbers
#[test]
fn numbers_may_be_compared() {
    assert!(
        rel!(featurescript: -inf < 1 && value!(1) <= 1 && 2.5 > value!(2) && !(0 < -0.0) && 1 as Anything < 2)
    );
}

/// Clause: featurescript-equal-numbers
/// Clause: featurescript-less-numbers
#[test]
fn numbers_of_any_two_rust_types_compare_by_value() {
    for n in 1..=3_u8 {
        let expected = answers(Some(n.cmp(&2)));
        let (huge, narrow) = (u128::from(n), f32::from(n));
        assert_eq!(six!(rel, featurescript, n, [==], [!=], 2_i64), expected);
        assert_eq!(
            six!(rel, featurescript, huge, [==], [!=], 2.0_f64),
            expected
        );
        assert_eq!(
            six!(rel, featurescript, narrow, [==], [!=], 2_i32),
            expected
        );
    }
}

#[test]
fn a_float_literal_is_an_f32_beside_one() {
    let tenth = 0.1_f32;
    assert!(rel!(featurescript: tenth == 0.1 && 0.1 == tenth && tenth != 0.1_f64));
}

/// Clause: featurescript-less-overload
#[test]
fn less_may_be_overloaded_and_the_others_follow_from_it() {
    let (one, two) = (value!(1 as Backwards), value!(2 as Backwards));
    assert!(
        rel!(featurescript: two < one && one > two && two <= one && one >= two && one <= one && !(one < one))
    );
    assert!(rel!(featurescript: 3 < one && one < 0));
    assert_eq!(
        kind(try_rel!(featurescript: one < "a")),
        ErrorKind::WrongType
    );
}

/// Clause: featurescript-order-map-keys
/// Clause: featurescript-order-overload
#[test]
fn a_map_iterates_in_key_order_which_no_overload_changes() {
    let map = value!({(2 as Backwards): 0, a: 0, (1 as Backwards): 0, 10: 0, 9: 0});
    let keys: Value = map.entries().unwrap().map(|(key, _)| key).collect();
    assert_eq!(keys, value!([9, 10, "a", 1 as Backwards, 2 as Backwards]));
}

/// Clause: featurescript-less-other-types
/// Clause: featurescript-order-no-other-effect
#[test]
fn the_internal_order_does_not_define_less() {
    assert!(value!("a") < value!("b"));
    assert_eq!(
        kind(try_rel!(featurescript: value!("a") < "b")),
        ErrorKind::Unordered
    );
    assert_panics!(
        rel!(featurescript: value!("a") >= 1),
        "`>=` is undefined for `string` and `number`"
    );
}

/// Clause: featurescript-order-standard-types
#[test]
fn standard_types_sort_in_the_listed_order() {
    let (function, builtin) = (
        Value::new_function(&definition(), []),
        Value::new_builtin(()),
    );
    assert_ascending(
        value!([undefined, true, -inf, "", [], {}, new box(0), builtin, function])
            .as_array()
            .unwrap(),
    );
}

/// Clause: featurescript-order-tags-last
/// Clause: featurescript-order-tags-declared
#[test]
fn tags_sort_as_declared_and_after_all_standard_types() {
    let late = TypeTag::declare("A");
    let function = Value::new_function(&definition(), []);
    assert_ascending(
        value!([
            function,
            9 as Anything,
            0 as Backwards,
            EnumA::Y,
            EnumB::Y,
            undefined as (late)
        ])
        .as_array()
        .unwrap(),
    );
}

/// Clause: featurescript-order-tags-modules
/// Clause: featurescript-order-tags-fixed
#[test]
fn tags_of_two_modules_sort_by_path_whichever_is_declared_or_imported_first() {
    mod late {
        #[derive(relspec::featurescript::Tag)]
        pub struct Angle;
    }
    mod early {
        #[derive(relspec::featurescript::Tag)]
        pub struct Length;
    }
    use late::Angle;

    use early::Length;

    assert_ascending(&[value!(0 as Length), value!(0 as Angle)]);
}

#[test]
fn tags_from_one_macro_call_sort_as_declared() {
    macro_rules! tags {
        ($($name:ident)*) => { $(#[derive(Tag)] struct $name;)* };
    }
    tags!(Zeta Alpha Mid);
    assert!(
        [
            TypeTag::of::<Zeta>(),
            TypeTag::of::<Alpha>(),
            TypeTag::of::<Mid>()
        ]
        .is_sorted()
    );
}

/// Clause: featurescript-order-tags-fixed
#[test]
fn tag_order_ignores_which_tag_or_thread_comes_first() {
    #[derive(Tag)]
    struct First;
    #[derive(Tag)]
    struct Second;
    let second = std::thread::spawn(|| value!(0 as Second)).join().unwrap();
    let first = std::thread::spawn(|| value!(0 as First)).join().unwrap();
    assert_ascending(&[first, second]);
}

/// Clause: featurescript-order-same-tag
/// Clause: featurescript-order-example
#[test]
fn the_anything_example_holds() {
    assert_ascending(&[value!(0), value!(true as Anything), value!(0 as Anything)]);
}

/// Clause: featurescript-order-booleans
/// Clause: featurescript-order-numbers
#[test]
fn false_sorts_before_true_and_numbers_as_usual() {
    assert_ascending(
        value!([false, true, -inf, -1, 0, 1e-300, 2, 10, inf])
            .as_array()
            .unwrap(),
    );
    assert!(value!(-0.0).cmp(&value!(0)).is_eq());
}

/// Clause: featurescript-order-strings
#[test]
fn strings_sort_by_unicode_value() {
    let long = "a".repeat(22);
    let strings = [
        "",
        "\0",
        "Z",
        "a",
        "a\0",
        &long,
        &(long.clone() + "\0"),
        "b",
        "\u{E9}",
        "\u{E000}",
        "\u{10000}",
    ];
    assert_ascending(&strings.map(Value::from));
}

/// Clause: featurescript-order-arrays
#[test]
fn arrays_sort_by_size_and_then_by_the_first_unequal_element() {
    assert_ascending(value!([[], [9], ["a"], [0, 9], [1, 0]]).as_array().unwrap());
}

/// Clause: featurescript-order-maps
#[test]
fn maps_sort_as_arrays_of_sorted_pairs() {
    assert_ascending(
        value!([{}, {z: 9}, {b: 9, a: 1}, {a: 1, c: 0}, {a: 2, b: 0}])
            .as_array()
            .unwrap(),
    );
}

/// Clause: featurescript-order-boxes
/// Clause: featurescript-order-builtins
#[test]
fn boxes_and_builtins_sort_by_creation() {
    // Freeing some in between makes addresses disagree with creation.
    let early: Vec<_> = (0..20)
        .map(|n| (Value::new_box(-n), Value::new_builtin(-n)))
        .collect();
    let kept = early.last().cloned();
    drop(early);
    let (boxes, builtins): (Vec<_>, Vec<_>) = kept
        .into_iter()
        .chain((0..20).map(|n| (Value::new_box(-n), Value::new_builtin(-n))))
        .unzip();
    assert_ascending(&[boxes, builtins].concat());
}

/// Clause: featurescript-order-functions
#[test]
fn functions_sort_by_definition_and_then_by_bound_values() {
    let (f, g) = (definition(), definition());
    assert_ascending(
        &[(&f, 1), (&f, 2), (&g, 0)]
            .map(|(definition, bound)| Value::new_function(definition, [bound.into()])),
    );
}

/// Clause: featurescript-enum-order
#[test]
fn members_of_one_enumeration_compare_as_declared() {
    assert!(
        rel!(featurescript: EnumA::X < EnumA::Y && value!(EnumA::Z) < EnumA::X && EnumA::Y >= "Y" as EnumA)
    );
    for (index, member) in [EnumA::Z, EnumA::X, EnumA::Y].into_iter().enumerate() {
        assert_eq!(
            six!(rel, featurescript, member, [==], [!=], EnumA::X),
            answers(Some(index.cmp(&1)))
        );
    }
    assert_ascending(&[EnumA::Z.into(), EnumA::X.into(), EnumA::Y.into()]);
}

/// Clause: featurescript-enum-different
/// Clause: featurescript-enum-version
#[test]
fn members_of_two_enumerations_throw() {
    assert_panics!(
        rel!(featurescript: value!(EnumA::X) < EnumB::Y),
        "`EnumA` (string) and `EnumB` (string)"
    );
    let [old, new] = [(); 2].map(|()| TypeTag::declare_enumeration("E", ["X", "Y"]).unwrap());
    assert_eq!(
        kind(try_rel!(featurescript: "X" as (old) < "Y" as (new))),
        ErrorKind::Unordered
    );
    assert!(rel!(featurescript: EnumA::Y != EnumB::Y && "X" as (old) != "X" as (new)));
}
