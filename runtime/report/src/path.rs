//! Where a part is in its value, such as `hosts[3].port`.

use core::fmt::{self, Debug, Display};

use super::hash::{mix, of_text};
use super::print::Author;

#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A field, a position in a tuple, or a variant. An empty name adds nothing.
    Field(&'a str),
    Index(usize),
    Key(&'a dyn Debug),
}

/// What the paths have in common that differ only in their indexes and keys.
#[derive(Clone, Copy, Default)]
pub struct Group {
    /// A hash of all the steps.
    pub shape: u64,
    /// A hash of the last field's name.
    pub last_field: u64,
}

impl Group {
    #[must_use]
    pub fn then(self, step: Step<'_>) -> Self {
        match step {
            Step::Field("") => self,
            Step::Field(name) => {
                let last_field = of_text(name);
                Self {
                    shape: mix(self.shape, last_field),
                    last_field,
                }
            }
            Step::Index(_) | Step::Key(_) => Self {
                shape: mix(self.shape, 0),
                ..self
            },
        }
    }
}

#[derive(Clone, Copy)]
pub enum Path<'a> {
    /// A path that is already text. An empty one is the whole value's.
    Written(&'a str, Group),
    /// One step on from a path further up the stack, so that a walk needs no allocator.
    Then(&'a Path<'a>, Step<'a>),
}

impl<'a> Path<'a> {
    pub const ROOT: Self = Self::Written(
        "",
        Group {
            shape: 0,
            last_field: 0,
        },
    );

    #[must_use]
    pub fn then(&'a self, step: Step<'a>) -> Self {
        if matches!(step, Step::Field("")) {
            *self
        } else {
            Self::Then(self, step)
        }
    }

    pub fn is_root(&self) -> bool {
        matches!(self, Self::Written("", _))
    }

    pub fn group(&self) -> Group {
        match self {
            Self::Written(_, group) => *group,
            Self::Then(parent, step) => parent.group().then(*step),
        }
    }
}

impl Step<'_> {
    /// As it is written in a path. A name that `is_first` needs no dot.
    pub fn write(self, is_first: bool, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field("") => Ok(()),
            Self::Field(name) if is_first && !name.starts_with(char::is_numeric) => {
                formatter.write_str(name)
            }
            Self::Field(name) => write!(formatter, ".{name}"),
            Self::Index(index) => write!(formatter, "[{index}]"),
            Self::Key(key) => {
                formatter.write_str("[")?;
                Author::Us.write(key, formatter)?;
                formatter.write_str("]")
            }
        }
    }
}

impl Display for Path<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Written(text, _) => formatter.write_str(text),
            Self::Then(parent, step) => {
                parent.fmt(formatter)?;
                step.write(parent.is_root(), formatter)
            }
        }
    }
}
