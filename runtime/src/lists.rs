//! `each!`, which implements one trait on many types.

/// Repeats items for each type of some lists, under the name `Each`. A list is one of those below, or in brackets.
macro_rules! each {
    ($($list:tt),+ => $items:tt) => { $(each!($list $items);)+ };
    (integers $items:tt) => { each!([i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] $items); };
    (floats $items:tt) => { each!([f32, f64] $items); };
    // The string types that are no wrapper of another, as `Each<'_>`.
    (strings $items:tt) => {
        each!([for ['a] str] $items);
        #[cfg(feature = "alloc")]
        each!([for ['a] alloc::string::String, alloc::borrow::Cow<'a, str>] $items);
    };
    // These two are `Each<'_, T>`.
    (references $items:tt) => { each!([for ['a, T] &'a T, &'a mut T] $items); };
    (owners $items:tt) => {
        #[cfg(feature = "alloc")]
        each!([for ['a, T] alloc::boxed::Box<T>, alloc::rc::Rc<T>] $items);
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        each!([for ['a, T] alloc::sync::Arc<T>] $items);
    };
    ([for $parameters:tt $($type:ty),+] $items:tt) => { $(each!(type $parameters $type, $items);)+ };
    ([$($type:ty),+] $items:tt) => { $(each!(type [] $type, $items);)+ };
    (type [$($parameters:tt)*] $type:ty, { $($items:tt)* }) => {
        const _: () = {
            type Each<$($parameters)*> = $type;
            $($items)*
        };
    };
}
