//! Builds generated programs with cargo and reads the errors, so that a test can check our own words
//! on any compiler.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

/// Items that every generated program can use.
const PRELUDE: &str = include_str!("prelude.txt");

pub struct Error {
    /// Which of the program's lines it is on.
    pub index: usize,
    /// The user's code that it points to.
    pub underlined: String,
    /// The message, labels and notes, without any source code.
    pub text: String,
    /// As rustc prints it.
    pub rendered: String,
}

/// A program in which each line is the body of a function, and `main` calls them all.
pub struct Program {
    folder: PathBuf,
}

impl Program {
    /// `scratch` is the test's `CARGO_TARGET_TMPDIR`. A `name` that starts with `approx` gets that crate and our feature.
    ///
    /// # Panics
    ///
    /// If the files cannot be written.
    #[must_use]
    pub fn new(scratch: &str, name: &str, lines: &[String]) -> Self {
        Self::with_items(scratch, name, "", lines)
    }

    /// The same, with further items for the lines to use.
    ///
    /// # Panics
    ///
    /// If the files cannot be written.
    #[must_use]
    pub fn with_items(scratch: &str, name: &str, items: &str, lines: &[String]) -> Self {
        let (root, folder) = (
            Path::new(env!("CARGO_MANIFEST_DIR")).join(".."),
            Path::new(scratch).join(name),
        );
        let functions = lines
            .iter()
            .enumerate()
            .map(|(index, line)| format!("fn line{index}() {{ {line} }}\n"));
        let calls = (0..lines.len()).map(|index| format!("line{index}();"));
        let source = [PRELUDE.to_owned()]
            .into_iter()
            .chain(functions)
            .chain([format!("{items} fn main() {{")])
            .chain(calls);
        let runtime = Value::from(root.join("runtime").to_string_lossy());
        let more = if name.starts_with("approx") {
            "relspec.features = ['approx-05']\napprox = '0.5'"
        } else {
            ""
        };
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[dependencies]\nrelspec.path = {runtime}\n{more}\n[workspace]\n"
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/main.rs"), source.collect::<String>() + "}").unwrap();
        fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder }
    }

    fn cargo(&self, arguments: &[&str]) -> Output {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(arguments)
            .args(["--quiet", "--offline", "--target-dir", "../programs"]);
        command
            .current_dir(&self.folder)
            .output()
            .expect("cargo runs")
    }

    /// # Panics
    ///
    /// Unless it compiles and runs to its end.
    pub fn run(&self) {
        let output = self.cargo(&["run"]);
        assert!(
            output.status.success(),
            "{:.3000}",
            String::from_utf8_lossy(&output.stderr)
        );
    }

    /// All that `cargo check` prints, errors and warnings alike.
    #[must_use]
    pub fn printed(&self) -> String {
        String::from_utf8_lossy(&self.cargo(&["check"]).stderr).into_owned()
    }

    /// What `cargo check` reports.
    ///
    /// # Panics
    ///
    /// If an error does not point at one of the program's lines.
    #[must_use]
    pub fn errors(&self) -> Vec<Error> {
        self.messages("error")
    }

    /// The errors or the warnings, by rustc's name for their `level`.
    ///
    /// # Panics
    ///
    /// As `errors` does, or on any error if warnings are asked for.
    #[must_use]
    pub fn messages(&self, level: &str) -> Vec<Error> {
        let output = self.cargo(&["check", "--message-format=json"]);
        let errors = Error::all(&output, &[level]);
        let compiles = errors.is_empty() || level != "error";
        assert_eq!(
            compiles,
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        errors
    }

    /// The errors and the warnings of a whole build, since only that looks for arithmetic that must overflow.
    ///
    /// # Panics
    ///
    /// If one does not point at one of the program's lines, or the build fails without one.
    #[must_use]
    pub fn remarks(&self) -> Vec<Error> {
        let output = self.cargo(&["build", "--message-format=json"]);
        let remarks = Error::all(&output, &["error", "warning"]);
        assert!(
            output.status.success() || !remarks.is_empty(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        remarks
    }
}

impl Error {
    fn all(output: &Output, levels: &[&str]) -> Vec<Self> {
        let lines = String::from_utf8_lossy(&output.stdout);
        let messages = lines
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap()["message"].take());
        let wanted =
            messages.filter(|message| levels.iter().any(|level| message["level"] == *level));
        wanted.map(|message| Self::read(&message)).collect()
    }

    fn read(message: &Value) -> Self {
        let list = |key: &str| message[key].as_array().into_iter().flatten();
        let mut span = list("spans")
            .find(|span| span["is_primary"] == true)
            .unwrap_or(&Value::Null);
        while span["file_name"] != "src/main.rs" {
            assert!(
                !span.is_null(),
                "not at the user's code: {}",
                message["rendered"]
            );
            span = &span["expansion"]["span"];
        }
        let number = |key: &str| usize::try_from(span[key].as_u64().unwrap()).unwrap() - 1;
        let line = span["text"][0]["text"].as_str().unwrap_or_default();
        let words = [&message["message"]]
            .into_iter()
            .chain(list("spans").map(|span| &span["label"]));
        let words: Vec<_> = words
            .chain(list("children").map(|child| &child["message"]))
            .filter_map(Value::as_str)
            .collect();
        Self {
            index: number("line_start")
                .checked_sub(PRELUDE.lines().count())
                .expect("the prelude compiles"),
            underlined: line
                .chars()
                .take(number("column_end"))
                .skip(number("column_start"))
                .collect(),
            text: words
                .join("\n")
                .replace("std::string::", "")
                .replace("std::collections::", "")
                .replace("std::vec::", ""),
            rendered: message["rendered"].as_str().unwrap().trim_end().into(),
        }
    }

    /// Whether it has at most 10 lines, and quotes nothing but the user's line.
    #[must_use]
    pub fn is_short(&self) -> bool {
        self.rendered.lines().count() <= 10 && self.rendered.matches(".rs").count() == 1
    }
}

/// Stands among the phrases of an error whose length is up to rustc.
const RUSTCS: &str = "(any length)";

/// A line of code, what its error underlines if that matters, and phrases that the error holds.
pub struct Mistake {
    pub code: String,
    pub underlined: Option<String>,
    pub phrases: Vec<String>,
}

/// # Panics
///
/// Unless each mistake gives exactly one short error, as described.
pub fn assert_one_error_each(scratch: &str, name: &str, mistakes: &[Mistake]) {
    let lines: Vec<_> = mistakes
        .iter()
        .map(|mistake| mistake.code.clone())
        .collect();
    let errors = Program::new(scratch, name, &lines).errors();
    let mut wrong = Vec::new();
    for (
        index,
        Mistake {
            code,
            underlined,
            phrases,
        },
    ) in mistakes.iter().enumerate()
    {
        let found: Vec<_> = errors.iter().filter(|error| error.index == index).collect();
        let fits = |error: &Error| {
            (error.is_short() || phrases.iter().any(|phrase| phrase == RUSTCS))
                && phrases
                    .iter()
                    .filter(|phrase| *phrase != RUSTCS)
                    .all(|phrase| error.text.contains(phrase))
                && underlined
                    .as_ref()
                    .is_none_or(|wanted| *wanted == error.underlined)
        };
        if !matches!(found[..], [error] if fits(error)) {
            let found: Vec<_> = found
                .iter()
                .map(|error| format!("{:.1500}\n", error.rendered))
                .collect();
            wrong.push(format!(
                "{code:.200}\n  expected {underlined:?} {phrases:?}\n  found {}",
                found.concat()
            ));
        }
    }
    assert!(
        wrong.is_empty(),
        "{} of {} are wrong:\n{}",
        wrong.len(),
        mistakes.len(),
        wrong
            .iter()
            .step_by(wrong.len() / 20 + 1)
            .cloned()
            .collect::<Vec<_>>()
            .join("\n")
    );
}
