//! FeatureScript values as map keys, and a tag whose `<` refuses a length against an angle.

use std::collections::BTreeMap;

use relspec::featurescript::{Error, Tag, Value, value};
use relspec::{assert_rel, rel, try_rel};

#[derive(Tag)]
#[tag(less = less_in_one_unit)]
struct Quantity;

fn less_in_one_unit(left: &Value, right: &Value) -> Result<bool, Error> {
    if rel!(featurescript: left is Quantity && right is Quantity && left["unit"] == right["unit"]) {
        try_rel!(featurescript: left["amount"] < right["amount"])
    } else {
        Err(Error::new(format_args!(
            "{left} and {right} have different units"
        )))
    }
}

fn quantity(amount: f64, unit: &str) -> Value {
    value!({amount: amount, unit: unit} as Quantity)
}

fn main() {
    let (short, long, angle) = (
        quantity(0.5, "metre"),
        quantity(2.0, "metre"),
        quantity(1.0, "radian"),
    );
    assert_rel!(featurescript: short < long);

    let refused =
        try_rel!(featurescript: short < angle).expect_err("a length has no order with an angle");
    println!("{refused}\n");

    // Keys use the internal order, which ranks any two values and ignores the overload.
    let names = BTreeMap::from([
        (long, "height"),
        (angle, "tilt"),
        (short, "width"),
        (value!(3), "count"),
    ]);
    assert_eq!(names[&quantity(2.0, "metre")], "height");
    for (key, name) in &names {
        println!("{name:>6}: {key}");
    }
}
