//! Every clause of a specification has a test, every test names a clause that exists, and the manual lists both.
//!
//! `UPDATE_SNAPSHOTS=1` rewrites the generated part of `docs/conformance.md`.

mod claims;
mod clauses;
mod operators;
mod page;
mod trace;

use std::fs;
use std::path::{Path, PathBuf};

/// The dialects that follow a specification. `rust` has none.
const SPECIFIED: [&str; 5] = ["base", "simula", "chora", "modula2", "featurescript"];

/// Every path here is written from the workspace's root, as a link to it needs.
fn in_workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A checkout may have Windows' line ends.
fn read(path: &str) -> String {
    let text = fs::read_to_string(in_workspace(path));
    let text = text.unwrap_or_else(|error| panic!("{path}: {error}"));
    text.replace("\r\n", "\n")
}

#[test]
fn each_clause_has_a_test_and_each_test_a_clause() {
    let faults = trace::faults(&clauses::all(), &claims::all());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_page_is_up_to_date() {
    const PATH: &str = "docs/conformance.md";
    let page = read(PATH);
    let (written, _) = page
        .split_once(page::MARKER)
        .expect("the page says where its generated part starts");
    let generated = page::generated(&clauses::all(), &claims::all());
    let wanted = [written, page::MARKER, &generated].concat();
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(in_workspace(PATH), &wanted).unwrap();
    }
    assert!(
        read(PATH) == wanted,
        "{PATH} is out of date; run `UPDATE_SNAPSHOTS=1 cargo test --test conformance`"
    );
}
