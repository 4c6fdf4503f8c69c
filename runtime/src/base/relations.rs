//! The relations, and the wording of their refusals.

relations! {
    dialect Base -> bool, decided on R;

    condition [
        "in `base`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself",
        "compare it with something, as in `n <> 0`"
    ]

    family Equality [
        "`base` defines it for two integers, two floats, two Booleans or two strings, and operands never have different types",
        "it also takes a type with `#[derive(relspec::Relate)]`, and a collection with `relspec::elementwise(&items)` on both sides",
        "`rel!(rust: a == b)` takes whatever Rust's `==` does"
    ]

    /// `left = right`. Floats are equal within 2⁻²⁴.
    ///
    /// ```
    /// assert!(relspec::base::equal(&(0.1 + 0.2), &0.3));
    /// ```
    fn equal: Equal = Equal, "=";

    /// `left <> right` or `left != right`: always the negation of [`equal`].
    ///
    /// ```
    /// assert!(relspec::base::not_equal(&f64::NAN, &f64::NAN));
    /// ```
    fn not_equal: NotEqual = NotEqual, "<>", bang_equal "!=";

    family Ranking [
        "`base` defines it for two integers, two floats or two strings, of one type",
        "`rel!(rust: ..)` orders whatever Rust does"
    ]

    /// `left < right`. Floats compare exactly, and strings by code point.
    ///
    /// ```
    /// assert!(relspec::base::less("Zebra", &String::from("apple")));
    /// ```
    fn less: Less = Less, "<";

    /// `left <= right`, without ε.
    ///
    /// ```
    /// assert!(!relspec::base::less_or_equal(&(0.1 + 0.2), &0.3));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=";

    /// `left > right`.
    ///
    /// ```
    /// assert!(relspec::base::greater(&200_u8, &5));
    /// ```
    fn greater: Greater = Greater, ">";

    /// `left >= right`, without ε.
    ///
    /// ```
    /// assert!(relspec::base::greater_or_equal("ab", "a"));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=";
}

impl crate::relation::logic::Unboxes for Base {}
