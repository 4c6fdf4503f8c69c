use relspec::{Relate, rel};

#[derive(Relate)]
struct AccountId(u64);

fn main() {
    let _ = rel!(AccountId(1) < AccountId(2));
}
