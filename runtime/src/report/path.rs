//! Where a part is, as Rust would write it.

use core::fmt::{self, Debug, Display};

/// Following a path takes more stack than comparing does.
pub const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// An empty name is no step.
    Field(&'a str),
    Index(usize),
    Key(&'a dyn Debug),
}

/// A list on the stack, so it needs no allocator.
#[derive(Clone, Copy, Default)]
pub struct Path<'a> {
    last: Option<(&'a Path<'a>, Step<'a>)>,
    depth: usize,
}

impl<'a> Path<'a> {
    #[must_use]
    pub fn then(&'a self, step: Step<'a>) -> Self {
        Self {
            last: if matches!(step, Step::Field("")) {
                self.last
            } else {
                Some((self, step))
            },
            depth: self.depth + 1,
        }
    }

    #[must_use]
    pub fn is_deep(&self) -> bool {
        self.depth >= MAX_DEPTH
    }

    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.last.is_none()
    }
}

impl Display for Path<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.last {
            None => Ok(()),
            Some((parent, Step::Field(name)))
                if parent.is_empty() && !name.starts_with(char::is_numeric) =>
            {
                formatter.write_str(name)
            }
            Some((parent, Step::Field(name))) => write!(formatter, "{parent}.{name}"),
            Some((parent, Step::Index(index))) => write!(formatter, "{parent}[{index}]"),
            Some((parent, Step::Key(key))) => write!(formatter, "{parent}[{key:?}]"),
        }
    }
}
