//! What relations cost to compile, in generated crates with cargo's default profile.

use std::time::{Duration, Instant};

use crate::Row;
use crate::user_crate::{Cost, Crate};

/// Rounds go on for this long, so that quick builds, which noise affects most, get more of them.
const BUDGET: Duration = Duration::from_secs(25);
const LEAST_ROUNDS: usize = 4;

fn least(crates: &[Crate], measure: impl Fn(&Crate) -> Cost) -> Vec<Cost> {
    let mut best = vec![
        Cost {
            time: f64::INFINITY,
            memory: f64::INFINITY
        };
        crates.len()
    ];
    // The first round only builds the dependencies.
    let start = Instant::now();
    for round in (0..).take_while(|round| *round <= LEAST_ROUNDS || start.elapsed() < BUDGET) {
        for (cost, best) in crates
            .iter()
            .map(&measure)
            .zip(&mut best)
            .filter(|_| round > 0)
        {
            *best = Cost {
                time: best.time.min(cost.time),
                memory: best.memory.min(cost.memory),
            };
        }
    }
    best
}

fn checked(crates: &[Crate]) -> Vec<Cost> {
    least(crates, |one| one.cargo("check"))
}

fn times(costs: &[Cost]) -> Vec<f64> {
    costs.iter().map(|cost| cost.time).collect()
}

/// `count` copies of a statement, ten to a function, with `N` counting up.
fn statements(dependency: &str, count: usize, statement: &str) -> Crate {
    let function = |index: usize| {
        let body = (0..10)
            .map(|line| statement.replace('N', &(index * 10 + line).to_string()))
            .collect::<Vec<_>>()
            .join("\n");
        format!(
            "pub fn f{index}(a: i32, b: i32, x: f64, y: f64, text: &str, part: &str, out: &mut bool) {{\n{body}\n}}\n"
        )
    };
    Crate::new(
        dependency,
        ["#![allow(unused)]\n".into()]
            .into_iter()
            .chain((0..count / 10).map(function))
            .collect(),
    )
}

fn clauses(count: usize) -> Crate {
    let all: Vec<_> = (0..count).map(|index| format!("a <> {index}")).collect();
    Crate::new(
        "relspec",
        format!(
            "pub fn f(a: i32) -> bool {{ relspec::rel!({}) }}",
            all.join(" && ")
        ),
    )
}

/// One assertion of a thousand method calls.
fn joined_predicates(dialect: &str) -> Crate {
    let all = ["text.contains(part)"; 1000].join(" && ");
    Crate::new(
        "relspec",
        format!("pub fn f(text: &str, part: &str) {{ relspec::assert_rel!({dialect}: {all}) }}"),
    )
}

fn set_literal(count: usize) -> Crate {
    let all: Vec<_> = (0..count).map(|index| (2 * index).to_string()).collect();
    Crate::new(
        "relspec",
        format!(
            "pub fn f(a: i32) -> bool {{ relspec::rel!(modula2: a IN {{{}}}) }}",
            all.join(", ")
        ),
    )
}

fn dialects() -> impl Iterator<Item = Row> {
    const DIALECTS: [&str; 6] = [
        "base",
        "simula",
        "chora",
        "modula2",
        "featurescript",
        "rust",
    ];
    let ours = DIALECTS.map(|name| {
        statements(
            "relspec",
            5000,
            &format!("*out ^= relspec::rel!({name}: x + 1.0 < y);"),
        )
    });
    let bare = statements("nothing", 5000, "*out ^= PartialOrd::lt(&(x + 1.0), &y);");
    let costs = times(&checked(
        &[bare].into_iter().chain(ours).collect::<Vec<_>>(),
    ));
    DIALECTS.into_iter().enumerate().map(move |(index, name)| {
        let (work, bar) = (
            format!("`cargo check`, 5,000 of `a + 1.0 < b` in `{name}`"),
            if name == "modula2" { 2.3 } else { 1.8 },
        );
        Row::new(
            &work,
            "a `PartialOrd::lt` call",
            Some((bar, 1.2)),
            &[],
            &[costs[0], costs[index + 1]],
        )
    })
}

