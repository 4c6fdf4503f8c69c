//! A hash that is the same in every run, and quick in a debug build.

/// Adds `more` to a hash, so that order matters.
pub fn mix(hash: u64, more: u64) -> u64 {
    let mixed = (hash.rotate_left(23) ^ more).wrapping_add(1);
    let mixed = mixed.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ (mixed >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

pub fn of_text(text: &str) -> u64 {
    let mut hash = text.len() as u64;
    let mut word = 0;
    let mut rest = text.as_bytes();
    // An iterator would cost a debug build several calls a byte.
    while let [byte, after @ ..] = rest {
        word = (word << 8) | u64::from(*byte);
        rest = after;
        if after.len() % 8 == 0 {
            hash = mix(hash, word);
        }
    }
    hash
}
