//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! The call runs once, on the same values. Where keeping a value could stop it from building, nothing is kept.
//! `runtime/src/relation/watch.rs` has the expansion, and decides by type what is kept.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;

use super::{Fatal, Lowering, Mode, Trees, group};
use crate::ast::Node;
use crate::call_site::{Capture, Shape, capture};
use crate::dialect::Feature;
use crate::error::Result;
use crate::parse::call::{Argument, MethodCall, Receiver, method_call, variable};
use crate::tokens::only_reads;

/// Which values of a method call an assertion shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Watching {
    Nothing,
    VariablesAndTemporaries,
    /// Fields and indexes too. A packed field cannot be borrowed, so this refuses some programs.
    Places,
}

/// What has to be evaluated before a clause, and what to show if it fails.
#[derive(Default)]
pub struct Watch {
    /// In the order of evaluation.
    bindings: Vec<Binding>,
    /// The variable that holds the kept values, if there are any.
    kept: Option<Ident>,
}

/// A variable of ours, which may be changed.
struct Binding {
    name: Ident,
    value: Trees,
}

/// How the expansion names a receiver.
struct Named {
    in_call: TokenStream,
    /// What may be borrowed before the call, if anything.
    to_borrow: Option<TokenStream>,
}

/// One of `count` kept values, which the variable `list` holds in nested pairs.
#[derive(Clone, Copy)]
struct Slot<'a> {
    list: &'a Ident,
    index: usize,
    count: usize,
}

