//! Applies `answers::internal_order` to a value and its parts, with shortcuts that give the same order sooner.
//!
//! It recurses while that is safe, which allocates nothing, and goes on with a list below that.

use alloc::sync::Arc;
use alloc::vec;
use core::cmp::Ordering;
use std::collections::HashMap;

use super::Value;
use super::data::{Data, Short};
use super::parts::{Held, Parts, RECURSION, UNREMEMBERED};
use super::summary::key;
use crate::featurescript::answers::internal_order;

/// The order by what the two values hold in themselves, or `None` if that cannot tell.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn at_a_glance(left: &Value, right: &Value) -> Option<Ordering> {
    if left.tag != right.tag {
        return None;
    }
    let (left, right) = match (&left.data, &right.data) {
        (Data::Number(left), Data::Number(right)) => {
            return Some((left > right).cmp(&(left < right)));
        }
        (Data::Boolean(left), Data::Boolean(right)) => return Some(left.cmp(right)),
        (Data::Short(left), Data::Short(right)) => {
            (key(&left.bytes, 0, 8), key(&right.bytes, 0, 8))
        }
        (Data::Long(left, _), Data::Long(right, _)) => (left.key().into(), right.key().into()),
        (Data::Array(left, _), Data::Array(right, _))
        | (Data::Map(left, _), Data::Map(right, _)) => (left.key(), right.key()),
        (left, right) => (left.standard_type() as u128, right.standard_type() as u128),
    };
    (left != right).then(|| left.cmp(&right))
}

/// Where a glance cannot tell: the order by everything but the parts, or `None` if it rests on them.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn heads(left: &Value, right: &Value) -> Option<Ordering> {
    if left.tag != right.tag {
        return internal_order(left, right);
    }
    let is_shared = match (&left.data, &right.data) {
        // The padding sorts first, and the length settles NULs.
        (Data::Short(left), Data::Short(right)) => {
            let rest = |short: &Short| (key(&short.bytes, 14, 14), short.length);
            return Some(rest(left).cmp(&rest(right)));
        }
        (Data::Long(_, left), Data::Long(_, right)) => Arc::ptr_eq(left, right),
        (Data::Array(_, left), Data::Array(_, right)) => Arc::ptr_eq(left, right),
        (Data::Map(_, left), Data::Map(_, right)) => Arc::ptr_eq(left, right),
        (Data::Function(left), Data::Function(right)) => Arc::ptr_eq(left, right),
        _ => false,
    };
    if is_shared {
        return Some(Ordering::Equal);
    }
    internal_order(left, right)
}

/// The shared parts that have been found equal, so that each is compared once however often it occurs.
#[derive(Default)]
struct Seen {
    spent: usize,
    /// Leads from an address towards the one that stands for all its equals.
    equals: Option<HashMap<usize, usize>>,
}

#[inline]
fn representative(equals: &mut HashMap<usize, usize>, mut address: usize) -> usize {
    while let Some(&next) = equals.get(&address) {
        let Some(&after) = equals.get(&next) else {
            return next;
        };
        equals.insert(address, after);
        address = after;
    }
    address
}

impl Seen {
    #[inline(always)]
    fn knows(&mut self, left: &Value, right: &Value) -> bool {
        let Some(equals) = &mut self.equals else {
            return false;
        };
        let same = |(one, other): (Held, Held)| {
            representative(equals, one.address) == representative(equals, other.address)
        };
        left.tag == right.tag && Held::of(left).zip(Held::of(right)).is_some_and(same)
    }

    #[inline(always)]
    fn note(&mut self, left: &Value, right: &Value) {
        let Some((one, other)) = Held::of(left).zip(Held::of(right)) else {
            return;
        };
        self.spent += one.size;
        if self.spent > UNREMEMBERED && (one.is_shared || other.is_shared) {
            let equals = self.equals.get_or_insert_default();
            let one = representative(equals, one.address);
            let other = representative(equals, other.address);
            if one != other {
                equals.insert(one, other);
            }
        }
    }

    /// `None` for two equal parts.
    #[inline(always)]
    fn part(&mut self, left: &Value, right: &Value, depth: usize) -> Option<Ordering> {
        let order = match at_a_glance(left, right) {
            Some(order) => order,
            None if self.knows(left, right) => return None,
            None => {
                match heads(left, right).unwrap_or_else(|| self.parts(left, right, depth + 1)) {
                    Ordering::Equal => {
                        self.note(left, right);
                        return None;
                    }
                    order => order,
                }
            }
        };
        order.is_ne().then_some(order)
    }

    #[inline]
    fn parts(&mut self, left: &Value, right: &Value, depth: usize) -> Ordering {
        let first_difference = match (&left.data, &right.data) {
            _ if depth == RECURSION => self.deep_parts(left, right),
            (Data::Array(_, left), Data::Array(_, right)) => left
                .0
                .iter()
                .zip(&right.0)
                .find_map(|(left, right)| self.part(left, right, depth)),
            _ => Parts::of(left)
                .zip(Parts::of(right))
                .find_map(|(left, right)| self.part(left, right, depth)),
        };
        first_difference.unwrap_or(Ordering::Equal)
    }

