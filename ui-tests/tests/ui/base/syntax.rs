use relspec::rel;

fn main() {
    let _ = rel!(a == b);
    let _ = rel!(a);
    let _ = rel!(a < b > c);
    let _ = rel!(simla: a = b);
    let _ = rel!();
}
