//! Checks relations that someone wrote as text, before a generator turns them into calls of `relspec`'s macros.
//!
//! ```
//! use quote::quote;
//! use relspec_codegen::{Dialect, Scope};
//!
//! let mut scope = Scope::new(Dialect::Base);
//! scope.declare("order.quantity", "u32".parse()?)?;
//!
//! let mut checks = Vec::new();
//! for rule in scope.parse_rules("rules.txt", "in range: 1 <= order.quantity < 1000")? {
//!     let (name, relation) = (rule.name(), rule.relation());
//!     checks.push(quote! { (#name, ::relspec::check_rel!(#relation)) });
//! }
//! assert_eq!(checks.len(), 1);
//! # Ok::<(), relspec_codegen::Errors>(())
//! ```
//!
//! A [`Scope`] holds the names that relations may use, and nothing else can reach the generated code. It reads text
//! into a [`Relation`], or a file into [`Rule`]s. What it refuses comes back as [`Errors`], which point into the text.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

extern crate proc_macro;

mod check;
mod dialect;
mod error;
mod fault;
mod names;
mod parse;
mod read;
mod relation;
mod rules;
mod scan;
mod scope;
#[expect(missing_docs, reason = "only the hidden module exports from it")]
mod table;
mod tree;
mod types;
mod write;

pub use dialect::Dialect;
pub use error::{Error, Errors};
pub use relation::Relation;
pub use rules::Rule;
pub use scope::Scope;
pub use types::Type;

/// What `relspec`'s own tests read. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::table::{Kind, Kinship, Pairs, ROWS, Row, row};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
