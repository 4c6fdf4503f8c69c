//! Files of rules, as people save them.

use std::fs;
use std::path::{Path, PathBuf};

use relspec_codegen::{Errors, Rule};

use crate::{listed, scope};

pub const RULES: &str = "\
# Orders.
in range: 1 <= order.quantity

    # A comment between the lines of a rule.
    && order.quantity < 1000
größe-2.b: modula2:
    c IN {'A'..'F'}
# A comment after a rule in `modula2`.
last: text <> \"a: b\"
";

fn saved(name: &str, bytes: &[u8]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("rules-{name}.txt"));
    fs::write(&path, bytes).unwrap();
    path
}

fn summary(rules: &[Rule]) -> Vec<String> {
    rules
        .iter()
        .map(|rule| format!("{} {} = {}", rule.line(), rule.name(), rule.relation()))
        .collect()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn refused(text: &str) -> Errors {
    scope().parse_rules("rules.txt", text).unwrap_err()
}

#[test]
fn how_a_file_is_saved_changes_nothing() {
    let marked = format!("\u{FEFF}{}", RULES.replace('\n', "\r\n"));
    let variants: [Vec<u8>; 9] = [
        RULES.into(),
        RULES.trim_end().into(),
        RULES.replace('\n', "\r").into(),
        RULES.replace("    ", "\t").replace(" <", "\t<").into(),
        RULES
            .replace(' ', "\u{A0}")
            .replace("a:\u{A0}b", "a: b")
            .into(),
        format!("  {}", RULES.replace('\n', " \n  ")).into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into(),
    ];
    for (index, bytes) in variants.iter().enumerate() {
        let rules = scope()
            .read_rules(saved(&index.to_string(), bytes))
            .unwrap();
        assert_eq!(
            summary(&rules),
            [
                "2 in range = base: 1 <= order.quantity && order.quantity < 1000",
                "6 größe-2.b = modula2: c IN {'A'..'F'}",
                "9 last = base: text <> \"a: b\"",
            ],
            "variant {index}"
        );
    }
    let rules = scope().parse_rules("rules.txt", RULES).unwrap();
    assert_eq!(
        rules[0].relation().text(),
        "1 <= order.quantity\n    && order.quantity < 1000"
    );
    assert_eq!(
        scope().parse_rules("rules.txt", "\n# None yet.\n").unwrap(),
        []
    );
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    for (path, words) in [
        (PathBuf::from("absent.txt"), "there is no file `absent.txt`"),
        (PathBuf::new(), "the path is empty"),
        (PathBuf::from(env!("CARGO_TARGET_TMPDIR")), "is a directory"),
        (
            saved("latin", b"a: p\r\nb: text = \"caf\xE9\""),
            "2:15 this character is not in UTF-8",
        ),
        (
            saved("unmarked", &utf16(RULES, u16::to_le_bytes)),
            "no byte order mark",
        ),
        (saved("wide", b"\xFF\xFE\0\0a\0\0\0"), "UTF-32"),
        (saved("cut", b"\xFF\xFEa\0b"), "damaged UTF-16"),
        (
            saved("large", &vec![b'\n'; (16 << 20) + 1]),
            "larger than 16 MiB",
        ),
    ] {
        let errors = listed(&scope().read_rules(&path).unwrap_err());
        assert!(errors.len() == 1 && errors[0].contains(words), "{errors:?}");
    }
}

#[test]
fn each_faulty_rule_has_one_error_at_its_own_place() {
    let text = "\
fine: p
n = 1
: p
fine: p
modula2: n = 1
a/b: p
empty:
two lines: p
\t&& é = unknown
hash: modula2: n
  # 1
above: p
  indented: p
Limits::MAX > 0
open: (p
after: p
";
    let expected = [
        "2:1 this rule has no name",
        "3:1 this rule's name is empty",
        "4:1 line 1 has a rule `fine` already",
        "5:1 `modula2` is a dialect",
        "6:2 a rule's name cannot hold `/`",
        "7:1 this rule has no relation",
        "9:5 unknown name `é`",
        "11:3 in `modula2` this `#`",
        "13:3 this line is indented",
        "14:1 this rule has no name",
        "15:7 this `(` is never closed",
    ];
    let errors = listed(&refused(text));
    assert!(
        errors.len() == expected.len()
            && errors
                .iter()
                .zip(expected)
                .all(|(error, start)| error.starts_with(start)),
        "{errors:#?}"
    );
}

#[test]
fn errors_past_fifty_are_counted() {
    let errors = refused(&"no name\n".repeat(53));
    assert_eq!(errors.to_string().matches("error: ").count(), 50);
    assert!(errors.to_string().ends_with("\n\nand 3 more errors"));
}

#[test]
fn a_long_rule_is_taken_up_to_its_limit() {
    let rule = |clauses: usize| format!("long: p{}", " && n = 1".repeat(clauses));
    assert_eq!(
        scope().parse_rules("rules.txt", &rule(7000)).unwrap().len(),
        1
    );
    let errors = refused(&rule(7300)).to_string();
    assert!(
        errors.contains("longer than 64 KiB") && errors.len() < 1000,
        "{errors}"
    );
}
