//! Tokens to syntax tree, by precedence climbing over a dialect's table.

mod binding;
pub mod call;
mod collection;
mod conditional;
mod cursor;
mod defined;
mod mistake;
mod operand;
mod operator;
mod pattern;
mod postfix;
mod rust;
mod salvage;
#[cfg(test)]
mod tests;
mod tolerance;
mod types;
mod valid;
mod warning;

use std::cell::RefCell;
use std::rc::Rc;

use proc_macro2::{Group, Spacing, Span};

use crate::ast::{Kind, Link, Node, Run, Step};
use crate::dialect::{self, Dialect, Feature, Role};
use crate::error::{Error, Result};
use crate::source::{Level, Shape, Source, Written};

pub use binding::{bindings, starts_with_let_clause};
pub use defined::{Question, question};
pub use mistake::foreign_not;
pub use salvage::salvage;

/// The limit on brackets inside brackets, and apart from that on prefixes before prefixes.
pub const MAX_NESTING: usize = 128;
/// Arithmetic, chains and postfixes look flat but expand to nested calls, which rustc recurses on.
pub const MAX_HEIGHT: usize = 256;

pub struct Input {
    pub dialect: &'static Dialect,
    pub node: Node,
    /// Whatever follows the first comma.
    pub message: Option<Source>,
    pub warnings: Vec<Warning>,
}

