//! modula2-pointer-other-types: `^` takes only pointers.

use relspec::modula2::expr;

fn main() {
    let (n, array) = (1_u8, [1_u8, 2]);
    let _ = expr!(n^);
    let _ = expr!(array^);
}
