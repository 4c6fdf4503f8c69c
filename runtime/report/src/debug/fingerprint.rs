//! A hash of a value's `{:#?}` form that ignores the order of items between braces, and the sign of zero.

use alloc::vec::Vec;

use super::node::Node;
use crate::hash::{mix, of_text};
use crate::syntax::Bracket;

/// A block that is still open.
struct Open {
    bracket: Bracket,
    /// That of the line which opened it.
    indent: usize,
    /// The hash of its finished items.
    items: u64,
    /// The hash so far of the item that it is part of.
    around: u64,
}

pub fn fingerprint(node: Node<'_>) -> u64 {
    if !node.has_lines() {
        return of_line(node.text);
    }
    let mut open: Vec<Open> = Vec::new();
    let mut item = 0;
    for (index, line) in node.text.split('\n').enumerate() {
        let own = line.trim_ascii_start();
        let indent = if index == 0 {
            node.indent
        } else {
            line.len() - own.len()
        };
        while let Some(block) = open.last().filter(|block| block.indent >= indent) {
            item = mix(mix(block.around, block.items), item);
            open.pop();
        }
        item = mix(
            mix(item, indent as u64),
            of_line(if index == 0 { line } else { own }),
        );
        if let Some(bracket) = own.bytes().last().and_then(Bracket::opened_by) {
            open.push(Open {
                bracket,
                indent,
                items: 0,
                around: item,
            });
            item = 0;
        } else if let Some(block) = open.last_mut().filter(|_| own.ends_with(',')) {
            block.items = match block.bracket {
                Bracket::Curly => block.items.wrapping_add(mix(item, 0)),
                Bracket::Round | Bracket::Square => mix(block.items, item),
            };
            item = 0;
        }
    }
    open.iter().fold(item, |hash, block| {
        mix(mix(block.around, block.items), hash)
    })
}

fn of_line(line: &str) -> u64 {
    match line.as_bytes() {
        b"-0.0" | b"-0.0," => of_text(&line[1..]),
        [.., b' ' | b'(', b'-', b'0', b'.', b'0']
        | [.., b' ' | b'(', b'-', b'0', b'.', b'0', b',' | b')']
        | [.., b'(', b'-', b'0', b'.', b'0', b')', b','] => {
            let (before, after) = line.rsplit_once('-').unwrap_or_default();
            of_text(&[before, after].concat())
        }
        _ => of_text(line),
    }
}

#[cfg(test)]
mod tests {
    use super::{Node, fingerprint};
    use crate::syntax::spread;

    fn of(form: &str) -> u64 {
        fingerprint(Node {
            text: &spread(form, "    ", 9),
            indent: 0,
        })
    }

    #[test]
    fn only_order_in_braces_and_the_sign_of_zero_are_ignored() {
        assert_eq!(
            of("[{1: {2, 3}, (4, 5): -0.0}, -0.0]"),
            of("[{(4, 5): 0.0, 1: {3, 2}}, 0.0]")
        );
        for (one, other) in [
            ("[1, 2]", "[2, 1]"),
            ("{1: [2], 3: [4]}", "{1: [4], 3: [2]}"),
            ("{1, 1}", "{2, 2}"),
            ("[[1], 2]", "[[1, 2]]"),
        ] {
            assert_ne!(of(one), of(other), "{one}");
        }
    }
}
