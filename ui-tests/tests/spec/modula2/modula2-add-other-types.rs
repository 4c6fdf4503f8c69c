//! modula2-add-other-types: `+` and `-` take only numbers and sets.

use relspec::modula2::expr;

fn main() {
    let p = Box::new(1_u8);
    let _ = expr!('a' + 'b');
    let _ = expr!(TRUE - FALSE);
    let _ = expr!(p + p);
}
