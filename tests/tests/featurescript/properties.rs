use std::cmp::Ordering;
use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::select;
use relspec::featurescript::{Definition, StandardType, Value, value};
use relspec::rel;
use relspec_tests::seeded;

use super::{Anything, Backwards, EnumA, definition};

/// Few leaves, so that equal values are common.
fn any_value() -> impl Strategy<Value = Value> {
    static DEFINITION: LazyLock<Definition> = LazyLock::new(definition);
    let long = "a string too long to be stored inline";
    let big = [254, 255, 256].map(|size| vec![300 - size; size]);
    let leaves = value!([undefined, true, 0, -0.0, 1, -2, -inf, "", "\0", "a", long, long[..22], long[..30], big[0], big[1], big[2], EnumA::X, EnumA::Y, new box(0), new box(0), Value::new_builtin(())]);
    select(leaves.as_array().unwrap().to_vec()).prop_recursive(3, 12, 3, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..3).prop_map(Value::from),
            prop::collection::vec((inner.clone(), inner.clone()), 0..3).prop_map(Value::from_iter),
            inner
                .clone()
                .prop_map(|bound| Value::new_function(&DEFINITION, [bound])),
            inner.clone().prop_map(|inner| value!(inner as Anything)),
            inner.prop_map(|inner| value!(inner as Backwards)),
        ]
    })
}

fn pairs(map: &Value) -> Option<Value> {
    Some(
        map.entries()?
            .map(|(key, value)| value!([key, value]))
            .collect(),
    )
}

/// The internal order as the specification words it, through the public accessors and with no shortcut.
fn model(left: &Value, right: &Value) -> Ordering {
    let elements = |value: &Value| {
        pairs(value)
            .or_else(|| value.call(&[]).ok())
            .unwrap_or(value.untagged())
            .as_array()
            .map(<[_]>::to_vec)
    };
    let by_type = (left.tag(), left.standard_type()).cmp(&(right.tag(), right.standard_type()));
    by_type.then_with(|| match (elements(left), elements(right)) {
        (Some(left), Some(right)) => {
            let first_unequal = left
                .iter()
                .zip(&right)
                .map(|(left, right)| model(left, right))
                .find(|order| order.is_ne());
            left.len()
                .cmp(&right.len())
                .then(first_unequal.unwrap_or(Ordering::Equal))
        }
        _ if left.standard_type() >= StandardType::Box || left.as_member::<EnumA>().is_some() => {
            left.cmp(right)
        }
        _ => (left.as_bool(), left.as_number(), left.as_str())
            .partial_cmp(&(right.as_bool(), right.as_number(), right.as_str()))
            .unwrap(),
    })
}

proptest! {
    #![proptest_config(seeded::config(300))]

    #[test]
    fn the_order_is_total_and_equality_and_hashes_agree_with_it(mut values in prop::collection::vec(any_value(), 12)) {
        values.sort();
        let hasher = RandomState::new();
        for (index, a) in values.iter().enumerate() {
            // Once sorted, transitivity means that orders against `a` only ever go from equal to less.
            let orders: Vec<_> = values[index..].iter().map(|b| a.cmp(b)).collect();
            prop_assert!(orders.is_sorted_by(|x, y| x >= y) && orders[0].is_eq());
            for (b, order) in values[index..].iter().zip(orders) {
                prop_assert_eq!([b.cmp(a).reverse(), model(a, b)], [order; 2]);
                prop_assert_eq!([a == b, rel!(featurescript: [a] == value!([b])), hasher.hash_one(a) == hasher.hash_one(b)], [order == Ordering::Equal; 3]);
            }
        }
    }

    #[test]
    fn maps_sort_as_their_pairs_and_hide_insertion_order(entries in prop::collection::btree_map(any_value(), any_value(), 0..4), other in any_value()) {
        let (forwards, backwards): (Value, Value) = (entries.iter().collect(), entries.iter().rev().collect());
        prop_assert_eq!(forwards.to_string(), backwards.to_string());
        prop_assert_eq!(&forwards, &backwards);
        if let Some(other_pairs) = pairs(&other) {
            prop_assert_eq!(forwards.cmp(&other.untagged()), pairs(&forwards).unwrap().cmp(&other_pairs));
        }
    }

    #[test]
    fn a_changed_value_equals_one_built_that_way(old in any_value(), new in any_value()) {
        let (mut array, mut map) = (value!([[old]]), value!({a: old, b: 1}));
        array.update(0, |inner| inner.set(0, &new).and_then(|()| inner.push(&old))).unwrap().unwrap();
        map.set("a", &new).unwrap();
        prop_assert_eq!([array, map], [value!([[new, old]]), value!({a: new, b: 1})]);
    }

    #[test]
    fn strings_sort_as_rusts_do(a in "[\0ab]{0,3}", b in "[\0ab]{0,3}", shared in 0..26_usize) {
        let (a, b) = ("a".repeat(shared) + &a, "a".repeat(shared) + &b);
        prop_assert_eq!([value!(a).cmp(&value!(b)), value!([a, 2]).cmp(&value!([b, 1]))], [a.cmp(&b), (&a, 2).cmp(&(&b, 1))]);
    }
}
