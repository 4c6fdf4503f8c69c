//! What a failed relation of `simula` reports.

use core::fmt::{self, Debug};

use relspec_report::{
    Author, Both, Case, Details, Side, exact_floats, scalars, short_values, written,
};

use super::answers::converted;
use super::class::ClassId;
use super::reference::Place;
use crate::scalar::Scalar;

/// Inlined where the types are known, it leaves only the report of their kind.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn values(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    if left.float().is_some() || right.float().is_some() {
        reals(Both::new(left, right))
    } else {
        scalars(left, right)
    }
}

/// Two numbers, of which one at least is a real. An integer is shown as it is, and a real as it is compared.
#[cold]
#[inline(never)]
fn reals(numbers: Both<Scalar<'_>>) -> Details {
    /// From here on, an `f32` cannot hold every integer.
    const ROUNDED: f64 = 16_777_216.0;
    let Both { left, right } = numbers;
    let compared = Both::new(converted(left, right), converted(right, left));
    let is_integer = numbers.map(|number| number.float().is_none());
    let shown = Both::from_fn(|side| {
        if is_integer[side] {
            numbers[side]
        } else {
            compared[side]
        }
    });
    let mut details = short_values(shown.left.printable(), shown.right.printable());
    for side in Side::BOTH.into_iter().filter(|side| is_integer[*side]) {
        if compared[side]
            .float()
            .is_some_and(|float| float.abs() >= ROUNDED)
        {
            details.line(format_args!(
                "the integer is compared as the other side's float, {:?}",
                compared[side]
            ));
        }
    }
    exact_floats(&mut details, compared);
    details
}

#[cold]
#[inline(never)]
pub fn text_references(left: &str, right: &str, case: Case<'_>) -> Details {
    let mut details = Details::of(&left, &right);
    if left.is_empty() && right.is_empty() {
        details.line(format_args!("every empty text is notext"));
    } else if case.truth == Some(case.operator.given_equal(true)) {
        details.line(format_args!("both refer to the same characters in memory"));
    } else if left == right {
        details.line(format_args!(
            "they are equal but distinct texts; `==` compares references, and `=` characters"
        ));
    }
    details
}

#[cold]
#[inline(never)]
pub fn objects(left: Option<Place>, right: Option<Place>) -> Details {
    Details::of(&Shown(left), &Shown(right))
}

struct Shown(Option<Place>);

impl Debug for Shown {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            None => formatter.write_str("none"),
            Some(Place {
                class: Some(class),
                address,
                ..
            }) => write!(formatter, "the {class:?} at {address:#x}"),
            Some(Place { address, .. }) => write!(formatter, "the object at {address:#x}"),
        }
    }
}

/// `is` or `in`. `own` is the class of the object, if there is one.
#[cold]
#[inline(never)]
pub fn class(own: Option<ClassId>, class: ClassId, case: Case<'_>) -> Details {
    let mut details = Details::new();
    let Some(own) = own else {
        details.line(format_args!(
            "the reference is none, which belongs to no class"
        ));
        return details;
    };
    if let Some(values) = case.debug {
        details.value("left", values.left, Author::User);
    }
    let prefixes = written(|formatter| {
        own.names()
            .skip(1)
            .try_for_each(|prefix| write!(formatter, ", inner to {prefix}"))
    });
    details.line(format_args!("the object's class is {own:?}{prefixes}"));
    if own.names().any(|name| Some(name) == class.names().next()) && !own.is_within(class) {
        details.line(format_args!(
            "the full names are {} and {}",
            own.type_name(),
            class.type_name()
        ));
    } else if case.truth == Some(false) && own.is_within(class) {
        details.line(format_args!(
            "`is` tests the exact class; `in` also accepts a class inner to {class:?}"
        ));
    }
    details
}
