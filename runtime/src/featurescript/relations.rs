//! The relations, and the wording of their refusals.

use super::error::Error;

relations! {
    dialect FeatureScript -> Result<bool, Error>, decided on R;

    condition [
        "in `featurescript`, `&&`, `||` and `!` take Booleans, and so does `rel!` itself",
        "compare it with something, as in `n != 0`; to build a `Value`, use `value!`"
    ]

    family Equality [
        "`featurescript` takes `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
        "an enumeration has `#[derive(relspec::Enumerated)]`, and `Value::from` converts more types"
    ]

    /// `left == right`: the same standard type, tag and contents.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::equal(&1, "a"), Ok(false));
    /// ```
    ///
    /// # Errors
    ///
    /// If an operand holds NaN, or an integer that `f64` cannot hold exactly.
    fn equal: Equal = Equal, "==";

    /// `left != right`: the opposite of [`equal`].
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::not_equal(&[0.0], &[-0.0]), Ok(false));
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`equal`].
    fn not_equal: NotEqual = NotEqual, "!=";

    family Ranking [
        "`featurescript` defines it for two numbers, two members of one enumeration, or by a tag's overload",
        "the internal order, which ranks any two values, is `Ord` on `Value`: `value!(a).cmp(&value!(b))`"
    ]

    /// `left < right`, by the left tag's overload, else the right tag's, else as numbers or members.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::less(&1_u8, &1.5), Ok(true));
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`equal`]; if a `Value` has no order with the other operand; or from an overload.
    fn less: Less = Less, "<";

    /// `left <= right`, which is `!(right < left)`.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::less_or_equal(&0.0, &-0.0), Ok(true));
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`less`].
    fn less_or_equal: LessOrEqual = LessOrEqual, "<=";

    /// `left > right`, which is `right < left`.
    ///
    /// ```
    /// assert_eq!(relspec::featurescript::greater(&f64::INFINITY, &1), Ok(true));
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`less`].
    fn greater: Greater = Greater, ">";

    /// `left >= right`, which is `!(left < right)`.
    ///
    /// ```
    /// use relspec::featurescript::{greater_or_equal, value};
    ///
    /// assert!(greater_or_equal(&value!("b"), &value!("a")).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`less`].
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, ">=";

    family Types [
        "`featurescript` tests `Value`, numbers, `bool`, strings, enumerations, and arrays, slices and `Vec`s of them",
        "the right side names a tag or a standard type, or holds a `TypeTag` in parentheses"
    ]

    /// `left is right`, for a [`TypeTag`](super::TypeTag) or a [`StandardType`](super::StandardType).
    ///
    /// A tagged value is still of its standard type.
    ///
    /// ```
    /// use relspec::featurescript::{StandardType, is_type};
    ///
    /// assert_eq!(is_type(&[1, 2], &StandardType::Array), Ok(true));
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`equal`].
    fn is_type: IsType = Equal, "is";
}

impl crate::relation::logic::Unboxes for FeatureScript {}
