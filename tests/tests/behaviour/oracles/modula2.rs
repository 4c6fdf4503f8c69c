//! GNU Modula-2's answers.

use std::collections::BTreeSet;

use relspec::{check_rel, rel};

type Set = BTreeSet<i32>;
type Variables = (
    i32,
    i32,
    i32,
    f64,
    f64,
    f64,
    bool,
    bool,
    bool,
    Set,
    Set,
    Set,
);

fn set(members: &[i32]) -> Set {
    members.iter().copied().collect()
}

fn run(variables: Variables, relation: fn(Variables) -> [bool; 2]) -> [bool; 2] {
    relation(variables)
}

#[test]
#[expect(
    unused_variables,
    reason = "each row uses some of the table's variables"
)]
fn every_row_matches_gm2() {
    let rows = include!(concat!(env!("OUT_DIR"), "/modula2.rs"));
    assert_eq!(rows.len(), 300);
    for (expression, gm2, ours) in rows {
        assert_eq!(ours, [gm2; 2], "{expression}");
    }
}

#[test]
fn literals_and_standard_functions_match_gm2() {
    use relspec::modula2::prelude::{ABS, CAP, CHR, FLOAT, HIGH, ODD, ORD, TRUNC};

    let (i, n, x, ch, a) = (-7_i32, 12_u32, -2.75, 'q', [0, 0, 0, 0, 50]);
    let rows = include!(concat!(env!("OUT_DIR"), "/modula2-standard.rs"));
    assert_eq!(rows.len(), 103);
    for (expression, gm2, ours) in rows {
        assert_eq!(ours, gm2, "{expression}");
    }
}
