//! The relations, and the wording of their refusals.

use crate::relation::operator::Operator;
use crate::report::{Case, Details};

relations! {
    answer: bool;

    family Values [
        "`simula` defines it for two numbers, two characters or two texts",
        "objects have no value relations and no order; compare the references with `==` or `=/=`",
        "Booleans have no value relations; write `p eqv q`, or `not (p eqv q)`",
        "a character is not a text; write both as `'a'` or both as `\"a\"`"
    ]
    /// `left = right` or `left eq right`. Numbers of any two types compare exactly.
    ///
    /// ```
    /// assert!(relspec::simula::equal(&3_u8, &3.0));
    /// ```
    fn equal: Equal = Equal, "`=` is undefined for `{Self}` and `{R}`",
        also eq: WordEqual, "`eq` is undefined for `{Self}` and `{R}`";
    /// `left <> right` or `left ne right`.
    ///
    /// ```
    /// assert!(relspec::simula::not_equal("abc", "ABC"));
    /// ```
    fn not_equal: NotEqual = NotEqual, "`<>` is undefined for `{Self}` and `{R}`",
        also ne: WordNotEqual, "`ne` is undefined for `{Self}` and `{R}`";
    /// `left < right` or `left lt right`.
    ///
    /// ```
    /// assert!(relspec::simula::less(&-1_i8, &0_u64));
    /// ```
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`",
        also lt: WordLess, "`lt` is undefined for `{Self}` and `{R}`";
    /// `left <= right` or `left le right`.
    ///
    /// ```
    /// assert!(relspec::simula::less_or_equal("", "a"));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`",
        also le: WordLessOrEqual, "`le` is undefined for `{Self}` and `{R}`";
    /// `left > right` or `left gt right`.
    ///
    /// ```
    /// assert!(relspec::simula::greater(&((1_i64 << 53) + 1), &2_f64.powi(53)));
    /// ```
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`",
        also gt: WordGreater, "`gt` is undefined for `{Self}` and `{R}`";
    /// `left >= right` or `left ge right`.
    ///
    /// ```
    /// assert!(relspec::simula::greater_or_equal(&'a', &'Z'));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`",
        also ge: WordGreaterOrEqual, "`ge` is undefined for `{Self}` and `{R}`";

    family References [
        "`simula` defines it for two object references or two texts",
        "`==`, `=/=` and `!=` compare references; numbers and characters are values, so write `=` or `<>`, and for Booleans `eqv`",
        "an object's type has `#[derive(relspec::simula::Class)]`; the empty reference is `none` for objects and `notext` for texts"
    ]
    /// `left == right`: the same object, the same piece of text, or both empty references.
    ///
    /// ```
    /// let text = "abab";
    /// assert!(relspec::simula::identical(&text[..2], &text[0..2]));
    /// ```
    ///
    /// # Panics
    ///
    /// If identity cannot be known: for zero-sized objects outside an `Rc` or `Arc`, and for a
    /// pointer inside a `RefCell` that is mutably borrowed.
    fn identical: Identical = Equal, "`==` is undefined for `{Self}` and `{R}`";
    /// `left =/= right` or `left != right`: the negation of [`identical`].
    ///
    /// ```
    /// let text = "abab";
    /// assert!(relspec::simula::not_identical(&text[..2], &text[2..]));
    /// ```
    ///
    /// # Panics
    ///
    /// As [`identical`] does.
    fn not_identical: NotIdentical = NotEqual, "`=/=` is undefined for `{Self}` and `{R}`",
        also bang_equal: BangEqual, "`!=` is undefined for `{Self}` and `{R}`";

    family Classes [
        "`simula` defines it for an object reference and a class",
        "an object's type has `#[derive(relspec::simula::Class)]` or is a `dyn Object`, behind any of `&`, `Box`, `Rc`, `Arc`, `RefCell` and `Option`"
    ]
    /// `left is C`: the object's class is exactly `C`. It is false for `none`.
    ///
    /// ```
    /// use relspec::simula::{Class, class_of, is_class};
    ///
    /// #[derive(Class)]
    /// struct Shape(u32);
    /// assert!(is_class(&Some(Shape(1)), &class_of::<Shape>()));
    /// ```
    ///
    /// # Panics
    ///
    /// If the object is inside a `RefCell` that is mutably borrowed.
    fn is_class: IsClass = Equal, "`is` is undefined for `{Self}`, which is no object";
    /// `left in C`: the object's class is `C` or inner to it, in constant time. It is false for `none`.
    ///
    /// ```
    /// use relspec::simula::{Class, class_of, in_class};
    ///
    /// #[derive(Class)]
    /// struct Shape(u32);
    /// #[derive(Class)]
    /// struct Circle(#[class(prefix)] Shape);
    /// assert!(in_class(&Circle(Shape(1)), &class_of::<Shape>()));
    /// ```
    ///
    /// # Panics
    ///
    /// As [`is_class`] does.
    fn in_class: InClass = LessOrEqual, "`in` is undefined for `{Self}`, which is no object";
}