fn assertions() -> [Row; 3] {
    let assertions = checked(&[
        statements("nothing", 5000, "assert_eq!(a, N);"),
        statements("relspec", 5000, "relspec::assert_rel!(a = N);"),
        statements("assert2", 5000, "assert2::assert!(a == N);"),
        statements("relspec", 5000, "relspec::drop_in::assert_eq!(a, N);"),
    ]);
    let predicates = checked(&[
        statements("nothing", 5000, "assert_eq!(a, N);"),
        statements(
            "relspec",
            5000,
            "relspec::assert_rel!(text.contains(part));",
        ),
        statements("assert2", 5000, "assert2::assert!(text.contains(part));"),
    ]);
    [
        Row::new(
            "`cargo check`, 5,000 assertions",
            "`assert_eq!`",
            Some((1.6, 1.0)),
            &["assert2", "drop_in::assert_eq!"],
            &times(&assertions),
        ),
        Row::new(
            "`cargo check`, 5,000 predicates",
            "`assert_eq!`",
            Some((3.0, 1.0)),
            &["assert2"],
            &times(&predicates),
        ),
        Row::new(
            "`cargo check`, 1,000 predicates joined by `&&`",
            "the same in `chora`, which shows no values",
            Some((3.0, 1.0)),
            &[],
            &times(&checked(&["chora", "base"].map(joined_predicates))),
        ),
    ]
}

pub fn rows() -> Vec<Row> {
    const RELATION: &str = "*out ^= relspec::rel!(a <> N);";
    let relations = checked(&[
        statements("nothing", 5000, "*out ^= a != N;"),
        statements("relspec", 5000, RELATION),
        statements("approx", 5000, "*out ^= approx::abs_diff_ne!(x, N.0);"),
    ]);
    let variables = checked(&[
        statements("nothing", 5000, "*out ^= a != b;"),
        statements("relspec", 5000, "*out ^= relspec::rel!(a <> b);"),
    ]);
    let clean = least(
        &[
            statements("assert2", 10, "assert2::assert!(a == N);"),
            statements("relspec", 10, "relspec::assert_rel!(a = N);"),
        ],
        |one| {
            one.cargo("clean");
            one.cargo("build")
        },
    );
    let mut rows = vec![
        Row::new(
            "`cargo check`, 5,000 relations",
            "Rust's operator",
            Some((3.0, 1.5)),
            &["approx"],
            &times(&relations),
        ),
        Row::new(
            "the same, between two variables",
            "Rust's operator",
            Some((3.0, 1.5)),
            &[],
            &times(&variables),
        ),
        Row::new(
            "clean build of a user's crate",
            "the same with `assert2`",
            Some((2.0, 1.5)),
            &[],
            &times(&clean),
        ),
    ];
    rows.extend(assertions());
    rows.extend(dialects());
    let sizes = [10, 500, 5000];
    for (what, crates) in [
        (
            "relations",
            sizes.map(|count| statements("relspec", count, RELATION)),
        ),
        ("clauses in one relation", sizes.map(clauses)),
        ("members of a set literal", sizes.map(set_literal)),
    ] {
        let [floor, small, large] = checked(&crates)[..] else {
            unreachable!("three sizes")
        };
        // Less what cargo and rustc cost on next to nothing, linear growth gives 10.
        for (cost, costs) in [
            ("time", [small.time - floor.time, large.time - floor.time]),
            (
                "peak memory",
                [small.memory - floor.memory, large.memory - floor.memory],
            ),
        ] {
            rows.push(Row::new(
                &format!("added {cost}, 5,000 {what}"),
                "500 of them",
                None,
                &[],
                &costs,
            ));
        }
    }
    rows
}
