//! modula2-negate-other-types: A leading `-` takes no other type, not even an unsigned integer.

use std::collections::BTreeSet;

use relspec::modula2::expr;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let n = 1_u8;
    let _ = expr!(-n);
    let _ = expr!(-TRUE);
    let _ = expr!(-s);
}
