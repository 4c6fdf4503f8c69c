//! Where a token stands in its file, which a macro can learn from Rust 1.88 on.

#![allow(unstable_name_collisions, clippy::incompatible_msrv, reason = "see `Position`")]

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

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

/// Both count from 1, and are 0 where the compiler does not say.
pub fn line_and_column(span: Span) -> (usize, usize) {
    if proc_macro::is_available() { (span.unwrap().line(), span.unwrap().column()) } else { (0, 0) }
}

/// Whether the file shows a `;` after the `expr!` that holds this token. No token or type tells a macro that.
///
/// It only decides whether a set is copied. A compiler too old to say never had to copy one.
pub fn ends_statement(token: Span) -> bool {
    /// The last file, by line, since one may hold thousands of assignments.
    static FILE: Mutex<(Option<PathBuf>, Vec<String>)> = Mutex::new((None, Vec::new()));

    let (line, column) = line_and_column(token);
    if line == 0 {
        return true;
    }
    let (path, mut file) = (token.unwrap().local_file(), FILE.lock().unwrap_or_else(PoisonError::into_inner));
    if file.0 != path {
        let text = path.as_ref().and_then(|path| std::fs::read_to_string(path).ok()).unwrap_or_default();
        *file = (path, text.lines().map(String::from).collect());
    }
    let Some((earlier, [own, later @ ..])) = file.1.split_at_checked(line - 1) else { return false };
    let (before, after) = own.split_at(own.char_indices().nth(column - 1).map_or(0, |(index, _)| index));
    let before = before.chars().rev().chain(earlier.iter().rev().flat_map(|line| line.chars().rev()));
    let after = after.chars().chain(later.iter().flat_map(|line| line.chars()));
    outside(before, ")]}", "([{").take(5).eq("expr!".chars().rev()) && outside(after, "([{", ")]}").next() == Some(';')
}

/// What follows the first bracket that closes and was not opened, without spaces.
fn outside(text: impl Iterator<Item = char>, opening: &str, closing: &str) -> impl Iterator<Item = char> {
    let mut depth = 1;
    text.filter(|symbol| !symbol.is_whitespace()).skip_while(move |symbol| {
        let is_inside = depth > 0;
        depth += i32::from(opening.contains(*symbol)) - i32::from(closing.contains(*symbol));
        is_inside
    })
}
