//! Keeps the receiver and the arguments of a method call, so that a failed assertion can show them.
//!
//! A value is kept only where that is sure to be harmless. Anywhere else the call stands as it is written.
//! This file decides by the tokens, `call_site/variables` by the code around them, and the runtime's
//! `relation/watch.rs`, which shows the expansion, by the types.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{AmountKind, Node, Run};
use relspec_syntax::error::Result;
use relspec_syntax::parse::call::{Argument, MethodCall, Receiver, arguments, method_call};
use relspec_syntax::tokens::{inside, is_symbol, mentions};

use super::{Fatal, Lowering, Trees, group};
use crate::call_site::{has_variable, may_borrow};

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
fn readers(method: &str) -> &'static str {
    match method {
        "contains" | "contains_key" | "starts_with" | "ends_with" | "is_empty" | "len" => {
            "OfCollection"
        }
        "is_some" | "is_none" => "OfOption",
        "is_ok" | "is_err" => "OfResult",
        _ => "OfAny",
    }
}

/// Whether this is made of literals and constants, and so can meet no loan that a kept receiver holds.
fn is_constant(tokens: &[TokenTree]) -> bool {
    tokens.iter().enumerate().all(|(index, tree)| match tree {
        TokenTree::Literal(_) => true,
        TokenTree::Punct(punct) => "+-*/%<>:".contains(punct.as_char()),
        TokenTree::Group(group) => {
            let is_call = index > 0 && !matches!(tokens[index - 1], TokenTree::Punct(_));
            !is_call && group.delimiter() != Delimiter::Brace && is_constant(&inside(tree))
        }
        TokenTree::Ident(name) => {
            let neighbours = [tokens[..index].last(), tokens.get(index + 1)];
            let is_in_path = neighbours.iter().flatten().any(|tree| is_symbol(tree, ':'));
            let text = name.to_string();
            is_in_path
                || text.starts_with(char::is_uppercase)
                    && has_variable(name.span(), &text) == Some(false)
        }
    })
}

/// Whether this is a value that cannot be promoted to `'static`, as `Point(1)` can, so that naming it changes nothing.
fn is_temporary(receiver: &Receiver) -> bool {
    let is_variable = |name: &Ident| has_variable(name.span(), &name.to_string()) == Some(true);
    match receiver {
        Receiver::Result => true,
        Receiver::Call(arguments) => arguments.iter().any(is_variable),
        Receiver::Name(_) | Receiver::Other => false,
    }
}

impl Lowering<'_> {
    fn watched_call(&self, node: &Node, fatal: &Fatal) -> Option<MethodCall> {
        /// rustc's time grows with the square of the number of values that one function keeps.
        const MAX_CALLS: usize = 64;
        let is_watched = self.keeps_values
            && matches!(fatal, Fatal::When(_))
            && node.is_rust()
            && self.watched_calls.get() < MAX_CALLS;
        is_watched.then(|| method_call(&node.source)).flatten()
    }

    /// A clause such as `log.contains(wanted)`, if it has anything to show.
    pub(super) fn predicate(&self, node: &Node, fatal: &Fatal) -> Option<TokenStream> {
        let call = self.watched_call(node, fatal)?;
        let mut watch = Watch::default();
        let call = self.watch(&call, &mut watch);
        let kept = watch.kept.as_ref()?;
        let answer = self.truth_like_std(&call, node).map_or_else(
            || {
                let holds = self.item(["Truth", "holds"], 1, &node.source, None);
                let reference = self.borrow(call, &node.source);
                holds.call([reference], self.ours(node.source.last_span()))
            },
            Trees::from,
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

    /// Whether one operand is a `.len()` and all else is constant, so that a report may show the collection.
    pub(super) fn compares_length(&self, run: &Run, fatal: &Fatal) -> bool {
        let is_length = |node: &Node| self.length_call(node, fatal).is_some();
        let Some(length) = run.operands().position(is_length) else {
            return false;
        };
        let others = run.operands().enumerate();
        let others = others.filter_map(|(index, node)| (index != length).then_some(node));
        let amounts = run.links.iter().flat_map(|link| &link.tolerance);
        let amounts = amounts.filter(|amount| amount.kind != AmountKind::Nan);
        others
            .chain(amounts.map(|amount| &amount.node))
            .all(|node| is_constant(&node.source.trees()))
    }

    /// A reference to an operand of a relation that `compares_length`. If that is the `.len()`, `watch` gets its collection.
    pub(super) fn measured(
        &self,
        operand: &Node,
        fatal: &Fatal,
        watch: &mut Watch,
    ) -> Result<Trees> {
        match self.length_call(operand, fatal) {
            Some(call) => Ok(self.borrow(self.watch(&call, watch), &operand.source)),
            None => self.borrowed(operand),
        }
    }

    fn length_call(&self, node: &Node, fatal: &Fatal) -> Option<MethodCall> {
        let call = self.watched_call(node, fatal)?;
        (call.name == "len" && call.parentheses.stream().is_empty()).then_some(call)
    }

    /// Gives the call, and adds what it keeps to `watch`.
    fn watch(&self, call: &MethodCall, watch: &mut Watch) -> TokenStream {
        let mut receiver = call.receiver.to_stream();
        let mut slots: Vec<Trees> = Vec::new();
        if is_temporary(&call.receiver_is) {
            receiver = self.bind(&receiver, call.receiver.first_span(), watch);
            slots.push(self.keep_receiver(call, receiver.clone()));
        } else if let Receiver::Name(name) = &call.receiver_is {
            // An argument may assign to a `&mut` while the call borrows only what that points to.
            let in_arguments = inside(&call.parentheses.clone().into());
            if may_borrow(name) && !mentions(&in_arguments, std::slice::from_ref(name)) {
                slots.push(self.keep_receiver(call, receiver.clone()));
            }
        }
        let arguments = arguments(&call.parentheses);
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
            self.watched_calls.set(self.watched_calls.get() + 1);
            watch.kept = Some(kept.clone());
            watch.bindings.push(Binding { name: kept, value });
        }
        let mut whole = receiver;
        whole.extend(call.method.trees());
        whole.extend([group(
            Delimiter::Parenthesis,
            Trees::list(passed, self.span),
            call.parentheses.span(),
        )]);
        whole
    }

    /// Evaluates `value` before the clause, and gives the variable that holds it.
    fn bind(&self, value: &TokenStream, written: Span, watch: &mut Watch) -> TokenStream {
        let span = self.ours(written);
        let mut name = self.local();
        name.set_span(span);
        watch.bindings.push(Binding {
            name: name.clone(),
            value: quote_spanned!(span=> (#value)).into(),
        });
        TokenTree::from(name).into()
    }

    /// `keep_receiver(&log, OfCollection, "log", prefers, 0)`.
    fn keep_receiver(&self, call: &MethodCall, receiver: TokenStream) -> Trees {
        let span = self.ours(call.receiver.first_span());
        let mut borrowed = Trees(Vec::new());
        borrowed.symbols(b"&", span);
        borrowed.0.extend(receiver);
        let arguments = [
            borrowed,
            self.shared(readers(&call.name)),
            Trees::text(&call.receiver.text(), span),
            self.shared("prefers"),
            Trees::number(0, span),
        ];
        self.shared("keep_receiver").call(arguments, span)
    }

    /// `slot.pass({ &wanted }, "wanted", prefers, 0)`, on which rustc's errors underline the name.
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
            self.shared("prefers"),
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
