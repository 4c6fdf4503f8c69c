//! Finds the innermost closure around a token that borrows its variables and may outlive them.

use super::closure::{Kind, open_closures};
use super::signature::{may_keep_closure, signature};
use super::syntax::{flattened, is_plain_macro, macro_name};
use super::token::{FileLevel, FileToken, ends_with, levels_at};

/// A file's own functions and macros.
#[derive(Default)]
pub struct Definitions {
    functions: Vec<Definition>,
    macros: Vec<Definition>,
}

struct Definition {
    name: String,
    /// Whether a closure, or the code that a macro is given, may last longer than the call.
    may_keep: bool,
}

/// Whether the name is known to keep nothing, or `None` if it is not defined. A file may define a name twice.
fn keeps_nothing(definitions: &[Definition], name: &FileToken) -> Option<bool> {
    let same = definitions.iter().filter(|one| name.is(&one.name));
    same.map(|one| !one.may_keep)
        .reduce(|one, other| one && other)
}

impl Definitions {
    pub fn of(file: &[FileToken]) -> Self {
        let mut definitions = Self::default();
        definitions.learn_functions(file);
        definitions.learn_macros(file);
        definitions
    }

    fn learn_functions(&mut self, tokens: &[FileToken]) {
        for (index, token) in tokens.iter().enumerate() {
            if let Some(signature) = signature(FileLevel { tokens, index }) {
                let before_keyword = &tokens[..index - signature.len() - 1];
                let is_async = ends_with(before_keyword, &["async"]);
                self.functions.push(Definition {
                    name: signature[0].text.clone(),
                    may_keep: is_async || may_keep_closure(signature),
                });
            }
            self.learn_functions(&token.inside);
        }
    }

    fn learn_macros(&mut self, tokens: &[FileToken]) {
        for (index, token) in tokens.iter().enumerate() {
            if is_macro_definition(&tokens[..index]) {
                let all = flattened(&token.inside);
                let mut inputs = all.iter().filter(|token| token.is("$"));
                let may_keep = inputs.any(|dollar| {
                    let levels = levels_at(&token.inside, dollar.bytes.start);
                    !matches!(self.around(&levels), Around::Nothing)
                });
                let name = tokens[index - 1].text.clone();
                self.macros.push(Definition { name, may_keep });
            }
            self.learn_macros(&token.inside);
        }
    }

    /// The innermost thing around the last level's token that may outlive a variable.
    pub fn around(&self, levels: &[FileLevel<'_>]) -> Around {
        for (depth, level) in levels.iter().enumerate().rev() {
            if macro_name(*level).is_some_and(|name| !self.is_harmless_macro(name)) {
                return Around::Macro;
            }
            // A macro's rules may be expanded in any closure.
            if is_macro_definition(level.before()) {
                return Around::Closure(level.token().bytes.start);
            }
            for closure in open_closures(*level).iter().rev() {
                match closure.kind {
                    Kind::Moving => return Around::Nothing,
                    Kind::Argument if self.is_done_with_arguments(&levels[..depth]) => {}
                    Kind::Argument | Kind::Other => return Around::Closure(closure.start),
                }
            }
        }
        Around::Nothing
    }

    fn is_harmless_macro(&self, name: &FileToken) -> bool {
        keeps_nothing(&self.macros, name)
            .unwrap_or_else(|| is_plain_macro(name) || name.is("let_rel"))
    }

    /// Whether the last level's token is the parentheses of a call that has dropped its closures when it returns.
    fn is_done_with_arguments(&self, levels: &[FileLevel<'_>]) -> bool {
        let Some((callee, path)) = callee(levels) else {
            return false;
        };
        if callee.is("AssertUnwindSafe") {
            return self.is_done_with_arguments(&levels[..levels.len() - 1]);
        }
        let may_be_foreign = ends_with(path, &["."]) || ends_with(path, &[":", ":"]);
        match keeps_nothing(&self.functions, callee) {
            Some(keeps_nothing) if !may_be_foreign => keeps_nothing,
            _ => callee.is("catch_unwind") && !ends_with(path, &["."]),
        }
    }
}

/// A guess at whether a borrowing closure around the last level's token lasts. Most functions only call theirs.
pub fn seems_kept(levels: &[FileLevel<'_>]) -> bool {
    let is_keeping =
        |callee: &FileToken| callee.text.contains("spawn") || callee.is_among("new pin");
    for (depth, level) in levels.iter().enumerate() {
        for closure in open_closures(*level) {
            let is_kept = match closure.kind {
                Kind::Moving => false,
                Kind::Argument => callee(&levels[..depth]).is_none_or(|(name, _)| is_keeping(name)),
                Kind::Other => true,
            };
            if is_kept {
                return true;
            }
        }
    }
    false
}

/// The function's name and what stands before it, if the last level's token is the parentheses of a call.
fn callee<'a>(levels: &[FileLevel<'a>]) -> Option<(&'a FileToken, &'a [FileToken])> {
    let call = levels.last().filter(|level| level.token().is("("))?;
    call.before()
        .split_last()
        .filter(|(name, _)| name.is_word())
}

/// What stands around a token that could keep a borrow of its variable for too long.
pub enum Around {
    /// There is no closure, or it owns its variables, or it ends with the call that it is passed to.
    Nothing,
    /// It starts at this byte, and so captures only what is declared before that.
    Closure(usize),
    /// A macro whose expansion is unknown.
    Macro,
}

fn is_macro_definition(before: &[FileToken]) -> bool {
    let before_name = before.split_last().map(|(_name, rest)| rest);
    before_name.is_some_and(|tokens| ends_with(tokens, &["macro_rules", "!"]))
}
