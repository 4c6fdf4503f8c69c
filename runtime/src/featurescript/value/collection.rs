//! Reading and changing arrays and maps.

use alloc::collections::BTreeMap;
use alloc::sync::Arc;
use core::ops::Index;

use super::Value;
use super::data::{Array, Data, Map};
use super::parts::{Held, Parts};
use super::summarise::Changing;
use crate::featurescript::types::TypeName;
use crate::featurescript::{Error, ErrorKind, Operand, StandardType};
use crate::relation::clause::or_panic;

static ABSENT: Value = Value::UNDEFINED;

#[inline]
fn store(map: &mut BTreeMap<Value, Value>, key: Value, value: Value) {
    if value.is_undefined() {
        map.remove(&key);
    } else {
        map.insert(key, value);
    }
}

/// Removes its key if that is left `undefined`, even by a panic.
struct MapSlot<'a>(&'a mut BTreeMap<Value, Value>, Value);

impl Drop for MapSlot<'_> {
    #[inline]
    fn drop(&mut self) {
        if self.0.get(&self.1).is_some_and(Value::is_undefined) {
            self.0.remove(&self.1);
        }
    }
}

/// Up to this many parts, a copy is cheap.
const SMALL: usize = 32;

#[inline]
fn fits(value: &Value, room: &mut usize) -> bool {
    Parts::of(value).all(|part| {
        room.checked_sub(1).is_some_and(|left| {
            *room = left;
            fits(part, room)
        })
    })
}

/// Puts the value back if `change` panics. A spare of a large array or map that nothing shares would make
/// every change copy it, so that keeps the steps that `change` finished.
fn undoing<T>(slot: &mut Value, change: impl FnOnce(&mut Value) -> T) -> T {
    struct Undo<'a>(&'a mut Value, Option<Value>);

    impl Drop for Undo<'_> {
        #[inline]
        fn drop(&mut self) {
            if let Some(before) = self.1.take() {
                *self.0 = before;
            }
        }
    }

    let is_shared = Held::of(slot).is_none_or(|held| held.is_shared);
    let spare = (is_shared || fits(slot, &mut { SMALL })).then(|| slot.clone());
    let mut undo = Undo(slot, spare);
    let result = change(undo.0);
    undo.1 = None;
    result
}

#[inline]
fn position(index: &Value, length: usize) -> Result<usize, Error> {
    let Some(number) = index.as_number() else {
        return Err(index.wrong_type("an array's index", StandardType::Number));
    };
    usize::try_from(index)
        .ok()
        .filter(|index| *index < length)
        .ok_or_else(|| {
            Error::of(
                ErrorKind::OutOfBounds,
                format_args!("{number} is not an index of an array of {length} elements"),
            )
        })
}

