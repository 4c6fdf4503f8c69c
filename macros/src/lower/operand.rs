//! Lowers operands, for the runtime to borrow, and values, for Rust to keep.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::{Kind, Node, Run, after_prefix};
use relspec_syntax::dialect::{Feature, Role, Word};
use relspec_syntax::error::Result;
use relspec_syntax::literal::{self, Integer, Untyped};
use relspec_syntax::source::{Shape, Source, Token};

use super::assign::is_stored;
use super::constant::is_untyped;
use super::read_first::{count_before_effect, has_effect};
use super::{Fatal, Lowering, Mode, Trees, group, punct};

impl Lowering<'_> {
    /// For the runtime: sets and arrays stay unbuilt, and literals keep their value.
    pub(super) fn operand(&self, node: &Node) -> Result<TokenStream> {
        if node.is_rust() {
            return self.rust_operand(node);
        }
        if node.is_rust_but_for_warnings() && literal::untyped(node).is_some() {
            return self.value(node).and_then(|_| self.rust_operand(node));
        }
        let span = self.ours(node.source.first_span());
        if self.mode == Mode::Const {
            Self::refuse_operand_in_const(node)?;
        }
        match &*node.kind {
            Kind::Parenthesised(inner) => self.operand(inner),
            // The runtime borrows anyway, and this way `&[1, 2]` stays unbuilt.
            Kind::Spliced(parts) => after_prefix(parts, '&')
                .map_or_else(|| self.value(node), |borrowed| self.operand(borrowed)),
            Kind::Word(Word::Nil) => Ok(self.hidden("NIL").into()),
            Kind::Arithmetic(run) => self.arithmetic(run).map(Into::into),
            Kind::Negate(operand) => {
                let operand = self.borrowed(operand)?;
                let minus = node.source.part(0);
                let item = |name| self.item(["Negate", name], 3, &node.source, Some(&minus));
                Ok(match self.mode {
                    Mode::Const => self.const_negation(item("CHECK"), &operand, node),
                    _ => item("apply")
                        .call([operand], self.ours(node.source.last_span()))
                        .into(),
                })
            }
            Kind::Set(members) => self.set(members, span),
            Kind::Array(elements) => self.array(elements, span),
            Kind::Map(entries) => self.map(entries, span),
            Kind::Type => {
                let mut path = self.hidden("TypeOperand");
                let name = node.source.to_stream();
                path.0.extend(quote_spanned!(self.span=> <#name>));
                let path = self.qualified(path, &node.source);
                Ok(quote_spanned!(self.span=> #path::of()))
            }
            Kind::StandardType(variant) => Ok(self
                .path(&[self.dialect.name, "StandardType", variant])
                .into()),
            // rustc checks the range only at the user's token, where clippy would read the digits as Rust's.
            Kind::Literal(literal) => {
                let mut ours = literal.clone();
                ours.set_span(span);
                Ok(quote_spanned!(span=> (#[cfg(clippy)] #ours, #[cfg(not(clippy))] #literal,).0))
            }
            Kind::Key(name) => Ok(quote!(#name)),
            _ => self.value(node),
        }
    }

    /// A number by value, which rustc checks faster, since it makes a constant of a borrowed one.
    pub(super) fn number(&self, node: &Node) -> Result<Trees> {
        let is_as_written = node.is_rust() && !self.dialect.has(Feature::MixedIntegers);
        Ok(Trees(if is_as_written {
            node.source.trees()
        } else {
            self.operand(node)?.into_iter().collect()
        }))
    }

    pub(super) fn borrowed(&self, node: &Node) -> Result<Trees> {
        match (&*node.kind, node.source.tokens()) {
            (
                Kind::Rust,
                [
                    Token {
                        shape: Shape::Word(_),
                        tree,
                        ..
                    },
                ],
            ) => Ok(self.lent(Trees(vec![tree.clone()]), &node.source)),
            (Kind::Arithmetic(run), _) => Ok(self.lent(self.arithmetic(run)?, &node.source)),
            _ => Ok(self.unchanging(self.borrow(self.operand(node)?, &node.source), node)),
        }
    }

    /// Borrows a name or a call, which needs no parentheses.
    fn lent(&self, mut operand: Trees, source: &Source) -> Trees {
        operand.0.insert(
            0,
            punct('&', Spacing::Alone, self.ours(source.first_span())),
        );
        operand
    }

    /// For Rust: an argument, a part of a larger Rust operand, or the macro's result.
    pub fn value(&self, node: &Node) -> Result<TokenStream> {
        if node.is_rust() {
            return Ok(node.source.to_stream());
        }
        let span = self.ours(node.source.first_span());
        Ok(match &*node.kind {
            Kind::Parenthesised(inner) => {
                group(Delimiter::Parenthesis, self.value(inner)?, span).into()
            }
            Kind::Spliced(parts) => self.spliced(parts)?,
            Kind::Postfix(base, steps) => self.postfix(base, steps)?,
            Kind::Word(Word::Constant(name)) => self.hidden(name).into(),
            Kind::Word(Word::Nil) => self.item(["Null", "NIL"], 1, &node.source, None).into(),
            Kind::Not(operand) if self.dialect.has(Feature::BitwiseNot) => {
                let not = &node.source.tokens()[0].tree;
                let operand = self.value(operand)?;
                quote!(#not #operand)
            }
            Kind::Word(Word::Boolean(_)) | Kind::Not(_) | Kind::Logic(_) | Kind::Relation(_) => {
                self.boolean(node, &Fatal::Never)?
            }
            Kind::Arithmetic(_) | Kind::Set(_) if self.mode != Mode::Const => {
                self.apply(["Finish", "of"], 3, node)?.into()
            }
            Kind::Division(left, operator, right) => self.division(left, operator, right)?,
            Kind::Conditional([condition, then, otherwise]) => {
                let condition = self.boolean(condition, &Fatal::Never)?;
                let is_place = is_stored(then) && is_stored(otherwise);
                let then = self.value(then)?;
                let otherwise = self.value(otherwise)?;
                if is_place {
                    quote_spanned!(span=> (*if #condition { &#then } else { &#otherwise }))
                } else {
                    quote_spanned!(span=> (if #condition { (#then,) } else { (#otherwise,) }).0)
                }
            }
            Kind::Assign { target, value } => self.assign(target, value, false)?,
            Kind::Slice {
                array,
                index,
                count,
            } => {
                let slice = self.hidden("slice");
                let array = self.value(array)?;
                let index = self.value(index)?;
                let count = self.value(count)?;
                quote_spanned!(span=> #slice(&#array[..], #index, #count))
            }
            Kind::Array(_) | Kind::Map(_) => self.dynamic_value(node)?,
            Kind::NewBox(contents) => {
                let new_box = self.path(&[self.dialect.name, "Value", "new_box"]);
                let contents = self.dynamic_value(contents)?;
                quote_spanned!(span=> #new_box(#contents))
            }
            Kind::Retag { operand, target } => {
                let keyword = node.source.part(operand.source.range.len());
                let retag = self.item(["Retag", "apply"], 1, &target.source, Some(&keyword));
                let operand = self.dynamic_value(operand)?;
                let target = self.borrowed(target)?;
                self.throwing(
                    quote_spanned!(span=> #retag(&#operand, #target)),
                    &node.source,
                )
            }
            _ => self.operand(node)?,
        })
    }

    /// Where types mix, nothing can infer a literal's, and Rust's default would be `i32` or `f64`.
    fn rust_operand(&self, node: &Node) -> Result<TokenStream> {
        let tokens = node.source.to_stream();
        if !self.dialect.has(Feature::MixedIntegers) {
            return Ok(tokens);
        }
        match literal::untyped(node) {
            Some(Untyped::Integer(value)) => {
                let mut typed = value.and_then(Integer::to_literal).ok_or_else(|| {
                    node.source.error(
                        "this overflows every integer type, or divides by zero; for a large number, write a float",
                    )
                })?;
                typed.set_span(self.ours(node.source.first_span()));
                Ok(TokenTree::from(typed).into())
            }
            Some(Untyped::Float { fits_f32 }) if self.dialect.has(Feature::MixedFloats) => {
                let span = self.ours(node.source.first_span());
                let wide = literal::bare(tokens);
                if !fits_f32 {
                    return Ok(quote_spanned!(span=> (#wide) * 1_f64));
                }
                let both = self.shared("float");
                let narrow = literal::respanned(wide.clone(), span);
                Ok(quote_spanned!(span=> #both(#narrow, #wide)))
            }
            _ => Ok(tokens),
        }
    }

    fn spliced(&self, parts: &[Node]) -> Result<TokenStream> {
        let is_mutable_borrow = matches!(parts[0].source.tokens(), [.., last] if matches!(&last.shape, Shape::Word(word) if word == "mut"));
        parts
            .iter()
            .map(|part| self.place(part, is_mutable_borrow))
            .collect()
    }

    fn arithmetic(&self, run: &Run) -> Result<Trees> {
        let is_before_effect = has_effect(&run.links[0].operand);
        let mut total = self.in_turn(is_before_effect, || self.borrowed(&run.first))?;
        let mut untyped = self.mode == Mode::Const && is_untyped(&run.first);
        for (index, link) in run.links.iter().enumerate() {
            let whole = run.first.source.through(&link.operand.source);
            let left = if index == 0 {
                total
            } else {
                self.lent(total, &whole)
            };
            let name = link.operator.name;
            let end = self.ours(whole.last_span());
            let item = |names| self.item(names, 4, &whole, Some(&link.source));
            total = match link.operator.meaning.role {
                Role::Arithmetic(symbol) if self.mode == Mode::Const => {
                    untyped &= is_untyped(&link.operand);
                    let check = item([name, "Operation", "CHECK"]);
                    let operands = [left, self.borrowed(&link.operand)?];
                    self.const_arithmetic(check, operands, symbol, untyped, &whole)
                        .into()
                }
                _ if literal::is_number(&link.operand) => item(["on_number", name, "apply"])
                    .call([left, self.number(&link.operand)?], end),
                _ => item([name, "Operation", "apply"])
                    .call([left, self.borrowed(&link.operand)?], end),
            };
        }
        Ok(total)
    }

    fn set(&self, members: &[(Node, Option<Node>)], span: Span) -> Result<TokenStream> {
        /// Past this many members, plain numbers go into one array.
        const SHORT: usize = 32;
        let is_number = |node: &Node| match (&*node.kind, node.source.tokens()) {
            (Kind::Literal(_), _) => is_untyped(node),
            (
                _,
                [
                    Token {
                        shape: Shape::Literal,
                        ..
                    },
                ]
                | [
                    Token {
                        shape: Shape::Symbol('-', _),
                        ..
                    },
                    _,
                ],
            ) => {
                matches!(literal::untyped(node), Some(Untyped::Integer(_)))
            }
            _ => false,
        };
        let written = |node: &Node| {
            if matches!(*node.kind, Kind::Literal(_)) {
                self.operand(node)
            } else {
                Ok(node.source.to_stream())
            }
        };
        let mut items = TokenStream::new();
        let mut numbers = TokenStream::new();
        let mut name = "FirstMember";
        let ends = members
            .iter()
            .flat_map(|(low, high)| [low].into_iter().chain(high));
        // One that is read first costs only time, so all are if any has an effect.
        let is_before_effect = count_before_effect(ends) > 0;
        let mut end = |node: &Node| -> Result<Trees> {
            let item = self.item(
                [std::mem::replace(&mut name, "LaterMember"), "of"],
                3,
                &node.source,
                None,
            );
            let member = self.in_turn(is_before_effect, || self.compared(node))?;
            Ok(item.call([member], self.ours(node.source.last_span())))
        };
        for (index, (low, high)) in members.iter().enumerate() {
            let range: TokenStream = match high {
                _ if index >= SHORT && is_number(low) && high.iter().all(is_number) => {
                    let (low, high) = (written(low)?, written(high.as_ref().unwrap_or(low))?);
                    numbers.extend(quote_spanned!(self.span=> (#low, #high),));
                    continue;
                }
                Some(high) => group(
                    Delimiter::Parenthesis,
                    Trees::list([end(low)?, end(high)?], span),
                    span,
                )
                .into(),
                None => self.hidden("member").call([end(low)?], self.span).into(),
            };
            items.extend(quote_spanned!(self.span=> #range,));
        }
        let literal = self.hidden("SetLiteral");
        Ok(quote_spanned!(span=> #literal([#items], &[#numbers])))
    }
}
