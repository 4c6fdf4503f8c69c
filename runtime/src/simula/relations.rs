//! The relations, and the wording of their refusals.

relations! {
    dialect Simula -> bool, decided on R;

    condition [
        "in `simula`, `not`, `and`, `or`, `imp` and `eqv` take Booleans, and so does `rel!` itself",
        "compare it with something, as in `n <> 0` or `x =/= none`"
    ]

    family Values [
        "`simula` defines it for two numbers, two characters or two texts, and a character is not a text",
        "other types have no order and no `=`: objects have only `==` or `=/=`, and Booleans `p eqv q`"
    ]

    /// `left = right` or `left eq right`. An integer beside a real is converted to that real's type.
    ///
    /// ```
    /// assert!(relspec::simula::equal(&3_u8, &3.0));
    /// ```
    fn equal: Equal = Equal, "=", eq "eq";

    /// `left <> right` or `left ne right`.
    ///
    /// ```
    /// assert!(relspec::simula::not_equal("abc", "ABC"));
    /// ```
    fn not_equal: NotEqual = NotEqual, "<>", ne "ne";

    /// `left < right` or `left lt right`.
    ///
    /// ```
    /// assert!(relspec::simula::less(&-1_i8, &0_u64));
    /// ```
    fn less: Less = Less, "<", lt "lt";

    /// `left <= right` or `left le right`.
    ///
    /// ```
    /// assert!(relspec::simula::less_or_equal("", "a"));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=", le "le";

    /// `left > right` or `left gt right`.
    ///
    /// ```
    /// assert!(relspec::simula::greater(&3_u8, &2.5));
    /// ```
    fn greater: Greater = Greater, ">", gt "gt";

    /// `left >= right` or `left ge right`.
    ///
    /// ```
    /// assert!(relspec::simula::greater_or_equal(&'a', &'Z'));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=", ge "ge";

    family References [
        "`simula` defines it for two object references or two texts",
        "it compares references; for values, write `=` or `<>`",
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
    fn identical: Identical = Equal, "==";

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
    fn not_identical: NotIdentical = NotEqual, "=/=", bang_equal "!=";

    family Classes [
        "`simula` defines it for an object reference and a class",
        "an object's type has `#[derive(relspec::simula::Class)]` or is a `dyn Object`, behind any of `&`, `Box`, `Rc`, `Arc`, `RefCell` and `Option`"
    ]

    /// `left is C`: the object's class is exactly `C`. It is false for `none`.
    ///
    /// ```
    /// use relspec::simula::{Class, ClassId, is_class};
    ///
    /// #[derive(Class)]
    /// struct Shape(u32);
    /// assert!(is_class(&Some(Shape(1)), &ClassId::of::<Shape>()));
    /// ```
    ///
    /// # Panics
    ///
    /// If the object is inside a `RefCell` that is mutably borrowed.
    fn is_class: IsClass = Equal, "`is` is undefined for `{L}`, which is no object";

    /// `left in C`: the object's class is `C` or inner to it, in constant time. It is false for `none`.
    ///
    /// ```
    /// use relspec::simula::{Class, ClassId, in_class};
    ///
    /// #[derive(Class)]
    /// struct Shape(u32);
    /// #[derive(Class)]
    /// struct Circle(#[class(prefix)] Shape);
    /// assert!(in_class(&Circle(Shape(1)), &ClassId::of::<Shape>()));
    /// ```
    ///
    /// # Panics
    ///
    /// As [`is_class`] does.
    fn in_class: InClass = LessOrEqual, "`in` is undefined for `{L}`, which is no object";
}

impl crate::relation::logic::Unboxes for Simula {}
