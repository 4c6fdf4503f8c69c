//! modula2-and-other-types: `AND` and `&` take only Booleans.

use std::collections::BTreeSet;

use relspec::rel;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let n = 1_u8;
    let _ = rel!(modula2: n AND TRUE);
    let _ = rel!(modula2: TRUE & s);
}
