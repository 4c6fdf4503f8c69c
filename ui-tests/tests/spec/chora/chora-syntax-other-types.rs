//! chora-syntax-other-types: `<=` takes integers, floats, characters and strings, and no other type.

use relspec::{Enumerated, rel};

#[derive(Enumerated)]
enum Align {
    Left,
    Right,
}

fn main() {
    let _ = rel!(chora: false <= true);
    let _ = rel!(chora: Align::Left <= Align::Right);
    let _ = rel!(chora: [1_i32] <= [2_i32]);
}
