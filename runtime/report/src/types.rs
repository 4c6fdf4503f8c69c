//! What the names of the operands' types say about their `Debug` forms.

use core::any::type_name;

use super::side::Both;

/// The names of two operands' types. `type_name` may change their form, and one that is not recognised proves nothing.
#[derive(Clone, Copy)]
pub struct TypeNames(Both<&'static str>);

impl TypeNames {
    #[inline(always)]
    pub fn of<L: ?Sized, R: ?Sized>() -> Self {
        Self(Both::new(type_name::<L>(), type_name::<R>()))
    }

    /// Whether both are integers or Booleans, or references to them. An optimised build works this out as it compiles.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn are_integers(self) -> bool {
        is_integer(self.0.left) && is_integer(self.0.right)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_integer(name: &str) -> bool {
    let ([b'&', name @ ..] | name) = name.as_bytes();
    match name {
        [b'i' | b'u', size @ ..] => matches!(size, b"8" | b"16" | b"32" | b"64" | b"128" | b"size"),
        _ => matches!(name, b"bool"),
    }
}

/// What their names say of all the parts of two operands.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Types {
    /// Some part may be the user's. Its `==` may ignore what it prints, and its order may matter.
    #[default]
    Unknown,
    /// Every part is one of std's, which prints what it compares.
    Std { has_u8: bool },
}

impl Types {
    pub fn named(TypeNames(names): TypeNames) -> Self {
        let is_in_path = |one: char| one.is_alphanumeric() || matches!(one, '_' | ':');
        let mut has_u8 = false;
        for name in [names.left, names.right] {
            for path in name.split(|one| !is_in_path(one)) {
                has_u8 |= path == "u8";
                // Two equal paths can print differently, as `a/b` and `a//b` do.
                let is_std = ["core::", "alloc::", "std::"]
                    .iter()
                    .any(|start| path.starts_with(start) && !path.starts_with("std::path"));
                if path.contains(':') && !is_std {
                    return Self::Unknown;
                }
            }
        }
        Self::Std { has_u8 }
    }
}

#[cfg(test)]
mod tests {
    use super::{TypeNames, Types};

    fn of<R: ?Sized>() -> Types {
        Types::named(TypeNames::of::<i8, R>())
    }

    #[test]
    fn only_integers_and_booleans_are_taken_for_them() {
        assert!(TypeNames::of::<u128, &isize>().are_integers());
        assert!(TypeNames::of::<bool, i8>().are_integers());
        assert!(!TypeNames::of::<u8, f32>().are_integers());
        assert!(!TypeNames::of::<[u8], u8>().are_integers());
    }

    #[test]
    fn one_part_of_the_users_makes_them_unknown() {
        assert!(of::<&[(u32, Option<&str>); 2]>() == Types::Std { has_u8: false });
        assert!(of::<Result<[u8; 8], ()>>() == Types::Std { has_u8: true });
        assert!(of::<Option<(u8, Types)>>() == Types::Unknown);
    }
}
