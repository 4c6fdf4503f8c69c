//! modula2-types-specific: An operator takes only the types of its row. So `+` does not take records.

use relspec::modula2::expr;

struct Point {
    x: i32,
}

fn main() {
    let (a, b) = (Point { x: 1 }, Point { x: 2 });
    let _ = expr!(a + b);
}
