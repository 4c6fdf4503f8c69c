//! simula-5-other-values: Only numbers, characters and texts have value relations. Booleans and objects have none.

use std::rc::Rc;

use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let x = Rc::new(Shape(1));
    let _ = rel!(simula: true = true);
    let _ = rel!(simula: false < true);
    let _ = rel!(simula: x = x);
}
