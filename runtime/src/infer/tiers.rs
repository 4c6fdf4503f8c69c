//! Picks the first of several methods whose bounds fit.
//!
//! **The problem.** Impls may not overlap, so a trait cannot say "copy it if it is `Copy`, and
//! otherwise borrow it".
//!
//! **The expansion.** Each choice is a tier: a wrapper type with an inherent method, all of one name.
//! Each tier dereferences to the next.
//!
//! ```text
//! CopyValue(CloneValue(BorrowValue(&x))).get()
//!
//! impl<T: Copy>  CopyValue<'_, T>   { fn get(&self) -> T }
//! impl<T: Clone> CloneValue<'_, T>  { fn get(&self) -> T }
//! impl<T>        BorrowValue<'_, T> { fn get(&self) -> &T }
//! ```
//!
//! **What rustc does.** Method lookup follows `Deref`, and skips an inherent method if a bound on its
//! impl is sure to fail. It chooses at once, and takes a bound on a type that is still unknown as
//! fitting. Where that matters, ask first whether the type is known (`then`), or choose late (`late`).

/// Chains tiers. Each row reads `[generics] Tier => NextTier, |tier| the next one inside it;`.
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

#[cfg(test)]
mod tests {
    struct IfCopy<T>(Otherwise, T);
    struct Otherwise;

    falls_through! {
        [T] IfCopy<T> => Otherwise, |this| &this.0;
    }

    impl<T: Copy> IfCopy<T> {
        fn tier(&self) -> &'static str {
            "first"
        }
    }

    impl Otherwise {
        fn tier(&self) -> &'static str {
            "second"
        }
    }

    #[test]
    fn lookup_skips_a_tier_whose_bound_fails() {
        assert_eq!(IfCopy(Otherwise, 1_u8).tier(), "first");
        assert_eq!(IfCopy(Otherwise, &mut 1_u8).tier(), "second");
    }

    #[test]
    fn an_unknown_type_fits_the_first_tier() {
        let mut unknown = None;
        assert_eq!(IfCopy(Otherwise, unknown).tier(), "first");
        unknown = Some(1_u8);
        assert!(unknown.is_some());
    }
}
