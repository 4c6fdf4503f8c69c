//! Tests inclusion of sets, and lists a set's members, without walking long ranges.
//!
//! Whether a value is a member changes only at a boundary: the low end of an operand's range, or
//! the value after its high end. So the boundaries stand for everything between them.

use super::set::{Element, copy, from, less};
use super::set_expression::{Lazy, Visit};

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

/// Whether each member of `part` is in `whole`.
pub fn includes<M: Element, G, H, W: Lazy<M, G>, P: Lazy<M, H>>(whole: &W, part: &P) -> bool {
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
pub fn next_member<M: Element, H>(set: &impl Lazy<M, H>, last: Option<&M>) -> Option<M> {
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

#[cfg(test)]
mod tests {
    use super::{Lazy, for_each_member, includes, next_member};
    use crate::modula2::answers::SetOperator;
    use crate::modula2::set_expression::{SetExpression, Unbuilt};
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
