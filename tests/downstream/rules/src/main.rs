//! Validates orders against rules that were compiled from `rules.txt`.

use relspec::{Failure, check_rel};

struct Order {
    customer: &'static str,
    region: char,
    quantity: u32,
    price: f64,
    total: f64,
    prepaid: bool,
}

type Rule = (&'static str, fn(&Order) -> Result<(), Failure>);

const RULES: &[Rule] = &include!(concat!(env!("OUT_DIR"), "/rules.rs"));

fn main() {
    let good = Order {
        customer: "Ada",
        region: 'B',
        quantity: 3,
        price: 0.1,
        total: 0.3,
        prepaid: false,
    };
    let bad = Order {
        customer: "Bob",
        region: 'Q',
        quantity: 200,
        total: 20.0,
        ..good
    };
    for order in [good, bad] {
        for (name, rule) in RULES {
            if let Err(failure) = rule(&order) {
                println!("{} breaks {name}\n{failure}\n", order.customer);
            }
        }
    }
}
