//! Prints the start of a receiver or an argument, in bounded memory, however large it is.

use core::fmt::{Arguments, Debug};

use super::limits::{LINE_BYTES, lifted};
use super::print::{Author, Ending, MAX_BYTES, print};
use super::text::{Text, start};

/// What is shown of a value. With the words that follow a cut, it fits a line.
const SHOWN_BYTES: usize = LINE_BYTES - 100;

/// The start of a `{:?}` form.
pub struct Start {
    text: Text,
    /// How many more bytes it takes.
    room: usize,
    /// `TooLong` once something has been left out.
    ending: Ending,
}

impl Start {
    pub fn new() -> Self {
        Self {
            text: Text::default(),
            room: lifted(SHOWN_BYTES).min(MAX_BYTES),
            ending: Ending::Finished,
        }
    }

    /// The text, whose end says why it is not whole, and whether the limit on length is the reason.
    pub(super) fn finish(mut self) -> (Text, bool) {
        let is_cut = self.ending == Ending::TooLong;
        self.text.push(if is_cut {
            "... (cut here)"
        } else {
            self.ending.words()
        });
        (self.text, is_cut)
    }

    fn add(&mut self, arguments: Arguments<'_>) {
        if self.ending != Ending::Finished {
            return;
        }
        let printed = print(arguments, Author::User, self.room);
        self.text.push(&printed.text);
        self.ending = match self.room.checked_sub(printed.bytes) {
            Some(room) => {
                self.room = room;
                printed.ending
            }
            None => Ending::TooLong,
        };
    }

    /// Any value. Its `Debug` runs to the end, and what does not fit is dropped.
    pub fn value(&mut self, value: &dyn Debug) {
        self.add(format_args!("{value:?}"));
    }

    /// A string, of which no more is formatted than may fit.
    pub fn text(&mut self, text: &str) {
        // If this leaves anything out, it is still too long, so its closing quote does not show.
        self.value(&start(text, self.room + size_of::<char>()));
    }

    /// A list or a set, between two `brackets`. std's builders would go through every item, printed or not.
    pub fn items(&mut self, brackets: [char; 2], items: impl Iterator<Item: Debug>) {
        self.each(brackets, items, |start, item| start.value(&item));
    }

    /// The same for a map.
    pub fn entries(&mut self, entries: impl Iterator<Item = (impl Debug, impl Debug)>) {
        self.each(['{', '}'], entries, |start, (key, value)| {
            start.add(format_args!("{key:?}: {value:?}"));
        });
    }

    fn each<T>(
        &mut self,
        [open, close]: [char; 2],
        items: impl Iterator<Item = T>,
        add: fn(&mut Self, T),
    ) {
        self.add(format_args!("{open}"));
        for (index, item) in items.enumerate() {
            if self.ending != Ending::Finished {
                return;
            }
            if index > 0 {
                self.add(format_args!(", "));
            }
            add(self, item);
        }
        self.add(format_args!("{close}"));
    }
}
