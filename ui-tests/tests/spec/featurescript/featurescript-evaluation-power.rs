//! featurescript-evaluation-power: `^` is a power, which groups to the right and is evaluated from the left.

use relspec::rel;

fn main() {
    let _ = rel!(featurescript: 2 ^ 3 == 8);
}
