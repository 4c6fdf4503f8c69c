//! Reads the clauses from `tests/data/clauses/`, which has a table for each specification.

use crate::{SPECIFIED, read};

#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Holds,
    Refused,
    Differs,
    OutOfScope,
}

impl Status {
    pub const ALL: [Self; 4] = [Self::Holds, Self::Refused, Self::Differs, Self::OutOfScope];

    pub fn word(self) -> &'static str {
        match self {
            Self::Holds => "holds",
            Self::Refused => "refused",
            Self::Differs => "differs",
            Self::OutOfScope => "out of scope",
        }
    }
}

/// One testable statement of a specification, in our own words.
pub struct Clause {
    pub dialect: &'static str,
    pub id: String,
    pub status: Status,
    pub statement: String,
    /// How we read the statement, or why we depart from it.
    pub note: Option<String>,
}

impl Clause {
    pub fn parse(dialect: &'static str, row: &str) -> Result<Self, String> {
        let cells: Vec<&str> = row.split('\t').collect();
        let (id, word, statement, note) = match cells[..] {
            [id, word, statement] | [id, word, statement, ""] => (id, word, statement, None),
            [id, word, statement, note] => (id, word, statement, Some(note)),
            _ => return Err("write an id, a status, a statement and any note between tabs".into()),
        };
        if !id.starts_with(&format!("{dialect}-")) {
            return Err(format!("start the id with `{dialect}-`"));
        }
        let Some(status) = Status::ALL.into_iter().find(|status| status.word() == word) else {
            return Err(format!(
                "the status is one of {:?}",
                Status::ALL.map(Status::word)
            ));
        };
        if matches!(status, Status::Differs | Status::OutOfScope) && note.is_none() {
            return Err("give the reason in a note".into());
        }
        Ok(Self {
            dialect,
            id: id.into(),
            status,
            statement: statement.into(),
            note: note.map(String::from),
        })
    }
}

pub fn all() -> Vec<Clause> {
    let mut clauses = Vec::new();
    for dialect in SPECIFIED {
        let path = format!("tests/data/clauses/{dialect}.tsv");
        // The first line names the columns.
        for (row, line) in read(&path).lines().zip(1..).skip(1) {
            let clause = Clause::parse(dialect, row);
            clauses.push(clause.unwrap_or_else(|remedy| panic!("{path}:{line}: {remedy}")));
        }
    }
    clauses
}

#[test]
fn a_faulty_row_gets_its_remedy() {
    for (row, remedy) in [
        ("base-1 holds Spaces.", "between tabs"),
        ("simula-1\tholds\tElsewhere.", "`base-`"),
        ("base-1\theld\tA typo.", "one of"),
        ("base-1\tdiffers\tNo reason.\t", "reason"),
        ("base-1\tout of scope\tNo reason.", "reason"),
    ] {
        let error = Clause::parse("base", row).err();
        assert!(error.is_some_and(|error| error.contains(remedy)), "{row}");
    }
}
