//! Prints a dialect's table of operators and types, from the data of the generator library.

use relspec_codegen::__private::{Kind, Pairs, ROWS, Row};

use crate::page::table;

/// Has a line for each kind of left operand, and a column for each group of operators that take the same pairs.
pub fn of(dialect: &str) -> String {
    let groups: Vec<&Row> = ROWS.iter().filter(|row| row.dialect == dialect).collect();
    let mut lefts: Vec<Kind> = groups
        .iter()
        .flat_map(|group| group.pairs)
        .flat_map(kinds)
        .copied()
        .collect();
    lefts.sort_by_key(|kind| *kind as usize);
    lefts.dedup();

    let mut heading = vec!["left operand".to_owned()];
    heading.extend(
        groups
            .iter()
            .map(|group| format!("`{}`", group.operators.join("` `"))),
    );
    let lines = lefts.into_iter().map(|left| {
        let mut cells = vec![name(left).to_owned()];
        cells.extend(groups.iter().map(|group| rights(group, left)));
        cells
    });
    table(&heading, lines)
}

fn kinds(pairs: &Pairs) -> &'static [Kind] {
    let (Pairs::OneOf(kinds) | Pairs::AnyOf(kinds) | Pairs::Member(kinds)) = pairs;
    kinds
}

/// What may stand on the right of these operators.
fn rights(group: &Row, left: Kind) -> String {
    let fitting = group
        .pairs
        .iter()
        .filter(|pairs| kinds(pairs).contains(&left));
    let rights: Vec<String> = fitting
        .map(|pairs| match pairs {
            Pairs::OneOf(_) => "same type".to_owned(),
            Pairs::Member(_) => "a set of it".to_owned(),
            Pairs::AnyOf(kinds) => any_of(kinds),
        })
        .collect();
    if rights.is_empty() {
        "–".to_owned()
    } else {
        rights.join(", or ")
    }
}

fn any_of(kinds: &[Kind]) -> String {
    let names: Vec<&str> = kinds.iter().map(|kind| name(*kind)).collect();
    match names.split_last() {
        Some((last, others @ [_, ..])) => format!("any {} or {last}", others.join(", ")),
        _ => format!("any {}", names.concat()),
    }
}

fn name(kind: Kind) -> &'static str {
    match kind {
        Kind::Integer => "integer",
        Kind::Float => "float",
        Kind::Boolean => "Boolean",
        Kind::Character => "character",
        Kind::Text => "string",
        Kind::Enumeration => "enumeration",
        Kind::TreeSet => "`BTreeSet`",
        Kind::HashSet => "`HashSet`",
        Kind::Pointer => "pointer",
        Kind::Object => "object",
        Kind::Array => "vector",
        Kind::Units => "`u16` array",
        Kind::Related => "`Relate` type",
        Kind::Newtype => "`transparent` type",
        Kind::Other => "plain struct",
    }
}
