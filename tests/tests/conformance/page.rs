//! Writes the generated part of `docs/conformance.md`.

use crate::claims::{Claim, Test};
use crate::clauses::{Clause, Status};
use crate::{SPECIFIED, operators};

/// People write what stands above this line.
pub const MARKER: &str = "<!-- The rest is generated. To change it, see contributing.md. -->\n";

pub fn generated(clauses: &[Clause], claims: &[Claim]) -> String {
    let mut blocks = vec!["\n## Counts\n".to_owned(), counts(clauses)];
    for dialect in SPECIFIED {
        let own = clauses.iter().filter(|clause| clause.dialect == dialect);
        let lines = own.map(|clause| cells(clause, claims));
        blocks.push(format!("## `{dialect}`\n"));
        blocks.push(operators::of(dialect));
        blocks.push(table(
            &["clause", "statement", "status", "tests"].map(String::from),
            lines,
        ));
    }
    blocks.push("## `rust`\n".to_owned());
    blocks.push("This dialect has no clauses. It takes any pair with `PartialEq` or `PartialOrd`, such as these:\n".to_owned());
    blocks.push(operators::of("rust"));
    blocks.join("\n")
}

fn counts(clauses: &[Clause]) -> String {
    let line = |title: String, counted: &[&Clause]| {
        let with = |status: Status| {
            counted
                .iter()
                .filter(|clause| clause.status == status)
                .count()
        };
        let mut cells = vec![title, counted.len().to_string()];
        cells.extend(Status::ALL.map(|status| with(status).to_string()));
        cells
    };
    let mut lines = Vec::new();
    for dialect in SPECIFIED {
        let own: Vec<&Clause> = clauses
            .iter()
            .filter(|clause| clause.dialect == dialect)
            .collect();
        lines.push(line(format!("[`{dialect}`](#{dialect})"), &own));
    }
    lines.push(line("all".to_owned(), &Vec::from_iter(clauses)));

    let mut heading = vec!["dialect".to_owned(), "clauses".to_owned()];
    heading.extend(Status::ALL.map(|status| status.word().to_owned()));
    table(&heading, lines)
}

fn cells(clause: &Clause, claims: &[Claim]) -> Vec<String> {
    let statement = match &clause.note {
        Some(note) => format!("{} *{note}*", clause.statement),
        None => clause.statement.clone(),
    };
    let own = claims.iter().filter(|claim| claim.id == clause.id);
    let links: Vec<String> = own.map(link).collect();
    vec![
        format!("`{}`", clause.id),
        statement,
        clause.status.word().to_owned(),
        links.join(", "),
    ]
}

/// It has no line number, so that editing a test does not put the page out of date.
fn link(claim: &Claim) -> String {
    match &claim.test {
        Test::Function { name } => format!("[`{name}`](../{})", claim.path),
        Test::CompileFail { .. } => format!("[compile-fail](../{})", claim.path),
    }
}

pub fn table(heading: &[String], lines: impl IntoIterator<Item = Vec<String>>) -> String {
    let line = |cells: &[String]| {
        let escaped: Vec<String> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        format!("| {} |\n", escaped.join(" | "))
    };
    let mut text = line(heading) + &"|---".repeat(heading.len()) + "|\n";
    text.extend(lines.into_iter().map(|cells| line(&cells)));
    text
}
