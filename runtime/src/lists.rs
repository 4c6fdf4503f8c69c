//! Helpers for the macros that implement one trait on many types.

/// Calls a macro with the twelve integer types, after any other arguments.
macro_rules! integers {
    ($apply:ident $(, $($first:tt)*)?) => {
        $apply! { $($($first)*)? i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize }
    };
}

/// Calls a macro with each owning pointer to `T`, before any other arguments.
macro_rules! owners {
    ($apply:ident $($rest:tt)*) => {
        #[cfg(feature = "alloc")]
        $apply!(alloc::boxed::Box<T> $($rest)*);
        #[cfg(feature = "alloc")]
        $apply!(alloc::rc::Rc<T> $($rest)*);
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        $apply!(alloc::sync::Arc<T> $($rest)*);
    };
}

/// Calls a macro with each wrapper of `T` that compares as its contents.
macro_rules! wrappers {
    ($apply:ident) => {
        $apply!(&T);
        $apply!(&mut T);
        owners!($apply);
    };
}

/// Calls a macro with each string type that is no wrapper of another.
macro_rules! strings {
    ($apply:ident) => {
        $apply!(str);
        #[cfg(feature = "alloc")]
        $apply!(alloc::string::String);
        #[cfg(feature = "alloc")]
        $apply!(alloc::borrow::Cow<'_, str>);
    };
}

/// Implements `Deref`, so that method lookup tries one type after the other.
macro_rules! falls_through {
    ($([$($generics:tt)*] $type:ty => $next:ty, |$this:ident| $value:expr;)*) => {$(
        impl<$($generics)*> core::ops::Deref for $type {
            type Target = $next;

            #[inline(always)]
            fn deref(&self) -> &$next {
                let $this = self;
                $value
            }
        }
    )*};
}
