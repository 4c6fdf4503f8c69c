//! Lines that are ready to print, each of which knows the side that it belongs to.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::fmt::{self, Arguments, Display, Formatter, Write};

use crate::colour::{self, Colour};
use crate::limits::{LINE_BYTES, lifted};
use crate::print::written;
use crate::side::Side;
use crate::text::{GAP, Text, end, start};

#[derive(Clone, Default)]
pub struct Page {
    #[cfg(feature = "alloc")]
    lines: Vec<StoredLine>,
    /// Each line after a line break. Without `std` there is no colour, so the sides are not kept.
    #[cfg(not(feature = "alloc"))]
    lines: Text<768>,
    /// Whether a limit on length has left something out.
    is_cut: bool,
}

#[cfg(feature = "alloc")]
#[derive(Clone)]
struct StoredLine {
    margin: String,
    side: Option<Side>,
    body: String,
}

struct Line<'a> {
    /// Spaces, and perhaps a path. It never has colour.
    margin: &'a str,
    side: Option<Side>,
    body: &'a str,
}

#[cfg(feature = "alloc")]
impl Page {
    fn store(&mut self, margin: Arguments<'_>, side: Option<Side>, body: Arguments<'_>) {
        let margin = alloc::fmt::format(margin);
        let body = alloc::fmt::format(body);
        self.lines.push(StoredLine { margin, side, body });
    }

    fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.lines.iter().map(|line| Line {
            margin: &line.margin,
            side: line.side,
            body: &line.body,
        })
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }
}

#[cfg(not(feature = "alloc"))]
impl Page {
    fn store(&mut self, margin: Arguments<'_>, _: Option<Side>, body: Arguments<'_>) {
        self.lines.add(format_args!("\n{margin}{body}"));
    }

    fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.lines.split('\n').skip(1).map(|body| Line {
            margin: "",
            side: None,
            body,
        })
    }

    pub fn height(&self) -> usize {
        self.lines().count()
    }
}

impl Page {
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    pub fn mark_cut(&mut self) {
        self.is_cut = true;
    }

    /// A text as it can stand in a line: safe for a terminal, and if it is too long, its start and its end.
    pub fn fitted<'a>(&mut self, text: &'a str) -> impl Display + use<'a> {
        let is_long = text.len() > LINE_BYTES && text.len() > lifted(LINE_BYTES);
        self.is_cut |= is_long;
        let kept = LINE_BYTES / 4;
        let pieces = if is_long {
            [start(text, kept), GAP, end(text, kept)]
        } else {
            [text, "", ""]
        };
        written(move |formatter| {
            for character in pieces.iter().flat_map(|piece| piece.chars()) {
                if character.is_control() {
                    write!(formatter, "{}", character.escape_unicode())?;
                } else {
                    formatter.write_char(character)?;
                }
            }
            Ok(())
        })
    }

    fn push(&mut self, indent: usize, side: Option<Side>, prefix: Arguments<'_>, text: &str) {
        let text = self.fitted(text);
        self.store(
            format_args!("{:indent$}", ""),
            side,
            format_args!("{prefix}{text}"),
        );
    }

    pub fn sentence(&mut self, sentence: Arguments<'_>) {
        self.push(2, None, format_args!(""), &Text::<400>::of(sentence));
    }

    /// A line of a text, which one side has or both do.
    pub fn quote(&mut self, side: Option<Side>, line: &str) {
        let sign = match side {
            Some(Side::Left) => '-',
            Some(Side::Right) => '+',
            None => ' ',
        };
        self.push(4, side, format_args!("{sign} "), line);
    }

    /// The lines of a value after its label. The colons of `left:` and `right:` line up.
    pub fn labelled<'a>(
        &mut self,
        label: &str,
        side: Option<Side>,
        lines: impl Iterator<Item = &'a str>,
    ) {
        let indent = 9_usize.saturating_sub(label.len()).max(2);
        for (index, line) in lines.enumerate() {
            if index == 0 {
                self.push(indent, side, format_args!("{label}: "), line);
            } else {
                self.push(indent + label.len() + 2, side, format_args!(""), line);
            }
        }
    }

    pub fn append(&mut self, other: &Self) {
        self.append_beside("", 0, other);
    }

    /// Adds another page's lines `width` columns further right, with `heading` in that space on the first.
    pub fn append_beside(&mut self, mut heading: &str, width: usize, other: &Self) {
        for Line { margin, side, body } in other.lines() {
            self.store(
                format_args!("{heading:width$}{margin}"),
                side,
                format_args!("{body}"),
            );
            heading = "";
        }
        self.is_cut |= other.is_cut;
    }

    /// Writes a line break before each line.
    pub fn write(&self, colour: Colour, formatter: &mut Formatter<'_>) -> fmt::Result {
        for Line { margin, side, body } in self.lines() {
            match side.filter(|_| colour == Colour::Ansi) {
                Some(side) => write!(
                    formatter,
                    "\n{margin}{}{body}{}",
                    colour::code(side),
                    colour::RESET
                )?,
                None => write!(formatter, "\n{margin}{body}")?,
            }
        }
        Ok(())
    }
}
