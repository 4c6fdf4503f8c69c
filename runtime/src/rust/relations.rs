//! The relations, and the wording of their refusals.

use core::convert::Infallible;

use crate::relation::clause::Clause;

// Decided on the dialect, so that rustc infers the right operand from the left as it does for `==`.
relations! {
    dialect Rust -> bool, decided on Rust;

    condition [
        "in `rust`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself",
        "compare it with something, as in `n != 0`"
    ]

    family Equality ["`rust` defines it where the left type implements `PartialEq` for the right"]

    /// `left == right`, by `PartialEq::eq`.
    ///
    /// ```
    /// assert!(relspec::rust::equal(&vec!['a'], &['a']));
    /// ```
    fn equal: Equal = Equal, "==";

    /// `left != right`, by `PartialEq::ne`.
    ///
    /// ```
    /// assert!(relspec::rust::not_equal(&(0.1 + 0.2), &0.3));
    /// ```
    fn not_equal: NotEqual = NotEqual, "!=";

    family Ranking ["`rust` defines it where the left type implements `PartialOrd` for the right"]

    /// `left < right`, by `PartialOrd::lt`.
    ///
    /// ```
    /// assert!(relspec::rust::less(&None, &Some(0)));
    /// ```
    fn less: Less = Less, "<";

    /// `left <= right`, by `PartialOrd::le`.
    ///
    /// ```
    /// assert!(relspec::rust::less_or_equal(&false, &true));
    /// ```
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=";

    /// `left > right`, by `PartialOrd::gt`.
    ///
    /// ```
    /// assert!(relspec::rust::greater(&(2, 'a'), &(1, 'b')));
    /// ```
    fn greater: Greater = Greater, ">";

    /// `left >= right`, by `PartialOrd::ge`.
    ///
    /// ```
    /// assert!(relspec::rust::greater_or_equal("b", "a"));
    /// ```
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=";
}

/// If a trait has one impl and the left type suggests a right one, rustc quotes that impl. So each gets a second.
macro_rules! second_impls {
    ($($name:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl spelled::$name::Defined<Infallible, Infallible, (), ()> for fn() {
            fn holds(left: &Infallible, _: &Infallible) -> bool {
                match *left {}
            }

            fn clause<'a>((left, _): (&'a Infallible, &'a Infallible)) -> Clause<'a, Infallible, Infallible, bool, ()> {
                match *left {}
            }
        }
    )*};
}
second_impls!(
    equal,
    not_equal,
    less,
    less_or_equal,
    greater,
    greater_or_equal
);
