//! Counts allocations. A test binary opts in with `#[global_allocator]`.

#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

thread_local! {
    static COUNT: Cell<usize> = const { Cell::new(0) };
    /// The bytes in use, and the most that were.
    static BYTES: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

/// The same for all threads together. It is kept only while someone asks, since that slows each allocation.
static SHARED_BYTES: Mutex<(usize, usize)> = Mutex::new((0, 0));
static IS_SHARED: AtomicBool = AtomicBool::new(false);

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
    let changed = |(used, most): (usize, usize)| {
        let used = (used + taken).saturating_sub(freed);
        (used, most.max(used))
    };
    COUNT.set(COUNT.get() + allocations);
    BYTES.set(changed(BYTES.get()));
    if IS_SHARED.load(Relaxed) {
        let mut shared = SHARED_BYTES.lock().unwrap();
        *shared = changed(*shared);
    }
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

/// The same with the threads that `code` starts, in a program where nothing else runs.
///
/// # Panics
///
/// If `code` does.
pub fn peak_of_all_threads(code: impl FnOnce()) -> usize {
    *SHARED_BYTES.lock().unwrap() = (0, 0);
    IS_SHARED.store(true, Relaxed);
    code();
    IS_SHARED.store(false, Relaxed);
    SHARED_BYTES.lock().unwrap().1
}