impl Value {
    /// The elements, if this is an array.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::value!([1, "a"]).as_array().map(<[_]>::len), Some(2));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_array(&self) -> Option<&[Self]> {
        if let Data::Array(_, array) = &self.data {
            Some(&array.0)
        } else {
            None
        }
    }

    /// The keys and values in key order, if this is a map.
    ///
    /// ```
    /// let map = relspec::featurescript::value!({b: 0, 2: 0, true: 0});
    /// let keys: Vec<_> = map.entries().unwrap().map(|(key, _)| key.to_string()).collect();
    /// assert_eq!(keys, ["true", "2", "\"b\""]);
    /// ```
    #[inline]
    #[must_use]
    pub fn entries(
        &self,
    ) -> Option<impl DoubleEndedIterator<Item = (&Self, &Self)> + ExactSizeIterator + Clone> {
        if let Data::Map(_, map) = &self.data {
            Some(map.0.iter())
        } else {
            None
        }
    }

    /// `self[key]` on an array or a map, where an absent key reads as `undefined`.
    ///
    /// Rust's indexing does the same, and panics where this gives an error.
    ///
    /// ```
    /// use relspec::featurescript::value;
    ///
    /// assert_eq!(value!({a: [7]}).get("a")?.get(0)?, &value!(7));
    /// assert!(value!([7]).get(1).is_err());
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If this is neither, an index is not one of the array's, or [`Value::new`] refuses the key.
    pub fn get(&self, key: impl Operand) -> Result<&Self, Error> {
        let key = Self::new(&key)?;
        match &self.data {
            Data::Array(_, array) => Ok(&array.0[position(&key, array.0.len())?]),
            Data::Map(_, map) => Ok(map.0.get(&key).unwrap_or(&ABSENT)),
            _ => Err(not_indexable(self.type_name())),
        }
    }

    /// `self[key] = value`. Storing `undefined` removes a map's key. Clones keep what they had.
    ///
    /// ```
    /// use relspec::featurescript::{Value, value};
    ///
    /// let mut map = value!({a: 1});
    /// map.set("b", 2.5)?;
    /// map.set("a", Value::UNDEFINED)?;
    /// assert_eq!(map, value!({b: 2.5}));
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`get`](Self::get), or if [`Value::new`] refuses the value.
    pub fn set(&mut self, key: impl Operand, value: impl Operand) -> Result<(), Error> {
        let value = Self::new(&value)?;
        self.update(key, |slot| *slot = value)
    }

    /// Changes `self[key]` in place, which reaches into nested values without copying them.
    ///
    /// If `change` panics, `self[key]` is as it was, except that an array or a map of more than 32
    /// parts keeps the changes that were finished.
    ///
    /// ```
    /// use relspec::featurescript::value;
    ///
    /// let mut map = value!({points: [1]});
    /// map.update("points", |points| points.push(2))??;
    /// assert_eq!(map, value!({points: [1, 2]}));
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`get`](Self::get).
    pub fn update<T>(
        &mut self,
        key: impl Operand,
        change: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Error> {
        let key = Self::new(&key)?;
        let found = self.type_name();
        match Changing(&mut self.data).0 {
            Data::Array(_, array) => {
                let index = position(&key, array.0.len())?;
                Ok(undoing(&mut Arc::make_mut(array).0[index], change))
            }
            Data::Map(_, map) => {
                let slot = MapSlot(&mut Arc::make_mut(map).0, key);
                Ok(undoing(slot.0.entry(slot.1.clone()).or_default(), change))
            }
            _ => Err(not_indexable(found)),
        }
    }

    /// Appends to an array.
    ///
    /// ```
    /// let mut array = relspec::featurescript::value!([]);
    /// array.push("a")?;
    /// assert_eq!(array.to_string(), r#"["a"]"#);
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If this is no array, or [`Value::new`] refuses the value.
    pub fn push(&mut self, value: impl Operand) -> Result<(), Error> {
        let value = Self::new(&value)?;
        if let Data::Array(_, array) = Changing(&mut self.data).0 {
            Arc::make_mut(array).0.push(value);
            return Ok(());
        }
        Err(self.wrong_type("`push`", StandardType::Array))
    }
}

#[inline]
#[cold]
fn not_indexable(found: TypeName) -> Error {
    Error::of(
        ErrorKind::WrongType,
        format_args!("an index takes `array` or `map`, not {found}"),
    )
}

impl<K: Operand> Index<K> for Value {
    type Output = Self;

    #[track_caller]
    fn index(&self, key: K) -> &Self {
        or_panic(self.get(key))
    }
}

/// Collects an array.
impl<T: Into<Self>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        let array = Array(elements.into_iter().map(Into::into).collect());
        Self::plain(Data::Array(array.summary(), Arc::new(array)))
    }
}

/// Collects a map, in which the last of equal keys wins and `undefined` removes its key.
impl<K: Into<Self>, V: Into<Self>> FromIterator<(K, V)> for Value {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = BTreeMap::new();
        for (key, value) in entries {
            store(&mut map, key.into(), value.into());
        }
        let map = Map(map);
        Self::plain(Data::Map(map.summary(), Arc::new(map)))
    }
}
