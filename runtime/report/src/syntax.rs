//! The quotes and brackets in a `{:?}` form. Anything may stand in one, so these are only guesses.

use alloc::string::String;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub fn opened_by(byte: u8) -> Option<Self> {
        match byte {
            b'(' => Some(Self::Round),
            b'[' => Some(Self::Square),
            b'{' => Some(Self::Curly),
            _ => None,
        }
    }

    pub fn open(self) -> &'static str {
        match self {
            Self::Round => "(",
            Self::Square => "[",
            Self::Curly => "{",
        }
    }

    pub fn close(self) -> &'static str {
        match self {
            Self::Round => ")",
            Self::Square => "]",
            Self::Curly => "}",
        }
    }
}

/// The bytes of a text that are in no string and no character literal, each with its position.
pub fn unquoted(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let bytes = text.as_bytes();
    let mut at = 0;
    core::iter::from_fn(move || {
        while let Some(length) = quoted_length(&bytes[at..]) {
            at += length;
        }
        let byte = *bytes.get(at)?;
        at += 1;
        Some((at - 1, byte))
    })
}

/// The length of the literal that `bytes` start with. A quote that is never closed starts none.
pub fn quoted_length(bytes: &[u8]) -> Option<usize> {
    match bytes {
        [b'\'', b'\\', _, b'\'', ..] => Some(4),
        [b'\'', _, b'\'', ..] => Some(3),
        [b'\\', b'"', ..] => Some(2),
        [b'"', ..] => {
            let mut length = 1;
            while length < bytes.len() && bytes[length] != b'"' {
                length += if bytes[length] == b'\\' { 2 } else { 1 };
            }
            (length < bytes.len()).then_some(length + 1)
        }
        _ => None,
    }
}

/// How a byte changes the depth of brackets.
pub fn nesting(byte: u8) -> isize {
    match byte {
        b'(' | b'[' | b'{' => 1,
        b')' | b']' | b'}' => -1,
        _ => 0,
    }
}

/// Lays a `{:?}` form out as `{:#?}` would, with `indent` for each level. Brackets that lie deeper
/// than `max_depth` stay on their line.
pub fn spread(form: &str, indent: &str, max_depth: isize) -> String {
    let mut spread = String::new();
    let mut depth = 0;
    let mut copied = 0;
    for (at, byte) in unquoted(form) {
        let outer = depth;
        depth = (depth + nesting(byte)).max(0);
        let is_empty_pair = |open: usize| {
            matches!(
                form.as_bytes().get(open..open + 2),
                Some(b"()" | b"[]" | b"{}")
            )
        };
        let (before, line_break_is_after) = match nesting(byte) {
            _ if outer.max(depth) > max_depth || outer.max(depth) == 0 => continue,
            1 if !is_empty_pair(at) => (&form[copied..=at], true),
            -1 if !is_empty_pair(at - 1) => (&form[copied..at], false),
            0 if byte == b',' => (&form[copied..=at], true),
            _ => continue,
        };
        copied += before.len();
        let line = before.trim();
        if line.is_empty() {
            // A comma has already ended the last item.
            spread.truncate(spread.trim_end().len());
        } else {
            spread.push_str(line);
            spread.push_str(if line_break_is_after { "" } else { "," });
        }
        spread.push('\n');
        if !indent.is_empty() {
            (0..depth).for_each(|_| spread.push_str(indent));
        }
    }
    spread + form[copied..].trim()
}

#[cfg(test)]
mod tests {
    use alloc::collections::BTreeMap;
    use alloc::{format, vec};

    use super::spread;

    #[test]
    fn a_form_spreads_as_std_prints_it() {
        let value = (
            Some(("a, (b\"", ',')),
            vec![vec![], vec![(1,)]],
            BTreeMap::from([('[', ((), 0))]),
        );
        assert_eq!(
            spread(&format!("{value:?}"), "    ", 9),
            format!("{value:#?}")
        );
        assert_eq!(
            spread(&format!("{value:#?}"), "    ", 9),
            format!("{value:#?}")
        );
    }

    #[test]
    fn what_is_too_deep_or_unbalanced_stays_as_it_is() {
        assert_eq!(spread("[[1, 2], 3]", " ", 1), "[\n [1, 2],\n 3,\n]");
        assert_eq!(spread(") a, \"b", " ", 9), ") a, \"b");
    }
}
