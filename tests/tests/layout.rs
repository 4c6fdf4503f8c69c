//! The runtime's imports run one way.

use std::fs;
use std::path::{Path, PathBuf};

const SHARED: [&str; 6] = [
    "scalar",
    "declaration",
    "report",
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

/// Each file under a folder, without its comments.
fn files(folder: &Path) -> Vec<(PathBuf, String)> {
    let read = |path: PathBuf| {
        if path.is_dir() {
            return files(&path);
        }
        let text = fs::read_to_string(&path).unwrap();
        vec![(
            path,
            text.lines()
                .filter(|line| !line.trim_start().starts_with("//"))
                .collect(),
        )]
    };
    fs::read_dir(folder)
        .unwrap()
        .flat_map(|entry| read(entry.unwrap().path()))
        .collect()
}

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../runtime/src")
}

#[test]
fn a_folder_imports_only_those_before_it() {
    for (index, folder) in SHARED
        .iter()
        .chain(&DIALECTS)
        .enumerate()
        .filter(|(_, name)| source().join(name).is_dir())
    {
        let later = SHARED
            .iter()
            .skip(index + 1)
            .chain(DIALECTS.iter().filter(|dialect| *dialect != folder));
        for (path, code) in files(&source().join(folder)) {
            let found: Vec<_> = later
                .clone()
                .filter(|name| code.contains(&format!("crate::{name}::")))
                .collect();
            assert!(found.is_empty(), "{} imports {found:?}", path.display());
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_ring() {
    let mut left = files(&source());
    assert!(left.len() > 60);
    let imports = |(path, code): &(PathBuf, String), other: &Path| {
        path.parent() == other.parent()
            && code.contains(&format!(
                "use super::{}::",
                other.file_stem().unwrap().display()
            ))
    };
    while let Some(leaf) = left
        .iter()
        .position(|file| !left.iter().any(|(other, _)| imports(file, other)))
    {
        left.swap_remove(leaf);
    }
    assert_eq!(
        left.into_iter().map(|(path, _)| path).collect::<Vec<_>>(),
        Vec::<PathBuf>::new()
    );
}
