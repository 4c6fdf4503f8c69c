//! A relation that has passed every check.

use std::fmt::{self, Display, Formatter};

use proc_macro2::TokenStream;
use quote::ToTokens;

/// A relation that is safe to put in generated code.
///
/// `Display` and `ToTokens` give the body of any of `relspec`'s macros, with the dialect's prefix. It is written anew
/// from what was checked, so its spacing and the spelling of its literals may differ from the [text](Self::text).
///
/// ```
/// use quote::quote;
/// use relspec_codegen::{Dialect, Scope};
///
/// let relation = Scope::new(Dialect::Modula2).parse("0FFH#377B")?;
/// assert_eq!(relation.to_string(), "modula2: 255 # 255");
/// assert_eq!(quote!(rel!(#relation)).to_string(), "rel ! (modula2 : 255 # 255)");
/// # Ok::<(), relspec_codegen::Errors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Relation {
    pub(crate) text: String,
    pub(crate) code: String,
    pub(crate) names: Vec<String>,
    pub(crate) is_checked: bool,
}

impl Relation {
    /// The relation as it was written, without the space around it. Show it to people, and never paste it into code.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// assert_eq!(Scope::new(Dialect::Base).parse(" 1_000<>2 ")?.text(), "1_000<>2");
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The declared values, functions and types that it uses, each once, in the order of the text.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let mut scope = Scope::new(Dialect::Base);
    /// for name in ["a", "b", "c"] {
    ///     scope.declare(name, "i32".parse()?)?;
    /// }
    /// assert!(scope.parse("c < a + c")?.names().eq(["c", "a"]));
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// Whether every type in it was known. If so, the generated code builds; if not, rustc may still refuse it.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let scope = Scope::new(Dialect::FeatureScript);
    /// assert!(scope.parse("1 == 1.0")?.is_checked());
    /// assert!(!scope.parse("[1] == undefined")?.is_checked());
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub fn is_checked(&self) -> bool {
        self.is_checked
    }
}

impl Display for Relation {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.code)
    }
}

impl ToTokens for Relation {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let own: TokenStream = self
            .code
            .parse()
            .expect("`write.rs` writes only whole tokens");
        tokens.extend(own);
    }
}
