//! simula-5.4.1-one-kind: An object reference is never compared with a text reference.

use std::rc::Rc;

use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let x = Rc::new(Shape(1));
    let t = String::from("a");
    let _ = rel!(simula: x == t);
    let _ = rel!(simula: none =/= notext);
}
