//! Types that a derive has declared: tags, and the enumerations that several dialects share.

use core::any::{Any, TypeId};
use core::cmp::Ordering;
use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::scalar::{AsScalar, Scalar};

/// A Rust type that stands for a type tag.
///
/// Only the derives [`Tag`](macro@crate::featurescript::Tag) and [`Enumerated`](macro@crate::Enumerated) implement this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type tag",
    note = "a tag has `#[derive(Tag)]` or `#[derive(Enumerated)]`"
)]
pub trait Tag {
    #[doc(hidden)]
    fn __declaration() -> &'static Declaration;
}

/// A fieldless enum whose members rank in declaration order.
///
/// Only [the derive](macro@crate::Enumerated) implements this.
///
/// ```
/// use relspec::{Enumerated, rel};
///
/// fn is_earlier<E: Enumerated>(a: &E, b: &E) -> bool {
///     rel!(modula2: a < b)
/// }
/// # #[derive(Enumerated)] enum Day { Mon, Tue }
/// assert!(is_earlier(&Day::Mon, &Day::Tue));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enumeration",
    note = "add `#[derive(relspec::Enumerated)]` to a fieldless enum"
)]
pub trait Enumerated: AsScalar + Tag + Sized {
    #[doc(hidden)]
    fn __ordinal(member: &Self) -> usize;
    #[doc(hidden)]
    fn __member(ordinal: usize) -> Option<Self>;
}

#[inline]
pub fn member<E: Enumerated>(member: &E) -> Scalar<'static> {
    let ordinal = E::__ordinal(member);
    Scalar::Member(ordinal, E::__declaration().member(ordinal))
}

pub struct Declaration {
    pub name: &'static str,
    pub origin: Origin,
    pub members: Option<&'static [&'static str]>,
    /// An overload of `<`, whose type only its dialect knows.
    pub less: Option<&'static (dyn Any + Send + Sync)>,
}

// An overload is shared and immutable, and must not make `catch_unwind` refuse every value.
impl UnwindSafe for Declaration {}
impl RefUnwindSafe for Declaration {}

pub enum Origin {
    /// The module and file, the position, and a unique type for generated code that has no position of its own.
    Source(
        (&'static str, &'static str),
        (u32, u32, usize, usize),
        fn() -> TypeId,
    ),
    RunTime(u64),
}

impl Declaration {
    /// The order of declaration.
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        let key = |declaration: &Self| match declaration.origin {
            Origin::Source(module, position, unique) => {
                Ok((module, position, declaration.name, unique()))
            }
            Origin::RunTime(serial) => Err(serial),
        };
        key(self).cmp(&key(other))
    }

    #[inline]
    pub(crate) fn member(&self, ordinal: usize) -> &'static str {
        self.members
            .and_then(|members| members.get(ordinal))
            .unwrap_or(&"")
    }
}
