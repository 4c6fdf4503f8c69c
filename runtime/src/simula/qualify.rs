//! `x qua C`: an object's `C` part.

use core::cell::{Ref, RefMut};

use super::class::{ClassId, Object, Qualifier};
use super::reference::{Itself, NoObject, Through};

/// A reference that can lend its object, which a `RefCell` cannot. `K` is as for `Reference`.
#[diagnostic::on_unimplemented(
    message = "`qua` is undefined for `{Self}`",
    label = "`simula` defines it for an object reference; for a `RefCell`, borrow it first"
)]
pub trait LendsObject<K> {
    /// The object's class and that part of it, or `None` for `none`.
    fn part(&self, class: ClassId) -> Found<'_>;
}

type Found<'a> = Option<(ClassId, Option<&'a dyn core::any::Any>)>;

impl<T: Object + ?Sized> LendsObject<Itself> for T {
    #[inline]
    fn part(&self, class: ClassId) -> Found<'_> {
        Some((self.__class(), self.__part(class)))
    }
}

impl LendsObject<Through<()>> for NoObject {
    fn part(&self, _: ClassId) -> Found<'_> {
        None
    }
}

impl<K, T: LendsObject<K>> LendsObject<Through<K>> for Option<T> {
    #[inline]
    fn part(&self, class: ClassId) -> Found<'_> {
        self.as_ref()?.part(class)
    }
}

each!(references, owners, [for ['a, T] Ref<'a, T>, RefMut<'a, T>] => {
    impl<K, T: LendsObject<K> + ?Sized> LendsObject<Through<K>> for Each<'_, T> {
        #[inline]
        fn part(&self, class: ClassId) -> Found<'_> {
            T::part(self, class)
        }
    }
});

/// `object qua C`: the part of the object that is a `C`, which is the object itself or one of its prefixes.
///
/// It takes any [`Object`], also inside references, `Option`, `Box`, `Rc`, `Arc`, `Ref` and `RefMut`. Borrow a
/// `RefCell` first. Write `_` for `K`, which is inferred; the trait in its bound is private.
///
/// ```
/// use relspec::simula::{Class, Object, qua};
///
/// #[derive(Class)]
/// struct Shape(u32);
/// #[derive(Class)]
/// struct Circle(#[class(prefix)] Shape, f64);
///
/// let x: Box<dyn Object> = Box::new(Circle(Shape(7), 2.0));
/// assert_eq!(qua::<Shape, _>(&x).0, 7);
/// assert!(relspec::rel!(simula: x qua Circle.1 > 1));
/// ```
///
/// # Panics
///
/// If the reference is `none`, or the object is not `in C`.
#[inline]
#[track_caller]
pub fn qua<C: Qualifier, K>(object: &(impl LendsObject<K> + ?Sized)) -> &C {
    let class = ClassId::of::<C>();
    let found = object.part(ClassId::of::<C>());
    match found.and_then(|(_, part)| part?.downcast_ref()) {
        Some(part) => part,
        None => refuse(found.map(|(own, _)| own), class),
    }
}

#[cold]
#[track_caller]
fn refuse(own: Option<ClassId>, class: ClassId) -> ! {
    match own {
        None => {
            panic!("`qua {class:?}` on none; test it first, as in `x in {class:?} and then ..`")
        }
        Some(own) if own.is_within(class) => {
            panic!(
                "`qua {class:?}` cannot lend a part of a packed {own:?}; copy its prefix field instead"
            )
        }
        Some(own) => {
            panic!(
                "`qua {class:?}` on an object of class {own:?}; test it first, as in `x in {class:?} and then ..`"
            )
        }
    }
}

/// What an expansion calls for `object qua C`, where `L` is the object's type. `K` is as for `Reference`.
#[diagnostic::on_unimplemented(
    message = "`qua` is undefined for `{L}` and `{C}`",
    label = "`simula` defines it for an object reference and a class without lifetime parameters",
    note = "an object in a `RefCell` must be borrowed first, as in `x.borrow() qua C`",
    note = "a class with lifetime parameters can offer its fields through a method of a trait that extends `Object`"
)]
pub trait Qua<C, L: ?Sized, K> {
    /// `object qua C`: the part of the object that is a `C`. It panics on `none`, and unless `object in C`.
    #[track_caller]
    fn of(object: &L) -> &C;

    /// `object qua C`: the same object, which panics on `none`, and unless `object in C`.
    #[inline]
    #[track_caller]
    fn whole(object: &L) -> &L {
        Self::of(object);
        object
    }
}

#[diagnostic::do_not_recommend]
impl<L: LendsObject<K> + ?Sized, C: Qualifier, K> Qua<C, L, K> for fn() {
    #[inline]
    fn of(object: &L) -> &C {
        qua(object)
    }
}
