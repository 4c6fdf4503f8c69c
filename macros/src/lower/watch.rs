//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! The call stays as written and runs once. Where keeping a value could stop it from building, nothing is kept.
//! `runtime/src/relation/watch.rs` has the expansion, and decides by type what is kept.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::{Fatal, Lowering, Mode, Trees, group};
use crate::ast::Node;
use crate::call_site::may_be_outlived;
use crate::dialect::Feature;
use crate::error::Result;
use crate::parse::call::{MethodCall, Receiver, method_call, variable};
use crate::source::Source;
use crate::tokens::{inside, is_symbol, is_word};

/// Which values of a method call an assertion shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Watching {
    Nothing,
    VariablesAndTemporaries,
    /// Fields and indexes too. A packed field cannot be borrowed, so this refuses some programs.
    Places,
}

/// What has to be evaluated before a clause, in order, and what to show if it fails.
#[derive(Default)]
pub struct Watch {
    bindings: Vec<Binding>,
    shown: Vec<(String, Ident)>,
}

struct Binding {
    pattern: TokenStream,
    value: TokenStream,
}

/// The runtime's name for the types of std's whose method of this name only reads.
fn readers(method: &str) -> Option<&'static str> {
    match method {
        "contains" | "contains_key" | "starts_with" | "ends_with" | "is_empty" | "len" => {
            Some("OfCollection")
        }
        "is_some" | "is_none" => Some("OfOption"),
        "is_ok" | "is_err" => Some("OfResult"),
        _ => None,
    }
}

