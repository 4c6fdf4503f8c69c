//! Classes and their prefixes.
//!
//! Each class lists its ancestors by depth, so `in` looks at one entry however deep the class is.

use core::any::{Any, TypeId, type_name};
use core::fmt::{self, Debug};

/// How deep a class can be if its prefix depends on a generic parameter.
pub const GENERIC_DEPTH: usize = 128;

/// A struct with [the derive](macro@super::Class), which alone implements this.
///
/// ```
/// use relspec::rel;
/// use relspec::simula::{Class, Object};
///
/// fn count<C: Class>(objects: &[Box<dyn Object>]) -> usize {
///     objects.iter().filter(|object| rel!(simula: object in C)).count()
/// }
/// # #[derive(Class)] struct Shape(u8);
/// assert_eq!(count::<Shape>(&[Box::new(Shape(1))]), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a class",
    label = "`simula` needs a class here",
    note = "a class is a struct with `#[derive(relspec::simula::Class)]`"
)]
pub trait Class {
    #[doc(hidden)]
    const __INFO: &'static ClassInfo;

    #[doc(hidden)]
    fn __prefix(&self) -> Option<&dyn Object> {
        None
    }

    /// `None` for a class with lifetime parameters.
    #[doc(hidden)]
    fn __any(&self) -> Option<&dyn Any>
    where
        Self: Sized,
    {
        None
    }
}

/// A class without lifetime parameters, which can follow [`qua`](super::qua). The derive implements this.
///
/// ```
/// use relspec::simula::{Class, Object, Qualifier, qua};
///
/// fn first<C: Qualifier>(objects: &[Box<dyn Object>]) -> &C {
///     qua(&objects[0])
/// }
/// # #[derive(Class)] struct Shape(u8);
/// assert_eq!(first::<Shape>(&[Box::new(Shape(1))]).0, 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot follow `qua`",
    label = "it takes a class without lifetime parameters"
)]
pub trait Qualifier: Class + 'static {}

/// An object of any class. Every [`Class`](trait@Class) implements it.
///
/// A `dyn Object` keeps its class at run time, and so does a `dyn Trait` where `Trait: Object`.
///
/// ```
/// use relspec::simula::{Class, Object};
///
/// trait Drawable: Object {}
/// #[derive(Class)]
/// struct Dot(u8);
/// impl Drawable for Dot {}
///
/// let x: Box<dyn Drawable> = Box::new(Dot(1));
/// assert!(relspec::rel!(simula: x is Dot));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an object",
    note = "add `#[derive(relspec::simula::Class)]` to its struct"
)]
pub trait Object {
    #[doc(hidden)]
    fn __class(&self) -> ClassId;

    /// The object itself or one of its prefixes.
    #[doc(hidden)]
    fn __part(&self, class: ClassId) -> Option<&dyn Any>;
}

#[diagnostic::do_not_recommend]
impl<C: Class> Object for C {
    #[inline]
    fn __class(&self) -> ClassId {
        ClassId::of::<C>()
    }

    #[inline]
    fn __part(&self, class: ClassId) -> Option<&dyn Any> {
        if class == ClassId::of::<C>() {
            self.__any()
        } else {
            self.__prefix()?.__part(class)
        }
    }
}

/// A class as a value, for [`is_class`](super::is_class) and [`in_class`](super::in_class). `Debug` prints its name.
#[derive(Clone, Copy)]
pub struct ClassId(&'static ClassInfo);

/// What an expansion calls for a class `C` that is named after `is` or `in`.
#[diagnostic::on_unimplemented(
    message = "`{C}` is not a class",
    label = "`simula` needs a class here",
    note = "a class is a struct with `#[derive(relspec::simula::Class)]`"
)]
pub trait TypeOperand<C> {
    const LINEAGE: &'static [Ancestor];
    fn of() -> ClassId;
}

#[diagnostic::do_not_recommend]
impl<C: Class> TypeOperand<C> for fn() {
    const LINEAGE: &'static [Ancestor] = C::__INFO.lineage;

    #[inline]
    fn of() -> ClassId {
        ClassId::of::<C>()
    }
}

/// Lends a prefix as an object. For one that is no class, lookup goes on to `NoClass`, so that it is refused only once.
pub struct Prefix<'a, C>(pub &'a C);
pub struct NoClass;

falls_through! {
    [C] Prefix<'_, C> => NoClass, |_this| &NoClass;
}

impl<'a, C: Class> Prefix<'a, C> {
    #[inline]
    #[must_use]
    pub fn __relspec_object(self) -> &'a dyn Object {
        self.0
    }
}

impl NoClass {
    pub fn __relspec_object(&self) -> &'static dyn Object {
        unreachable!()
    }
}

impl ClassId {
    /// The class `C` as a value.
    ///
    /// ```
    /// use relspec::simula::{Class, ClassId};
    ///
    /// #[derive(Class)]
    /// struct Shape;
    /// assert_eq!(format!("{:?}", ClassId::of::<Shape>()), "Shape");
    /// ```
    #[inline]
    #[must_use]
    pub const fn of<C: Class>() -> Self {
        Self(C::__INFO)
    }

    #[inline]
    pub(super) fn is_within(self, outer: Self) -> bool {
        let depth = outer.0.lineage.len() - 1;
        self.0
            .lineage
            .get(depth)
            .is_some_and(|ancestor| (ancestor.id)() == (outer.0.lineage[depth].id)())
    }

    /// Its own name, then those of its prefixes.
    pub(super) fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.lineage.iter().rev().map(|ancestor| ancestor.name)
    }

    pub(super) fn type_name(self) -> &'static str {
        (self.0.type_name)()
    }
}

impl PartialEq for ClassId {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.lineage.len() == other.0.lineage.len() && self.is_within(*other)
    }
}

impl Eq for ClassId {}

impl Debug for ClassId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.lineage.last().map_or("", |own| own.name))
    }
}

#[derive(Clone, Copy)]
pub struct Ancestor {
    /// A function, since `const` cannot make a `TypeId` before Rust 1.91.
    id: fn() -> TypeId,
    name: &'static str,
}

pub struct ClassInfo {
    /// From the outermost prefix to the class itself.
    lineage: &'static [Ancestor],
    type_name: fn() -> &'static str,
}

impl ClassInfo {
    #[must_use]
    pub const fn new<C: ?Sized>(lineage: &'static [Ancestor]) -> Self {
        Self {
            lineage,
            type_name: type_name::<C>,
        }
    }
}

pub struct Lineage<const N: usize> {
    ancestors: [Ancestor; N],
    length: usize,
}

impl<const N: usize> Lineage<N> {
    /// # Panics
    ///
    /// At compile time, if the prefixes do not fit.
    #[must_use]
    pub const fn new<C: ?Sized + 'static>(name: &'static str, prefixes: &[Ancestor]) -> Self {
        assert!(
            prefixes.len() < N,
            "a class with a generic prefix can be at most 128 classes deep; name the prefix's type in full"
        );
        let mut ancestors = [Ancestor {
            id: TypeId::of::<C>,
            name,
        }; N];
        let mut depth = 0;
        while depth < prefixes.len() {
            ancestors[depth] = prefixes[depth];
            depth += 1;
        }
        Self {
            ancestors,
            length: depth + 1,
        }
    }

    #[must_use]
    pub const fn __relspec_used(&self) -> &[Ancestor] {
        self.ancestors.split_at(self.length).0
    }
}
