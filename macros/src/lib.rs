//! The procedural macros behind `relspec`. Depend on that crate, which documents them.
//!
//! The function-like macros take `$crate (tokens)` from their `macro_rules!` fronts, so that they
//! work under any crate name.

mod ast;
mod derive;
mod dialect;
mod error;
mod expand;
mod literal;
mod lower;
mod parse;
mod source;

use proc_macro::TokenStream;

use crate::expand::Macro;

macro_rules! function_like {
    ($($name:ident => $kind:ident,)*) => {$(
        #[doc(hidden)]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            expand::expand(Macro::$kind, input.into()).into()
        }
    )*};
}

function_like! {
    rel => Rel,
    try_rel => Try,
    assert_rel => Assert,
    check_rel => Check,
    const_rel => Const,
    const_assert_rel => ConstAssert,
    expr => Expr,
    value => Value,
}

/// Attributes: `#[relate(crate = path)]` and `#[relate(transparent)]` on the type, `#[relate(skip)]` on a field.
#[proc_macro_derive(Relate, attributes(relate))]
pub fn relate(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::relate::expand).into()
}

/// Attribute: `#[enumerated(crate = path)]` on the enum.
#[proc_macro_derive(Enumerated, attributes(enumerated))]
pub fn enumerated(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::enumerated::expand).into()
}

/// Attributes: `#[class(crate = path)]` on the struct, `#[class(prefix)]` on one field.
#[proc_macro_derive(Class, attributes(class))]
pub fn class(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::class::expand).into()
}

/// Attributes: `#[tag(crate = path)]` and `#[tag(less = function)]` on the struct.
#[proc_macro_derive(Tag, attributes(tag))]
pub fn tag(input: TokenStream) -> TokenStream {
    derive::expand(input.into(), derive::tag::expand).into()
}
