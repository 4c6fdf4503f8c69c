//! The syntax tree that all dialects and macros share.
//!
//! A run of operators of one level is one node, so a long flat relation makes a shallow tree.

use proc_macro2::Literal;

use crate::dialect::{Infix, Word};
use crate::source::{Shape, Source};

pub struct Node {
    pub kind: Box<Kind>,
    /// Its tokens, with any parentheses around them.
    pub source: Source,
    /// How deep its expansion nests beyond what its brackets and prefixes show.
    pub height: usize,
    /// Whether it is or holds a `let`.
    pub has_pattern: bool,
}

pub enum Kind {
    /// Rust tokens with no dialect syntax in them.
    Rust,
    /// Rust tokens, one after the other with the dialect's nodes.
    Spliced(Vec<Node>),
    /// Dialect syntax in parentheses.
    Parenthesised(Node),
    Postfix(Node, Vec<Step>),
    Word(Word),
    /// A literal of the dialect's own, as Rust's.
    Literal(Literal),
    /// Rust's `/` or `%`, which may deserve a warning once its types are known.
    Division(Node, Source, Node),
    /// The condition and the two branches.
    Conditional([Node; 3]),
    /// `let`, with its pattern and its value.
    Pattern(Source, Node),
    Not(Node),
    Negate(Node),
    Logic(Run),
    /// More than one link is a chain.
    Relation(Run),
    Arithmetic(Run),
    Assign {
        target: Node,
        value: Node,
    },
    Slice {
        array: Node,
        index: Node,
        count: Node,
    },
    /// Members, and ranges with their upper end.
    Set(Vec<(Node, Option<Node>)>),
    Array(Vec<Node>),
    Map(Vec<(Node, Node)>),
    /// A bare map key.
    Key(String),
    NewBox(Node),
    Retag {
        operand: Node,
        target: Node,
    },
    /// A class or a type tag, by its Rust type.
    Type,
    StandardType(&'static str),
}

pub struct Run {
    pub first: Node,
    pub links: Vec<Link>,
}

pub struct Link {
    pub operator: &'static Infix,
    pub source: Source,
    pub operand: Node,
    /// What follows `within`.
    pub tolerance: Vec<Amount>,
}

/// One term of a tolerance, such as `1e-6 relative`.
pub struct Amount {
    pub kind: AmountKind,
    pub node: Node,
    /// The `within` or `or` before it.
    pub before: Source,
    /// The word for its kind, which an absolute amount lacks.
    pub word: Option<Source>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum AmountKind {
    Absolute,
    Relative,
    Ulps,
    /// `both nan`.
    Nan,
    /// Never written: the absolute amount of a tolerance that has none.
    Zero,
}

impl Amount {
    /// Where it ends.
    pub fn last(&self) -> &Source {
        self.word.as_ref().unwrap_or(&self.node.source)
    }
}

pub enum Step {
    /// `.name`, or an index that holds Rust: it leaves a place a place.
    Field(Source),
    /// Rust that computes a new value: a method call, Rust arguments, `?` or `.await`.
    Computed(Source),
    Index(Source, Node),
    Call(Source, Vec<Node>),
    Dereference(Source),
    Unbox(Source),
    /// `qua`, and the class.
    Qualify(Source, Source),
}

impl Run {
    pub fn operands(&self) -> impl Iterator<Item = &Node> {
        std::iter::once(&self.first).chain(self.links.iter().map(|link| &link.operand))
    }
}

impl Step {
    pub fn nodes(&self) -> &[Node] {
        match self {
            Self::Index(_, index) => std::slice::from_ref(index),
            Self::Call(_, arguments) => arguments,
            _ => &[],
        }
    }
}

impl Node {
    pub fn new(kind: Kind, source: Source) -> Self {
        let own = match &kind {
            Kind::Rust => {
                return Self {
                    kind: Box::new(kind),
                    source,
                    height: 0,
                    has_pattern: false,
                };
            }
            Kind::Relation(run) => run.links.len() - 1,
            Kind::Arithmetic(run) => run.links.len(),
            Kind::Logic(run) => run.operands().filter(|clause| clause.has_pattern).count(),
            Kind::Division(..) => 1,
            Kind::Postfix(_, steps) => steps
                .iter()
                .filter(|step| !matches!(step, Step::Field(_) | Step::Computed(_)))
                .count(),
            _ => 0,
        };
        let mut below = 0;
        let mut has_pattern = matches!(kind, Kind::Pattern(..));
        kind.each_child(|child| {
            (below, has_pattern) = (below.max(child.height), has_pattern || child.has_pattern);
        });
        Self {
            kind: Box::new(kind),
            source,
            height: own + below,
            has_pattern,
        }
    }

    pub fn is_rust(&self) -> bool {
        matches!(*self.kind, Kind::Rust)
    }

    /// Whether it holds no dialect syntax, and is taken apart only for its divisions.
    pub fn is_rust_but_for_warnings(&self) -> bool {
        let mut is_rust = matches!(
            *self.kind,
            Kind::Rust | Kind::Spliced(_) | Kind::Parenthesised(_) | Kind::Division(..)
        );
        self.kind
            .each_child(|child| is_rust = is_rust && child.is_rust_but_for_warnings());
        is_rust
    }

    pub fn unparenthesised(&self) -> &Self {
        match &*self.kind {
            Kind::Parenthesised(inner) => inner.unparenthesised(),
            _ => self,
        }
    }
}

impl Kind {
    pub fn each_child(&self, mut visit: impl FnMut(&Node)) {
        match self {
            Self::Rust
            | Self::Word(_)
            | Self::Literal(_)
            | Self::Key(_)
            | Self::Type
            | Self::StandardType(_) => {}
            Self::Spliced(nodes) | Self::Array(nodes) => nodes.iter().for_each(visit),
            Self::Parenthesised(node)
            | Self::Pattern(_, node)
            | Self::Not(node)
            | Self::Negate(node)
            | Self::NewBox(node) => visit(node),
            Self::Postfix(base, steps) => {
                visit(base);
                steps.iter().flat_map(Step::nodes).for_each(visit);
            }
            Self::Logic(run) | Self::Relation(run) | Self::Arithmetic(run) => {
                run.operands().for_each(visit);
            }
            Self::Assign {
                target,
                value: other,
            }
            | Self::Retag {
                target,
                operand: other,
            }
            | Self::Division(target, _, other) => {
                [target, other].into_iter().for_each(visit);
            }
            Self::Conditional(nodes) => nodes.iter().for_each(visit),
            Self::Slice {
                array,
                index,
                count,
            } => [array, index, count].into_iter().for_each(visit),
            Self::Set(members) => {
                members
                    .iter()
                    .flat_map(|(low, high)| high.iter().chain([low]))
                    .for_each(visit);
            }
            Self::Map(entries) => entries
                .iter()
                .flat_map(|(key, value)| [key, value])
                .for_each(visit),
        }
    }
}

/// The `p` of spliced `*p` or `&p`.
pub fn after_prefix(parts: &[Node], prefix: char) -> Option<&Node> {
    let [first, operand] = parts else { return None };
    matches!(first.source.tokens(), [token] if matches!(token.shape, Shape::Symbol(symbol, _) if symbol == prefix))
        .then_some(operand)
}
