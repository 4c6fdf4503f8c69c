//! The relations, and the wording of their refusals.
//!
//! The families have no notes, because rustc adds two of its own about the long types of sets.

relations! {
    dialect Modula2 -> bool, decided on R;

    condition [
        "in `modula2`, `AND`, `OR` and `NOT` take Booleans, and so does `rel!` itself",
        "they bind tighter than relations, so each relation needs parentheses: `(a = b) AND (c < d)`",
        "for a value of any other type, use `relspec::modula2::expr!`"
    ]

    family Equality [
        "`modula2` defines it for two numbers, characters, Booleans, `Enumerated` enums, sets or pointers, of one type; a pointer leads to `p^`, and strings, arrays and records need `base` or `rust`"
    ]

    /// `left = right`. Floats compare exactly, and pointers by address.
    ///
    /// ```
    /// assert!(relspec::modula2::equal(&'a', &'a'));
    /// ```
    fn equal: Equal = Equal, "=";

    /// `left <> right` or `left # right`.
    ///
    /// ```
    /// assert!(relspec::modula2::not_equal(&Box::new(1), &Box::new(1)));
    /// ```
    fn not_equal: NotEqual = NotEqual, "<>", hash "#";

    family Ranking [
        "`modula2` defines it for two numbers, characters or enumerations, of one type; a proper subset is `(s <= t) AND (s # t)`"
    ]

    /// `left < right`. Enumerations rank in declaration order.
    ///
    /// ```
    /// assert!(relspec::modula2::less(&'A', &'a'));
    /// ```
    fn less: Less = Less, "<";

    /// `left > right`.
    ///
    /// ```
    /// assert!(relspec::modula2::greater(&(0.1 + 0.2), &0.3));
    /// ```
    fn greater: Greater = Greater, ">";

    family Inclusion [
        "`modula2` defines it for two numbers, characters, enumerations or sets, of one type"
    ]

    /// `left <= right`. On sets it is inclusion, which is a partial order.
    ///
    /// ```
    /// use std::collections::BTreeSet;
    ///
    /// assert!(relspec::modula2::less_or_equal(&BTreeSet::from([2]), &BTreeSet::from([1, 2])));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=";

    /// `left >= right`. On sets, `left` includes `right`.
    ///
    /// ```
    /// assert!(relspec::modula2::greater_or_equal(&2_u8, &2));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=";

    family Membership [
        "`modula2` defines it for a value and a `modula2::Set` or literal of its type; members are integers, characters, Booleans or enumerations"
    ]

    /// `left IN right`.
    ///
    /// ```
    /// assert!(relspec::modula2::in_set(&'b', &std::collections::HashSet::from(['a', 'b'])));
    /// ```
    fn in_set: InSet = Equal, "IN";
}
