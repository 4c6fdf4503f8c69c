//! The generator library on the conditions that real compilers have answered, and as the manual shows it.
//!
//! It has a program to itself, since linking a parser of Rust gives `char` and strings more to compare with.

use std::process::Command;

use relspec_codegen::{Dialect, Scope, Type};

const MANUAL: &str = include_str!("../../docs/generated-code.md");

/// Each row has names with spaces between them, and their type.
fn scope(dialect: Dialect, values: &[(&str, &str)]) -> Scope {
    let mut scope = Scope::new(dialect);
    for (names, r#type) in values {
        for name in names.split(' ') {
            scope
                .declare(name, r#type.parse().unwrap_or(Type::unchecked()))
                .unwrap();
        }
    }
    scope
}

/// The conditions in one column of a table that the scope refuses.
fn refused(scope: &Scope, table: &str, column: usize) -> Vec<String> {
    let conditions: Vec<&str> = table
        .lines()
        .skip(1)
        .map(|row| row.split('\t').nth(column).unwrap())
        .collect();
    assert!(conditions.len() >= 10);
    let errors = conditions
        .into_iter()
        .filter_map(|condition| scope.parse(condition).err());
    errors.map(|errors| errors.to_string()).collect()
}

#[test]
fn every_simula_condition_is_taken() {
    let mut scope = scope(
        Dialect::Simula,
        &[
            ("oa ob ob2 obx oc od oe on", "an object"),
            ("t w upper", "String"),
            ("u head head2 mid tail empty", "&str"),
            ("i j k", "i32"),
            ("h", "i16"),
            ("x y", "f64"),
            ("ca cb cz", "char"),
            ("p q", "bool"),
        ],
    );
    scope
        .declare_function("side", &["bool".parse().unwrap()], "bool".parse().unwrap())
        .unwrap();
    for class in ["A", "B", "C", "D", "E"] {
        scope.declare_type(class).unwrap();
    }
    assert_eq!(
        refused(&scope, include_str!("../data/simula.tsv"), 0),
        [""; 0]
    );
    assert_eq!(
        refused(&scope, include_str!("../data/simula-regrouped.tsv"), 1),
        [""; 0]
    );
}

#[test]
fn every_modula2_condition_is_taken_but_for_an_index() {
    let values = [
        ("a b c", "i32"),
        ("x y z", "f64"),
        ("p q r", "bool"),
        ("s t u", "BTreeSet<i32>"),
    ];
    assert_eq!(
        refused(
            &scope(Dialect::Modula2, &values),
            include_str!("../data/modula2.tsv"),
            12
        ),
        [""; 0]
    );

    let mut scope = scope(
        Dialect::Modula2,
        &[
            ("i n", "i32"),
            ("x", "f64"),
            ("ch", "char"),
            ("a", "an array"),
        ],
    );
    for function in ["ABS", "CAP", "CHR", "FLOAT", "HIGH", "ODD", "ORD", "TRUNC"] {
        scope
            .declare_function(function, &[Type::unchecked()], Type::unchecked())
            .unwrap();
    }
    let errors = refused(&scope, include_str!("../data/modula2-standard.tsv"), 0);
    assert!(
        errors.len() == 1 && errors[0].contains("an index"),
        "{errors:?}"
    );
}

/// The `text` blocks of the manual's section with this heading.
fn blocks(heading: &str) -> Vec<&'static str> {
    let (_, section) = MANUAL.split_once(&format!("# {heading}\n")).unwrap();
    section
        .split("```text\n")
        .skip(1)
        .map(|block| block.split_once("```").unwrap().0)
        .collect()
}

#[test]
fn the_manual_shows_real_errors() {
    let values = [
        ("order.quantity", "u32"),
        ("order.price", "f64"),
        ("order.prepaid order.shipped", "bool"),
    ];
    let blocks = blocks("Errors");
    let errors = scope(Dialect::Base, &values)
        .parse_rules("rules.txt", blocks[0])
        .unwrap_err();
    assert!(blocks[1] == format!("{errors}\n"), "{errors}");
}

#[test]
fn the_manual_shows_what_the_transpiler_prints() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "run",
        "--quiet",
        "--offline",
        "--package=relspec-codegen",
        "--example=transpile",
    ]);
    let output = cargo.output().unwrap();
    let printed = String::from_utf8_lossy(&output.stdout);
    assert!(
        blocks("In a transpiler")[0] == printed,
        "{printed}{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
