use relspec::rel;
use relspec::simula::Class;

#[derive(Class)]
struct Shape(u8);

fn main() {
    let x = Box::new(Shape(1));
    let _ = rel!(simula: x < x);
    let _ = rel!(simula: 1 == 1);
    let _ = rel!(simula: 1 is Shape);
}
