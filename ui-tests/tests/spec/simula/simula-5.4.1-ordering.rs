//! simula-5.4.1-ordering: The grammar lists `<`, `>`, `<=` and `>=` among the operators on references.

use std::rc::Rc;

use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let x = Rc::new(Shape(1));
    let _ = rel!(simula: x < x);
    let _ = rel!(simula: x > x);
    let _ = rel!(simula: x <= x);
    let _ = rel!(simula: x >= x);
}
