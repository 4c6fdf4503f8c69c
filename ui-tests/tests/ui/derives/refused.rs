use relspec::simula::Class;
use relspec::{Enumerated, Relate};

#[derive(Relate)]
struct Field {
    initial: std::fs::File,
}

#[derive(Relate)]
union Union {
    bits: u32,
}

#[derive(Relate)]
struct Attribute(#[relate(ignore)] char);

#[derive(Enumerated)]
enum Fields {
    Circle(f64),
}

#[derive(Class)]
struct Shape;

#[derive(Class)]
struct Prefixes(#[class(prefix)] Shape, #[class(prefix)] Shape);

fn main() {}
