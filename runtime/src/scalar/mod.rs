//! Reads any simple operand as a `Scalar`, for comparing across types, in `const`, and in reports.

pub mod classed;
pub mod literal;

pub use relspec_report::scalar::{Operator, Scalar, const_holds, number};

/// A number, Boolean, character, string or member of an enumeration.
pub trait AsScalar {
    fn __scalar(&self) -> Scalar<'_>;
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
