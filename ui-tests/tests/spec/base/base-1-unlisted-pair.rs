//! base-1-unlisted-pair: Booleans are listed for equality alone, so they have no order.

use relspec::rel;

fn main() {
    let _ = rel!(false < true);
    let _ = rel!(false > true);
    let _ = rel!(false <= true);
    let _ = rel!(false >= true);
}