/// Where, and the runtime's name for it.
pub type Warning = (Span, &'static str);

/// Parses `dialect: relation, message`, where only the relation is required.
pub fn input(group: &Group, default: &'static Dialect) -> Result<Input> {
    whole_input(Parser::new(group, default))
}

/// The same for tokens that were read from a text, in which no keyword is a name.
pub fn text_input(group: &Group, default: &'static Dialect, written: Written) -> Result<Input> {
    whole_input(Parser {
        level: Level::of_text(group, default, written),
        reserves_keywords: true,
        ..Parser::new(group, default)
    })
}

fn whole_input(mut parser: Parser) -> Result<Input> {
    parser.dialect_prefix()?;
    let mut whole = parser.clone();
    let node = parser.expression().and_then(|node| {
        if parser.eat_symbol(',') {
            Ok(node)
        } else {
            parser.expect_end().map(|()| node)
        }
    });
    let node = node.map_err(|error| whole.rewrite().unwrap_or(error))?;
    parser.refuse_named_tolerance()?;
    let rest = parser.position;
    while !parser.at_end() {
        parser.skip_to_comma();
        parser.eat_symbol(',');
    }
    let message = (rest < parser.position).then(|| parser.since(rest));
    // The format string has to stay a bare literal or macro.
    if let Some(message) = &message {
        message.tokens()[0].needs_parentheses.set(false);
    }
    Ok(Input {
        dialect: parser.dialect,
        node,
        message,
        warnings: parser.warnings.take(),
    })
}

#[derive(Clone)]
struct Parser {
    dialect: &'static Dialect,
    level: Rc<Level>,
    position: usize,
    brackets: usize,
    prefixes: usize,
    /// For an editor, where a keyword may be the start of a name.
    is_lenient: bool,
    /// Then `If` is never tried again as a name, which can double the time for each one.
    reserves_keywords: bool,
    warnings: Rc<RefCell<Vec<Warning>>>,
}

impl Parser {
    fn new(group: &Group, dialect: &'static Dialect) -> Self {
        Self {
            dialect,
            level: Level::new(group, dialect),
            position: 0,
            brackets: 0,
            prefixes: 0,
            is_lenient: false,
            reserves_keywords: false,
            warnings: Rc::default(),
        }
    }

    fn dialect_prefix(&mut self) -> Result<()> {
        let Some(Shape::Symbol(':', spacing)) = self.shape(1) else {
            return Ok(());
        };
        let path = *spacing == Spacing::Joint
            && self.symbol(2) == Some(':')
            && self.symbol(3) != Some(':');
        if path || self.symbol(0).is_some() || self.symbol(2) == Some('=') {
            return Ok(());
        }
        let name = self.level.tokens[0].tree.to_string();
        self.position = 2;
        self.dialect = dialect::named(&name).ok_or_else(|| {
            let names = dialect::ALL
                .map(|dialect| format!("`{}`", dialect.name))
                .join(", ");
            self.source(0..1).error(format!(
                "unknown dialect `{name}`; the dialects are {names}"
            ))
        })?;
        self.level.dialect.set(self.dialect);
        Ok(())
    }

    fn expression(&mut self) -> Result<Node> {
        self.climb(0)
    }

    /// Parses an expression whose operators are all at `loosest` or tighter.
    fn climb(&mut self, loosest: u8) -> Result<Node> {
        let start = self.position;
        let mut left = if let Some(level) = self.dialect.not_level.filter(|_| self.eat_not()) {
            let operand = self.prefixed(|parser| parser.climb(level))?;
            self.node(start, Kind::Not(operand))?
        } else if self.dialect.has(Feature::Patterns) && self.word(0) == Some("let") {
            self.let_clause()?
        } else {
            self.operand()?
        };
        while let Some((operator, _)) = self
            .infix()?
            .filter(|(operator, _)| operator.level >= loosest)
        {
            let run = self.run(left, operator.level)?;
            left = self.join(start, operator.meaning.role, run)?;
        }
        self.refuse_membership(&left)?;
        Ok(left)
    }

    /// Parses every further operator of one level, with its right operand.
    fn run(&mut self, first: Node, level: u8) -> Result<Run> {
        let mut links = Vec::new();
        while let Some((operator, length)) = self
            .infix()?
            .filter(|(operator, _)| operator.level == level)
        {
            let source = self.take(length);
            let operand = if operator.meaning.role == Role::TypeTest {
                self.type_operand(&source)?
            } else if operator.meaning.role == Role::Assign {
                self.prefixed(|parser| parser.climb(level))?
            } else {
                self.climb(level + 1)?
            };
            let mut link = Link {
                operator,
                source,
                operand,
                tolerance: Vec::new(),
            };
            if !operator.meaning.role.is_logic() {
                link.tolerance = self.tolerance(&link)?;
            }
            links.push(link);
        }
        Ok(Run { first, links })
    }

    fn join(&self, start: usize, role: Role, mut run: Run) -> Result<Node> {
        let kind = match role {
            _ if role.is_logic() => {
                self.warn_of_ended_names(&run);
                Kind::Logic(run)
            }
            Role::Arithmetic(_) => Kind::Arithmetic(run),
            Role::Assign => {
                valid::target(&run.first)?;
                Kind::Assign {
                    target: run.first,
                    value: run.links.remove(0).operand,
                }
            }
            Role::Slice => slice(run)?,
            _ => {
                valid::relation(self.dialect, &run)?;
                warning::spare_divisibility(&mut run);
                Kind::Relation(run)
            }
        };
        self.node(start, kind)
    }

    /// Makes a node of the tokens from `start` to here.
    fn node(&self, start: usize, kind: Kind) -> Result<Node> {
        let node = Node::new(kind, self.since(start));
        if node.has_pattern {
            valid::pattern(&node)?;
        }
        if node.height > MAX_HEIGHT {
            return Err(node.source.error(format!(
                "more than {MAX_HEIGHT} operations here each take the result of the one before; move a part into a `let`"
            )));
        }
        Ok(node)
    }

    /// Parses what follows a prefix, which nests without brackets.
    fn prefixed<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.prefixes == MAX_NESTING {
            return Err(too_deep(&self.since(self.position - 1)));
        }
        self.prefixes += 1;
        let parsed = parse(self);
        self.prefixes -= 1;
        parsed
    }

    /// Steps over the group here, and returns a parser of its contents.
    fn enter(&mut self) -> Result<Self> {
        let source = self.take(1);
        match &source.tokens()[0].tree {
            proc_macro2::TokenTree::Group(group) if self.brackets < MAX_NESTING => Ok(Self {
                level: self.level.inner(group),
                position: 0,
                brackets: self.brackets + 1,
                ..self.clone()
            }),
            _ => Err(too_deep(&source)),
        }
    }
}

fn too_deep(source: &Source) -> Error {
    source.error(format!(
        "nesting is deeper than {MAX_NESTING} levels; move an inner part into a `let`"
    ))
}

/// Splits `a[i]@n` into its three parts.
fn slice(mut run: Run) -> Result<Kind> {
    let misplaced = |link: &Link| {
        link.source.error("`@` needs an array element on its left; write `a[i]@n` for the `n` elements from `a[i]`")
    };
    if let Some(second) = run.links.get(1) {
        return Err(misplaced(second));
    }
    let link = run.links.remove(0);
    let mut left = run.first;
    while let Kind::Parenthesised(inner) = *left.kind {
        left = inner;
    }
    let Kind::Postfix(base, mut steps) = *left.kind else {
        return Err(misplaced(&link));
    };
    let Some(Step::Index(_, index)) = steps.pop() else {
        return Err(misplaced(&link));
    };
    Ok(Kind::Slice {
        array: Node::new(Kind::Postfix(base, steps), left.source),
        index,
        count: link.operand,
    })
}
