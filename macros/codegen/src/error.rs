//! What the library refuses, with its place, and how that prints.

use std::fmt::{self, Debug, Display, Formatter};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::fault::Fault;

/// Further errors are only counted.
const MAX_SHOWN: usize = 50;
/// How many bytes of a line are kept after the start of an error. An underline ends there too.
const MAX_QUOTED: usize = 400;

/// One or more errors. They print as a compiler's do, in `Debug` too, so `main` can return them.
///
/// ```
/// use relspec_codegen::{Dialect, Scope};
///
/// let errors = Scope::new(Dialect::Base).parse_at("rules.txt", 4, "true < false").unwrap_err();
/// assert_eq!(errors.to_string(), "\
/// error: `<` is undefined for `bool` and `bool`
///  --> rules.txt:4:1
///   |
/// 4 | true < false
///   | ^^^^^^^^^^^^ `base` defines it for two integers, two floats or two strings, of one type");
/// ```
#[derive(Clone)]
pub struct Errors {
    shown: Vec<Error>,
    omitted: usize,
}

/// One of some [`Errors`].
///
/// ```
/// use relspec_codegen::{Dialect, Scope};
///
/// let errors = Scope::new(Dialect::Base).parse("1 < x").unwrap_err();
/// let error = errors.iter().next().unwrap();
/// assert_eq!((error.line(), error.column()), (1, 5));
/// assert!(error.message().starts_with("unknown name `x`"));
/// ```
#[derive(Clone)]
pub struct Error {
    message: String,
    label: Option<&'static str>,
    /// An error about a declaration, or about a file as a whole, has none.
    quote: Option<Quote>,
}

/// The line that an error starts on.
#[derive(Clone)]
struct Quote {
    origin: String,
    line: usize,
    text: String,
    underlined: Range<usize>,
}

/// Whole lines of some origin, such as a file.
#[derive(Clone, Copy)]
pub struct Passage<'a> {
    pub origin: &'a str,
    /// The number of the first.
    pub line: usize,
    pub text: &'a str,
}

/// The nearest start of a character at or before `offset`.
fn boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len()))
        .rfind(|offset| text.is_char_boundary(*offset))
        .unwrap_or(0)
}

impl Quote {
    fn new(passage: Passage<'_>, bytes: &Range<usize>) -> Self {
        let start = boundary(passage.text, bytes.start);
        let before = &passage.text[..start];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let rest = &passage.text[start..boundary(passage.text, start + MAX_QUOTED)];
        let line_end = start + rest.find('\n').unwrap_or(rest.len());
        let end = boundary(passage.text, bytes.end.clamp(start, line_end));
        Self {
            origin: passage.origin.into(),
            line: passage.line.saturating_add(before.matches('\n').count()),
            text: passage.text[line_start..line_end].into(),
            underlined: start - line_start..end - line_start,
        }
    }
}

impl Error {
    /// Its line, counted from 1. An error that has no place in a text, as for a missing file, gives 1.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse_at("rules.txt", 7, "true &&\n  x").unwrap_err();
    /// assert_eq!(errors.iter().next().unwrap().line(), 8);
    /// ```
    #[must_use]
    pub fn line(&self) -> usize {
        self.quote.as_ref().map_or(1, |quote| quote.line)
    }

    /// Its column, counted from 1 in characters.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse("\"é\" = x").unwrap_err();
    /// assert_eq!(errors.iter().next().unwrap().column(), 7);
    /// ```
    #[must_use]
    pub fn column(&self) -> usize {
        let before = |quote: &Quote| quote.text[..quote.underlined.start].chars().count();
        1 + self.quote.as_ref().map_or(0, before)
    }

    /// What is wrong, and unless the [label](Self::label) says so, what to write.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse("1 == 1").unwrap_err();
    /// assert_eq!(errors.iter().next().unwrap().message(), "in `base`, equality is written `=`, not `==`");
    /// ```
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What is printed beside the carets: for a refused pair of types, the pairs that the operator takes.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse("true < false").unwrap_err();
    /// assert!(errors.iter().next().unwrap().label().unwrap().contains("two integers"));
    /// ```
    #[must_use]
    pub fn label(&self) -> Option<&str> {
        self.label
    }
}

impl Errors {
    /// The errors in the order of the text, up to 50.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse_rules("rules.txt", "a: x\nb: true\nc: y").unwrap_err();
    /// assert!(errors.iter().map(|error| error.line()).eq([1, 3]));
    /// ```
    pub fn iter(&self) -> std::slice::Iter<'_, Error> {
        self.shown.iter()
    }

    /// How many more there are than [`iter`](Self::iter) gives.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse_rules("rules.txt", &"no name\n".repeat(60)).unwrap_err();
    /// assert_eq!((errors.iter().count(), errors.omitted()), (50, 10));
    /// ```
    #[must_use]
    pub fn omitted(&self) -> usize {
        self.omitted
    }

    /// A list to fill, which must not reach a user while it is empty.
    pub(crate) const fn none() -> Self {
        Self {
            shown: Vec::new(),
            omitted: 0,
        }
    }

    pub(crate) fn unplaced(message: String) -> Self {
        Self {
            shown: vec![Error {
                message,
                label: None,
                quote: None,
            }],
            omitted: 0,
        }
    }

    pub(crate) fn one(passage: Passage<'_>, fault: Fault) -> Self {
        let mut errors = Self::none();
        errors.push(passage, fault);
        errors
    }

    pub(crate) fn push(&mut self, passage: Passage<'_>, fault: Fault) {
        if self.shown.len() == MAX_SHOWN {
            self.omitted += 1;
            return;
        }
        let quote = Some(Quote::new(passage, &fault.bytes));
        self.shown.push(Error {
            message: fault.message,
            label: fault.label,
            quote,
        });
    }

    pub(crate) fn or<T>(self, value: T) -> Result<T, Self> {
        if self.shown.is_empty() {
            Ok(value)
        } else {
            Err(self)
        }
    }
}

impl<'a> IntoIterator for &'a Errors {
    type Item = &'a Error;
    type IntoIter = std::slice::Iter<'a, Error>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let mut group = Group::with_title(Level::ERROR.primary_title(&self.message));
        if let Some(quote) = &self.quote {
            let carets = AnnotationKind::Primary
                .span(quote.underlined.clone())
                .label(self.label);
            // The renderer adds to the number of the line.
            let line = quote.line.min(usize::MAX / 2);
            group = group.element(
                Snippet::source(&quote.text)
                    .line_start(line)
                    .path(&quote.origin)
                    .annotation(carets),
            );
        }
        // A narrower page would cut the rule to make room for its label.
        formatter.write_str(&Renderer::plain().term_width(MAX_QUOTED).render(&[group]))
    }
}

impl Display for Errors {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        for (index, error) in self.iter().enumerate() {
            let gap = if index == 0 { "" } else { "\n\n" };
            write!(formatter, "{gap}{error}")?;
        }
        match self.omitted {
            0 => Ok(()),
            1 => write!(formatter, "\n\nand 1 more error"),
            more => write!(formatter, "\n\nand {more} more errors"),
        }
    }
}

impl Debug for Error {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

impl Debug for Errors {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

impl std::error::Error for Errors {}
