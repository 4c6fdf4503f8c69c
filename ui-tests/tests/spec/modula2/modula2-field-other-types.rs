//! modula2-field-other-types: `.` selects nothing from a value that is no record.

use relspec::modula2::expr;

fn main() {
    let (n, array) = (1_u8, [1_u8, 2]);
    let _ = expr!(n.x);
    let _ = expr!(array.x);
}
