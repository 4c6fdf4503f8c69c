//! Reads the user's source file to learn what becomes of the value of an `expr!` call.
//!
//! `expr!(s := s + t)` changes a set in place, and its value is a copy of that set. As a statement it must not make
//! the copy, and in `if c { expr! { s := s + t } };` it must give `()`. For both, the expansion leaves its type open,
//! and that becomes `()` unless a set is asked for. But `let u = { expr! { s := s + t } }; u.len()` needs the set's
//! type at once. No token or type tells a macro which of these it stands in, so the text around the call decides.
//!
//! Where the text cannot be read or leaves a doubt, the call gives the set.

use std::ops::Range;

use super::choice::{Choice, bodies};
use super::file::File;
use super::token::{FileLevel, FileToken, ends_with, levels_at};

/// A file, and what its names mean.
pub struct Reader<'a> {
    pub file: &'a File,
    pub names: &'a Names,
}

pub struct Names {
    /// `expr`, and what this file renames it to or wraps it in.
    ours: Vec<String>,
    /// The macros and functions that never return: the usual ones, and this file's own.
    diverging: Vec<String>,
}

impl Names {
    pub fn of(file: &File) -> Self {
        let diverging = [
            "panic",
            "todo",
            "unimplemented",
            "unreachable",
            "bail",
            "exit",
            "abort",
        ];
        let mut names = Self {
            ours: vec!["expr".to_owned()],
            diverging: diverging.map(String::from).into(),
        };
        names.learn(&file.tokens);
        names
    }

    /// Finds `expr as name`, `fn name(..) -> !`, and a `macro_rules! name` whose rules all end in a call of `expr!`.
    fn learn(&mut self, tokens: &[FileToken]) {
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            let ends_in_call = |body: &FileToken| {
                self.call_start(&body.inside)
                    .is_some_and(|start| starts_statement(&body.inside[..start]))
            };
            let wraps_call = |rules: &FileToken| {
                rules
                    .inside
                    .split(|token| token.is(";"))
                    .filter_map(<[FileToken]>::last)
                    .all(ends_in_call)
            };
            if ends_with(before, &["expr", "as"])
                || ends_with(before, &["macro_rules", "!"])
                    && tokens.get(index + 1).is_some_and(wraps_call)
            {
                self.ours.push(token.text.clone());
            } else if token.is("!") && ends_with(before, &["-", ">"]) {
                let keyword = before.iter().rposition(|token| token.is("fn"));
                self.diverging
                    .extend(keyword.map(|keyword| before[keyword + 1].text.clone()));
            }
            self.learn(&token.inside);
        }
    }

    /// Where the call of `expr!` starts that `tokens` end in, if they do.
    fn call_start(&self, tokens: &[FileToken]) -> Option<usize> {
        let [path @ .., name, bang, _arguments] = tokens else {
            return None;
        };
        if !bang.is("!") || !self.ours.contains(&name.text) {
            return None;
        }
        let mut start = path.len();
        while ends_with(&tokens[..start], &[":", ":"]) {
            start -= 2;
            start -= usize::from(start > 0 && tokens[start - 1].is_word());
            start -= usize::from(ends_with(&tokens[..start], &["$"]));
        }
        Some(start)
    }
}

/// A call that Rust surely parses as an expression, and whose value is that of an arm, a block or a closure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tail {
    /// Another branch gives `()`, so this must too.
    BesideUnit,
    /// It gives the set, or `()` if Rust expects that there.
    AsExpected,
}

