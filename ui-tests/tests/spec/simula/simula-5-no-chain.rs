//! simula-5-no-chain: An operand is a simple expression, so relations do not chain.

use relspec::rel;

fn main() {
    let _ = rel!(simula: 1 < 2 < 3);
    let _ = rel!(simula: 'a' = 'a' = true);
}
