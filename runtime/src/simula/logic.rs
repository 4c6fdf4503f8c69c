//! The Boolean operators that evaluate both operands.

#[inline]
#[must_use]
pub const fn and(left: bool, right: bool) -> bool {
    left & right
}

#[inline]
#[must_use]
pub const fn or(left: bool, right: bool) -> bool {
    left | right
}

#[inline]
#[must_use]
pub const fn implies(left: bool, right: bool) -> bool {
    !left | right
}

#[inline]
#[must_use]
pub const fn equivalent(left: bool, right: bool) -> bool {
    left == right
}

booleans!([
    "in `simula`, `not`, `and`, `or`, `imp` and `eqv` take Booleans, and so does `rel!` itself",
    "compare it with something, as in `n <> 0` or `x =/= none`"
]);
truth!();
wrappers!(boolean_behind);
