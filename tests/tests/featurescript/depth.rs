//! Depth never reaches the stack.

use std::hash::{BuildHasher, RandomState};

use relspec::featurescript::{Value, value};
use relspec_tests::on_a_small_stack;

use super::{Anything, definition};

const DEPTH: usize = 100_000;

/// Boxes differ by identity alone, so `by_contents` is false where one is outermost.
fn survives(by_contents: bool, wrap: impl Fn(usize, Value) -> Value + Send + 'static) {
    let test = move || {
        let [low, same, high] = [0, 0, 1]
            .map(|core| (0..DEPTH).fold(Value::from(core), |inner, level| wrap(level, inner)));
        let hasher = RandomState::new();
        assert!(low < high && low == low.clone());
        assert_eq!(
            [low == same, hasher.hash_one(&low) == hasher.hash_one(&same)],
            [by_contents; 2]
        );
        assert_ne!(hasher.hash_one(&low), hasher.hash_one(&high));
        assert!(low.to_string().len() > 2 * DEPTH);
        let report = relspec::check_rel!(featurescript: low == high)
            .unwrap_err()
            .to_string();
        assert!(
            report.lines().count() <= 200 && report.len() < 20_000,
            "{}",
            report.len()
        );
    };
    on_a_small_stack(test);
}

#[test]
fn through_arrays() {
    survives(true, |_, inner| value!([inner]));
}

#[test]
fn through_map_keys() {
    survives(true, |_, inner| value!({(inner): 1}));
}

#[test]
fn through_map_values() {
    survives(true, |_, inner| value!({a: inner}));
}

#[test]
fn through_boxes() {
    survives(false, |_, inner| Value::new_box(inner));
}

#[test]
fn through_bound_values() {
    let definition = definition();
    survives(true, move |_, inner| {
        Value::new_function(&definition, [inner])
    });
}

#[test]
fn through_all_of_them_with_shared_parts() {
    let definition = definition();
    survives(true, move |level, inner| match level % 3 {
        0 if level % 9000 == 0 && level < 20_000 => value!([inner, inner] as Anything),
        0 => value!([inner, [0]] as Anything),
        1 => value!({(inner): [0]}),
        _ => Value::new_function(&definition, [inner]),
    });
}

#[test]
fn through_all_of_them_and_boxes() {
    let definition = definition();
    survives(false, move |level, inner| match level % 4 {
        0 => value!([inner, [0]] as Anything),
        1 => value!({(inner): [0]}),
        2 => Value::new_function(&definition, [inner]),
        _ => Value::new_box(inner),
    });
}
