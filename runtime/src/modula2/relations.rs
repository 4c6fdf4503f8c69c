//! The bounds of the relations, and the wording of their refusals.

use super::scalar::ScalarOperand;
use super::set::Member;
use crate::relation::operator::Operator;
use crate::report::{Case, Details};

relations! {
    answer: bool;

    family Equality [
        "`modula2` defines it for integers, floats, `char`, `bool`, enumerations, sets and pointers",
        "both operands have one type; convert one, as in `f64::from(n)`",
        "strings, arrays and records have no relations; compare their parts, or use `base`, which has strings and `Relate`",
        "an enum opts in with `#[derive(relspec::Enumerated)]`; a `Box`, `Rc` or `Arc` is a pointer here, and `p^` is what it points to"
    ]
    fn equal: Equal = Equal, "`=` is undefined for `{Self}` and `{R}`";
    fn not_equal: NotEqual = NotEqual, "`<>` is undefined for `{Self}` and `{R}`",
        also Hash, "`#` is undefined for `{Self}` and `{R}`";

    family Ranking [
        "`modula2` defines it for integers, floats, `char` and enumerations",
        "both operands have one type; convert one, as in `f64::from(n)`",
        "sets have `<=` and `>=`, so a proper subset is `(s <= t) AND (s # t)`; Booleans and pointers have only `=`, `<>` and `#`",
        "strings, arrays and records have no relations; compare their parts, or use `base`, which has strings"
    ]
    fn less: Less = Less, "`<` is undefined for `{Self}` and `{R}`";
    fn greater: Greater = Greater, "`>` is undefined for `{Self}` and `{R}`";

    family Inclusion [
        "`modula2` defines it for integers, floats, `char`, enumerations and sets",
        "both operands have one type; convert one, as in `f64::from(n)`",
        "Booleans and pointers have only `=`, `<>` and `#`",
        "strings, arrays and records have no relations; compare their parts, or use `base`, which has strings"
    ]
    fn less_or_equal: LessOrEqual = LessOrEqual, "`<=` is undefined for `{Self}` and `{R}`";
    fn greater_or_equal: GreaterOrEqual = GreaterOrEqual, "`>=` is undefined for `{Self}` and `{R}`";

    family Membership [
        "`modula2` defines it for a set and a value of its members' type",
        "members are integers, characters or enumerations; convert the left side to the members' type",
        "a set is a literal such as `{{1, 3..5}}`, a `BTreeSet`, a `HashSet`, an `EnumSet` with the `enumset` feature, or a `relspec::modula2::Set`"
    ]
    fn in_set: InSet = Equal, "`IN` is undefined for `{Self}` and `{R}`";
}

pub mod spelled {
    spelling!(equal: Equal);
    spelling!(not_equal: NotEqual);
    spelling!(hash: Hash);
    spelling!(less: Less);
    spelling!(greater: Greater);
    spelling!(less_or_equal: LessOrEqual);
    spelling!(greater_or_equal: GreaterOrEqual);
    spelling!(in_set: InSet);
}

/// In `const`, `IN` is checked member by member.
#[diagnostic::on_unimplemented(
    message = "`IN` is undefined for `{L}` and a set of `{Self}`",
    label = "`modula2` defines it for a set and a value of its members' type",
    note = "members are integers, characters or enumerations; convert the left side to the members' type"
)]
pub trait SameMember<L: ?Sized, K: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<V: Member, P, Q, L: ScalarOperand<V, P> + ?Sized, R: ScalarOperand<V, Q> + ?Sized> SameMember<L, (V, P, Q)> for R {}

pub const fn const_member<'a, L: ?Sized, R: SameMember<L, K> + ?Sized, K: ?Sized>(
    left: &'a L,
    right: &'a R,
) -> crate::relation::constant::Checked<'a, L, R, K> {
    crate::relation::constant::Checked::new(left, right)
}

booleans!([
    "in `modula2`, `AND`, `OR` and `NOT` take Booleans, and so does `rel!` itself",
    "they bind tighter than relations, so each relation needs parentheses: `(a = b) AND (c < d)`",
    "for a value of any other type, use `relspec::modula2::expr!`"
]);
truth!();
boolean_behind!(&T);
boolean_behind!(&mut T);
