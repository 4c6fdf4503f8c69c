//! Reads the user's source file to learn whether a report may borrow a variable.
//!
//! **The problem.** With `name: &'static str`, `spawn(|| assert_rel!(name.is_empty()))` builds, since the closure
//! captures only `*name`. To show the value we would write `&name`, which captures the variable too, and is refused.
//! No token tells a macro that it stands in a closure. No trait can go through every reference as a method call does,
//! since an impl for all other types would apply to the first reference already.
//!
//! **So the text has to prove** that our borrow changes nothing. Either no closure that may outlive the variable
//! captures it (`lasting.rs`), or its declaration shows what the call captures (`declaration.rs`). Where it proves
//! neither, the released macros do not show the variable.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use proc_macro2::Ident;

use super::declaration::{Declaration, Says, declarations};
use super::file::File;
use super::lasting::{Around, Definitions, seems_kept};
use super::shape::Shape;
use super::signature::signature;
use super::syntax::macro_name;
use super::token::levels_at;
use crate::position::{line_and_column, local_file};

/// Whether a closure that may outlive a variable captures it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Capture {
    /// The text proves that none does.
    No,
    /// One may, and this is what the variable's declaration shows.
    Of(Shape),
    /// One may, though none is seen to be spawned, boxed, stored or returned.
    Unlikely,
    /// One may, and is seen to be spawned, boxed, stored or returned.
    Likely,
}

/// A compiler before 1.88 does not say where a token stands, and then this proves nothing.
pub fn capture(variable: &Ident) -> Capture {
    read_capture(variable).unwrap_or(Capture::Unlikely)
}

fn read_capture(variable: &Ident) -> Option<Capture> {
    /// An editor never asks, so a file cannot change between two calls.
    static LAST: Mutex<Option<(PathBuf, Reader)>> = Mutex::new(None);

    let (line, column) = line_and_column(variable.span())?;
    let path = local_file(variable.span())?;
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.take_if(|(earlier, _)| earlier.as_os_str() != path.as_os_str());
    let (_, reader) = last.get_or_insert_with(|| {
        let text = std::fs::read_to_string(&path).unwrap_or_default();
        (path, Reader::new(text))
    });
    let at = reader.file.byte_at(line, column)?;
    Some(reader.capture(at, &variable.to_string()))
}

struct Reader {
    file: File,
    definitions: Definitions,
}

impl Reader {
    fn new(text: String) -> Self {
        let file = File::new(text);
        let definitions = Definitions::of(&file.tokens);
        Self { file, definitions }
    }

