//! What each function-like macro writes around the shared lowering.
//!
//! An editor completes by expanding the input twice, with and without a name at the cursor, and looking at
//! one offset in both. So nothing that we write before an operand may depend on how that operand ends.

use std::cell::OnceCell;
use std::sync::LazyLock;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use relspec_syntax::ast::Kind;
use relspec_syntax::dialect::{self, Dialect, Feature, Role};
use relspec_syntax::error::{Error, Result};
use relspec_syntax::parse::{self, Input, Question};
use relspec_syntax::source::Source;
use relspec_syntax::tokens::inside;

use crate::effects::may_suspend;
use crate::error::compile_error;
use crate::lower::{Fatal, Lowering, Mode};
use crate::which::Macro;

mod drop_in;
mod let_rel;
#[cfg(test)]
mod tests;

/// One use of a macro.
struct Call {
    krate: TokenTree,
    which: Macro,
    default: &'static Dialect,
    input: Group,
    /// Whether the input may hold an `.await`. A value that is kept over one could cost a future its `Send`.
    may_suspend: OnceCell<bool>,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let Some(call) = Call::read(input) else {
        return quote!(::core::compile_error! { "call this macro through the `relspec` crate" });
    };
    call.expand().unwrap_or_else(|error| call.refuse(error))
}

