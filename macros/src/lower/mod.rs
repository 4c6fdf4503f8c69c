//! Syntax tree to calls into the runtime. Every macro shares this, and differs only in `Mode`.

mod assign;
mod constant;
mod dynamic;
mod like_std;
mod logic;
mod operand;
mod place;
mod read_first;
mod relation;
mod tolerance;
mod warning;
mod watch;

use std::cell::{Cell, RefCell};

use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use relspec_syntax::ast::Node;
use relspec_syntax::dialect::{Dialect, Feature};
use relspec_syntax::error::Result;
use relspec_syntax::source::Source;

pub use assign::is_stored;
pub use logic::Fatal;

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
    /// An editor needs what stands before an operand not to depend on how that ends, or on what follows it.
    pub is_for_editor: bool,
    /// Whether this is `drop_in::assert!`, whose input is plain Rust.
    pub is_like_std: bool,
    /// Whether the operand that is being lowered is followed by one that may write through a pointer.
    is_before_effect: Cell<bool>,
    /// Whether a method call may keep its values for a report.
    pub keeps_values: bool,
    /// How many have done so.
    watched_calls: Cell<usize>,
    locals: Cell<usize>,
    writes_through_pointer: Cell<bool>,
    /// The variables that learn the types of divisions.
    witnesses: RefCell<Vec<Ident>>,
    /// For each division, the code that may warn about it.
    probes: RefCell<Vec<TokenStream>>,
    /// How many conditionals have been lowered as operands, which can copy each other.
    copies: Cell<usize>,
    /// How many clauses have a slot in `earlier`.
    kept: Cell<usize>,
}

/// Tokens that are not yet a stream, since making or joining one is a slow call to the compiler.
#[derive(Clone)]
pub struct Trees(Vec<TokenTree>);

impl Trees {
    fn text(text: &str, span: Span) -> Self {
        let mut literal = Literal::string(text);
        literal.set_span(span);
        Self(vec![literal.into()])
    }

    /// A number without a type.
    fn number(number: u8, span: Span) -> Self {
        let mut literal = Literal::u8_unsuffixed(number);
        literal.set_span(span);
        Self(vec![literal.into()])
    }

    fn list(items: impl IntoIterator<Item = Self>, span: Span) -> TokenStream {
        let mut list = Vec::new();
        for mut item in items {
            if !list.is_empty() {
                list.push(punct(',', Spacing::Alone, span));
            }
            list.append(&mut item.0);
        }
        Self(list).into()
    }

    /// `self(arguments)`.
    fn call<const N: usize>(mut self, arguments: [Self; N], span: Span) -> Self {
        self.0.push(group(
            Delimiter::Parenthesis,
            Self::list(arguments, span),
            span,
        ));
        self
    }

    fn symbols(&mut self, symbols: &[u8], span: Span) {
        for &symbol in symbols {
            self.0.push(punct(symbol as char, Spacing::Alone, span));
        }
    }

    /// `::name`.
    fn segment(&mut self, name: &str, span: Span, name_span: Span) {
        self.0.push(punct(':', Spacing::Joint, span));
        self.0.push(punct(':', Spacing::Alone, span));
        self.0.push(Ident::new(name, name_span).into());
    }
}

impl From<Trees> for TokenStream {
    fn from(trees: Trees) -> Self {
        trees.0.into_iter().collect()
    }
}

impl From<TokenStream> for Trees {
    fn from(tokens: TokenStream) -> Self {
        Self(tokens.into_iter().collect())
    }
}

