//! References to objects, and where each object is.

use core::any::type_name;
use core::cell::RefCell;
use core::marker::PhantomData;
use core::ptr;

use super::class::{ClassId, Object};

pub struct NoObject;
pub const NONE: NoObject = NoObject;

/// Where an object is. An address alone does not say, since an object shares it with its first field.
#[derive(Clone, Copy)]
pub struct Place {
    pub address: usize,
    /// Unknown while the object is mutably borrowed.
    pub class: Option<ClassId>,
    /// The name of its Rust type, unless that is a `dyn`.
    type_name: Option<fn() -> &'static str>,
    /// The address and size of the `RefCell` directly around it.
    cell: Option<(usize, usize)>,
    /// False for a zero-sized object outside an `Rc` or `Arc`, whose address means nothing.
    has_identity: bool,
}

/// An object, a pointer to one, or `none`. `K` is inferred: `Itself` for an object, and one `Through` for each
/// pointer around it, which keeps those impls apart.
pub trait Reference<K> {
    const IS_OBJECT: bool = false;

    /// `None` for `none`.
    #[track_caller]
    fn class(&self) -> Option<ClassId>;

    #[track_caller]
    fn place(&self) -> Option<Place>;
}

pub struct Itself;
pub struct Through<K>(PhantomData<K>);

impl<T: Object + ?Sized> Reference<Itself> for T {
    const IS_OBJECT: bool = true;

    #[inline]
    fn class(&self) -> Option<ClassId> {
        Some(self.__class())
    }

    #[inline]
    fn place(&self) -> Option<Place> {
        let address = ptr::from_ref(self).addr();
        Some(Place {
            address,
            class: self.class(),
            type_name: None,
            cell: None,
            has_identity: size_of_val(self) != 0,
        })
    }
}

impl Reference<Through<()>> for NoObject {
    fn class(&self) -> Option<ClassId> {
        None
    }

    fn place(&self) -> Option<Place> {
        None
    }
}

macro_rules! pointer {
    ($pointer:ty, counted: $counted:literal) => {
        impl<K, T: Reference<K> + ?Sized> Reference<Through<K>> for $pointer {
            #[inline]
            fn class(&self) -> Option<ClassId> {
                T::class(self)
            }

            #[inline]
            fn place(&self) -> Option<Place> {
                Some(T::place(self)?.behind_pointer($counted, T::IS_OBJECT))
            }
        }
    };
}
pointer!(&T, counted: false);
pointer!(&mut T, counted: false);
pointer!(core::cell::Ref<'_, T>, counted: false);
pointer!(core::cell::RefMut<'_, T>, counted: false);
#[cfg(feature = "alloc")]
pointer!(alloc::boxed::Box<T>, counted: false);
#[cfg(feature = "alloc")]
pointer!(alloc::rc::Rc<T>, counted: true);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointer!(alloc::sync::Arc<T>, counted: true);

impl<K, T: Reference<K>> Reference<Through<K>> for Option<T> {
    #[inline]
    fn class(&self) -> Option<ClassId> {
        self.as_ref()?.class()
    }

    #[inline]
    fn place(&self) -> Option<Place> {
        self.as_ref()?.place()
    }
}

impl<K, T: Reference<K> + ?Sized> Reference<Through<K>> for RefCell<T> {
    #[inline]
    fn class(&self) -> Option<ClassId> {
        let Ok(contents) = self.try_borrow() else {
            panic!(
                "the object's class cannot be known while its `RefCell` is mutably borrowed; test the borrow itself, or end it first"
            )
        };
        T::class(&contents)
    }

    #[inline]
    fn place(&self) -> Option<Place> {
        let contents = self.try_borrow();
        if T::IS_OBJECT {
            let is_concrete = size_of::<*const T>() == size_of::<usize>();
            return Some(Place {
                address: self.as_ptr().addr(),
                class: contents.ok().and_then(|object| T::class(&object)),
                type_name: is_concrete.then_some(type_name::<T>),
                cell: Some((ptr::from_ref(self).addr(), size_of_val(self))),
                has_identity: true,
            });
        }
        let Ok(contents) = contents else {
            panic!(
                "identity cannot be known while the `RefCell` that holds the reference is mutably borrowed; compare the borrow itself, or end it first"
            )
        };
        T::place(&contents)
    }
}

impl Place {
    /// A pointer that counts references has an allocation of its own, so the object directly in it has an identity.
    #[inline(always)]
    fn behind_pointer(self, is_counted: bool, points_at_object: bool) -> Self {
        Self {
            has_identity: self.has_identity || is_counted && points_at_object,
            ..self
        }
    }

    /// Whether the two are one object.
    #[inline]
    #[track_caller]
    pub fn is(self, other: Self) -> bool {
        if let (Some(one), Some(another)) = (self.cell, other.cell) {
            return one == another;
        }
        let same_class = self.same_class(other).or_else(|| other.same_class(self));
        if same_class == Some(false) {
            return false;
        }
        assert!(
            self.has_identity && other.has_identity,
            "a zero-sized object has an identity only in an `Rc` or `Arc`; put it in one, or give its class a field"
        );
        assert!(
            same_class.is_some() || self.address != other.address,
            "a `dyn` object cannot be told from its prefix while its `RefCell` is mutably borrowed; compare two cells, or end the borrow first"
        );
        self.address == other.address
    }

    fn same_class(self, other: Self) -> Option<bool> {
        let class = self.class?;
        other
            .class
            .map(|other| class == other)
            .or_else(|| Some(other.type_name?() == class.type_name()))
    }
}
