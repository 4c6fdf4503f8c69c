//! Text that grows with or without an allocator, and ways to cut a `str` between characters.

use core::fmt::{self, Arguments, Display, Write};
use core::ops::Deref;

/// Stands where the middle of a text is left out.
pub const GAP: &str = " ... ";

/// With an allocator it holds any length. Without, it keeps the start and the end in `ROOM` bytes.
#[derive(Clone, Default)]
pub struct Text<const ROOM: usize = 200>(Storage<ROOM>);

#[cfg(feature = "alloc")]
type Storage<const ROOM: usize> = alloc::string::String;
#[cfg(not(feature = "alloc"))]
type Storage<const ROOM: usize> = Inline<ROOM>;

impl<const ROOM: usize> Text<ROOM> {
    pub fn of(arguments: Arguments<'_>) -> Self {
        let mut text = Self::default();
        text.add(arguments);
        text
    }

    /// The same for a `value` that gives no error. It is faster in a debug build, where the code that `format!` fills
    /// its string with is optimised and ours is not.
    pub fn of_infallible(value: &dyn Display) -> Self {
        #[cfg(feature = "alloc")]
        return Self(alloc::format!("{value}"));
        #[cfg(not(feature = "alloc"))]
        Self::of(format_args!("{value}"))
    }

    /// If an argument fails, what it printed until then stays.
    pub fn add(&mut self, arguments: Arguments<'_>) {
        let _ = self.write_fmt(arguments);
    }

    #[inline(always)]
    pub fn push(&mut self, text: &str) {
        self.0.push_str(text);
    }
}

impl<const ROOM: usize> Deref for Text<ROOM> {
    type Target = str;

    fn deref(&self) -> &str {
        self.0.as_str()
    }
}

impl<const ROOM: usize> Write for Text<ROOM> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}

#[cfg(any(test, not(feature = "alloc")))]
#[derive(Clone)]
struct Inline<const ROOM: usize> {
    bytes: [u8; ROOM],
    length: usize,
}

#[cfg(any(test, not(feature = "alloc")))]
impl<const ROOM: usize> Default for Inline<ROOM> {
    fn default() -> Self {
        Self {
            bytes: [0; ROOM],
            length: 0,
        }
    }
}

#[cfg(any(test, not(feature = "alloc")))]
impl<const ROOM: usize> Inline<ROOM> {
    fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.length]).unwrap_or_default()
    }

    fn push_str(&mut self, mut text: &str) {
        loop {
            let fits = start(text, ROOM - self.length);
            self.bytes[self.length..][..fits.len()].copy_from_slice(fits.as_bytes());
            self.length += fits.len();
            text = &text[fits.len()..];
            if text.is_empty() {
                return;
            }
            self.drop_middle();
        }
    }

    fn drop_middle(&mut self) {
        let head = start(self.as_str(), ROOM / 2).len();
        let tail = end(self.as_str(), ROOM / 3).len();
        self.bytes
            .copy_within(self.length - tail..self.length, head + GAP.len());
        self.bytes[head..][..GAP.len()].copy_from_slice(GAP.as_bytes());
        self.length = head + GAP.len() + tail;
    }
}

/// The whole characters in the first `bytes`.
pub fn start(text: &str, bytes: usize) -> &str {
    let mut ends = (0..=bytes.min(text.len())).rev();
    ends.find_map(|end| text.get(..end)).unwrap_or("")
}

/// The whole characters in the last `bytes`.
pub fn end(text: &str, bytes: usize) -> &str {
    let mut starts = text.len().saturating_sub(bytes)..=text.len();
    starts.find_map(|start| text.get(start..)).unwrap_or("")
}

/// How many bytes one comparison takes. It is a call to `memcmp`, and so quick in a debug build too.
const CHUNK: usize = 256;

/// How many bytes of whole characters two texts start with alike.
pub fn shared_start(left: &str, right: &str) -> usize {
    let one = left.as_bytes();
    let other = right.as_bytes();
    let chunks = one.chunks_exact(CHUNK).zip(other.chunks_exact(CHUNK));
    let skipped = CHUNK * chunks.take_while(|(one, other)| one == other).count();
    let bytes = one[skipped..].iter().zip(&other[skipped..]);
    start(
        left,
        skipped + bytes.take_while(|(one, other)| one == other).count(),
    )
    .len()
}

/// How many bytes of whole characters two texts end with alike.
pub fn shared_end(left: &str, right: &str) -> usize {
    let one = left.as_bytes();
    let other = right.as_bytes();
    let chunks = one.rchunks_exact(CHUNK).zip(other.rchunks_exact(CHUNK));
    let skipped = CHUNK * chunks.take_while(|(one, other)| one == other).count();
    let bytes = one
        .iter()
        .rev()
        .skip(skipped)
        .zip(other.iter().rev().skip(skipped));
    end(
        left,
        skipped + bytes.take_while(|(one, other)| one == other).count(),
    )
    .len()
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use alloc::format;

    use super::{Inline, shared_end, shared_start};

    #[test]
    fn inline_text_keeps_its_start_and_its_end() {
        let mut text = Inline::<60>::default();
        text.push_str(&"é".repeat(30));
        assert_eq!(text.as_str(), "é".repeat(30));
        text.push_str(&"x".repeat(500));
        text.push_str(" the cause");
        let (head, tail) = text.as_str().split_once(" ... ").unwrap();
        assert_eq!(head, "é".repeat(15));
        assert!(
            tail.ends_with("xxxxx the cause") && !tail.contains("..."),
            "{tail}"
        );
    }

    #[test]
    fn what_is_shared_ends_between_characters() {
        for length in [0, 1, 255, 256, 257, 600] {
            let same = "a".repeat(length);
            assert_eq!(
                shared_start(&format!("{same}é"), &format!("{same}è")),
                length
            );
            assert_eq!(shared_end(&format!("é{same}"), &format!("ĩ{same}")), length);
            assert_eq!(shared_start(&same, &format!("{same}b")), length);
        }
    }
}
