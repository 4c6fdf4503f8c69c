//! modula2-div-mod-other-types: `DIV` and `MOD` take only integers.

use std::collections::BTreeSet;

use relspec::modula2::expr;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let x = 7.0_f64;
    let _ = expr!(x DIV x);
    let _ = expr!(x MOD x);
    let _ = expr!(s MOD s);
}
