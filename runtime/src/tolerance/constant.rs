//! `within` in `const`, where the amounts are read by inherent methods.

use super::amount::{IntegerLiteral, Kind, Nothing, count, float};
use super::float::{double, single};
use super::whole::{distance, magnitude};
use super::{Tolerance, either};
use crate::relation::constant::{Bare, Borrowed, Readable, Refused, bare};
use crate::scalar::{Operator, Scalar};

/// What the amounts add up to. The operands' type is not known here, so it has a limit for each kind of number.
#[derive(Clone, Copy)]
pub struct ConstLimit {
    floats: Tolerance,
    integers: u128,
}

impl ConstLimit {
    const fn of_floats(floats: Tolerance) -> Self {
        Self {
            floats,
            integers: 0,
        }
    }

    #[track_caller]
    const fn of_number(kind: Kind, amount: Scalar<'_>) -> Self {
        match kind {
            Kind::Ulps => Self::of_floats(Tolerance::ulps(count(amount))),
            Kind::Relative => Self::of_floats(Tolerance::relative(float(amount))),
            Kind::Absolute | Kind::Nan | Kind::Zero => Self {
                floats: Tolerance::absolute(float(amount)),
                integers: magnitude(amount),
            },
        }
    }

    /// Integers take one amount only, so they have nothing earlier to add.
    const fn after(mut self, earlier: Option<Self>) -> Self {
        if let Some(earlier) = earlier {
            self.floats = either(earlier.floats, self.floats);
        }
        self
    }
}

bare!(&Self, Tolerance; Tolerance => *);
bare!(&Self, Tolerance; &Tolerance => * *);
bare!(&Self, IntegerLiteral; IntegerLiteral => *);
bare!(&Self, Nothing; Nothing => *);

/// For each type of amount, gives the limit that it makes by itself.
macro_rules! amounts {
    ($($type:ty: |$amount:pat_param, $kind:pat_param| $limit:expr;)*) => {$(
        impl $type {
            #[track_caller]
            pub const fn __relspec_amount(&self, kind: Kind, earlier: Option<ConstLimit>) -> ConstLimit {
                let $amount = self;
                let $kind = kind;
                $limit.after(earlier)
            }
        }
    )*};
}
each!(integers, floats => {
    amounts!(Bare<Each>: |amount, kind| ConstLimit::of_number(kind, Bare(amount.0).__relspec_scalar()););
});
amounts! {
    Bare<IntegerLiteral>: |amount, kind| ConstLimit::of_number(kind, Scalar::Huge(amount.0.0));
    Bare<Tolerance>: |amount, _| ConstLimit::of_floats(amount.0);
    Bare<Nothing>: |_, kind| ConstLimit::of_floats(Tolerance { both_nan: matches!(kind, Kind::Nan), ..Tolerance::NONE });
    Refused: |_, _| ConstLimit::of_floats(Tolerance::NONE);
}

#[inline]
#[must_use]
pub const fn const_within(
    operator: Operator,
    left: Scalar<'_>,
    right: Scalar<'_>,
    limit: ConstLimit,
) -> bool {
    let equal = match (left, right) {
        (Scalar::F32(left), Scalar::F32(right)) => single::is_within(left, right, &limit.floats),
        (Scalar::F64(left), Scalar::F64(right)) => double::is_within(left, right, &limit.floats),
        _ => distance(left, right) <= limit.integers,
    };
    if operator.is_equality() {
        operator.given_equal(equal)
    } else {
        equal || operator.accepts(left.order(right))
    }
}
