//! Where a token stands in its file, which a macro can learn from Rust 1.88 on.

#![allow(
    unstable_name_collisions,
    clippy::incompatible_msrv,
    reason = "see `Position`"
)]

use std::path::PathBuf;

use proc_macro2::Span;

/// Stands in for the methods that an older `Span` lacks.
#[allow(dead_code, reason = "see above")]
trait Position: Sized {
    fn line(&self) -> usize {
        0
    }

    fn column(&self) -> usize {
        0
    }

    fn local_file(&self) -> Option<PathBuf> {
        None
    }
}

impl Position for proc_macro::Span {}

/// Both count from 1. It gives `None` where the compiler does not say.
pub fn line_and_column(span: Span) -> Option<(usize, usize)> {
    let span = proc_macro::is_available().then(|| span.unwrap())?;
    Some((span.line(), span.column())).filter(|(line, column)| *line > 0 && *column > 0)
}

pub fn local_file(span: Span) -> Option<PathBuf> {
    proc_macro::is_available()
        .then(|| span.unwrap())?
        .local_file()
}
