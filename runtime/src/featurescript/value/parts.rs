//! What a value holds behind its pointer, for walking it.

use alloc::collections::btree_map;
use alloc::sync::Arc;
use core::slice;

use super::Value;
use super::data::Data;

/// How deep a walk recurses before it goes on with a list.
pub const RECURSION: usize = 64;
/// How many parts a walk visits before it starts to remember the shared ones, which allocates.
pub const UNREMEMBERED: usize = 4096;

/// What is compared after the head: elements, keys and values in turn, or bound values.
pub enum Parts<'a> {
    List(slice::Iter<'a, Value>),
    Pairs(btree_map::Iter<'a, Value, Value>, Option<&'a Value>),
}

impl<'a> Parts<'a> {
    #[inline]
    pub fn of(value: &'a Value) -> Self {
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

/// An allocation that can be costly to walk.
#[derive(Clone, Copy)]
pub struct Held {
    pub address: usize,
    pub size: usize,
    pub is_shared: bool,
}

impl Held {
    #[inline]
    pub fn of(value: &Value) -> Option<Self> {
        fn held<T: ?Sized>(pointer: &Arc<T>, size: usize) -> Held {
            Held {
                address: Arc::as_ptr(pointer).addr(),
                size,
                is_shared: Arc::strong_count(pointer) > 1,
            }
        }
        match &value.data {
            Data::Long(_, long) if long.len() > 256 => Some(held(long, long.len() / 64)),
            Data::Array(_, array) => Some(held(array, array.0.len())),
            Data::Map(_, map) => Some(held(map, map.0.len())),
            Data::Function(function) => Some(held(function, function.bound.0.len())),
            _ => None,
        }
    }
}
