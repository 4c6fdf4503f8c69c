//! The order of numbers, in `const` too.

use core::cmp::Ordering;

macro_rules! const_order {
    ($($name:ident: $integer:ty),*) => {$(
        /// `Ord::cmp`, which `const` cannot call.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name(left: $integer, right: $integer) -> Ordering {
            if left < right {
                Ordering::Less
            } else if left == right {
                Ordering::Equal
            } else {
                Ordering::Greater
            }
        }
    )*};
}
const_order!(signed: i128, unsigned: u128);

#[inline(always)]
#[expect(clippy::float_cmp, reason = "exact on purpose")]
pub const fn floats(left: f64, right: f64) -> Option<Ordering> {
    if left < right {
        Some(Ordering::Less)
    } else if left == right {
        Some(Ordering::Equal)
    } else if left > right {
        Some(Ordering::Greater)
    } else {
        None
    }
}

#[inline(always)]
pub const fn signed_unsigned(left: i128, right: u128) -> Ordering {
    if left < 0 {
        Ordering::Less
    } else {
        unsigned(left.unsigned_abs(), right)
    }
}
