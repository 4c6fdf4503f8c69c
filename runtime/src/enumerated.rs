//! Enumerations, which three dialects share.

use crate::featurescript::Tag;
use crate::relation::scalar::AsScalar;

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

/// Makes an enumeration an operand. Blanket impls would collide with those for references.
#[doc(hidden)]
#[macro_export]
macro_rules! __relspec_enumeration {
    ([$($parameters:tt)*] $name:ty [$($clause:tt)*]) => {
        impl $($parameters)* $crate::__private::AsScalar for $name $($clause)* {
            #[inline]
            fn __scalar(&self) -> $crate::__private::Scalar<'_> {
                let __relspec_ordinal = <Self as $crate::Enumerated>::__ordinal(self);
                $crate::__private::Scalar::Member(__relspec_ordinal, <Self as $crate::featurescript::Tag>::__declaration().member(__relspec_ordinal))
            }
        }

        impl $($parameters)* $crate::__private::chora::Classed<$crate::__private::chora::Chora, Self> for $name $($clause)* {}

        impl $($parameters)* $crate::__private::chora::HasClass<$crate::__private::chora::Chora> for $name $($clause)* {
            type __Class = Self;
        }

        impl $($parameters)* $crate::featurescript::Operand for $name $($clause)* {
            type __Class = $crate::__private::featurescript::Enumeration<Self>;

            #[inline]
            fn __view(&self) -> $crate::__private::Option<$crate::__private::featurescript::View<'_>> {
                $crate::__private::featurescript::View::member(self)
            }
        }
    };
}
