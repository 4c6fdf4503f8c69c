//! One mistake gives one error, at the user's token, with the remedy.
//!
//! Each table in `mistakes/` has a line of code, what its error underlines, and phrases from the error.

use relspec_ui_tests::{Mistake, Program, assert_one_error_each};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

fn mistake(row: &str) -> Mistake {
    let mut cells = row.split('\t').map(String::from);
    let (code, underlined) = (
        cells.next().unwrap(),
        cells.next().filter(|cell| !cell.is_empty()),
    );
    Mistake {
        code,
        underlined,
        phrases: cells.collect(),
    }
}

macro_rules! tables {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            let table = include_str!(concat!("mistakes/", stringify!($name), ".tsv"));
            assert_one_error_each(SCRATCH, stringify!($name), &table.lines().map(mistake).collect::<Vec<_>>());
        }
    )*};
}
tables!(
    syntax, rewrites, types, constants, derives, late, lints, half_typed
);

/// `Angle` has `AbsDiffEq` and no other trait of `approx`. The feature must spoil no other refusal of `within`.
#[test]
fn with_approx() {
    const ANGLE: &str = "#[derive(PartialEq)] struct Angle<T>(T); impl<T: approx::AbsDiffEq> approx::AbsDiffEq for Angle<T> { \
        type Epsilon = T::Epsilon; fn default_epsilon() -> T::Epsilon { T::default_epsilon() } \
        fn abs_diff_eq(&self, other: &Self, e: T::Epsilon) -> bool { self.0.abs_diff_eq(&other.0, e) } }";
    let own = include_str!("mistakes/approx.tsv")
        .lines()
        .map(|row| format!("{ANGLE} {row}"));
    let others = include_str!("mistakes/types.tsv")
        .lines()
        .filter(|row| row.contains(" within "))
        .map(String::from);
    assert_one_error_each(
        SCRATCH,
        "approx-types",
        &own.chain(others)
            .map(|row| mistake(&row))
            .collect::<Vec<_>>(),
    );
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("{}true{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_past_128_is_refused() {
    let relations = [
        nested("(", ")", 129),
        nested("!", "", 129),
        format!("simula: {}", nested("not ", "", 5000)),
        format!("modula2: {}", nested("f(", ")", 129)),
        format!("featurescript: {} == 1", nested("[", "]", 129)),
        nested("if ", " { true } else { false }", 200),
    ];
    let mistakes =
        relations.map(|relation| mistake(&format!("let _ = rel!({relation});\t\tdeeper than 128")));
    assert_one_error_each(SCRATCH, "too-deep", &mistakes);
}

#[test]
fn deep_and_long_relations_within_the_limits_work() {
    let run = |clause: &str, operator: &str, count: usize| vec![clause; count].join(operator);
    let relations = [
        nested("(", ")", 128),
        nested("!(", " && true)", 128),
        format!("featurescript: {} != 1", nested("[", "]", 100)),
        run("n = 1", " && ", 5000),
        format!("simula: {}", run("n = 1", " imp ", 2000)),
        run("n", " <= ", 258),
        format!("modula2: {} = 257", run("n", " + ", 257)),
        format!("modula2: n IN {}", run("{n}", " + ", 100)),
    ];
    Program::new(
        SCRATCH,
        "within-limits",
        &relations.map(|relation| format!("let n = 1_i32; assert!(rel!({relation}), \"\");")),
    )
    .run();
}
