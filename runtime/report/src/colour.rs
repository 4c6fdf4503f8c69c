//! Whether a panic has colour.

use super::side::Side;

#[derive(Clone, Copy, PartialEq)]
pub enum Colour {
    Plain,
    Ansi,
}

pub const RESET: &str = "\x1b[0m";

/// Red or green.
pub fn code(side: Side) -> &'static str {
    match side {
        Side::Left => "\x1b[31m",
        Side::Right => "\x1b[32m",
    }
}

#[cfg(not(feature = "std"))]
pub fn of_panic() -> Colour {
    Colour::Plain
}

#[cfg(feature = "std")]
pub fn of_panic() -> Colour {
    use std::io::{IsTerminal, stderr, stdout};

    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let is = |name, wanted| variable(name).is_some_and(|value| value == wanted);
    let is_forced = variable("CLICOLOR_FORCE").is_some() && !is("CLICOLOR_FORCE", "0");
    // The test harness captures a panic from stderr, and prints it to stdout.
    let is_terminal = stdout().is_terminal() && stderr().is_terminal();
    // An older Windows console prints the codes as text.
    let knows_codes = !cfg!(windows) || variable("TERM").or(variable("WT_SESSION")).is_some();
    let is_wanted = is_terminal && knows_codes && !is("TERM", "dumb") && !is("CLICOLOR", "0");
    if variable("NO_COLOR").is_none() && (is_forced || is_wanted) {
        Colour::Ansi
    } else {
        Colour::Plain
    }
}
