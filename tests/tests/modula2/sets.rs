//! Sets: their operators, their literals and the types that can be one.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasherDefault, DefaultHasher};

use enumset::{EnumSet, EnumSetType};
use proptest::prelude::*;
use relspec::modula2::{Set, expr};
use relspec::{Enumerated, rel};
use relspec_tests::seeded;

use super::Day;

#[derive(Debug, Enumerated, EnumSetType, PartialOrd, Ord)]
enum Digit {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Bits(u32);

impl Set for Bits {
    type Member = u8;

    fn contains(&self, member: &u8) -> bool {
        self.0.unbounded_shr((*member).into()) & 1 == 1
    }

    fn members(&self) -> impl Iterator<Item = u8> {
        (0..32).filter(|member| self.contains(member))
    }
}

impl Extend<u8> for Bits {
    fn extend<I: IntoIterator<Item = u8>>(&mut self, members: I) {
        self.0 |= members
            .into_iter()
            .fold(0, |bits, member| bits | 1 << member);
    }
}

/// Clause: modula2-add-sets
/// Clause: modula2-multiply-sets
/// Clause: modula2-divide-sets
/// Clause: modula2-sets-unsupported
#[test]
fn arithmetic_operators_combine_sets() {
    let (s, t) = (BTreeSet::from([1, 2]), BTreeSet::from([2, 3]));
    assert_eq!(expr!(s + t), BTreeSet::from([1, 2, 3]));
    assert_eq!(expr!(s - t), BTreeSet::from([1]));
    assert_eq!(expr!(s * t), BTreeSet::from([2]));
    assert_eq!(expr!(s / t), BTreeSet::from([1, 3]));
}

/// Clause: modula2-in-member
/// Clause: modula2-less-or-equal-sets
/// Clause: modula2-sets-unsupported
#[test]
fn relations_test_membership_and_inclusion() {
    let (s, t) = (BTreeSet::from([1]), BTreeSet::from([1, 2]));
    assert!(rel!(modula2: (1 IN s) AND NOT (2 IN s)));
    assert!(rel!(modula2: (s <= t) AND (s <= s) AND NOT (t <= s)));
    assert!(rel!(modula2: (t >= s) AND (s >= s) AND NOT (s >= t)));
    assert!(rel!(modula2: (s = {1}) AND (s <> t) AND (t # s) AND NOT (s = t)));
}

#[test]
fn a_range_includes_both_ends_and_may_be_empty() {
    assert_eq!(
        [2, 3, 4, 5, 6].map(|n| rel!(modula2: n IN {3..5})),
        [false, true, true, true, false]
    );
    assert!(
        rel!(modula2: ({5..3} = {}) & ({} = {}) & ({} <= {} + {}) & NOT (4 IN {5..3}) & NOT (4 IN {}))
    );
}

#[test]
fn members_are_integers_characters_or_enumerations_constant_or_not() {
    let (low, day) = (&'a', Day::Tue);
    assert!(
        rel!(modula2: ('c' IN {low..'f', '_',}) & (day IN {Day::Mon..Day::Wed}) & ({day..Day::Wed} = {Day::Wed, Day::Tue}))
    );
    assert!(rel!(modula2: {'\u{D7FF}'..'\u{E000}'} = {'\u{D7FF}', '\u{E000}'}));
}

#[test]
fn a_report_lists_an_enumerations_members_as_declared() {
    let failure = relspec::check_rel!(modula2: Day::Tue IN {Day::Wed, Day::Mon}).unwrap_err();
    assert!(failure.to_string().contains("{Mon, Wed}"), "{failure}");
}

#[test]
fn a_value_out_of_range_is_no_member() {
    assert!(!rel!(modula2: (200 IN Bits(u32::MAX)) OR (-1 IN {0..31})));
}

#[test]
fn a_relation_takes_a_hasher_with_no_default() {
    struct Fixed;
    impl std::hash::BuildHasher for Fixed {
        type Hasher = DefaultHasher;

        fn build_hasher(&self) -> DefaultHasher {
            DefaultHasher::new()
        }
    }
    let mut s = HashSet::with_hasher(Fixed);
    s.insert(1);
    assert!(rel!(modula2: (1 IN s) & (s + {2} = {1, 2}) & NOT (s >= {2})));
}

/// Clause: modula2-less-or-equal-sets
#[test]
fn inclusion_is_a_partial_order() {
    assert!(!rel!(modula2: ({1} <= {2}) OR ({1} >= {2}) OR ({1} = {2})));
}

#[test]
fn huge_ranges_are_not_walked() {
    let (s, top) = (BTreeSet::from([7_u128, 9]), u128::MAX);
    assert!(
        rel!(modula2: (top IN {0..top} - s) & (s <= {0..top}) & NOT ({0..top} <= s) & ({0..top} = {0..8} + {9..top}))
    );
    assert!(
        rel!(modula2: ({0..top} - s # {0..top}) & ({1..top} * {0..top - 1} <= {1..top} - {top}))
    );
    assert_eq!(
        expr!(s * { 0..top } + ({ 0..top } - { 0..top - 2 })),
        BTreeSet::from([7, 9, top - 1, top])
    );
}

#[test]
fn literals_alone_build_the_set_asked_for() {
    let (tree, hash, bits): (BTreeSet<i64>, HashSet<char>, Bits) = (
        expr!({ 1..200 } - { 2..199 }),
        expr!({ 'a' }),
        expr!({0, 2}),
    );
    assert_eq!(
        (tree, hash, bits),
        ([1, 200].into(), ['a'].into(), Bits(0b101))
    );
}

macro_rules! algebra {
    ($($name:ident: $type:ty, $member:expr;)*) => {
        proptest! {
            #![proptest_config(seeded::config(300))]
            $(
                #[test]
                fn $name(a in prop::collection::btree_set(0..6_u8, 0..6), b in prop::collection::btree_set(0..6_u8, 0..6), n in 0..6_u8) {
                    let build = |model: &BTreeSet<u8>| {
                        let mut set = <$type>::default();
                        set.extend(model.iter().copied().map($member));
                        set
                    };
                    let (s, t, x) = (build(&a), &build(&b), $member(n));
                    prop_assert_eq!([expr!(s + t), expr!(s - t), expr!(s * t), expr!(s / t)], [&a | &b, &a - &b, &a & &b, &a ^ &b].map(|model| build(&model)));
                    let relations = [rel!(modula2: s <= t), rel!(modula2: s >= t), rel!(modula2: s = t), rel!(modula2: s # t)];
                    prop_assert_eq!(relations, [a.is_subset(&b), a.is_superset(&b), a == b, a != b]);
                    prop_assert_eq!([rel!(modula2: x IN s), rel!(modula2: x IN s / t), rel!(modula2: {x} <= t)], [a.contains(&n), (&a ^ &b).contains(&n), b.contains(&n)]);
                }
            )*
        }
    };
}
algebra! {
    btree_sets_follow_the_model: BTreeSet<i64>, i64::from;
    hash_sets_follow_the_model: HashSet<char, BuildHasherDefault<DefaultHasher>>, char::from;
    enum_sets_follow_the_model: EnumSet<Digit>, |n| EnumSet::<Digit>::all().iter().nth(usize::from(n)).unwrap();
    a_users_set_follows_the_model: Bits, u8::from;
}

proptest! {
    #![proptest_config(seeded::config(1500))]

    /// Few distinct ends make inclusions that hold common, and ranges both short and long.
    #[test]
    fn literals_follow_the_model(
        [a, b, c, d, e, f] in prop::array::uniform6(prop::sample::select(vec![0_u8, 1, 70, 71, 72, 150, 254, 255])),
        s in prop::collection::btree_set(prop::sample::select(vec![0_u8, 70, 71, 100, 200, 255]), 0..4),
    ) {
        let range = |low, high| (low..=high).collect::<BTreeSet<u8>>();
        let (left, right) = (&(&range(a, b) ^ &range(c, d)) - &s, &(&range(e, f) | &s) - &(&range(a, c) & &range(b, d)));
        prop_assert_eq!(&expr!({a..b} / {c..d} - s), &left);
        prop_assert_eq!(&expr!({e..f} + s - {a..c} * {b..d}), &right);
        prop_assert_eq!(rel!(modula2: {a..b} / {c..d} - s <= {e..f} + s - {a..c} * {b..d}), left.is_subset(&right));
        prop_assert_eq!(rel!(modula2: {a..b, c..d} >= {e..f} - s), (&range(a, b) | &range(c, d)).is_superset(&(&range(e, f) - &s)));
        prop_assert_eq!(rel!(modula2: {a..b} - s = {c..d}), &range(a, b) - &s == range(c, d));
    }
}

#[test]
fn a_set_holds_booleans() {
    use std::collections::{BTreeSet, HashSet};

    const _: () = assert!(relspec::const_rel!(modula2: TRUE IN {FALSE..TRUE} - {FALSE}));
    let (p, mut s) = (true, BTreeSet::from([false]));
    assert!(
        rel!(modula2: ({FALSE} <= {FALSE, TRUE}) AND NOT ({FALSE} >= {p}) AND ({FALSE..TRUE} = {p, NOT p}))
    );
    assert!(rel!(modula2: (p IN {TRUE}) AND NOT (p IN s) AND ({TRUE..FALSE} = {}) AND (s # {p})));
    expr!(s := s / {FALSE..TRUE});
    let all: HashSet<_> = expr!({ FALSE..TRUE });
    assert_eq!((s, all), ([true].into(), [false, true].into()));
    let report = relspec::check_rel!(modula2: {TRUE, FALSE} <= {p})
        .unwrap_err()
        .to_string();
    assert!(report.contains("only in left: {false}"), "{report}");
    const { assert!(!relspec::is_defined!(modula2: < for bool)) };
}

#[test]
fn stored_sets_of_booleans_compare_as_std_compares_them() {
    let sets: [BTreeSet<bool>; 4] = [
        [].into(),
        [false].into(),
        [true].into(),
        [false, true].into(),
    ];
    for left in &sets {
        for right in &sets {
            let answers = [rel!(modula2: left = right), rel!(modula2: left <= right)];
            let expected = [left == right, left.is_subset(right)];
            assert_eq!(answers, expected, "{left:?} and {right:?}");
        }
    }
}

#[test]
#[expect(
    clippy::unnecessary_semicolon,
    clippy::semicolon_if_nothing_returned,
    reason = "each form is the point"
)]
fn an_assignment_gives_nothing_in_an_arm_a_block_or_a_closure_that_must() {
    let mut s = BTreeSet::new();
    for i in 0..3 {
        match i {
            0 => expr!(s := s + {1}),
            1 => expr!(s := s + {2}),
            _ => {}
        }
        match i {
            0 => expr!(s := s + {3}),
            1 => s.extend([4]),
            _ => (),
        };
        match i {
            0 => expr!(s := s + {5}),
            _ => expr!(s := s + {6}),
        }
        if i == 0 {
            expr!(s := s + {7})
        };
        expr!(s := s + {8})
    }
    (9..10).for_each(|n| expr!(s := s + {n}));
    assert_eq!(s, (1..10).collect());
}

#[test]
fn an_arm_still_gives_the_set_where_that_is_used() {
    fn made<S: FromIterator<i32>>() -> S {
        S::from_iter([0])
    }
    let mut s = BTreeSet::from([1]);
    let length = s.len();
    let copy = match length {
        1 => expr!(s := s + {2}),
        _ => unreachable!(),
    };
    assert_eq!(copy.len(), 2);
    match length {
        1 => expr!(s := s + {3}),
        _ => made(),
    };
    let copies: Vec<_> = (4..5).map(|n| expr!(s := s + {n})).collect();
    assert_eq!(copies[0].len(), 4);
}
