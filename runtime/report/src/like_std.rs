//! The panics of `drop_in::assert_eq!` and `assert_ne!`, which start as std's do.

use core::any::type_name;
use core::fmt::{Arguments, Debug};

use super::colour;
use super::differences::Differences;
use super::limits::SMALL_BYTES;
use super::path::Path;
use super::print::{Author, Ending, print, written};
use super::side::Both;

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
        let types = Both::new(type_name::<L>(), type_name::<R>());
        self.fail(Both::new(&left, &right), types, message)
    }

    #[track_caller]
    fn fail(
        self,
        values: Both<&dyn Debug>,
        types: Both<&str>,
        message: Option<Arguments<'_>>,
    ) -> ! {
        let first_line = written(|formatter| {
            let operator = if self.__relspec_is_equal() {
                "=="
            } else {
                "!="
            };
            write!(formatter, "assertion `left {operator} right` failed")?;
            message.map_or(Ok(()), |message| write!(formatter, ": {message}"))
        });
        let Both { left, right } = values;
        let are_small = is_small_scalar(left) && is_small_scalar(right);
        assert!(
            !are_small,
            "{first_line}\n  left: {left:?}\n right: {right:?}"
        );
        let mut list = Differences::of_types(types);
        if self.__relspec_is_equal() {
            list.unequal_by_debug(&Path::ROOT, values, None);
        }
        let details = list.finish(values, Author::User);
        panic!("{first_line}{}", details.shown(colour::of_panic()))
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
