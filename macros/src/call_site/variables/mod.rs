//! Finds the variables that a report may borrow.
//!
//! To show the receiver of `name.is_empty()`, an assertion writes `&name`. That can stop a program from building:
//!
//! | where | why |
//! |---|---|
//! | in a closure or an `async` block without `move` | With `name: &'static str` it captured only `*name`, and would now capture `name`. |
//! | before an `.await` | A variable that was once borrowed counts as alive there, so the future can lose `Send`. |
//! | in an unknown macro, or under an unknown attribute | That may add either of the above. |
//! | on a name that no pattern binds | It may be a `static mut`. |
//!
//! No token tells a macro where it stands. So one pass over the file lists the names that are clear of all four.
//! Whatever might be a closure counts as one.

use std::collections::{BTreeMap, BTreeSet};

use super::opaque::{Group, Redefined, is_opaque_attribute};
use super::pattern::{bound_by, of_arm, parameters, parameters_of_function};
use super::token::{CHARACTER, FileLevel, FileToken, STRING, ends_with, up_to};
use crate::effects::precedes_operand;

#[derive(Default)]
pub struct Variables {
    /// The receivers that may be borrowed, by their first byte.
    borrowable: BTreeMap<usize, String>,
    /// The inputs of our macros and of std's, by their first byte. Of nested ones, only the outermost is here.
    inputs: BTreeMap<usize, Input>,
    /// For each function, the names that its patterns bind.
    functions: Vec<BTreeSet<String>>,
}

struct Input {
    end: usize,
    function: usize,
}

impl Variables {
    pub fn of(file: &[FileToken]) -> Self {
        let mut walk = Walk {
            found: Self::default(),
            redefined: Redefined::of(file),
            in_scope: Vec::new(),
        };
        walk.level(file, Around::default());
        walk.found
    }

    /// The name has to be the one at that byte, since a procedural macro can put its tokens anywhere.
    pub fn may_borrow(&self, at: usize, name: &str) -> bool {
        self.borrowable.get(&at).is_some_and(|own| own == name)
    }

    /// `None` unless the byte is in a known macro's input, in a function.
    pub fn has_variable(&self, at: usize, name: &str) -> Option<bool> {
        let (_, input) = self.inputs.range(..at).next_back()?;
        (at < input.end).then(|| self.functions[input.function].contains(name))
    }
}

/// What stands around a token.
#[derive(Clone, Copy, Default)]
struct Around {
    /// The innermost function, as an index into `Variables::functions`.
    function: Option<usize>,
    is_in_input: bool,
    /// Set if the innermost closure borrows. Its own names start at this index of `Walk::in_scope`.
    own_names: Option<usize>,
    /// An `.await` can follow the code before this byte.
    end_of_awaits: usize,
}

/// The part of a statement or an item that has been read.
struct Statement<'a> {
    around: Around,
    /// How many names were in scope at its start.
    outer_names: usize,
    /// What it binds for the statements after it.
    binds: Vec<&'a str>,
    /// Whether a closure has started in it, outside any brackets.
    has_closure: bool,
    /// Whether a `<` follows that, so that a comma may not end the closure, as in `|| -> Result<A, B> { .. }`.
    may_be_generic: bool,
    /// Where its `fn` stands, until the function's body has been read.
    keyword_fn: Option<usize>,
    has_opaque_attribute: bool,
}

struct Walk<'a> {
    found: Variables,
    redefined: Redefined,
    /// The names that are sure to be in scope: those of `let` statements and of closures' parameters.
    in_scope: Vec<&'a str>,
}

impl<'a> Walk<'a> {
    /// Reads the tokens of the file or of one group.
    fn level(&mut self, tokens: &'a [FileToken], around: Around) {
        let outer_names = self.in_scope.len();
        let mut statement = self.start_statement(around);
        let mut index = 0;
        while let Some(token) = tokens.get(index) {
            let level = FileLevel { tokens, index };
            match &*token.text {
                ";" => {
                    self.in_scope.truncate(statement.outer_names);
                    self.in_scope.append(&mut statement.binds);
                    statement = self.start_statement(around);
                }
                "," => self.comma(&mut statement, around),
                "<" => statement.may_be_generic = statement.has_closure,
                "|" => index += self.bar(level, &mut statement),
                "(" | "[" | "{" => self.group(level, &mut statement),
                "." => self.note_receiver(level.before(), statement.around),
                // The type `fn(u8)` has no name.
                "fn" if level.after().first().is_some_and(FileToken::is_word) => {
                    statement.keyword_fn = Some(index);
                }
                "let" => {
                    let names = bound_by(up_to(level.after(), "= ;"));
                    self.note_names(&names, around);
                    // After `if` or an attribute, they may be out of scope or not compiled.
                    if level
                        .before()
                        .last()
                        .is_none_or(|last| last.is_among("; {"))
                    {
                        statement.binds = names;
                    }
                }
                "for" => self.note_names(&bound_by(up_to(level.after(), "in < ; {")), around),
                "=>" => self.note_names(&of_arm(level), around),
                _ => {}
            }
            index += 1;
        }
        self.in_scope.truncate(outer_names);
    }

