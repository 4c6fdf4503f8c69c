//! Reports are read back and held to the values that they describe.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::{self, Debug, Formatter};

use proptest::prelude::*;
use proptest::sample::Index;
use relspec::featurescript::Value;
use relspec::{Failure, Relate, check_rel, elementwise};
use relspec_tests::seeded;

use super::forms::Form;
use super::told;

/// Prints its text as it is.
#[derive(Clone, PartialEq, Relate)]
#[relate(exact)]
struct Raw(String);

impl Debug for Raw {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

#[derive(Clone, Debug, PartialEq, Relate)]
enum Tree {
    Leaf(Raw),
    Row(Vec<Raw>),
    List(Vec<Tree>),
    Map(HashMap<String, Tree>),
    Pair(Box<Tree>, Raw),
}

/// Commas, quotes and stray brackets.
const ODD: &str = r#"([a-c0-9,"'()\[\]{}:/\\]|[,:] [ab]){1,4}"#;
const WORD: &str = "w[a-z]{5}";

fn trees(leaf: &'static str) -> impl Strategy<Value = Tree> {
    let raw = move || leaf.prop_map(Raw);
    let flat = prop_oneof![
        raw().prop_map(Tree::Leaf),
        prop::collection::vec(raw(), 0..6).prop_map(Tree::Row)
    ];
    flat.prop_recursive(4, 50, 5, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..6).prop_map(Tree::List),
            prop::collection::hash_map("[a-e]", inner.clone(), 0..5).prop_map(Tree::Map),
            (inner, raw()).prop_map(|(tree, raw)| Tree::Pair(Box::new(tree), raw)),
        ]
    })
}

/// Inserts, removes, moves or replaces an item.
fn edit_items<T>(items: &mut Vec<T>, [how, at, to]: [Index; 3], new: T) {
    let at = at.index(items.len() + 1);
    match how.index(4) {
        _ if at == items.len() => items.push(new),
        0 => items.insert(at, new),
        1 => drop(items.remove(at)),
        2 => items[at] = new,
        _ => {
            let moved = items.remove(at);
            items.insert(to.index(items.len() + 1), moved);
        }
    }
}

/// Where to go down, what to do there, and what to put in.
type Change = (Vec<Index>, [Index; 3], Tree, String);

impl Tree {
    fn change(&mut self, way: &[Index], change: &Change) {
        let (_, how, tree, leaf) = change.clone();
        match (self, way) {
            (Self::List(items), [next, rest @ ..]) if !items.is_empty() => {
                next.get_mut(items).change(rest, change);
            }
            (Self::Map(entries), [next, rest @ ..]) if !entries.is_empty() => {
                let mut sorted: Vec<_> = entries
                    .iter_mut()
                    .collect::<BTreeMap<_, _>>()
                    .into_values()
                    .collect();
                next.get_mut(&mut sorted).change(rest, change);
            }
            (Self::Pair(first, _), [_, rest @ ..]) => first.change(rest, change),
            (Self::Leaf(raw) | Self::Pair(_, raw), _) => *raw = Raw(leaf),
            (Self::Row(items), _) => edit_items(items, how, Raw(leaf)),
            (Self::List(items), _) => edit_items(items, how, tree),
            (Self::Map(entries), _) => {
                let key = how[0].get(&["a", "b", "c", "f"]).to_string();
                if how[1].index(2) == 0 || entries.remove(&key).is_none() {
                    entries.insert(key, tree);
                }
            }
        }
    }
}

fn pairs(leaf: &'static str) -> impl Strategy<Value = (Tree, Tree)> {
    let change = (
        prop::collection::vec(any::<Index>(), 0..5),
        any::<[Index; 3]>(),
        trees(leaf),
        leaf,
    );
    let items = prop::collection::vec(trees(leaf), 2..5);
    let pair = (items, prop::collection::vec(change, 1..5)).prop_map(|(items, changes)| {
        let left = Tree::List(items);
        let mut right = left.clone();
        for change in &changes {
            right.change(&change.0, change);
        }
        (left, right)
    });
    pair.prop_filter("they differ", |(left, right)| left != right)
}

/// What a report says at one path.
#[derive(Debug)]
enum Said {
    Changed(String, String),
    OnlyLeft(String),
    OnlyRight(String),
    Moves(Vec<(usize, usize)>),
}

