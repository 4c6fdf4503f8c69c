//! Tells the macros and attributes that leave code as it is written from those that may do anything to it.

use super::token::{FileLevel, FileToken, ends_with};
use crate::effects::{is_plain_macro, precedes_operand};

/// What a group of tokens is to a macro.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    /// Ordinary code.
    Code,
    /// The input of one of our macros or of std's.
    PlainInput,
    /// The input of any other macro, or the rules of one. It may end up in a closure, or beside an `.await`.
    Opaque,
}

/// The names of ours and of std's that a file gives to a macro of its own.
#[derive(Default)]
pub struct Redefined(Vec<String>);

impl Redefined {
    pub fn of(file: &[FileToken]) -> Self {
        let mut redefined = Self::default();
        redefined.learn(file);
        redefined
    }

    fn learn(&mut self, tokens: &[FileToken]) {
        for (index, token) in tokens.iter().enumerate() {
            let name = match &*token.text {
                "macro_rules" => tokens.get(index + 2),
                "as" => tokens.get(index + 1),
                _ => None,
            };
            if let Some(name) = name.filter(|name| is_plain_macro(&name.text)) {
                self.0.push(name.text.clone());
            }
            self.learn(&token.inside);
        }
    }

    /// The level's token is a group.
    pub fn group(&self, level: FileLevel<'_>) -> Group {
        match level.before() {
            [.., name, bang] if bang.is("!") && name.is_word() && !precedes_operand(&name.text) => {
                if is_plain_macro(&name.text) && !self.0.contains(&name.text) {
                    Group::PlainInput
                } else {
                    Group::Opaque
                }
            }
            [rest @ .., _name] if ends_with(rest, &["macro_rules", "!"]) => Group::Opaque,
            _ => Group::Code,
        }
    }

    /// The byte after the last statement of an `async` body that has an `.await`, or a macro that may hide one.
    ///
    /// A loop is one statement, so no `.await` can follow the code after this byte.
    pub fn end_of_awaits(&self, body: &[FileToken]) -> usize {
        let Some(last) = self.last_await(body) else {
            return 0;
        };
        let semicolon = body[last..].iter().find(|token| token.is(";"));
        semicolon.map_or(usize::MAX, |semicolon| semicolon.bytes.end)
    }

    fn last_await(&self, tokens: &[FileToken]) -> Option<usize> {
        (0..tokens.len()).rfind(|&index| {
            let token = &tokens[index];
            token.is("await")
                || token.is_group()
                    && (self.group(FileLevel { tokens, index }) == Group::Opaque
                        || self.last_await(&token.inside).is_some())
        })
    }
}

/// Whether this, from between the brackets of `#[..]`, may be a macro that rewrites its item.
pub fn is_opaque_attribute(attribute: &[FileToken]) -> bool {
    const BUILT_IN: &str = "allow bench cfg clippy cold deny deprecated doc expect export_name forbid ignore inline \
        macro_use must_use no_implicit_prelude no_mangle path rustfmt should_panic target_feature test track_caller \
        unsafe warn";
    match attribute {
        [name, list] if name.is("cfg_attr") => {
            let after_condition = list.inside.split(|token| token.is(",")).skip(1);
            after_condition.into_iter().any(is_opaque_attribute)
        }
        [name, ..] => !name.is_among(BUILT_IN),
        [] => false,
    }
}
