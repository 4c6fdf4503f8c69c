//! Text of bounded length, with or without an allocator.

use core::fmt::{self, Arguments, Debug, Display, Formatter, Write};

/// How many pieces of a value are printed in search of its end.
const MAX_CALLS: usize = 1 << 21;
const MAX_STACK: usize = if cfg!(feature = "alloc") {
    128 << 10
} else {
    16 << 10
};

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
        Self {
            bytes: [0; Self::CAPACITY],
            length: 0,
        }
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
    pub fn len(&self) -> usize {
        self.as_str().len()
    }

    fn of(text: &str) -> Self {
        let mut own = Self::default();
        own.push(text);
        own
    }

    /// At most about `limit` bytes: the start and the end, since an error's cause comes last.
    pub fn clipped(limit: usize, arguments: Arguments<'_>) -> Self {
        let half = limit.min(Self::CAPACITY / 2) / 2;
        let (mut head, mut tail, mut length, mut calls) = (Self::default(), Self::default(), 0, 0);
        let is_whole = print(arguments, &mut |part| {
            let fits = start(part, half.saturating_sub(length));
            head.push(fits);
            tail.push(end(&part[fits.len()..], half + 4));
            if tail.len() > 2 * half + 8 {
                tail = Self::of(end(tail.as_str(), half + 4));
            }
            (length, calls) = (length + part.len(), calls + 1);
            calls < MAX_CALLS
        });
        match (length > 2 * half, is_whole) {
            (false, _) => head.push(tail.as_str()),
            (true, true) => [" ... ", end(tail.as_str(), half)]
                .into_iter()
                .for_each(|part| head.push(part)),
            (true, false) => {}
        }
        head.push(if is_whole { "" } else { "..." });
        head
    }
}

/// Hands on each piece of text until `take` gives `false`, and gives whether that was all.
///
/// `Debug` recurses, and a cyclic value's without end, so this also stops it before the stack runs out.
pub fn print(arguments: Arguments<'_>, take: &mut dyn FnMut(&str) -> bool) -> bool {
    struct Printer<'a>(&'a mut dyn FnMut(&str) -> bool, bool);

    impl Write for Printer<'_> {
        fn write_str(&mut self, part: &str) -> fmt::Result {
            let used = core::ptr::from_ref(&part)
                .addr()
                .abs_diff(core::ptr::from_ref(self).addr());
            self.1 = self.1 && used < MAX_STACK && (self.0)(part);
            if self.1 { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut printer = Printer(take, true);
    printer.write_fmt(arguments).is_ok() && printer.1
}

/// The whole characters in the last `bytes`.
fn end(text: &str, bytes: usize) -> &str {
    (text.len().saturating_sub(bytes)..)
        .find_map(|start| text.get(start..))
        .unwrap_or("")
}

/// How many bytes of whole characters two texts start with alike.
pub fn shared(left: &str, right: &str) -> usize {
    start(
        left,
        left.bytes()
            .zip(right.bytes())
            .take_while(|(one, other)| one == other)
            .count(),
    )
    .len()
}

/// The whole characters in the first `bytes`.
pub fn start(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len()))
        .rev()
        .find_map(|end| text.get(..end))
        .unwrap_or("")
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
