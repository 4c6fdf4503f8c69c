//! `drop_in::assert!`, which takes what std's does. Whatever it cannot show safely, it hands to std's.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote_spanned;
use relspec_syntax::ast::{Kind, Node};
use relspec_syntax::literal;
use relspec_syntax::parse;
use relspec_syntax::quoted::outside_quotes;
use relspec_syntax::source::Source;
use relspec_syntax::tokens::{inside, is_symbol, mentions};

use super::Call;
use crate::call_site::has_variable;
use crate::effects::only_reads;
use crate::lower::Fatal;

impl Call {
    pub(super) fn drop_in_assertion(&self) -> TokenStream {
        self.with_values().unwrap_or_else(|| self.by_std())
    }

    fn with_values(&self) -> Option<TokenStream> {
        let input = parse::input(&unforwarded(&self.input), self.default).ok()?;
        let has_prefix = input.node.source.range.start > 0;
        if has_prefix
            || !is_safe_rust(&input.node)
            || input.message.as_ref().is_some_and(depends_on_edition)
        {
            return None;
        }
        let lowering = self.lowering(input.dialect);
        let answer = lowering.boolean(&input.node, &Fatal::When(false)).ok()?;
        let krate = &self.krate;
        let span = lowering.span;
        let text = input.node.source.text();
        let first_line = input.message.as_ref().map_or_else(
            || {
                let condition = as_std_prints(&text);
                quote_spanned!(span=> "assertion failed: {}", #condition)
            },
            Source::to_stream,
        );
        let report = lowering.report_so_far();
        let variables = lowering.report_variables();
        Some(quote_spanned! {span=> {
            #variables
            if #answer {} else { #report.__relspec_panic_after(#krate::__private::format_args!(#first_line), #text) }
        }})
    }

    /// At the user's span, since their edition decides how it reads a lone message.
    fn by_std(&self) -> TokenStream {
        let tokens = self.input.stream();
        let first = tokens.clone().into_iter().next();
        let span = first.map_or(self.input.span(), |first| first.span());
        let krate = &self.krate;
        let call = quote_spanned!(span=> __relspec_std_assert!(#tokens));
        quote_spanned!(krate.span()=> { use #krate::__private::std_assert as __relspec_std_assert; #call })
    }
}

/// The input without the invisible brackets around a condition that a user's macro took as an `$e:expr`.
fn unforwarded(input: &Group) -> Group {
    let trees: Vec<TokenTree> = input.stream().into_iter().collect();
    match &trees[..] {
        [TokenTree::Group(condition), rest @ ..]
            if condition.delimiter() == Delimiter::None
                && rest.first().is_none_or(|next| is_symbol(next, ',')) =>
        {
            let mut tokens = condition.stream();
            tokens.extend(rest.iter().cloned());
            let mut group = Group::new(input.delimiter(), tokens);
            group.set_span(input.span());
            group
        }
        _ => input.clone(),
    }
}

/// rustc prints a chain of methods without the spaces that line breaks leave before its dots.
fn as_std_prints(text: &str) -> String {
    outside_quotes(text, |code| code.replace(" .", "."))
}

/// Whether this is plain Rust, and borrowing its operands cannot get in the way of evaluating them.
fn is_safe_rust(node: &Node) -> bool {
    match &*node.kind {
        Kind::Rust => true,
        Kind::Parenthesised(inner) | Kind::Not(inner) => is_safe_rust(inner),
        Kind::Logic(run) => run.operands().all(is_safe_rust),
        Kind::Relation(run) => match &run.links[..] {
            [link] if link.tolerance.is_empty() => {
                !may_change(&link.operand, &run.first) && run.operands().all(is_safe_rust)
            }
            _ => false,
        },
        _ => false,
    }
}

/// Whether evaluating `right` may change the place `left`, as in `v[0] < v.pop().unwrap()`.
///
/// That goes to std, which is sure to evaluate it as Rust does, and whose `&str` payload a program may rely on.
fn may_change(right: &Node, left: &Node) -> bool {
    let right = right.source.trees();
    if only_reads(&right) || ends_in_call(left) {
        return false;
    }
    first_name(&left.source.trees()).is_some_and(|name| mentions(&right, &[name]))
}

fn ends_in_call(node: &Node) -> bool {
    matches!(&node.source.trees()[..], [_, .., TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis)
        && !is_symbol(&node.source.tokens()[0].tree, '*')
}

fn first_name(tokens: &[TokenTree]) -> Option<Ident> {
    tokens.iter().find_map(|tree| match tree {
        TokenTree::Ident(name) => Some(name.clone()),
        _ => first_name(&inside(tree)),
    })
}

/// Before edition 2021 a lone message is no format string, and may be any value. One that plainly names variables in
/// its braces is taken for a format string, since rustc warns of that in the old editions.
fn depends_on_edition(message: &Source) -> bool {
    let trees = message.trees();
    let mut arguments = trees
        .split(|tree| is_symbol(tree, ','))
        .filter(|argument| !argument.is_empty());
    let (Some(_), None) = (arguments.next(), arguments.next()) else {
        return false;
    };
    let Some(syn::Lit::Str(text)) = literal::quoted(&message.part(0)) else {
        return true;
    };
    let text = text.value();
    let may_exist = |name: &&str| {
        name.starts_with(char::is_uppercase)
            || has_variable(message.first_span(), name) != Some(false)
    };
    let names_variables =
        captured_names(&text).is_some_and(|names| !names.is_empty() && names.iter().all(may_exist));
    text.contains(['{', '}']) && !names_variables
}

/// The names in `{name}` and `{name:spec}`, or `None` if the braces hold anything else.
fn captured_names(mut text: &str) -> Option<Vec<&str>> {
    let mut names = Vec::new();
    while let Some(brace) = text.find(['{', '}']) {
        text = &text[brace..];
        if let Some(rest) = text.strip_prefix("{{").or(text.strip_prefix("}}")) {
            text = rest;
            continue;
        }
        let (placeholder, rest) = text.strip_prefix('{')?.split_once('}')?;
        let (name, spec) = placeholder.split_once(':').unwrap_or((placeholder, ""));
        let name = name.trim_end();
        let is_name = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && name.chars().all(|one| one.is_alphanumeric() || one == '_');
        if !is_name || !is_format_spec(spec) {
            return None;
        }
        names.push(name);
        text = rest;
    }
    Some(names)
}

/// Whether this is what may follow the colon, such as `>8.2?` or `width$`, and not the ` 1` of `{a: 1}`.
fn is_format_spec(spec: &str) -> bool {
    let after_alignment = spec.rsplit(['<', '^', '>']).next().unwrap_or(spec);
    let after_names = after_alignment.rsplit('$').next().unwrap_or(spec);
    let kind = after_names.trim_start_matches(|one: char| "+-#.0123456789".contains(one));
    matches!(
        kind.trim_end(),
        "" | "?" | "x?" | "X?" | "x" | "X" | "o" | "b" | "e" | "E" | "p"
    )
}
