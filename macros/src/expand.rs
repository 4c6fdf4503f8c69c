//! What each function-like macro writes around the shared lowering.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::dialect::{self, Dialect};
use crate::error::{Error, Result};
use crate::lower::{Fatal, Lowering, Mode};
use crate::parse::{self, Input};

#[cfg(test)]
mod tests;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Macro {
    Rel,
    Try,
    Assert,
    Check,
    Const,
    ConstAssert,
    Expr,
    Value,
}

impl Macro {
    /// The dialect that owns the macro, if it takes no other.
    fn owner(self) -> Option<&'static Dialect> {
        match self {
            Self::Expr => dialect::named("modula2"),
            Self::Value => dialect::named("featurescript"),
            _ => None,
        }
    }

    fn mode(self) -> Mode {
        match self {
            Self::Rel | Self::Expr | Self::Value => Mode::Plain,
            Self::Try => Mode::Try,
            Self::Assert | Self::Check => Mode::Report,
            Self::Const | Self::ConstAssert => Mode::Const,
        }
    }
}

pub fn expand(kind: Macro, input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let (Some(krate), Some(TokenTree::Group(group))) = (input.next(), input.next()) else {
        return quote!(::core::compile_error! { "call this macro through the `relspec` crate" });
    };
    try_expand(kind, &krate, &group).unwrap_or_else(|error| error.into_tokens(&krate))
}

fn try_expand(kind: Macro, krate: &TokenTree, group: &Group) -> Result<TokenStream> {
    let input = parse::input(group, kind.owner().unwrap_or(dialect::ALL[0]))?;
    check_arguments(kind, &input)?;
    let Input { dialect, node, message } = input;
    let message = message.map(|message| message.to_stream());
    let lowering = Lowering::new(krate, dialect, kind.mode());
    let span = lowering.span;
    let body = match kind {
        Macro::Expr => lowering.value(&node)?,
        Macro::Value => lowering.dynamic_value(&node)?,
        Macro::Rel | Macro::Const => lowering.answer(&node)?,
        Macro::Try => {
            let answer = lowering.boolean(&node, &Fatal::Never)?;
            lowering.catching(quote_spanned!(span=> #krate::__private::answered(#answer)))
        }
        Macro::ConstAssert => {
            let answer = lowering.boolean(&node, &Fatal::Never)?;
            let text = format!("assertion failed: {}", node.source.text());
            let message = message.map(|message| quote_spanned!(span=> , "\n  message: ", #message));
            quote_spanned! {span=>
                const _: () = #krate::__private::const_assert(#answer, #krate::__private::concat!(#text #message));
            }
        }
        Macro::Assert | Macro::Check => {
            let answer = lowering.boolean(&node, &Fatal::When(false))?;
            let answer = lowering.catching(answer);
            let report = lowering.report();
            let text = node.source.text();
            let message =
                message.map(|message| quote_spanned!(span=> .with(#krate::__private::format_args!(#message))));
            let outcomes = if kind == Macro::Assert {
                quote_spanned!(span=> {} else { #report #message.panic(#text) })
            } else {
                quote_spanned!(span=> { #krate::__private::Ok(()) } else { #report #message.fail(#text) })
            };
            quote_spanned! {span=> {
                let mut #report = #krate::__private::Report::EMPTY;
                if #answer #outcomes
            }}
        }
    };
    Ok(lowering.finish(body))
}

fn check_arguments(kind: Macro, input: &Input) -> Result<()> {
    if let Some(owner) = kind.owner()
        && owner.name != input.dialect.name
    {
        let prefix = input.node.source.level.tokens[0].tree.span();
        return Err(Error::at(prefix, format!("this macro takes only `{}`; remove the prefix", owner.name)));
    }
    match &input.message {
        Some(message) if !matches!(kind, Macro::Assert | Macro::Check | Macro::ConstAssert) => Err(message.error(
            "this macro takes one expression, with its operator between the operands; for a message, use `assert_rel!` or `check_rel!`",
        )),
        _ => Ok(()),
    }
}