/// Each listed difference with its path, which is not empty.
fn read(failure: &Failure) -> Vec<(String, Said)> {
    let report = failure.to_string();
    let mut entries: Vec<(String, String)> = Vec::new();
    for line in report
        .lines()
        .skip_while(|line| !line.contains(" difference"))
        .skip(1)
    {
        let Some(rest) = line.strip_prefix("    ") else {
            break;
        };
        let (path, text) = rest.split_once(' ').unwrap_or((rest, ""));
        if !path.is_empty() {
            entries.push((path.into(), String::new()));
        }
        let body = &mut entries.last_mut().unwrap().1;
        *body = format!("{body} {}", text.trim()).trim().into();
    }
    let said = |body: &str| {
        if let Some(values) = body.strip_prefix("left: ") {
            let (left, right) = values.split_once(" right: ").unwrap();
            Said::Changed(left.into(), right.split(" they ").next().unwrap().into())
        } else if let Some(value) = body.strip_prefix("only in left: ") {
            Said::OnlyLeft(value.into())
        } else if let Some(value) = body.strip_prefix("only in right: ") {
            Said::OnlyRight(value.into())
        } else {
            let moves = body
                .strip_prefix("the same items in another order item ")
                .expect(body)
                .split(" item ");
            let indexes = moves.map(|one| {
                one.split_once(':')
                    .unwrap()
                    .0
                    .split_once(" moves to ")
                    .unwrap()
            });
            Said::Moves(
                indexes
                    .map(|(from, to)| (from.parse().unwrap(), to.parse().unwrap()))
                    .collect(),
            )
        }
    };
    entries
        .into_iter()
        .map(|(path, body)| (path, said(&body)))
        .collect()
}

/// Prints a value with the differences applied. Each is taken as it is used, so those of no part stay.
struct Patcher(Vec<(String, Said)>);

impl Patcher {
    fn print(tree: &Tree) -> String {
        Self(Vec::new()).tree(tree, "")
    }

    fn take(&mut self, path: &str, is_wanted: fn(&Said) -> bool) -> Option<Said> {
        let index = self
            .0
            .iter()
            .position(|(own, said)| own == path && is_wanted(said))?;
        Some(self.0.remove(index).1)
    }

    /// What replaces the part that prints as `own`.
    fn changed(&mut self, path: &str, own: &str) -> Option<String> {
        let Said::Changed(left, right) =
            self.take(path, |said| matches!(said, Said::Changed(..)))?
        else {
            return None;
        };
        assert_eq!(left, own, "at {path}");
        Some(right)
    }

    fn is_removed(&mut self, path: &str, own: &str) -> bool {
        let Some(Said::OnlyLeft(value)) = self.take(path, |said| matches!(said, Said::OnlyLeft(_)))
        else {
            return false;
        };
        assert_eq!(value, own, "at {path}");
        true
    }

    fn added(&mut self, path: &str) -> Option<String> {
        match self.take(path, |said| matches!(said, Said::OnlyRight(_)))? {
            Said::OnlyRight(value) => Some(value),
            _ => None,
        }
    }

    fn raw(&mut self, raw: &Raw, path: &str) -> String {
        self.changed(path, &raw.0).unwrap_or(raw.0.clone())
    }

