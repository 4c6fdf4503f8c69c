//! featurescript-enum-different: It is an error to order members of two enumerations.

use relspec::{Enumerated, rel};

#[derive(Enumerated)]
enum EnumA {
    X,
}

#[derive(Enumerated)]
enum EnumB {
    Y,
}

fn main() {
    let _ = rel!(featurescript: EnumA::X < EnumB::Y);
}
