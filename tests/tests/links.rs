//! Every link in the manual leads to a file that exists, and to a heading in it.

use std::fs;
use std::path::{Path, PathBuf};

/// The lines outside code blocks.
fn prose(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    let between_blocks = text.split("\n```").step_by(2);
    between_blocks
        .flat_map(str::lines)
        .map(String::from)
        .collect()
}

/// What a link calls a heading, as on GitHub.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase();
    let kept = words
        .chars()
        .filter(|letter| letter.is_alphanumeric() || " _-".contains(*letter));
    kept.collect::<String>().replace(' ', "-")
}

/// The targets of a line's links within the checkout.
fn targets(line: &str) -> Vec<String> {
    let outside_code: String = line.split('`').step_by(2).collect();
    let targets = outside_code
        .split("](")
        .skip(1)
        .filter_map(|rest| rest.split(')').next());
    targets
        .filter(|target| !target.starts_with("http"))
        .map(String::from)
        .collect()
}

fn exists(page: &Path, target: &str) -> bool {
    let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
    let path = if file.is_empty() {
        page.to_owned()
    } else {
        page.with_file_name(file)
    };
    let is_wanted = |line: &String| line.starts_with('#') && anchor(line) == wanted;
    path.exists() && (wanted.is_empty() || prose(&path).iter().any(is_wanted))
}

#[test]
fn every_link_leads_somewhere() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut pages: Vec<PathBuf> = vec![root.join("README.md"), root.join("CHANGELOG.md")];
    pages.extend(
        fs::read_dir(root.join("docs"))
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    let mut links: Vec<(&PathBuf, String)> = Vec::new();
    for page in &pages {
        links.extend(
            prose(page)
                .iter()
                .flat_map(|line| targets(line))
                .map(|target| (page, target)),
        );
    }
    assert!(links.len() > 100);
    links.retain(|(page, target)| !exists(page, target));
    assert!(links.is_empty(), "{links:#?}");
}
