//! What a failed relation of `featurescript` reports: the two values, and where they differ.

use core::fmt::{self, Debug, Formatter};

use super::answers::equal;
use super::number::{against, write_number};
use super::types::StandardType;
#[cfg(feature = "std")]
use super::value::{Data, Value};
use super::view::{ElementList, View};
use crate::scalar::{Operator, Scalar};
use relspec_report::align::{Edit, Items};
use relspec_report::{Author, Both, Details, Differences, Hint, Path, Side, Step, written};

/// How many arrays and maps are entered. Shared parts can make them countless.
const MAX_ENTERED: usize = 5000;

/// Inlined where the types are known, it leaves out the search through arrays and maps for two plain numbers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn comparison(left: View<'_>, right: View<'_>, operator: Operator) -> Details {
    match (left, right) {
        (View::Number(one), View::Number(other)) => {
            numbers(against(one, other), against(other, one))
        }
        _ => values(Both::new(left, right), operator),
    }
}

#[cold]
fn numbers(left: Scalar<'_>, right: Scalar<'_>) -> Details {
    let shown = |number| written(move |formatter| write_number(number, formatter));
    Details::of_short(&shown(left), &shown(right))
}

/// For `is`.
#[cold]
#[inline]
pub fn type_test(operand: View<'_>) -> Details {
    let mut details = Details::new();
    details.value("left", &operand, Author::Us);
    details.line(format_args!("its type is {}", operand.type_name()));
    details
}

#[cold]
#[inline]
fn values(views: Both<View<'_>>, operator: Operator) -> Details {
    let mut search = Finder {
        list: Differences::new(None),
        entered: 0,
    };
    if operator.is_equality() && !equal(views.left, views.right) {
        search.compare(&Path::ROOT, &views);
    }
    search.list.finish(printable(&views), Author::Us)
}

#[inline]
fn printable<'a>(views: &'a Both<View<'_>>) -> Both<&'a dyn Debug> {
    Both::new(&views.left, &views.right)
}

struct Finder {
    list: Differences<'static>,
    entered: usize,
}

impl Finder {
    /// The two are unequal. It recurses, so whatever needs much stack is apart.
    #[inline]
    fn compare(&mut self, path: &Path<'_>, views: &Both<View<'_>>) {
        let has_parts = matches!(
            views.left.standard_type(),
            StandardType::Array | StandardType::Map
        );
        if !has_parts || !have_one_type(views) {
            return self.leaves(path, views);
        }
        self.entered += 1;
        if self.list.is_deep() {
            let hint = || Hint::of(format_args!("these lie too deep to be entered"));
            self.list.changed(path, printable(views), &hint);
            return self.list.give_up();
        }
        match views.map(elements).transpose() {
            Some(arrays) => self.arrays(path, arrays),
            None => self.maps(path, views),
        }
    }

    /// Whether to stop before the next difference. The count then says "at least".
    #[inline]
    fn must_stop(&mut self) -> bool {
        let must_stop = self.list.is_full() || self.entered > MAX_ENTERED && !self.list.is_empty();
        if must_stop {
            self.list.give_up();
        }
        must_stop
    }

    #[inline]
    fn leaves(&mut self, path: &Path<'_>, views: &Both<View<'_>>) {
        if let (View::String(left), View::String(right)) = (views.left.plain(), views.right.plain())
        {
            return self
                .list
                .scalars(path, Both::new(left, right).map(Scalar::Text));
        }
        self.list.changed(path, printable(views), &|| hint(views));
    }

    #[inline]
    fn arrays(&mut self, path: &Path<'_>, arrays: Both<&dyn ElementList>) {
        for edit in self.list.edits(path, &Arrays(arrays)) {
            match edit {
                _ if self.must_stop() => return,
                Edit::Change(index) => {
                    let elements = Both::from_fn(|side| arrays[side].element(index[side]));
                    self.compare(&path.then(Step::Index(index.left)), &elements);
                }
                Edit::Only(side, index) => {
                    self.list.only(
                        &path.then(Step::Index(index)),
                        side,
                        &arrays[side].element(index),
                    );
                }
            }
        }
    }

