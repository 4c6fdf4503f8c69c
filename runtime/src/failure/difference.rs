//! One difference of a failure, for a program to read.

use alloc::string::String;

use relspec_report::ListedDifference;

/// One place where two operands differ, as [`Failure::differences`](crate::Failure::differences) gives it.
///
/// ```
/// let failure = relspec::check_rel!(rust: vec![1, 2] == vec![1, 2, 3]).unwrap_err();
/// let difference = &failure.differences()[0];
/// assert_eq!((difference.path(), difference.left(), difference.right()), ("[2]", None, Some("3")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    path: String,
    left: Option<String>,
    right: Option<String>,
}

impl Difference {
    pub(super) fn of(listed: &ListedDifference) -> Self {
        let ListedDifference { path, values } = listed.clone();
        Self {
            path,
            left: values.left,
            right: values.right,
        }
    }

    /// Where it is in the operands, such as `hosts[3].port`. It is empty if they differ as wholes.
    ///
    /// ```
    /// let failure = relspec::check_rel!(rust: (0, [1, 2]) == (0, [1, 3])).unwrap_err();
    /// assert_eq!(failure.differences()[0].path(), ".1[1]");
    /// ```
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What the left operand has there in its `{:?}` form, or `None` if it has nothing.
    ///
    /// For a text of several lines that is the changed lines, and for items in another order those that moved, each
    /// after its index. Whatever cannot be printed is `..`.
    ///
    /// ```
    /// let failure = relspec::check_rel!(rust: ["a", "b"] == ["a", "c"]).unwrap_err();
    /// assert_eq!(failure.differences()[0].left(), Some("\"b\""));
    /// ```
    #[must_use]
    pub fn left(&self) -> Option<&str> {
        self.left.as_deref()
    }

    /// The same for the right operand.
    ///
    /// ```
    /// let failure = relspec::check_rel!(rust: vec![1, 2] == vec![1]).unwrap_err();
    /// assert_eq!(failure.differences()[0].right(), None);
    /// ```
    #[must_use]
    pub fn right(&self) -> Option<&str> {
        self.right.as_deref()
    }
}
