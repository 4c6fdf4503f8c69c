//! Has an operand that may go through a raw pointer read before a later one runs, as in `*p < bump(p)`.
//!
//! The runtime's `relation/read_first.rs` shows the expansion.

use proc_macro2::{Delimiter, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{Kind, Node};
use relspec_syntax::tokens::{inside, is_symbol};

use super::{Lowering, Mode, Trees};
use crate::effects::{called_macro, is_plain_macro, only_reads};

/// Whether evaluating this may write through a pointer.
pub(super) fn has_effect(node: &Node) -> bool {
    !only_reads(&node.source.trees())
}

/// How many of the operands, from the first, are followed by one that `has_effect`.
pub(super) fn count_before_effect<'a>(operands: impl Iterator<Item = &'a Node>) -> usize {
    let with_effect = operands.enumerate().skip(1);
    let last = with_effect.filter(|(_, node)| has_effect(node)).last();
    last.map_or(0, |(index, _)| index)
}

/// Whether this may be a place behind a pointer: `*p`, `(*p).field`, `p^[i]`, or a macro that gives one.
fn has_dereference(tokens: &[TokenTree]) -> bool {
    let has_macro = (3..=tokens.len())
        .find_map(|length| called_macro(&tokens[..length]))
        .is_some_and(|name| !is_plain_macro(&name));
    let starts_with_dereference = tokens.first().is_some_and(|first| match first {
        TokenTree::Group(group) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None)
                && has_dereference(&inside(first))
        }
        _ => is_symbol(first, '*'),
    });
    has_macro || starts_with_dereference || tokens.iter().any(|tree| is_symbol(tree, '^'))
}

impl Lowering<'_> {
    /// Runs `lower` for an operand, where `is_before_effect` says whether a later one `has_effect`.
    pub(super) fn in_turn<T>(&self, is_before_effect: bool, lower: impl FnOnce() -> T) -> T {
        let outer = self.is_before_effect.get();
        self.is_before_effect.set(outer || is_before_effect);
        let lowered = lower();
        self.is_before_effect.set(outer);
        lowered
    }

    /// The reference to `node`, or if a later operand may change that, one to a copy.
    pub(super) fn unchanging(&self, reference: Trees, node: &Node) -> Trees {
        let may_be_place = matches!(
            *node.unparenthesised().kind,
            Kind::Rust | Kind::Spliced(_) | Kind::Postfix(..)
        );
        if self.is_before_effect.get() && may_be_place && has_dereference(&node.source.trees()) {
            self.read_first(reference)
        } else {
            reference
        }
    }

    pub(super) fn read_first(&self, reference: Trees) -> Trees {
        if self.is_for_editor {
            return reference;
        }
        let shared = self.path(&["__private"]);
        let held = if self.mode == Mode::Const {
            quote_spanned!(self.span=> #shared::const_operand(#reference).__relspec_read())
        } else {
            quote_spanned!(self.span=> #shared::read_first(#reference, #shared::prefers, 0))
        };
        quote_spanned!(self.span=> #held.__relspec_get()).into()
    }
}
