//! The names that relations may use, and the ways to read relations against them.

use std::fmt::{self, Debug, Formatter};
use std::path::Path;

use crate::dialect::Dialect;
use crate::error::{Errors, Passage};
use crate::names::{Declared, Names};
use crate::parse::{self, Context};
use crate::relation::Relation;
use crate::rules::{self, Rule};
use crate::types::Type;

/// The names that relations may use, with their types, and the dialect of a relation that has no prefix.
///
/// ```
/// use relspec_codegen::{Dialect, Scope};
///
/// let mut scope = Scope::new(Dialect::Simula);
/// scope.declare("n", "u8".parse()?)?;
/// assert_eq!(scope.parse("n GT 3")?.to_string(), "simula: n gt 3");
/// assert_eq!(scope.parse("modula2: n IN {1..3}")?.to_string(), "modula2: n IN {1..3}");
/// # Ok::<(), relspec_codegen::Errors>(())
/// ```
#[derive(Clone)]
pub struct Scope {
    dialect: Dialect,
    names: Names,
}

#[expect(
    clippy::needless_pass_by_value,
    reason = "a type is usually parsed in the call"
)]
impl Scope {
    /// A scope with no names.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// assert!(Scope::new(Dialect::Base).parse("1 <> 2").is_ok());
    /// ```
    #[must_use]
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            names: Names::default(),
        }
    }

    /// Lets relations use a value.
    ///
    /// A name is identifiers joined by `.` or `::`, and any may be followed by `()`. It matches only whole, so `order`
    /// does not allow `order.secret`.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let mut scope = Scope::new(Dialect::Base);
    /// scope.declare("order.items.len()", "usize".parse()?)?;
    /// assert!(scope.parse("order.items.len() > 0").is_ok());
    /// assert!(scope.parse("order.items.is_empty()").is_err());
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name has another form, is declared already, or holds a keyword of Rust's other than a leading `self`,
    /// `Self`, `crate` or `super`.
    pub fn declare(&mut self, name: &str, r#type: Type) -> Result<(), Errors> {
        self.add(name, Declared::Value(r#type.0))
    }

    /// Lets relations call a function or a method. The generated code must have it in scope.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let mut scope = Scope::new(Dialect::Modula2);
    /// scope.declare_function("ODD", &["i32".parse()?], "bool".parse()?)?;
    /// assert!(scope.parse("ODD(7 DIV 2)").is_ok());
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`declare`](Self::declare).
    pub fn declare_function(
        &mut self,
        name: &str,
        parameters: &[Type],
        result: Type,
    ) -> Result<(), Errors> {
        let parameters = parameters.iter().map(|parameter| parameter.0).collect();
        self.add(
            name,
            Declared::Function {
                parameters,
                result: result.0,
            },
        )
    }

    /// Lets relations name a Simula class or a FeatureScript tag. The generated code must have it in scope.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope, Type};
    /// let mut scope = Scope::new(Dialect::Simula);
    /// scope.declare("x", Type::unchecked())?;
    /// scope.declare_type("shapes::Circle")?;
    /// assert!(scope.parse("x is shapes::Circle").is_ok());
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`declare`](Self::declare), and if the path has a `.` or a `()`.
    pub fn declare_type(&mut self, path: &str) -> Result<(), Errors> {
        self.add(path, Declared::Type)
    }

    /// Reads one relation, which may start with a dialect's prefix.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// assert!(Scope::new(Dialect::Base).parse("chora: -1 < 1_u8").is_ok());
    /// ```
    ///
    /// # Errors
    ///
    /// The first fault in the text. It is placed in `<relation>`, from line 1.
    pub fn parse(&self, text: &str) -> Result<Relation, Errors> {
        self.parse_at("<relation>", 1, text)
    }

    /// The same, for a text that starts on some line of an origin, such as a file.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).parse_at("pump.mod", 12, "x").unwrap_err();
    /// assert!(errors.to_string().contains("pump.mod:12:1"));
    /// ```
    ///
    /// # Errors
    ///
    /// The first fault in the text.
    pub fn parse_at(&self, origin: &str, line: usize, text: &str) -> Result<Relation, Errors> {
        let text = &*rules::with_plain_line_ends(text);
        let read = || {
            let relation = parse::relation(self.context(), text);
            relation.map_err(|fault| Errors::one(Passage { origin, line, text }, fault))
        };
        if parse::is_shallow(text) {
            read()
        } else {
            parse::with_a_deep_stack(read)
        }
    }

    /// Reads the text of a file of rules, which has `name: relation` on each line.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let rules = Scope::new(Dialect::Base).parse_rules("rules.txt", "# Two rules.\nyes: 1 < 2\nno: 2 < 1\n")?;
    /// assert!(rules.iter().map(|rule| rule.name()).eq(["yes", "no"]));
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    ///
    /// # Errors
    ///
    /// One for each faulty rule.
    pub fn parse_rules(&self, origin: &str, text: &str) -> Result<Vec<Rule>, Errors> {
        parse::with_a_deep_stack(|| rules::parse(self.context(), origin, text))
    }

    /// Reads a file of rules, in UTF-8 or in UTF-16 with a byte order mark.
    ///
    /// A build script should also print `cargo::rerun-if-changed` for it.
    ///
    /// ```
    /// # use relspec_codegen::{Dialect, Scope};
    /// let errors = Scope::new(Dialect::Base).read_rules("absent.txt").unwrap_err();
    /// assert!(errors.to_string().starts_with("error: there is no file `absent.txt`"));
    /// ```
    ///
    /// # Errors
    ///
    /// One if the file cannot be read as text, and otherwise one for each faulty rule.
    pub fn read_rules(&self, path: impl AsRef<Path>) -> Result<Vec<Rule>, Errors> {
        let path = path.as_ref();
        self.parse_rules(&path.display().to_string(), &rules::read(path)?)
    }

    fn add(&mut self, name: &str, declared: Declared) -> Result<(), Errors> {
        self.names.declare(name, declared).map_err(Errors::unplaced)
    }

    fn context(&self) -> Context<'_> {
        Context {
            default: self.dialect.grammar(),
            names: &self.names,
        }
    }
}

impl Debug for Scope {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let mut names: Vec<&str> = self.names.all().collect();
        names.sort_unstable();
        formatter
            .debug_struct("Scope")
            .field("dialect", &self.dialect)
            .field("names", &names)
            .finish()
    }
}
