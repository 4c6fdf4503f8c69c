//! `IN`, inclusion and equality of sets, and listing a set's members, without walking long ranges.
//!
//! Whether a value is a member changes only at a boundary: the low end of an operand's range, or
//! the value after its high end. So the boundaries stand for everything between them.

#[cfg(feature = "alloc")]
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use super::relations::{Equality, Inclusion, Membership};
use super::scalar::{Itself, ScalarOperand};
use super::set::{Element, copy, from, less};
use super::set_expression::{Joins, Lazy, SetExpression, SetOperand, SetOperator, Unbuilt, Visit};
use crate::relation::constant::Check;
use crate::relation::{Decide, Takes};
use crate::scalar::{Operator, Scalar};
use relspec_report::{Case, Details, Side, written};

/// A report lists every member of a set that has at most so many.
#[cfg(feature = "alloc")]
const MAX_SORTED: usize = 1 << 16;
/// Of any other it lists the first few, since finding each takes a walk.
const SHOWN_OF_MANY: usize = 12;

fn all_boundaries<M: Element, H>(set: &impl Lazy<M, H>, mut test: impl FnMut(&M) -> bool) -> bool {
    set.all(Visit::Ranges, &mut |low, high| {
        test(low) && high.step(1).is_none_or(|after| test(&after))
    })
}

fn for_each_boundary<M: Element, H>(set: &impl Lazy<M, H>, mut visit: impl FnMut(&M)) {
    all_boundaries(set, |boundary| {
        visit(boundary);
        true
    });
}

/// Whether walking so many members is no dearer than visiting the boundaries of so many ranges.
pub fn is_few(members: usize, ranges: usize) -> bool {
    members / 4 <= ranges
}

fn includes<M: Element, G, H, W: Lazy<M, G>, P: Lazy<M, H>>(whole: &W, part: &P) -> bool {
    let size = part.size(0);
    if is_few(
        size.members,
        size.ranges.saturating_add(whole.size(0).ranges),
    ) {
        return part.all(Visit::Members, &mut |member, _| whole.has(member));
    }
    let fits = |member: &M| whole.has(member) || !part.has(member);
    all_boundaries(part, fits) && all_boundaries(whole, fits)
}

/// Visits each member at least once.
pub fn for_each_member<M: Element, H>(set: &impl Lazy<M, H>, mut visit: impl FnMut(M)) {
    let size = set.size(0);
    if is_few(size.members, size.ranges) {
        set.for_each(Visit::Members, |member| visit(copy(member)));
        return;
    }
    for_each_boundary(set, |start| {
        if start.step(-1).is_none_or(|before| !set.has(&before)) {
            from(start)
                .take_while(|member| set.has(member))
                .for_each(&mut visit);
        }
    });
}

/// The smallest member above `last`, or of all.
fn next_member<M: Element, H>(set: &impl Lazy<M, H>, last: Option<&M>) -> Option<M> {
    let mut best = last
        .and_then(|last| last.step(1))
        .filter(|next| set.has(next));
    if best.is_none() {
        for_each_boundary(set, |boundary| {
            let is_closer = last.is_none_or(|last| less(last, boundary))
                && best.as_ref().is_none_or(|best| less(boundary, best));
            if is_closer && set.has(boundary) {
                best = Some(copy(boundary));
            }
        });
    }
    best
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

/// The members, the homes of each side and of both, and each side's references.
pub struct Sets<M, G, I, H, P, Q>(PhantomData<(M, G, I, H, P, Q)>);

macro_rules! family {
    ($($family:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<M: Element, G: Joins<I, H>, I, H, P, Q, L: SetOperand<M, G, P>, R: SetOperand<M, I, Q>> Decide<$family, L, Sets<M, G, I, H, P, Q>> for R {
            #[inline]
            fn decide(operator: Operator, left: &L, right: &R) -> bool {
                let left = left.set();
                let right = right.set();
                let native = left.built().zip(right.built()).and_then(|(left, right)| G::compare(operator, left, right));
                native.unwrap_or_else(|| match operator {
                    Operator::LessOrEqual => includes(right, left),
                    Operator::GreaterOrEqual => includes(left, right),
                    _ => operator.given_equal(includes(right, left) && includes(left, right)),
                })
            }

            #[cold]
            fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
                let left = left.set();
                let right = right.set();
                let mut details = Details::new();
                details.side_value("left", Side::Left, &listed(left));
                details.side_value("right", Side::Right, &listed(right));
                if case.operator != Operator::GreaterOrEqual {
                    list_extra(&mut details, Side::Left, left, right);
                }
                if case.operator != Operator::LessOrEqual {
                    list_extra(&mut details, Side::Right, right, left);
                }
                details
            }
        }
    )*};
}
family!(Equality, Inclusion);

