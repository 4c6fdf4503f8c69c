//! modula2-types-mixed: Both operands have one type.

use relspec::modula2::expr;
use relspec::rel;

fn main() {
    let (n, x) = (1_i32, 1.5_f64);
    let _ = rel!(modula2: n < x);
    let _ = expr!(n + x);
    let _ = rel!(modula2: 1_u8 = 1_i32);
}
