//! modula2-index-other-types: `[]` does not take a value that is no array.

use std::collections::BTreeSet;

use relspec::modula2::expr;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let n = 1_u8;
    let _ = expr!(n[0]);
    let _ = expr!(s[0]);
}
