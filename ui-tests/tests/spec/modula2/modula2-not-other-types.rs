//! modula2-not-other-types: `NOT` takes only Booleans.

use std::collections::BTreeSet;

use relspec::rel;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let n = 1_u8;
    let _ = rel!(modula2: NOT n);
    let _ = rel!(modula2: NOT s);
}
