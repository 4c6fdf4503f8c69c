//! simula-5.3.1-object: Only an object can stand on the left of `is` or `in`.

use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let _ = rel!(simula: 1_i32 is Shape);
    let _ = rel!(simula: "a" in Shape);
}
