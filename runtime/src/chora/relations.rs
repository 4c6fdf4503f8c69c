//! The relations, and the wording of their refusals.

relations! {
    dialect Chora -> bool, decided on R;

    condition [
        "in `chora`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself",
        "compare it with something, as in `n != 0`, or for an `Option`, `object != null`"
    ]

    family Equality [
        "`chora` defines it for two integers, two floats of one type, two characters, two strings or two Booleans",
        "it also takes two members of one enum with `#[derive(relspec::Enumerated)]`, and an `Option` against the prelude's `null`"
    ]

    /// `left == right`. Floats compare exactly.
    ///
    /// ```
    /// assert!(relspec::chora::equal("hi", &[104_u16, 105]));
    /// ```
    fn equal: Equal = Equal, "==";

    /// `left != right`.
    ///
    /// ```
    /// assert!(relspec::chora::not_equal(&-1_i32, &u32::MAX));
    /// ```
    fn not_equal: NotEqual = NotEqual, "!=";

    family Ranking [
        "`chora` defines it for two integers, two floats of one type, two characters or two strings",
        "no other type has an order, and an integer never meets a float, nor a character a string"
    ]

    /// `left < right`. Characters and strings order by 16-bit code unit.
    ///
    /// ```
    /// assert!(relspec::chora::less("\u{10000}", "\u{E000}"));
    /// ```
    fn less: Less = Less, "<";

    /// `left <= right`.
    ///
    /// ```
    /// assert!(relspec::chora::less_or_equal("Cool", "cold"));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=";

    /// `left > right`.
    ///
    /// ```
    /// assert!(relspec::chora::greater(&1_u32, &-1_i64));
    /// ```
    fn greater: Greater = Greater, ">";

    /// `left >= right`.
    ///
    /// ```
    /// assert!(relspec::chora::greater_or_equal(&'y', &'Y'));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=";
}

impl crate::relation::logic::Unboxes for Chora {}
