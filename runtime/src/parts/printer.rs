//! Prints a type with fields as `Debug` would, since it need not have that.

use core::cell::{Cell, RefCell};
use core::fmt::{self, Formatter};

use super::Relate;
use super::walk::{Flow, Walk, go_on_if};
use relspec_report::Step;

/// How a struct or a variant writes its fields.
#[derive(Clone, Copy)]
pub enum FieldStyle {
    /// `Name { a: 1, b: 2 }`
    Named,
    /// `Name(1, 2)`
    Positional,
    /// Its one field, and no name.
    Transparent,
}

/// Prints each field that it is led to.
struct Printer<'a, 'b> {
    name: &'static str,
    style: FieldStyle,
    formatter: RefCell<&'a mut Formatter<'b>>,
    has_started: Cell<bool>,
    result: Cell<fmt::Result>,
}

impl Printer<'_, '_> {
    /// Writes what comes before a field, whose path ends in its name.
    fn start_field(&self, path: &str) -> fmt::Result {
        let mut formatter = self.formatter.borrow_mut();
        let field = path.rsplit('.').next().unwrap_or(path);
        match (self.style, self.has_started.replace(true)) {
            (FieldStyle::Named, false) => write!(formatter, "{} {{ {field}: ", self.name),
            (FieldStyle::Named, true) => write!(formatter, ", {field}: "),
            (FieldStyle::Positional, false) => write!(formatter, "{}(", self.name),
            (FieldStyle::Positional, true) => formatter.write_str(", "),
            (FieldStyle::Transparent, _) => Ok(()),
        }
    }
}

impl Walk for Printer<'_, '_> {
    fn enter<A: Relate<B> + ?Sized, B: ?Sized>(&self, step: Step<'_>, part: &A, _: &B) -> Flow {
        let path = if let Step::Field(path) = step {
            path
        } else {
            ""
        };
        let result = self
            .start_field(path)
            .and_then(|()| part.__show(&mut self.formatter.borrow_mut()));
        self.result.set(result);
        go_on_if(result.is_ok())
    }
}

/// Prints a derived type's compared fields, by relating it to itself.
///
/// # Errors
///
/// If the formatter gives one.
pub fn fields<T: Relate + ?Sized>(
    value: &T,
    (name, style): (&'static str, FieldStyle),
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let printer = Printer {
        name,
        style,
        formatter: RefCell::new(formatter),
        has_started: Cell::new(false),
        result: Cell::new(Ok(())),
    };
    // It stops early only on an error, which the printer keeps.
    let _ = value.__relate(value, &printer);
    printer.result.get()?;
    printer.formatter.into_inner().write_str(match style {
        _ if !printer.has_started.get() => name,
        FieldStyle::Named => " }",
        FieldStyle::Positional => ")",
        FieldStyle::Transparent => "",
    })
}
