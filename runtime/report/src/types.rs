//! What the names of the operands' types say about their `Debug` forms.

use super::side::Both;

/// The names are those of `type_name`, whose form may change. One that is not recognised counts as `Unknown`.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Types {
    /// Some part may be the user's. Its `==` may ignore what it prints, and its order may matter.
    #[default]
    Unknown,
    /// Every part is one of std's, which prints what it compares.
    Std { has_u8: bool },
}

impl Types {
    pub fn named(names: Both<&str>) -> Self {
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
    use core::any::type_name;

    use super::{Both, Types};

    #[test]
    fn one_part_of_the_users_makes_them_unknown() {
        let of = |name| Types::named(Both::new("i8", name));
        assert!(of(type_name::<&[(u32, Option<&str>); 2]>()) == Types::Std { has_u8: false });
        assert!(of(type_name::<Result<[u8; 8], ()>>()) == Types::Std { has_u8: true });
        assert!(of(type_name::<Option<(u8, Types)>>()) == Types::Unknown);
    }
}