    /// For the variable `name`, which is used at the byte `at`.
    fn capture(&self, at: usize, name: &str) -> Capture {
        let levels = levels_at(&self.file.tokens, at);
        // A procedural macro may put its own tokens anywhere, and then the text says nothing about them.
        let is_written_here = levels.last().is_some_and(|last| last.token().is(name))
            && levels.iter().any(|level| macro_name(*level).is_some());
        if !is_written_here {
            return Capture::Unlikely;
        }
        // A function captures nothing, so only the innermost one's text matters.
        let body = levels.iter().rposition(|level| signature(*level).is_some());
        let signature = body.and_then(|body| signature(levels[body]));
        let levels = &levels[body.map_or(0, |body| body + 1)..];
        // What is declared before this byte may be captured.
        let closure_start = match self.definitions.around(levels) {
            Around::Nothing if body.is_some() => return Capture::No,
            // Outside any function, the file may be included as an expression in a closure.
            Around::Nothing => 0,
            Around::Closure(start) => start,
            // The macro may put a closure between any two parts of its input.
            Around::Macro => at,
        };
        let found = declarations(levels, signature, name);
        let is_inside = |declaration: &Declaration| declaration.at >= closure_start;
        let nearest = found.first().map(|one| (one.says, is_inside(one)));
        match nearest {
            Some((Says::Surely(_), true)) => Capture::No,
            Some((Says::Surely(Some(shape)), false)) => Capture::Of(shape),
            // Whichever of them declares it, that is inside the closure.
            Some((Says::Perhaps, _)) if found.iter().all(is_inside) => Capture::No,
            _ if seems_kept(levels) => Capture::Likely,
            _ => Capture::Unlikely,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Capture, Reader, Shape};

    const UNKNOWN: &[Capture] = &[Capture::Unlikely, Capture::Likely];

    /// `A` stands for an assertion on `x`, which is a parameter of an unknown type.
    fn assert_all(expected: &[Capture], bodies: &[&str]) {
        for body in bodies {
            let text = format!("fn f<F: Fn()>(x: Name) {{ {body} }}");
            let text = text.replace(" A", " assert_rel!(x.f())");
            let at = text.find("x.f").unwrap();
            let capture = Reader::new(text).capture(at, "x");
            assert!(expected.contains(&capture), "{capture:?} in {body}");
        }
    }

    #[test]
    fn whatever_may_be_a_lasting_closure_captures() {
        assert_all(
            UNKNOWN,
            &[
                "unknown(|| A);",
                "unknown(&mut |y, z| A);",
                "block_on(async { A });",
                "a(); |y, z| { A; }",
                "if a {} || A",
                "let later = #[inline] || A;",
                "let later = || -> Result<u8, u8> { A };",
                "g(move || a < b, h::<u8, _>(|| A));",
                "move || || A",
                "catch_unwind(|| || A);",
                "catch_unwind(async || A);",
                "future.catch_unwind(|| A);",
                "g(panic::AssertUnwindSafe(|| A));",
                "unknown!( A);",
                "macro_rules! m { () => { A }; }",
                "macro_rules! m { ($e:expr) => { spawn(|| $e) }; } m!( A);",
                "macro_rules! assert { ($e:expr) => { other!($e) }; } assert!( A);",
            ],
        );
    }

    #[test]
    fn a_function_may_keep_a_closure_unless_its_signature_rules_that_out() {
        assert_all(
            UNKNOWN,
            &[
                "fn run(work: impl Fn() + 'static) {} run(|| A);",
                "fn run(work: impl Job) {} run(|| A);",
                "fn run<Work>(work: Work) -> Work {} run(|| A);",
                "fn run<W>(work: W) where W: Job {} run(|| A);",
                "fn run<W: Fn()>(work: W) -> W {} run(|| A);",
                "fn run<W: Fn()>(work: W, all: &mut Vec<W>) {} run(|| A);",
                "fn run(work: impl Fn()) -> impl Fn() {} run(|| A);",
                "async fn run(work: impl Fn()) {} run(|| A);",
                "fn run(work: impl Fn()) {} other::run(|| A);",
                "fn run(work: impl Fn()) {} { fn run(work: impl Job) {} run(|| A); }",
            ],
        );
        assert_all(
            &[Capture::No],
            &[
                "fn run(work: impl Fn()) {} run(|| A);",
                "fn run<T>(name: &'static str, work: impl Fn() -> T) -> Panic {} run(y, || A);",
                "fn run<W: FnOnce() -> R, R>(n: u8, work: W) -> String where W: Send {} run(1, || A);",
            ],
        );
    }

    #[test]
    fn other_code_captures_nothing() {
        assert_all(
            &[Capture::No],
            &[
                "if a || b[0] | 'c' || !(d) { A }",
                "if !( A) {}",
                "spawn(move || A);",
                "spawn(|| g(move || A));",
                "spawn(async move { A });",
                "g(|| 1, A);",
                "panic::catch_unwind(panic::AssertUnwindSafe(|| A));",
                "println!(\"{}\", A);",
                "macro_rules! m { ($e:expr) => { catch_unwind(|| $e) }; } m!( A);",
                "unknown! { fn g(x in 0..9) { A } }",
            ],
        );
    }

    #[test]
    fn a_variable_of_the_closure_is_not_captured() {
        assert_all(
            &[Capture::No],
            &[
                "spawn(|| { let (x, y) = g(); A });",
                "fn g() { spawn(|| for x in y { A }); }",
                "let check = |(x, y)| A;",
                "g(|x| 1, |y, mut x: u8| A);",
                "macro_rules! m { () => { let x = g(); A }; }",
            ],
        );
        assert_all(
            UNKNOWN,
            &[
                "spawn(|| { if let Some(x) = y {} g(); A });",
                "spawn(|| { let P { x: y } = g(); A });",
                "spawn(|| { #[cfg(any())] let x = g(); A });",
                "spawn(|| { let x = { A }; });",
                "spawn(|| g(|x| a < b, A));",
                "spawn(|| g(|x| 1, A));",
                "fn g() { unknown!(x = y, A); }",
            ],
        );
    }

    #[test]
    fn a_closure_that_is_spawned_boxed_stored_or_returned_is_likely_to_last() {
        assert_all(
            &[Capture::Likely],
            &[
                "s.spawn_local(|| all(|y| A));",
                "Box::new(|| A)",
                "let y = || A;",
                "g(); || A",
            ],
        );
        assert_all(&[Capture::Unlikely], &["unknown(|| A);", "unknown!( A);"]);
    }

    fn assert_declarations(expected: &[Capture], declarations: &[&str]) {
        for declaration in declarations {
            let body = format!("{declaration}; println!(\"{{}}\", x); g(x); unknown(|| A);");
            assert_all(expected, &[&body]);
        }
    }

    #[test]
    fn a_declaration_may_show_that_a_variable_is_owned_or_shared() {
        assert_declarations(
            &[Capture::Of(Shape::Owned)],
            &[
                "let mut x = vec![1]",
                "let x = -1.5",
                "let x = 'a'",
                "let x = \"a\".to_owned()",
                "let x = y.z(1).parse::<u8>()",
                "let x = std::collections::HashMap::<u8, u8>::new()",
                "let x: io::Result<u8> = g()",
                "let (y, x) = (\"a\", Some(1))",
            ],
        );
        assert_declarations(
            &[Capture::Of(Shape::Shared)],
            &[
                "let x = \"a\"",
                "let x = &[1]",
                "let x = &y[1..]",
                "let x: &'static str = g()",
                "let (y, x): (u8, &[u8]) = g()",
            ],
        );
        let parameter = "fn g(y: Map<u8, u8>, x: &str) { unknown(|| A); }";
        assert_all(&[Capture::Of(Shape::Shared)], &[parameter]);
        assert_all(
            &[Capture::Of(Shape::Owned)],
            &["let x = [1]; unknown!(x[0], x.g(), A);"],
        );
    }

    #[test]
    fn any_other_declaration_leaves_the_type_unknown() {
        assert_declarations(
            UNKNOWN,
            &[
                "let x = g()",
                "let x = &y",
                "let x = &\"a\"",
                "let x = &mut y.to_vec()",
                "let x = y.to_owned()",
                "let x = y.0",
                "let x = &y[1]",
                "let x = &y - &z.collect()",
                "let x = &y..z.to_string()",
                "let x = *y.parse()",
                "let x = vec![1].leak()",
                "let x = Vec::leak(y)",
                "let x = Box::new(\"a\")",
                "let x = Box::<Vec<u8>>::default()",
                "let x: &&str = g()",
                "let x: &mut std::vec::Vec<u8> = g()",
                "let x: Name = \"a\"",
                "let ref x = \"a\"",
                "let (.., x) = (1, \"a\")",
                "let (x, y) = &(1, 2)",
                "let x = \"a\"; let Some(x) = g() else { return }",
                "let x = \"a\"; pin_mut!(x)",
                "let x = \"a\"; let_rel!(Some(x) = g())",
            ],
        );
        assert_all(
            UNKNOWN,
            &[
                "let x = \"a\"; for x in y { unknown(|| A) }",
                "let x = \"a\"; match y { P { x } => unknown(|| A) }",
                "let x = \"a\"; unknown!( A, for x in y);",
            ],
        );
    }

    #[test]
    fn text_that_is_no_call_with_the_name_proves_nothing() {
        for text in [
            "",
            "fn f() { x.f() }",
            "fn f() { assert_rel!(y) }",
            "assert_rel!(x.f())",
            "fn <{ fn a where (){",
        ] {
            let reader = Reader::new(text.to_owned());
            assert!(
                (0..30).all(|at| reader.capture(at, "x") == Capture::Unlikely),
                "{text}"
            );
        }
    }
}
