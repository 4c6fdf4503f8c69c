//! Type tags and enumerations, and their order.

use core::any::TypeId;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};
use core::panic::{RefUnwindSafe, UnwindSafe};

#[cfg(feature = "std")]
use super::{Error, Value};

/// A Rust type that stands for a type tag.
///
/// Only the derives [`Tag`](macro@super::Tag) and [`Enumerated`](macro@crate::Enumerated) implement this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type tag",
    label = "`featurescript` needs a tag or a standard type here",
    note = "a tag has `#[derive(Tag)]` or `#[derive(Enumerated)]`; the standard types are undefined, boolean, number, string, array, map, box, builtin and function"
)]
pub trait Tag {
    #[doc(hidden)]
    fn __declaration() -> &'static Declaration;
}

/// A type tag or an enumeration as a value. `Ord` is the order of tags.
///
/// Derived tags sort by module path and then as declared. Tags declared at run time follow, as
/// declared; like interned names, they stay in memory until the program ends.
///
/// ```
/// use relspec::featurescript::{TypeTag, value};
///
/// let length = TypeTag::declare("Length");
/// assert!(relspec::rel!(featurescript: value!(2 as (length)) is (length)));
/// ```
#[derive(Clone, Copy)]
pub struct TypeTag(pub(super) &'static Declaration);

pub struct Declaration {
    name: &'static str,
    origin: Origin,
    pub(super) members: Option<&'static [&'static str]>,
    #[cfg(feature = "std")]
    pub(super) less: Option<Overload>,
}

#[cfg(feature = "std")]
#[derive(Clone, Copy)]
pub(super) enum Overload {
    Derived(fn(&Value, &Value) -> Result<bool, Error>),
    Declared(&'static Closure),
}

#[cfg(feature = "std")]
type Closure = dyn Fn(&Value, &Value) -> Result<bool, Error> + Send + Sync;

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Origin {
    /// The module and file, the position, and for generated code that has none of its own, the name and a unique type.
    Source((&'static str, &'static str), (u32, u32, usize, usize), &'static str, TypeId),
    #[cfg(feature = "std")]
    RunTime(u64),
}

impl Declaration {
    #[must_use]
    pub const fn new<T: 'static>(
        name: &'static str,
        module: (&'static str, &'static str),
        position: (u32, u32, usize, usize),
    ) -> Self {
        Self::with_origin(name, Origin::Source(module, position, name, TypeId::of::<T>()))
    }

    const fn with_origin(name: &'static str, origin: Origin) -> Self {
        Self {
            name,
            origin,
            members: None,
            #[cfg(feature = "std")]
            less: None,
        }
    }

    #[must_use]
    pub const fn with_members(self, members: &'static [&'static str]) -> Self {
        Self { members: Some(members), ..self }
    }

    #[cfg(feature = "std")]
    #[must_use]
    pub const fn with_less(self, less: fn(&Value, &Value) -> Result<bool, Error>) -> Self {
        Self { less: Some(Overload::Derived(less)), ..self }
    }

    #[inline]
    #[must_use]
    pub fn member(&self, ordinal: usize) -> &'static str {
        self.members.and_then(|members| members.get(ordinal)).unwrap_or(&"")
    }
}

#[inline]
#[must_use]
pub fn type_of<T: Tag>() -> TypeTag {
    TypeTag::of::<T>()
}

impl TypeTag {
    /// The tag that a derived type stands for.
    ///
    /// ```
    /// use relspec::featurescript::{Tag, TypeTag};
    ///
    /// #[derive(Tag)]
    /// struct Length;
    /// assert!(TypeTag::of::<Length>() < TypeTag::declare("Angle"));
    /// ```
    #[inline]
    #[must_use]
    pub fn of<T: Tag>() -> Self {
        Self(T::__declaration())
    }

    /// Its name, which need not be unique.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::TypeTag::declare("Length").name(), "Length");
    /// ```
    #[must_use]
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The names of an enumeration's members in order, or `None` for any other tag.
    ///
    /// ```
    /// #[derive(relspec::Enumerated)]
    /// enum Axis { X, Y }
    /// assert_eq!(relspec::featurescript::TypeTag::of::<Axis>().members(), Some(&["X", "Y"][..]));
    /// ```
    #[must_use]
    pub fn members(self) -> Option<&'static [&'static str]> {
        self.0.members
    }
}

#[cfg(feature = "std")]
impl TypeTag {
    /// Declares a new tag, which differs from every other whatever its name.
    ///
    /// ```
    /// use relspec::featurescript::TypeTag;
    ///
    /// assert!(TypeTag::declare("B") < TypeTag::declare("A"));
    /// ```
    #[must_use]
    pub fn declare(name: &str) -> Self {
        Self::keep(name, None, None)
    }

    /// Declares a new tag with an overload of `<`, which runs when either operand has the tag.
    ///
    /// ```
    /// use relspec::featurescript::{TypeTag, less};
    ///
    /// let rank = TypeTag::declare_with_less("Rank", |a, b| less(&b.untagged(), &a.untagged()));
    /// assert!(relspec::rel!(featurescript: 2 as (rank) < 1 as (rank)));
    /// ```
    #[must_use]
    pub fn declare_with_less(
        name: &str,
        less: impl Fn(&Value, &Value) -> Result<bool, Error> + Send + Sync + 'static,
    ) -> Self {
        Self::keep(name, None, Some(Overload::Declared(alloc::boxed::Box::leak(alloc::boxed::Box::new(less)))))
    }

    /// Declares a new enumeration, whose members rank in the order given.
    ///
    /// ```
    /// let size = relspec::featurescript::TypeTag::declare_enumeration("Size", ["S", "M", "L"])?;
    /// assert!(relspec::rel!(featurescript: "M" as (size) < "L" as (size)));
    /// # Ok::<(), relspec::featurescript::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a name is given twice.
    pub fn declare_enumeration(name: &str, members: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Error> {
        let members: alloc::vec::Vec<_> = members.into_iter().collect();
        let mut seen = alloc::collections::BTreeSet::new();
        if let Some(twice) = members.iter().map(AsRef::as_ref).find(|member| !seen.insert(*member)) {
            return Err(Error::of(
                super::ErrorKind::DuplicateMember,
                format_args!("`{name}` lists the member {twice:?} twice; remove one"),
            ));
        }
        let members: alloc::vec::Vec<_> = members.iter().map(|member| leak(member.as_ref())).collect();
        Ok(Self::keep(name, Some(members.leak()), None))
    }

    fn keep(name: &str, members: Option<&'static [&'static str]>, less: Option<Overload>) -> Self {
        let declaration =
            Declaration { name: leak(name), origin: Origin::RunTime(super::value::next_serial()), members, less };
        Self(alloc::boxed::Box::leak(alloc::boxed::Box::new(declaration)))
    }
}

#[cfg(feature = "std")]
fn leak(text: &str) -> &'static str {
    alloc::string::String::from(text).leak()
}

impl PartialEq for TypeTag {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl Eq for TypeTag {}

impl Ord for TypeTag {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other { Ordering::Equal } else { self.0.origin.cmp(&other.0.origin) }
    }
}

impl PartialOrd for TypeTag {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for TypeTag {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.name.hash(state);
    }
}

impl Debug for TypeTag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.name)
    }
}

impl Display for TypeTag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.name)
    }
}

// An overload is shared and immutable, and must not make `catch_unwind` refuse every value.
impl UnwindSafe for Declaration {}
impl RefUnwindSafe for Declaration {}
