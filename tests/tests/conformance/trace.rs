//! Matches the clauses with the tests that name them.

use std::collections::BTreeMap;

use crate::claims::{CASES, Claim, Test};
use crate::clauses::{Clause, Status};

/// What is wrong, each with its remedy.
pub fn faults(clauses: &[Clause], claims: &[Claim]) -> Vec<String> {
    let mut faults = Vec::new();
    let mut by_id: BTreeMap<&str, &Clause> = BTreeMap::new();
    for clause in clauses {
        let id = clause.id.as_str();
        if by_id.insert(id, clause).is_some() {
            faults.push(format!("two clauses are `{id}`; rename the newer"));
        }
        let case = format!("{CASES}/{}/{id}.rs", clause.dialect);
        if clause.status == Status::Refused && !claims.iter().any(|claim| claim.path == case) {
            faults.push(format!(
                "`{id}` is refused, and has no compile-fail case; write {case}"
            ));
        } else if !claims.iter().any(|claim| claim.id == id) {
            faults.push(format!("`{id}` has no test; put `/// Clause: {id}` on one"));
        }
    }
    for Claim { id, path, test } in claims {
        match (by_id.get(id.as_str()), test) {
            (None, _) => faults.push(format!(
                "{path} names `{id}`, which is no clause; correct it, or add the clause"
            )),
            (Some(clause), Test::CompileFail { source, errors }) => {
                faults.extend(fault_of_case(clause, path, source, errors));
            }
            (Some(_), Test::Function { .. }) => {}
        }
    }
    faults
}

/// A case states its clause, so that it can be read alone. Each of its relations must have an error, since one error
/// is enough for trybuild, and rewriting the snapshot would hide that another relation has come to compile.
fn fault_of_case(clause: &Clause, path: &str, source: &str, errors: &str) -> Option<String> {
    let heading = format!("//! {}: {}", clause.id, clause.statement);
    if source.lines().next() != Some(&heading) {
        return Some(format!("{path} must start with its clause: {heading}"));
    }
    let lines = source.lines().zip(1..);
    let relations = lines.filter(|(text, _)| text.contains("rel!(") || text.contains("expr!("));
    let lines: Vec<usize> = relations.map(|(_, line)| line).collect();
    if lines.is_empty() {
        return Some(format!(
            "{path} has no relation; write one that the clause refuses"
        ));
    }
    let has_error = |line: &usize| errors.contains(&format!("{}.rs:{line}:", clause.id));
    let line = lines.into_iter().find(|line| !has_error(line))?;
    Some(format!(
        "{path}:{line} has no error in its `.stderr` file, so it may compile"
    ))
}

#[test]
fn each_kind_of_fault_is_found() {
    let (holds, refused) = ("base-a\tholds\tText.", "base-a\trefused\tText.");
    let function = |id: &str| Claim {
        id: id.into(),
        path: "main.rs".into(),
        test: Test::Function { name: "t".into() },
    };
    let case = |source: &str| Claim {
        id: "base-a".into(),
        path: format!("{CASES}/base/base-a.rs"),
        test: Test::CompileFail {
            source: source.into(),
            errors: "--> base-a.rs:2:1".into(),
        },
    };
    let found = |rows: &[&str], claims: &[Claim]| {
        let clauses: Vec<Clause> = rows
            .iter()
            .map(|row| Clause::parse("base", row).unwrap())
            .collect();
        faults(&clauses, claims).concat()
    };
    assert_eq!(found(&[holds], &[function("base-a")]), "");
    assert_eq!(found(&[refused], &[case("//! base-a: Text.\nrel!(a)")]), "");
    for (fault, words) in [
        (found(&[holds], &[]), "has no test"),
        (found(&[], &[function("base-a")]), "is no clause"),
        (found(&[], &[case("")]), "is no clause"),
        (found(&[holds, holds], &[function("base-a")]), "two clauses"),
        (
            found(&[refused], &[function("base-a")]),
            "no compile-fail case",
        ),
        (
            found(&[refused], &[case("//! base-a: Old.\nrel!(a)")]),
            "must start",
        ),
        (
            found(&[refused], &[case("//! base-a: Text.\ntypo")]),
            "no relation",
        ),
        (
            found(&[refused], &[case("//! base-a: Text.\nrel!(a)\nrel!(b)")]),
            ":3 has no error",
        ),
    ] {
        assert!(fault.contains(words), "{words}: {fault}");
    }
}
