//! Order by UTF-16 code unit, without transcoding.

use core::cmp::Ordering;

use crate::scalar::Scalar;
use crate::scalar::number;

/// Up to this many bytes, comparing words beats calling `memcmp`.
const SHORT: usize = 64;

/// Only U+E000 to U+FFFF sort differently: they come after the surrogates that encode every higher character.
pub const fn characters(left: char, right: char) -> Ordering {
    const fn rank(character: char) -> i128 {
        character as i128 + if matches!(character, '\u{E000}'..='\u{FFFF}') { char::MAX as i128 } else { 0 }
    }
    number::signed(rank(left), rank(right))
}

/// The order of two strings by their first differing bytes. Those characters start with `EE` or `EF`.
#[inline(always)]
const fn bytes(left: u8, right: u8) -> Ordering {
    const fn rank(byte: u8) -> u8 {
        if byte & 0xFE == 0xEE { byte | 0x10 } else { byte }
    }
    if rank(left) < rank(right) { Ordering::Less } else { Ordering::Greater }
}

#[inline]
pub fn texts(left: &str, right: &str) -> Ordering {
    let shared = left.len().min(right.len());
    let (one, other) = (&left.as_bytes()[..shared], &right.as_bytes()[..shared]);
    let difference = if shared <= SHORT { by_words(one, other) } else { by_blocks(one, other) };
    difference.unwrap_or_else(|| left.len().cmp(&right.len()))
}

/// The slices have one length. The last word may overlap the one before it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_words(left: &[u8], right: &[u8]) -> Option<Ordering> {
    let words = |one: &[u8; 8], other: &[u8; 8]| {
        let (one, other) = (u64::from_le_bytes(*one), u64::from_le_bytes(*other));
        let shift = (one ^ other).trailing_zeros() & !7;
        (one != other).then(|| bytes((one >> shift).to_le_bytes()[0], (other >> shift).to_le_bytes()[0]))
    };
    let (Some(left_last), Some(right_last)) = (left.last_chunk(), right.last_chunk()) else {
        return left.iter().zip(right).find(|(one, other)| one != other).map(|(one, other)| bytes(*one, *other));
    };
    let mut pairs = left.as_chunks().0.iter().zip(right.as_chunks().0);
    pairs.find_map(|(one, other)| words(one, other)).or_else(|| words(left_last, right_last))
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

/// Reads either kind of string unit by unit, in `const` too.
struct Units<'a> {
    string: Scalar<'a>,
    /// The second half of a surrogate pair.
    pending: Option<u16>,
}

impl Units<'_> {
    const fn next(&mut self) -> Option<u16> {
        if self.pending.is_some() {
            return self.pending.take();
        }
        match self.string {
            Scalar::Units([first, rest @ ..]) => {
                self.string = Scalar::Units(rest);
                Some(*first)
            }
            Scalar::Text(text) if !text.is_empty() => {
                let (first, rest) = text.split_at(text.ceil_char_boundary(1));
                self.string = Scalar::Text(rest);
                let mut units = [0; 2];
                if decode(first.as_bytes()).encode_utf16(&mut units).len() == 2 {
                    self.pending = Some(units[1]);
                }
                Some(units[0])
            }
            _ => None,
        }
    }
}

/// The one character in `encoded`. `str::chars` is not `const`.
const fn decode(encoded: &[u8]) -> char {
    let mut code = (encoded[0] & 0xFF >> encoded[0].leading_ones()) as u32;
    let mut index = 1;
    while index < encoded.len() {
        code = code << 6 | (encoded[index] & 0x3F) as u32;
        index += 1;
    }
    char::from_u32(code).expect("a `str` is valid UTF-8")
}

pub const fn strings(left: Scalar<'_>, right: Scalar<'_>) -> Ordering {
    let (mut left, mut right) = (Units { string: left, pending: None }, Units { string: right, pending: None });
    loop {
        match (left.next(), right.next()) {
            (Some(one), Some(other)) if one == other => {}
            (Some(one), Some(other)) => return number::signed(one as i128, other as i128),
            (one, other) => return number::signed(one.is_some() as i128, other.is_some() as i128),
        }
    }
}
