//! Reads the user's source file to learn whether a closure that uses a variable may outlive it.
//!
//! With `name: &'static str`, `spawn(|| assert_rel!(name.is_empty()))` builds, since the closure captures only
//! `*name`. To show the value we would write `&name`, which captures the variable too, and is refused. No type or
//! token tells a macro that it stands in a closure, so the text around the call decides.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use proc_macro2::Ident;

use super::{File, FileLevel, FileToken};
use crate::position::{line_and_column, local_file};

/// Whether `variable` stands in a closure or an `async` block that borrows it and may live longer.
///
/// It is `None` if the compiler is too old to say where a token stands.
pub fn may_be_outlived(variable: &Ident) -> Option<bool> {
    /// Only rustc asks, so a file cannot change between two calls.
    static LAST: Mutex<Option<(PathBuf, Read)>> = Mutex::new(None);

    let (line, column) = line_and_column(variable.span())?;
    let Some(path) = local_file(variable.span()) else {
        return Some(false);
    };
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.take_if(|(earlier, _)| *earlier != path);
    let (_, read) = last.get_or_insert_with(|| {
        let text = std::fs::read_to_string(&path).unwrap_or_default();
        (path, Read::new(text))
    });
    let at = read.file.byte_at(line, column);
    Some(at.is_some_and(|at| is_outlived(read, at, &variable.to_string())))
}

struct Read {
    file: File,
    /// The file's own functions that have `'static` in their signature.
    keepers: Vec<String>,
}

impl Read {
    fn new(text: String) -> Self {
        let file = File::new(text);
        let mut keepers = Vec::new();
        find_keepers(&file.tokens, &mut keepers);
        Self { file, keepers }
    }

    /// Whether a closure directly inside this group may be kept. Most functions call one and are done with it.
    fn keeps_closures(&self, FileLevel { tokens, index }: FileLevel<'_>) -> bool {
        /// A function is taken to keep one if a word of its name is among these.
        const WORDS: &str = "spawn execute submit schedule enqueue defer send register subscribe connect on set add \
            push insert new pin from Some Ok return";
        match &tokens[..=index] {
            [.., callee, group] if group.is("(") && callee.is_word() => {
                let is_keeping = |word| WORDS.split(' ').any(|keeping| keeping == word);
                callee.text.split('_').any(is_keeping) || self.keepers.contains(&callee.text)
            }
            [.., bang, group] if group.is("(") && bang.is("!") => false,
            _ => true,
        }
    }
}

fn find_keepers(tokens: &[FileToken], keepers: &mut Vec<String>) {
    for (index, token) in tokens.iter().enumerate() {
        if let (true, [name, rest @ ..]) = (token.is("fn"), &tokens[index + 1..]) {
            let length = rest
                .iter()
                .take_while(|token| !token.is("{") && !token.is(";"))
                .count();
            if mentions(&rest[..length], "'static") {
                keepers.push(name.text.clone());
            }
        }
        find_keepers(&token.inside, keepers);
    }
}

fn is_outlived(read: &Read, at: usize, name: &str) -> bool {
    let mut tokens = &read.file.tokens[..];
    let mut levels: Vec<FileLevel<'_>> = Vec::new();
    loop {
        let index = tokens.partition_point(|token| token.bytes.end <= at);
        let Some(token) = tokens.get(index) else {
            break;
        };
        levels.push(FileLevel { tokens, index });
        tokens = &token.inside;
    }
    while let Some(FileLevel { tokens, index }) = levels.pop() {
        let before = &tokens[..index];
        let start = before
            .iter()
            .rposition(|token| token.is(";") || token.is("fn"));
        // A function's body captures nothing.
        if start.is_some_and(|start| {
            before[start].is("fn") && before.get(start + 1).is_some_and(FileToken::is_word)
        }) && !before[start.unwrap_or(0)..]
            .iter()
            .any(|token| token.is("{"))
        {
            return false;
        }
        let statement = &before[start.map_or(0, |start| start + 1)..];
        if let Some(closure) = Closure::around_end_of(statement) {
            if closure.moves || mentions(closure.parameters, name) {
                return false;
            }
            if levels
                .last()
                .is_none_or(|outer| read.keeps_closures(*outer))
            {
                return true;
            }
        }
        if declares(before, name) {
            return false;
        }
    }
    false
}

/// A closure or an `async` block.
struct Closure<'a> {
    moves: bool,
    parameters: &'a [FileToken],
}

impl<'a> Closure<'a> {
    /// The one whose body goes on after these tokens.
    fn around_end_of(tokens: &'a [FileToken]) -> Option<Self> {
        let mut open = None;
        let mut index = 0;
        while let Some(token) = tokens.get(index) {
            let previous = tokens[..index]
                .last()
                .map_or(",", |previous| &previous.text);
            let starts_operand = matches!(
                previous,
                "," | "=" | "=>" | ":" | "{" | "move" | "async" | "return"
            );
            if token.is("|") && starts_operand {
                let length = tokens[index + 1..].iter().position(|token| token.is("|"))?;
                let parameters = &tokens[index + 1..][..length];
                open = Some(Self {
                    moves: previous == "move",
                    parameters,
                });
                index += length + 1;
            } else if token.is("async") {
                let moves = tokens.get(index + 1).is_some_and(|next| next.is("move"));
                open = Some(Self {
                    moves,
                    parameters: &[],
                });
            } else if token.is(",") {
                open = None;
            }
            index += 1;
        }
        open
    }
}

fn mentions(tokens: &[FileToken], name: &str) -> bool {
    tokens
        .iter()
        .any(|token| token.is(name) || mentions(&token.inside, name))
}

/// Whether a `let` or a `for` among these tokens binds the name.
fn declares(tokens: &[FileToken], name: &str) -> bool {
    let mut is_in_pattern = false;
    tokens.iter().any(|token| {
        match &*token.text {
            "let" | "for" => is_in_pattern = true,
            "=" | "in" | ";" => is_in_pattern = false,
            _ => {}
        }
        is_in_pattern && mentions(std::slice::from_ref(token), name)
    })
}

#[cfg(test)]
mod tests {
    use super::{Read, is_outlived};

    fn outlived(body: &str) -> bool {
        let text = format!("fn f(x: &str) {{ {body} }}");
        let at = text.find("x.f").unwrap();
        is_outlived(&Read::new(text), at, "x")
    }

    #[test]
    fn a_closure_that_is_kept_may_outlive_what_it_borrows() {
        for body in [
            "spawn(|| m!(x.f()));",
            "let x = y; tokio::spawn(async { m!(x.f()) });",
            "a(); |y, z| { m!(x.f()); }",
            "Box::new(|| { all(|y| m!(x.f())) })",
            "pool.execute(|| m!(x.f()));",
            "fn run(work: impl Fn() + 'static) {} run(|| m!(x.f()));",
            "let later = || m!(x.f());",
        ] {
            assert!(outlived(body), "{body}");
        }
    }

    #[test]
    fn one_that_owns_the_variable_or_is_only_called_does_not() {
        for body in [
            "if a || b { m!(x.f()) }",
            "spawn(move || m!(x.f()));",
            "spawn(async move { m!(x.f()) });",
            "spawn(|| { let (x, y) = g(); m!(x.f()) });",
            "let check = |(x, y)| m!(x.f());",
            "fn run(work: impl Fn()) {} run(|| m!(x.f()));",
            "catch_unwind(|| m!(x.f()));",
            "spawn(|| 1, m!(x.f()));",
        ] {
            assert!(!outlived(body), "{body}");
        }
    }
}
