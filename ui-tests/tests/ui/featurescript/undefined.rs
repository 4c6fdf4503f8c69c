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
    let _ = rel!(featurescript: "a" < "b");
    let _ = rel!(featurescript: EnumA::X < EnumB::Y);
    let _ = rel!(featurescript: 2 ^ 3 == 8);
}
