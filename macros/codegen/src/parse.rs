//! The steps from a relation's text to its code.
//!
//! | step | where | refuses |
//! |---|---|---|
//! | scan the characters | `scan.rs` | what is no token, and what a reader would take for another |
//! | parse | the macros' own parser | what `rel!` does |
//! | read the operands | `read/` | whatever the closed tree has no form for |
//! | check | `check/` | undefined pairs of types, and literals that overflow |
//! | write | `write.rs` | nothing |

use std::thread;

use proc_macro2::{Span, TokenStream, TokenTree};
use relspec_syntax::dialect::{self, Dialect};
use relspec_syntax::parse::{self as syntax, Warning};

use crate::fault::{Fault, Place, Result};
use crate::names::Names;
use crate::relation::Relation;
use crate::{check, read, scan, write};

pub const MAX_RELATION: usize = 64 << 10;
/// Enough for the deepest relation that is taken, in a debug build. Only the pages that are used cost memory.
const DEEP_STACK: usize = 64 << 20;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub default: &'static Dialect,
    pub names: &'a Names,
}

impl Context<'_> {
    /// The dialect that the parser will read a text in.
    pub fn dialect_of(self, text: &str) -> &'static Dialect {
        let prefix = text
            .split_once(':')
            .filter(|(_, rest)| !rest.starts_with([':', '=']));
        prefix
            .and_then(|(name, _)| dialect::named(name.trim()))
            .unwrap_or(self.default)
    }
}

/// Whether a text is too short to nest deeply, so that any thread has the stack for it.
pub fn is_shallow(text: &str) -> bool {
    // Each level of nesting needs a word or a symbol of its own, and a bracket takes the most stack.
    let count = |symbols: &[u8]| text.bytes().filter(|byte| symbols.contains(byte)).count();
    text.split_whitespace().count() + count(b"!~-+*/%&|:<>") + 3 * count(b"([{") <= 20
}

/// Runs `work` on a thread with a large stack, which also frees what `proc_macro2` remembers of each text.
///
/// In a procedural macro tokens exist on the compiler's thread alone, whose stack is large too.
pub fn with_a_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    if proc_macro::is_available() {
        return work();
    }
    thread::scope(|scope| {
        match thread::Builder::new()
            .stack_size(DEEP_STACK)
            .spawn_scoped(scope, &work)
        {
            Ok(thread) => thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            // Some targets have no threads.
            Err(_) => work(),
        }
    })
}

pub fn relation(context: Context<'_>, text: &str) -> Result<Relation> {
    let start = text.len() - text.trim_start().len();
    let text = text.trim();
    if text.is_empty() {
        return Err(Fault::new(
            0..0,
            "the relation is missing; write a condition, as in `quantity > 0`",
        ));
    }
    trimmed(context, text).map_err(|fault| fault.moved(start))
}

fn trimmed(context: Context<'_>, text: &str) -> Result<Relation> {
    if text.len() > MAX_RELATION {
        return Err(Fault::new(
            0..0,
            "this relation is longer than 64 KiB; split it into several",
        ));
    }
    let enclosed = scan::enclosed(text, context.dialect_of(text))?;
    let outcome = from_tokens(context, &enclosed, text);
    // The compiler gives the tokens of a string no places of their own.
    outcome.map_err(|fault| {
        if proc_macro::is_available() {
            Fault {
                bytes: 0..text.len(),
                ..fault
            }
        } else {
            fault
        }
    })
}

fn from_tokens(context: Context<'_>, enclosed: &str, text: &str) -> Result<Relation> {
    const UNREADABLE: &str =
        "this is no name, number or operator; check its spelling, and put text in double quotes";
    let tokens = enclosed
        .parse::<TokenStream>()
        .map_err(|error| Place::at(error.span()).fault(UNREADABLE))?;
    let mut tokens = tokens.into_iter();
    let (Some(TokenTree::Group(group)), None) = (tokens.next(), tokens.next()) else {
        return Err(Fault::new(0..text.len(), UNREADABLE));
    };
    let input = syntax::text_input(&group, context.default, written)?;
    let relation = &input.node.source;
    if let Some(comma) = relation.level.tokens.get(relation.range.end) {
        let message = "a comma ends the relation here, and nothing may follow it; join two conditions with a logical operator, and write a decimal as `1.5`";
        return Err(Place::at(comma.tree.span()).fault(message));
    }
    let mut tree = read::expression(&input.node, input.dialect, context.names)?;
    if let Some(warning) = input.warnings.first() {
        return Err(misreading(warning));
    }
    let is_checked = check::condition(&mut tree, input.dialect)?;
    let write::Written { code, names } = write::relation(&tree, input.dialect);
    Ok(Relation {
        text: text.into(),
        code,
        names,
        is_checked,
    })
}

/// Outside the compiler, tokens forget their spacing, by which Simula's `3&2` differs from `3 & 2`.
fn written(span: Span) -> Option<String> {
    if proc_macro::is_available() {
        None
    } else {
        span.source_text()
    }
}

/// What `rel!` takes with a warning. The macros' own remedies often need more of Rust than a rule may hold.
fn misreading((span, name): &Warning) -> Fault {
    Place::at(*span).fault(match *name {
        "exponent" => "in Simula `3&2` is a real, but this is Rust's bitwise and; write `3e2`, or `3 & 2` if Rust's is meant",
        "character_code" => "in a Simula text `!32!` is the character with that code, but here it stays as written; write `\\u{20}` with the code in hex, or `\\u{21}` for a `!` that is meant",
        "bitwise_precedence" => "in Chora `&` and `|` bind looser than a relation, but here they bind tighter, as in Rust; write `a & (b == c)` for Chora's grouping, where `a` is a Boolean, or `(a & b) == c` if Rust's is meant",
        "amount_named_nan" => "to make two NaNs equal, write `both nan`, as in `within 1e-9 or both nan`",
        "amount_divides_to_zero" => "these integers divide to 0; write the tolerance with floats, as in `1.0 / 1000.0`",
        // The others are about borrows, jumps and escapes, which the reader has refused already.
        _ => "this means one thing in the dialect's language and another in Rust; write it another way",
    })
}
