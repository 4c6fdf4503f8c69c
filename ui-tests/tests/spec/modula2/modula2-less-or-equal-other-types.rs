//! modula2-less-or-equal-other-types: `<=` and `>=` do not take Booleans, pointers or strings.

use relspec::rel;

fn main() {
    let p = Box::new(1_u8);
    let _ = rel!(modula2: FALSE <= TRUE);
    let _ = rel!(modula2: p >= p);
    let _ = rel!(modula2: "ab" <= "cd");
}
