//! simula-5.4.1-references-only: `==` and its negation take references, and so no number, character or Boolean.

use relspec::rel;

fn main() {
    let _ = rel!(simula: 1_i32 == 1_i32);
    let _ = rel!(simula: 'a' =/= 'b');
    let _ = rel!(simula: true != false);
}
