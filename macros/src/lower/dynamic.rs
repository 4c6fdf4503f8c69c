//! Lowers the literals of a dialect with dynamic values.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Lowering;
use super::logic::balanced;
use crate::ast::Node;
use crate::error::Result;

impl Lowering<'_> {
    /// Any operand as an owned `Value`.
    pub fn dynamic_value(&self, node: &Node) -> Result<TokenStream> {
        let span = self.ours(node.source.first_span());
        let (new, operand) = (self.path(&[self.dialect.name, "Value", "new"], span), self.borrowed(node)?);
        Ok(self.throwing(quote_spanned!(span=> #new(#operand)), &node.source))
    }

    /// Nested pairs of borrows: they allocate nothing and, unlike `&dyn`, keep a future `Send`.
    pub(super) fn array(&self, elements: &[Node], span: Span) -> Result<TokenStream> {
        let mut borrowed = Vec::with_capacity(elements.len());
        for node in elements {
            let own = self.ours(node.source.first_span());
            let (element, operand) = (self.hidden("element", own), self.borrowed(node)?);
            borrowed.push(quote_spanned!(own=> #element(#operand)));
        }
        let pairs = if borrowed.is_empty() { quote!(()) } else { balanced(&borrowed, &quote!(,)) };
        let literal = self.hidden("ArrayLiteral", span);
        Ok(quote_spanned!(span=> #literal(#pairs)))
    }

    pub(super) fn map(&self, entries: &[(Node, Node)], span: Span) -> Result<TokenStream> {
        let mut pairs = TokenStream::new();
        for (key, value) in entries {
            let (key, value) = (self.dynamic_value(key)?, self.dynamic_value(value)?);
            pairs.extend(quote_spanned!(span=> (#key, #value),));
        }
        let map = self.hidden("map", span);
        Ok(quote_spanned!(span=> #map([#pairs])))
    }
}
