//! What the generator library takes to check a file of rules, and how that grows.

use std::fmt::Write;

use relspec_codegen::{Dialect, Scope};

use crate::Row;
use crate::timing::cost;

/// Rules that are Rust's too, so that `syn` can parse the same text. `N` counts up.
const RELATIONS: [&str; 4] = [
    "chora: order.quantity >= 1 && order.quantity < N",
    "order.total <= order.price * order.quantity as f64 + N.5",
    "rust: order.customer != \"customer N\" || !order.prepaid",
    "featurescript: (order.price > N) == order.prepaid",
];

fn scope() -> Scope {
    let mut scope = Scope::new(Dialect::Base);
    for (field, r#type) in [
        ("customer", "&str"),
        ("quantity", "u32"),
        ("price", "f64"),
        ("total", "f64"),
        ("prepaid", "bool"),
    ] {
        scope
            .declare(&format!("order.{field}"), r#type.parse().unwrap())
            .unwrap();
    }
    scope
}

fn file(count: usize) -> String {
    let mut text = String::new();
    for (index, relation) in RELATIONS.iter().cycle().take(count).enumerate() {
        writeln!(
            text,
            "rule {index}: {}",
            relation.replace('N', &index.to_string())
        )
        .unwrap();
    }
    text
}

pub fn rows() -> Vec<Row> {
    let scope = scope();
    let text = file(10_000);
    let expressions: Vec<&str> = text
        .lines()
        .filter_map(|line| line.rsplit(": ").next())
        .collect();
    let [by_syn, _] = cost(|| {
        let all_parse = expressions
            .iter()
            .all(|expression| syn::parse_str::<syn::Expr>(expression).is_ok());
        // `proc_macro2` keeps each text until this, and ours until its thread ends.
        proc_macro2::extra::invalidate_current_thread_spans();
        assert!(all_parse);
    });
    let [ours, _] = cost(|| scope.parse_rules("rules.txt", &text).unwrap());
    let mut rows = vec![Row::new(
        "checking 10,000 rules",
        "`syn::parse_str::<Expr>`",
        Some((3.0, 1.5)),
        &[],
        &[by_syn, ours],
    )];
    for (what, misspelling) in [("sound", "order"), ("faulty", "ordre")] {
        let [small, large] = [10_000, 100_000].map(|count| {
            let text = file(count).replace("order", misspelling);
            cost(|| {
                assert_eq!(
                    scope.parse_rules("rules.txt", &text).is_ok(),
                    what == "sound"
                );
            })
        });
        for (index, kind) in ["time", "memory"].into_iter().enumerate() {
            let work = format!("{kind} for 100,000 {what} rules");
            rows.push(Row::new(
                &work,
                "10,000 of them",
                Some((15.0, 10.0)),
                &[],
                &[small[index], large[index]],
            ));
        }
    }
    rows
}
