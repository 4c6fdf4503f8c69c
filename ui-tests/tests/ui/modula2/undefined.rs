use std::collections::BTreeSet;

use relspec::modula2::expr;
use relspec::rel;

fn main() {
    let (n, s) = (7_u8, BTreeSet::from([1_u8]));
    let _ = expr!(n / 2);
    let _ = expr!(-n);
    let _ = rel!(modula2: s < s);
    let _ = rel!(modula2: 'a' IN s);
}
