//! chora-syntax-mixed-types: Both operands are of the same one of those four kinds.

use relspec::rel;

fn main() {
    let _ = rel!(chora: 1_i32 <= 1.5_f32);
    let _ = rel!(chora: 'a' <= 97_u16);
    let _ = rel!(chora: 'a' <= "b");
}
