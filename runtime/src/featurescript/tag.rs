//! Type tags and enumerations, and their order.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};

#[cfg(feature = "std")]
use super::error::{Error, ErrorKind};
#[cfg(feature = "std")]
use crate::declaration::Origin;
use crate::declaration::{Declaration, Tag};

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

/// What an expansion calls for a type `T` that is named after `is` or `as`.
#[diagnostic::on_unimplemented(
    message = "`{T}` is not a type tag",
    label = "`featurescript` needs a tag or a standard type here",
    note = "a tag has `#[derive(Tag)]` or `#[derive(Enumerated)]`; the standard types are undefined, boolean, number, string, array, map, box, builtin and function"
)]
pub trait TypeOperand<T> {
    fn of() -> TypeTag;
}

#[diagnostic::do_not_recommend]
impl<T: Tag> TypeOperand<T> for fn() {
    #[inline]
    fn of() -> TypeTag {
        TypeTag::of::<T>()
    }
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
    #[inline]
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
    #[inline]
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
    #[inline]
    #[must_use]
    pub fn declare(name: &str) -> Self {
        Self::keep(name, None, None)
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
    pub fn declare_enumeration(
        name: &str,
        members: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, Error> {
        let members: alloc::vec::Vec<_> = members.into_iter().collect();
        let mut seen = alloc::collections::BTreeSet::new();
        if let Some(twice) = members
            .iter()
            .map(AsRef::as_ref)
            .find(|member| !seen.insert(*member))
        {
            return Err(Error::of(
                ErrorKind::DuplicateMember,
                format_args!("`{name}` lists the member {twice:?} twice; remove one"),
            ));
        }
        let members: alloc::vec::Vec<_> =
            members.iter().map(|member| leak(member.as_ref())).collect();
        Ok(Self::keep(name, Some(members.leak()), None))
    }

    pub(super) fn keep(
        name: &str,
        members: Option<&'static [&'static str]>,
        less: Option<&'static (dyn core::any::Any + Send + Sync)>,
    ) -> Self {
        let declaration = Declaration {
            name: leak(name),
            origin: Origin::RunTime(next_serial()),
            members,
            less,
        };
        Self(alloc::boxed::Box::leak(alloc::boxed::Box::new(declaration)))
    }
}

/// Counts up, to order things by creation. A lock, because 32 bits could run out and not every target has `AtomicU64`.
#[inline]
#[cfg(feature = "std")]
pub fn next_serial() -> u64 {
    use std::sync::{Mutex, PoisonError};

    static LAST: Mutex<u64> = Mutex::new(0);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    *last += 1;
    *last
}

#[inline]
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
        if self == other {
            Ordering::Equal
        } else {
            self.0.order(other.0)
        }
    }
}

impl PartialOrd for TypeTag {
    #[inline]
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
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.name)
    }
}

impl Display for TypeTag {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.name)
    }
}
