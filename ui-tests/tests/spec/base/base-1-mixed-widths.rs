//! base-1-mixed-widths: Two integers, or two floats, of different Rust types count as different types.

use relspec::rel;

fn main() {
    let _ = rel!(1_i32 = 1_i64);
    let _ = rel!(1_u8 < 2_i8);
    let _ = rel!(1.0_f32 = 1.0_f64);
}
