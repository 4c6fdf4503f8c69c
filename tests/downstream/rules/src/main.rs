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

type Check = fn(&Order) -> Result<(), Failure>;

struct Rule {
    /// The file and the line that it was written on.
    origin: &'static str,
    name: &'static str,
    check: Check,
}

const fn rule(origin: &'static str, name: &'static str, check: Check) -> Rule {
    Rule {
        origin,
        name,
        check,
    }
}

/// A failure in the words of whoever wrote the rule.
fn explain(failure: &Failure) -> String {
    let rule = failure.relation();
    match failure.operands() {
        Some((left, right)) => format!("it needs `{rule}`, but found {left} and {right}"),
        None => format!("it needs `{rule}`"),
    }
}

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
        for Rule {
            origin,
            name,
            check,
        } in RULES
        {
            if let Err(failure) = check(&order) {
                println!(
                    "{origin}: {} breaks {name}: {}",
                    order.customer,
                    explain(&failure)
                );
            }
        }
    }
}
