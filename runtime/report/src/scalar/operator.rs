//! The six comparisons. Other relations borrow the nearest, as identity does `Equal`.

use core::cmp::Ordering;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Operator {
    /// Rust's own operator.
    #[inline(always)]
    pub fn apply<L: PartialOrd<R> + ?Sized, R: ?Sized>(self, left: &L, right: &R) -> bool {
        match self {
            Self::Equal => *left == *right,
            Self::NotEqual => *left != *right,
            Self::Less => *left < *right,
            Self::LessOrEqual => *left <= *right,
            Self::Greater => *left > *right,
            Self::GreaterOrEqual => *left >= *right,
        }
    }

    /// The same in `const`.
    #[inline(always)]
    pub const fn on_integers(self, left: i128, right: i128) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }

    /// The same for floats, of which NaN is unordered.
    #[inline(always)]
    #[expect(clippy::float_cmp, reason = "exact on purpose")]
    pub const fn on_floats(self, left: f64, right: f64) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }

    /// `None` is unordered, which only `NotEqual` accepts.
    #[inline(always)]
    #[must_use]
    pub const fn accepts(self, order: Option<Ordering>) -> bool {
        let Some(order) = order else {
            return matches!(self, Self::NotEqual);
        };
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    #[inline(always)]
    #[must_use]
    pub const fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }

    /// The answer of `Equal` or `NotEqual`.
    #[inline(always)]
    #[must_use]
    pub const fn given_equal(self, equal: bool) -> bool {
        equal != matches!(self, Self::NotEqual)
    }
}
