//! Exact order between numbers of any two types.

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
    if left < 0 { Ordering::Less } else { unsigned(left.cast_unsigned(), right) }
}

macro_rules! against_float {
    ($($name:ident: $integer:ty, $same:ident);*) => {$(
        /// Rounding keeps order, so only a tie after it needs a closer look.
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[allow(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "see above")]
        pub const fn $name(left: $integer, right: f64) -> Option<Ordering> {
            match floats(left as f64, right) {
                Some(Ordering::Equal) if left.abs_diff(0) > 1 << f64::MANTISSA_DIGITS => {
                    // `MAX` rounds up to a float that no integer of the type reaches.
                    Some(if right >= <$integer>::MAX as f64 { Ordering::Less } else { $same(left, right as $integer) })
                }
                order => order,
            }
        }
    )*};
}
against_float!(signed_float: i128, signed; unsigned_float: u128, unsigned);

#[inline(always)]
pub const fn reversed(order: Option<Ordering>) -> Option<Ordering> {
    match order {
        Some(order) => Some(order.reverse()),
        None => None,
    }
}
