//! Lowers operands, for the runtime to borrow, and values, for Rust to keep.

use proc_macro2::{Delimiter, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::constant::is_untyped;
use super::{Fatal, Lowering, Mode, Trees, group};
use crate::ast::{Kind, Node, Run, after_prefix};
use crate::dialect::{Feature, Word};
use crate::error::Result;
use crate::literal::{self, Untyped};
use crate::source::Shape;

impl Lowering<'_> {
    /// For the runtime: sets and arrays stay unbuilt, and literals keep their value.
    pub(super) fn operand(&self, node: &Node) -> Result<TokenStream> {
        if node.is_rust() {
            return Ok(self.rust_operand(node));
        }
        let span = self.ours(node.source.first_span());
        if self.mode == Mode::Const {
            Self::refuse_operand_in_const(node)?;
        }
        match &*node.kind {
            Kind::Parenthesised(inner) => self.operand(inner),
            // The runtime borrows anyway, and this way `&[1, 2]` stays unbuilt.
            Kind::Spliced(parts) if let Some(borrowed) = after_prefix(parts, '&') => self.operand(borrowed),
            Kind::Word(Word::Nil) => Ok(self.hidden("NIL", span).into()),
            Kind::Arithmetic(run) => self.arithmetic(run),
            Kind::Negate(operand) => {
                let operand = self.borrow(self.operand(operand)?, &node.source);
                if self.mode == Mode::Const {
                    return Ok(self.const_arithmetic(None, &operand.into(), is_untyped(node), span));
                }
                let negate = self.hidden("negate", span);
                Ok(quote_spanned!(span=> #negate(#operand)))
            }
            Kind::Set(members) => self.set(members, span),
            Kind::Array(elements) => self.array(elements, span),
            Kind::Map(entries) => self.map(entries, span),
            Kind::Type => {
                let (type_of, name) = (self.hidden("type_of", span), node.source.to_stream());
                Ok(quote_spanned!(span=> #type_of::<#name>()))
            }
            Kind::StandardType(variant) => Ok(self.path(&[self.dialect.name, "StandardType", variant], span).into()),
            Kind::Key(name) => Ok(quote!(#name)),
            _ => self.value(node),
        }
    }

    pub(super) fn borrowed(&self, node: &Node) -> Result<Trees> {
        Ok(self.borrow(self.operand(node)?, &node.source))
    }

    /// For Rust: an argument, a part of a larger Rust operand, or the macro's result.
    pub fn value(&self, node: &Node) -> Result<TokenStream> {
        if node.is_rust() {
            return Ok(node.source.to_stream());
        }
        let span = self.ours(node.source.first_span());
        Ok(match &*node.kind {
            Kind::Parenthesised(inner) => group(Delimiter::Parenthesis, self.value(inner)?, span).into(),
            Kind::Spliced(parts) => self.spliced(parts)?,
            Kind::Postfix(base, steps) => self.postfix(base, steps)?,
            Kind::Word(Word::Constant(name)) => self.hidden(name, span).into(),
            Kind::Word(Word::Nil) => {
                let nil = self.hidden("nil", span);
                quote_spanned!(span=> #nil())
            }
            Kind::Not(operand) if self.dialect.has(Feature::BitwiseNot) => {
                let (not, operand) = (&node.source.tokens()[0].tree, self.value(operand)?);
                quote!(#not #operand)
            }
            Kind::Word(Word::Boolean(_)) | Kind::Not(_) | Kind::Logic(_) | Kind::Relation(_) => {
                self.boolean(node, &Fatal::Never)?
            }
            Kind::Arithmetic(_) | Kind::Set(_) if self.mode != Mode::Const => {
                let (finish, operand) = (self.hidden("finish", span), self.borrowed(node)?);
                quote_spanned!(span=> #finish(#operand))
            }
            Kind::Assign { target, value } => self.assign(target, value)?,
            Kind::Slice { array, index, count } => {
                let slice = self.hidden("slice", span);
                let (array, index, count) = (self.value(array)?, self.value(index)?, self.value(count)?);
                quote_spanned!(span=> #slice(&#array[..], #index, #count))
            }
            Kind::Array(_) | Kind::Map(_) => self.dynamic_value(node)?,
            Kind::NewBox(contents) => {
                let (new_box, contents) =
                    (self.path(&[self.dialect.name, "Value", "new_box"], span), self.dynamic_value(contents)?);
                quote_spanned!(span=> #new_box(#contents))
            }
            Kind::Retag { operand, target } => {
                let (retag, operand) = (self.hidden("retag", span), self.dynamic_value(operand)?);
                let target = self.borrowed(target)?;
                self.throwing(quote_spanned!(span=> #retag(&#operand, #target)), &node.source)
            }
            _ => self.operand(node)?,
        })
    }

    /// Where types mix, nothing can infer a literal's, and Rust's default would be `i32` or `f64`.
    fn rust_operand(&self, node: &Node) -> TokenStream {
        let tokens = node.source.to_stream();
        if !self.dialect.has(Feature::MixedIntegers) {
            return tokens;
        }
        let span = self.ours(node.source.first_span());
        let Some(untyped) = literal::untyped(node) else { return tokens };
        let bare = literal::bare(tokens.clone());
        let typed = |name| {
            let function = self.path(&["__private", "literal", name], span);
            quote_spanned!(span=> #function(#bare))
        };
        match untyped {
            Untyped::Integer(name) => typed(name),
            Untyped::Float { fits_f32 } if self.dialect.has(Feature::MixedFloats) => {
                if !fits_f32 {
                    return typed("f64");
                }
                let (both, narrow) =
                    (self.path(&["__private", "literal", "float"], span), literal::respanned(bare.clone(), span));
                quote_spanned!(span=> #both(#narrow, #bare))
            }
            Untyped::Float { .. } => tokens,
        }
    }

    fn spliced(&self, parts: &[Node]) -> Result<TokenStream> {
        let is_mutable_borrow =
            matches!(parts[0].source.tokens(), [.., last] if matches!(&last.shape, Shape::Word(word) if word == "mut"));
        parts.iter().map(|part| self.place(part, is_mutable_borrow)).collect()
    }

    fn arithmetic(&self, run: &Run) -> Result<TokenStream> {
        let mut total = self.operand(&run.first)?;
        let mut untyped = self.mode == Mode::Const && is_untyped(&run.first);
        for link in &run.links {
            let whole = run.first.source.through(&link.operand.source);
            let (left, right) = (self.borrow(total, &whole), self.borrow(self.operand(&link.operand)?, &whole));
            let span = self.ours(link.source.first_span());
            let meaning = link.operator.meaning;
            total = if self.mode == Mode::Const {
                untyped &= is_untyped(&link.operand);
                self.const_arithmetic(Some(meaning), &quote!(#left, #right), untyped, span)
            } else {
                let function = self.hidden(meaning.function(), span);
                quote_spanned!(span=> #function(#left, #right))
            };
        }
        Ok(total)
    }

    fn set(&self, members: &[(Node, Option<Node>)], span: Span) -> Result<TokenStream> {
        let mut items = TokenStream::new();
        for (low, high) in members {
            let own = self.ours(low.source.first_span());
            let function = self.hidden(if high.is_some() { "range" } else { "member" }, own);
            let ends = std::iter::once(low).chain(high).map(|end| self.borrowed(end));
            let ends = ends.collect::<Result<Vec<_>>>()?;
            items.extend(quote_spanned!(own=> #function(#(#ends),*),));
        }
        let literal = self.hidden("SetLiteral", span);
        Ok(quote_spanned!(span=> #literal([#items])))
    }
}
