//! Generates test code from the tables and the programs in `data/`.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;
use relspec_syntax::dialect::{self, Role};

fn main() {
    generate("simula", simula);
    generate("simula-regrouped", regrouped);
    generate("modula2", modula2);
    generate("modula2-standard", standard);
    generate("operators", operators);
    spellings();
    programs("corners", "corners", "");
    programs("calls", "calls", "");
    programs("like_std", "with_std", "");
    programs("like_std", "with_drop_in", "use relspec::drop_in::assert;");
}

/// A test for each program of a file, named for its line, in `target.rs`. Each starts with `import`.
fn programs(file: &str, target: &str, import: &str) {
    let path = format!("data/programs/{file}.txt");
    println!("cargo::rerun-if-changed={path}");
    let text = fs::read_to_string(path).expect("the file is there");
    let mut code = String::new();
    let mut is_prelude = true;
    for (index, line) in text.lines().enumerate() {
        let (items, statements) = line.split_once(" ## ").unwrap_or(("", line));
        if line == "-----" {
            is_prelude = false;
        } else if is_prelude && !line.starts_with("#![") {
            code.push_str(line);
        } else if !is_prelude && !line.starts_with("//") {
            let number = index + 1;
            let function = format!("#[test] fn runs() {{ {statements} }}");
            write!(
                code,
                "mod line_{number} {{ use super::*; {import} {items} {function} }}"
            )
            .expect("a `String` takes any text");
        }
        code.push('\n');
    }
    write_out(target, &code);
}

fn write_out(name: &str, code: &str) {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    fs::write(folder.join(format!("{name}.rs")), code).expect("the folder is writable");
}

fn generate(table: &str, row: fn(&[&str]) -> String) {
    let path = format!("data/{table}.tsv");
    println!("cargo::rerun-if-changed={path}");
    let mut code = String::from("[\n");
    for line in fs::read_to_string(path)
        .expect("the table is there")
        .lines()
        .skip(1)
    {
        let cells: Vec<_> = line.split('\t').collect();
        writeln!(code, "{},", row(&cells)).expect("a `String` takes any text");
    }
    write_out(table, &(code + "]"));
}

fn simula(cells: &[&str]) -> String {
    let [expression, answer, effects] = cells else {
        panic!("expected 3 cells in {cells:?}")
    };
    format!(
        "({expression:?}, ({answer}, {effects}), {})",
        counted(expression)
    )
}

fn regrouped(cells: &[&str]) -> String {
    let [written, regrouped] = cells else {
        panic!("expected 2 cells in {cells:?}")
    };
    format!("({written:?}, {regrouped:?}, {})", counted(regrouped))
}

fn counted(expression: &str) -> String {
    format!(
        "[counted(&|| rel!(simula: {expression})), counted(&|| check_rel!(simula: {expression}).is_ok())]"
    )
}

fn modula2(cells: &[&str]) -> String {
    let [values @ .., expression, answer] = cells else {
        panic!("expected 14 cells in {cells:?}")
    };
    let values = values
        .join(", ")
        .to_lowercase()
        .replace('{', "set(&[")
        .replace('}', "])");
    let answers =
        format!("[rel!(modula2: {expression}), check_rel!(modula2: {expression}).is_ok()]");
    format!(
        "({expression:?}, {}, run(({values}), |(a, b, c, x, y, z, p, q, r, s, t, u)| {answers}))",
        answer.to_lowercase()
    )
}

fn standard(cells: &[&str]) -> String {
    let [expression, answer] = cells else {
        panic!("expected 2 cells in {cells:?}")
    };
    format!(
        "({expression:?}, {}, rel!(modula2: {expression}))",
        answer.to_lowercase()
    )
}

/// Lists each operator of the parser's tables, with its dialect.
fn spellings() {
    let mut all: Vec<(&str, &str)> = Vec::new();
    for table in dialect::ALL {
        all.extend(table.infix.iter().map(|infix| (table.name, infix.spelling)));
        all.extend(table.not.iter().map(|not| (table.name, *not)));
    }
    write_out("spellings", &format!("{all:?}"));
}

/// Whether the dialect's table lists the operator with a meaning that `const` takes.
fn runs_in_const(dialect: &str, operator: &str) -> bool {
    let table = dialect::named(dialect).expect("the row names a dialect");
    let infix = table.infix.iter().find(|infix| infix.spelling == operator);
    match infix.map(|infix| infix.meaning.role) {
        Some(Role::Identity | Role::TypeTest | Role::Assign | Role::Slice) => false,
        Some(_) => true,
        None => table.not.contains(&operator),
    }
}

/// Each use of an operator by each route: as text, through `quote!`, with no joint spacing left, through
/// `macro_rules!`, and in `check_rel!` and `const_rel!`.
fn operators(cells: &[&str]) -> String {
    let [dialect, operator, operands @ ..] = cells else {
        panic!("expected 6 cells in {cells:?}")
    };
    let tokens = |text: &str| text.parse::<TokenStream>().expect("the table holds tokens");
    let uses = operands.chunks(2).map(|pair| {
        let (left, right) = (pair[0], pair[1]);
        let relation = tokens(&format!("{left} {operator} {right}"));
        let (prefix, spaced) = (tokens(dialect), spaced(relation.clone()));
        let mut routes = vec![
            format!("rel!({dialect}: {left} {operator} {right})"),
            quote!(rel!(#prefix: #relation)).to_string(),
            quote!(rel!(#prefix: #spaced)).to_string(),
            quote!(as_tts!(#prefix #relation)).to_string(),
            format!("check_rel!({dialect}: {left} {operator} {right}).is_ok()"),
        ];
        if runs_in_const(dialect, operator) {
            routes.push(format!("const_rel!({dialect}: {left} {operator} {right})"));
        }
        // Only a whole Rust expression can be an `$e:expr`.
        let is_expression =
            |side: &str| !side.is_empty() && !side.contains([' ', '(', ')', '[', ']', '{']);
        if is_expression(left) && is_expression(right) && !matches!(*operator, "is" | "in") {
            routes.push(format!(
                "around_expressions!({dialect}, {left}, [{operator}], {right})"
            ));
        }
        format!("vec![{}]", routes.join(", "))
    });
    format!(
        "({dialect:?}, {operator:?}, [{}])",
        uses.collect::<Vec<_>>().join(", ")
    )
}

/// Puts a space after every symbol, except in Rust's own `::`.
fn spaced(tokens: TokenStream) -> TokenStream {
    let mut trees = tokens.into_iter().peekable();
    let mut output = Vec::new();
    while let Some(tree) = trees.next() {
        let before_colon =
            matches!(trees.peek(), Some(TokenTree::Punct(next)) if next.as_char() == ':');
        output.push(match tree {
            TokenTree::Punct(punct) if !before_colon => {
                Punct::new(punct.as_char(), Spacing::Alone).into()
            }
            TokenTree::Group(group) if group.delimiter() != Delimiter::None => {
                Group::new(group.delimiter(), spaced(group.stream())).into()
            }
            other => other,
        });
    }
    output.into_iter().collect()
}
