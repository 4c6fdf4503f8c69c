//! modula2-multiply-other-types: `*` takes only numbers and sets.

use relspec::modula2::expr;

fn main() {
    let _ = expr!(TRUE * FALSE);
    let _ = expr!('a' * 'b');
}
