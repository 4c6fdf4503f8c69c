//! modula2-and-precedence: `AND` binds more loosely than `@`.

use relspec::rel;

fn main() {
    let a = [true, false];
    // Each error underlines all of `a[0]@2`, so that is the operand of `AND`.
    let _ = rel!(modula2: a[0]@2 AND TRUE);
    let _ = rel!(modula2: TRUE AND a[0]@2);
}
