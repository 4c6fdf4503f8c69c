//! The types that a name can be declared with, and those that an expression has while it is checked.

use std::fmt::{self, Debug, Display, Formatter};
use std::str::FromStr;

use crate::error::Errors;
use crate::table::{Kind, Kinship};

/// The type of a declared name. It reads and prints as Rust spells it.
///
/// The known types are `bool`, `char`, the integers, the floats, `String`, `&str`, and a `BTreeSet` or a `HashSet` of an
/// integer, `char` or `bool`. Any other is [unchecked](Self::unchecked).
///
/// ```
/// use relspec_codegen::Type;
///
/// assert_eq!("BTreeSet<u8>".parse::<Type>()?.to_string(), "BTreeSet<u8>");
/// assert!("Vec<u8>".parse::<Type>().is_err());
/// # Ok::<(), relspec_codegen::Errors>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Type(pub(crate) Shape);

impl Type {
    /// Any other type, which rustc will judge when it builds the generated code. It prints as `_`.
    ///
    /// ```
    /// use relspec_codegen::{Dialect, Scope, Type};
    ///
    /// let mut scope = Scope::new(Dialect::Rust);
    /// scope.declare("colour", Type::unchecked())?;
    /// scope.declare("Colour::Red", Type::unchecked())?;
    /// assert!(!scope.parse("colour == Colour::Red")?.is_checked());
    /// # Ok::<(), relspec_codegen::Errors>(())
    /// ```
    #[must_use]
    pub const fn unchecked() -> Self {
        Self(Shape::UNCHECKED)
    }
}

impl FromStr for Type {
    type Err = Errors;

    fn from_str(written: &str) -> Result<Self, Errors> {
        Shape::named(written).map(Self).ok_or_else(|| {
            Errors::unplaced(format!(
                "`{written}` is no known type; those are `bool`, `char`, the integers, the floats, `String`, `&str`, and a `BTreeSet` or a `HashSet` of an integer, `char` or `bool`; for any other use `Type::unchecked()`"
            ))
        })
    }
}

impl Display for Type {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.0.spelling())
    }
}

impl Debug for Type {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

/// A known type that is no set, by its name in Rust.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Simple(pub &'static str);

impl Simple {
    pub const BOOL: Self = Self("bool");
    pub const CHAR: Self = Self("char");
    pub const STR: Self = Self("&str");
    pub const I32: Self = Self("i32");
    pub const F32: Self = Self("f32");
    pub const F64: Self = Self("f64");

    pub fn named(written: &str) -> Option<Self> {
        const NAMES: [&str; 18] = [
            "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
            "f32", "f64", "bool", "char", "String", "&str",
        ];
        NAMES.into_iter().find(|name| *name == written).map(Self)
    }

    pub fn kind(self) -> Kind {
        match self.0.as_bytes()[0] {
            b'i' | b'u' => Kind::Integer,
            b'f' => Kind::Float,
            b'b' => Kind::Boolean,
            b'c' => Kind::Character,
            _ => Kind::Text,
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self.kind(), Kind::Integer | Kind::Float)
    }

    pub fn is_unsigned(self) -> bool {
        self.0.starts_with('u')
    }

    /// The width of a number. A build script is told that of its target's pointers.
    pub fn bits(self) -> u32 {
        let of_target = || {
            std::env::var("CARGO_CFG_TARGET_POINTER_WIDTH")
                .ok()?
                .parse()
                .ok()
        };
        let written: Option<u32> = self.0[1..].parse().ok();
        written
            .or_else(of_target)
            .filter(|bits| (8..=128).contains(bits))
            .unwrap_or(usize::BITS)
    }
}

/// The type of a value, or of a set's members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    Known(Simple),
    /// Made of integers with no suffix. It takes the type of what it meets, or else is an `i32`.
    OpenInteger,
    /// The same for floats, and `f64`.
    OpenFloat,
    /// Integers with no suffix that the macro works out itself, in whatever type holds the result.
    Exact,
    /// The members of `{}`.
    Absent,
    Unchecked,
}

