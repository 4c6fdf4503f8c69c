//! The parser behind `relspec`'s macros. Depend on that crate: nothing here is stable.
//!
//! It turns tokens into a tree, and knows nothing of the compiler, the editor or the user's file.
//!
//! ```
//! use proc_macro2::{Delimiter, Group};
//! use relspec_syntax::{ast::Kind, dialect, parse};
//!
//! let tokens = Group::new(Delimiter::Parenthesis, "simula: a lt b".parse().unwrap());
//! let input = parse::input(&tokens, dialect::named("base").unwrap()).unwrap();
//! assert!(input.dialect.name == "simula" && matches!(*input.node.kind, Kind::Relation(_)));
//! ```
//!
//! | module | holds |
//! |---|---|
//! | [`dialect`] | each dialect's table of operators, words and advice |
//! | [`parse`] | the parser, and its checks |
//! | [`ast`] | the tree |
//! | [`literal`] | the values of literals |
//! | [`source`] | runs of the user's tokens, and their text |

#![expect(
    clippy::must_use_candidate,
    clippy::missing_errors_doc,
    clippy::return_self_not_must_use,
    reason = "only our own crates call this one"
)]

pub mod ast;
pub mod dialect;
pub mod error;
mod grouping;
pub mod literal;
pub mod parse;
pub mod quoted;
pub mod source;
pub mod tokens;
