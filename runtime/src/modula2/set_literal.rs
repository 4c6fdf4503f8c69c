//! Set literals, such as `{1, 3..5}`, as lazy sets.

use super::scalar::{ScalarOperand, holds};
use super::set::{Element, from, less, width};
use super::set_expression::{Cost, Lazy, RangeTest, Unbuilt, Visit};
use crate::scalar::Operator;

/// Its ranges. In a long literal the plain numbers stand apart, since rustc is slow on many untyped operands.
pub struct SetLiteral<'a, M, const N: usize>(pub [(&'a M, &'a M); N], pub &'a [(M, M)]);

/// Reads a `T` as a member `M` behind the references that `P` counts, once the type `Self` is known.
///
/// rustc picks no impl while `Self` is unknown, as `infer/then.rs` explains.
pub trait Awaited<T, M, P> {
    fn read(member: &T) -> &M;
}

#[diagnostic::do_not_recommend]
impl<W, T: ScalarOperand<M, P>, M, P> Awaited<T, M, P> for W {
    #[inline(always)]
    fn read(member: &T) -> &M {
        member.value()
    }
}

/// Declares what an expansion calls for a member of a literal. The parameters are those of `Awaited`.
macro_rules! members {
    ($($name:ident awaits $awaited:ty),*) => {$(
        #[diagnostic::on_unimplemented(
            message = "`{T}` cannot be a member of this set",
            label = "in `modula2`, a set's members are integers, characters, Booleans or enumerations, all of one type",
            note = "an enumeration has `#[derive(relspec::Enumerated)]`"
        )]
        pub trait $name<T, M, P> {
            fn of(member: &T) -> &M;
        }

        #[diagnostic::do_not_recommend]
        impl<T, M, P> $name<T, M, P> for fn() where $awaited: Awaited<T, M, P> {
            #[inline(always)]
            fn of(member: &T) -> &M {
                <$awaited>::read(member)
            }
        }
    )*};
}
// The first member settles the type, so that a later one of another type is refused in our words.
members!(FirstMember awaits (), LaterMember awaits M);

/// A lone member as a range.
#[inline(always)]
pub fn member<M>(member: &M) -> (&M, &M) {
    (member, member)
}

/// Settles the type of the members in `{} = {}`.
pub fn of_any_member<S: Lazy<i32, Unbuilt>>(set: &S) -> &S {
    set
}

impl<M, const N: usize> SetLiteral<'_, M, N> {
    #[inline(always)]
    fn ranges(&self) -> impl Iterator<Item = (&M, &M)> {
        self.0
            .iter()
            .copied()
            .chain(self.1.iter().map(|(low, high)| (low, high)))
    }
}

#[diagnostic::do_not_recommend]
impl<M: Element, const N: usize> Lazy<M, Unbuilt> for SetLiteral<'_, M, N> {
    #[inline(always)]
    fn has(&self, member: &M) -> bool {
        let at_most = |left, right| holds::<M>(Operator::LessOrEqual, left, right);
        self.ranges().fold(false, |found, (low, high)| {
            found | (at_most(low, member) & at_most(member, high))
        })
    }

    fn size(&self, _: usize) -> Cost {
        let members = self.ranges().fold(0, |count: usize, (low, high)| {
            count.saturating_add(width(low, high))
        });
        Cost {
            ranges: N + self.1.len(),
            members,
            changes: None,
        }
    }

    fn all(&self, which: Visit, test: &mut RangeTest<'_, M>) -> bool {
        self.ranges().all(|(low, high)| match which {
            Visit::Ranges => test(low, high),
            _ => from(low)
                .take_while(|member| !less(high, member))
                .all(|member| test(&member, &member)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Lazy, SetLiteral};

    #[test]
    fn its_size_counts_both_kinds_of_range() {
        let size = SetLiteral([(&1_u8, &3)], &[(5, 5), (7, 8)]).size(0);
        assert_eq!((size.ranges, size.members), (3, 6));
    }
}
