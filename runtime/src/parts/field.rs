//! What a derived `Relate` calls for each field.

use core::fmt::{self, Debug};

use super::Relate;
use super::walk::{Flow, GO_ON, Walk};
use crate::base::answers::EPSILON;
use crate::scalar::Operator;
use crate::tolerance::Tolerance;
use crate::tolerance::printed::{Precision, PrintedRule};
use relspec_report::{Author, Both, NumberRule, Step};

/// Declares what the derive calls for a plain field of type `T`. For a `GenericField`, rustc may name the bound that
/// is missing.
macro_rules! fields {
    ($($name:ident $(#[$quiet:meta])?,)*) => {$(
        #[diagnostic::on_unimplemented(
            message = "`{T}` cannot be related",
            label = "`base` has no `=` for this type, or for a part of it",
            note = "derive `Relate` for it, or mark this `#[relate(exact)]`, `#[relate(approx)]`, `#[relate(by = path)]` or `#[relate(skip)]`"
        )]
        pub trait $name<T: ?Sized> {
            fn relate<W: Walk>(walk: &W, name: &'static str, left: &T, right: &T) -> Flow;
        }

        $(#[$quiet])?
        impl<T: Relate + ?Sized> $name<T> for fn() {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn relate<W: Walk>(walk: &W, name: &'static str, left: &T, right: &T) -> Flow {
                walk.enter(Step::Field(name), left, right)
            }
        }
    )*};
}
fields!(Field #[diagnostic::do_not_recommend], GenericField,);

/// What the derive calls for a field of type `T` that is marked `exact`.
#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be related exactly",
    label = "`#[relate(exact)]` needs `PartialEq`",
    note = "derive it, or compare what a function gives with `#[relate(by = path)]`"
)]
pub trait Exact<T: ?Sized> {
    fn of<'a, W: Walk>(left: &'a T, right: &'a T, walk: &W) -> Printable<'a, T>;
}

/// What the derive calls for a field of type `T` that is marked `approx`.
#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be related by `approx`",
    label = "`#[relate(approx)]` needs our feature `approx-05`, and `RelativeEq` and `UlpsEq` of `approx` 0.5 with a number as `Epsilon`"
)]
pub trait Approximate<T: ?Sized> {
    fn of<'a, W: Walk>(left: &'a T, right: &'a T, walk: &W) -> Printable<'a, T>;
}

#[diagnostic::do_not_recommend]
impl<T: PartialEq + ?Sized> Exact<T> for fn() {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of<'a, W: Walk>(left: &'a T, right: &'a T, _: &W) -> Printable<'a, T> {
        Printable::new(left, right, left == right, None)
    }
}

/// Two fields of type `T` that their own test has compared. Method lookup tries this first, and falls through to
/// `Compared` for a type without `Debug`.
pub struct Printable<'a, T: ?Sized>(&'a T, &'a T, Compared<'a>);

/// The outcome of a field's own test, as a part that a walk can enter.
pub struct Compared<'a> {
    equal: bool,
    debug: Option<Both<&'a dyn Debug>>,
    /// The kind of its numbers, if a tolerance reaches them.
    precision: Option<Precision>,
}

impl<'a, T: ?Sized> Printable<'a, T> {
    #[inline]
    pub(super) fn new(
        left: &'a T,
        right: &'a T,
        equal: bool,
        precision: Option<Precision>,
    ) -> Self {
        Self(
            left,
            right,
            Compared {
                equal,
                debug: None,
                precision,
            },
        )
    }
}

impl<T: Debug + ?Sized> Printable<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __relspec_relate<W: Walk>(self, walk: &W, name: &'static str) -> Flow {
        Compared {
            debug: Some(Both::new(&self.0, &self.1)),
            ..self.2
        }
        .__relspec_relate(walk, name)
    }
}

impl Compared<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __relspec_relate<W: Walk>(&self, walk: &W, name: &'static str) -> Flow {
        walk.enter(Step::Field(name), self, self)
    }
}

falls_through! {
    ['a, T: ?Sized] Printable<'a, T> => Compared<'a>, |this| &this.2;
}

#[diagnostic::do_not_recommend]
impl Relate for Compared<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __relate<W: Walk>(&self, _: &Self, walk: &W) -> Flow {
        if self.equal {
            return GO_ON;
        }
        walk.differ(|list, path| {
            let Some(values) = self.debug else {
                return list.unshown(
                    path,
                    "they are unequal by their own test, and have no `Debug`",
                );
            };
            let tolerance = walk
                .tolerance()
                .copied()
                .unwrap_or(Tolerance::absolute(EPSILON));
            let rule = self.precision.map(|precision| PrintedRule {
                operator: Operator::Equal,
                tolerance,
                precision,
            });
            list.unequal_by_debug(
                path,
                values,
                rule.as_ref().map(|rule| rule as &dyn NumberRule),
            );
        })
    }

    fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.debug {
            Some(values) => Author::User.write(values.left, formatter),
            None => formatter.write_str(".."),
        }
    }
}
