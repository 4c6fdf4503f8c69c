//! Comparing allocates nothing, short of a `Value` that is very deep or shares much.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};
use std::hint::black_box;
use std::rc::Rc;

use relspec::featurescript::value;
use relspec::simula::{Class, Object};
use relspec::{Enumerated, assert_rel, check_rel, elementwise, rel};
use relspec_tests::allocations::count;

#[derive(Enumerated)]
enum Axis {
    X,
    Y,
}

#[derive(Class)]
struct Shape;

/// The relation holds, and allocates nothing in any macro.
macro_rules! free {
    ($($relation:tt)*) => {
        let allocations = count(|| {
            assert!(rel!($($relation)*) && check_rel!($($relation)*).is_ok());
            assert_rel!($($relation)*, "{}", "unused".repeat(2));
        });
        assert_eq!(allocations, 0);
    };
}

#[test]
fn the_counter_counts() {
    assert_eq!(count(|| drop(black_box(Box::new(1)))), 1);
}

#[test]
fn values_and_objects() {
    let (text, wide, floats) = ("x".repeat(5000), vec![120_u16; 5001], vec![0.5; 9]);
    let shape: Option<Rc<dyn Object>> = Some(Rc::new(Shape));
    free!(text = "" || "a" < text < "y" && 0.1 + 0.2 = 0.3 && elementwise(&floats) = elementwise(&[0.5; 9]));
    free!(simula: text = "" or shape in Shape and shape == shape and text =/= "x" eqv 1 < 1.5);
    free!(rust: floats == [0.5; 9] && text != "");
    free!(text.starts_with('x') && !floats.is_empty() && floats.len() < wide.len());
    let in_std_words = || {
        relspec::let_rel!(Some(first) = floats.first() && floats.contains(first));
        relspec::drop_in::assert!(text.contains('x'), "{}", "unused".repeat(2));
        relspec::drop_in::assert_eq!(wide, wide);
    };
    assert_eq!(count(in_std_words), 0);
    free!(elementwise(&floats) = elementwise(&[0.6; 9]) within 0.2 or 4 ulps);
    free!(chora: text < wide && text[1..] < text && Axis::X != Axis::Y);
}

#[test]
fn sets() {
    let (s, h) = (BTreeSet::from([1_u64, 2]), HashSet::from([1_u64]));
    free!(modula2: (3_999_999_999 IN {0..4_000_000_000} - s * s / s) AND (s + {9} <= {0..4_000_000_000}) AND (h = {1}));
}

#[test]
fn featurescript_operands_and_values() {
    let (text, numbers) = ("x".repeat(50), vec![1_u64, 2]);
    let [one, other] = [(); 2].map(|()| value!({a: [numbers, text, Axis::Y], b: {c: [[]]}}));
    free!(featurescript: one == other && one["a"] == [[1, 2], text, Axis::Y] && numbers == &[1.0, 2] && Axis::X < one["a"][2] && Axis::X is Axis);
    let hasher = RandomState::new();
    assert_eq!(
        count(|| assert_eq!(hasher.hash_one(one.clone()), hasher.hash_one(&other))),
        0
    );
}
