//! The answers of `featurescript`, in the order of its page "Equality and ordering".

#[cfg(feature = "std")]
use core::cmp::Ordering;

use super::number::against;
use super::types::Type;
#[cfg(feature = "std")]
use super::value::{Data, Value};
use super::view::View;
use crate::scalar::{Operator, Scalar};

/// `==`: two values are equal if they have the same standard type, the same tag, and equal contents. `!=` is the opposite.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn equal(left: View<'_>, right: View<'_>) -> bool {
    // Maps, boxes and functions exist only as `Value`s, which are equal where the internal order finds no difference.
    #[cfg(feature = "std")]
    if let (View::Value(left), View::Value(right)) = (left, right) {
        return left == right;
    }
    match (left.plain(), right.plain()) {
        (View::Undefined, View::Undefined) => true,
        (View::Boolean(left), View::Boolean(right)) => {
            simple_equal(Scalar::Boolean(left), Scalar::Boolean(right))
        }
        (View::Number(left), View::Number(right)) => simple_equal(left, right),
        // As `simple_equal`, which as a `const fn` is slower.
        (View::String(left), View::String(right)) => left == right,
        (View::Member(left_tag, left), View::Member(right_tag, right)) => {
            left_tag == right_tag && left == right
        }
        // Arrays are equal if they have one length, and equal elements at each index.
        (View::Array(left), View::Array(right)) => {
            left.length() == right.length()
                && (0..left.length()).all(|index| equal(left.element(index), right.element(index)))
        }
        _ => false,
    }
}

/// `==` on what `const` takes too. Values of two types are unequal, and 0 equals -0.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn simple_equal(left: Scalar<'_>, right: Scalar<'_>) -> bool {
    Operator::Equal.accepts(against(left, right).order(against(right, left)))
}

/// `<` on two numbers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn number_is_less(left: Scalar<'_>, right: Scalar<'_>) -> bool {
    if let Some((left, right)) = left.integers(right) {
        return left < right;
    }
    match (
        against(left, right).rounded(),
        against(right, left).rounded(),
    ) {
        (Some(left), Some(right)) => left < right,
        _ => false,
    }
}

/// `<` takes two numbers, or two members of one enumeration, which rank as they are declared. On any other pair it
/// throws, which is `None`, unless a tag overloads it, as `overload.rs` finds out.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn less(left: View<'_>, right: View<'_>) -> Option<bool> {
    match (left, right) {
        (View::Number(left), View::Number(right)) => Some(number_is_less(left, right)),
        (View::Member(left_tag, left), View::Member(right_tag, right)) if left_tag == right_tag => {
            Some(left < right)
        }
        _ => None,
    }
}

/// A relation as `lower < higher`, or the opposite of that. So an overload of `<` serves all four operators.
pub struct ByLess<T> {
    pub lower: T,
    pub higher: T,
    pub is_negated: bool,
}

/// `a > b` is `b < a`, `a <= b` is `!(b < a)`, and `a >= b` is `!(a < b)`.
#[inline(always)]
pub const fn by_less<T: Copy>(operator: Operator, left: T, right: T) -> ByLess<T> {
    let (lower, higher) = match operator {
        Operator::Greater | Operator::LessOrEqual => (right, left),
        _ => (left, right),
    };
    let is_negated = matches!(operator, Operator::LessOrEqual | Operator::GreaterOrEqual);
    ByLess {
        lower,
        higher,
        is_negated,
    }
}

/// `is`: a value is of its standard type, and of its tag if it has one.
#[inline]
pub fn is_type(value: View<'_>, wanted: Type) -> bool {
    match wanted {
        Type::Standard(standard) => value.standard_type() == standard,
        Type::Tag(tag) => value.tag() == Some(tag),
    }
}

/// The internal order, which ranks any two values, and which no overload changes.
///
/// It is `None` where the parts decide: the elements of two arrays, the keys and values of two maps in the order of
/// their keys, or the bound values of two functions. The first parts that differ do, as `value/order.rs` finds.
#[cfg(feature = "std")]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn internal_order(left: &Value, right: &Value) -> Option<Ordering> {
    let unless_equal = |order: Ordering| order.is_ne().then_some(order);
    // The tag comes first. No tag sorts before any, and tags sort as they are declared.
    if left.tag != right.tag {
        return Some(left.tag.cmp(&right.tag));
    }
    match (&left.data, &right.data) {
        // `false` sorts before `true`, and -0 with 0.
        (Data::Boolean(left), Data::Boolean(right)) => Some(left.cmp(right)),
        (Data::Number(left), Data::Number(right)) => Some((left > right).cmp(&(left < right))),
        // Strings sort by code point, as their UTF-8 bytes do.
        (Data::Short(left), Data::Short(right)) => Some(left.as_bytes().cmp(right.as_bytes())),
        (Data::Short(left), Data::Long(_, right)) => Some(left.as_bytes().cmp(right.as_bytes())),
        (Data::Long(_, left), Data::Short(right)) => Some(left.as_bytes().cmp(right.as_bytes())),
        (Data::Long(_, left), Data::Long(_, right)) => Some(left.cmp(right)),
        (Data::Member(left), Data::Member(right)) => Some(left.cmp(right)),
        // Arrays and maps sort by size first.
        (Data::Array(_, left), Data::Array(_, right)) => {
            unless_equal(left.0.len().cmp(&right.0.len()))
        }
        (Data::Map(_, left), Data::Map(_, right)) => unless_equal(left.0.len().cmp(&right.0.len())),
        // Boxes and builtins sort by when they were made, so each equals only itself.
        (Data::Box(left), Data::Box(right)) => Some(left.serial.cmp(&right.serial)),
        (Data::Builtin(left), Data::Builtin(right)) => Some(left.serial.cmp(&right.serial)),
        // Functions sort by their definition first.
        (Data::Function(left), Data::Function(right)) => {
            let definitions = left.definition.serial().cmp(&right.definition.serial());
            unless_equal(definitions.then(left.bound.0.len().cmp(&right.bound.0.len())))
        }
        // Values of two standard types sort as `StandardType` lists those.
        (left, right) => Some(left.standard_type().cmp(&right.standard_type())),
    }
}
