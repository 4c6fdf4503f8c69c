//! `let_rel!`, which is one statement for each clause, so that names reach the code after it.
//!
//! `let_rel!(Ok(port) = parse(text) && port > 1024)` is, in short:
//!
//! ```text
//! let (port,) = match parse(text) { Ok(port) => (port,), ref value => fail(value) };
//! assert_rel!(port > 1024);
//! ```
//!
//! Rust's `let .. else` would not do, since its `else` cannot see the value.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use relspec_syntax::ast::{Kind, Node};
use relspec_syntax::dialect::{self, Role};
use relspec_syntax::error::{Error, Result};
use relspec_syntax::parse::{Input, bindings, starts_with_let_clause};
use relspec_syntax::tokens::{inside, is_symbol, is_word};

use super::Call;
use crate::lower::{Fatal, is_stored};

const FORM: &str =
    "`let_rel!` starts with a pattern, `=` and a value, as in `let_rel!(Ok(n) = parsed && n > 0)`";

/// The user's input with `let` before it, which may be left out there.
pub fn with_keyword(input: &Group) -> Group {
    let first = input.stream().into_iter().next();
    let Some(first) = first.filter(|first| !is_word(first, "let")) else {
        return input.clone();
    };
    // A stream that is joined whole keeps its spacing.
    let keyword = TokenStream::from(TokenTree::from(Ident::new("let", first.span())));
    let mut group = Group::new(
        input.delimiter(),
        [keyword, input.stream()].into_iter().collect(),
    );
    group.set_span(input.span());
    group
}

/// The names after each `let`, in an input that may not parse.
pub fn names(input: &Group) -> Vec<Ident> {
    let tokens: Vec<TokenTree> = input.stream().into_iter().collect();
    let clauses = tokens.split(|tree| is_word(tree, "let"));
    let pattern = |clause: &[TokenTree]| {
        let trees = clause.iter().take_while(|tree| !is_symbol(tree, '='));
        TokenTree::from(Group::new(Delimiter::None, trees.cloned().collect()))
    };
    let patterns: Vec<TokenTree> = clauses.map(pattern).collect();
    let names = bindings(&patterns).into_iter().map(|binding| binding.name);
    // A keyword among them would be a syntax error.
    names
        .filter(|name| syn::parse2::<Ident>(name.to_token_stream()).is_ok())
        .collect()
}

impl Call {
    pub(super) fn let_statements(&self) -> Result<TokenStream> {
        self.refuse_other_forms()?;
        let input = self.parse()?;
        let clauses: Vec<&Node> = match &*input.node.kind {
            Kind::Logic(run) if run.links[0].operator.meaning.role == Role::And => {
                run.operands().collect()
            }
            _ => vec![&input.node],
        };
        let mut statements = TokenStream::new();
        if !input.warnings.is_empty() {
            statements.extend(
                self.lowering(input.dialect)
                    .warned(quote!(()), &input.warnings),
            );
            statements.extend(quote!(;));
        }
        for clause in clauses {
            statements.extend(self.let_statement(clause, &input)?);
        }
        Ok(statements)
    }

    fn refuse_other_forms(&self) -> Result<()> {
        let tokens = inside(&self.input.clone().into());
        match &tokens[..] {
            [_, name, colon, next, ..]
                if is_symbol(colon, ':')
                    && !is_symbol(next, ':')
                    && dialect::named(&name.to_string()).is_some() =>
            {
                Err(Error::at(
                    name.span(),
                    "`let_rel!` takes only `rust`; remove the prefix",
                ))
            }
            _ if starts_with_let_clause(&self.input, self.default) => Ok(()),
            _ => Err(Error::at(
                tokens.first().map_or(self.input.span(), TokenTree::span),
                FORM,
            )),
        }
    }

    fn let_statement(&self, clause: &Node, input: &Input) -> Result<TokenStream> {
        let lowering = self.lowering(input.dialect);
        let span = lowering.span;
        let Kind::Pattern(pattern, value) = &*clause.kind else {
            let answer = lowering.boolean(clause, &Fatal::When(false))?;
            let assertion = self.checked(&lowering, &answer, input);
            return Ok(quote_spanned!(span=> #assertion;));
        };
        let pattern = pattern.to_stream();
        let trees: Vec<TokenTree> = pattern.clone().into_iter().collect();
        let mut scrutinee = lowering.value(value)?;
        let mut extended = TokenStream::new();
        // Rust's `let` keeps a temporary alive if the pattern or the value borrows it.
        if is_symbol(&value.source.tokens()[0].tree, '&') || has_ref(&trees) && !is_stored(value) {
            extended = quote_spanned!(span=> let mut __relspec_extended = #scrutinee;);
            scrutinee = quote_spanned!(span=> __relspec_extended);
        }
        let bindings = bindings(&trees);
        let names: Vec<&Ident> = bindings.iter().map(|binding| &binding.name).collect();
        let keywords = bindings.iter().map(|binding| &binding.keyword_mut);
        // Only the outer variable should be blamed for a `mut` that it does not need.
        let mutable = bindings
            .iter()
            .filter(|binding| binding.keyword_mut.is_some())
            .map(|binding| &binding.name);
        let krate = &self.krate;
        let report = lowering.report();
        let unmatched =
            lowering.unmatched(clause, &quote_spanned!(span=> #krate::__private::IF_FALSE));
        let panic = self.panic(&lowering, input);
        // The `true` keeps the tuple from being a `()`, which clippy would call unneeded.
        Ok(quote_spanned! {span=>
            #extended
            let (#(#keywords #names,)* _,) = match (#scrutinee) {
                #pattern => {
                    #(let _ = &mut #mutable;)*
                    (#(#names,)* true,)
                }
                ref __relspec_value => {
                    let mut #report = #krate::__private::NO_REPORT;
                    #unmatched;
                    #panic
                }
            };
        })
    }
}

fn has_ref(pattern: &[TokenTree]) -> bool {
    pattern
        .iter()
        .any(|tree| is_word(tree, "ref") || has_ref(&inside(tree)))
}
