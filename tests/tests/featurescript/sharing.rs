//! Values that share parts behave as their unshared copies, at a cost that follows the memory held.

use std::hash::{BuildHasher, Hash, Hasher, RandomState};

use proptest::prelude::*;
use relspec::featurescript::{Value, value};
use relspec_tests::{panic_of, seeded};

use super::Anything;

fn unshared(value: &Value) -> Value {
    let copy = match (value.as_array(), value.entries(), value.as_str()) {
        (Some(elements), ..) => elements.iter().map(unshared).collect(),
        (_, Some(entries), _) => entries
            .map(|(key, value)| (unshared(key), unshared(value)))
            .collect(),
        (.., Some(text)) => text.into(),
        _ => value.clone(),
    };
    value
        .tag()
        .map_or(copy.clone(), |tag| copy.with_tag(tag).unwrap())
}

/// Each step joins two of the last few values.
fn built(core: u8, steps: &[(u8, usize, usize)]) -> Value {
    let mut values = vec![
        value!("x".repeat(300)),
        value!(vec![0; 200]),
        value!([core]),
    ];
    for &(kind, one, other) in steps {
        let (one, other) = (
            &values[values.len() - 1 - one],
            &values[values.len() - 1 - other],
        );
        values.push(
            [
                value!([one, other, one]),
                value!({(one): other}),
                value!([other, one] as Anything),
            ][usize::from(kind)]
            .clone(),
        );
    }
    values.into()
}

proptest! {
    #![proptest_config(seeded::config(60))]

    #[test]
    fn order_and_hash_ignore_sharing(steps in prop::collection::vec((0..3_u8, 0..3_usize, 0..3_usize), 9), tails in (0..2_u8, 0..2_u8)) {
        let [left, right] = [tails.0, tails.1].map(|tail| value!([built(0, &steps), built(tail, &steps)]));
        let (plain_left, plain_right, hasher) = (unshared(&left), unshared(&right), RandomState::new());
        prop_assert_eq!([left.cmp(&right), plain_left.cmp(&right), plain_left.cmp(&plain_right)], [tails.0.cmp(&tails.1); 3]);
        prop_assert_eq!(hasher.hash_one(&left), hasher.hash_one(&plain_left));
        prop_assert_eq!(hasher.hash_one(&left) == hasher.hash_one(&right), tails.0 == tails.1);
    }
}

/// Walking 2¹⁰⁰ parts would never end.
#[test]
fn doubling_a_value_does_not_double_the_work() {
    struct Writes(usize);
    impl Hasher for Writes {
        fn write(&mut self, _: &[u8]) {
            self.0 += 1;
        }

        fn finish(&self) -> u64 {
            0
        }
    }
    for levels in [40, 100] {
        let [one, same, other] = [0, 0, 1].map(|last| {
            value!([
                (0..levels).fold(value!(0), |v, _| value!([v, {a: v}])),
                last
            ])
        });
        let mut writes = Writes(0);
        one.hash(&mut writes);
        assert!(
            one == same && one < other && writes.0 < 50_000,
            "{}",
            writes.0
        );
        assert!(relspec::check_rel!(featurescript: one == other).is_err());
    }
}

#[test]
fn a_panic_in_update_leaves_the_value_as_it_was() {
    let (mut map, mut array) = (value!({a: 1, b: [1]}), value!([1]));
    let overwrite = |slot: &mut Value| {
        *slot = value!(2);
        panic!("stop")
    };
    for key in ["a", "b", "absent"] {
        panic_of(|| map.update(key, overwrite));
    }
    panic_of(|| map.update("b", |inner| inner.update(0, overwrite)));
    panic_of(|| array.update(0, overwrite));
    assert_eq!([map, array], [value!({a: 1, b: [1]}), value!([1])]);
}
