//! What `relspec-codegen` promises of a checked relation, tried against rustc on generated ones.
//!
//! Set `PROMISE_SEED` to try others.

mod generator;

use generator::Generator;
use relspec_codegen::{Errors, Relation};
use relspec_ui_tests::Program;

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const COUNT: usize = 2100;

fn outcomes() -> Vec<(String, Result<Relation, Errors>)> {
    let seed = std::env::var("PROMISE_SEED").map_or(1, |seed| seed.parse().unwrap());
    let (mut generator, scope) = (Generator::new(seed), generator::scope());
    let texts = (0..COUNT).map(|_| generator.relation());
    texts
        .map(|text| (text.clone(), scope.parse(&text)))
        .collect()
}

/// A function of `r` for each relation, which rustc checks with all its default lints.
fn functions<'a>(name: &str, relations: impl Iterator<Item = &'a str>) -> Program {
    let line = |relation: &str| {
        format!(
            "#[warn(unused, double_negations)] #[allow(dead_code, unused_variables)] fn f(r: &Record) -> bool {{ rel!({relation}) }}"
        )
    };
    Program::with_items(
        SCRATCH,
        name,
        &generator::items(),
        &relations.map(line).collect::<Vec<_>>(),
    )
}

#[test]
fn what_is_taken_builds_in_silence_and_answers_as_its_text_does() {
    let taken: Vec<Relation> = outcomes()
        .into_iter()
        .filter_map(|(_, outcome)| outcome.ok())
        .collect();
    assert!(
        (COUNT * 2 / 5..COUNT * 3 / 5).contains(&taken.len()),
        "{} are taken",
        taken.len()
    );
    assert!(taken.iter().all(Relation::is_checked));
    let codes: Vec<String> = taken.iter().map(Relation::to_string).collect();
    let remarks = functions("promise-silent", codes.iter().map(String::as_str)).remarks();
    let shown: Vec<String> = remarks
        .iter()
        .map(|remark| format!("{}\n    {:.200}", codes[remark.index], remark.text))
        .collect();
    assert!(shown.is_empty(), "{}", shown.join("\n"));

    // The text itself would move what the library clones.
    let comparable = taken
        .iter()
        .filter(|relation| !relation.to_string().contains(".clone()"));
    let lines: Vec<String> = comparable
        .map(|relation| {
            let text = relation.text();
            format!("same(|r| check_rel!({relation}).is_ok(), |r| rel!({text}), {text:?});")
        })
        .collect();
    // Arithmetic on the fields may overflow, and FeatureScript throw, where a check fails.
    let same = "fn same(code: fn(&Record) -> bool, text: fn(&Record) -> bool, shown: &str) {
        std::panic::set_hook(Box::new(|_| ()));
        let answers = [code, text].map(|test| std::panic::catch_unwind(|| test(&record())).ok());
        drop(std::panic::take_hook());
        assert!(answers[0] == answers[1] || answers == [Some(false), None] && shown.starts_with(\"featurescript\"), \"{shown}\");
    }";
    Program::with_items(
        SCRATCH,
        "promise-answers",
        &(generator::items() + same),
        &lines,
    )
    .run();
}

/// Whether the library refuses for a reason of its own, where rustc need not.
fn is_stricter(text: &str, message: &str) -> bool {
    // Modula-2's arithmetic is a call, and so fails only when it runs. So does a tolerance below zero, and a division
    // that `rel!` takes apart to look at its types.
    let fails_later = text.starts_with("modula2") && message.contains("overflows")
        || !text.starts_with("base") && message.contains("by zero")
        || message.contains("cannot be negative");
    // Inside an argument `rel!` looks for no misreading.
    let is_misread = [
        "flip its bits",
        "negates twice",
        "divides as reals",
        "divisor's sign",
    ];
    fails_later || is_misread.iter().any(|words| message.contains(words))
}

#[test]
fn what_is_refused_for_its_types_rustc_refuses_or_warns_of() {
    let mut unproven: Vec<(String, String)> = Vec::new();
    for (text, outcome) in outcomes() {
        let message = outcome
            .err()
            .map(|errors| errors.iter().next().unwrap().message().to_owned());
        unproven.extend(
            message
                .filter(|message| !is_stricter(&text, message))
                .map(|message| (text, message)),
        );
    }
    assert!(
        unproven.len() > COUNT * 2 / 5,
        "{} are refused",
        unproven.len()
    );
    // An error of one pass keeps rustc from the next, so what has drawn nothing is compiled again.
    while !unproven.is_empty() {
        let remarks = functions(
            "promise-refused",
            unproven.iter().map(|(text, _)| text.as_str()),
        )
        .remarks();
        assert!(!remarks.is_empty(), "rustc takes {unproven:#?}");
        let mut indexes = 0..;
        unproven.retain(|_| {
            let index = indexes.next();
            !remarks.iter().any(|remark| Some(remark.index) == index)
        });
    }
}