    fn items<T>(
        &mut self,
        items: &[T],
        path: &str,
        apply: fn(&mut Self, &T, &str) -> String,
    ) -> String {
        let plain: Vec<String> = items
            .iter()
            .map(|item| apply(&mut Self(Vec::new()), item, ""))
            .collect();
        let moves = match self.take(path, |said| matches!(said, Said::Moves(_))) {
            Some(Said::Moves(moves)) => moves,
            _ => Vec::new(),
        };
        let mut patched = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let path = format!("{path}[{index}]");
            if !self.is_removed(&path, &plain[index])
                && moves.iter().all(|(from, _)| *from != index)
            {
                patched.push(apply(self, item, &path));
            }
        }
        for index in 0.. {
            let origin = moves
                .iter()
                .find(|(_, to)| *to == index)
                .map(|(from, _)| plain[*from].clone());
            match origin.or_else(|| self.added(&format!("{path}[{index}]"))) {
                Some(item) => patched.insert(index, item),
                None if index >= patched.len() => break,
                None => {}
            }
        }
        format!("[{}]", patched.join(", "))
    }

    fn tree(&mut self, tree: &Tree, path: &str) -> String {
        if !self.0.is_empty()
            && let Some(other) = self.changed(path, &Self::print(tree))
        {
            return other;
        }
        let inner = |name: &str| format!("{path}.{name}").trim_start_matches('.').to_owned();
        match tree {
            Tree::Leaf(raw) => format!("Leaf({})", self.raw(raw, &inner("Leaf"))),
            Tree::Row(items) => format!("Row({})", self.items(items, &inner("Row"), Self::raw)),
            Tree::List(items) => format!("List({})", self.items(items, &inner("List"), Self::tree)),
            Tree::Pair(first, second) => {
                format!(
                    "Pair({}, {})",
                    self.tree(first, &inner("Pair.0")),
                    self.raw(second, &inner("Pair.1"))
                )
            }
            Tree::Map(entries) => {
                let mut patched = Vec::new();
                for key in ["a", "b", "c", "d", "e", "f"] {
                    let path = inner(&format!("Map[{key:?}]"));
                    let value = match entries.get(key) {
                        Some(value) if self.is_removed(&path, &Self::print(value)) => None,
                        Some(value) => Some(self.tree(value, &path)),
                        None => self.added(&path),
                    };
                    patched.extend(value.map(|value| format!("{key:?}: {value}")));
                }
                format!("Map({{{}}})", patched.join(", "))
            }
        }
    }
}

fn failures(left: &Tree, right: &Tree) -> [Failure; 2] {
    [check_rel!(rust: left == right), check_rel!(left = right)].map(Result::unwrap_err)
}

/// The fewest insertions, removals and changes, from the whole table.
fn distance(left: &[u32], right: &[u32]) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (index, one) in left.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], index + 1);
        for (at, other) in right.iter().enumerate() {
            let best = (diagonal + usize::from(one != other))
                .min(row[at] + 1)
                .min(row[at + 1] + 1);
            diagonal = std::mem::replace(&mut row[at + 1], best);
        }
    }
    row[right.len()]
}

fn lists(
    lengths: std::ops::Range<usize>,
    most_edits: usize,
) -> impl Strategy<Value = (Vec<u32>, Vec<u32>)> {
    prop_oneof![Just(3_u32), Just(40), Just(u32::MAX)].prop_flat_map(move |alphabet| {
        let edits = prop::collection::vec((any::<[Index; 3]>(), 0..alphabet), 1..most_edits);
        (prop::collection::vec(0..alphabet, lengths.clone()), edits).prop_map(|(left, edits)| {
            let mut right = left.clone();
            for (how, new) in edits {
                edit_items(&mut right, how, new);
            }
            (left, right)
        })
    })
}

fn assert_true_counts(left: &[u32], right: &[u32]) {
    let fewest = distance(left, right);
    let sorted = |items: &[u32]| {
        items.iter().fold(BTreeMap::new(), |mut counts, item| {
            *counts.entry(*item).or_insert(0) += 1;
            counts
        })
    };
    let (one, other) = (Value::from(left.to_vec()), Value::from(right.to_vec()));
    let outcomes = [
        check_rel!(rust: left == right),
        check_rel!(elementwise(left) = elementwise(right)),
        check_rel!(featurescript: one == other),
    ];
    for report in outcomes.into_iter().filter(Result::is_err).map(told) {
        let (before, after) = report.split_once(" difference").unwrap();
        let count: usize = before.rsplit(' ').next().unwrap().parse().unwrap();
        assert_eq!(
            after.contains("in another order"),
            sorted(left) == sorted(right),
            "{report}"
        );
        if after.contains("in another order") {
            assert_eq!(count, 1, "{report}");
        } else if before.contains("at least") {
            assert!(count <= fewest, "{fewest}: {report}");
        } else if after.starts_with("s by position") {
            assert!(count >= fewest && left.len() > 300, "{fewest}: {report}");
        } else {
            assert_eq!(count, fewest, "{report}");
        }
    }
}

fn words(text: &str) -> BTreeSet<&str> {
    text.split(|character: char| !character.is_ascii_alphanumeric())
        .collect()
}

#[track_caller]
fn assert_has_one_sided_words(report: &str, left: &str, right: &str) {
    let missing: Vec<_> = words(left)
        .symmetric_difference(&words(right))
        .filter(|word| !report.contains(**word))
        .copied()
        .collect();
    assert!(
        missing.is_empty(),
        "{missing:?} of\n{left}\n{right}\nare not in\n{report}"
    );
}

