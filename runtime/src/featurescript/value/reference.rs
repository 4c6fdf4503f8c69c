//! The values that have an identity: boxes, builtins and functions.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::any::Any;
use std::sync::Mutex;

use super::Value;
use super::data::{Array, Builtin, Cell, Data, Function};
use super::definition::Definition;
use crate::featurescript::tag::next_serial;
use crate::featurescript::{Error, StandardType};

impl Value {
    /// `new box(contents)`. Its clones share it, and it equals only them.
    ///
    /// Boxes are counted, not traced, so a cycle of them stays in memory until one is set to something else.
    ///
    /// ```
    /// use relspec::featurescript::Value;
    ///
    /// assert_ne!(Value::new_box(1), Value::new_box(1));
    /// ```
    #[must_use]
    pub fn new_box(contents: impl Into<Self>) -> Self {
        Self::plain(Data::Box(Arc::new(Cell {
            serial: next_serial(),
            contents: Box::new(Mutex::new(contents.into())),
        })))
    }

    /// `self[]`: what the box holds now.
    ///
    /// ```
    /// use relspec::featurescript::value;
    ///
    /// assert_eq!(value!(new box("a")).unbox(), Ok(value!("a")));
    /// ```
    ///
    /// # Errors
    ///
    /// If this is no box.
    #[inline]
    pub fn unbox(&self) -> Result<Self, Error> {
        Ok(self.cell()?.contents.get())
    }

    /// `self[] = contents`, which every clone sees.
    ///
    /// ```
    /// let counter = relspec::featurescript::value!(new box(0));
    /// counter.clone().set_box(1)?;
    /// assert!(relspec::rel!(featurescript: counter[] == 1));
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If this is no box.
    pub fn set_box(&self, contents: impl Into<Self>) -> Result<(), Error> {
        self.cell()?.contents.replace(contents.into());
        Ok(())
    }

    #[inline]
    fn cell(&self) -> Result<&Cell, Error> {
        if let Data::Box(cell) = &self.data {
            Ok(cell)
        } else {
            Err(self.wrong_type("`[]`", StandardType::Box))
        }
    }

    /// A builtin: any Rust value, opaque to FeatureScript. It equals only its clones.
    ///
    /// ```
    /// use relspec::featurescript::Value;
    ///
    /// assert!(Value::new_builtin("z") < Value::new_builtin("a"));
    /// ```
    #[must_use]
    pub fn new_builtin(payload: impl Any + Send + Sync) -> Self {
        Self::plain(Data::Builtin(Arc::new(Builtin {
            serial: next_serial(),
            payload: Box::new(payload),
        })))
    }

    /// The builtin's Rust value, if this is a builtin that holds a `T`.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::Value::new_builtin(7_u8).as_builtin(), Some(&7_u8));
    /// ```
    #[must_use]
    pub fn as_builtin<T: Any>(&self) -> Option<&T> {
        if let Data::Builtin(builtin) = &self.data {
            builtin.payload.downcast_ref()
        } else {
            None
        }
    }

    /// A lambda. Two are equal when their definition is the same and their bound values are equal.
    ///
    /// ```
    /// use relspec::featurescript::{Definition, Value, value};
    ///
    /// let constant = Definition::new("constant", |bound, _| Ok(bound[0].clone()));
    /// assert_eq!(Value::new_function(&constant, [value!(1)]), Value::new_function(&constant, [value!(1.0)]));
    /// ```
    #[must_use]
    pub fn new_function(definition: &Definition, bound: impl IntoIterator<Item = Self>) -> Self {
        Self::plain(Data::Function(Arc::new(Function {
            definition: definition.clone(),
            bound: Array(bound.into_iter().collect()),
        })))
    }

    /// Calls a function.
    ///
    /// ```
    /// use relspec::featurescript::{Definition, Value, value};
    ///
    /// let count = Value::new_function(&Definition::new("count", |_, arguments| arguments.len().try_into()), []);
    /// assert_eq!(count.call(&[value!("a"), value!("b")]), Ok(value!(2)));
    /// ```
    ///
    /// # Errors
    ///
    /// If this is no function, or the function throws.
    #[inline]
    pub fn call(&self, arguments: &[Self]) -> Result<Self, Error> {
        match &self.data {
            Data::Function(function) => function.definition.code()(&function.bound.0, arguments),
            _ => Err(self.wrong_type("a call", StandardType::Function)),
        }
    }
}
