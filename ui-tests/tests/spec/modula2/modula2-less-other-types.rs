//! modula2-less-other-types: `<` and `>` do not take Booleans, sets, pointers or strings.

use std::collections::BTreeSet;

use relspec::rel;

fn main() {
    let s = BTreeSet::from([1_u8]);
    let p = Box::new(1_u8);
    let _ = rel!(modula2: FALSE < TRUE);
    let _ = rel!(modula2: s < s);
    let _ = rel!(modula2: p > p);
    let _ = rel!(modula2: "ab" > "cd");
}
