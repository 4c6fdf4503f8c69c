//! simula-5.3.1-class: Only the name of a class can stand on the right of `is` or `in`.

use std::rc::Rc;

use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let x = Rc::new(Shape(1));
    let _ = rel!(simula: x is String);
    let _ = rel!(simula: x in u8);
}
