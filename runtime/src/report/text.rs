//! Text of bounded length, with or without an allocator.

use core::fmt::{self, Arguments, Debug, Display, Formatter, Write};

#[cfg(feature = "alloc")]
#[derive(Clone, Default)]
pub struct Text(alloc::string::String);

#[cfg(feature = "alloc")]
impl Text {
    pub const CAPACITY: usize = 1 << 26;

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn push(&mut self, text: &str) {
        self.0.push_str(text);
    }
}

#[cfg(not(feature = "alloc"))]
#[derive(Clone)]
pub struct Text {
    bytes: [u8; Self::CAPACITY],
    length: usize,
}

#[cfg(not(feature = "alloc"))]
impl Default for Text {
    fn default() -> Self {
        Self { bytes: [0; Self::CAPACITY], length: 0 }
    }
}

#[cfg(not(feature = "alloc"))]
impl Text {
    pub const CAPACITY: usize = 768;

    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.length]).unwrap_or_default()
    }

    pub fn push(&mut self, text: &str) {
        let fits = start(text, Self::CAPACITY - self.length);
        self.bytes[self.length..][..fits.len()].copy_from_slice(fits.as_bytes());
        self.length += fits.len();
    }
}

impl Text {
    /// Stops the formatting itself after `limit` bytes, so that a huge or cyclic value costs little.
    /// Each further line starts with `indent`.
    pub fn push_clipped(&mut self, limit: usize, indent: &str, arguments: Arguments<'_>) {
        let mut room = limit;
        let mut push = Writer(|part: &str| {
            let fits = start(part, room);
            for line in fits.split_inclusive('\n') {
                self.push(line);
                self.push(if line.ends_with('\n') { indent } else { "" });
            }
            room = if fits.len() == part.len() { room - fits.len() } else { 0 };
            fits.len() == part.len()
        });
        if push.write_fmt(arguments).is_err() {
            self.push("...");
        }
    }
}

/// Takes text until its function gives `false`.
pub struct Writer<F>(pub F);

impl<F: FnMut(&str) -> bool> Write for Writer<F> {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        if (self.0)(part) { Ok(()) } else { Err(fmt::Error) }
    }
}

/// The whole characters in the first `bytes`.
pub fn start(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or("")
}

/// Prints by calling `write`.
pub fn written(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Debug + Display {
    struct Written<F>(F);

    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Debug for Written<F> {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            (self.0)(formatter)
        }
    }

    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Written<F> {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            (self.0)(formatter)
        }
    }

    Written(write)
}
