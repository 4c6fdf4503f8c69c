//! The bounds of the relations, and the wording of their refusals.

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
    fn equal: Equal = Equal, "`=` is undefined for `{Self}` and `{R}`",
        also WordEqual, "`eq` is undefined for `{Self}` and `{R}`";
    fn not_equal: NotEqual = NotEqual, "`<>` is undefined for `{Self}` and `{R}`",
        also WordNotEqual, "`ne` is undefined for `{Self}` and `{R}`";
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`",
        also WordLess, "`lt` is undefined for `{Self}` and `{R}`";
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`",
        also WordLessOrEqual, "`le` is undefined for `{Self}` and `{R}`";
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`",
        also WordGreater, "`gt` is undefined for `{Self}` and `{R}`";
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`",
        also WordGreaterOrEqual, "`ge` is undefined for `{Self}` and `{R}`";

    family References [
        "`simula` defines it for two object references or two texts",
        "`==`, `=/=` and `!=` compare references; numbers and characters are values, so write `=` or `<>`, and for Booleans `eqv`",
        "an object's type has `#[derive(relspec::simula::Class)]`; the empty reference is `none` for objects and `notext` for texts"
    ]
    fn identical: Identical = Equal, "`==` is undefined for `{Self}` and `{R}`";
    fn not_identical: NotIdentical = NotEqual, "`=/=` is undefined for `{Self}` and `{R}`",
        also BangEqual, "`!=` is undefined for `{Self}` and `{R}`";

    family Classes [
        "`simula` defines it for an object reference and a class",
        "an object's type has `#[derive(relspec::simula::Class)]` or is a `dyn Object`, behind any of `&`, `Box`, `Rc`, `Arc`, `RefCell` and `Option`"
    ]
    fn is_class: IsClass = Equal, "`is` is undefined for `{Self}`, which is no object";
    fn in_class: InClass = LessOrEqual, "`in` is undefined for `{Self}`, which is no object";
}

pub mod spelled {
    spelling!(equal: Equal);
    spelling!(eq: WordEqual);
    spelling!(not_equal: NotEqual);
    spelling!(ne: WordNotEqual);
    spelling!(less: Less);
    spelling!(lt: WordLess);
    spelling!(less_or_equal: LessOrEqual);
    spelling!(le: WordLessOrEqual);
    spelling!(greater: Greater);
    spelling!(gt: WordGreater);
    spelling!(greater_or_equal: GreaterOrEqual);
    spelling!(ge: WordGreaterOrEqual);
    spelling!(identical: Identical);
    spelling!(not_identical: NotIdentical);
    spelling!(bang_equal: BangEqual);
    spelling!(is_class: IsClass);
    spelling!(in_class: InClass);
}
