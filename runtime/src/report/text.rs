//! Text of bounded length, with or without an allocator.

use core::fmt::{self, Arguments, Write};

#[cfg(feature = "alloc")]
#[derive(Clone, Default)]
pub struct Text(alloc::string::String);

#[cfg(feature = "alloc")]
impl Text {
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
    bytes: [u8; 768],
    length: usize,
}

#[cfg(not(feature = "alloc"))]
impl Default for Text {
    fn default() -> Self {
        Self { bytes: [0; _], length: 0 }
    }
}

#[cfg(not(feature = "alloc"))]
impl Text {
    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length]).unwrap_or_default()
    }

    pub fn push(&mut self, text: &str) {
        let fits = text.floor_char_boundary(self.bytes.len() - self.length);
        self.bytes[self.length..][..fits].copy_from_slice(&text.as_bytes()[..fits]);
        self.length += fits;
    }
}

impl Text {
    /// Stops the formatting itself after `limit` bytes, so that a huge or cyclic value costs little.
    pub fn push_clipped(&mut self, limit: usize, arguments: Arguments<'_>) {
        if (Clipped { text: self, room: limit }).write_fmt(arguments).is_err() {
            self.push("...");
        }
    }
}

struct Clipped<'a> {
    text: &'a mut Text,
    room: usize,
}

impl Write for Clipped<'_> {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        let fits = part.floor_char_boundary(self.room);
        self.text.push(&part[..fits]);
        self.room = if fits == part.len() { self.room - fits } else { 0 };
        if fits == part.len() { Ok(()) } else { Err(fmt::Error) }
    }
}
