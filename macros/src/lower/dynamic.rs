//! Lowers the literals of a dialect with dynamic values.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::Node;
use relspec_syntax::error::Result;

use super::Lowering;
use super::logic::balanced;
use super::read_first::count_before_effect;

impl Lowering<'_> {
    /// Any operand as an owned `Value`.
    pub fn dynamic_value(&self, node: &Node) -> Result<TokenStream> {
        Ok(self.throwing(self.apply(["Part", "value"], 1, node)?.into(), &node.source))
    }

    /// Nested pairs of borrows: they allocate nothing and, unlike `&dyn`, keep a future `Send`.
    pub(super) fn array(&self, elements: &[Node], span: Span) -> Result<TokenStream> {
        let mut borrowed = Vec::with_capacity(elements.len());
        let before_effect = count_before_effect(elements.iter());
        for (index, node) in elements.iter().enumerate() {
            let lower = || self.apply(["Part", "element"], 1, node);
            borrowed.push(self.in_turn(index < before_effect, lower)?.into());
        }
        let pairs = if borrowed.is_empty() {
            quote!(())
        } else {
            balanced(&borrowed, &quote!(,))
        };
        let literal = self.hidden("ArrayLiteral");
        Ok(quote_spanned!(span=> #literal(#pairs)))
    }

    pub(super) fn map(&self, entries: &[(Node, Node)], span: Span) -> Result<TokenStream> {
        let mut pairs = TokenStream::new();
        for (key, value) in entries {
            let key = self.dynamic_value(key)?;
            let value = self.dynamic_value(value)?;
            pairs.extend(quote_spanned!(span=> (#key, #value),));
        }
        let map = self.hidden("map");
        Ok(quote_spanned!(span=> #map([#pairs])))
    }
}
