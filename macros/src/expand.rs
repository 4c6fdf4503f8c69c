//! What each function-like macro writes around the shared lowering.
//!
//! An editor completes by expanding the input twice, with and without a name at the cursor, and looking at
//! one offset in both. So nothing that we write before an operand may depend on how that operand ends.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use crate::ast::Kind;
use crate::dialect::{self, Dialect, Feature};
use crate::error::{Error, Result};
use crate::lower::{Fatal, Lowering, Mode};
use crate::parse::{self, Input, Question};

#[cfg(test)]
mod tests;

/// The first eight take a prefix.
const MACROS: [(&str, Mode); 10] = [
    ("rel", Mode::Plain),
    ("try_rel", Mode::Try),
    ("assert_rel", Mode::Report),
    ("debug_assert_rel", Mode::Report),
    ("check_rel", Mode::Report),
    ("const_rel", Mode::Const),
    ("const_assert_rel", Mode::Const),
    ("is_defined", Mode::Plain),
    ("expr", Mode::Plain),
    ("value", Mode::Plain),
];

/// One use of a macro.
struct Call {
    krate: TokenTree,
    name: &'static str,
    mode: Mode,
    default: &'static Dialect,
    input: Group,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let Some(call) = Call::read(input) else {
        return quote!(::core::compile_error! { "call this macro through the `relspec` crate" });
    };
    call.expand().unwrap_or_else(|error| call.refuse(error))
}

