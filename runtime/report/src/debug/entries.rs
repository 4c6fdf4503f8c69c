//! Reads the items between braces as the fields of a struct, the entries of a map or the members of a set.

use core::cmp::Ordering;

use super::node::{Block, Node};
use crate::syntax::{nesting, quoted_length, unquoted};

#[derive(Clone, Copy, PartialEq)]
pub enum Braces {
    Struct,
    Map,
    /// Also a map whose keys cannot be told from its values. Its entries are then shown whole.
    Set,
}

#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// What it is matched by: a field's name, a key, or a member itself.
    pub name: Node<'a>,
    pub value: Node<'a>,
}

impl Braces {
    /// What these items of a block with that `head` are.
    pub fn of<'a>(head: &str, items: impl Iterator<Item = Node<'a>> + Clone) -> Self {
        let mut items = items.filter(|item| item.text != "..");
        if !head.is_empty()
            && items
                .clone()
                .all(|item| field_name_length(item.text).is_some())
        {
            Self::Struct
        } else if items.all(|item| key_length(item).is_some()) {
            Self::Map
        } else {
            Self::Set
        }
    }

    pub fn of_block(block: &Block<'_>) -> Self {
        Self::of(block.head, (0..block.len()).map(|index| block.item(index)))
    }

    pub fn entry(self, item: Node<'_>) -> Entry<'_> {
        let length = match self {
            Self::Struct => field_name_length(item.text),
            Self::Map => key_length(item),
            Self::Set => None,
        };
        let (name, value) = length.map_or((item, item), |length| item.split_at(length, ": ".len()));
        Entry { name, value }
    }
}

fn field_name_length(item: &str) -> Option<usize> {
    let length = item
        .find(|character: char| !character.is_alphanumeric() && !matches!(character, '_' | '#'))?;
    let is_name = length > 0 && !item.starts_with(char::is_numeric);
    (is_name && item[length..].starts_with(": ")).then_some(length)
}

/// The length of the key, if only one `: ` can end it.
fn key_length(item: Node<'_>) -> Option<usize> {
    // A literal is a whole key, whatever its value prints.
    let digits = item
        .text
        .bytes()
        .take_while(|byte| byte.is_ascii_digit() || *byte == b'-')
        .count();
    let literal = quoted_length(item.text.as_bytes()).unwrap_or(digits);
    if literal > 0 && item.text[literal..].starts_with(": ") {
        return Some(literal);
    }
    let mut found = None;
    let mut depth = 0;
    for (start, line) in item.own_lines() {
        for (at, byte) in unquoted(line) {
            depth += nesting(byte);
            if depth == 0
                && byte == b':'
                && line[at..].starts_with(": ")
                && found.replace(start + at).is_some()
            {
                return None;
            }
        }
    }
    found
}

/// Numbers by value and the rest by their text, so that a report is the same in every run.
pub fn natural_order(one: Node<'_>, other: Node<'_>) -> Ordering {
    let number = |node: Node<'_>| node.text.parse::<i128>().ok();
    (number(one), one.text).cmp(&(number(other), other.text))
}