proptest! {
    #![proptest_config(seeded::config(300))]

    #[test]
    fn the_listed_differences_turn_the_left_value_into_the_right((left, right) in pairs("[0-3]")) {
        for failure in failures(&left, &right) {
            prop_assert_eq!(Patcher(read(&failure)).tree(&left, ""), Patcher::print(&right), "{}", failure);
        }
    }

    #[test]
    fn every_path_exists_whatever_the_leaves_print((left, right) in pairs(ODD)) {
        for failure in failures(&left, &right) {
            let mut patcher = Patcher(read(&failure));
            let patched = patcher.tree(&left, "");
            prop_assert!(patcher.0.is_empty(), "{:?} are no paths: {}", patcher.0, failure);
            prop_assert_eq!(patched, Patcher::print(&right), "{}", failure);
        }
    }

    #[test]
    fn an_exact_count_is_the_fewest_edits((left, right) in lists(0..25, 12)) {
        assert_true_counts(&left, &right);
    }

}

proptest! {
    #![proptest_config(seeded::config(100))]

    #[test]
    fn a_word_that_only_one_side_prints_is_in_the_report((left, right) in pairs(WORD), other in trees(WORD)) {
        for right in [right, other].iter().filter(|right| **right != left) {
            let forms = [&left, right].map(|tree| format!("{tree:?}"));
            let leaves = forms.each_ref().map(|form| words(form).into_iter().filter(|word| word.starts_with('w')).collect::<Vec<_>>().join(" "));
            let texts = forms.each_ref().map(|form| form.replace(", ", "\n"));
            let lines = forms.each_ref().map(|form| form.repeat(1 + 2000 / form.len()));
            let text_failures = [check_rel!(texts[0] = texts[1]), check_rel!(lines[0] = lines[1])].map(Result::err);
            for report in failures(&left, right).into_iter().chain(text_failures.into_iter().flatten()).map(|failure| failure.to_string()) {
                if !report.contains(" more") && !report.contains(" ... ") {
                    assert_has_one_sided_words(&report, &leaves[0], &leaves[1]);
                }
            }
        }
    }

    #[test]
    fn any_text_as_a_form_gives_a_short_report(left in TEXT, right in TEXT, cut: Index) {
        let near = format!("{}{right}", left.chars().take(cut.index(left.len() + 1)).collect::<String>());
        for other in [&left, &right, &near] {
            let bare = check_rel!(rust: Form(&left) == Form(other));
            let nested = check_rel!(rust: [(Form(&left), 1)] == [(Form(other), 1)]);
            for report in [bare, nested].map(told) {
                // NaN on both sides is a note with its path, and no difference with values.
                let has_nan_path = report.contains("both sides have NaN at ");
                prop_assert!(report.contains(['-', '+', ':']) || has_nan_path, "{}", report);
            }
        }
    }

    #[test]
    fn any_text_as_a_form_gives_a_report_of_what_differs(left in TEXT, right in TEXT, cut: Index) {
        let near = format!("{}{right}", left.chars().take(cut.index(left.len() + 1)).collect::<String>());
        for other in [&left, &right, &near].into_iter().filter(|other| !left.ends_with('!') && !other.ends_with('!')) {
            let bare = check_rel!(rust: Form(&left) == Form(other));
            let nested = check_rel!(rust: [(Form(&left), 1)] == [(Form(other), 1)]);
            for report in [bare, nested].map(told) {
                prop_assert_eq!(report.contains("they print alike"), left == *other, "{}", report);
                prop_assert!(!report.contains(char::is_control), "{:?}", report);
                assert_has_one_sided_words(&report, &left, other);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded::config(12))]

    #[test]
    fn a_count_is_true_of_long_lists_too((left, right) in lists(1000..1500, 1500)) {
        assert_true_counts(&left, &right);
    }
}

const TEXT: &str = r#"([\[\](){}"'\\,: \n]|: |, |,\n|\n    |\[\n    |,\n\]|\\u\{|\\x|NaN|shape=|-0|[0-9ab]|é|\PC|\([ab1],?\)|\{a: [12]\}|\[[12], 3\]){0,30}"#;
