//! Runs a `Debug` impl, which may fail, panic, never end, or recurse without end.

use core::cell::Cell;
use core::fmt::{self, Arguments, Debug, Display, Formatter, Write};

use super::limits::lifted;
use super::text::{Text, start};

/// The most that a report reads of one value's `{:?}` form.
pub const MAX_BYTES: usize = 64 << 20;
/// How many pieces of one of our values are printed. Shared parts can make them countless.
const OUR_PIECES: usize = 1 << 18;
/// The stack that our printing may take, and apart from that our walk through two values.
pub const OUR_STACK: usize = if cfg!(feature = "alloc") {
    64 << 10
} else {
    16 << 10
};
/// Half of a test's stack. Past this, stopping the user's code is the smaller risk.
const USERS_STACK: usize = if cfg!(feature = "alloc") {
    1 << 20
} else {
    16 << 10
};

/// Who wrote a `Debug` impl.
#[derive(Clone, Copy, PartialEq)]
pub enum Author {
    /// It passes an error on, and so can be stopped at any time.
    Us,
    /// It may unwrap its writes. So it runs to its end, unless that is out of reach.
    User,
}

/// Why printing ended.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Ending {
    #[default]
    Finished,
    /// The impl returned an error of its own.
    Failed,
    #[cfg_attr(
        not(feature = "std"),
        allow(dead_code, reason = "only `std` can catch one")
    )]
    Panicked,
    TooLong,
    TooDeep,
}

impl Ending {
    /// What follows the text that was printed until then.
    pub fn words(self) -> &'static str {
        match self {
            Self::Finished => "",
            Self::Failed => " (here its `Debug` returned an error)",
            Self::Panicked => "... (could not be printed, since its `Debug` panicked)",
            Self::TooLong => "... (too long to print further)",
            Self::TooDeep => "... (too deep to print further)",
        }
    }
}

#[derive(Default)]
pub struct Printed {
    /// The start that was asked for.
    pub text: Text,
    pub ending: Ending,
    /// How many bytes were printed, kept or not.
    pub bytes: usize,
    /// The most bytes of stack that were in use.
    pub stack: usize,
}

/// Where the stack stands now.
#[inline(always)]
pub fn stack_position() -> usize {
    let local = 0_u8;
    (&raw const local).addr()
}

struct Sink<'a> {
    /// Takes the first `keep` bytes.
    target: &'a mut dyn Write,
    keep: usize,
    printed: Printed,
    limits: Limits,
    stack_start: usize,
}

/// Where printing is stopped.
struct Limits {
    bytes: usize,
    /// How many more writes there may be.
    pieces: usize,
    stack: usize,
}

impl Limits {
    fn of(author: Author, keep: usize) -> Self {
        let (bytes, pieces, stack) = match author {
            Author::Us if keep > OUR_PIECES => (keep, lifted(OUR_PIECES), OUR_STACK),
            Author::Us => (keep, OUR_PIECES, OUR_STACK),
            Author::User => (keep.max(MAX_BYTES), usize::MAX, USERS_STACK),
        };
        Self {
            bytes,
            pieces,
            stack,
        }
    }
}

impl Write for Sink<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let printed = &mut self.printed;
        let stack = stack_position().abs_diff(self.stack_start);
        if stack > printed.stack {
            printed.stack = stack;
        }
        let before = printed.bytes;
        printed.bytes += piece.len();
        if printed.stack > self.limits.stack {
            printed.ending = Ending::TooDeep;
            return Err(fmt::Error);
        }
        if printed.bytes <= self.keep {
            self.target.write_str(piece)?;
        } else if before < self.keep {
            self.target.write_str(start(piece, self.keep - before))?;
        }
        if printed.bytes > self.limits.bytes || self.limits.pieces == 0 {
            printed.ending = Ending::TooLong;
            return Err(fmt::Error);
        }
        self.limits.pieces -= 1;
        Ok(())
    }
}

/// Prints the first `keep` bytes to `target`. The result has no text.
fn print_to(
    target: &mut dyn Write,
    arguments: Arguments<'_>,
    keep: usize,
    limits: Limits,
) -> Printed {
    let mut sink = Sink {
        target,
        keep,
        printed: Printed::default(),
        limits,
        stack_start: stack_position(),
    };
    let ending = ending_of(&mut || sink.write_fmt(arguments));
    // If the sink has stopped the printing, that is the cause.
    if sink.printed.ending == Ending::Finished {
        sink.printed.ending = ending;
    }
    sink.printed
}

/// A panic in a `Debug` must not take the place of the report, or turn a `check_rel!` into a panic.
fn ending_of(write: &mut dyn FnMut() -> fmt::Result) -> Ending {
    #[cfg(feature = "std")]
    let Ok(result) = std::panic::catch_unwind(core::panic::AssertUnwindSafe(write)) else {
        return Ending::Panicked;
    };
    #[cfg(not(feature = "std"))]
    let result = write();
    result.map_or(Ending::Failed, |()| Ending::Finished)
}

/// Prints, and keeps the first `keep` bytes.
pub fn print(arguments: Arguments<'_>, author: Author, keep: usize) -> Printed {
    let printed: Cell<Printed> = Cell::default();
    let text = Text::of_infallible(&written(|formatter| {
        printed.set(print_to(
            formatter,
            arguments,
            keep,
            Limits::of(author, keep),
        ));
        Ok(())
    }));
    Printed {
        text,
        ..printed.into_inner()
    }
}

/// Prints the user's value, and hands each piece to `watch`.
#[cfg(not(feature = "alloc"))]
pub fn stream(value: &dyn Debug, watch: &mut dyn FnMut(&str)) -> Printed {
    struct Watcher<'a>(&'a mut dyn FnMut(&str));

    impl Write for Watcher<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            (self.0)(piece);
            Ok(())
        }
    }

    let limits = Limits::of(Author::User, 0);
    print_to(
        &mut Watcher(watch),
        format_args!("{value:?}"),
        usize::MAX,
        limits,
    )
}

/// A value's `{:?}` form. If that is not whole, its end says why.
pub fn whole(value: &dyn Debug, author: Author) -> Text {
    let Printed {
        mut text, ending, ..
    } = print(format_args!("{value:?}"), author, MAX_BYTES);
    text.push(ending.words());
    text
}

impl Author {
    /// Prints a value inside one of ours, without passing our formatter's errors to a user's code.
    ///
    /// # Errors
    ///
    /// If the formatter gives one.
    pub fn write(self, value: &dyn Debug, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&whole(value, self))
    }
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
