use relspec::rel;

fn main() {
    let n = 1_i32;
    let _ = rel!(true < false);
    let _ = rel!(n = 1.0);
    let _ = rel!('a' < 'b');
    let _ = rel!(vec![1.0] = vec![1.0]);
    let _ = rel!(n);
}
