//! simula-5.4.2-precedence: `==` and its negation have the precedence of `=` and `<`.

use relspec::rel;

fn main() {
    let (t, u) = ("a", "b");
    // If either operator bound more tightly, the error would be about types.
    let _ = rel!(simula: t == u = t);
    let _ = rel!(simula: t = u == t);
    let _ = rel!(simula: t < u =/= t);
}
