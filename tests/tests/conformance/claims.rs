//! Finds the tests that name a clause.
//!
//! A test function names one in a doc comment, `/// Clause: base-1.1.2-boundary`. A compile-fail case has the id for
//! its file's name. Only a test that runs may do so, or a clause could lose its test unseen.

use std::fs;

use syn::{Attribute, Expr, Item, ItemFn, Lit};

use crate::{SPECIFIED, in_workspace, read};

const PREFIX: &str = "Clause: ";
pub const CASES: &str = "ui-tests/tests/spec";

/// A test's word that it enforces a clause.
pub struct Claim {
    pub id: String,
    pub path: String,
    pub test: Test,
}

pub enum Test {
    Function { name: String },
    CompileFail { source: String, errors: String },
}

pub fn all() -> Vec<Claim> {
    let mut claims = Vec::new();
    for dialect in SPECIFIED {
        follow_modules(&format!("tests/tests/{dialect}"), "main", &mut claims);
    }
    for folder in names_in(CASES) {
        for name in names_in(&format!("{CASES}/{folder}")) {
            let Some(id) = name.strip_suffix(".rs") else {
                continue;
            };
            let path = format!("{CASES}/{folder}/{name}");
            let test = Test::CompileFail {
                source: read(&path),
                errors: read(&format!("{CASES}/{folder}/{id}.stderr")),
            };
            claims.push(Claim {
                id: id.into(),
                path,
                test,
            });
        }
    }
    claims
}

/// Sorted, so that the page is the same on every machine. A file manager's hidden files are left out.
fn names_in(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(in_workspace(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.filter(|name| !name.starts_with('.')).collect();
    names.sort();
    names
}

/// Goes by the `mod` items, so that a file that is not compiled counts for nothing.
fn follow_modules(folder: &str, module: &str, claims: &mut Vec<Claim>) {
    let path = format!("{folder}/{module}.rs");
    let file = TestFile::parse(&path, &read(&path));
    let file = file.unwrap_or_else(|remedy| panic!("{path}: {remedy}"));
    claims.extend(file.claims);
    for module in file.modules {
        follow_modules(folder, &module, claims);
    }
}

#[derive(Default)]
struct TestFile {
    claims: Vec<Claim>,
    modules: Vec<String>,
}

impl TestFile {
    fn parse(path: &str, source: &str) -> Result<Self, String> {
        let syntax = syn::parse_file(source).map_err(|error| error.to_string())?;
        let mut file = Self::default();
        let items = if may_not_run(&syntax.attrs) {
            &[]
        } else {
            &syntax.items[..]
        };
        for item in items {
            match item {
                Item::Mod(module) if module.content.is_none() && !may_not_run(&module.attrs) => {
                    file.modules.push(module.ident.to_string());
                }
                Item::Fn(function) if is_running_test(function) => {
                    for id in function.attrs.iter().filter_map(named_clause) {
                        let name = function.sig.ident.to_string();
                        let test = Test::Function { name };
                        file.claims.push(Claim {
                            id,
                            path: path.into(),
                            test,
                        });
                    }
                }
                _ => {}
            }
        }
        if file.claims.len() != source.matches(PREFIX).count() {
            return Err(format!(
                "put each `/// {PREFIX}..` on a `#[test]` that has a body and always runs, outside any macro or block"
            ));
        }
        Ok(file)
    }
}

fn has(attributes: &[Attribute], name: &str) -> bool {
    attributes
        .iter()
        .any(|attribute| attribute.path().is_ident(name))
}

fn may_not_run(attributes: &[Attribute]) -> bool {
    ["ignore", "cfg", "cfg_attr"]
        .iter()
        .any(|name| has(attributes, name))
}

fn is_running_test(function: &ItemFn) -> bool {
    has(&function.attrs, "test")
        && !may_not_run(&function.attrs)
        && !function.block.stmts.is_empty()
}

fn named_clause(attribute: &Attribute) -> Option<String> {
    let Expr::Lit(literal) = &attribute.meta.require_name_value().ok()?.value else {
        return None;
    };
    let Lit::Str(text) = &literal.lit else {
        return None;
    };
    text.value().trim().strip_prefix(PREFIX).map(String::from)
}

#[test]
fn only_a_test_that_runs_names_a_clause() {
    let ids = |source: &str| {
        let file = TestFile::parse("", source).ok()?;
        Some(
            file.claims
                .into_iter()
                .map(|claim| claim.id)
                .collect::<Vec<_>>(),
        )
    };
    let sound = "/// Clause: a\n/// Clause: b\n#[test] fn t() { check(); }";
    assert_eq!(ids(sound).unwrap(), ["a", "b"]);
    for source in [
        "/// Clause: a\nfn t() { check(); }",
        "/// Clause: a\n#[test] fn t() {}",
        "/// Clause: a\n#[test] #[ignore] fn t() { check(); }",
        "/// Clause: a\n#[test] #[cfg(windows)] fn t() { check(); }",
        "#![cfg(windows)]\n/// Clause: a\n#[test] fn t() { check(); }",
        "// Clause: a\n#[test] fn t() { check(); }",
        "unused! { /// Clause: a\n#[test] fn t() { check(); } }",
    ] {
        assert_eq!(ids(source), None, "{source}");
    }
}

#[test]
fn only_a_module_that_is_compiled_is_followed() {
    let file = TestFile::parse("", "mod a; #[cfg(windows)] mod b; // mod c;").unwrap();
    assert_eq!(file.modules, ["a"]);
}