/// The fronts of every macro that takes a prefix, with `dialect` as their default.
pub fn prelude(dialect: &TokenStream) -> TokenStream {
    let fronts = MACROS[..8].iter().map(|(name, ..)| {
        let documentation = format!("[`{name}!`](crate::{name}), with `{dialect}` as its default dialect.");
        let (exported, name) = (format_ident!("__relspec_{}_{name}", dialect.to_string()), format_ident!("{name}"));
        quote! {
            #[doc(hidden)]
            #[macro_export]
            macro_rules! #exported {
                ($($relation:tt)*) => { $crate::__private::expand! { $crate #name #dialect ($($relation)*) } };
            }
            #[doc = #documentation]
            #[doc(inline)]
            pub use #exported as #name;
        }
    });
    fronts.collect()
}

impl Call {
    fn read(input: TokenStream) -> Option<Self> {
        let mut input = input.into_iter();
        let (krate, name, dialect) = (
            input.next()?,
            input.next()?.to_string(),
            input.next()?.to_string(),
        );
        let &(name, mode) = MACROS.iter().find(|entry| entry.0 == name)?;
        let TokenTree::Group(input) = input.next()? else {
            return None;
        };
        Some(Self {
            krate,
            name,
            mode,
            default: dialect::named(&dialect)?,
            input,
        })
    }

    fn expand(&self) -> Result<TokenStream> {
        if self.name == "is_defined" {
            return self.is_defined();
        }
        let input = parse::input(&self.input, self.default)?;
        self.check_arguments(&input)?;
        let (
            Input {
                dialect,
                node,
                message,
                warnings,
            },
            krate,
        ) = (input, &self.krate);
        let message = message.map(|message| message.to_stream());
        let lowering = Lowering::new(krate, dialect, self.mode);
        let span = lowering.span;
        let boolean = |fatal| {
            lowering
                .boolean(&node, &fatal)
                .map(|answer| lowering.warned(answer, &warnings))
        };
        Ok(match self.name {
            "expr" => match &*node.kind {
                Kind::Assign { target, value } if warnings.is_empty() => {
                    lowering.assign(target, value, true)?
                }
                _ => lowering.finish(lowering.warned(lowering.value(&node)?, &warnings)),
            },
            "value" => lowering.warned(lowering.dynamic_value(&node)?, &warnings),
            "rel" | "const_rel" => lowering.answer(&node, &warnings)?,
            "try_rel" => {
                // The error type is the same in every dialect: that of the one that throws.
                let throws = dialect::ALL
                    .into_iter()
                    .find(|dialect| dialect.has(Feature::Throws))
                    .unwrap_or(dialect);
                let answered = Lowering::new(krate, throws, self.mode).hidden("answered");
                let answer = boolean(Fatal::Never)?;
                lowering.finish(lowering.catching(quote_spanned!(span=> #answered(#answer))))
            }
            "const_assert_rel" => {
                let answer = lowering.finish(boolean(Fatal::Never)?);
                let text = format!("assertion failed: {}", node.source.text());
                let message =
                    message.map(|message| quote_spanned!(span=> , "\n  message: ", #message));
                quote_spanned! {span=>
                    const _: () = #krate::__private::const_assert(#answer, #krate::__private::concat!(#text #message));
                }
            }
            _ => {
                let answer = lowering.catching(boolean(Fatal::When(false))?);
                let (report, text) = (lowering.report(), node.source.text());
                let (earlier, kept, mut told) =
                    (lowering.earlier(), lowering.kept.get(), quote!(#report));
                let slots = (kept > 0).then(|| {
                    told = quote_spanned!(span=> #report.__relspec_after(#earlier));
                    quote_spanned!(span=> let mut #earlier = [#krate::__private::Option::None; #kept];)
                });
                if let Some(message) = message {
                    told.extend(quote_spanned!(span=> .__relspec_with(#krate::__private::format_args!(#message))));
                }
                let outcomes = if self.name == "check_rel" {
                    quote_spanned!(span=> { #krate::__private::Ok(()) } else { #told.__relspec_fail(#text) })
                } else {
                    quote_spanned!(span=> {} else { #told.__relspec_panic(#text) })
                };
                let condition = (self.name == "debug_assert_rel")
                    .then(|| quote_spanned!(span=> if #krate::__private::cfg!(debug_assertions)));
                lowering.finish(quote_spanned! {span=> #condition {
                    let mut #report = #krate::__private::NO_REPORT;
                    #slots
                    if #answer #outcomes
                }})
            }
        })
    }

    fn is_defined(&self) -> Result<TokenStream> {
        let Question {
            dialect,
            operator,
            types,
        } = parse::question(&self.input, self.default)?;
        let (krate, [left, right]) = (&self.krate, types.map(|ty| ty.to_stream()));
        let spelling = Lowering::new(krate, dialect, self.mode).hidden(operator.name);
        Ok(quote_spanned! {krate.span()=> ({
            use #krate::__private::Undefined as _;
            #krate::__private::Probe::<#spelling::Family, #left, #right, _>::__RELSPEC_DEFINED
        })})
    }

    fn check_arguments(&self, input: &Input) -> Result<()> {
        let owner = self.default.name;
        if matches!(self.name, "expr" | "value") && owner != input.dialect.name {
            let prefix = input.node.source.level.tokens[0].tree.span();
            return Err(Error::at(
                prefix,
                format!("this macro takes only `{owner}`; remove the prefix"),
            ));
        }
        match &input.message {
            Some(message) if self.mode != Mode::Report && self.name != "const_assert_rel" => Err(message.error(
                "this macro takes one expression, with its operator between the operands; for a message, use `assert_rel!` or `check_rel!`",
            )),
            _ => Ok(()),
        }
    }

    /// The error alone for rustc, and for an editor the operands too.
    fn refuse(&self, error: Error) -> TokenStream {
        let (span, error) = (self.krate.span(), error.into_tokens(&self.krate));
        let operands = is_for_editor().then(|| {
            let (dialect, operands) = parse::salvage(&self.input, self.default);
            let lowering = Lowering::new(&self.krate, dialect, Mode::Plain);
            let operands = operands
                .iter()
                .filter_map(|operand| lowering.value(operand).ok());
            // If a name at the cursor mends the input, its offset in that expansion has to exist in this one.
            let padding = " ".repeat((256 * (2 + symbols(self.input.stream()))).min(1 << 16));
            quote_spanned!(span=> let _ = (#padding, { #(#operands;)* });)
        });
        let body = quote_spanned!(span=> { #operands #error });
        if self.name == "const_assert_rel" {
            quote_spanned!(span=> const _: () = #body;)
        } else {
            body
        }
    }
}

/// `cfg(rust_analyzer)` in the expansion would say the same, but trips `unexpected_cfgs` in the user's crate.
fn is_for_editor() -> bool {
    let host = std::env::current_exe().unwrap_or_default();
    !proc_macro::is_available()
        || host
            .file_name()
            .is_some_and(|name| name.to_string_lossy().contains("analyzer"))
}

/// How many tokens are no names, at any depth.
fn symbols(tokens: TokenStream) -> usize {
    let (mut count, mut pending) = (0, vec![tokens]);
    while let Some(tokens) = pending.pop() {
        for tree in tokens {
            count += usize::from(!matches!(tree, TokenTree::Ident(_)));
            if let TokenTree::Group(group) = tree {
                pending.push(group.stream());
            }
        }
    }
    count
}
