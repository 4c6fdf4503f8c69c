//! modula2-equal-other-types: `=`, `<>` and `#` do not take arrays, records or strings.

use relspec::rel;

struct Point {
    x: i32,
}

fn main() {
    let (array, record) = ([1_u8, 2], Point { x: 1 });
    let _ = rel!(modula2: array = array);
    let _ = rel!(modula2: record <> record);
    let _ = rel!(modula2: "ab" # "cd");
}
