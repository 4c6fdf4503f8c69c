//! modula2-relations-precedence: All the relations, `IN` included, have one precedence, which is looser than that of `OR`.

use relspec::rel;

fn main() {
    // If either operator bound more tightly, each of these would compile, or get an error about types.
    let _ = rel!(modula2: 1 < 2 = TRUE);
    let _ = rel!(modula2: TRUE # 1 <= 2);
    let _ = rel!(modula2: TRUE <> 2 > 1);
    let _ = rel!(modula2: 2 >= 1 = TRUE);
    let _ = rel!(modula2: 1 IN {1} = TRUE);
    // `OR` takes the operands next to it first.
    let _ = rel!(modula2: 1 < 2 OR 3 < 4);
    let _ = rel!(modula2: TRUE OR 1 IN {1});
}
