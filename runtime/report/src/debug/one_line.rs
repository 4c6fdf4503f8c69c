//! Turns a part of a `{:#?}` form back into its `{:?}` form.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt::{self, Debug, Formatter};

use super::entries::{Braces, natural_order};
use super::node::{Block, Node};
use crate::print::written;
use crate::syntax::Bracket;

/// Something still to print. A list of these stands in for recursion, since a form can be deep.
enum Pending<'a> {
    Node(Node<'a>),
    Text(&'a str),
}

impl Debug for Node<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.on_one_line(&Cell::default()))
    }
}

impl<'a> Node<'a> {
    /// Prints as the node does, and sets `has_sorted` if that holds a map or a set with several entries.
    pub fn shown(self, has_sorted: &Cell<bool>) -> impl Debug {
        written(move |formatter| formatter.write_str(&self.on_one_line(has_sorted)))
    }

    /// Maps and sets are sorted, so that a report is the same in every run.
    fn on_one_line(self, has_sorted: &Cell<bool>) -> String {
        let mut line = String::new();
        let mut pending = vec![Pending::Node(self)];
        while let Some(next) = pending.pop() {
            match next {
                Pending::Text(text) => line.push_str(text),
                Pending::Node(node) if !node.has_lines() => line.push_str(node.text),
                Pending::Node(node) => match node.parts(has_sorted) {
                    Some(parts) => pending.extend(parts.into_iter().rev()),
                    None => line.push_str(&node.dedented()),
                },
            }
        }
        line
    }

    fn parts(self, has_sorted: &Cell<bool>) -> Option<Vec<Pending<'a>>> {
        if let Some(block) = self.block() {
            return Some(parts_of_block(&block, has_sorted));
        }
        // A block may be followed by another, as a map's key is by its value.
        let (start, _) = self.own_lines().nth(1).filter(|(_, line)| {
            line.starts_with([')', ']', '}']) && line.ends_with(['(', '[', '{'])
        })?;
        let (first, rest) = self.split_at(start + 1, 0);
        first
            .block()
            .map(|_| vec![Pending::Node(first), Pending::Node(rest)])
    }

    /// Its lines as the value itself printed them.
    pub fn dedented(self) -> String {
        let mut line_break = String::from("\n");
        line_break.extend(core::iter::repeat_n(' ', self.indent));
        self.text.replace(&line_break, "\n")
    }
}

fn parts_of_block<'a>(block: &Block<'a>, has_sorted: &Cell<bool>) -> Vec<Pending<'a>> {
    let mut items: Vec<Node<'a>> = block.items().collect();
    let braces = (block.bracket == Bracket::Curly).then(|| Braces::of_block(block));
    if let Some(braces @ (Braces::Map | Braces::Set)) = braces {
        has_sorted.set(has_sorted.get() || items.len() > 1);
        items.sort_by(|one, other| {
            natural_order(braces.entry(*one).name, braces.entry(*other).name)
        });
    }
    let padding = if braces == Some(Braces::Struct) && !block.head.ends_with(": ") {
        " "
    } else {
        ""
    };
    let is_bare = block.head.is_empty() || block.head.ends_with(": ");
    let last_comma = if block.bracket == Bracket::Round && is_bare && items.len() == 1 {
        ","
    } else {
        ""
    };
    let mut parts = Vec::from([block.head, block.bracket.open(), padding].map(Pending::Text));
    for (index, item) in items.into_iter().enumerate() {
        parts.extend([
            Pending::Text(if index == 0 { "" } else { ", " }),
            Pending::Node(item),
        ]);
    }
    parts.extend([last_comma, padding, block.bracket.close(), block.tail].map(Pending::Text));
    parts
}

#[cfg(test)]
mod tests {
    use alloc::collections::{BTreeMap, BTreeSet};
    use alloc::{format, vec};

    use super::Node;

    #[test]
    fn it_is_what_std_prints() {
        #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
        struct Record<T> {
            name: &'static str,
            inner: T,
        }
        let record = |inner| Record {
            name: "a: {",
            inner,
        };
        let by_record =
            BTreeMap::from([(record((1,)), vec![Some(2), None]), (record((2,)), vec![])]);
        let by_flag = Record {
            name: "",
            inner: BTreeMap::from([(true, BTreeSet::from([9, 10]))]),
        };
        let value = (by_record, by_flag, record((3,))..record((4,)), ());
        assert_eq!(
            format!(
                "{:?}",
                Node {
                    text: &format!("{value:#?}"),
                    indent: 0
                }
            ),
            format!("{value:?}")
        );
    }
}