impl Slot<'_> {
    /// Of three, these are `list.0`, `list.1.0` and `list.1.1`.
    fn place(self, span: Span) -> Trees {
        let mut fields = vec![1; self.index];
        if self.index + 1 < self.count {
            fields.push(0);
        }
        let mut list = self.list.clone();
        list.set_span(span);
        let mut place = Trees::from(&list);
        for field in fields {
            place.symbols(b".", span);
            place.0.append(&mut Trees::number(field, span).0);
        }
        place
    }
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
        let kept = watch.kept.as_ref()?;
        let answer = self.item(["Truth", "holds"], 1, &node.source, None).call(
            [self.borrow(call, &node.source)],
            self.ours(node.source.last_span()),
        );
        let arguments = [
            answer,
            self.lent_report(),
            self.fatal(fatal)?.into(),
            Trees::text(&node.source.text(), self.span),
            kept.into(),
        ];
        let answer = self.shared("note_call").call(arguments, self.span);
        Some(self.keeping(&watch, answer.into()))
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
        (call.name == "len" && call.parentheses.stream().is_empty()).then_some(call)
    }

    /// Whether a report may show the collection of either operand.
    pub(super) fn compares_length(&self, left: &Node, right: &Node, fatal: &Fatal) -> bool {
        self.length_call(right, fatal).is_some()
            || self.length_call(left, fatal).is_some() && only_reads(&right.source.trees())
    }

    /// Gives the call, and adds what it keeps to `watch`.
    fn watch(&self, call: &MethodCall, watch: &mut Watch) -> TokenStream {
        let Named { in_call, to_borrow } = self.name_receiver(call, watch);
        let arguments = call.arguments();
        let mut slots: Vec<Trees> = Vec::new();
        if let Some(receiver) = to_borrow {
            slots.push(self.keep_receiver(call, receiver));
        }
        let count = slots.len() + arguments.iter().flat_map(|one| &one.variable).count();
        let kept = self.local();
        let mut passed: Vec<Trees> = Vec::new();
        for Argument { tokens, variable } in arguments {
            let Some(name) = variable else {
                passed.push(Trees(tokens));
                continue;
            };
            let slot = Slot {
                list: &kept,
                index: slots.len(),
                count,
            };
            passed.push(self.pass(slot, tokens, &name));
            slots.push(self.shared("NotKept"));
        }
        let list = slots
            .into_iter()
            .rev()
            .reduce(|rest, first| Trees(Vec::new()).call([first, rest], self.span));
        if let Some(value) = list {
            watch.kept = Some(kept.clone());
            watch.bindings.push(Binding { name: kept, value });
        }
        let mut whole = in_call;
        whole.extend(call.method.trees());
        whole.extend([group(
            Delimiter::Parenthesis,
            Trees::list(passed, self.span),
            call.parentheses.span(),
        )]);
        whole
    }

    /// A receiver that must be evaluated once gets a variable in `watch`.
    fn name_receiver(&self, call: &MethodCall, watch: &mut Watch) -> Named {
        let span = self.ours(call.receiver.first_span());
        let written = call.receiver.to_stream();
        let takes_places = self.watching == Watching::Places;
        let mut bind = |value: TokenStream| {
            let mut name = self.local();
            name.set_span(span);
            watch.bindings.push(Binding {
                name: name.clone(),
                value: value.into(),
            });
            name
        };
        let in_call = match call.receiver_is {
            Receiver::Temporary => {
                let name = bind(quote_spanned!(span=> (#written)));
                quote_spanned!(span=> #name)
            }
            Receiver::Place if takes_places && readers(&call.name).is_some() => {
                let name = bind(quote_spanned!(span=> &(#written)));
                quote_spanned!(span=> (*#name))
            }
            _ => {
                return Named {
                    in_call: written,
                    to_borrow: self.borrowable(call),
                };
            }
        };
        Named {
            to_borrow: Some(in_call.clone()),
            in_call,
        }
    }

    /// A second mention of the receiver, which makes no closure capture more than the call does.
    fn borrowable(&self, call: &MethodCall) -> Option<TokenStream> {
        let takes_places = self.watching == Watching::Places;
        let is_variable = call.receiver_is == Receiver::Variable;
        if !(is_variable || takes_places && call.receiver_is == Receiver::Field) {
            return None;
        }
        let written = call.receiver.to_stream();
        let name = variable(&call.receiver.tokens()[0].tree)?;
        match capture(&name) {
            Capture::No => Some(written),
            Capture::Of(Shape::Owned) if is_variable => Some(written),
            Capture::Of(Shape::Shared) if is_variable => {
                Some(quote_spanned!(self.ours(name.span())=> &*#written))
            }
            // Only the macros that may refuse some programs take the risk.
            Capture::Of(_) | Capture::Unlikely => takes_places.then_some(written),
            Capture::Likely => None,
        }
    }

    /// `keep_receiver(&log, OfCollection, "log", 0)`.
    fn keep_receiver(&self, call: &MethodCall, receiver: TokenStream) -> Trees {
        let span = self.ours(call.receiver.first_span());
        let mut borrowed = Trees(Vec::new());
        borrowed.symbols(b"&", span);
        borrowed.0.extend(receiver);
        let arguments = [
            borrowed,
            self.shared(readers(&call.name).unwrap_or("OfAny")),
            Trees::text(&call.receiver.text(), span),
            Trees::number(0, span),
        ];
        self.shared("keep_receiver").call(arguments, span)
    }

    /// `slot.pass({ &wanted }, "wanted", 0)`, on which rustc's errors underline the name.
    fn pass(&self, slot: Slot<'_>, argument: Vec<TokenTree>, name: &Ident) -> Trees {
        let span = self.ours(name.span());
        let mut call = slot.place(span);
        call.symbols(b".", span);
        call.0.push(Ident::new("__relspec_pass", self.span).into());
        // A wrong type is then an error of the block's, which does not name our method.
        let block = group(Delimiter::Brace, Trees(argument).into(), span);
        let arguments = [
            Trees(vec![block]),
            Trees::text(&name.to_string(), span),
            Trees::number(0, span),
        ];
        call.call(arguments, span)
    }

    /// `answer`, which on failing the assertion adds the watched values to the report.
    pub(super) fn showing(&self, answer: TokenStream, watch: &Watch, fatal: &Fatal) -> TokenStream {
        let (Some(kept), Some(fatal)) = (&watch.kept, self.fatal(fatal)) else {
            return answer;
        };
        let arguments = [answer.into(), self.lent_report(), fatal.into(), kept.into()];
        self.shared("show").call(arguments, self.span).into()
    }

    /// `&mut report`.
    fn lent_report(&self) -> Trees {
        let mut lent = Trees(Vec::new());
        lent.symbols(b"&", self.span);
        lent.0.push(Ident::new("mut", self.span).into());
        lent.0.push(self.report().into());
        lent
    }

    /// `body`, after the watched values have been kept.
    pub(super) fn keeping(&self, watch: &Watch, mut body: TokenStream) -> TokenStream {
        for Binding { name, value } in watch.bindings.iter().rev() {
            body = quote_spanned!(self.span=> (match #value { mut #name => #body }));
        }
        body
    }
}
