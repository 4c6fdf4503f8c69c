//! The order of numbers, and of sequences of them, in `const` too.

use core::cmp::Ordering;

/// `Ord::cmp`, which `const` cannot call.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn signed(left: i128, right: i128) -> Ordering {
    if left < right {
        Ordering::Less
    } else if left == right {
        Ordering::Equal
    } else {
        Ordering::Greater
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn unsigned(left: u128, right: u128) -> Ordering {
    signed((left > right) as i128, (left < right) as i128)
}

#[inline(always)]
pub const fn signed_unsigned(left: i128, right: u128) -> Ordering {
    if left < 0 {
        Ordering::Less
    } else {
        unsigned(left.unsigned_abs(), right)
    }
}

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

/// The first characters that differ decide, and otherwise the shorter text comes first. That is the order of `str`.
///
/// UTF-8 bytes sort as their code points do. The loop calls nothing, since rustc gives up on a constant after a
/// count of calls.
pub const fn by_code_point(left: &str, right: &str) -> Ordering {
    let mut left = left.as_bytes();
    let mut right = right.as_bytes();
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return signed(*first as i128, *second as i128);
        }
        (left, right) = (left_rest, right_rest);
    }
    signed(left.len() as i128, right.len() as i128)
}

/// The same for 16-bit code units.
pub const fn by_code_unit(mut left: &[u16], mut right: &[u16]) -> Ordering {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return signed(*first as i128, *second as i128);
        }
        (left, right) = (left_rest, right_rest);
    }
    signed(left.len() as i128, right.len() as i128)
}
