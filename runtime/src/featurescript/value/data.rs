//! How a value is stored, and how it is dropped without recursion.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;
use core::mem::take;
use std::sync::{Mutex, PoisonError};

use super::Value;
use super::definition::Definition;
use super::summary::Summary;
use crate::featurescript::StandardType;

#[derive(Clone, Default)]
pub enum Data {
    #[default]
    Undefined,
    Boolean(bool),
    /// Never NaN.
    Number(f64),
    Short(Short),
    /// Never short enough for `Short`, so that equal strings are stored alike.
    Long(Summary<7>, Arc<str>),
    /// By ordinal, in the enumeration that is the value's tag.
    Member(usize),
    Array(Summary<15>, Arc<Array>),
    Map(Summary<15>, Arc<Map>),
    Box(Arc<Cell>),
    Builtin(Arc<Builtin>),
    Function(Arc<Function>),
}

/// A string stored in the value itself, padded with zeros.
#[derive(Clone, Copy)]
pub struct Short {
    pub bytes: [u8; 22],
    pub length: u8,
}

#[derive(Clone)]
pub struct Array(pub Vec<Value>);

/// No value in it is `undefined`.
#[derive(Clone)]
pub struct Map(pub BTreeMap<Value, Value>);

pub struct Cell {
    pub serial: u64,
    pub contents: Box<dyn Slot>,
}

/// Behind `dyn`, the lock does not make clippy warn every user who takes a `Value` as a key.
/// It is a sound key, since a box sorts and hashes by its serial alone.
pub trait Slot: Send + Sync {
    fn get(&self) -> Value;
    fn replace(&self, contents: Value) -> Value;
}

impl Slot for Mutex<Value> {
    #[inline]
    fn get(&self) -> Value {
        self.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    #[inline]
    fn replace(&self, contents: Value) -> Value {
        core::mem::replace(
            &mut self.lock().unwrap_or_else(PoisonError::into_inner),
            contents,
        )
    }
}

pub struct Builtin {
    pub serial: u64,
    pub payload: Box<dyn Any + Send + Sync>,
}

pub struct Function {
    pub definition: Definition,
    pub bound: Array,
}

impl Short {
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.length)]
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self.as_bytes()).expect("copied whole from a `str`")
    }
}

impl Data {
    #[inline]
    pub fn string(text: &str) -> Self {
        let mut bytes = [0; 22];
        match (bytes.get_mut(..text.len()), u8::try_from(text.len())) {
            (Some(room), Ok(length)) => {
                <[u8]>::copy_from_slice(room, text.as_bytes());
                Self::Short(Short { bytes, length })
            }
            _ => Self::Long(Summary::of_string(text), text.into()),
        }
    }

    #[inline]
    pub fn standard_type(&self) -> StandardType {
        match self {
            Self::Undefined => StandardType::Undefined,
            Self::Boolean(_) => StandardType::Boolean,
            Self::Number(_) => StandardType::Number,
            Self::Short(_) | Self::Long(..) | Self::Member(_) => StandardType::String,
            Self::Array(..) => StandardType::Array,
            Self::Map(..) => StandardType::Map,
            Self::Box(_) => StandardType::Box,
            Self::Builtin(_) => StandardType::Builtin,
            Self::Function(_) => StandardType::Function,
        }
    }
}

/// Empties each container that dies onto a list first, so that its own drop finds nothing to recurse on.
fn dismantle(values: impl IntoIterator<Item = Value>) {
    #[inline]
    fn holds_values(value: &Value) -> bool {
        matches!(
            value.data,
            Data::Array(..) | Data::Map(..) | Data::Box(_) | Data::Function(_)
        )
    }

    fn empty<T, I: IntoIterator<Item = Value>>(
        shared: Arc<T>,
        take: fn(&mut T) -> I,
        pending: &mut Vec<Value>,
    ) {
        if let Some(mut last_owner) = Arc::into_inner(shared) {
            pending.extend(take(&mut last_owner).into_iter().filter(holds_values));
        }
    }

    let mut values = values.into_iter();
    let mut pending = Vec::new();
    while let Some(value) = pending.pop().or_else(|| values.next()) {
        match value.data {
            Data::Array(_, array) => empty(array, Array::take, &mut pending),
            Data::Map(_, map) => empty(map, Map::take, &mut pending),
            Data::Box(cell) => empty(cell, Cell::take, &mut pending),
            Data::Function(function) => {
                empty(function, |function| function.bound.take(), &mut pending);
            }
            _ => {}
        }
    }
}

impl Map {
    #[inline]
    fn take(&mut self) -> impl Iterator<Item = Value> + use<> {
        take(&mut self.0).into_iter().flat_map(<[Value; 2]>::from)
    }
}

impl Cell {
    #[inline]
    fn take(&mut self) -> [Value; 1] {
        [self.contents.replace(Value::UNDEFINED)]
    }
}

impl Array {
    #[inline]
    fn take(&mut self) -> Vec<Value> {
        take(&mut self.0)
    }
}

each!([Array, Map, Cell] => {
    impl Drop for Each {
        #[inline]
        fn drop(&mut self) {
            dismantle(self.take());
        }
    }
});
