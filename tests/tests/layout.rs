//! Imports run one way, in every crate.
//!
//! A file imports whatever it names by a path from `crate`, `super`, `self` or one of its own modules: in a `use` of
//! any form, in code, or in a macro. A name that another file only passes on counts for the file that defines it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

const CRATES: [&str; 5] = [
    "runtime",
    "runtime/report",
    "macros",
    "macros/syntax",
    "macros/codegen",
];
const SHARED: [&str; 7] = [
    "infer",
    "scalar",
    "declaration",
    "failure",
    "relation",
    "tolerance",
    "parts",
];
const DIALECTS: [&str; 6] = [
    "base",
    "chora",
    "featurescript",
    "modula2",
    "rust",
    "simula",
];

/// A path from the crate's root, such as `["parts", "walk"]`.
type Segments = Vec<String>;

/// A path that a file writes, and the name that it brings in if it is a `use`.
struct Mention {
    path: Segments,
    name: Option<String>,
}

/// What each file of a crate mentions.
struct Crate(BTreeMap<Segments, Vec<Mention>>);

fn is_symbol(tree: &TokenTree, symbol: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

/// Reads `a::b`, `a::*`, `a::b as c` or `a::{b, c::d}` from the start of `trees`.
fn read_path(mut path: Segments, trees: &[TokenTree], found: &mut Vec<Mention>) {
    let rest = match trees {
        [TokenTree::Group(list), ..] => {
            let items: Vec<TokenTree> = list.stream().into_iter().collect();
            for item in items
                .split(|tree| is_symbol(tree, ','))
                .filter(|item| !item.is_empty())
            {
                read_path(path.clone(), item, found);
            }
            return;
        }
        [TokenTree::Ident(segment), rest @ ..] => {
            match segment.to_string().as_str() {
                "crate" => path.clear(),
                "super" => path.truncate(path.len().saturating_sub(1)),
                "self" => {}
                name => path.push(name.into()),
            }
            rest
        }
        _ => &[],
    };
    let name = match rest {
        [one, two, after @ ..] if is_symbol(one, ':') && is_symbol(two, ':') => {
            return read_path(path, after, found);
        }
        [TokenTree::Ident(word), TokenTree::Ident(name), ..] if word == "as" => name.to_string(),
        _ => path.last().cloned().unwrap_or_default(),
    };
    found.push(Mention {
        path,
        name: Some(name),
    });
}

impl Crate {
    fn of(files: &BTreeMap<Segments, String>) -> Self {
        let mut read = Self(
            files
                .keys()
                .map(|module| (module.clone(), Vec::new()))
                .collect(),
        );
        for (module, text) in files {
            let mut found = Vec::new();
            read.scan(module, text.parse().unwrap(), &mut found);
            read.0.insert(module.clone(), found);
        }
        read
    }

    fn scan(&self, module: &Segments, tokens: TokenStream, found: &mut Vec<Mention>) {
        let trees: Vec<TokenTree> = tokens.into_iter().collect();
        for (index, tree) in trees.iter().enumerate() {
            let before = &trees[..index];
            let follows_colons =
                matches!(before, [.., one, two] if is_symbol(one, ':') && is_symbol(two, ':'));
            match tree {
                _ if follows_colons => {}
                TokenTree::Ident(word)
                    if trees
                        .get(index + 1)
                        .is_some_and(|next| is_symbol(next, ':')) =>
                {
                    let child = [&module[..], &[word.to_string()]].concat();
                    if word == "crate"
                        || word == "super"
                        || word == "self"
                        || self.0.contains_key(&child)
                    {
                        let start = found.len();
                        read_path(module.clone(), &trees[index..], found);
                        let is_use = before.last().is_some_and(|word| word.to_string() == "use");
                        if !is_use || !self.0.contains_key(module) {
                            for mention in &mut found[start..] {
                                mention.name = None;
                            }
                        }
                    }
                }
                TokenTree::Group(group) => {
                    // `mod name {` or, in a macro, `mod $name {`.
                    let mut header = before.iter().rev().filter(|tree| !is_symbol(tree, '$'));
                    let is_module = header.nth(1).is_some_and(|word| word.to_string() == "mod");
                    let mut inner = module.clone();
                    if is_module && group.delimiter() == Delimiter::Brace {
                        inner.push(trees[index - 1].to_string());
                    }
                    self.scan(&inner, group.stream(), found);
                }
                _ => {}
            }
        }
    }

    /// The file that defines what `path` names.
    fn home(&self, path: &[String]) -> Segments {
        let is_file = |length: &usize| self.0.contains_key(&path[..*length]);
        let file = &path[..(0..=path.len()).rfind(is_file).unwrap()];
        let passed_on = self.0[file].iter().find(|mention| {
            mention.name.is_some()
                && path.get(file.len()) == mention.name.as_ref()
                && !path.starts_with(&mention.path)
        });
        passed_on.map_or(file.to_vec(), |mention| self.home(&mention.path))
    }

    /// The files that `file` imports, other than its own modules.
    fn imports(&self, file: &Segments) -> BTreeSet<Segments> {
        let homes = self.0[file].iter().map(|mention| self.home(&mention.path));
        homes.filter(|home| !home.starts_with(file)).collect()
    }

    /// The files that come back to themselves by following imports.
    fn in_rings(&self) -> Vec<String> {
        let imports: BTreeMap<&Segments, BTreeSet<Segments>> = self
            .0
            .keys()
            .map(|file| (file, self.imports(file)))
            .collect();
        let returns = |start: &&Segments| {
            let mut seen = BTreeSet::new();
            let mut pending = vec![*start];
            while let Some(file) = pending.pop() {
                pending.extend(imports[file].iter().filter(|next| seen.insert(*next)));
            }
            seen.contains(start)
        };
        self.0
            .keys()
            .filter(returns)
            .map(|file| file.join("::"))
            .collect()
    }
}

fn read_folder(folder: &Path, module: &Segments, files: &mut BTreeMap<Segments, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let mut inner = module.clone();
        if name != "mod" && name != "lib" {
            inner.push(name);
        }
        if path.is_dir() {
            read_folder(&path, &inner, files);
        } else {
            files.insert(inner, fs::read_to_string(&path).unwrap());
        }
    }
}

