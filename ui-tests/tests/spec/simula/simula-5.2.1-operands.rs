//! simula-5.2.1-operands: A text is compared only with another text.

use relspec::rel;

fn main() {
    let _ = rel!(simula: "a" = 'a');
    let _ = rel!(simula: "1" < 2_i32);
    let _ = rel!(simula: notext = none);
}
