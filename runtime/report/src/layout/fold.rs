//! Breaks a long `{:?}` form into lines. Only spaces become line breaks, so no word is lost or split.

use alloc::string::String;
use alloc::vec::Vec;

use crate::limits::WIDTH;
use crate::syntax::{nesting, unquoted};

/// Deeper lines are indented no further.
const MAX_INDENT: usize = 40;

/// A space after a comma or a brace.
struct Space {
    at: usize,
    /// How many brackets are open there.
    depth: usize,
    /// Where the item after it ends.
    item_end: usize,
}

pub fn fold(form: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for line in form.split('\n') {
        fold_line(line, &mut lines);
    }
    lines
}

/// An item starts a line if it does not fit the last one, or if that began inside an earlier item.
fn fold_line(text: &str, lines: &mut Vec<String>) {
    let indent = |depth: usize| (2 * depth).min(MAX_INDENT);
    let mut line_start = 0;
    let mut line_depth = 0;
    let mut push = |line: &str, depth: usize| lines.push(" ".repeat(indent(depth)) + line);
    if text.len() > WIDTH {
        for Space {
            at,
            depth,
            item_end,
        } in spaces(text)
        {
            if indent(line_depth) + item_end - line_start > WIDTH || line_depth > depth {
                push(&text[line_start..at], line_depth);
                line_start = at + 1;
                line_depth = depth;
            }
        }
    }
    push(&text[line_start..], line_depth);
}

fn spaces(text: &str) -> Vec<Space> {
    let mut spaces: Vec<Space> = Vec::new();
    let mut unended: Vec<usize> = Vec::new();
    let mut depth = 0_usize;
    for (at, byte) in unquoted(text) {
        depth = depth.saturating_add_signed(nesting(byte));
        if byte != b' ' || !text[..at].ends_with([',', '{']) {
            continue;
        }
        while let Some(&earlier) = unended
            .last()
            .filter(|&&earlier| spaces[earlier].depth >= depth)
        {
            spaces[earlier].item_end = at;
            unended.pop();
        }
        unended.push(spaces.len());
        spaces.push(Space {
            at,
            depth,
            item_end: text.len(),
        });
    }
    spaces
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::vec::Vec;

    use super::{WIDTH, fold};

    #[test]
    fn lines_fit_and_join_to_the_form() {
        let rows: Vec<_> = (0..9)
            .map(|row| (row, (0..row * 9).collect::<Vec<_>>(), "a, b"))
            .collect();
        let form = format!("{rows:?}");
        let lines = fold(&form);
        assert!(
            lines.len() > 12 && lines.iter().all(|line| line.len() <= WIDTH),
            "{lines:#?}"
        );
        assert_eq!(
            lines
                .iter()
                .map(|line| line.trim_start())
                .collect::<Vec<_>>()
                .join(" "),
            form
        );
    }

    #[test]
    fn a_string_is_never_broken() {
        let form = format!("Err({:?})", "a, ".repeat(90));
        assert_eq!(fold(&form), [form]);
    }
}
