//! The differences between two values.

use super::number::against;
use super::types::StandardType;
#[cfg(feature = "std")]
use super::value::{Data, Value};
use super::view::{Elements, View};
use crate::report::align::{self, Pair};
use crate::report::{Details, Differences, Path, Step};
use crate::scalar::{Operator, Scalar};

/// Each costs a comparison at every level above it, and shared parts can make them countless.
const MAX_COUNT: usize = 1000;

#[cold]
#[inline]
pub fn explain(left: View<'_>, right: View<'_>, operator: Operator) -> Details {
    let (left, right) = match (left, right) {
        (View::Number(one), View::Number(other)) => (
            View::Number(against(one, other)),
            View::Number(against(other, one)),
        ),
        others => others,
    };
    Differences::list([&left, &right], None, |list| {
        !operator.is_equality() || compare(list, &Path::default(), &[left, right])
    })
}

/// Gives whether to look for more. It recurses, so whatever needs much stack is apart.
#[inline]
fn compare(list: &mut Differences<'_>, path: &Path<'_>, sides: &[View<'_>; 2]) -> bool {
    match (alike(sides), sides.map(elements)) {
        (None, _) => true,
        _ if list.count >= MAX_COUNT => false,
        _ if path.is_deep() => list.too_deep(path),
        (Some(true), [Some(left), Some(right)]) => arrays(list, path, [left, right]),
        #[cfg(feature = "std")]
        (Some(true), _) if sides[0].standard_type() == StandardType::Map => maps(list, path, sides),
        (Some(is_alike), _) => leaves(list, path, sides, is_alike),
    }
}

/// Whether they have one type, or `None` if they are equal.
#[inline]
fn alike([left, right]: &[View<'_>; 2]) -> Option<bool> {
    (!left.equals(*right))
        .then(|| (left.tag(), left.standard_type()) == (right.tag(), right.standard_type()))
}

#[inline]
fn elements(view: View<'_>) -> Option<&dyn Elements> {
    match view {
        View::Array(elements) => Some(elements),
        #[cfg(feature = "std")]
        View::Value(Value {
            data: Data::Array(_, array),
            ..
        }) => Some(&**array),
        _ => None,
    }
}

#[inline]
fn leaves(
    list: &mut Differences<'_>,
    path: &Path<'_>,
    &[left, right]: &[View<'_>; 2],
    is_alike: bool,
) -> bool {
    if let (View::String(left), View::String(right)) = (left.plain(), right.plain()) {
        return list.scalars(path, Scalar::Text(left), Scalar::Text(right));
    }
    list.unequal(
        path,
        [&left, &right],
        &|details| match left.standard_type() {
            _ if !is_alike => {
                details.line(format_args!(
                    "the types differ: {} against {}",
                    left.type_name(),
                    right.type_name()
                ));
                if left
                    .tag()
                    .zip(right.tag())
                    .is_some_and(|(one, other)| one != other && one.name() == other.name())
                {
                    details.line(format_args!("these are two tags that have one name"));
                }
            }
            own @ (StandardType::Box | StandardType::Builtin) => {
                details.line(format_args!(
                    "a {own} equals only itself, whatever it holds"
                ));
            }
            StandardType::Function => {
                details.line(format_args!(
                    "functions are equal only with one definition and equal bound values"
                ));
            }
            _ => {}
        },
    )
}

#[cfg(feature = "std")]
#[inline]
fn maps(list: &mut Differences<'_>, path: &Path<'_>, sides: &[View<'_>; 2]) -> bool {
    let [View::Value(left), View::Value(right)] = sides else {
        return true;
    };
    let keys = || -> alloc::vec::Vec<_> {
        let added = right
            .entries()
            .into_iter()
            .flatten()
            .filter(|(key, _)| left[key].is_undefined());
        left.entries()
            .into_iter()
            .flatten()
            .chain(added)
            .map(|(key, _)| key)
            .collect()
    };
    for key in keys() {
        let (path, values) = (path.then(Step::Key(key)), [&left[key], &right[key]]);
        let goes_on = match values.iter().position(|value| value.is_undefined()) {
            Some(lacking) => list.only(&path, 1 - lacking, values[1 - lacking]),
            None => compare(list, &path, &values.map(View::Value)),
        };
        if !goes_on {
            return false;
        }
    }
    true
}

#[inline]
fn arrays(list: &mut Differences<'_>, path: &Path<'_>, sides: [&dyn Elements; 2]) -> bool {
    let cost = |one, other| usize::from(!sides[0].element(one).equals(sides[1].element(other)));
    let mut visit = |pair| match pair {
        Pair::Both(one, other) => compare(
            list,
            &path.then(Step::Index(one)),
            &[sides[0].element(one), sides[1].element(other)],
        ),
        Pair::Only(side, index) => list.only(
            &path.then(Step::Index(index)),
            side,
            &sides[side].element(index),
        ),
    };
    // Hashing at every level of a deep value would cost too much, and two elements need no more than their positions.
    #[cfg(feature = "std")]
    if sides.iter().any(|side| side.length() > 2) {
        use core::hash::{BuildHasher, BuildHasherDefault};

        let hash = |element| {
            BuildHasherDefault::<std::hash::DefaultHasher>::default()
                .hash_one(Value::from_view(element).ok())
        };
        let [left, right] = sides.map(|side| {
            (0..side.length())
                .map(|index| hash(side.element(index)))
                .collect::<alloc::vec::Vec<_>>()
        });
        return crate::report::changes::by_hash(&left, &right, &cost, &mut visit);
    }
    align::by_position(sides.map(|side| 0..side.length()), &cost, &mut visit)
}
