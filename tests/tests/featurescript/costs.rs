//! What comparing two values may take of the heap, the stack and the clock.

use relspec::featurescript::{Value, value};
use relspec_tests::allocations::count;
use relspec_tests::on_a_small_stack;

/// Builds two equal values that share nothing with each other, and counts the allocations of comparing them.
fn allocations(build: impl Fn() -> Value) -> usize {
    let (left, right) = (build(), build());
    count(|| assert!(left == right))
}

#[test]
fn a_small_value_needs_no_memory_even_if_it_shares_parts() {
    let shared = || (0..4).fold(value!(0), |part, _| value!([part, part]));
    assert_eq!(allocations(shared), 0);
}

#[test]
fn a_large_value_needs_no_memory_unless_it_shares_parts() {
    assert_eq!(
        allocations(|| (0..10_000).map(|n| value!([n])).collect()),
        0
    );
}

#[test]
fn a_deep_value_needs_little_stack() {
    on_a_small_stack(|| {
        let [low, high] =
            [0, 1].map(|core| (0..5000).fold(value!(core), |inner, _| value!([inner])));
        assert!(low < high);
    });
}

/// At no level do both sides share a part. Walking all 2¹⁰⁰ paths would never end.
#[test]
fn a_part_is_remembered_if_either_side_shares_it() {
    let left = (0..100).fold(value!(0), |inner, _| value!([[inner], [inner]]));
    let right = (0..100).fold(value!(0), |inner, _| {
        let wrapped = value!([inner]);
        value!([wrapped, wrapped])
    });
    assert!(left == right);
}
