//! Prints a part as `Debug` would, since it need not have that.

use core::cell::RefCell;
use core::fmt::{self, Debug, Formatter};

use super::{Relate, Walk};
use crate::report::{Step, written};

pub fn shown<A: Relate<B> + ?Sized, B: ?Sized>(part: &A) -> impl Debug {
    written(|formatter| part.__show(formatter))
}

/// Prints each field that it is led to. It holds what will close them, once there is one.
struct Printer<'a, 'b>(
    &'static str,
    RefCell<(
        &'a mut Formatter<'b>,
        Result<Option<&'static str>, fmt::Error>,
    )>,
);

impl Walk for Printer<'_, '_> {
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, part: &A, _: &B) -> bool {
        let ((formatter, state), name) = (&mut *self.1.borrow_mut(), self.0);
        let field = if let Step::Field(path) = step {
            path.rsplit('.').next().unwrap_or(path)
        } else {
            ""
        };
        let (open, label, close) = match field.chars().next() {
            None => (["", ""], ["", ""], ""),
            Some('0'..='9') => ([name, "("], ["", ""], ")"),
            _ => ([name, " { "], [field, ": "], " }"),
        };
        let [one, other] = if matches!(state, Ok(None)) {
            open
        } else {
            [", ", ""]
        };
        *state = write!(
            formatter,
            "{one}{other}{}{}{:?}",
            label[0],
            label[1],
            shown(part)
        )
        .map(|()| Some(close));
        state.is_ok()
    }
}

/// Prints a derived type's compared fields, by relating it to itself.
///
/// # Errors
///
/// If the formatter gives one.
pub fn fields<T: Relate + ?Sized>(
    value: &T,
    name: &'static str,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let printer = Printer(name, RefCell::new((formatter, Ok(None))));
    value.__relate(value, &printer);
    let (formatter, state) = printer.1.into_inner();
    formatter.write_str(state?.unwrap_or(name))
}
