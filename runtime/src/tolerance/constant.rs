//! `within` in `const`, where the amounts are read by inherent methods.

use super::amount::{IntegerLiteral, Nothing, count, float};
use super::float::{double, single};
use super::whole::{distance, magnitude};
use super::{Tolerance, either};
use crate::relation::constant::{Bare, Borrowed, Readable, Refused, bare};
use crate::scalar::{Operator, Scalar};

/// For floats, and for integers.
type ConstLimit = (Tolerance, u128);

bare!(&Self, Tolerance; Tolerance => *);
bare!(&Self, Tolerance; &Tolerance => * *);
bare!(&Self, IntegerLiteral; IntegerLiteral => *);
bare!(&Self, Nothing; Nothing => *);

macro_rules! amounts {
    ($($type:ty: |$bare:pat_param, $kind:pat_param| $limit:expr;)*) => {$(
        impl $type {
            /// `kind` is the first letter of the kind's name.
            #[track_caller]
            pub const fn __relspec_amount(&self, kind: char, earlier: Option<ConstLimit>) -> ConstLimit {
                let ($bare, $kind) = (self, kind);
                let (own, whole): ConstLimit = $limit;
                (if let Some((earlier, _)) = earlier { either(earlier, own) } else { own }, whole)
            }
        }
    )*};
}
each!(integers, floats => { amounts!(Bare<Each>: |bare, kind| number(kind, Bare(bare.0).__relspec_scalar());); });
amounts! {
    Bare<IntegerLiteral>: |bare, kind| number(kind, Scalar::Huge(bare.0.0));
    Bare<Tolerance>: |bare, _| (bare.0, 0);
    Bare<Nothing>: |_, kind| (Tolerance { both_nan: kind == 'n', ..Tolerance::NONE }, 0);
    Refused: |_, _| (Tolerance::NONE, 0);
}

#[track_caller]
const fn number(kind: char, amount: Scalar<'_>) -> ConstLimit {
    match kind {
        'u' => (Tolerance::ulps(count(amount)), 0),
        'r' => (Tolerance::relative(float(amount)), 0),
        _ => (Tolerance::absolute(float(amount)), magnitude(amount)),
    }
}

#[inline]
#[must_use]
pub const fn const_within(
    operator: Operator,
    left: Scalar<'_>,
    right: Scalar<'_>,
    (tolerance, whole): ConstLimit,
) -> bool {
    let equal = match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) => single::equal(left, right, Some(&tolerance)),
        (Scalar::F64(left), Scalar::F64(right)) => double::equal(left, right, Some(&tolerance)),
        _ => distance(left, right) <= whole,
    };
    if operator.is_equality() {
        operator.given_equal(equal)
    } else {
        equal || operator.accepts(left.order(right))
    }
}
