//! Order by UTF-16 code unit, without transcoding.

use core::cmp::Ordering;

use crate::scalar::number;

/// Up to this many bytes, comparing words beats calling `memcmp`.
const SHORT: usize = 64;

/// The order of two strings by their first differing bytes. Only U+E000 to U+FFFF, which start with `EE` or `EF`,
/// sort otherwise than their bytes.
#[inline(always)]
const fn bytes(left: u8, right: u8) -> Ordering {
    const fn rank(byte: u8) -> u8 {
        if byte & 0xFE == 0xEE {
            byte | 0x10
        } else {
            byte
        }
    }
    if rank(left) < rank(right) {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

#[inline]
pub fn texts(left: &str, right: &str) -> Ordering {
    let shared = left.len().min(right.len());
    let one = &left.as_bytes()[..shared];
    let other = &right.as_bytes()[..shared];
    let difference = if shared <= SHORT {
        by_words(one, other)
    } else {
        by_blocks(one, other)
    };
    difference.unwrap_or_else(|| left.len().cmp(&right.len()))
}

/// The slices have one length. The last word may overlap the one before it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_words(left: &[u8], right: &[u8]) -> Option<Ordering> {
    let words = |one: &[u8; 8], other: &[u8; 8]| {
        let one = u64::from_le_bytes(*one);
        let other = u64::from_le_bytes(*other);
        let shift = (one ^ other).trailing_zeros() & !7;
        (one != other).then(|| {
            bytes(
                (one >> shift).to_le_bytes()[0],
                (other >> shift).to_le_bytes()[0],
            )
        })
    };
    let (Some(left_last), Some(right_last)) = (left.last_chunk(), right.last_chunk()) else {
        return left
            .iter()
            .zip(right)
            .find(|(one, other)| one != other)
            .map(|(one, other)| bytes(*one, *other));
    };
    let mut pairs = left.chunks_exact(8).zip(right.chunks_exact(8));
    pairs
        .find_map(|(one, other)| words(one.first_chunk()?, other.first_chunk()?))
        .or_else(|| words(left_last, right_last))
}

/// `memcmp` is fastest but does not say where, so narrow down through ever smaller blocks.
fn by_blocks(mut left: &[u8], mut right: &[u8]) -> Option<Ordering> {
    for size in [1024, 256, SHORT] {
        while left.len() > size && left[..size] == right[..size] {
            (left, right) = (&left[size..], &right[size..]);
        }
        let length = left.len().min(size);
        (left, right) = (&left[..length], &right[..length]);
    }
    by_words(left, right)
}

/// `texts` in `const`. The loop calls nothing, since rustc gives up on a constant after a count of calls.
pub const fn const_texts(left: &str, right: &str) -> Ordering {
    let mut left = left.as_bytes();
    let mut right = right.as_bytes();
    while let ([one, left_rest @ ..], [other, right_rest @ ..]) = (left, right) {
        if *one != *other {
            return bytes(*one, *other);
        }
        (left, right) = (left_rest, right_rest);
    }
    number::signed(left.len() as i128, right.len() as i128)
}

/// Decodes UTF-8 by hand, since `str::chars` is not `const`.
pub const fn mixed(text: &str, mut units: &[u16]) -> Ordering {
    let mut text = text.as_bytes();
    // The second half of a surrogate pair, or zero.
    let mut pending = 0;
    loop {
        let unit;
        (unit, pending, text) = match *text {
            _ if pending != 0 => (pending, 0, text),
            [a @ ..0x80, ref rest @ ..] => (a as u32, 0, rest),
            [a @ ..0xE0, b, ref rest @ ..] => ((a as u32 & 0x1F) << 6 | b as u32 & 0x3F, 0, rest),
            [a @ ..0xF0, b, c, ref rest @ ..] => (
                (a as u32 & 0xF) << 12 | (b as u32 & 0x3F) << 6 | c as u32 & 0x3F,
                0,
                rest,
            ),
            [a, b, c, d, ref rest @ ..] => {
                let high = (a as u32 & 7) << 8 | (b as u32 & 0x3F) << 2 | (c as u32 & 0x30) >> 4;
                (
                    0xD7C0 + high,
                    0xDC00 | (c as u32 & 0xF) << 6 | d as u32 & 0x3F,
                    rest,
                )
            }
            _ => return number::signed(0, units.len() as i128),
        };
        units = match *units {
            [other, ref rest @ ..] if other as u32 == unit => rest,
            [other, ..] => return number::signed(unit as i128, other as i128),
            [] => return Ordering::Greater,
        };
    }
}
