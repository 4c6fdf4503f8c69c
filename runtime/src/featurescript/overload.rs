//! A tag's own `<`.

use alloc::boxed::Box;

use super::answers;
use super::error::Error;
use super::tag::TypeTag;
use super::value::{Data, Value};
use super::view::View;
use crate::scalar::Scalar;

pub enum Overload {
    Derived(LessFunction),
    Declared(&'static Closure),
}

pub type LessFunction = fn(&Value, &Value) -> Result<bool, Error>;
type Closure = dyn Fn(&Value, &Value) -> Result<bool, Error> + Send + Sync;

impl TypeTag {
    /// Declares a new tag with an overload of `<`, which runs when either operand has the tag.
    ///
    /// ```
    /// use relspec::featurescript::{TypeTag, less};
    ///
    /// let rank = TypeTag::declare_with_less("Rank", |a, b| less(&b.untagged(), &a.untagged()));
    /// assert!(relspec::rel!(featurescript: 2 as (rank) < 1 as (rank)));
    /// ```
    #[must_use]
    pub fn declare_with_less(
        name: &str,
        less: impl Fn(&Value, &Value) -> Result<bool, Error> + Send + Sync + 'static,
    ) -> Self {
        Self::keep(
            name,
            None,
            Some(Box::leak(Box::new(Overload::Declared(Box::leak(
                Box::new(less),
            ))))),
        )
    }
}

/// `left < right` where one may be a `Value`, or `None` if that is undefined.
#[inline]
pub fn less(left: View<'_>, right: View<'_>) -> Result<Option<bool>, Error> {
    let overload = |side: View<'_>| side.tag()?.0.less?.downcast_ref();
    if let Some(overload) = overload(left).or_else(|| overload(right)) {
        let left = Value::from_view(left)?;
        let right = Value::from_view(right)?;
        return match overload {
            Overload::Derived(less) => less(&left, &right).map(Some),
            Overload::Declared(less) => less(&left, &right).map(Some),
        };
    }
    // A tagged number is still a number.
    let plain = |side| match side {
        View::Value(Value {
            data: Data::Number(number),
            ..
        }) => View::Number(Scalar::F64(*number)),
        _ => side.plain(),
    };
    Ok(answers::less(plain(left), plain(right)))
}
