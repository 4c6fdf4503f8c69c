//! featurescript-equal-top-level-functions: A top-level function is no value, so it cannot be compared.

use relspec::rel;

fn area(side: f64) -> f64 {
    side * side
}

fn main() {
    let _ = rel!(featurescript: area == area);
}
