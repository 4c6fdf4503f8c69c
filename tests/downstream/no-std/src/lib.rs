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

#[cfg(test)]
mod without_an_allocator {
    use std::string::ToString;

    #[test]
    fn a_report_has_the_first_difference() {
        let (left, mut right) = ([1000_u16; 900], [1000_u16; 900]);
        (right[700], right[800]) = (7, 8);
        let related =
            relspec::check_rel!(relspec::elementwise(&left) = relspec::elementwise(&right));
        let report = related.unwrap_err().to_string();
        assert!(
            report.contains("at least 1 difference\n    [700]     left: 1000\n"),
            "{report}"
        );
        let report = relspec::check_rel!(rust: left == right)
            .unwrap_err()
            .to_string();
        assert!(report.contains("1000, 7, 1000"), "{report}");
        let error = Err::<u8, _>("x".repeat(900) + " the cause");
        let report = relspec::check_rel!(rust: error == Ok(1))
            .unwrap_err()
            .to_string();
        assert!(
            report.contains("Err(\"xx") && report.contains("the cause"),
            "{report}"
        );
    }
}
