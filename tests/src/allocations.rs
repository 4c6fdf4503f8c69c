//! Counts each thread's allocations. A test binary opts in with `#[global_allocator]`.

#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static COUNT: Cell<usize> = const { Cell::new(0) };
    /// The bytes in use, and the most that were.
    static BYTES: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

pub struct Counting;

// SAFETY: every request goes unchanged to `System`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(1, layout.size(), 0);
        // SAFETY: the caller's contract is `System`'s.
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(1, size, layout.size());
        // SAFETY: as above.
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        note(0, 0, layout.size());
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn note(allocations: usize, taken: usize, freed: usize) {
    let (used, most) = BYTES.get();
    let used = (used + taken).saturating_sub(freed);
    COUNT.set(COUNT.get() + allocations);
    BYTES.set((used, most.max(used)));
}

/// How many allocations `code` makes.
pub fn count(code: impl FnOnce()) -> usize {
    let before = COUNT.get();
    code();
    COUNT.get() - before
}

/// The most bytes that `code` has allocated at one time.
pub fn peak(code: impl FnOnce()) -> usize {
    BYTES.set((0, 0));
    code();
    BYTES.get().1
}
