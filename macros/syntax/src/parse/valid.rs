//! Refuses trees that parse but can mean nothing, showing what to write instead.

use syn::Lit;

use crate::ast::{Kind, Node, Run, Step, after_prefix};
use crate::dialect::{Dialect, Feature, Role};
use crate::error::Result;
use crate::literal;
use crate::source::{Shape, Source};

pub fn relation(dialect: &Dialect, run: &Run) -> Result<()> {
    swallowed_logic(dialect, run)?;
    let strict = run
        .links
        .iter()
        .find(|link| matches!(link.operator.spelling, "<" | ">"));
    if let (Some(link), Some(amount)) = (strict, run.links[run.links.len() - 1].tolerance.first()) {
        let operator = link.operator.spelling;
        let word = if run.links.len() > 1 {
            &link.source
        } else {
            &amount.before
        };
        return Err(word.error(format!(
            "a strict order is exact, so `{operator}` takes no `within`; write `{operator}=`, or put the margin in an operand, as in `a {operator} b + 1e-9`"
        )));
    }
    let [first, second, ..] = &run.links[..] else {
        return Ok(());
    };
    let all = |role: Role| {
        run.links
            .iter()
            .all(|link| link.operator.meaning.role == role)
    };
    let chains = dialect.has(Feature::Chains);
    if chains && (all(Role::Ascending) || all(Role::Descending)) {
        return Ok(());
    }
    let left = run.first.source.through(&first.operand.source).text();
    let right = first.operand.source.through(&second.operand.source).text();
    let rest = second.source.through(&second.operand.source).text();
    let and = dialect
        .operator("and")
        .or(dialect.operator("and_then"))
        .map_or("&&", |infix| infix.spelling);
    let name = dialect.name;
    let rule = if chains {
        "a chain runs in one direction, with `<` and `<=` or with `>` and `>=`".to_owned()
    } else {
        format!("in `{name}`, relations do not chain")
    };
    // A dialect with an operator for equivalence has no equality of Booleans.
    let nests =
        second.operator.meaning.role == Role::Equality && dialect.operator("equivalent").is_none();
    let nested = if nests {
        format!(", and `({left}) {rest}` takes the first answer as an operand")
    } else {
        String::new()
    };
    Err(second.source.error(format!(
        "{rule}; add parentheses: `({left}) {and} ({right})` tests both{nested}"
    )))
}

/// Finds `a < b AND c < d` and `NOT a < b`, where the logic has taken the relation's operand.
fn swallowed_logic(dialect: &Dialect, run: &Run) -> Result<()> {
    let link = &run.links[0];
    let relation = link.operator.spelling;
    let takes_booleans = matches!(link.operator.meaning.role, Role::Equality | Role::TypeTest);
    let doomed = run.links.len() > 1 || !takes_booleans;
    for operand in run.operands() {
        let Kind::Logic(logic) = &*operand.kind else {
            continue;
        };
        if doomed || run.operands().chain(logic.operands()).any(is_literal) {
            let inner = &logic.links[0];
            return Err(inner.source.error(format!(
                "`{}` binds tighter than `{relation}`; write `{}`",
                inner.operator.spelling,
                regrouped(run)
            )));
        }
    }
    let Kind::Not(negated) = &*run.first.kind else {
        return Ok(());
    };
    if !takes_booleans && !dialect.has(Feature::BitwiseNot) {
        let not = dialect.not[0];
        let space = if not.ends_with(char::is_alphabetic) {
            " "
        } else {
            ""
        };
        let rest = negated.source.through(&link.operand.source).text();
        return Err(run.first.source.error(format!(
            "`{not}` binds tighter than `{relation}`; write `{not}{space}({rest})`"
        )));
    }
    Ok(())
}

/// The run's text, with parentheses around each relation between its logical operators.
fn regrouped(run: &Run) -> String {
    const SHOWN: usize = 8;

    /// The text of each clause, whether it holds a relation, and the operator after it.
    type Clauses = Vec<(String, bool, String)>;

    fn add(node: &Node, clauses: &mut Clauses) {
        if let Kind::Logic(logic) = &*node.kind {
            add(&logic.first, clauses);
            for link in &logic.links {
                if let Some(last) = clauses.last_mut() {
                    last.2 = format!(" {} ", link.operator.spelling);
                }
                clauses.push(Default::default());
                add(&link.operand, clauses);
            }
        } else if let Some(last) = clauses.last_mut() {
            last.0 += &node.source.text();
        }
    }

    let mut clauses: Clauses = vec![Default::default()];
    add(&run.first, &mut clauses);
    for link in &run.links {
        if let Some(last) = clauses.last_mut() {
            last.0 = format!("{} {} ", last.0, link.operator.spelling);
            last.1 = true;
        }
        add(&link.operand, &mut clauses);
    }
    let more = if clauses.len() > SHOWN { "..." } else { "" };
    let shown = clauses.into_iter().take(SHOWN);
    shown
        .map(|(text, related, next)| {
            if related {
                format!("({text}){next}")
            } else {
                text + &next
            }
        })
        .collect::<String>()
        + more
}

fn is_literal(node: &Node) -> bool {
    match node.source.tokens() {
        [token] => {
            matches!(token.shape, Shape::Literal)
                || literal::alone(node).is_some_and(|lit| !matches!(lit, Lit::Bool(_)))
        }
        _ => false,
    }
}

pub const MISPLACED_LET: &str = "a `let` is a whole clause, which only `&&` can join: under `||` or `!` its names would have no value; write `matches!(value, pattern)`";

/// For a node that is or holds a `let`.
pub fn pattern(node: &Node) -> Result<()> {
    fn keyword(node: &Node) -> Option<Source> {
        let mut found = None;
        node.kind
            .each_child(|child| found = found.take().or_else(|| keyword(child)));
        found.or_else(|| matches!(*node.kind, Kind::Pattern(..)).then(|| node.source.part(0)))
    }
    match &*node.kind {
        Kind::Parenthesised(_) => Ok(()),
        Kind::Pattern(_, value) if !value.has_pattern => Ok(()),
        Kind::Logic(run) if run.links[0].operator.meaning.role == Role::And => Ok(()),
        _ => Err(keyword(node)
            .as_ref()
            .unwrap_or(&node.source)
            .error(MISPLACED_LET)),
    }
}

/// The left side of `:=`.
pub fn target(node: &Node) -> Result<()> {
    let inner = node.unparenthesised();
    let is_place = match &*inner.kind {
        Kind::Rust => !is_literal(inner),
        Kind::Spliced(parts) => after_prefix(parts, '*').is_some(),
        Kind::Postfix(_, steps) => {
            !matches!(steps.last(), Some(Step::Call(..) | Step::Computed(_)))
        }
        _ => false,
    };
    if is_place {
        return Ok(());
    }
    Err(node.source.error(
        "`:=` assigns to a variable, a field, an element or `p^`; it binds loosest, so inside an expression write `(x := value)`",
    ))
}

pub fn narrow_character(dialect: &Dialect, node: &Node) -> Result<()> {
    match literal::quoted(&node.source) {
        Some(Lit::Char(lit)) if lit.value().len_utf16() > 1 => Err(node.source.error(format!(
            "a `{}` character has 16 bits, and U+{:X} is above U+FFFF; compare it as a string, \"{}\"",
            dialect.name,
            u32::from(lit.value()),
            lit.value().escape_unicode()
        ))),
        _ => Ok(()),
    }
}
