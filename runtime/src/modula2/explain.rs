//! What a failed relation of `modula2` on pointers or sets reports.

#[cfg(feature = "alloc")]
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};

use relspec_report::{Details, Side, written};

use super::answers::SetOperator;
use super::scalar::Itself;
use super::set::Element;
#[cfg(feature = "alloc")]
use super::set::less;
use super::set_expression::{Lazy, SetExpression, Unbuilt};
#[cfg(feature = "alloc")]
use super::set_relation::for_each_member;
use super::set_relation::{includes, next_member};
use crate::scalar::{Operator, Scalar};

/// A report lists every member of a set that has at most so many.
#[cfg(feature = "alloc")]
const MAX_SORTED: usize = 1 << 16;
/// Of any other it lists the first few, since finding each takes a walk.
const SHOWN_OF_MANY: usize = 12;

#[cold]
#[inline(never)]
pub fn pointers(left: usize, right: usize) -> Details {
    let shown = |address: usize| {
        written(move |formatter| match address {
            0 => write!(formatter, "NIL"),
            _ => write!(formatter, "a pointer to {address:#x}"),
        })
    };
    Details::of_short(&shown(left), &shown(right))
}

/// Both sets, and the members that speak against the relation.
#[cold]
pub fn sets<M: Element, G, H>(
    operator: Operator,
    left: &impl Lazy<M, G>,
    right: &impl Lazy<M, H>,
) -> Details {
    let mut details = Details::new();
    details.side_value("left", Side::Left, &listed(left));
    details.side_value("right", Side::Right, &listed(right));
    if operator != Operator::GreaterOrEqual {
        list_extra(&mut details, Side::Left, left, right);
    }
    if operator != Operator::LessOrEqual {
        list_extra(&mut details, Side::Right, right, left);
    }
    details
}

#[inline(always)]
pub fn membership<M: Element, H>(member: &M, set: &impl Lazy<M, H>) -> Details {
    let member = written(|formatter| unmistakable(member.__scalar(), formatter));
    Details::of(&member, &listed(set))
}

/// With its code too, if it may pass for another.
fn unmistakable(member: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match member {
        Scalar::Character(own) if !own.is_ascii_graphic() => {
            write!(formatter, "{own:?} (U+{:04X})", u32::from(own))
        }
        _ => member.fmt(formatter),
    }
}

/// The members in order, whatever order the set keeps.
fn listed<M: Element, H>(set: &impl Lazy<M, H>) -> impl Debug {
    written(move |formatter| {
        #[cfg(feature = "alloc")]
        if set.size(0).members <= MAX_SORTED {
            let mut members = alloc::vec::Vec::new();
            for_each_member(set, |member| members.push(member));
            members.sort_by(|one, other| {
                one.__scalar()
                    .order(other.__scalar())
                    .unwrap_or(Ordering::Equal)
            });
            members.dedup_by(|later, earlier| !less(earlier, later));
            return write_members(members.into_iter(), usize::MAX, formatter);
        }
        let members =
            core::iter::successors(next_member(set, None), |last| next_member(set, Some(last)));
        write_members(members, SHOWN_OF_MANY, formatter)
    })
}

fn write_members<M: Element>(
    members: impl Iterator<Item = M>,
    most: usize,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    formatter.write_str("{")?;
    for (index, member) in members.enumerate() {
        if index == most {
            return formatter.write_str(", ...}");
        }
        formatter.write_str(if index == 0 { "" } else { ", " })?;
        unmistakable(member.__scalar(), formatter)?;
    }
    formatter.write_str("}")
}

/// Lists the members of `set` that `other` lacks.
fn list_extra<M: Element, G, H, A: Lazy<M, G>, B: Lazy<M, H>>(
    details: &mut Details,
    side: Side,
    set: &A,
    other: &B,
) {
    if includes(other, set) {
        return;
    }
    let extra = SetExpression::<M, Unbuilt, A, B>::new::<G, H, Itself, Itself>(
        SetOperator::Difference,
        set,
        other,
    );
    details.side_value(side.only_in(), side, &listed(&extra));
}