impl Lowering<'_> {
    fn watched_call(&self, node: &Node, fatal: &Fatal) -> Option<MethodCall> {
        let is_on = self.watching != Watching::Nothing
            && self.mode == Mode::Report
            && self.dialect.has(Feature::ShownCalls)
            && matches!(fatal, Fatal::When(_));
        (is_on && node.is_rust())
            .then(|| method_call(&node.source))
            .flatten()
    }

    /// A clause such as `log.contains(wanted)`, if it has anything to show.
    pub(super) fn predicate(&self, node: &Node, fatal: &Fatal) -> Option<TokenStream> {
        let call = self.watched_call(node, fatal)?;
        let mut watch = Watch::default();
        let call = self.watch(&call, &mut watch);
        if watch.shown.is_empty() {
            return None;
        }
        let holds = self.item(["Truth", "holds"], 1, &node.source, None);
        let answer = holds.call(
            [self.borrow(call, &node.source)],
            self.ours(node.source.last_span()),
        );
        let answer = self.showing(self.noted(answer.into(), node, fatal), &watch, fatal);
        Some(self.keeping(&watch, answer))
    }

    /// A reference to an operand of a relation. If that is a `.len()`, `watch` gets its collection.
    ///
    /// The collection stays borrowed while the `later` operands are evaluated, so they may only read.
    pub(super) fn measured<'n>(
        &self,
        operand: &Node,
        mut later: impl Iterator<Item = &'n Node>,
        fatal: &Fatal,
        watch: &mut Watch,
    ) -> Result<Trees> {
        match self.length_call(operand, fatal) {
            Some(call) if later.all(|node| only_reads(&node.source.trees())) => {
                Ok(self.borrow(self.watch(&call, watch), &operand.source))
            }
            _ => self.borrowed(operand),
        }
    }

    fn length_call(&self, node: &Node, fatal: &Fatal) -> Option<MethodCall> {
        let call = self.watched_call(node, fatal)?;
        (call.name == "len" && call.arguments.stream().is_empty()).then_some(call)
    }

    /// Whether a report may show the collection of either operand.
    pub(super) fn compares_length(&self, left: &Node, right: &Node, fatal: &Fatal) -> bool {
        self.length_call(right, fatal).is_some()
            || self.length_call(left, fatal).is_some() && only_reads(&right.source.trees())
    }

    /// Gives the call, and adds what it keeps to `watch`.
    fn watch(&self, call: &MethodCall, watch: &mut Watch) -> TokenStream {
        let receiver = self.watch_receiver(call, watch);
        let arguments = inside(&call.arguments.clone().into());
        let unbound: Vec<TokenTree> = match call.receiver_is {
            Receiver::Variable | Receiver::Temporary => Vec::new(),
            _ => call.receiver.trees(),
        };
        let list: Vec<&[TokenTree]> = arguments.split(|tree| is_symbol(tree, ',')).collect();
        // A comma may also stand in a closure's parameters or in generic arguments.
        let is_split_truly = !arguments
            .iter()
            .any(|tree| is_symbol(tree, '|') || is_symbol(tree, '<'));
        let others = || {
            list.iter()
                .filter(|argument| argument_variable(argument).is_none())
                .copied()
                .chain([&unbound[..]])
        };
        let mut passed = Vec::new();
        for argument in &list {
            let name = argument_variable(argument).filter(|name| {
                is_split_truly
                    && !others().any(|other| may_disturb(other, name))
                    && !self.is_outlived(name)
            });
            passed.push(match name {
                Some(name) => self.watch_argument(argument, &name, watch),
                None => argument.iter().cloned().collect(),
            });
        }
        let method = call.method.to_stream();
        let arguments = if is_split_truly {
            group(
                Delimiter::Parenthesis,
                quote!(#(#passed),*),
                call.arguments.span(),
            )
        } else {
            call.arguments.clone().into()
        };
        quote!(#receiver #method #arguments)
    }

    fn watch_receiver(&self, call: &MethodCall, watch: &mut Watch) -> TokenStream {
        let span = self.ours(call.receiver.first_span());
        let written = call.receiver.to_stream();
        let readers = readers(&call.name);
        let takes_places = self.watching == Watching::Places;
        let is_outlived = || {
            variable(&call.receiver.tokens()[0].tree).is_some_and(|name| self.is_outlived(&name))
        };
        let receiver = match call.receiver_is {
            Receiver::Variable if !is_outlived() => written,
            Receiver::Field if takes_places && !is_outlived() => written,
            Receiver::Temporary => {
                let local = self.local_at(&call.receiver);
                watch.bindings.push(Binding {
                    pattern: quote_spanned!(span=> mut #local),
                    value: quote_spanned!(span=> (#written)),
                });
                quote!(#local)
            }
            Receiver::Place if takes_places && readers.is_some() => {
                let local = self.local_at(&call.receiver);
                watch.bindings.push(Binding {
                    pattern: quote!(#local),
                    value: quote_spanned!(span=> &(#written)),
                });
                quote_spanned!(span=> (*#local))
            }
            _ => return written,
        };
        let kept = self.local();
        let keep = self.shared("keep_receiver");
        let readers = self.shared(readers.unwrap_or("OfAny"));
        watch.bindings.push(Binding {
            pattern: quote!(#kept),
            value: quote_spanned!(span=> #keep(&#receiver, #readers, 0)),
        });
        watch.shown.push((call.receiver.text(), kept));
        receiver
    }

    fn watch_argument(
        &self,
        argument: &[TokenTree],
        name: &Ident,
        watch: &mut Watch,
    ) -> TokenStream {
        let span = self.ours(name.span());
        let kept = self.local();
        let its_type = self.local();
        let keep = self.shared("keep_argument");
        watch.bindings.push(Binding {
            pattern: quote_spanned!(span=> (#kept, #its_type)),
            value: quote_spanned!(span=> #keep(&(#(#argument)*), 0)),
        });
        watch.shown.push((name.to_string(), kept));
        quote_spanned!(span=> if true { #(#argument)* } else { #its_type.__relspec_never() })
    }

    /// Where the compiler cannot tell, only the macros that may refuse some programs take the risk.
    fn is_outlived(&self, variable: &Ident) -> bool {
        may_be_outlived(variable).unwrap_or(self.watching != Watching::Places)
    }

    /// A new variable, on which rustc's errors underline the start of `source`.
    fn local_at(&self, source: &Source) -> Ident {
        let mut local = self.local();
        local.set_span(self.ours(source.first_span()));
        local
    }

    /// `answer`, which on failing the assertion adds the watched values to the report.
    pub(super) fn showing(
        &self,
        mut answer: TokenStream,
        watch: &Watch,
        fatal: &Fatal,
    ) -> TokenStream {
        let Some(fatal) = self.fatal(fatal).filter(|_| !watch.shown.is_empty()) else {
            return answer;
        };
        let show = self.shared("show");
        let report = self.report();
        for (label, kept) in &watch.shown {
            answer =
                quote_spanned!(self.span=> #show(#answer, &mut #report, #fatal, #label, #kept));
        }
        answer
    }

    /// `body`, after the watched values have been kept.
    pub(super) fn keeping(&self, watch: &Watch, mut body: TokenStream) -> TokenStream {
        for Binding { pattern, value } in watch.bindings.iter().rev() {
            body = quote_spanned!(self.span=> (match #value { #pattern => #body }));
        }
        body
    }
}

/// The name in an argument that is `name` or `&name`.
fn argument_variable(argument: &[TokenTree]) -> Option<Ident> {
    match argument {
        [name] => variable(name),
        [ampersand, name] if is_symbol(ampersand, '&') => variable(name),
        _ => None,
    }
}

/// Whether evaluating these tokens may change the variable, or suspend while it is kept.
fn may_disturb(tokens: &[TokenTree], name: &Ident) -> bool {
    tokens.iter().any(|tree| match tree {
        TokenTree::Ident(word) => word == name || word == "await",
        // A macro may do either.
        TokenTree::Punct(punct) => punct.as_char() == '!',
        _ => may_disturb(&inside(tree), name),
    })
}

/// Whether this is made of names, literals, arithmetic and `.len()` alone.
pub fn only_reads(tokens: &[TokenTree]) -> bool {
    tokens.iter().enumerate().all(|(index, tree)| match tree {
        TokenTree::Ident(word) => word != "await" && word != "mut",
        TokenTree::Punct(punct) => !matches!(punct.as_char(), '!' | '=' | '?'),
        TokenTree::Literal(_) => true,
        TokenTree::Group(group) => match (group.delimiter(), &tokens[..index]) {
            (Delimiter::Brace, _) => false,
            (Delimiter::Parenthesis, [.., dot, method])
                if is_symbol(dot, '.') && is_word(method, "len") =>
            {
                group.stream().is_empty()
            }
            (Delimiter::Parenthesis, [.., callee])
                if !matches!(callee, TokenTree::Punct(_)) || is_symbol(callee, '>') =>
            {
                false
            }
            _ => only_reads(&inside(tree)),
        },
    })
}
