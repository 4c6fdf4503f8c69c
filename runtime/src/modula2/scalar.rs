//! Numbers, characters, Booleans and enumerations.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::answers;
use crate::Enumerated;
use crate::scalar::{AsScalar, Operator, order_by};

/// A number, `char`, `bool` or enumeration, which has `=`, `<>` and `#`. This trait is not for implementing.
///
/// For sets the bound is [`Set`](super::Set).
///
/// ```
/// fn differ<T: relspec::modula2::Equatable>(a: &T, b: &T) -> bool {
///     relspec::rel!(modula2: a # b)
/// }
/// assert!(differ(&true, &false));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number, a `char`, a `bool` or an enumeration"
)]
pub trait Equatable: AsScalar + Sized {}

#[inline(always)]
pub fn holds<T: Equatable>(operator: Operator, left: &T, right: &T) -> bool {
    answers::scalars(operator, left.__scalar(), right.__scalar())
}

/// A number, `char` or enumeration, which has every comparison. This trait is not for implementing.
///
/// ```
/// fn within<T: relspec::modula2::Ordered>(x: T, low: T, high: T) -> bool {
///     relspec::rel!(modula2: (low <= x) AND (x <= high))
/// }
/// assert!(within('c', 'a', 'z'));
/// ```
#[diagnostic::on_unimplemented(
    message = "`<` is undefined for `{Self}`",
    label = "`modula2` defines it for integers, floats, `char` and enumerations"
)]
pub trait Ordered: Equatable {}

/// The order that `<` and `>` test, for sorting. It is `None` for NaN.
///
/// ```
/// #[derive(relspec::Enumerated)]
/// enum Day {
///     Mon = 9,
///     Tue = 1,
/// }
/// assert!(relspec::modula2::compare(&Day::Mon, &Day::Tue).unwrap().is_lt());
/// ```
#[inline]
#[must_use]
pub fn compare<T: Ordered>(left: &T, right: &T) -> Option<Ordering> {
    order_by(|operator| holds(operator, left, right))
}

each!(integers, floats, [char, bool] => { #[diagnostic::do_not_recommend] impl Equatable for Each {} });
each!(integers, floats, [char] => { #[diagnostic::do_not_recommend] impl Ordered for Each {} });

#[diagnostic::do_not_recommend]
impl<E: Enumerated> Equatable for E {}

#[diagnostic::do_not_recommend]
impl<E: Enumerated> Ordered for E {}

/// Two values of type `V`, behind the references that `P` and `Q` count.
pub struct Scalars<V, P, Q>(PhantomData<(V, P, Q)>);

pub struct Itself;
pub struct Behind<P>(PhantomData<P>);

/// A `V` behind the references that `P` counts.
///
/// `P` allows one blanket impl for all of them, so an untyped number stays one through arithmetic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number, a `char`, a `bool` or an enumeration",
    label = "in an argument, a character is written `'a'`"
)]
pub trait ScalarOperand<V, P> {
    fn value(&self) -> &V;
}

#[diagnostic::do_not_recommend]
impl<V: Equatable> ScalarOperand<V, Itself> for V {
    #[inline(always)]
    fn value(&self) -> &V {
        self
    }
}

each!(references => {
    #[diagnostic::do_not_recommend]
    impl<V, P, T: ScalarOperand<V, P>> ScalarOperand<V, Behind<P>> for Each<'_, T> {
        #[inline(always)]
        fn value(&self) -> &V {
            T::value(self)
        }
    }
});

/// Holds only for a type and itself. Unlike `Member = T`, its failure takes our wording.
pub trait Same<T: ?Sized> {
    fn as_same(&self) -> &T;
    fn from_same(same: &T) -> &Self;
}

impl<T: ?Sized> Same<T> for T {
    #[inline(always)]
    fn as_same(&self) -> &T {
        self
    }

    #[inline(always)]
    fn from_same(same: &T) -> &T {
        same
    }
}
