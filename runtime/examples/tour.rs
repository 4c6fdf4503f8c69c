//! The three uses: relations in Rust code, a specification that the compiler enforces, and generated comparisons.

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

/// What stands inside the `show!` on a line of this file. `stringify!` would change its spacing.
fn written(line: u32) -> &'static str {
    let text = include_str!("tour.rs")
        .lines()
        .nth(line as usize - 1)
        .unwrap_or_default();
    text.trim()
        .trim_start_matches("show!(")
        .strip_suffix(");")
        .unwrap_or(text)
}

macro_rules! show {
    ($($code:tt)*) => { println!("  {:<76} {:?}", written(line!()), $($code)*) };
}

fn main() {
    println!("1. Relations in Rust code\n");
    relations();
    println!("\n2. A specification that the compiler enforces\n");
    enforcement();
    println!("\n3. Generated comparisons\n");
    generated();
}

fn relations() {
    let (a, b) = (1, 2);
    println!("base, with a = {a} and b = {b}");
    show!(rel!(a <> b));
    show!(rel!(0.1 + 0.2 = 0.3));
    show!(rel!(1e9 = 1e9 + 1.0 within 1e-6 relative));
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

fn enforcement() {
    println!("`rel!(true < false)` does not compile, and a test can ask about any such pair");
    show!(is_defined!(< for bool));
    show!(is_defined!(= for f32 and f64));
    show!(is_defined!(simula: lt for u8 and f64));
    show!(is_defined!(simula: in for Rc<Circle> and Shape));
    show!(is_defined!(< for Point));
}

/// A small generator, which writes a validator for each rule.
macro_rules! validators {
    ($($name:ident($value:ident: $type:ty) { $($relation:tt)* })*) => {$(
        fn $name($value: $type) -> Result<(), String> {
            check_rel!($($relation)*).map_err(|failure| format!("needs {}", failure.clause()))
        }
    )*};
}

validators! {
    valid_quantity(quantity: u32) { 1 <= quantity < 1000 }
    valid_region(region: char) { modula2: region IN {'A'..'F'} }
}

fn generated() {
    println!("Validators that a macro wrote");
    show!(valid_quantity(12));
    show!(valid_quantity(1200));
    show!(valid_region('Q'));
    println!("\nFor rules that come as text, see `cargo run --example transpile`.");
}
