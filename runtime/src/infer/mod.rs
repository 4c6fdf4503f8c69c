//! The tricks that steer rustc's inference, one to a file.
//!
//! A macro sees tokens and no types, so whatever depends on a type is left for rustc to choose. Each
//! file gives the problem, a worked expansion, the behaviour of rustc that it leans on, and a test
//! that fails if that behaviour changes. The code that uses a trick stays in its own folder.
//!
//! | file | lets an expansion |
//! |---|---|
//! | `tiers` | pick the first of several methods whose bounds fit |
//! | `prefer` | suggest a type, where nothing else settles one |
//! | `then` | hold a suggestion back until some type is known, or ask whether it is known yet |
//! | `late` | hold a suggestion back until the end of inference |
//! | `if_debug` | use `Debug` if a type has it |
//! | `witness` | learn the types around one of Rust's own operators |
//! | `dead_code` | learn the type of a place without borrowing it |
//! | `position` | learn whether it stands as a statement |
//! | `if_used` | give a value only if the context asks for one |
//!
//! The worked expansions leave out the `__relspec_` that starts each method's name.

#[macro_use]
mod tiers;

pub mod dead_code;
pub mod if_debug;
pub mod if_used;
pub mod late;
pub mod position;
pub mod prefer;
pub mod then;
pub mod witness;

/// The answers to a question that inference settles, as types.
pub struct Yes;
pub struct No;

/// Whether inference made `T` the type `Expected`.
#[cfg(test)]
fn is<Expected: 'static, T: 'static>(_: &T) -> bool {
    core::any::TypeId::of::<Expected>() == core::any::TypeId::of::<T>()
}
