//! Reads the parts of a `{:#?}` form from its lines.
//!
//! std's builders end a line with a bracket, give each item its own lines four spaces further in,
//! and close the bracket on a line of its own. Whatever else a type prints is a leaf. So a comma
//! or a stray bracket in a leaf moves no item.
//!
//! Nothing is read until it is needed, so equal parts cost next to nothing.

use alloc::vec::Vec;

use crate::syntax::{Bracket, nesting, unquoted};

/// How much further in an item stands than its brackets.
pub const STEP: usize = 4;

/// One value in a form.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    /// From its first character to its last.
    pub text: &'a str,
    /// How many spaces its later lines have on account of the values around it.
    pub indent: usize,
}

/// A value with items between brackets.
pub struct Block<'a> {
    /// What stands before the brackets, such as a struct's name.
    pub head: &'a str,
    pub bracket: Bracket,
    /// What stands after them.
    pub tail: &'a str,
    /// The lines between them.
    pub body: &'a str,
    /// Where each item's first line starts in `body`. A form is too short to overflow these.
    pub starts: Vec<u32>,
    /// That of the items.
    indent: usize,
}

impl<'a> Node<'a> {
    pub fn has_lines(self) -> bool {
        self.text.contains('\n')
    }

    /// `None` for a leaf.
    pub fn block(self) -> Option<Block<'a>> {
        let indent = self.indent + STEP;
        let Some((first, rest)) = self.text.split_once('\n') else {
            let head = self
                .text
                .strip_suffix("[]")
                .or(self.text.strip_suffix("{}"))?;
            let bracket = Bracket::opened_by(self.text.as_bytes()[head.len()])?;
            return Some(Block {
                head,
                bracket,
                tail: "",
                body: "",
                starts: Vec::new(),
                indent,
            });
        };
        let bracket = Bracket::opened_by(*first.as_bytes().last()?)?;
        let (body, last) = rest.split_at(rest.rfind('\n')? + 1);
        let tail = last.get(self.indent..)?.strip_prefix(bracket.close())?;
        let starts = item_starts(body, indent)?;
        Some(Block {
            head: &first[..first.len() - 1],
            bracket,
            tail,
            body,
            starts,
            indent,
        })
    }

    /// The pieces of text outside its blocks, each with its position: its first line, and those
    /// that close a block.
    pub fn own_lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        let mut next = 0;
        self.text.split('\n').filter_map(move |line| {
            let start = next;
            next += line.len() + 1;
            if start == 0 {
                return Some((0, line));
            }
            let own = line
                .get(self.indent..)
                .filter(|own| !own.starts_with(' '))?;
            Some((start + self.indent, own))
        })
    }

    /// The two values around the bytes `at..at + length`.
    pub fn split_at(self, at: usize, length: usize) -> (Self, Self) {
        (
            Self {
                text: &self.text[..at],
                ..self
            },
            Self {
                text: &self.text[at + length..],
                ..self
            },
        )
    }

    /// As the two ends of a range and the dots between them. A missing end is empty.
    pub fn range(self) -> Option<(Self, &'a str, Self)> {
        let at = self.own_lines().find_map(|(start, line)| {
            let (at, _) =
                unquoted(line).find(|(at, byte)| *byte == b'.' && line[*at..].starts_with(".."))?;
            Some(start + at)
        })?;
        let length = if self.text[at..].starts_with("..=") {
            3
        } else {
            2
        };
        let (start, end) = self.split_at(at, length);
        Some((start, &self.text[at..at + length], end))
    }
}

impl<'a> Block<'a> {
    pub fn len(&self) -> usize {
        self.starts.len()
    }

    pub fn item(&self, index: usize) -> Node<'a> {
        let end = self
            .starts
            .get(index + 1)
            .map_or(self.body.len(), |start| *start as usize);
        let text = &self.body[self.starts[index] as usize + self.indent..end - 1];
        // Only the `..` of a struct with hidden fields has no comma.
        let has_comma = matches!(text.as_bytes(), [.., b',']);
        Node {
            text: if has_comma {
                &text[..text.len() - 1]
            } else {
                text
            },
            indent: self.indent,
        }
    }

    pub fn items(&self) -> impl Iterator<Item = Node<'a>> {
        (0..self.len()).map(|index| self.item(index))
    }
}

