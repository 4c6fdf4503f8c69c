//! featurescript-equal-no-degrees: There is one kind of equality, and so no `===`.

use relspec::rel;

fn main() {
    let _ = rel!(featurescript: 1 === 1);
    let _ = rel!(featurescript: 1 !== 2);
}