    #[cfg(feature = "std")]
    #[inline]
    fn maps(&mut self, path: &Path<'_>, views: &Both<View<'_>>) {
        let (View::Value(left), View::Value(right)) = (views.left, views.right) else {
            return;
        };
        for key in changed_keys(left, right) {
            let path = path.then(Step::Key(key));
            let values = Both::new(&left[key], &right[key]);
            match Side::BOTH
                .into_iter()
                .find(|side| values[side.other()].is_undefined())
            {
                _ if self.must_stop() => return,
                Some(side) => self.list.only(&path, side, values[side]),
                None => self.compare(&path, &values.map(View::Value)),
            }
        }
    }

    /// Without `std` there are no maps.
    #[cfg(not(feature = "std"))]
    fn maps(&mut self, path: &Path<'_>, views: &Both<View<'_>>) {
        self.leaves(path, views);
    }
}

#[cfg(feature = "std")]
#[inline]
fn changed_keys<'a>(left: &'a Value, right: &'a Value) -> alloc::vec::Vec<&'a Value> {
    let changed = left
        .entries()
        .into_iter()
        .flatten()
        .filter(|(key, value)| right[key] != **value);
    let added = right
        .entries()
        .into_iter()
        .flatten()
        .filter(|(key, _)| left[key].is_undefined());
    changed.chain(added).map(|(key, _)| key).collect()
}

#[inline]
fn have_one_type(views: &Both<View<'_>>) -> bool {
    views
        .map(|view| (view.tag(), view.standard_type()))
        .are_equal()
}

#[inline]
fn elements(view: View<'_>) -> Option<&dyn ElementList> {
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
fn hint(views: &Both<View<'_>>) -> Hint {
    let Both { left, right } = *views;
    if !have_one_type(views) {
        let mut hint = Hint::of(format_args!(
            "the types differ: {} against {}",
            left.type_name(),
            right.type_name()
        ));
        let tags = left.tag().zip(right.tag());
        if tags.is_some_and(|(one, other)| one != other && one.name() == other.name()) {
            hint.add(format_args!("these are two tags that have one name"));
        }
        return hint;
    }
    match left.standard_type() {
        own @ (StandardType::Box | StandardType::Builtin) => Hint::of(format_args!(
            "a {own} equals only itself, whatever it holds"
        )),
        StandardType::Function => Hint::of(format_args!(
            "functions are equal only with one definition and equal bound values"
        )),
        _ => Hint::default(),
    }
}

/// Two arrays, for a report to align.
struct Arrays<'a>(Both<&'a dyn ElementList>);

impl Items for Arrays<'_> {
    #[inline]
    fn lengths(&self) -> Both<usize> {
        self.0.map(ElementList::length)
    }

    #[inline]
    fn equal(&self, left: usize, right: usize) -> bool {
        equal(self.0.left.element(left), self.0.right.element(right))
    }

    #[inline]
    fn show(&self, side: Side, index: usize, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0[side].element(index).fmt(formatter)
    }

    #[cfg(feature = "std")]
    #[inline]
    fn key(&self, side: Side, index: usize) -> u64 {
        use core::hash::{BuildHasher, BuildHasherDefault};

        let value = Value::from_view(self.0[side].element(index)).ok();
        BuildHasherDefault::<std::hash::DefaultHasher>::default().hash_one(value)
    }

    /// A float literal equals two numbers that differ, its `f32` and its `f64`, so no hash can follow it.
    #[cfg(feature = "std")]
    #[inline]
    fn keys(&self) -> relspec_report::align::Keys {
        use relspec_report::align::Keys;

        let is_single = |side: Side| {
            (0..self.0[side].length())
                .any(|index| matches!(self.0[side].element(index), View::Number(Scalar::F32(_))))
        };
        if Side::BOTH.into_iter().any(is_single) {
            Keys::Suggest
        } else {
            Keys::Separate
        }
    }
}
