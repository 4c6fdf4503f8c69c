//! Finds the innermost closure around a token that borrows its variables and may outlive them.
//!
//! Whatever might be or make such a closure counts as one.

use super::syntax::{
    flattened, is_keyword, is_plain_macro, macro_name, parameters_index, signature, split_at,
};
use super::token::{CHARACTER, FileLevel, FileToken, STRING, ends_with, levels_at};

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
    levels.iter().enumerate().any(|(depth, level)| {
        open_closures(*level)
            .iter()
            .any(|closure| match closure.kind {
                Kind::Moving => false,
                Kind::Argument => {
                    callee(&levels[..depth]).is_none_or(|(callee, _)| is_keeping(callee))
                }
                Kind::Other => true,
            })
    })
}

/// The function's name and what stands before it, if the last level's token is the parentheses of a call.
fn callee<'a>(levels: &[FileLevel<'a>]) -> Option<(&'a FileToken, &'a [FileToken])> {
    let call = levels.last().filter(|level| level.token().is("("))?;
    call.before()
        .split_last()
        .filter(|(name, _)| name.is_word())
}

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

/// Whether a function with this signature could hold on to a closure, by `'static`, in its result or in an argument.
fn may_keep_closure(signature: &[FileToken]) -> bool {
    let Some(index) = parameters_index(signature) else {
        return true;
    };
    let generics = &signature[1..index];
    let parameters = &signature[index].inside;
    let (result, where_clause) = split_at(&signature[index + 1..], "where");
    let (_, anonymous_bounds) = split_at(parameters, "impl");
    let may_need_static = [generics, anonymous_bounds, where_clause]
        .into_iter()
        .flat_map(flattened)
        .any(may_mean_static);
    let returns_opaque = flattened(result).iter().any(|token| token.is("impl"));
    // To store or return a closure of type `F`, something else has to name `F` too.
    let all_types = flattened(parameters).into_iter().chain(flattened(result));
    let named = all_types.filter(|token| is_type_parameter(token) || token.is("$"));
    may_need_static || returns_opaque || named.count() > 1
}

/// Whether this token of a bound is a lifetime, or a name that may be a trait that asks for one.
fn may_mean_static(token: &FileToken) -> bool {
    const KNOWN: &str =
        "Fn FnMut FnOnce RefUnwindSafe Send Sync UnwindSafe Failure Option Result String Vec";
    if token.text.starts_with(char::is_uppercase) {
        return !is_type_parameter(token) && !token.is_among(KNOWN);
    }
    token.text.starts_with(['\'', '$'])
}

fn is_type_parameter(token: &FileToken) -> bool {
    token.text.len() == 1 && token.text.starts_with(char::is_uppercase)
}

/// A closure or an `async` block.
struct Closure {
    /// Its first byte.
    start: usize,
    kind: Kind,
}

#[derive(Clone, Copy)]
enum Kind {
    Moving,
    /// It borrows, and is a whole item of its list.
    Argument,
    Other,
}

/// Those that start in this level and hold its token, from the outermost.
fn open_closures(level: FileLevel<'_>) -> Vec<Closure> {
    let before = level.before();
    let semicolon = before.iter().rposition(|token| token.is(";"));
    let statement = &before[semicolon.map_or(0, |index| index + 1)..];
    let mut open: Vec<Closure> = Vec::new();
    // A comma ends a closure, except in `|| -> Result<A, B> { .. }` and the like.
    let mut may_be_generic = false;
    let mut index = 0;
    while let Some(token) = statement.get(index) {
        let earlier = &statement[..index];
        index += 1;
        if token.is("|") && ends_operand(earlier) {
            // The second half of `a || b` starts no closure either.
            if statement
                .get(index)
                .is_some_and(|next| next.is("|") && next.bytes.start == token.bytes.end)
            {
                index += 1;
            }
        } else if token.is("|") {
            let kind = match earlier.last() {
                Some(previous) if previous.is("move") => Kind::Moving,
                Some(previous) if !previous.is(",") => Kind::Other,
                _ => Kind::Argument,
            };
            open.push(Closure {
                start: token.bytes.start,
                kind,
            });
            let parameters = statement[index..].iter().take_while(|token| !token.is("|"));
            index += parameters.count() + 1;
        } else if token.is("<") {
            may_be_generic = !open.is_empty();
        } else if token.is(",") && may_be_generic {
            for closure in &mut open {
                closure.kind = Kind::Other;
            }
        } else if token.is(",") {
            open.clear();
        }
    }
    let start = level.token().bytes.start;
    if ends_with(statement, &["async"]) {
        open.push(Closure {
            start,
            kind: Kind::Other,
        });
    } else if ends_with(statement, &["async", "move"]) {
        open.push(Closure {
            start,
            kind: Kind::Moving,
        });
    }
    open
}

/// Whether a `|` after these tokens is certain to be an operator.
fn ends_operand(tokens: &[FileToken]) -> bool {
    match tokens {
        [] => false,
        [.., last] if last.is_word() => !is_keyword(last),
        [.., last] => {
            let is_literal = last.is(STRING) || last.is(CHARACTER);
            is_literal || last.is_among("( [ ?") && !ends_with(tokens, &["#", "["])
        }
    }
}
