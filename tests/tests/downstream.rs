//! Builds and runs the crates in `downstream/`.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::Once;

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const CRATES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/downstream");

/// Starts the crates from the workspace's versions, so that a new release of a dependency changes no test.
fn lock_versions() {
    let lock = Path::new(CRATES).join("Cargo.lock");
    if !lock.exists() {
        fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/../Cargo.lock"), lock).unwrap();
    }
}

/// Gives whether it succeeded, and all that it printed.
///
/// It is not offline: these crates turn on features of `serde_json` that need a crate which the workspace does not.
fn cargo(arguments: &str, variables: &[(&str, &Path)]) -> (bool, String) {
    static LOCKED: Once = Once::new();
    LOCKED.call_once(lock_versions);

    let mut command = Command::new(env!("CARGO"));
    command
        .current_dir(CRATES)
        .arg("--quiet")
        .args(arguments.split(' '));
    let output = command
        .env("CARGO_TARGET_DIR", Path::new(SCRATCH).join("downstream"))
        .envs(variables.iter().copied())
        .output()
        .unwrap();
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

#[track_caller]
fn succeeds(arguments: &str) -> String {
    let (succeeded, printed) = cargo(arguments, &[]);
    assert!(succeeded, "{printed}");
    printed
}

fn is_silent(name: &str) {
    succeeds(&format!(
        "clippy --package {name} --all-targets -- --deny warnings --deny clippy::pedantic"
    ));
}

macro_rules! crates {
    ($($test:ident: $name:literal, $count:literal;)*) => {$(
        #[test]
        fn $test() {
            is_silent($name);
            assert!(succeeds(concat!("test --lib --package ", $name)).contains(concat!(" ", $count, " passed")));
        }
    )*};
}
crates! {
    without_std_or_an_allocator: "no-std", 2;
    in_edition_2015: "edition-2015", 1;
    in_edition_2018_without_a_prelude: "edition-2018", 1;
    under_another_name: "renamed", 1;
    beside_a_blanket_trait_and_arbitrary_precision: "neighbours", 2;
    with_json: "json", 4;
    under_every_lint: "lints", 1;
}

#[test]
fn json_under_the_features_that_any_crate_may_turn_on() {
    for feature in ["arbitrary_precision", "preserve_order"] {
        let printed = succeeds(&format!("test --lib --package json --features {feature}"));
        assert!(printed.contains(" 4 passed"), "{printed}");
    }
}

#[test]
fn generated_validators_run_and_an_undefined_rule_fails_the_build() {
    is_silent("rules");
    let printed = succeeds("run --package rules");
    assert_eq!(printed.lines().count(), 2, "{printed}");
    let manual = include_str!("../../docs/generated-code.md");
    assert!(
        manual.contains(&format!("```text\n{printed}```")),
        "{printed}"
    );

    let rules = Path::new(SCRATCH).join("undefined-rule.txt");
    fs::write(
        &rules,
        "fine: order.quantity > 0\nnonsense: order.prepaid < true\n",
    )
    .unwrap();
    let (succeeded, printed) = cargo("check --package rules", &[("RULES", &rules)]);
    assert!(!succeeded && !printed.contains("fine:"), "{printed}");
    assert!(
        printed.contains("`<` is undefined for `bool`")
            && printed.contains("undefined-rule.txt:2:11")
            && printed.contains("2 | nonsense: order.prepaid < true"),
        "{printed}"
    );
}
