//! No expansion trips a lint, or allows one, that the code written here does not.

#![forbid(deprecated, let_underscore, nonstandard_style, unexpected_cfgs, unused)]
#![forbid(
    unreachable_code,
    unused_assignments,
    unused_mut,
    unused_parens,
    unused_results,
    unused_variables
)]
#![forbid(
    ambiguous_negative_literals,
    missing_copy_implementations,
    missing_docs,
    redundant_imports,
    unit_bindings
)]
#![forbid(
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts,
    unused_lifetimes,
    unused_qualifications
)]
#![forbid(
    clippy::all,
    clippy::nursery,
    clippy::pedantic,
    clippy::unreadable_literal,
    clippy::zero_prefixed_literal
)]
#![forbid(
    clippy::absolute_paths,
    clippy::allow_attributes,
    clippy::default_numeric_fallback,
    clippy::indexing_slicing
)]
#![forbid(
    clippy::missing_inline_in_public_items,
    clippy::missing_trait_methods,
    clippy::pattern_type_mismatch
)]
#![forbid(
    clippy::shadow_reuse,
    clippy::shadow_unrelated,
    clippy::wildcard_enum_match_arm
)]

use std::collections::{BTreeMap, BTreeSet};

use relspec::featurescript::{value, Error, Tag, Value};
use relspec::modula2::expr;
use relspec::simula::Class;
use relspec::{assert_rel, check_rel, const_assert_rel, const_rel, debug_assert_rel, rel, try_rel};
use relspec::{elementwise, is_defined, Enumerated, Failure, Relate};

/// Has every kind of field.
#[derive(Debug, Relate)]
#[non_exhaustive]
pub enum Tree<'text, Item, const N: usize> {
    /// No fields.
    Empty,
    /// Named ones.
    Leaf {
        /// Compared whole.
        #[relate(exact)]
        name: &'text str,
        /// Left out.
        #[relate(skip)]
        seen: bool,
    },
    /// Numbered ones.
    Node(
        Box<[Item; N]>,
        #[relate(by = BTreeSet::len)] Box<BTreeSet<u8>>,
    ),
}

/// Has an order.
#[derive(Clone, Copy, Debug, Relate)]
#[relate(transparent)]
#[repr(C, packed)]
pub struct Packed(f32);

/// Has no values.
#[derive(Clone, Copy, Debug, Enumerated, Relate)]
#[non_exhaustive]
pub enum Never {}

/// Has members.
#[derive(Clone, Copy, Debug, Enumerated, Relate)]
#[non_exhaustive]
pub enum Day {
    /// The first.
    Mon,
    /// The second.
    Tue,
}

/// A prefix.
#[derive(Class, Clone, Copy, Debug)]
pub struct Shape(u8);

/// A generic class.
#[derive(Class, Debug)]
pub struct Circle<Radius>(#[class(prefix)] Shape, Radius);

/// A tag with an overload.
#[derive(Clone, Copy, Debug, Tag)]
#[tag(less = less)]
#[non_exhaustive]
pub struct Length;

const_assert_rel!(modula2: (0FFH = 377B) AND (-0FFFFFH < 1234567B) AND (15C IN {0C..37C}));
const_assert_rel!(1_u8 < 2_u8 && 1.0_f32 = 1.5_f32 within 0.5_f32 or 4_u8 ulps);

fn less(left: &Value, right: &Value) -> Result<bool, Error> {
    try_rel!(featurescript: left.untagged() < right.untagged())
}

/// Copies, moves and changes in place.
#[inline]
#[must_use]
pub fn assignments(
    n: u8,
    text: String,
    mut set: BTreeSet<u8>,
    mut pointer: Box<(u8, String)>,
) -> bool {
    let (m, moved, copied): (u8, String, BTreeSet<u8>);
    expr!(m := n);
    expr!(moved := text);
    expr!(set := set + {m, 0FFH});
    expr!(copied := set);
    expr!(pointer^.1 := moved);
    expr!(pointer^.0 := pointer^.0 + m);
    expr! { set := set - copied }
    rel!(modula2: (set = {}) AND NOT (pointer^.0 IN copied) OR (return false))
}

/// Relates in every dialect and macro.
///
/// # Errors
///
/// If they differ.
///
/// # Panics
///
/// On most values.
#[inline]
pub fn relations(
    n: u8,
    real: f64,
    circle: &Circle<f64>,
    map: &BTreeMap<u8, String>,
) -> Result<(), Failure> {
    assert_rel!(0_u8 < n <= 9_u8 && !(real = 1.0_f64 within 1e-9_f64 relative) || const_rel!(n <> 1_u8), "{n}");
    assert_rel!(0.0_f64 <= real <= 1.0_f64 within 1 or both nan && map = map within 1_u8 ulps && n = 1_u8 within 2);
    assert_rel!(elementwise(map) <> elementwise(&BTreeMap::new()) && is_defined!(< for Packed));
    assert_rel!(simula: circle in Shape and then circle qua Shape.0 > n imp (if n > 1_u8 then real else n) > 1.5_f64);
    assert_rel!(simula: real / real > n or else (return Ok(())));
    debug_assert_rel!(chora: Day::Mon != Day::Tue && n > 1_i8);
    assert_rel!(featurescript: [n, real] != value!({a: new box(n)[] as Length}) && !(undefined is Length));
    check_rel!(rust: Some(n) != None && (n, real) < (1_u8, real))
}

/// Shows the values of method calls, and binds names.
///
/// # Panics
///
/// On most values.
#[inline]
#[must_use]
pub fn values(text: &str, wanted: char, pair: &(Vec<u8>, Option<u8>)) -> u8 {
    use relspec::{drop_in, let_rel};

    assert_rel!(
        text.contains(wanted) && !text.trim().is_empty() && text.len() < text.repeat(2).len()
    );
    let_rel!(Some(mut count) = pair.1 && pair.0.contains(&count) && let Ok(ref step) = text.parse::<u8>(), "{text}");
    count ^= *step;
    let_rel!(whole = &pair.0);
    drop_in::assert!(whole.len() > 1_usize && pair.1.is_some());
    drop_in::debug_assert!(count > 1_u8, "{{}}");
    drop_in::assert_eq!(count, 1_u8, "{text}");
    drop_in::debug_assert_ne!(text, "a");
    count
}