impl From<&Ident> for Trees {
    fn from(name: &Ident) -> Self {
        Self(vec![name.clone().into()])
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
            is_for_editor: false,
            is_like_std: false,
            is_before_effect: Cell::new(false),
            keeps_values: false,
            watched_calls: Cell::new(0),
            locals: Cell::new(0),
            writes_through_pointer: Cell::new(false),
            witnesses: RefCell::default(),
            probes: RefCell::default(),
            copies: Cell::new(1),
            kept: Cell::new(0),
        }
    }

    /// Our own tokens sit on the user's, for errors, but resolve and lint as a macro's.
    fn ours(&self, user: Span) -> Span {
        self.span.located_at(user)
    }

    /// Borrows an operand so that rustc underlines `source` for an error about the borrow.
    fn borrow(&self, operand: TokenStream, source: &Source) -> Trees {
        let ampersand = punct('&', Spacing::Alone, self.ours(source.first_span()));
        Trees(vec![
            ampersand,
            group(
                Delimiter::Parenthesis,
                operand,
                self.ours(source.last_span()),
            ),
        ])
    }

    /// The variable that holds an assertion's report.
    pub fn report(&self) -> Ident {
        Ident::new("__relspec_report", self.span)
    }

    /// Declares it, and the slots for earlier clauses if any were lowered.
    pub fn report_variables(&self) -> TokenStream {
        let krate = self.krate;
        let report = self.report();
        let mut variables =
            quote_spanned!(self.span=> let mut #report = #krate::__private::NO_REPORT;);
        let kept = self.kept.get();
        if kept > 0 {
            let earlier = self.earlier();
            variables.extend(quote_spanned!(self.span=> let mut #earlier = [#krate::__private::Option::None; #kept];));
        }
        variables
    }

    /// The report with those clauses in it.
    pub fn report_so_far(&self) -> TokenStream {
        let report = self.report();
        if self.kept.get() == 0 {
            return report.into_token_stream();
        }
        let earlier = self.earlier();
        quote_spanned!(self.span=> #report.__relspec_after(#earlier))
    }

    /// The variable that holds the clauses that failed before the deciding one.
    fn earlier(&self) -> Ident {
        Ident::new("__relspec_earlier", self.span)
    }

    /// Hygiene does not hide a user's constants from our patterns, so the name is unusual too.
    fn local(&self) -> Ident {
        self.locals.set(self.locals.get() + 1);
        Ident::new(&format!("__relspec_{}", self.locals.get()), self.span)
    }

    fn path(&self, segments: &[&str]) -> Trees {
        let mut path = Trees(Vec::with_capacity(32));
        path.0.push(self.krate.clone());
        for segment in segments {
            path.segment(segment, self.span, self.span);
        }
        path
    }

    /// An item of the hidden module that every dialect shares.
    fn shared(&self, name: &str) -> Trees {
        self.path(&["__private", name])
    }

    /// The same, with its documentation shown over the user's `token`.
    fn shared_at(&self, name: &str, token: Span) -> Trees {
        let mut path = self.path(&["__private"]);
        path.segment(name, self.span, self.ours(token));
        path
    }

    /// An item of the dialect's hidden module.
    pub fn hidden(&self, name: &str) -> Trees {
        self.path(&[self.dialect.name, "__private", name])
    }

    /// `<fn() as module::Trait<_, _>>::item`, for a trait of the dialect's that words its refusal.
    ///
    /// `names` are the modules, the trait and the item. The trait has so many `parameters`, all left to
    /// inference. A refusal underlines `whole`.
    fn item<const N: usize>(
        &self,
        names: [&str; N],
        parameters: usize,
        whole: &Source,
        operator: Option<&Source>,
    ) -> Trees {
        let module = self.path(&[self.dialect.name, "__private"]);
        self.item_in(module, names, parameters, whole, operator)
    }

    /// The same, for a trait that every dialect shares.
    fn shared_item<const N: usize>(
        &self,
        names: [&str; N],
        parameters: usize,
        whole: &Source,
        operator: Option<&Source>,
    ) -> Trees {
        self.item_in(
            self.path(&["__private"]),
            names,
            parameters,
            whole,
            operator,
        )
    }

    /// Each symbol of `operator` lends its place to one of the names, whose documentation an editor then shows.
    /// No name of ours may sit on an operand, or its documentation would show there.
    fn item_in<const N: usize>(
        &self,
        mut path: Trees,
        names: [&str; N],
        parameters: usize,
        whole: &Source,
        operator: Option<&Source>,
    ) -> Trees {
        let symbols = operator.map_or(&[][..], Source::tokens);
        let place = |index: usize| {
            symbols
                .get(N - 1 - index)
                .map_or(self.span, |symbol| self.ours(symbol.tree.span()))
        };
        for (index, name) in names[..N - 1].iter().enumerate() {
            path.segment(name, self.span, place(index));
        }
        path.symbols(b"<", self.span);
        for _ in 0..parameters {
            path.0.push(Ident::new("_", self.span).into());
            path.symbols(b",", self.span);
        }
        path.0.pop();
        path.symbols(b">", self.span);
        let mut item = self.qualified(path, whole);
        item.segment(names[N - 1], self.span, place(N - 1));
        item
    }

    /// `<fn() as path>`. A refusal underlines the `fn()`, whose two tokens are stretched over `whole`.
    fn qualified(&self, mut path: Trees, whole: &Source) -> Trees {
        let mut tokens = Trees(Vec::with_capacity(40));
        let start = self.ours(whole.first_span());
        tokens.symbols(b"<", start);
        tokens.0.push(Ident::new("fn", start).into());
        tokens.0.push(group(
            Delimiter::Parenthesis,
            TokenStream::new(),
            self.ours(whole.last_span()),
        ));
        tokens.0.push(Ident::new("as", self.span).into());
        tokens.0.append(&mut path.0);
        tokens.symbols(b">", self.span);
        tokens
    }

    /// Both operands as one argument. A `lazy` pair is the field of a tuple, and so takes no type from the trait that
    /// it goes to: a mismatch is then refused in our words.
    fn pair(&self, operands: [Trees; 2], lazy: bool) -> Trees {
        let mut pair = Trees(Vec::new()).call(operands, self.span);
        if lazy {
            pair.symbols(b",", self.span);
            pair = Trees(Vec::new()).call([pair], self.span);
            pair.symbols(b".", self.span);
            pair.0.push(Literal::u8_unsuffixed(0).into());
        }
        pair
    }

    /// Calls the dialect's worded trait on one operand.
    fn apply(&self, names: [&str; 2], parameters: usize, node: &Node) -> Result<Trees> {
        Ok(self
            .item(names, parameters, &node.source, None)
            .call([self.borrowed(node)?], self.ours(node.source.last_span())))
    }

    /// Unwraps a call that returns `Result` in this dialect.
    fn throwing(&self, call: TokenStream, source: &Source) -> TokenStream {
        if !self.dialect.has(Feature::Throws) {
            return call;
        }
        let span = self.span;
        let krate = self.krate;
        let caught = match self.mode {
            Mode::Plain | Mode::Const => {
                let or_panic = self.hidden("or_panic");
                return quote_spanned!(span=> #or_panic(#call));
            }
            Mode::Try => quote_spanned!(span=> #krate::__private::Err(__relspec_error)),
            Mode::Report => {
                let report = self.report();
                let text = source.text();
                quote_spanned!(span=> #report.__relspec_threw(#text, &__relspec_error))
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
        if self.dialect.has(Feature::Throws) {
            quote_spanned!(self.span=> ('__relspec: { #body }))
        } else {
            body
        }
    }

    /// Adds the imports that the body turned out to need.
    pub fn finish(&self, body: TokenStream) -> TokenStream {
        if !self.writes_through_pointer.get() {
            return body;
        }
        let span = self.span;
        let module = self.path(&[self.dialect.name, "__private"]);
        quote_spanned!(span=> { use #module::{OwningHandle as _, RawHandle as _}; #body })
    }
}
