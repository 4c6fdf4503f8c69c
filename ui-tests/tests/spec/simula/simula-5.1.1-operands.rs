//! simula-5.1.1-operands: A character is compared only with another character.

use relspec::rel;

fn main() {
    let _ = rel!(simula: 'a' = 97_u32);
    let _ = rel!(simula: 'a' < "b");
}
