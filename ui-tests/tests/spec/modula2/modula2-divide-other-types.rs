//! modula2-divide-other-types: `/` takes only floats and sets, and so no integers.

use relspec::modula2::expr;

fn main() {
    let n = 7_i32;
    let _ = expr!(n / n);
    let _ = expr!(TRUE / FALSE);
}
