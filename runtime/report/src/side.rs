//! The two sides of a relation.

use core::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
        }
    }

    /// The label of what only this side has.
    pub fn only_in(self) -> &'static str {
        match self {
            Self::Left => "only in left",
            Self::Right => "only in right",
        }
    }

    #[must_use]
    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// One `T` for each side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Both<T> {
    pub left: T,
    pub right: T,
}

impl<T> Both<T> {
    #[inline(always)]
    pub fn new(left: T, right: T) -> Self {
        Self { left, right }
    }

    pub fn from_fn(mut make: impl FnMut(Side) -> T) -> Self {
        Self::new(make(Side::Left), make(Side::Right))
    }

    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Both<U> {
        Both::new(change(self.left), change(self.right))
    }

    pub fn as_ref(&self) -> Both<&T> {
        Both::new(&self.left, &self.right)
    }

    pub fn any(&self, test: impl Fn(&T) -> bool) -> bool {
        test(&self.left) || test(&self.right)
    }

    pub fn all(&self, test: impl Fn(&T) -> bool) -> bool {
        test(&self.left) && test(&self.right)
    }

    pub fn are_equal(&self) -> bool
    where
        T: PartialEq,
    {
        self.left == self.right
    }
}

impl<T> Both<Option<T>> {
    /// `None` unless both sides have a value.
    pub fn transpose(self) -> Option<Both<T>> {
        Some(Both::new(self.left?, self.right?))
    }
}

impl<T> Index<Side> for Both<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        }
    }
}

impl<T> IndexMut<Side> for Both<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        match side {
            Side::Left => &mut self.left,
            Side::Right => &mut self.right,
        }
    }
}
