//! Every operator survives the routes that generated code takes.

use relspec::featurescript::{Tag, value};
use relspec::simula::Class;
use relspec::{check_rel, const_rel, rel};

macro_rules! as_tts {
    ($dialect:ident $($token:tt)*) => { rel!($dialect: $($token)*) };
}

macro_rules! around_expressions {
    ($dialect:ident, $left:expr, [$($operator:tt)*], $right:expr) => { rel!($dialect: $left $($operator)* $right) };
}

#[derive(Class)]
struct Shape;
#[derive(Class)]
struct Circle(#[class(prefix)] Shape, u8);
#[derive(Tag)]
struct Length;

#[test]
fn every_operator_answers_the_same_by_every_route() {
    let (one, two, yes, no, text, copy) = (
        1_i32,
        2_i32,
        true,
        false,
        String::from("a"),
        String::from("a"),
    );
    let (circle, array, grid, pointer, cell) = (
        Circle(Shape, 5),
        [1, 2, 3],
        [[1, 2], [3, 4]],
        Box::new(1),
        value!(new box(1)),
    );
    let is_pair = |slice: &[i32]| slice == [2, 3];
    let mut flag;
    let rows = include!(concat!(env!("OUT_DIR"), "/operators.rs"));
    assert!(rows.len() >= 88);
    for (dialect, operator, [holds, fails]) in rows {
        assert!(
            !holds.contains(&false) && !fails.contains(&true),
            "{dialect} {operator}: {holds:?} {fails:?}"
        );
    }
}

#[test]
fn every_operator_has_a_row() {
    let rows = include_str!("../../data/operators.tsv");
    for (dialect, spelling) in include!(concat!(env!("OUT_DIR"), "/spellings.rs")) {
        let start = format!("{dialect}\t{spelling}\t");
        assert!(
            rows.lines().any(|row| row.starts_with(&start)),
            "add a row for `{spelling}` in `{dialect}` to tests/data/operators.tsv"
        );
    }
}
