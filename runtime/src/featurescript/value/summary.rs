//! The start of a value's place in the internal order, kept beside its pointer.
//!
//! Two summaries that differ order as their values do, so most comparisons never follow the pointer.

use super::Value;
use super::data::Data;

/// As many bytes as fit beside the pointer. Unused ones are zero.
#[derive(Clone, Copy)]
pub struct Summary<const N: usize>([u8; N]);

impl Summary<7> {
    #[inline]
    pub fn of_string(text: &str) -> Self {
        Self(core::array::from_fn(|index| text.as_bytes().get(index).copied().unwrap_or(0)))
    }

    #[inline(always)]
    pub fn key(self) -> u64 {
        let mut bytes = [0; 8];
        bytes[..7].copy_from_slice(&self.0);
        u64::from_be_bytes(bytes)
    }
}

impl Summary<15> {
    /// The size of an array or a map, then its parts until one does not fit whole.
    pub fn of_container<'a>(size: usize, mut parts: impl Iterator<Item = &'a Value>) -> Self {
        let mut bytes = [0; 15];
        let mut room = bytes.iter_mut();
        let size = u8::try_from(size).unwrap_or(u8::MAX);
        write(&mut room, [size]);
        if size < u8::MAX {
            parts.all(|part| write_part(&mut room, part));
        }
        Self(bytes)
    }

    #[inline(always)]
    pub fn key(&self) -> u128 {
        key(&self.0, 0, 7)
    }
}

/// Two big-endian words, which may overlap, as one integer.
#[inline(always)]
pub fn key(bytes: &[u8], first: usize, second: usize) -> u128 {
    let word = |start: usize| u128::from(bytes[start..].first_chunk().map_or(0, |word| u64::from_be_bytes(*word)));
    word(first) << 64 | word(second)
}

type Room<'a> = core::slice::IterMut<'a, u8>;

/// Gives whether all of them fitted.
fn write(room: &mut Room<'_>, bytes: impl IntoIterator<Item = u8>) -> bool {
    bytes.into_iter().all(|byte| room.next().map(|slot| *slot = byte).is_some())
}

/// Gives whether the bytes say all about the part, since only then may more follow.
#[inline]
fn write_part(room: &mut Room<'_>, part: &Value) -> bool {
    if part.tag.is_some() {
        write(room, [u8::MAX]);
        return false;
    }
    write(room, [part.standard_type() as u8]);
    // UTF-8 has no 255, so adding one keeps zero free to end the string.
    let mut string = |bytes: &[u8]| write(room, bytes.iter().map(|byte| byte + 1).chain([0]));
    match &part.data {
        Data::Short(short) => string(short.as_bytes()),
        Data::Long(_, long) => string(long.as_bytes()),
        Data::Undefined => true,
        Data::Boolean(boolean) => write(room, [u8::from(*boolean)]),
        Data::Number(number) => {
            // Adding zero turns -0 into 0, and these flips make the bits sort as the numbers do.
            let bits = (number + 0.0).to_bits();
            write(room, if *number < 0.0 { !bits } else { bits | 1 << 63 }.to_be_bytes())
        }
        Data::Array(summary, _) | Data::Map(summary, _) => {
            write(room, summary.0);
            false
        }
        _ => false,
    }
}