impl Reader<'_> {
    /// `None` unless the call that holds the byte `at` is a `Tail`.
    pub fn tail_at(&self, at: usize) -> Option<Tail> {
        let (levels, call) = self.call_at(at)?;
        // What ends a macro's rule may be expanded anywhere.
        let is_in_rules = |level: &FileLevel<'_>| {
            let before_name = level.before().split_last().map(|(_, rest)| rest);
            before_name.is_some_and(|tokens| ends_with(tokens, &["macro_rules", "!"]))
        };
        let [.., group, own] = levels[..] else {
            return None;
        };
        let before = &own.tokens[..call.start];
        let next = own.after().first();
        let is_body = (ends_with(before, &["=>"]) || ends_with(before, &["|"]))
            && next.is_none_or(|next| next.is_among(", ;"));
        let ends_block = group.token().is("{")
            && starts_statement(before)
            && next.is_none()
            && !own.token().is("{");
        if !(is_body || ends_block) || levels.iter().any(is_in_rules) {
            return None;
        }
        Some(match self.fate(&levels, call) {
            Fate::BesideUnit => Tail::BesideUnit,
            _ => Tail::AsExpected,
        })
    }

    /// Whether the call that holds the byte `at` should leave its type open.
    pub fn is_open_at(&self, at: usize) -> bool {
        self.call_at(at)
            .is_some_and(|(levels, call)| self.fate(&levels, call).needs_no_set())
    }

    /// The call whose brackets directly hold the byte `at`: the levels down to it, and its tokens in the last.
    fn call_at(&self, at: usize) -> Option<(Vec<FileLevel<'_>>, Range<usize>)> {
        let mut levels = levels_at(&self.file.tokens, at);
        levels.retain(|level| level.token().bytes.start < at && !level.token().inside.is_empty());
        let FileLevel { tokens, index } = *levels.last()?;
        let start = self.names.call_start(&tokens[..=index])?;
        Some((levels, start..index + 1))
    }

    /// What becomes of the value of an expression, which is that range of the last level's tokens.
    fn fate(&self, levels: &[FileLevel<'_>], expression: Range<usize>) -> Fate {
        let Some((FileLevel { tokens, .. }, outer)) = levels.split_last() else {
            return Fate::Used;
        };
        let before = &tokens[..expression.start];
        let Some(next) = tokens.get(expression.end) else {
            return self.fate_of_group(outer, before);
        };
        // The arm of a `match` needs no comma after a block.
        if ends_with(before, &["=>"])
            && (next.is(",") || tokens[expression.end - 1].is("{") && !next.is("."))
        {
            return self.fate_of_group(outer, before);
        }
        // In square brackets, a `;` comes before a length.
        let ends_statement = next.is(";")
            && outer
                .last()
                .is_some_and(|group| !group.tokens[group.index].is("["));
        let is_idle = |closure| self.drops_every_call(levels, expression.end, closure);
        if ends_statement
            && (starts_statement(before)
                || ignores_value(before)
                || closure_name(before).is_some_and(is_idle))
        {
            Fate::Dropped
        } else {
            Fate::Used
        }
    }

    /// The same for an expression that gives the last level's group its value. `before` precedes it in that group.
    fn fate_of_group(&self, levels: &[FileLevel<'_>], before: &[FileToken]) -> Fate {
        let Some(&FileLevel { tokens, index }) = levels.last() else {
            return Fate::Used;
        };
        let is_arm = ends_with(before, &["=>"]);
        if tokens[index].is("(") && before.is_empty() {
            return self.fate(levels, index..index + 1);
        }
        if !tokens[index].is("{") || !(is_arm || starts_statement(before)) {
            return Fate::Used;
        }
        if let Some(choice) = Choice::around(tokens, index, before.len()) {
            let others: Vec<Gives> = choice
                .other_branches
                .iter()
                .map(|branch| self.gives(branch))
                .collect();
            return self.fate(levels, choice.range).beside(&others);
        }
        match &tokens[..index] {
            _ if is_arm => Fate::Used,
            [.., keyword] if keyword.is("unsafe") => self.fate(levels, index - 1..index + 1),
            [.., label, _colon] if label.text.starts_with('\'') => {
                self.fate(levels, index - 2..index + 1)
            }
            _ => self.fate(levels, index..index + 1),
        }
    }

    /// Whether the last level, from `start` on, names the closure only in calls that are dropped, or for `for_each`.
    fn drops_every_call(&self, levels: &[FileLevel<'_>], start: usize, closure: &str) -> bool {
        let Some((&FileLevel { tokens, .. }, outer)) = levels.split_last() else {
            return false;
        };
        tokens.iter().enumerate().skip(start).all(|(index, token)| {
            let mut levels = [outer, &[FileLevel { tokens, index }]].concat();
            if token.is(closure) {
                let is_called = tokens.get(index + 1).is_some_and(|next| next.is("("));
                return is_called && self.fate(&levels, index..index + 2).needs_no_set();
            }
            let is_for_each =
                ends_with(&tokens[..index], &["for_each"]) && ends_with(&token.inside, &[closure]);
            levels.push(FileLevel {
                tokens: &token.inside,
                index: 0,
            });
            is_for_each || self.drops_every_call(&levels, 0, closure)
        })
    }

    /// What the last statement of a branch shows of its type.
    fn gives(&self, branch: &[FileToken]) -> Gives {
        const UNIT: [&str; 8] = [
            "clear", "extend", "retain", "append", "push", "print", "println", "eprintln",
        ];
        const GENERIC: [&str; 6] = [
            "default",
            "into",
            "try_into",
            "collect",
            "from_iter",
            "parse",
        ];
        let (statements, has_semicolon) = match branch {
            [] => return Gives::Unit,
            [group] if group.is("{") || group.is_unit() => return self.gives(&group.inside),
            [statements @ .., last] if last.is(";") => (statements, true),
            _ => (branch, false),
        };
        let last = statements
            .rsplit(|token| token.is(";"))
            .next()
            .unwrap_or_default();
        let (called, is_method) = match last {
            [.., name, bang, _arguments] if bang.is("!") => (name.text.as_str(), false),
            [before @ .., name, arguments] if arguments.is("(") => {
                (name.text.as_str(), ends_with(before, &["."]))
            }
            _ => ("", false),
        };
        let branches = bodies(last, 0)
            .filter(|bodies| last[0].is("if") && last[bodies[bodies.len() - 1] - 1].is("else"));
        let all_diverge = branches.is_some_and(|bodies| {
            bodies
                .iter()
                .all(|&body| self.gives(&last[body].inside) == Gives::AnyType)
        });
        let has = |words: &[&str]| {
            last.iter()
                .any(|token| words.contains(&token.text.as_str()))
        };
        let is_ours = self.names.call_start(last).is_some();
        if all_diverge
            || has(&["return", "break", "continue", "loop"])
            || self.names.diverging.iter().any(|name| name == called)
        {
            Gives::AnyType
        } else if UNIT.contains(&called) || has_semicolon && (is_method || is_ours || has(&["="])) {
            Gives::Unit
        } else if is_ours {
            Gives::LikeOurs
        } else if has(&GENERIC) && !has_semicolon {
            Gives::AnyType
        } else {
            Gives::Unknown
        }
    }
}

/// What becomes of a value.
#[derive(Clone, Copy)]
enum Fate {
    Used,
    Dropped,
    /// It is dropped, but a branch beside it takes its type from it, as `else { panic!() }` does.
    TypesOthers,
    /// A branch beside it gives `()`.
    BesideUnit,
    /// It is dropped, and a branch beside it seems to have a type, which it must take.
    TypedElsewhere,
}

/// The type of a branch, as far as its text shows.
#[derive(PartialEq)]
enum Gives {
    Unit,
    /// It never returns, or its result is generic.
    AnyType,
    /// It is another call of `expr!`.
    LikeOurs,
    Unknown,
}

impl Fate {
    fn needs_no_set(self) -> bool {
        matches!(
            self,
            Self::Dropped | Self::BesideUnit | Self::TypedElsewhere
        )
    }

    /// The fate of one branch of a choice that has this fate.
    fn beside(self, others: &[Gives]) -> Self {
        match self {
            _ if others.contains(&Gives::Unit) => Self::BesideUnit,
            Self::Dropped | Self::TypesOthers if others.contains(&Gives::Unknown) => {
                Self::TypedElsewhere
            }
            Self::Dropped if others.contains(&Gives::AnyType) => Self::TypesOthers,
            _ => self,
        }
    }
}

/// Whether a statement can start after these tokens of a block.
fn starts_statement(before: &[FileToken]) -> bool {
    before
        .last()
        .is_none_or(|last| last.is(";") || last.is("{"))
        || ends_with(before, &["#", "["])
}

/// Whether `before` ends in `let _ =`, `_ =` or `let () =`.
fn ignores_value(before: &[FileToken]) -> bool {
    let [head @ .., pattern, equals] = before else {
        return false;
    };
    equals.is("=")
        && (pattern.is("_") || pattern.is_unit())
        && (ends_with(head, &["let"]) || starts_statement(head))
}

/// The `f` where `before` ends in `let f = |x|`.
fn closure_name(before: &[FileToken]) -> Option<&str> {
    let (_closing, head) = before.split_last().filter(|(last, _)| last.is("|"))?;
    let opening = head.iter().rposition(|token| token.is("|"))?;
    let head = &head[..opening - usize::from(ends_with(&head[..opening], &["move"]))];
    let [.., keyword, name, equals] = head else {
        return None;
    };
    ((keyword.is("let") || keyword.is("mut")) && equals.is("=")).then_some(&name.text)
}

#[cfg(test)]
mod tests;