    fn start_statement(&self, around: Around) -> Statement<'a> {
        Statement {
            around,
            outer_names: self.in_scope.len(),
            binds: Vec::new(),
            has_closure: false,
            may_be_generic: false,
            keyword_fn: None,
            has_opaque_attribute: false,
        }
    }

    fn note_names(&mut self, names: &[&str], around: Around) {
        if let Some(function) = around.function {
            self.found.functions[function].extend(names.iter().map(|name| (*name).to_owned()));
        }
    }

    /// `before` is what stands before a dot.
    fn note_receiver(&mut self, before: &[FileToken], around: Around) {
        let (Some(name), Some(function), true) =
            (before.last(), around.function, around.is_in_input)
        else {
            return;
        };
        let is_own_variable = match around.own_names {
            Some(start) => self.in_scope[start..].contains(&&*name.text),
            None => self.found.functions[function].contains(&name.text),
        };
        if is_own_variable && name.bytes.start >= around.end_of_awaits {
            let borrowable = &mut self.found.borrowable;
            borrowable.insert(name.bytes.start, name.text.clone());
        }
    }

    /// A comma ends the closures of its statement, which leaves what is `around` that.
    fn comma(&mut self, statement: &mut Statement<'a>, around: Around) {
        self.in_scope.truncate(statement.outer_names);
        if statement.may_be_generic {
            statement.around.own_names = Some(self.in_scope.len());
        } else {
            statement.around = around;
            statement.has_closure = false;
        }
    }

    /// Reads a `|`, which may start a closure. Gives how many tokens after it belong to it.
    fn bar(&mut self, level: FileLevel<'a>, statement: &mut Statement<'a>) -> usize {
        let before = level.before();
        if ends_operand(before) {
            // The second half of `a || b` starts no closure either.
            let end = level.token().bytes.end;
            let next = level.after().first();
            return usize::from(next.is_some_and(|next| next.is("|") && next.bytes.start == end));
        }
        let is_async = follows_async(before);
        if is_async {
            statement.around.end_of_awaits = usize::MAX;
        }
        // The future of an `async` closure borrows from the closure, even with `move`.
        let owns_variables = ends_with(before, &["move"]) && !is_async;
        statement.around.own_names = (!owns_variables).then_some(self.in_scope.len());
        statement.has_closure = true;
        let list = up_to(level.after(), "| ; =>");
        // In a pattern, a `|` has no partner.
        if !level.after().get(list.len()).is_some_and(|end| end.is("|")) {
            return 0;
        }
        // After a block or a `>`, it may be an operator after all.
        if !before.last().is_some_and(|last| last.is_among("{ > .")) {
            let mut names = parameters(list);
            self.note_names(&names, statement.around);
            self.in_scope.append(&mut names);
        }
        list.len() + 1
    }

    fn group(&mut self, level: FileLevel<'a>, statement: &mut Statement<'a>) {
        let token = level.token();
        if token.is("[") && ends_with(level.before(), &["#"]) {
            statement.has_opaque_attribute |= is_opaque_attribute(&token.inside);
            return;
        }
        // In `Matrix<{ N }, { M }>`, braces end no item.
        let next = level.after().first();
        let ends_item = token.is("{") && !next.is_some_and(|next| next.is_among("> ,"));
        let keyword_fn = statement.keyword_fn.take_if(|_| ends_item);
        if statement.has_opaque_attribute {
            statement.has_opaque_attribute = !ends_item;
            return;
        }
        let around = match (self.redefined.group(level), keyword_fn) {
            (Group::Opaque, _) => return,
            (Group::PlainInput, _) => self.enter_input(level, statement.around),
            (Group::Code, Some(keyword)) => self.enter_function(level, keyword),
            (Group::Code, None) if follows_async(level.before()) => {
                self.enter_async_block(level, statement.around)
            }
            (Group::Code, None) => statement.around,
        };
        if ends_with(level.before(), &["let_rel", "!"]) {
            self.note_names(&bound_by(up_to(&token.inside, "=")), around);
        }
        self.level(&token.inside, around);
    }

    fn enter_input(&mut self, level: FileLevel<'_>, around: Around) -> Around {
        if let Some(function) = around.function.filter(|_| !around.is_in_input) {
            let bytes = &level.token().bytes;
            let end = bytes.end;
            self.found
                .inputs
                .insert(bytes.start, Input { end, function });
        }
        Around {
            is_in_input: true,
            ..around
        }
    }

    /// A function captures nothing, so nothing around it matters.
    fn enter_function(&mut self, body: FileLevel<'_>, keyword: usize) -> Around {
        let (before, signature) = body.before().split_at(keyword);
        let mut qualifiers = before
            .iter()
            .rev()
            .take_while(|token| token.is_word() || token.is(STRING));
        let mut around = Around {
            function: Some(self.found.functions.len()),
            ..Around::default()
        };
        if qualifiers.any(|token| token.is("async")) {
            around.end_of_awaits = self.redefined.end_of_awaits(&body.token().inside);
        }
        self.found.functions.push(BTreeSet::new());
        self.note_names(&parameters_of_function(&signature[1..]), around);
        around
    }

    fn enter_async_block(&self, body: FileLevel<'_>, around: Around) -> Around {
        let owns_variables = ends_with(body.before(), &["move"]);
        let end_of_awaits = self.redefined.end_of_awaits(&body.token().inside);
        Around {
            own_names: (!owns_variables).then_some(self.in_scope.len()),
            end_of_awaits: end_of_awaits.max(around.end_of_awaits),
            ..around
        }
    }
}

fn follows_async(before: &[FileToken]) -> bool {
    ends_with(before, &["async"]) || ends_with(before, &["async", "move"])
}

/// Whether a `|` after these tokens is certain to be an operator.
fn ends_operand(tokens: &[FileToken]) -> bool {
    match tokens {
        [] => false,
        [.., last] if last.is_word() => !precedes_operand(&last.text),
        [.., last] => {
            let is_literal = last.is(STRING) || last.is(CHARACTER);
            is_literal || last.is_among("( [ ?") && !ends_with(tokens, &["#", "["])
        }
    }
}

#[cfg(test)]
mod tests;
