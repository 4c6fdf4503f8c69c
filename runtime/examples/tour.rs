//! Relations from each dialect, with their answers.

use std::collections::BTreeSet;
use std::rc::Rc;

use relspec::featurescript::value;
use relspec::modula2::expr;
use relspec::simula::{Class, Object};
use relspec::{Relate, check_rel, is_defined, rel, try_rel};

#[derive(Class)]
struct Shape;

#[derive(Class)]
struct Circle(#[class(prefix)] Shape, f64);

#[derive(Debug, Relate)]
struct Point {
    x: f64,
    y: f64,
}

relspec::const_assert_rel!(0.1 + 0.2 = 0.3);

macro_rules! show {
    ($($code:tt)*) => { println!("  {:<76} {:?}", stringify!($($code)*), $($code)*) };
}

fn main() {
    let (a, b) = (1, 2);
    println!("base, with a = {a} and b = {b}");
    show!(rel!(a <> b));
    show!(rel!(0.1 + 0.2 = 0.3));
    show!(rel!(1e9 = 1e9 + 1.0 within 1e-6 relative));
    show!(is_defined!(< for bool));
    show!(rel!(0 <= a < b && "Zebra" < "apple"));

    let shape: Option<Rc<dyn Object>> = Some(Rc::new(Circle(Shape, 2.5)));
    let (text, copy) = (String::from("abc"), String::from("abc"));
    println!("\nsimula, with a Circle in shape, and a text and its copy");
    show!(rel!(simula: shape in Shape and not shape is Shape));
    show!(rel!(simula: text = copy and text =/= copy));
    show!(rel!(simula: 16_777_217 eq 16_777_216_f32));
    show!(rel!(simula: if shape is Circle then shape qua Circle.1 > 1 else false));

    println!("\nchora");
    show!(rel!(chora: "Cool" <= "Cold"));
    show!(rel!(chora: -1_i32 <= 1_u32));
    show!(rel!(chora: "\u{10000}" < "\u{E000}"));

    let set = BTreeSet::from([1, 4]);
    println!("\nmodula2, with set = {set:?}");
    show!(rel!(modula2: 11 MOD 7 IN set));
    show!(rel!(modula2: set <= {1, 3..5}));
    show!(expr!(set / { 4..6 }));
    show!(expr!(-7 DIV 2));
    show!(rel!(modula2: (141C = "a") AND (0FFH = 377B)));

    let key = value!([1, "a"]);
    println!("\nfeaturescript, with key = {key}");
    show!(rel!(featurescript: key == [1, "a"] && key is array));
    show!(value!({b: 1, 2: inf, true: key}));
    show!(try_rel!(featurescript: key < 1).is_err());

    println!("\nrust");
    show!(rel!(rust: "7".parse::<u8>() == Ok(7) && None < Some(a) < Some(b)));

    println!("\nA failure report");
    let (found, expected) = (
        Point {
            x: 0.1 + 0.2,
            y: 0.300_000_1,
        },
        Point { x: 0.3, y: 0.3 },
    );
    if let Err(failure) = check_rel!(found = expected) {
        println!("{failure}");
    }
}
