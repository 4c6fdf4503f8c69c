//! Lowers what follows an operand: fields, calls, indexes, `^`, `[]` and `qua`.

use proc_macro2::{Delimiter, Span, TokenStream};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::{Kind, Node, Step, after_prefix};
use relspec_syntax::error::Result;
use relspec_syntax::source::Source;

use super::{Lowering, Mode, group};

/// Expressions to evaluate now, in order, and the patterns that bind them for later.
#[derive(Default)]
pub(super) struct Hoisted {
    patterns: Vec<TokenStream>,
    values: Vec<TokenStream>,
}

impl Hoisted {
    /// A `match` rather than a `let`, so that temporaries last through `body`.
    pub(super) fn around(self, body: TokenStream, span: Span) -> TokenStream {
        let Self { patterns, values } = self;
        let bindings = patterns.into_iter().zip(values).rev();
        bindings.fold(
            body,
            |body, (pattern, value)| quote_spanned!(span=> (match (#value) { #pattern => #body })),
        )
    }
}

pub(super) fn computes(step: &Step) -> bool {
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
    pub(super) fn hoisting(
        &self,
        node: &Node,
        mutable: bool,
        hoisted: &mut Option<Hoisted>,
    ) -> Result<TokenStream> {
        match &*node.kind {
            Kind::Postfix(base, steps) => self.steps(base, steps, mutable, hoisted),
            Kind::Parenthesised(inner) => {
                let inner = self.hoisting(inner, mutable, hoisted)?;
                Ok(group(
                    Delimiter::Parenthesis,
                    inner,
                    self.ours(node.source.first_span()),
                )
                .into())
            }
            Kind::Spliced(parts) if after_prefix(parts, '*').is_some() => {
                let star = parts[0].source.to_stream();
                let pointer = self.hoisting(&parts[1], mutable, hoisted)?;
                Ok(quote!(#star #pointer))
            }
            _ => self.value(node),
        }
    }

    pub(super) fn hoist(
        &self,
        value: TokenStream,
        mutable: bool,
        hoisted: &mut Option<Hoisted>,
    ) -> TokenStream {
        let Some(hoisted) = hoisted else { return value };
        let local = self.local();
        hoisted.patterns.push(if mutable {
            quote_spanned!(self.span=> mut #local)
        } else {
            quote!(#local)
        });
        hoisted.values.push(value);
        quote!(#local)
    }

    fn steps(
        &self,
        base: &Node,
        steps: &[Step],
        mutable: bool,
        hoisted: &mut Option<Hoisted>,
    ) -> Result<TokenStream> {
        if let Some(last) = steps
            .iter()
            .rposition(|step| matches!(step, Step::Qualify(..)))
        {
            let (earlier, [Step::Qualify(keyword, class), rest @ ..]) = steps.split_at(last) else {
                unreachable!("just found")
            };
            let part = self.qualified_object(
                self.object(base, earlier)?,
                &base.source,
                keyword,
                class,
                "of",
            )?;
            return self.follow(part, &base.source, rest, false, &mut None);
        }
        // Up to its last call an expression is a value; only what follows names a place.
        let (computed, rest) =
            steps.split_at(steps.iter().rposition(computes).map_or(0, |last| last + 1));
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
                Step::Field(source) | Step::Computed(source) | Step::Qualify(source, _) => {
                    tokens.extend(source.to_stream());
                }
                Step::Index(source, index) => {
                    let index = self.value(index)?;
                    let index = self.hoist(index, false, hoisted);
                    tokens.extend([group(Delimiter::Bracket, index, source.first_span())]);
                }
                Step::Call(source, arguments) => {
                    let arguments = arguments
                        .iter()
                        .map(|argument| self.value(argument))
                        .collect::<Result<Vec<_>>>()?;
                    tokens.extend([group(
                        Delimiter::Parenthesis,
                        quote!(#(#arguments),*),
                        source.first_span(),
                    )]);
                }
                Step::Dereference(source) | Step::Unbox(source) if self.mode == Mode::Const => {
                    return Err(super::constant::refusal(
                        source,
                        "following a pointer or a box",
                    ));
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
                        let follow = self.item(["Follow", "of"], 2, &whole, Some(source));
                        let pointer = self.borrow(tokens, &whole);
                        quote_spanned!(span=> (#star #follow(#pointer)))
                    };
                }
                Step::Unbox(source) => {
                    let whole = base.through(source);
                    let unbox = self.item(["Part", "unbox"], 1, &whole, Some(source));
                    tokens = self.throwing(
                        unbox.call([self.borrow(tokens, &whole)], self.span).into(),
                        &whole,
                    );
                }
            }
        }
        Ok(tokens)
    }

    /// The object before a `qua`, which an earlier `qua` leaves whole.
    pub(super) fn object(&self, base: &Node, steps: &[Step]) -> Result<TokenStream> {
        match (steps, &*base.unparenthesised().kind) {
            ([earlier @ .., Step::Qualify(keyword, class)], _) => self.qualified_object(
                self.object(base, earlier)?,
                &base.source,
                keyword,
                class,
                "whole",
            ),
            ([], Kind::Postfix(base, steps)) => self.object(base, steps),
            _ => self.postfix(base, steps),
        }
    }

    /// `function` gives the class's part of the object, or the whole of it.
    pub(super) fn qualified_object(
        &self,
        object: TokenStream,
        base: &Source,
        keyword: &Source,
        class: &Source,
        function: &str,
    ) -> Result<TokenStream> {
        if self.mode == Mode::Const {
            return Err(super::constant::refusal(keyword, "`qua`"));
        }
        let mut path = self.hidden("Qua");
        let name = class.to_stream();
        let whole = base.through(class);
        path.0.extend(quote_spanned!(self.span=> <#name, _, _>));
        let mut item = self.qualified(path, &whole);
        item.segment(function, self.span, self.ours(keyword.first_span()));
        let call = item.call([self.borrow(object, &whole)], self.span);
        Ok(quote_spanned!(self.span=> (*#call)))
    }
}
