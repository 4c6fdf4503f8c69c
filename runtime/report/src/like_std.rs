//! The panics of `drop_in::assert_eq!` and `assert_ne!`, which start as std's do.

use core::fmt::{Arguments, Debug, Display};

use super::colour;
use super::differences::Differences;
use super::limits::SMALL_BYTES;
use super::path::Path;
use super::print::{Author, Ending, print, written};
use super::side::Both;
use super::types::TypeNames;

/// What the assertion asks of its operands.
#[derive(Clone, Copy)]
pub enum Wanted {
    Equal,
    NotEqual,
}

impl Wanted {
    #[inline(always)]
    #[must_use]
    pub const fn __relspec_is_equal(self) -> bool {
        matches!(self, Self::Equal)
    }

    /// # Panics
    ///
    /// Always.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub fn __relspec_fail<L: Debug + ?Sized, R: Debug + ?Sized>(
        self,
        left: &L,
        right: &R,
        message: Option<Arguments<'_>>,
    ) -> ! {
        let values: Both<&dyn Debug> = Both::new(&left, &right);
        let types = TypeNames::of::<L, R>();
        // The first test leaves the rest out of a program that compares only integers.
        if types.are_integers() || values.all(|value| is_small_scalar(*value)) {
            self.fail_as_std(values, message)
        }
        self.fail(values, types, message)
    }

    #[track_caller]
    fn fail_as_std(self, values: Both<&dyn Debug>, message: Option<Arguments<'_>>) -> ! {
        let Both { left, right } = values;
        panic!(
            "{}\n  left: {left:?}\n right: {right:?}",
            self.first_line(message)
        )
    }

    #[track_caller]
    fn fail(self, values: Both<&dyn Debug>, types: TypeNames, message: Option<Arguments<'_>>) -> ! {
        let mut list = Differences::of_types(types);
        if self.__relspec_is_equal() {
            list.unequal_by_debug(&Path::ROOT, values, None);
        }
        let details = list.finish(values, Author::User);
        panic!(
            "{}{}",
            self.first_line(message),
            details.shown(colour::of_panic())
        )
    }

    fn first_line(self, message: Option<Arguments<'_>>) -> impl Display {
        let operator = if self.__relspec_is_equal() {
            "=="
        } else {
            "!="
        };
        written(move |formatter| {
            write!(formatter, "assertion `left {operator} right` failed")?;
            message.map_or(Ok(()), |message| write!(formatter, ": {message}"))
        })
    }
}

/// Whether it prints as one short number, word, character or string.
fn is_small_scalar(value: &dyn Debug) -> bool {
    let printed = print(format_args!("{value:?}"), Author::User, SMALL_BYTES);
    let is_quoted = printed.text.starts_with(['"', '\'']);
    let has_parts = !is_quoted && printed.text.contains(['(', '[', '{']);
    printed.ending == Ending::Finished
        && printed.bytes <= SMALL_BYTES
        && !has_parts
        && !printed.text.contains('\n')
}
