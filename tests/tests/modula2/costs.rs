//! Set operations follow the smaller side, counted in what they ask of a set, and agree with std at any size.

use std::cell::Cell;
use std::collections::{BTreeSet, HashSet};

use proptest::prelude::*;
use relspec::modula2::{Set, expr};
use relspec::rel;
use relspec_tests::allocations::count;
use relspec_tests::seeded;

thread_local!(static STEPS: Cell<usize> = const { Cell::new(0) });

fn step<T>(value: T) -> T {
    STEPS.set(STEPS.get() + 1);
    value
}

#[derive(Default)]
struct Counted(BTreeSet<u32>);

impl Clone for Counted {
    fn clone(&self) -> Self {
        Self(self.members().collect())
    }
}

impl Set for Counted {
    type Member = u32;

    fn contains(&self, member: &u32) -> bool {
        step(self.0.contains(member))
    }

    fn members(&self) -> impl Iterator<Item = u32> {
        self.0.iter().copied().map(step)
    }
}

impl Extend<u32> for Counted {
    fn extend<I: IntoIterator<Item = u32>>(&mut self, members: I) {
        self.0.extend(members.into_iter().map(step));
    }
}

#[test]
fn work_follows_the_smaller_side() {
    let (mut s, one) = (Counted((0..50_000).collect()), Counted([7].into()));
    assert!(
        rel!(modula2: ({1..65} <= s) AND (s >= one) AND (s # {1..65}) AND (s # one) AND ({1..99} - s = {}) AND (s * one <= one))
    );
    assert_eq!(
        [
            expr!(one * s).0.len(),
            expr!(s * { 1..80 }).0.len(),
            expr!(one - s).0.len(),
            expr!({ 0..4_000_000_000 } * one).0.len()
        ],
        [1, 80, 0, 1]
    );
    expr!(s := s + {60_000});
    expr!(s := {60_001} + s + one);
    assert!(s.0.len() == 50_002 && STEPS.get() < 2000, "{}", STEPS.get());
    expr!(s := s - one);
    assert!(rel!(modula2: NOT (7 IN s)));
}

#[test]
fn a_standard_set_changes_in_place_and_still_gives_its_value() {
    let mut sets = [(0..50_000).collect::<BTreeSet<u32>>()];
    let allocations = count(|| {
        expr!(sets[0] := sets[0] - {5} + {60_000});
    });
    assert!(
        allocations < 9 && rel!(modula2: sets[0] = {0..4, 6..49_999, 60_000}),
        "{allocations}"
    );
    let (kept, last): (_, BTreeSet<u32>) = (expr!(sets[0] := sets[0] * {1..2}), {
        expr! { sets[0] := sets[0] / {2, 3} }
    });
    assert_eq!([kept, last], [[1, 2].into(), [1, 3].into()]);
}

#[test]
#[rustfmt::skip]
fn brackets_in_a_literal_or_a_comment_do_not_make_a_statement_copy() {
    let mut s: BTreeSet<char> = ('a'..'\u{9000}').collect();
    let allocations = count(|| {
        expr!(s := s + {'('});
        expr!(s := s + {']'}) /* ) */ // (
        ;
    });
    assert!(allocations < 9 && s.contains(&'(') && s.contains(&']'), "{allocations}");
}

/// Only the members of `t` would be visited if this counted as a small change to `s`.
#[test]
fn a_set_that_is_subtracted_is_replaced_whole() {
    let (mut s, t) = (BTreeSet::from([1, 2]), BTreeSet::from([2, 3]));
    expr!(s := t - s);
    assert_eq!(s, BTreeSet::from([3]));
}

#[test]
fn a_set_behind_a_pointer_changes_too() {
    let (mut p, log) = (
        Some(Box::new([BTreeSet::from([1])])),
        relspec_tests::Log::default(),
    );
    let index = || log.at('i', 0);
    expr!(p^[0] := p^[0] + {2});
    expr!(p^[index()] := p^[index()] + {3});
    assert!(rel!(modula2: p^[0] = {1..3}) && log.take() == "ii");
}

#[test]
fn a_long_literal_keeps_every_member() {
    let (n, all) = (99_i8, |range| {
        (0..64)
            .map(|n| n * 2)
            .filter(move |n| rel!(modula2: n IN {0..range}))
    });
    let built: BTreeSet<_> = expr!({0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 42H, n, -128..-127});
    assert_eq!(built, all(66).chain([n, -128, -127]).collect());
}

fn members() -> impl Strategy<Value = BTreeSet<u16>> {
    prop_oneof![
        prop::collection::btree_set(0..400_u16, 0..4),
        prop::collection::btree_set(0..400_u16, 200..390)
    ]
}

proptest! {
    #![proptest_config(seeded::config(120))]

    #[test]
    fn small_and_large_sets_agree_with_std(a in members(), b in members(), low in 0..400_u16, high in 0..4000_u16) {
        let range: BTreeSet<_> = (low..=high).collect();
        prop_assert_eq!([expr!(a + b), expr!(a - b), expr!(a * b), expr!(a / b)], [&a | &b, &a - &b, &a & &b, &a ^ &b]);
        prop_assert_eq!([expr!({low..high} * a / b), expr!({low..high} - a + b)], [&(&range & &a) ^ &b, &(&range - &a) | &b]);
        let answers = [rel!(modula2: a * b <= a), rel!(modula2: a >= b), rel!(modula2: a <= {low..high}), rel!(modula2: {low..high} <= a + b), rel!(modula2: a + {} = b)];
        prop_assert_eq!(answers, [true, a.is_superset(&b), a.is_subset(&range), range.is_subset(&(&a | &b)), a == b]);
        let (mut s, mut hashed) = (a.clone(), a.iter().copied().collect::<HashSet<_>>());
        expr!(s := b / (s - {low..high}) + s * b);
        expr!(hashed := hashed / {low..high} / hashed + hashed);
        prop_assert_eq!((s, hashed.into_iter().collect()), (&(&b ^ &(&a - &range)) | &(&a & &b), &range | &a));
    }
}
