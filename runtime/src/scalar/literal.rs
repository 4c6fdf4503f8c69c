//! An unsuffixed float literal, where types mix and so the other operand cannot give it one.

use super::{AsScalar, Scalar};

/// A float literal, which is an `f32` against an `f32` and an `f64` against anything else.
#[derive(Clone, Copy)]
pub struct FloatLiteral {
    narrow: f32,
    wide: f64,
}

/// The literal is written twice, because narrowing the `f64` would round it twice.
#[inline(always)]
#[must_use]
pub const fn float(narrow: f32, wide: f64) -> FloatLiteral {
    FloatLiteral { narrow, wide }
}

impl FloatLiteral {
    #[inline(always)]
    pub(crate) const fn scalar(self) -> Scalar<'static> {
        Scalar::Literal(self.narrow, self.wide)
    }
}

impl AsScalar for FloatLiteral {
    #[inline(always)]
    fn __scalar(&self) -> Scalar<'_> {
        self.scalar()
    }
}

impl core::fmt::Debug for FloatLiteral {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.wide.fmt(formatter)
    }
}
