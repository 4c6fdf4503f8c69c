//! The one renderer: it turns values and differences into lines.
//!
//! A function here that takes a `room` writes at most that many lines, and counts what it leaves out.

mod entry;
#[cfg(feature = "alloc")]
mod fold;
#[cfg(feature = "alloc")]
mod hunk;
mod page;
#[cfg(feature = "alloc")]
mod values;

pub use entry::{Entry, hint, list};
pub use page::Page;
#[cfg(feature = "alloc")]
pub use values::{pair, value};
#[cfg(not(feature = "alloc"))]
pub use without_alloc::{pair, value};

/// Without an allocator a value is short already, and takes its own lines.
#[cfg(not(feature = "alloc"))]
mod without_alloc {
    use super::Page;
    use crate::side::{Both, Side};

    pub fn value(page: &mut Page, label: &str, side: Option<Side>, value: &str, _room: usize) {
        page.labelled(label, side, value.split('\n'));
    }

    pub fn pair(page: &mut Page, values: Both<&str>, room: usize) {
        for side in Side::BOTH {
            value(page, side.name(), Some(side), values[side], room);
        }
    }
}
