use relspec::rel;

fn main() {
    let _ = rel!(true < false);
    let i = 7;
    let _ = rel!(simula: i / 2 > 3);
}
