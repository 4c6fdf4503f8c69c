//! Reads any simple operand as a `Scalar`, for comparing across types, in `const`, and in reports.

pub mod classed;
pub mod literal;

use core::cmp::Ordering;

pub use relspec_report::scalar::{Operator, Printable, Scalar, number};

/// A number, Boolean, character, string or member of an enumeration.
pub trait AsScalar {
    fn __scalar(&self) -> Scalar<'_>;
}

/// The order that a dialect's relations test, where `holds` gives their answers on one pair.
#[inline(always)]
pub fn order_by(holds: impl Fn(Operator) -> bool) -> Option<Ordering> {
    match (
        holds(Operator::LessOrEqual),
        holds(Operator::GreaterOrEqual),
    ) {
        (true, true) => Some(Ordering::Equal),
        (true, false) => Some(Ordering::Less),
        (false, true) => Some(Ordering::Greater),
        (false, false) => None,
    }
}

macro_rules! as_scalar {
    ($variant:ident: $($type:ty),*) => {$(
        impl AsScalar for $type {
            #[inline(always)]
            #[allow(clippy::cast_lossless, reason = "`From` does not take `usize`")]
            fn __scalar(&self) -> Scalar<'_> {
                Scalar::$variant(*self as _)
            }
        }
    )*};
}
as_scalar!(Integer: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize);
as_scalar!(Huge: u128);
as_scalar!(F32: f32);
as_scalar!(F64: f64);
as_scalar!(Boolean: bool);
as_scalar!(Character: char);

macro_rules! borrowed {
    ($variant:ident $(<$length:ident>)?: $type:ty) => {
        impl $(<const $length: usize>)? AsScalar for $type {
            #[inline(always)]
            fn __scalar(&self) -> Scalar<'_> {
                Scalar::$variant(self)
            }
        }
    };
}
each!(strings => { borrowed!(Text: Each<'_>); });
borrowed!(Units: [u16]);
borrowed!(Units<N>: [u16; N]);
#[cfg(feature = "alloc")]
borrowed!(Units: alloc::vec::Vec<u16>);

each!(references, owners => {
    impl<T: AsScalar + ?Sized> AsScalar for Each<'_, T> {
        #[inline(always)]
        fn __scalar(&self) -> Scalar<'_> {
            (**self).__scalar()
        }
    }
});
