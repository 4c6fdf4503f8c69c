//! Reads `Debug` output as a tree. It is the user's text, so anything may stand in it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::{self, Debug};

/// Everything that walks a tree recurses, so a deeper form does not parse.
const MAX_DEPTH: usize = 256;
/// What `ndarray` appends about the memory of an array, in which equal arrays may differ.
const LAYOUT: [&str; 4] = ["strides=[", "layout=", "const ndim=", "dynamic ndim="];

#[derive(Default)]
pub struct Node<'a> {
    /// What stands before it and a colon, in braces.
    pub key: Option<Box<Self>>,
    /// What stands before its brackets, or all of it if it has none.
    pub head: &'a str,
    pub brackets: &'static str,
    /// Those of a map or a set are sorted.
    pub parts: Vec<Self>,
    pub number: Option<f64>,
    /// Without its key, and whatever the order within braces.
    pub hash: u64,
    pub has_nan: bool,
}

pub fn read(text: &str) -> Option<Node<'_>> {
    let mut items = Reader { text, at: 0 }.items("", 0)?;
    items.pop().filter(|_| items.is_empty())
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, symbol: &str) -> bool {
        let rest = self.text[self.at..].trim_ascii_start();
        let found = rest.starts_with(symbol) && (!symbol.is_empty() || rest.is_empty());
        self.at = self.text.len() - rest.len() + if found { symbol.len() } else { 0 };
        found
    }

    /// Up to the bracket `close`, or without one to the end.
    fn items(&mut self, close: &str, depth: usize) -> Option<Vec<Node<'a>>> {
        let mut items: Vec<Node<'a>> = Vec::new();
        while !self.eat(close) {
            let start = self.at;
            let mut item = self.value(close == "}", depth)?;
            if self.eat(":") {
                item = Node {
                    key: Some(Box::new(item)),
                    ..self.value(false, depth)?
                };
            }
            let (written, last) = (
                &self.text[start..self.at],
                items.last_mut().filter(|_| item.number.is_none()),
            );
            match last {
                Some(array) if item.head == "shape=" => {
                    (array.head, array.hash) = (written, mix(array.hash, item.hash));
                }
                Some(_) if LAYOUT.iter().any(|name| written.starts_with(name)) => {}
                _ => items.push(item),
            }
            if !self.eat(",") {
                return self.eat(close).then_some(items);
            }
        }
        Some(items)
    }

    /// Up to a comma or a closing bracket. Only `head(parts)` has parts: anything else is one word.
    fn value(&mut self, may_be_key: bool, depth: usize) -> Option<Node<'a>> {
        let (bytes, start, mut group) = (self.text.as_bytes(), self.at, None);
        loop {
            self.at += match bytes[self.at..] {
                [] | [b',' | b')' | b']' | b'}', ..] => break,
                [b':', b' ', ..] if may_be_key => break,
                [b'"', ..] => quoted_length(&bytes[self.at..])?,
                [b'\'', b'\\', _, b'\'', ..] => 4,
                [b'\'', _, b'\'', ..] => 3,
                [b'\\', b'u', b'{', ..] => {
                    1 + bytes[self.at..]
                        .iter()
                        .take(11)
                        .position(|byte| *byte == b'}')?
                }
                [open @ (b'(' | b'[' | b'{'), ..] if depth < MAX_DEPTH => {
                    let (head, brackets) = (
                        self.text[start..self.at].trim_ascii_start(),
                        ["()", "[]", "{}"][usize::from(open / 32 - 1)],
                    );
                    self.at += 1;
                    let parts = self.items(&brackets[1..], depth + 1)?;
                    group = Some((
                        Node {
                            head,
                            brackets,
                            parts,
                            ..Node::default()
                        },
                        self.at,
                    ));
                    0
                }
                [b'(' | b'[' | b'{', ..] => return None,
                _ => 1,
            };
        }
        Some(match group {
            Some((node, end)) if self.text[end..self.at].trim_ascii().is_empty() => node.finished(),
            _ => Node {
                head: self.text[start..self.at].trim_ascii(),
                ..Node::default()
            }
            .finished(),
        })
    }
}

fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let mut length = 1;
    while *bytes.get(length)? != b'"' {
        length += if bytes[length] == b'\\' { 2 } else { 1 };
    }
    Some(length + 1)
}

fn mix(hash: u64, more: u64) -> u64 {
    let mixed = (hash.rotate_left(23) ^ more)
        .wrapping_add(1)
        .wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

impl Node<'_> {
    fn finished(mut self) -> Self {
        self.number = self.head.parse().ok().filter(|_| self.brackets.is_empty());
        self.has_nan = self.head.contains("NaN")
            && !self.head.contains('"')
            && self
                .head
                .split(|symbol: char| !symbol.is_alphanumeric())
                .any(|word| word == "NaN");
        // The two zeros are equal.
        let head = if self.number == Some(0.0) {
            self.head.trim_start_matches('-')
        } else {
            self.head
        };
        self.hash = head
            .bytes()
            .chain(self.brackets.bytes())
            .fold(0, |hash, byte| mix(hash, byte.into()));
        for part in &self.parts {
            let own = part
                .key
                .as_ref()
                .map_or(part.hash, |key| mix(key.hash, part.hash));
            self.hash = if self.brackets == "{}" {
                self.hash.wrapping_add(mix(own, 0))
            } else {
                mix(self.hash, own)
            };
            self.has_nan |= part.has_nan;
        }
        if self.brackets == "{}" && !self.is_struct() {
            self.parts
                .sort_by(|one, other| one.name().order(other.name()));
        }
        self
    }

    pub fn is_struct(&self) -> bool {
        let is_field = |key: &Self| {
            key.head
                .starts_with(|first: char| first.is_alphabetic() || first == '_')
        };
        !self.head.is_empty()
            && self
                .parts
                .first()
                .and_then(|first| first.key.as_deref())
                .is_some_and(is_field)
    }

    /// What it is matched by in braces: its key, or a member itself.
    pub fn name(&self) -> &Self {
        self.key.as_deref().unwrap_or(self)
    }

    /// Numbers by value and the rest by their text, so that a report is the same in every run.
    pub fn order(&self, other: &Self) -> Ordering {
        let parts = || {
            self.parts
                .iter()
                .zip(&other.parts)
                .map(|(one, other)| one.order(other))
                .find(|order| order.is_ne())
        };
        let [one, another] = [self, other].map(|node| node.number.unwrap_or(f64::NAN));
        one.total_cmp(&another)
            .then_with(|| (self.head, self.parts.len()).cmp(&(other.head, other.parts.len())))
            .then_with(|| parts().unwrap_or(self.hash.cmp(&other.hash)))
    }

    /// The characters of a string, if this is one.
    pub fn string(&self) -> Option<String> {
        let quoted = self
            .head
            .strip_prefix('b')
            .unwrap_or(self.head)
            .strip_prefix('"')?
            .strip_suffix('"')?;
        let (mut rest, mut string) = (quoted.chars(), String::new());
        let code = |digits: &mut dyn Iterator<Item = char>| {
            char::from_u32(
                digits
                    .map_while(|digit| digit.to_digit(16))
                    .fold(0, |code, digit| code << 4 | digit),
            )
        };
        while let Some(next) = rest.next() {
            string.push(match if next == '\\' { rest.next() } else { None } {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some('0') => '\0',
                Some('u') => code(&mut rest.by_ref().skip(1))?,
                Some('x') => code(&mut rest.by_ref().take(2))?,
                escaped => escaped.unwrap_or(next),
            });
        }
        Some(string)
    }
}

/// On one line, and without its own key.
impl Debug for Node<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ((open, close), space) = (
            self.brackets.split_at(self.brackets.len() / 2),
            if self.is_struct() { " " } else { "" },
        );
        write!(
            formatter,
            "{}{}{open}{space}",
            self.head,
            if self.head.starts_with("shape=") {
                " "
            } else {
                ""
            }
        )?;
        for (index, part) in self.parts.iter().enumerate() {
            formatter.write_str(if index == 0 { "" } else { ", " })?;
            part.key
                .iter()
                .try_for_each(|key| write!(formatter, "{key:?}: "))?;
            part.fmt(formatter)?;
        }
        write!(formatter, "{space}{close}")
    }
}
