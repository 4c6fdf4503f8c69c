//! The report of a failed assertion. Everything that builds text is cold and out of line.
//!
//! A report has three rules, in this order: every sentence is true; it shows no less of what
//! differs than `assert_eq!`; it is short where the difference is small.
//!
//! | step | where | does |
//! |---|---|---|
//! | find | `debug/`, or the caller's own walk | compares two values, pairing items with `align/` |
//! | collect | `differences.rs` | counts each `Finding`, and keeps those that may be listed |
//! | lay out | `layout/` | turns them into lines, within the `limits.rs` |
//! | hand over | `recorder.rs`, `failure.rs` | adds the clause and the message, and prints |

#![cfg_attr(
    not(feature = "alloc"),
    allow(dead_code, reason = "only the first difference is found")
)]

pub mod align;
mod colour;
mod debug;
mod details;
mod difference;
mod differences;
#[cfg(feature = "alloc")]
mod excerpt;
mod failure;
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

pub use details::{Case, Details};
pub use difference::Hint;
pub use differences::Differences;
pub use failure::Failure;
pub use hints::NAN_RULE;
pub use like_std::Wanted;
#[cfg(feature = "alloc")]
pub use listed::Difference;
pub use measure::{Measure, NumberRule, Verdict};
pub use path::{Path, Step};
#[cfg(any(feature = "alloc", feature = "approx-05"))]
pub use print::print;
pub use print::{Author, written};
pub use recorder::{Fatal, IF_FALSE, IF_TRUE, Kept, NO_REPORT, Report, note};
pub use scalars::{float_distance, scalars};
pub use side::{Both, Side};
pub use start::Start;
#[cfg(feature = "std")]
pub use text::start;