    #[cold]
    #[inline]
    fn deep_parts(&mut self, left: &Value, right: &Value) -> Option<Ordering> {
        let mut open = vec![(left, right, Parts::of(left).zip(Parts::of(right)))];
        while let Some((outer_left, outer_right, parts)) = open.last_mut() {
            let Some((left, right)) = parts.next() else {
                self.note(outer_left, outer_right);
                open.pop();
                continue;
            };
            match at_a_glance(left, right)
                .or_else(|| self.knows(left, right).then_some(Ordering::Equal))
                .or_else(|| heads(left, right))
            {
                None => open.push((left, right, Parts::of(left).zip(Parts::of(right)))),
                Some(Ordering::Equal) => self.note(left, right),
                order => return order,
            }
        }
        None
    }
}

#[inline]
fn closely(left: &Value, right: &Value) -> Ordering {
    heads(left, right).unwrap_or_else(|| Seen::default().parts(left, right, 0))
}

impl Ord for Value {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        at_a_glance(self, other).unwrap_or_else(|| closely(self, other))
    }
}

impl PartialOrd for Value {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::{Ordering, RECURSION, Value, at_a_glance, heads, internal_order};
    use crate::featurescript::Definition;

    fn array<const N: usize>(elements: [Value; N]) -> Value {
        elements.into()
    }

    /// Each is below the next. Some differ only past what a summary holds.
    fn ascending() -> Vec<Value> {
        let long = |end: &str| Value::from(["a long string with one start", end].concat());
        let number = |number: i32| Value::from(number);
        alloc::vec![
            Value::UNDEFINED,
            false.into(),
            true.into(),
            number(-2),
            number(0),
            number(1),
            "".into(),
            "a".into(),
            "a\0".into(),
            long("1"),
            long("2"),
            "b".into(),
            array([]),
            array([number(-1)]),
            array([number(9)]),
            array([long("1")]),
            array([long("2")]),
            array([number(0), number(1)]),
            array([number(0), number(2)]),
        ]
    }

    /// The two lists share no storage, so equal pointers settle nothing.
    fn for_each_pair(check: impl Fn(&Value, &Value, Ordering)) {
        for (left_rank, left) in ascending().iter().enumerate() {
            for (right_rank, right) in ascending().iter().enumerate() {
                check(left, right, left_rank.cmp(&right_rank));
            }
        }
    }

    #[test]
    fn values_order_by_type_then_size_then_contents() {
        for_each_pair(|left, right, order| {
            assert_eq!(left.cmp(right), order, "{left:?} and {right:?}");
            assert_eq!(left == right, order.is_eq(), "{left:?} and {right:?}");
        });
    }

    #[test]
    fn a_glance_is_right_or_silent() {
        for_each_pair(|left, right, order| {
            assert_eq!(
                at_a_glance(left, right).unwrap_or(order),
                order,
                "{left:?} and {right:?}"
            );
        });
    }

    /// The shortcuts answer for most pairs, so no other test reaches every arm of the plain rule.
    #[test]
    fn the_plain_rule_is_right_or_leaves_it_to_the_parts() {
        for_each_pair(|left, right, order| match internal_order(left, right) {
            Some(plain) => assert_eq!(plain, order, "{left:?} and {right:?}"),
            None => assert!(left.as_array().is_some(), "{left:?} and {right:?}"),
        });
    }

    #[test]
    fn a_glance_tells_apart_values_that_differ_early() {
        let builders: [fn(bool) -> Value; 5] = [
            |truth| array([truth.into()]),
            |truth| array([i32::from(truth).into()]),
            |truth| array([Value::UNDEFINED, truth.into()]),
            |truth| array([array([truth.into()])]),
            |truth| alloc::format!("{truth}, and then too much to keep inline").into(),
        ];
        for build in builders {
            let (low, high) = (build(false), build(true));
            assert_eq!(at_a_glance(&low, &high), Some(Ordering::Less), "{low:?}");
        }
    }

    #[test]
    fn a_value_equals_its_clone_without_a_look_at_its_parts() {
        let definition = Definition::new("f", |_, _| Ok(Value::UNDEFINED));
        for value in [
            array([true.into()]),
            Value::from_iter([("key", true)]),
            Value::new_function(&definition, [true.into()]),
        ] {
            assert_eq!(
                heads(&value, &value.clone()),
                Some(Ordering::Equal),
                "{value:?}"
            );
        }
    }

    #[test]
    fn the_order_is_the_same_below_the_depth_of_recursion() {
        let buried =
            |value: &Value| (0..RECURSION + 2).fold(value.clone(), |inner, _| array([inner]));
        for_each_pair(|left, right, order| {
            assert_eq!(
                buried(left).cmp(&buried(right)),
                order,
                "{left:?} and {right:?}"
            );
        });
    }
}