/// The fronts of every macro that takes a prefix, with `dialect` as their default.
pub fn prelude(dialect: &TokenStream) -> TokenStream {
    let macros = Macro::ALL.into_iter().filter(|which| which.takes_prefix());
    let fronts = macros.map(Macro::name).map(|name| {
        let documentation = format!("[`{name}!`](crate::{name}), with `{dialect}` as its default dialect.");
        let exported = format_ident!("__relspec_{}_{name}", dialect.to_string());
        let name = format_ident!("{name}");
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
    /// A front passes `$crate`, its own name, its default dialect, and the user's tokens in a group.
    fn read(input: TokenStream) -> Option<Self> {
        let mut input = input.into_iter();
        let krate = input.next()?;
        let which = Macro::named(&input.next()?.to_string())?;
        let default = dialect::named(&input.next()?.to_string())?;
        let TokenTree::Group(input) = input.next()? else {
            return None;
        };
        let input = if which == Macro::LetRel {
            let_rel::with_keyword(&input)
        } else {
            input
        };
        Some(Self {
            krate,
            which,
            default,
            input,
            may_suspend: OnceCell::new(),
        })
    }

    fn expand(&self) -> Result<TokenStream> {
        match self.which {
            Macro::Rel | Macro::ConstRel => self.relation(),
            Macro::TryRel => self.try_relation(),
            Macro::AssertRel | Macro::DebugAssertRel | Macro::CheckRel => self.assertion(),
            Macro::ConstAssertRel => self.const_assertion(),
            Macro::IsDefined => self.is_defined(),
            Macro::Expr => self.expression(),
            Macro::Value => self.value(),
            Macro::LetRel => self.let_statements(),
            Macro::DropInAssert => Ok(self.drop_in_assertion()),
        }
    }

    fn lowering(&self, dialect: &'static Dialect) -> Lowering<'_> {
        let mut lowering = Lowering::new(&self.krate, dialect, self.which.mode());
        lowering.is_for_editor = is_for_editor();
        lowering.is_like_std = self.which == Macro::DropInAssert && !lowering.is_for_editor;
        lowering.keeps_values = self.which.mode() == Mode::Report
            && dialect.has(Feature::ShownCalls)
            && !lowering.is_for_editor
            && !*self
                .may_suspend
                .get_or_init(|| may_suspend(&inside(&self.input.clone().into())));
        lowering
    }

    /// The input, if this macro takes all that it holds.
    fn parse(&self) -> Result<Input> {
        let input = parse::input(&self.input, self.default)?;
        let owner = self.default.name;
        if !self.which.takes_prefix() && owner != input.dialect.name {
            let prefix = input.node.source.level.tokens[0].tree.span();
            return Err(Error::at(
                prefix,
                format!("this macro takes only `{owner}`; remove the prefix"),
            ));
        }
        match &input.message {
            Some(message) if !self.which.takes_message() => Err(message.error(
                "this macro takes one expression, with its operator between the operands; for a message, use `assert_rel!` or `check_rel!`",
            )),
            _ => Ok(input),
        }
    }

    fn relation(&self) -> Result<TokenStream> {
        let input = self.parse()?;
        self.lowering(input.dialect)
            .answer(&input.node, &input.warnings)
    }

    fn try_relation(&self) -> Result<TokenStream> {
        let input = self.parse()?;
        let lowering = self.lowering(input.dialect);
        // The error type is the same in every dialect: that of the one that throws.
        let throws = dialect::ALL
            .into_iter()
            .find(|dialect| dialect.has(Feature::Throws));
        let answered = self
            .lowering(throws.unwrap_or(input.dialect))
            .hidden("answered");
        let answer = boolean(&lowering, &input, &Fatal::Never)?;
        let result = quote_spanned!(lowering.span=> #answered(#answer));
        Ok(lowering.finish(lowering.catching(result)))
    }

    fn assertion(&self) -> Result<TokenStream> {
        let input = self.parse()?;
        let lowering = self.lowering(input.dialect);
        let answer = lowering.catching(boolean(&lowering, &input, &Fatal::When(false))?);
        Ok(self.checked(&lowering, &answer, &input))
    }

    /// A block that fails unless `answer` holds.
    fn checked(&self, lowering: &Lowering<'_>, answer: &TokenStream, input: &Input) -> TokenStream {
        let krate = &self.krate;
        let span = lowering.span;
        let branches = if self.which == Macro::CheckRel {
            let report = self.whole_report(lowering, input);
            let text = input.node.source.text();
            quote_spanned!(span=> { #krate::__private::Ok(()) } else { #krate::__private::fail(#report, #text) })
        } else {
            let panic = self.panic(lowering, input);
            quote_spanned!(span=> {} else { #panic })
        };
        let only_in_debug = (self.which == Macro::DebugAssertRel)
            .then(|| quote_spanned!(span=> if #krate::__private::cfg!(debug_assertions)));
        let variables = lowering.report_variables();
        lowering.finish(quote_spanned!(span=> #only_in_debug { #variables if #answer #branches }))
    }

    fn panic(&self, lowering: &Lowering<'_>, input: &Input) -> TokenStream {
        let report = self.whole_report(lowering, input);
        // `let_rel!` writes this after each clause, and so before the operands of the next.
        let stands_before_operands = self.which == Macro::LetRel && is_for_editor();
        let text = if stands_before_operands {
            String::new()
        } else {
            input.node.source.text()
        };
        quote_spanned!(lowering.span=> #report.__relspec_panic(#text))
    }

    /// The report with the user's message.
    fn whole_report(&self, lowering: &Lowering<'_>, input: &Input) -> TokenStream {
        let krate = &self.krate;
        let mut report = lowering.report_so_far();
        if let Some(message) = input.message.as_ref().map(Source::to_stream) {
            report.extend(quote_spanned!(lowering.span=> .__relspec_with(#krate::__private::format_args!(#message))));
        }
        report
    }

    fn const_assertion(&self) -> Result<TokenStream> {
        let input = self.parse()?;
        let lowering = self.lowering(input.dialect);
        let krate = &self.krate;
        let span = lowering.span;
        let answer = lowering.finish(boolean(&lowering, &input, &Fatal::Never)?);
        let text = format!("assertion failed: {}", input.node.source.text());
        let message = input.message.as_ref().map(Source::to_stream);
        let message = message.map(|message| quote_spanned!(span=> , "\n  message: ", #message));
        Ok(quote_spanned! {span=>
            const _: () = #krate::__private::const_assert(#answer, #krate::__private::concat!(#text #message));
        })
    }

    fn is_defined(&self) -> Result<TokenStream> {
        let Question {
            dialect,
            operator,
            left,
            right,
        } = parse::question(&self.input, self.default)?;
        let krate = &self.krate;
        let left = left.to_stream();
        let right = right.to_stream();
        let lowering = self.lowering(dialect);
        let family = if operator.meaning.role == Role::TypeTest {
            lowering.hidden("ClassTest").into()
        } else {
            let spelling = lowering.hidden(operator.name);
            quote_spanned!(krate.span()=> #spelling::Family)
        };
        Ok(quote_spanned! {krate.span()=> ({
            use #krate::__private::Undefined as _;
            #krate::__private::Probe::<#family, #left, #right, _>::__RELSPEC_DEFINED
        })})
    }

    fn expression(&self) -> Result<TokenStream> {
        let Input {
            dialect,
            node,
            warnings,
            ..
        } = self.parse()?;
        let lowering = self.lowering(dialect);
        match &*node.kind {
            Kind::Assign { target, value } if warnings.is_empty() => {
                lowering.assign(target, value, true)
            }
            _ => Ok(lowering.finish(lowering.warned(lowering.value(&node)?, &warnings))),
        }
    }

    fn value(&self) -> Result<TokenStream> {
        let input = self.parse()?;
        let lowering = self.lowering(input.dialect);
        Ok(lowering.warned(lowering.dynamic_value(&input.node)?, &input.warnings))
    }

    /// The error alone for rustc, and for an editor the operands too.
    fn refuse(&self, error: Error) -> TokenStream {
        let span = self.krate.span();
        let error = compile_error(error, &self.krate);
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
        match self.which {
            Macro::ConstAssertRel => quote_spanned!(span=> const _: () = #body;),
            // Its names take the error for a type, so that using them is no second error.
            Macro::LetRel => {
                let names = let_rel::names(&self.input);
                quote_spanned!(span=> let (#(mut #names,)*) = #body;)
            }
            _ => body,
        }
    }
}

/// The relation as a `bool`, with its warnings.
fn boolean(lowering: &Lowering<'_>, input: &Input, fatal: &Fatal) -> Result<TokenStream> {
    let answer = lowering.boolean(&input.node, fatal)?;
    Ok(lowering.warned(answer, &input.warnings))
}

/// `cfg(rust_analyzer)` in the expansion would say the same, but trips `unexpected_cfgs` in the user's crate.
fn is_for_editor() -> bool {
    static IS_FOR_EDITOR: LazyLock<bool> = LazyLock::new(|| {
        let host = std::env::current_exe().unwrap_or_default();
        let name = host.file_name().unwrap_or_default();
        !proc_macro::is_available() || name.to_string_lossy().contains("analyzer")
    });
    *IS_FOR_EDITOR
}

/// How many tokens are no names, at any depth.
fn symbols(tokens: TokenStream) -> usize {
    let mut count = 0;
    let mut pending = vec![tokens];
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
