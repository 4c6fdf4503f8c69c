//! modula2-call-other-types: `()` does not take a value that is no procedure.

use relspec::modula2::expr;

fn main() {
    let n = 1_u8;
    let _ = expr!(n(0));
}