impl Item {
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::Known(simple) => Some(simple.kind()),
            Self::OpenInteger | Self::Exact => Some(Kind::Integer),
            Self::OpenFloat => Some(Kind::Float),
            Self::Absent | Self::Unchecked => None,
        }
    }

    pub fn is_open(self) -> bool {
        matches!(self, Self::OpenInteger | Self::OpenFloat | Self::Absent)
    }

    /// The one type that both can have.
    pub fn joined(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Unchecked, _) | (_, Self::Unchecked) => Some(Self::Unchecked),
            (Self::Absent, item) | (item, Self::Absent) => Some(item),
            _ if self == other => Some(self),
            _ if self.kind() != other.kind() => None,
            _ if self.is_open() => Some(other),
            _ => other.is_open().then_some(self),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Set {
    Tree,
    Hash,
    /// Written in braces, so it meets a set of either type.
    Literal,
}

/// A value, or a set of them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    pub set: Option<Set>,
    pub item: Item,
}

impl Shape {
    pub const UNCHECKED: Self = Self::single(Item::Unchecked);
    pub const BOOL: Self = Self::of(Simple::BOOL);

    pub const fn single(item: Item) -> Self {
        Self { set: None, item }
    }

    pub const fn of(simple: Simple) -> Self {
        Self::single(Item::Known(simple))
    }

    fn named(written: &str) -> Option<Self> {
        let Some((name, rest)) = written.split_once('<') else {
            // A type that `quote!` has printed has a space after its `&`.
            let is_str = written
                .trim()
                .strip_prefix('&')
                .is_some_and(|rest| rest.trim() == "str");
            return Simple::named(if is_str { "&str" } else { written.trim() }).map(Self::of);
        };
        let set = match name.trim() {
            "BTreeSet" => Set::Tree,
            "HashSet" => Set::Hash,
            _ => return None,
        };
        let member = Simple::named(rest.trim().strip_suffix('>')?.trim())?;
        let is_member = matches!(
            member.kind(),
            Kind::Integer | Kind::Character | Kind::Boolean
        );
        is_member.then_some(Self {
            set: Some(set),
            item: Item::Known(member),
        })
    }

    pub fn is_unchecked(self) -> bool {
        self.item == Item::Unchecked
    }

    /// `None` if it is unchecked.
    pub fn kind(self) -> Option<Kind> {
        match self.set {
            _ if self.is_unchecked() => None,
            Some(Set::Hash) => Some(Kind::HashSet),
            Some(Set::Tree | Set::Literal) => Some(Kind::TreeSet),
            None => self.item.kind(),
        }
    }

    /// The one type that both can have.
    pub fn joined(self, other: Self) -> Option<Self> {
        let set = match (self.set, other.set) {
            _ if self.is_unchecked() || other.is_unchecked() => None,
            (Some(Set::Literal), Some(set)) | (Some(set), Some(Set::Literal)) => Some(set),
            (left, right) if left == right => left,
            _ => return None,
        };
        Some(Self {
            set,
            item: self.item.joined(other.item)?,
        })
    }

    pub fn kinship(self, right: Self) -> Kinship {
        if self.joined(right).is_some() {
            Kinship::Same
        } else if self.set.is_none()
            && right.set.is_some()
            && self.item.joined(right.item).is_some()
        {
            Kinship::Member
        } else {
            Kinship::Unrelated
        }
    }

    pub fn spelling(self) -> String {
        let Item::Known(Simple(item)) = self.item else {
            return "_".into();
        };
        match self.set {
            Some(Set::Tree) => format!("BTreeSet<{item}>"),
            Some(Set::Hash) => format!("HashSet<{item}>"),
            Some(Set::Literal) | None => item.into(),
        }
    }

    /// As an error names it.
    pub fn described(self) -> String {
        match (self.set, self.item) {
            (Some(Set::Literal), Item::Known(Simple(item))) => format!("a set of `{item}`"),
            (Some(Set::Literal), Item::OpenInteger) => "a set of integers".into(),
            (Some(Set::Literal), _) => "a set".into(),
            (_, Item::OpenInteger | Item::Exact) => "an integer".into(),
            (_, Item::OpenFloat) => "a float".into(),
            _ => format!("`{}`", self.spelling()),
        }
    }
}
