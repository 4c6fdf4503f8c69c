//! No `std` and no allocator.

#![cfg_attr(not(test), no_std)]

use relspec as facade;

include!("../../everything.rs");

/// This would collide with the standard library's, were that linked.
#[cfg(not(test))]
#[panic_handler]
fn panic(_: &::core::panic::PanicInfo<'_>) -> ! {
    loop {
        ::core::hint::spin_loop();
    }
}
