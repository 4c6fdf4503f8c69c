//! base-1-mixed-types: The two operands never have different types.

use relspec::rel;

fn main() {
    let count = 1_i32;
    let _ = rel!(count = 1.0);
    let _ = rel!(count < "2");
    let _ = rel!(count <> true);
}
