//! Syntax tree to calls into the runtime. Every macro shares this, and differs only in `Mode`.

mod constant;
mod dynamic;
mod logic;
mod operand;
mod place;
mod relation;

use std::cell::Cell;

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

use crate::dialect::{Dialect, Feature};
use crate::source::Source;

pub use logic::{Fatal, balanced};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// A throw panics.
    Plain,
    /// A throw leaves the expansion as an `Err`.
    Try,
    /// The deciding clause, or a throw, goes into a report.
    Report,
    /// Only `const fn`s may be called.
    Const,
}

pub struct Lowering<'a> {
    krate: &'a TokenTree,
    /// The hygiene of `$crate`. Were our tokens' any other, rustc would widen errors to the whole macro call.
    pub span: Span,
    dialect: &'static Dialect,
    mode: Mode,
    locals: Cell<usize>,
    writes_through_pointer: Cell<bool>,
}

/// Tokens that are not yet a stream, since making or joining one is a slow call to the compiler.
struct Trees(Vec<TokenTree>);

impl Trees {
    /// `self(left, right)`.
    fn call(mut self, mut left: Self, mut right: Self, span: Span) -> TokenStream {
        left.0.push(punct(',', Spacing::Alone, span));
        left.0.append(&mut right.0);
        self.0.push(group(Delimiter::Parenthesis, left.into(), span));
        self.into()
    }
}

impl From<Trees> for TokenStream {
    fn from(trees: Trees) -> Self {
        trees.0.into_iter().collect()
    }
}

impl ToTokens for Trees {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().cloned());
    }
}

fn group(delimiter: Delimiter, tokens: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, tokens);
    group.set_span(span);
    group.into()
}

fn punct(symbol: char, spacing: Spacing, span: Span) -> TokenTree {
    let mut punct = Punct::new(symbol, spacing);
    punct.set_span(span);
    punct.into()
}

impl<'a> Lowering<'a> {
    pub fn new(krate: &'a TokenTree, dialect: &'static Dialect, mode: Mode) -> Self {
        Self {
            krate,
            span: krate.span(),
            dialect,
            mode,
            locals: Cell::new(0),
            writes_through_pointer: Cell::new(false),
        }
    }

    /// Our own tokens sit on the user's, for errors, but resolve and lint as a macro's.
    fn ours(&self, user: Span) -> Span {
        self.span.located_at(user)
    }

    /// Borrows an operand so that rustc underlines `source` when the borrow's type is refused.
    fn borrow(&self, operand: TokenStream, source: &Source) -> Trees {
        let ampersand = punct('&', Spacing::Alone, self.ours(source.first_span()));
        Trees(vec![ampersand, group(Delimiter::Parenthesis, operand, self.ours(source.last_span()))])
    }

    /// The variable that holds an assertion's report.
    pub fn report(&self) -> Ident {
        Ident::new("__relspec_report", self.span)
    }

    /// Hygiene does not hide a user's constants from our patterns, so the name is unusual too.
    fn local(&self) -> Ident {
        self.locals.update(|count| count + 1);
        Ident::new(&format!("__relspec_{}", self.locals.get()), self.span)
    }

    fn path(&self, segments: &[&str], span: Span) -> Trees {
        let mut krate = self.krate.clone();
        krate.set_span(span);
        let mut tokens = Vec::with_capacity(2 + 3 * segments.len());
        tokens.push(krate);
        for segment in segments {
            tokens.push(punct(':', Spacing::Joint, span));
            tokens.push(punct(':', Spacing::Alone, span));
            tokens.push(Ident::new(segment, span).into());
        }
        Trees(tokens)
    }

    /// An item of the hidden module that every dialect shares.
    fn shared(&self, name: &str, span: Span) -> Trees {
        self.path(&["__private", name], span)
    }

    /// An item of the dialect's hidden module.
    fn hidden(&self, name: &str, span: Span) -> Trees {
        self.path(&["__private", self.dialect.name, name], span)
    }

    /// Unwraps a call that returns `Result` in this dialect.
    fn throwing(&self, call: TokenStream, source: &Source) -> TokenStream {
        if !self.dialect.has(Feature::Throws) {
            return call;
        }
        let span = self.span;
        let krate = self.krate;
        let caught = match self.mode {
            Mode::Plain | Mode::Const => return quote_spanned!(span=> #krate::__private::or_panic(#call)),
            Mode::Try => quote_spanned!(span=> #krate::__private::Err(__relspec_error)),
            Mode::Report => {
                let (report, text) = (self.report(), source.text());
                quote_spanned!(span=> #report.threw(#text, &__relspec_error))
            }
        };
        // A closure would be simpler, but would capture the operands' own `?` and `.await`.
        quote_spanned! {span=> (match #call {
            #krate::__private::Ok(__relspec_value) => __relspec_value,
            #krate::__private::Err(__relspec_error) => break '__relspec #caught,
        })}
    }

    /// Gives `throwing` somewhere to break to.
    pub fn catching(&self, body: TokenStream) -> TokenStream {
        if self.dialect.has(Feature::Throws) { quote_spanned!(self.span=> ('__relspec: { #body })) } else { body }
    }

    /// Adds the imports that the body turned out to need.
    pub fn finish(self, body: TokenStream) -> TokenStream {
        if !self.writes_through_pointer.get() {
            return body;
        }
        let span = self.span;
        let module = self.path(&["__private", self.dialect.name], span);
        quote_spanned!(span=> { use #module::{OwningHandle as _, RawHandle as _}; #body })
    }
}
