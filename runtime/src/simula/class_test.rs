//! The tests `is` and `in`.

use super::class::ClassId;
use super::reference::Reference;
use super::relations::Classes;
use crate::relation::Decide;
use crate::scalar::Operator;
use relspec_report::{Author, Case, Details, written};

#[diagnostic::do_not_recommend]
impl<L: Reference<K> + ?Sized, K> Decide<Classes, L, K> for ClassId {
    #[inline]
    #[track_caller]
    fn decide(operator: Operator, object: &L, class: &Self) -> bool {
        object.class().is_some_and(|own| {
            if operator == Operator::Equal {
                own == *class
            } else {
                own.is_within(*class)
            }
        })
    }

    #[inline]
    fn explain(object: &L, class: &Self, case: Case<'_>) -> Details {
        explain(object.class(), *class, case)
    }
}

#[cold]
#[inline(never)]
fn explain(own: Option<ClassId>, class: ClassId, case: Case<'_>) -> Details {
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
