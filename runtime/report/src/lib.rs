//! The reports of `relspec`'s failed assertions. Depend on that crate: nothing here is stable.
//!
//! Everything that builds text is cold and out of line.
//!
//! A report has three rules, in this order: every sentence is true; it shows no less of what
//! differs than `assert_eq!`; it is short where the difference is small.
//!
//! | step | where | does |
//! |---|---|---|
//! | find | `debug/`, or the caller's own walk | compares two values, pairing items with `align/` |
//! | collect | `differences.rs` | counts each `Finding`, and keeps those that may be listed |
//! | lay out | `layout/` | turns them into lines, within the `limits.rs` |
//! | hand over | `recorder.rs`, `contents.rs` | adds the clause and the message, and prints |

#![no_std]
#![forbid(unsafe_code)]
#![expect(
    clippy::inline_always,
    reason = "an operator or a type, once inlined, selects a few instructions out of a large match"
)]
#![expect(
    clippy::must_use_candidate,
    clippy::return_self_not_must_use,
    clippy::missing_errors_doc,
    clippy::new_without_default,
    reason = "only `relspec` calls this crate"
)]
#![cfg_attr(
    not(feature = "alloc"),
    allow(dead_code, reason = "only the first difference is found")
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod align;
mod colour;
mod contents;
mod debug;
mod details;
mod difference;
mod differences;
#[cfg(feature = "alloc")]
mod excerpt;
pub mod hash;
mod hints;
#[cfg(feature = "alloc")]
mod hunks;
mod layout;
mod leaves;
mod like_std;
mod limits;
#[cfg(feature = "alloc")]
mod listed;
mod measure;
mod path;
mod print;
mod recorder;
pub mod scalar;
mod scalars;
mod sequences;
#[cfg(feature = "alloc")]
mod shortlist;
mod side;
mod start;
#[cfg(feature = "alloc")]
mod syntax;
mod text;
mod types;

pub use contents::Contents;
pub use details::{Case, Details};
pub use difference::Hint;
pub use differences::Differences;
pub use hints::NAN_RULE;
pub use like_std::Wanted;
#[cfg(feature = "alloc")]
pub use listed::ListedDifference;
pub use measure::{Measure, NumberRule, Verdict};
pub use path::{Path, Step};
pub use print::{Author, print, written};
pub use recorder::{Fatal, IF_FALSE, IF_TRUE, Kept, NO_REPORT, Report, note};
pub use scalars::{exact_floats, float_distance, scalars, short_values};
pub use side::{Both, Side};
pub use start::Start;
pub use text::start;
pub use types::TypeNames;
