//! Random edits in random values.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proptest::prelude::*;
use proptest::sample::Index;
use relspec::featurescript::Value;
use relspec::{Relate, check_rel};
use relspec_tests::seeded;

use super::told;

#[derive(Clone, Debug, PartialEq, Relate)]
enum Tree {
    Leaf(u32),
    List(Vec<Tree>),
    Map(HashMap<String, Tree>),
}

fn trees() -> impl Strategy<Value = Tree> {
    (1000..u32::MAX)
        .prop_map(Tree::Leaf)
        .prop_recursive(4, 60, 6, |inner| {
            let map = prop::collection::hash_map("[a-z]{1,3}", inner.clone(), 2..6);
            prop_oneof![
                prop::collection::vec(inner, 2..6).prop_map(Tree::List),
                map.prop_map(Tree::Map)
            ]
        })
}

impl Tree {
    /// Follows `choices` down and edits what it finds: a leaf, or where they end, a map or a list. Gives the path.
    fn edit(&mut self, choices: &[Index], new: u32) -> String {
        match (self, choices) {
            (Self::Leaf(number), _) => (*number = new, String::new()).1,
            (Self::List(items), []) => {
                (
                    items.push(Self::Leaf(new)),
                    format!("[{}]", items.len() - 1),
                )
                    .1
            }
            (Self::Map(entries), []) => {
                (
                    entries.insert(new.to_string(), Self::Leaf(new)),
                    format!("[\"{new}\"]"),
                )
                    .1
            }
            (Self::List(items), [choice, rest @ ..]) => {
                let index = choice.index(items.len());
                format!("[{index}]{}", items[index].edit(rest, new))
            }
            (Self::Map(entries), [choice, rest @ ..]) => {
                let mut sorted: Vec<_> = entries
                    .iter_mut()
                    .collect::<BTreeMap<_, _>>()
                    .into_iter()
                    .collect();
                let (key, tree) = sorted.swap_remove(choice.index(sorted.len()));
                format!("[{key:?}]{}", tree.edit(rest, new))
            }
        }
    }

    fn value(&self) -> Value {
        match self {
            Self::Leaf(number) => (*number).into(),
            Self::List(items) => items.iter().map(Self::value).collect(),
            Self::Map(entries) => entries
                .iter()
                .map(|(key, tree)| (key, tree.value()))
                .collect(),
        }
    }
}

/// The indexes and keys of each path in a report.
fn paths(report: &str) -> BTreeSet<String> {
    let words: Vec<_> = report
        .split(' ')
        .skip_while(|word| !word.starts_with("difference"))
        .collect();
    let paths = words
        .windows(2)
        .filter(|pair| ["left:", "only"].contains(&pair[1]))
        .map(|pair| pair[0]);
    paths
        .map(|path| {
            path.split_inclusive(']')
                .filter_map(|step| Some(&step[step.find('[')?..]))
                .collect()
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded::config(400))]

    #[test]
    fn a_report_names_the_planted_edits_and_no_others(
        items in prop::collection::vec(trees(), 3..5),
        edits in prop::collection::vec(prop::collection::vec(any::<Index>(), 0..7), 1..6),
    ) {
        let left = Tree::List(items);
        let mut right = left.clone();
        let planted: BTreeSet<_> = edits.iter().zip(0..).map(|(choices, new)| right.edit(choices, new)).collect();
        let (one, other) = (left.value(), right.value());
        for report in [check_rel!(rust: left == right), check_rel!(left = right), check_rel!(featurescript: one == other)].map(told) {
            prop_assert_eq!(&paths(&report), &planted, "{}", report);
            prop_assert!(report.contains(&format!("{} difference", planted.len())), "{}", report);
        }
    }
}
