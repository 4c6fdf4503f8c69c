//! The internal order, and equality and hashing that agree with it.
//!
//! Each recurses while that is safe, which allocates nothing, and goes on with a list below that.

use alloc::collections::btree_map;
use alloc::sync::Arc;
use alloc::vec;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::slice;

use super::Value;
use super::data::Data;
use super::summary::key;

const RECURSION: usize = 64;

/// What is compared after the head: elements, keys and values in turn, or bound values.
enum Parts<'a> {
    List(slice::Iter<'a, Value>),
    Pairs(btree_map::Iter<'a, Value, Value>, Option<&'a Value>),
}

impl<'a> Parts<'a> {
    #[inline]
    fn of(value: &'a Value) -> Self {
        match &value.data {
            Data::Array(_, array) => Self::List(array.0.iter()),
            Data::Function(function) => Self::List(function.bound.0.iter()),
            Data::Map(_, map) => Self::Pairs(map.0.iter(), None),
            _ => Self::List([].iter()),
        }
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a Value;

    #[inline]
    fn next(&mut self) -> Option<&'a Value> {
        match self {
            Self::List(values) => values.next(),
            Self::Pairs(pairs, held) => held.take().or_else(|| {
                let (key, value) = pairs.next()?;
                *held = Some(value);
                Some(key)
            }),
        }
    }
}

/// The order by what the two values hold in themselves, or `None` if that cannot tell.
#[cfg_attr(not(debug_assertions), inline(always))]
fn at_a_glance(left: &Value, right: &Value) -> Option<Ordering> {
    if left.tag != right.tag {
        return None;
    }
    let (left, right) = match (&left.data, &right.data) {
        (Data::Number(left), Data::Number(right)) => return Some((left > right).cmp(&(left < right))),
        (Data::Boolean(left), Data::Boolean(right)) => return Some(left.cmp(right)),
        (Data::Short(left), Data::Short(right)) => (key(&left.bytes, 0, 8), key(&right.bytes, 0, 8)),
        (Data::Long(left, _), Data::Long(right, _)) => (left.key().into(), right.key().into()),
        (Data::Array(left, _), Data::Array(right, _)) | (Data::Map(left, _), Data::Map(right, _)) => {
            (left.key(), right.key())
        }
        (left, right) => (left.standard_type() as u128, right.standard_type() as u128),
    };
    (left != right).then(|| left.cmp(&right))
}

/// Where a glance cannot tell: the order by everything but the parts, or `None` if it rests on them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn heads(left: &Value, right: &Value) -> Option<Ordering> {
    #[inline(always)]
    fn containers<T, K: Ord>(left: &Arc<T>, right: &Arc<T>, head: impl Fn(&T) -> K) -> Option<Ordering> {
        let order = head(left).cmp(&head(right));
        (order.is_ne() || Arc::ptr_eq(left, right)).then_some(order)
    }

    if left.tag != right.tag {
        return Some(left.tag.cmp(&right.tag));
    }
    Some(match (&left.data, &right.data) {
        // The padding sorts first, and the length settles NULs.
        (Data::Short(left), Data::Short(right)) => {
            (key(&left.bytes, 14, 14), left.length).cmp(&(key(&right.bytes, 14, 14), right.length))
        }
        (Data::Short(left), Data::Long(_, right)) => left.as_bytes().cmp(right.as_bytes()),
        (Data::Long(_, left), Data::Short(right)) => left.as_bytes().cmp(right.as_bytes()),
        (Data::Long(_, left), Data::Long(_, right)) => left.cmp(right),
        (Data::Member(left), Data::Member(right)) => left.cmp(right),
        (Data::Array(_, left), Data::Array(_, right)) => return containers(left, right, |array| array.0.len()),
        (Data::Map(_, left), Data::Map(_, right)) => return containers(left, right, |map| map.0.len()),
        (Data::Box(left), Data::Box(right)) => left.serial.cmp(&right.serial),
        (Data::Builtin(left), Data::Builtin(right)) => left.serial.cmp(&right.serial),
        (Data::Function(left), Data::Function(right)) => {
            return containers(left, right, |function| (function.definition.serial(), function.bound.0.len()));
        }
        _ => Ordering::Equal,
    })
}

#[inline(always)]
fn compare(left: &Value, right: &Value, depth: usize) -> Ordering {
    match at_a_glance(left, right) {
        Some(order) => order,
        None => closely(left, right, depth),
    }
}

fn closely(left: &Value, right: &Value, depth: usize) -> Ordering {
    if let Some(order) = heads(left, right) {
        return order;
    }
    if depth == RECURSION {
        return deep_parts(left, right);
    }
    let part = |left, right| Some(compare(left, right, depth + 1)).filter(|order| order.is_ne());
    let first_difference = match (&left.data, &right.data) {
        (Data::Array(_, left), Data::Array(_, right)) => {
            left.0.iter().zip(&right.0).find_map(|(left, right)| part(left, right))
        }
        (Data::Map(_, left), Data::Map(_, right)) => left
            .0
            .iter()
            .zip(&right.0)
            .find_map(|(left, right)| part(left.0, right.0).or_else(|| part(left.1, right.1))),
        _ => Parts::of(left).zip(Parts::of(right)).find_map(|(left, right)| part(left, right)),
    };
    first_difference.unwrap_or(Ordering::Equal)
}

#[cold]
#[inline(never)]
fn deep_parts(left: &Value, right: &Value) -> Ordering {
    let mut open = vec![Parts::of(left).zip(Parts::of(right))];
    while let Some(innermost) = open.last_mut() {
        let Some((left, right)) = innermost.next() else {
            open.pop();
            continue;
        };
        match at_a_glance(left, right).or_else(|| heads(left, right)) {
            None => open.push(Parts::of(left).zip(Parts::of(right))),
            Some(Ordering::Equal) => {}
            Some(order) => return order,
        }
    }
    Ordering::Equal
}

impl Ord for Value {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        compare(self, other, 0)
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

fn hash_head<H: Hasher>(value: &Value, state: &mut H) {
    (value.tag, value.standard_type() as u8).hash(state);
    match &value.data {
        Data::Undefined => {}
        Data::Boolean(boolean) => boolean.hash(state),
        // Adding zero turns -0 into 0.
        Data::Number(number) => (number + 0.0).to_bits().hash(state),
        Data::Short(short) => short.as_bytes().hash(state),
        Data::Long(_, long) => long.as_bytes().hash(state),
        Data::Member(ordinal) => ordinal.hash(state),
        Data::Array(_, array) => array.0.len().hash(state),
        Data::Map(_, map) => map.0.len().hash(state),
        Data::Box(cell) => cell.serial.hash(state),
        Data::Builtin(builtin) => builtin.serial.hash(state),
        Data::Function(function) => (function.definition.serial(), function.bound.0.len()).hash(state),
    }
}

fn hash<H: Hasher>(value: &Value, state: &mut H, depth: usize) {
    hash_head(value, state);
    if depth < RECURSION {
        return Parts::of(value).for_each(|part| hash(part, state, depth + 1));
    }
    let mut open = vec![Parts::of(value)];
    while let Some(innermost) = open.last_mut() {
        if let Some(part) = innermost.next() {
            hash_head(part, state);
            open.push(Parts::of(part));
        } else {
            open.pop();
        }
    }
}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        hash(self, state, 0);
    }
}
