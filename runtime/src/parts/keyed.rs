//! Maps and sets as a field or an element. Keys and members are matched by the collection's own lookup, not within ε.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::fmt;
#[cfg(feature = "std")]
use {
    core::hash::BuildHasher, core::hash::Hash, std::collections::HashMap, std::collections::HashSet,
};

use super::Relate;
use super::collections::only;
use super::shown::shown;
use super::walk::{Flow, GO_ON, STOP, Walk, go_on_if};
use relspec_report::{Author, Side, Step, print};

/// By how their keys print, and numbers by value, so that a report is the same in every run.
fn sorted<'a, K: Relate + 'a, T>(
    entries: impl Iterator<Item = (&'a K, T)>,
) -> impl Iterator<Item = (&'a K, T)> {
    let mut entries: Vec<_> = entries.collect();
    entries.sort_by_cached_key(|(key, _)| {
        let text = print(format_args!("{:?}", shown(*key)), Author::Us, 1000).text;
        (
            text.parse::<i128>().ok(),
            alloc::string::String::from(&*text),
        )
    });
    entries.into_iter()
}

/// rustc may recommend these impls, so that it names a missing `Ord` or `Hash`.
macro_rules! keyed {
    ([$($generics:tt)*] $left:ty, $right:ty, $set:ty) => {
        impl<T: Relate<U>, U: Relate, $($generics)*> Relate<$right> for $left {
            fn __relate<W: Walk>(&self, other: &$right, walk: &W) -> Flow {
                if !W::TRACES {
                    go_on_if(self.len() == other.len())?;
                    return self.iter().try_for_each(|(key, left)| match other.get(key) {
                        Some(right) => left.__relate(right, walk),
                        None => STOP,
                    });
                }
                let is_same = |key, left| other.get(key).is_some_and(|right| walk.quietly(left, right));
                let changed = self.iter().filter(|(key, left)| !is_same(*key, *left)).map(|(key, _)| key);
                let added = other.keys().filter(|key| !self.contains_key(key));
                for (key, ()) in sorted(changed.chain(added).map(|key| (key, ()))) {
                    let key_shown = shown(key);
                    let step = Step::Key(&key_shown);
                    match (self.get(key), other.get(key)) {
                        (Some(left), Some(right)) => walk.enter(step, left, right)?,
                        (Some(left), None) => only(step, Side::Left, left, walk)?,
                        (None, Some(right)) => only(step, Side::Right, right, walk)?,
                        (None, None) => {}
                    }
                }
                GO_ON
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_map().entries(sorted(self.iter()).map(|(key, value)| (shown(key), shown(value)))).finish()
            }
        }

        impl<$($generics)*> Relate for $set {
            fn __relate<W: Walk>(&self, other: &Self, walk: &W) -> Flow {
                if self == other {
                    return GO_ON;
                }
                if !W::TRACES {
                    return STOP;
                }
                let in_left = self.difference(other).map(|member| (member, Side::Left));
                let in_right = other.difference(self).map(|member| (member, Side::Right));
                sorted(in_left.chain(in_right))
                    .try_for_each(|(member, side)| only(Step::Field(""), side, member, walk))
            }

            fn __show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_set().entries(sorted(self.iter().map(|member| (member, ()))).map(|(member, ())| shown(member))).finish()
            }
        }
    };
}
keyed!([K: Relate + Ord] BTreeMap<K, T>, BTreeMap<K, U>, BTreeSet<K>);
#[cfg(feature = "std")]
keyed!([K: Relate + Eq + Hash, S: BuildHasher] HashMap<K, T, S>, HashMap<K, U, S>, HashSet<K, S>);
