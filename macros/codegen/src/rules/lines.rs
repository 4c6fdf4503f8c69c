//! Groups the lines of a file into rules, by their indentation.

use std::borrow::Cow;
use std::ops::Range;

/// A tab indents to the next multiple of this.
const TAB: usize = 4;

/// The lines of one rule.
pub struct Entry<'a> {
    /// The number of the first.
    pub line: usize,
    pub text: &'a str,
    /// The bytes of the comments between its lines.
    pub comments: Vec<Range<usize>>,
    /// The offset of the first `#` that is indented as a further line of this rule would be.
    pub indented_hash: Option<usize>,
}

impl Entry<'_> {
    /// The text with spaces for its comments, so that each token keeps its offset.
    pub fn without_comments(&self) -> Cow<'_, str> {
        let mut text = Cow::from(self.text);
        for comment in &self.comments {
            text.to_mut()
                .replace_range(comment.clone(), &" ".repeat(comment.len()));
        }
        text
    }
}

struct Line<'a> {
    number: usize,
    /// The bytes of the file that it has after its indentation.
    bytes: Range<usize>,
    /// Where it starts in the file.
    margin: usize,
    indentation: usize,
    content: &'a str,
}

impl Line<'_> {
    fn is_comment(&self) -> bool {
        self.content.starts_with('#')
    }
}

/// The lines that are not blank.
fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut next_margin = 0;
    let all = text.split('\n').zip(1..).map(move |(line, number)| {
        let margin = next_margin;
        next_margin += line.len() + 1;
        let content = line.trim_start();
        let spaces = &line[..line.len() - content.len()];
        let widen = |width: usize, space: char| {
            if space == '\t' {
                (width / TAB + 1) * TAB
            } else {
                width + 1
            }
        };
        let bytes = margin + spaces.len()..margin + line.len();
        Line {
            number,
            bytes,
            margin,
            indentation: spaces.chars().fold(0, widen),
            content,
        }
    });
    all.filter(|line| !line.content.is_empty())
}

pub fn entries(text: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut lines = lines(text).skip_while(Line::is_comment).peekable();
    std::iter::from_fn(move || {
        let first = lines.next()?;
        let mut end = first.bytes.end;
        let mut comments: Vec<Range<usize>> = Vec::new();
        let mut indented_hash = None;
        while let Some(line) =
            lines.next_if(|line| line.is_comment() || line.indentation > first.indentation)
        {
            let bytes = line.bytes.start - first.margin..line.bytes.end - first.margin;
            if !line.is_comment() {
                end = line.bytes.end;
                continue;
            }
            if line.indentation > first.indentation {
                indented_hash = indented_hash.or(Some(bytes.start));
                end = line.bytes.end;
            }
            comments.push(bytes);
        }
        comments.retain(|comment| first.margin + comment.end <= end);
        Some(Entry {
            line: first.number,
            text: &text[first.margin..end],
            comments,
            indented_hash,
        })
    })
}
