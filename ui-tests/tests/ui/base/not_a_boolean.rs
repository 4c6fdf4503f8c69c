use relspec::rel;

fn main() {
    let n = 1_i32;
    let _ = rel!(n);
}
