//! modula2-in-other-types: `IN` takes only a set on its right, and on its left only the type of that set's members.

use std::collections::BTreeSet;

use relspec::rel;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let (n, array) = (1_u8, [1_u8, 2]);
    let _ = rel!(modula2: n IN array);
    let _ = rel!(modula2: 'a' IN s);
}
