//! One error, at the user's tokens.

use proc_macro2::Span;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub struct Error {
    pub first: Span,
    pub last: Span,
    pub message: String,
}

impl Error {
    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self::between(span, span, message)
    }

    pub fn between(first: Span, last: Span, message: impl Into<String>) -> Self {
        Self {
            first,
            last,
            message: message.into(),
        }
    }
}
