//! Reads a file of rules: a name and a relation each.

mod file;
mod lines;

use std::collections::HashMap;
use std::ops::Range;

use relspec_syntax::dialect;

use crate::error::{Errors, Passage};
use crate::fault::{self, Fault};
use crate::parse::{self, Context};
use crate::relation::Relation;
use lines::Entry;

pub use file::{read, with_plain_line_ends};

/// A named relation from a file of rules.
///
/// ```
/// use relspec_codegen::{Dialect, Scope};
///
/// let rules = Scope::new(Dialect::Base).parse_rules("rules.txt", "\nalways true: 1 < 2")?;
/// assert_eq!((rules[0].name(), rules[0].line(), rules[0].relation().text()), ("always true", 2, "1 < 2"));
/// # Ok::<(), relspec_codegen::Errors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    name: String,
    line: usize,
    relation: Relation,
}

impl Rule {
    /// Its name, with one space between the words. It need not be an identifier, so put it in code as a string.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let rules = Scope::new(Dialect::Base).parse_rules("rules.txt", "rule  4.2 : true")?;
    /// assert_eq!(rules[0].name(), "rule 4.2");
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The line that it starts on, counted from 1.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let rules = Scope::new(Dialect::Base).parse_rules("rules.txt", "a: true\n  && true\nb: true")?;
    /// assert_eq!(rules[1].line(), 3);
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn line(&self) -> usize {
        self.line
    }

    /// What follows the name.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let rules = Scope::new(Dialect::Base).parse_rules("rules.txt", "a: 1<2")?;
    /// assert_eq!(rules[0].relation().to_string(), "base: 1 < 2");
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn relation(&self) -> &Relation {
        &self.relation
    }
}

pub fn parse(context: Context<'_>, origin: &str, text: &str) -> Result<Vec<Rule>, Errors> {
    if text.len() > file::MAX_FILE {
        return Err(file::too_large(origin));
    }
    let text = with_plain_line_ends(text);
    let mut rules = Vec::new();
    let mut errors = Errors::none();
    let mut first_lines: HashMap<String, usize> = HashMap::new();
    for entry in lines::entries(&text) {
        match rule(context, &entry, &mut first_lines) {
            Ok(rule) => rules.push(rule),
            Err(fault) => errors.push(
                Passage {
                    origin,
                    line: entry.line,
                    text: entry.text,
                },
                fault,
            ),
        }
    }
    errors.or(rules)
}

fn rule(
    context: Context<'_>,
    entry: &Entry<'_>,
    first_lines: &mut HashMap<String, usize>,
) -> fault::Result<Rule> {
    let (name, bytes) = name(entry.text)?;
    let first_line = *first_lines.entry(name.clone()).or_insert(entry.line);
    if first_line != entry.line {
        return Err(Fault::new(
            bytes,
            format!("line {first_line} has a rule `{name}` already; give this one another name"),
        ));
    }
    let start = entry.text.find(':').map_or(0, |colon| colon + 1);
    let code = entry.without_comments();
    let code = &code[start..];
    if code.trim().is_empty() {
        return Err(Fault::new(
            bytes,
            "this rule has no relation; write one after the colon, and indent any further line of it",
        ));
    }
    if let Some(hash) = entry
        .indented_hash
        .filter(|_| context.dialect_of(code).name == "modula2")
    {
        let message = "in `modula2` this `#` could be a comment or the rule's not-equal; start a comment at the margin, or write `<>`";
        return Err(Fault::new(hash..hash + 1, message));
    }
    let mut relation = parse::relation(context, code)
        .map_err(|fault| swallowed_rule(entry).unwrap_or(fault.moved(start)))?;
    if !entry.comments.is_empty() {
        let lines = relation.text.lines().filter(|line| !line.trim().is_empty());
        relation.text = lines.collect::<Vec<&str>>().join("\n");
    }
    Ok(Rule {
        name,
        line: entry.line,
        relation,
    })
}

fn is_in_name(character: char) -> bool {
    // Some editors save an accent as a mark after its letter.
    character.is_alphanumeric()
        || character.is_whitespace()
        || matches!(character, '_' | '-' | '.' | '\u{300}'..='\u{36F}')
}

/// The name at the start of a rule's text, and its bytes there.
fn name(text: &str) -> fault::Result<(String, Range<usize>)> {
    let line = text.lines().next().unwrap_or(text);
    let start = line.len() - line.trim_start().len();
    let before_colon = line
        .split_once(':')
        .filter(|(_, rest)| !rest.starts_with([':', '=']));
    let Some((written, _)) =
        before_colon.filter(|(written, _)| !written.contains(['"', '{', '<', '>', '=']))
    else {
        let message = "this rule has no name; write `name: relation`, indent the line if it goes on with the rule above, or start a comment with `#`";
        return Err(Fault::new(start..line.trim_end().len(), message));
    };
    if let Some((offset, other)) = written
        .char_indices()
        .find(|(_, character)| !is_in_name(*character))
    {
        let shown = other.escape_debug();
        let message = format!(
            "a rule's name cannot hold `{shown}`; write words of letters, digits, `_`, `-` and `.`"
        );
        return Err(Fault::new(offset..offset + other.len_utf8(), message));
    }
    let name = written.split_whitespace().collect::<Vec<&str>>().join(" ");
    if name.is_empty() {
        return Err(Fault::new(
            start..start + 1,
            "this rule's name is empty; write one before the colon",
        ));
    }
    let bytes = start..written.trim_end().len();
    if dialect::named(&name).is_some() {
        return Err(Fault::new(
            bytes,
            format!(
                "`{name}` is a dialect, so this rule has no name; write `name: {name}: relation`"
            ),
        ));
    }
    Ok((name, bytes))
}

/// In a faulty rule, a later line that starts as a rule does was most likely indented by mistake.
fn swallowed_rule(entry: &Entry<'_>) -> Option<Fault> {
    let mut offset = 0;
    for line in entry.text.split_inclusive('\n') {
        if let Some((_, bytes)) = name(line).ok().filter(|_| offset > 0) {
            let message = "this line is indented, so it goes on with the rule above; to start a rule, indent it no further than that one";
            return Some(Fault::new(bytes, message).moved(offset));
        }
        // The key of a map looks the same.
        if line.matches('{').count() > line.matches('}').count() {
            break;
        }
        offset += line.len();
    }
    None
}
