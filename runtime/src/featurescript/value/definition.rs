//! The code of a function.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::fmt::{self, Debug};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::Value;
use crate::featurescript::Error;
use crate::featurescript::tag::next_serial;

/// One function definition in a program. Its clones are the same definition, and no other is.
///
/// Make it once for each function expression, and [`Value::new_function`] each time that is evaluated.
#[derive(Clone)]
pub struct Definition(Arc<Body<Code>>);

type Code = dyn Fn(&[Value], &[Value]) -> Result<Value, Error> + Send + Sync;

struct Body<F: ?Sized> {
    serial: u64,
    name: Box<str>,
    code: F,
}

impl UnwindSafe for Definition {}
impl RefUnwindSafe for Definition {}

impl Definition {
    /// A definition whose `code` takes the bound values and then the arguments. The name is for printing.
    ///
    /// ```
    /// use relspec::featurescript::{Definition, Value, value};
    ///
    /// let pair = Definition::new("pair", |bound, arguments| Ok(value!([bound[0], arguments[0]])));
    /// assert_eq!(Value::new_function(&pair, [value!(1)]).to_string(), "function pair[1]");
    /// ```
    #[must_use]
    pub fn new(
        name: &str,
        code: impl Fn(&[Value], &[Value]) -> Result<Value, Error> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(Body {
            serial: next_serial(),
            name: name.into(),
            code,
        }))
    }

    pub(super) fn code(&self) -> &Code {
        &self.0.code
    }

    #[inline]
    pub(in crate::featurescript) fn serial(&self) -> u64 {
        self.0.serial
    }
}

impl Debug for Definition {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "function {}", self.0.name)
    }
}
