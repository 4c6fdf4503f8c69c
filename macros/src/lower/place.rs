//! Lowers postfixes and assignment.

use proc_macro2::{Delimiter, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::{Lowering, Mode, group};
use crate::ast::{Kind, Node, Step, after_prefix};
use crate::error::Result;
use crate::literal::respanned;
use crate::source::{Shape, Source};

/// Expressions to evaluate now, in order, and the patterns that bind them for later.
#[derive(Default)]
struct Hoisted {
    patterns: Vec<TokenStream>,
    values: Vec<TokenStream>,
}

impl Hoisted {
    /// A `match` rather than a `let`, so that temporaries last through `body`.
    fn around(self, body: TokenStream, span: Span) -> TokenStream {
        let Self { patterns, values } = self;
        let bindings = patterns.into_iter().zip(values).rev();
        bindings.fold(body, |body, (pattern, value)| quote_spanned!(span=> (match (#value) { #pattern => #body })))
    }
}

fn computes(step: &Step) -> bool {
    matches!(step, Step::Computed(_) | Step::Call(..))
}

impl Lowering<'_> {
    /// A value that can be written to, if `mutable`.
    pub(super) fn place(&self, node: &Node, mutable: bool) -> Result<TokenStream> {
        self.hoisting(node, mutable, &mut None)
    }

    pub(super) fn postfix(&self, base: &Node, steps: &[Step]) -> Result<TokenStream> {
        self.steps(base, steps, false, &mut None)
    }

    /// With `hoisted`, what is left of the place has no effects and can be named later, or twice.
    fn hoisting(&self, node: &Node, mutable: bool, hoisted: &mut Option<Hoisted>) -> Result<TokenStream> {
        match &*node.kind {
            Kind::Postfix(base, steps) => self.steps(base, steps, mutable, hoisted),
            Kind::Parenthesised(inner) => {
                let inner = self.hoisting(inner, mutable, hoisted)?;
                Ok(group(Delimiter::Parenthesis, inner, self.ours(node.source.first_span())).into())
            }
            Kind::Spliced(parts) if after_prefix(parts, '*').is_some() => {
                let (star, pointer) = (parts[0].source.to_stream(), self.hoisting(&parts[1], mutable, hoisted)?);
                Ok(quote!(#star #pointer))
            }
            _ => self.value(node),
        }
    }

    fn hoist(&self, value: TokenStream, mutable: bool, hoisted: &mut Option<Hoisted>) -> TokenStream {
        let Some(hoisted) = hoisted else { return value };
        let local = self.local();
        hoisted.patterns.push(if mutable { quote_spanned!(self.span=> mut #local) } else { quote!(#local) });
        hoisted.values.push(value);
        quote!(#local)
    }

    fn steps(&self, base: &Node, steps: &[Step], mutable: bool, hoisted: &mut Option<Hoisted>) -> Result<TokenStream> {
        // Up to its last call an expression is a value; only what follows names a place.
        let (computed, rest) = steps.split_at(steps.iter().rposition(computes).map_or(0, |last| last + 1));
        let start = if computed.is_empty() {
            self.hoisting(base, mutable, hoisted)?
        } else {
            let value = self.value(base)?;
            let value = self.follow(value, &base.source, computed, false, &mut None)?;
            self.hoist(value, mutable, hoisted)
        };
        self.follow(start, &base.source, rest, mutable, hoisted)
    }

    fn follow(
        &self,
        mut tokens: TokenStream,
        base: &Source,
        steps: &[Step],
        mutable: bool,
        hoisted: &mut Option<Hoisted>,
    ) -> Result<TokenStream> {
        for step in steps {
            match step {
                Step::Field(source) | Step::Computed(source) => tokens.extend(source.to_stream()),
                Step::Index(source, index) => {
                    let index = self.value(index)?;
                    let index = self.hoist(index, false, hoisted);
                    tokens.extend([group(Delimiter::Bracket, index, source.first_span())]);
                }
                Step::Call(source, arguments) => {
                    let arguments =
                        arguments.iter().map(|argument| self.value(argument)).collect::<Result<Vec<_>>>()?;
                    tokens.extend([group(Delimiter::Parenthesis, quote!(#(#arguments),*), source.first_span())]);
                }
                Step::Dereference(source) | Step::Unbox(source) if self.mode == Mode::Const => {
                    return Err(super::constant::refusal(source, "following a pointer or a box"));
                }
                Step::Dereference(source) => {
                    let span = self.ours(source.first_span());
                    // The `*` is the user's, so that a raw pointer asks for their `unsafe`.
                    let star = quote_spanned!(source.first_span()=> *);
                    let whole = base.through(source);
                    tokens = if mutable {
                        self.writes_through_pointer.set(true);
                        let follow = self.item(["FollowMut", "of"], 3, &whole, Some(source));
                        let handle = quote_spanned!(self.span=> #tokens.__relspec_handle());
                        quote_spanned!(span=> (#star #follow(#handle)))
                    } else {
                        let (follow, pointer) =
                            (self.item(["Follow", "of"], 2, &whole, Some(source)), self.borrow(tokens, &whole));
                        quote_spanned!(span=> (#star #follow(#pointer)))
                    };
                }
                Step::Unbox(source) => {
                    let whole = base.through(source);
                    let unbox = self.item(["Part", "unbox"], 1, &whole, Some(source));
                    tokens = self.throwing(unbox.call([self.borrow(tokens, &whole)], self.span).into(), &whole);
                }
            }
        }
        Ok(tokens)
    }

    /// Evaluates the target's calls and indexes, then the value, and borrows the target last.
    pub(super) fn assign(&self, target: &Node, value: &Node) -> Result<TokenStream> {
        if self.mode == Mode::Const {
            return Err(super::constant::refusal(&target.source.through(&value.source), "`:=`"));
        }
        let span = self.ours(value.source.first_span());
        let mut hoisted = Some(Hoisted::default());
        let place = self.hoisting(target, true, &mut hoisted)?;
        let new = self.assigned_value(value, &mut hoisted)?;
        let new = respanned(self.hoist(new, false, &mut hoisted), span);
        let stored =
            if target.is_rust() && matches!(target.source.tokens(), [token] if matches!(token.shape, Shape::Word(_))) {
                // Unlike `&mut`, this also initialises a variable.
                quote_spanned!(span=> { #place = #new; &#place })
            } else {
                let assign = self.hidden("assign");
                quote_spanned!(span=> #assign(&mut #place, #new))
            };
        let probe = self.hidden("probe");
        Ok(hoisted.unwrap_or_default().around(quote_spanned!(span=> #probe(#stored).__relspec_value()), span))
    }

    /// Copies a set or a shared pointer out of a place, and moves anything else as Rust would.
    fn assigned_value(&self, node: &Node, hoisted: &mut Option<Hoisted>) -> Result<TokenStream> {
        if !is_stored(node) {
            return self.value(node);
        }
        let span = self.ours(node.source.first_span());
        let (place, probe, krate) = (self.hoisting(node, false, hoisted)?, self.hidden("probe"), self.krate);
        // For a type that copies, `must_move` returns `!`, and the borrow checker ignores the move after it.
        Ok(quote_spanned! {span=> match #probe(&#place).__relspec_copy() {
            #krate::__private::Ok(__relspec_copy) => __relspec_copy,
            #[allow(unreachable_code)]
            #krate::__private::Err(__relspec_mover) => {
                __relspec_mover.__relspec_must_move();
                #place
            }
        }})
    }
}

/// Whether this reads a variable or a part of one. A capital marks a constant or a variant, which is made anew.
fn is_stored(node: &Node) -> bool {
    match &*node.kind {
        Kind::Rust => match node.source.tokens() {
            [star, _] if matches!(star.shape, Shape::Symbol('*', _)) => true,
            [token] => {
                let name = match &token.shape {
                    Shape::Word(word) => word.clone(),
                    Shape::Group(Delimiter::None) if !token.needs_parentheses.get() => token.tree.to_string(),
                    _ => return false,
                };
                name.starts_with(|first: char| first == '_' || first.is_alphabetic() && !first.is_uppercase())
            }
            _ => false,
        },
        Kind::Parenthesised(inner) => is_stored(inner),
        Kind::Spliced(parts) => after_prefix(parts, '*').is_some(),
        Kind::Postfix(base, steps) => match steps.iter().rposition(computes) {
            Some(last) => last + 1 < steps.len(),
            None => {
                is_stored(base)
                    || base.is_rust()
                        && base.source.tokens().iter().all(|token| !matches!(token.shape, Shape::Group(_)))
            }
        },
        _ => false,
    }
}
