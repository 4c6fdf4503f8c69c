//! Why one relation is refused, before its place is turned into a line and a column.

use std::ops::Range;

use proc_macro2::Span;
use relspec_syntax::source::Source;

pub type Result<T> = std::result::Result<T, Fault>;

/// A run of tokens. Finding their bytes is slow, so that waits for an error.
#[derive(Clone, Copy)]
pub struct Place {
    pub first: Span,
    pub last: Span,
}

impl Place {
    pub fn at(span: Span) -> Self {
        Self {
            first: span,
            last: span,
        }
    }

    pub fn of(source: &Source) -> Self {
        Self {
            first: source.first_span(),
            last: source.last_span(),
        }
    }

    pub fn through(self, end: Self) -> Self {
        Self {
            first: self.first,
            last: end.last,
        }
    }

    pub fn fault(self, message: impl Into<String>) -> Fault {
        // The tokens are read inside a pair of parentheses, whose first is byte 0.
        let (first, last) = (self.first.byte_range(), self.last.byte_range());
        Fault::new(
            first.start.saturating_sub(1)..last.end.saturating_sub(1),
            message,
        )
    }
}

pub struct Fault {
    /// Within the text that was read.
    pub bytes: Range<usize>,
    pub message: String,
    /// What stands beside the carets.
    pub label: Option<&'static str>,
}

impl Fault {
    pub fn new(bytes: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            bytes,
            message: message.into(),
            label: None,
        }
    }

    pub fn labelled(self, label: &'static str) -> Self {
        Self {
            label: Some(label),
            ..self
        }
    }

    /// The same fault, in a text that has `offset` more bytes before it.
    pub fn moved(self, offset: usize) -> Self {
        Self {
            bytes: self.bytes.start + offset..self.bytes.end + offset,
            ..self
        }
    }
}

impl From<relspec_syntax::error::Error> for Fault {
    fn from(error: relspec_syntax::error::Error) -> Self {
        // The macros' advice is for someone who can write any Rust, and these mark the advice that needs it. One that
        // is missed loses only the label.
        const RUST_IN_ADVICE: [&str; 6] = [
            ".contains(",
            ".pow",
            "Rust function",
            "`let`",
            "`{ ",
            " { a }",
        ];
        let place = Place {
            first: error.first,
            last: error.last,
        };
        let advises_rust = RUST_IN_ADVICE
            .iter()
            .any(|rust| error.message.contains(rust));
        let label = advises_rust.then_some(
            "a rule cannot hold other Rust, so for that its generator has to declare a function",
        );
        Fault {
            label,
            ..place.fault(error.message)
        }
    }
}
