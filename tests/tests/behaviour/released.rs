//! Programs written for earlier releases, which a warning or a saved copy must not break.

use std::collections::BTreeSet;
use std::rc::Rc;

use relspec::modula2::expr;
use relspec::{Relate, check_rel, rel};

#[test]
fn later_code_settles_the_types_of_a_division() {
    let (above, odd) = (
        |a, b| rel!(simula: a / b > 1),
        |a, b| rel!(featurescript: a % b == 1),
    );
    assert!(above(3.0, 2.0) && odd(3_u8, 2_u8));
    let (halves, divides) = (
        |a| rel!(featurescript: a / 2 == 1),
        |b| check_rel!(simula: 3.0 / b = 1.5).is_ok(),
    );
    assert!(halves(3) && divides(2.0_f64));
    let mut seen = Vec::new();
    for next in [3.0_f32, 1.0] {
        assert!(seen.iter().all(|earlier| rel!(simula: earlier / next > 2)));
        seen.push(next);
    }
}

#[test]
#[expect(
    deprecated,
    reason = "the warning must not make the operand the dialect's"
)]
fn rusts_not_takes_a_division() {
    let n = 7_i32;
    assert!(rel!(simula: !(n / 2) = -4 and -4 = !(7 / 2)));
}

#[test]
fn a_block_that_ends_in_an_assignment_gives_the_set() {
    macro_rules! grown {
        ($($assignment:tt)*) => {{
            let grown = { expr! { $($assignment)* } };
            assert_eq!(grown.len(), 3);
        }};
    }
    let (mut s, t) = (BTreeSet::from([1]), BTreeSet::from([2]));
    let u = {
        expr! { s := s + t }
    };
    assert_eq!(u.len(), 2);
    grown!(s := s + {3});
    let mut shrink = || {
        expr! { s := s - t }
    };
    assert_eq!(shrink().last(), Some(&3));
}

#[test]
fn a_block_that_must_give_nothing_still_does() {
    let mut s = BTreeSet::from([1]);
    for n in 2..4 {
        match n {
            2 => {
                expr! { s := s + {n} }
            }
            _ => s.extend([9]),
        }
        if n == 3 {
            expr! { s := s + {n} }
        }
    }
    assert_eq!(s, [1, 2, 3, 9].into());
}

/// Each depth is past what 0.1.0 could compare in a debug build.
#[test]
fn deep_values_fit_a_small_stack() {
    macro_rules! fits {
        ($depth:literal, $item:item, $leaf:expr, $grow:expr) => {{
            #[derive(Relate)]
            $item
            let compare = || {
                let [a, b] = [(); 2].map(|()| std::mem::ManuallyDrop::new((0..$depth).fold($leaf, |inner, _| $grow(inner))));
                rel!(*a <> *b) || rel!(*a <> *b within 1e-9)
            };
            assert!(!std::thread::Builder::new().stack_size(2 << 20).spawn(compare).unwrap().join().unwrap());
        }};
    }
    fits!(4000, struct L(f64, Option<Box<L>>);, L(1.0, None), |l| L(
        1.0,
        Some(Box::new(l))
    ));
    fits!(
        4000,
        struct R(String, [f32; 2], Option<Rc<R>>);,
        R("a".into(), [0.0; 2], None),
        |r| R("a".into(), [0.0; 2], Some(Rc::new(r)))
    );
    fits!(
        4000,
        enum E {
            Leaf(f64),
            Node(Box<E>, u8),
        },
        E::Leaf(1.0),
        |e| E::Node(Box::new(e), 1)
    );
    fits!(1800, struct V(f64, Vec<V>);, V(1.0, vec![]), |v| V(
        1.0,
        vec![v]
    ));
}

#[test]
#[expect(
    clippy::unnecessary_semicolon,
    clippy::match_bool,
    clippy::ignored_unit_patterns,
    reason = "each form is the point"
)]
#[expect(
    clippy::option_map_unit_fn,
    clippy::let_unit_value,
    clippy::semicolon_if_nothing_returned,
    reason = "the same"
)]
fn a_branch_whose_value_is_dropped_gives_nothing() {
    use relspec::modula2::expr as renamed;
    macro_rules! add {
        ($set:ident, $member:expr) => {
            expr! { $set := $set + {$member} }
        };
    }
    let (mut s, c) = (BTreeSet::from([0]), std::hint::black_box(true));
    if c {
        expr! { s := s + {1} }
    };
    if c {
        expr! { s := s + {2} }
    } else {
        drop(s.split_off(&0))
    };
    match c {
        true => {
            renamed! { s := s + {3} }
        }
        false => s.clear(),
    };
    let _ = match c {
        false => drop(s.split_off(&0)),
        true => {
            add! { s, 4 }
        }
    };
    let mut add_if = || {
        if c {
            expr! { s := s + {5} }
        }
    };
    add_if();
    Some(6).map(|n| {
        if c {
            expr! { s := s + {n} }
        } else {
            s.clear()
        }
    });
    let each = |n| {
        expr! { s := s + {n} }
    };
    (7..9).for_each(each);
    assert_eq!(s, (0..9).collect());
}

#[test]
fn a_branch_beside_one_without_a_type_gives_the_set() {
    let (mut s, c) = (BTreeSet::from([0]), std::hint::black_box(true));
    if c {
        expr! { s := s + {1} }
    } else {
        unreachable!()
    };
    if c {
        expr! { s := s + {2} }
    } else {
        [9].into()
    };
    let u = if c {
        expr! { s := s + {3} }
    } else {
        return;
    };
    assert_eq!(u.len(), 4);
}