#[diagnostic::do_not_recommend]
impl<L: ScalarOperand<M, P>, M: Element, R: SetOperand<M, H, Q>, H, P, Q>
    Decide<Membership, L, (M, H, P, Q)> for R
{
    #[inline(always)]
    fn decide(_: Operator, member: &L, set: &R) -> bool {
        set.set().has(member.value())
    }

    #[inline(always)]
    fn explain(member: &L, set: &R, _: Case<'_>) -> Details {
        Details::of(
            &written(|formatter| unmistakable(member.value().__scalar(), formatter)),
            &listed(set.set()),
        )
    }
}

/// In `const`, `IN` compares its left operand, an `L`, with each member or end of a range, an `R`. `K` is inferred.
#[diagnostic::on_unimplemented(
    message = "`IN` is undefined for `{L}` and a set of `{R}`",
    label = "`modula2` defines it for a set and a value of its members' type",
    note = "members are integers, characters, Booleans or enumerations"
)]
pub trait ConstMember<L: ?Sized, R: ?Sized, K> {
    const EQUAL: Check<Members, L, R, K> = Check::new(Operator::Equal);
    const FROM: Check<Members, L, R, K> = Check::new(Operator::GreaterOrEqual);
    const UP_TO: Check<Members, L, R, K> = Check::new(Operator::LessOrEqual);
}

pub struct Members;

#[diagnostic::do_not_recommend]
impl<L: ?Sized, R: ?Sized, K> ConstMember<L, R, K> for fn() where Members: Takes<L, R, K> {}

impl<L: ScalarOperand<V, P> + ?Sized, V: Element, R: ScalarOperand<V, Q> + ?Sized, P, Q>
    Takes<L, R, (V, P, Q)> for Members
{
}

#[cfg(test)]
mod tests {
    use super::{
        Lazy, SetExpression, SetOperator, Unbuilt, for_each_member, includes, next_member,
    };
    use crate::modula2::set_literal::SetLiteral;

    type Literal<'a> = SetLiteral<'a, u8, 0>;

    /// Short and long ranges, an empty one, and both ends of the type.
    const SETS: [&[(u8, u8)]; 6] = [
        &[],
        &[(0, 255)],
        &[(3, 3), (255, 255)],
        &[(0, 99), (101, 200)],
        &[(9, 2), (100, 100)],
        &[(50, 150), (140, 255)],
    ];

    /// The slow model: each of the 256 values in turn.
    fn listed(has: impl Fn(u8) -> bool) -> [bool; 256] {
        core::array::from_fn(|value| has(value.try_into().unwrap()))
    }

    fn model(ranges: &[(u8, u8)]) -> [bool; 256] {
        listed(|value| {
            ranges
                .iter()
                .any(|(low, high)| (*low..=*high).contains(&value))
        })
    }

    fn for_each_expression(
        check: impl Fn(&SetExpression<'_, u8, Unbuilt, Literal<'_>, Literal<'_>>, [bool; 256]),
    ) {
        type Rule = fn(bool, bool) -> bool;
        let operators: [(SetOperator, Rule); 4] = [
            (SetOperator::Union, |left, right| left || right),
            (SetOperator::Difference, |left, right| left && !right),
            (SetOperator::Intersection, |left, right| left && right),
            (SetOperator::SymmetricDifference, |left, right| left ^ right),
        ];
        for (left, right) in SETS
            .iter()
            .flat_map(|left| SETS.map(|right| (*left, right)))
        {
            let in_left = model(left);
            let in_right = model(right);
            for (operator, rule) in operators {
                let members = core::array::from_fn(|value| rule(in_left[value], in_right[value]));
                check(
                    &SetExpression::new(operator, &SetLiteral([], left), &SetLiteral([], right)),
                    members,
                );
            }
        }
    }

    #[test]
    fn the_boundaries_lead_to_every_member_and_no_other() {
        for_each_expression(|set, members| {
            assert_eq!(listed(|value| set.has(&value)), members);
            let mut visited = [false; 256];
            for_each_member(set, |member| visited[usize::from(member)] = true);
            assert_eq!(visited, members);
        });
    }

    #[test]
    fn members_follow_each_other_in_order() {
        for_each_expression(|set, members| {
            let found =
                core::iter::successors(next_member(set, None), |last| next_member(set, Some(last)));
            assert!(found.eq((0..=255).filter(|value| members[usize::from(*value)])));
        });
    }

    #[test]
    fn inclusion_at_the_boundaries_is_inclusion_everywhere() {
        for_each_expression(|set, members| {
            for ranges in SETS {
                let other: Literal<'_> = SetLiteral([], ranges);
                let mut pairs = members.into_iter().zip(model(ranges));
                assert_eq!(
                    includes(&other, set),
                    pairs.clone().all(|(own, other)| other || !own)
                );
                assert_eq!(
                    includes(set, &other),
                    pairs.all(|(own, other)| own || !other)
                );
            }
        });
    }
}
