//! The declared names: which spellings can be one, and what each stands for.

use std::collections::HashMap;

use crate::types::Shape;

#[derive(Clone)]
pub enum Declared {
    Value(Shape),
    Function {
        parameters: Vec<Shape>,
        result: Shape,
    },
    /// A class or a tag.
    Type,
}

#[derive(Clone, Default)]
pub struct Names(HashMap<String, Declared>);

impl Names {
    /// The name as it was declared, so that the output holds nothing of the text that was read.
    pub fn get(&self, name: &str) -> Option<(&str, &Declared)> {
        self.0
            .get_key_value(name)
            .map(|(name, declared)| (name.as_str(), declared))
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn declare(&mut self, name: &str, declared: Declared) -> Result<(), String> {
        check_spelling(name)?;
        match declared {
            Declared::Function { .. } if name.ends_with("()") => {
                return Err(format!(
                    "`{name}` names a call; declare the function without its `()`"
                ));
            }
            Declared::Type if name.contains(['.', '(']) => {
                return Err(format!(
                    "`{name}` is no path of a type; write identifiers joined by `::`"
                ));
            }
            _ => {}
        }
        // `f()` would be both a name and a call of the function `f`.
        let is_also_call = match (&declared, name.strip_suffix("()")) {
            (Declared::Function { .. }, _) => self.0.contains_key(&format!("{name}()")),
            (_, Some(function)) => matches!(self.0.get(function), Some(Declared::Function { .. })),
            _ => false,
        };
        if is_also_call || self.0.contains_key(name) {
            return Err(format!(
                "`{name}` is declared twice; give each name one declaration"
            ));
        }
        self.0.insert(name.into(), declared);
        Ok(())
    }

    /// A declared name that `written` may have been meant for.
    pub fn nearest(&self, written: &str) -> Option<&str> {
        let room = written.len().div_ceil(3).min(4);
        let distance = |name: &str| {
            let last_part = name.rsplit(['.', ':']).next().unwrap_or(name);
            if name.eq_ignore_ascii_case(written) || last_part == written {
                Some(0)
            } else if name.len().abs_diff(written.len()) > room {
                None
            } else {
                // Any one letter is an edit away from any other, which makes neither near.
                Some(strsim::osa_distance(name, written))
                    .filter(|edits| *edits <= room && *edits < written.len())
            }
        };
        let near = self.all().filter_map(|name| Some((distance(name)?, name)));
        near.min().map(|(_, name)| name)
    }
}

fn check_spelling(name: &str) -> Result<(), String> {
    if name.is_empty() {
        return Err("a name is empty; declare one such as `order.quantity`".into());
    }
    let malformed = || {
        format!(
            "`{name}` is no name; write identifiers joined by `::` and then by `.`, each perhaps followed by `()`, as in `order.items.len()`"
        )
    };
    for (index, part) in name.split('.').enumerate() {
        let path: Vec<&str> = part
            .strip_suffix("()")
            .unwrap_or(part)
            .split("::")
            .collect();
        if index > 0 && path.len() > 1 {
            return Err(malformed());
        }
        for (position, word) in path.iter().enumerate() {
            let is_root = match *word {
                "self" | "Self" => true,
                "crate" | "super" => path.len() > 1,
                _ => false,
            };
            if is_root && index == 0 && position == 0 {
                continue;
            }
            if !is_word(word) {
                return Err(malformed());
            }
            // `gen` is a keyword from edition 2024 on.
            if *word == "gen" || syn::parse_str::<syn::Ident>(word).is_err() {
                let is_escapable = !matches!(*word, "self" | "Self" | "crate" | "super" | "_");
                let remedy = if is_escapable {
                    format!("as a name, write `r#{word}`")
                } else {
                    "choose another name".into()
                };
                return Err(format!("`{word}` in `{name}` is a Rust keyword; {remedy}"));
            }
        }
    }
    Ok(())
}

/// Whether it is one identifier or keyword, and nothing more.
fn is_word(word: &str) -> bool {
    use syn::ext::IdentExt;
    use syn::parse::Parser;

    // Brackets would be read, however deep.
    !word.contains(['(', '[', '{'])
        && syn::Ident::parse_any
            .parse_str(word)
            .is_ok_and(|ident| ident == word)
}