fn sources(folder: &str) -> BTreeMap<Segments, String> {
    let mut files = BTreeMap::new();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    read_folder(&root.join(folder).join("src"), &Vec::new(), &mut files);
    assert!(files.len() > 20);
    files
}

#[test]
fn a_folder_imports_only_those_before_it() {
    let runtime = Crate::of(&sources("runtime"));
    // The dialects share the last rank, so none may import another.
    let rank = |file: &Segments| {
        let folder = file.first()?;
        let shared = SHARED.iter().position(|name| name == folder);
        shared.or(DIALECTS.contains(&folder.as_str()).then_some(SHARED.len()))
    };
    for file in runtime.0.keys().filter(|file| rank(file).is_some()) {
        for import in runtime.imports(file) {
            // Equality part by part is that of `base` at each leaf.
            let is_leaf_rule = rank(file) < Some(SHARED.len()) && import == ["base", "answers"];
            let is_allowed =
                import.first() == file.first() || rank(&import) < rank(file) || is_leaf_rule;
            assert!(is_allowed, "{file:?} imports {import:?}");
        }
    }
}

#[test]
fn answers_are_plain_functions() {
    let runtime = sources("runtime");
    for dialect in DIALECTS {
        let file = |name: &str| &runtime[&vec![dialect.to_owned(), name.to_owned()]];
        let (answers, _tests) = file("answers")
            .split_once("#[cfg(test)]")
            .unwrap_or((file("answers"), ""));
        let code = answers
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        for line in code {
            let forbidden = ["trait ", "macro_rules!", "relspec_report", "crate::infer"];
            assert!(
                !forbidden.iter().any(|word| line.contains(word)),
                "{dialect}: {line}"
            );
        }
        assert!(file("decide").contains("answers"), "{dialect}");
        assert!(file("explain").contains("Details"), "{dialect}");
    }
}

#[test]
fn the_parser_knows_nothing_of_the_compiler_or_the_file() {
    for (file, text) in sources("macros/syntax") {
        for word in ["proc_macro::", "std::env", "std::fs", "local_file"] {
            assert!(!text.contains(word), "{file:?} has `{word}`");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_ring() {
    for folder in CRATES {
        assert_eq!(
            Crate::of(&sources(folder)).in_rings(),
            [""; 0],
            "in {folder}"
        );
    }
}

#[test]
fn every_file_opens_with_its_job() {
    for (file, text) in CRATES.into_iter().flat_map(sources) {
        assert!(text.starts_with("//! "), "{file:?}");
    }
}

#[test]
fn a_ring_is_found_whatever_the_form_of_the_import() {
    let rings_with = |import: &str| {
        let files = [
            ("", ""),
            (
                "parts",
                "mod show; mod walk; pub use walk::{Walk, Walk as Renamed}; pub trait Relate {}",
            ),
            ("parts walk", "use super::show::shown; pub trait Walk {}"),
            ("parts show", import),
        ];
        let files = files.map(|(module, text)| {
            (
                module.split_whitespace().map(String::from).collect(),
                text.into(),
            )
        });
        Crate::of(&files.into()).in_rings()
    };
    for import in [
        "use super::walk::Walk;",
        "use super::walk;",
        "use super::walk::*;",
        "use super::walk::{self as other};",
        "use super::{Relate, Walk};",
        "use super::Renamed;",
        "use super::{Relate, walk::{Walk}};",
        "use {core::fmt, super::Walk};",
        "pub(crate) use crate::parts::walk::Walk as Other;",
        "use crate::{parts::{Walk}};",
        "fn show(walk: impl super::Walk) {}",
        "mod inner { use super::super::Walk; }",
        "macro_rules! show { () => { $crate::parts::walk::Walk }; }",
    ] {
        assert_eq!(
            rings_with(import),
            ["parts::show", "parts::walk"],
            "{import}"
        );
    }
    for no_import in [
        "use super::Relate;",
        "// use super::Walk;",
        "mod inner { use super::Walk; }",
    ] {
        assert_eq!(rings_with(no_import), [""; 0], "{no_import}");
    }
}
