//! Prints a scalar with no more code than its kind needs.

use core::fmt::{self, Debug, Formatter, Write};

use super::Scalar;

/// A scalar, and the function that prints its kind. A program that never makes one of a float does not link std's
/// code for printing floats, which is larger than all the rest of a report on two integers.
#[derive(Clone, Copy)]
pub struct Printable<'a> {
    value: Scalar<'a>,
    print: fn(Scalar<'_>, &mut Formatter<'_>) -> fmt::Result,
}

impl<'a> Scalar<'a> {
    /// Inlined where the operand's type is known, this leaves one function.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn printable(self) -> Printable<'a> {
        let print = match self {
            Self::Integer(_) | Self::Huge(_) => integer,
            Self::F32(_) | Self::F64(_) | Self::Literal(..) => float,
            Self::Boolean(_) | Self::Member(..) | Self::Name(_) => word,
            Self::Character(_) | Self::Text(_) | Self::Units(_) => quoted,
        };
        Printable { value: self, print }
    }
}

impl<'a> Printable<'a> {
    pub fn value(self) -> Scalar<'a> {
        self.value
    }
}

impl Debug for Printable<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        (self.print)(self.value, formatter)
    }
}

impl Debug for Scalar<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.printable().fmt(formatter)
    }
}

fn integer(value: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match value {
        Scalar::Integer(value) => fmt::Display::fmt(&value, formatter),
        Scalar::Huge(value) => fmt::Display::fmt(&value, formatter),
        _ => Err(fmt::Error),
    }
}

fn float(value: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match value {
        Scalar::F32(value) => value.fmt(formatter),
        Scalar::F64(value) | Scalar::Literal(_, value) => value.fmt(formatter),
        _ => Err(fmt::Error),
    }
}

fn word(value: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match value {
        Scalar::Boolean(value) => value.fmt(formatter),
        Scalar::Member(_, name) | Scalar::Name(name) => formatter.write_str(name),
        _ => Err(fmt::Error),
    }
}

fn quoted(value: Scalar<'_>, formatter: &mut Formatter<'_>) -> fmt::Result {
    match value {
        Scalar::Character(value) => value.fmt(formatter),
        Scalar::Text(value) => value.fmt(formatter),
        Scalar::Units(units) => {
            formatter.write_char('"')?;
            for decoded in char::decode_utf16(units.iter().copied()) {
                match decoded {
                    Ok('\'') => formatter.write_char('\'')?,
                    Ok(character) => write!(formatter, "{}", character.escape_debug())?,
                    Err(lone) => write!(formatter, "\\u{{{:x}}}", lone.unpaired_surrogate())?,
                }
            }
            formatter.write_char('"')
        }
        _ => Err(fmt::Error),
    }
}