/// Where the items start in lines that each end in a line break, unless those are no list of items.
///
/// This is the one loop that sees every byte, so it calls little: a debug build runs it too.
fn item_starts(body: &str, indent: usize) -> Option<Vec<u32>> {
    let bytes = body.as_bytes();
    let size = bytes.len();
    let mut starts = Vec::new();
    let mut item_start = 0;
    let mut after_comma = false;
    // Whether the item has opened a block, and so goes on to the line that closes that.
    let mut is_in_block = false;
    let mut line = 0;
    while line < size {
        // The values around this one have checked the spaces before these.
        let own = line + indent;
        if own >= size
            || !matches!(
                (
                    bytes[own - 4],
                    bytes[own - 3],
                    bytes[own - 2],
                    bytes[own - 1]
                ),
                (b' ', b' ', b' ', b' ')
            )
        {
            return None;
        }
        // Further spaces go on with the item, as a matrix's rows do, unless its brackets are closed.
        let starts_item = line == 0
            || after_comma
                && !is_in_block
                && (!matches!(bytes[own], b' ' | b'\n') || is_closed(&body[item_start..line]));
        if starts_item {
            item_start = line;
            #[expect(clippy::cast_possible_truncation, reason = "see `starts`")]
            starts.push(line as u32);
        }
        let mut end = own;
        while bytes[end] != b'\n' {
            end += 1;
        }
        if starts_item || end < own + STEP || bytes[own] != b' ' || !body[own..].starts_with("    ")
        {
            is_in_block = matches!(bytes[end - 1], b'(' | b'[' | b'{');
        }
        after_comma = bytes[end - 1] == b',';
        line = end + 1;
    }
    (after_comma || body.ends_with(" ..\n")).then_some(starts)
}

/// Whether an item of one line closes its brackets. One of several lines is taken to go on.
fn is_closed(item: &str) -> bool {
    let is_one_line = item.find('\n') == Some(item.len() - 1);
    is_one_line && unquoted(item).map(|(_, byte)| nesting(byte)).sum::<isize>() <= 0
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::vec::Vec;

    use super::Node;
    use crate::print::written;

    fn items(form: &str) -> Option<Vec<&str>> {
        let block = Node {
            text: form,
            indent: 0,
        }
        .block()?;
        Some(block.items().map(|item| item.text).collect())
    }

    #[test]
    fn a_leaf_is_one_item_whatever_it_prints() {
        let leaves = [
            "a,b",
            "[0, 1)",
            "]",
            "(",
            "\"",
            "",
            "x,",
            "   7",
            "PhantomData<(u8, u8)>",
            "{",
        ];
        let values = leaves.map(|leaf| written(move |formatter| formatter.write_str(leaf)));
        assert_eq!(items(&format!("{values:#?}")).unwrap(), leaves);
    }

    #[test]
    fn an_item_of_several_lines_is_one_item() {
        let leaves = [
            "[[1, 2],\n [3, 4],\n\n [5, 6]]",
            "a\nb",
            "S {\n    x: 1,\n}..S {\n    x: 2,\n}",
            "z",
        ];
        let values = leaves.map(|leaf| written(move |formatter| formatter.write_str(leaf)));
        let indented = leaves.map(|leaf| leaf.replace('\n', "\n    "));
        assert_eq!(items(&format!("{values:#?}")).unwrap(), indented);
    }

    #[test]
    fn other_layouts_are_leaves() {
        for form in [
            "[1, 2]",
            "[\n  1,\n]",
            "[\n    1\n]",
            "[\n    1,\n)",
            "(\n)",
            "S {\n    x: 1,\n}..S {\n    x: 2,\n}",
        ] {
            assert_eq!(items(form), None, "{form}");
        }
    }
}
