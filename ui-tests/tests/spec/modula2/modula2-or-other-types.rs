//! modula2-or-other-types: `OR` takes only Booleans.

use std::collections::BTreeSet;

use relspec::rel;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let n = 1_u8;
    let _ = rel!(modula2: n OR TRUE);
    let _ = rel!(modula2: FALSE OR s);
}
