use relspec::modula2::expr;
use relspec::rel;

fn main() {
    let _ = rel!(modula2: a < b AND c < d);
    let _ = rel!(modula2: a % 2 = 0);
    let _ = expr!(a@2);
}
