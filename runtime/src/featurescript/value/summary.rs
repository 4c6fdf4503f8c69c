//! The start of a value's place in the internal order, kept beside its pointer.
//!
//! Two summaries that differ order as their values do, so most comparisons never follow the pointer.

/// As many bytes as fit beside the pointer. Unused ones are zero.
#[derive(Clone, Copy)]
pub struct Summary<const N: usize>(pub [u8; N]);

impl Summary<7> {
    #[inline]
    pub fn of_string(text: &str) -> Self {
        Self(core::array::from_fn(|index| {
            text.as_bytes().get(index).copied().unwrap_or(0)
        }))
    }

    #[inline(always)]
    pub fn key(self) -> u64 {
        let mut bytes = [0; 8];
        bytes[..7].copy_from_slice(&self.0);
        u64::from_be_bytes(bytes)
    }
}

impl Summary<15> {
    #[inline(always)]
    pub fn key(&self) -> u128 {
        key(&self.0, 0, 7)
    }
}

/// Two big-endian words, which may overlap, as one integer.
#[inline(always)]
pub fn key(bytes: &[u8], first: usize, second: usize) -> u128 {
    let word = |start: usize| {
        u128::from(
            bytes[start..]
                .first_chunk()
                .map_or(0, |word| u64::from_be_bytes(*word)),
        )
    };
    word(first) << 64 | word(second)
}
