//! `:=`, `@` and pointers.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ptr::{self, NonNull};
use std::rc::Rc;
use std::sync::Arc;

use relspec::modula2::expr;
use relspec::rel;
use relspec_tests::{Log, assert_panics};

struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn node(value: i32) -> Node {
    Node { value, next: None }
}

/// Clause: modula2-assign-value
#[test]
fn assignment_is_its_value_and_groups_to_the_right() {
    let (mut a, b);
    assert_eq!(expr!(a := b := 2 + 3), 5);
    assert!(rel!(modula2: (a := a + b) = a));
    assert_eq!((a, b), (10, 5));
    let unique = &mut a;
    expr!(*unique := *unique + 1);
    assert_eq!(a, 11);
}

#[test]
fn the_target_is_any_place_and_runs_once_before_the_value() {
    let (log, mut m) = (Log::default(), [[0; 2]; 2]);
    expr!(m[log.at('i', 1), log.at('j', 0)] := log.at('v', 7));
    expr!(m[0, 0] := m[1, 0] + 1);
    expr!(log.at('m', &mut m)[0, 1] := log.at('w', 9));
    assert_eq!((m, &*log.take()), ([[8, 9], [7, 0]], "ijvmw"));
}

#[test]
fn assignment_copies_sets_and_shared_pointers_and_moves_the_rest() {
    struct Token(u8);
    let (mut s, t) = (BTreeSet::from([1]), BTreeSet::from([2]));
    assert_eq!(expr!(s := s + t), BTreeSet::from([1, 2]));
    expr!(s := t);
    assert_eq!(s, t);
    expr!(s := {4..5});
    assert_eq!(s, BTreeSet::from([4, 5]));

    let (p, q) = (Some(Rc::new(1)), &mut [None]);
    expr!(q[0] := p);
    assert!(rel!(modula2: q[0] = p));

    let (slot, token) = (&mut (Token(1),), Token(2));
    assert_eq!(expr!(slot.0 := token).0, 2);
}

/// Clause: modula2-pointer-follow
#[test]
fn a_list_is_built_changed_and_walked() {
    let (mut head, tail) = (Some(Box::new(node(1))), Some(Box::new(node(2))));
    expr!(head^.next := tail);
    expr!(head^.next^.value := head^.value + 10);
    let (mut p, mut seen) = (&head, Vec::new());
    while rel!(modula2: p # NIL) {
        seen.push(expr!(p^.value));
        expr!(p := &p^.next);
    }
    assert_eq!(seen, [1, 11]);
    expr!(head := (&mut head^.next).take());
    expr!(head^.next := NIL);
    assert!(rel!(modula2: ((head^).value = 11) AND (NIL = head^.next) AND (NIL = NIL)));
}

#[test]
fn a_shared_pointer_is_written_through_its_cell() {
    let p = Some(Rc::new(RefCell::new((1, 2))));
    expr!(p^.borrow_mut().1 := 5);
    assert_eq!(expr!(p^.borrow().1), 5);
}

/// Clause: modula2-equal-scalars
#[test]
fn pointers_compare_by_address() {
    let (rc, arc, boxed) = (Rc::new(1), Arc::new(1), Box::new(1));
    assert!(
        rel!(modula2: (rc = Some(rc.clone())) & (rc # Rc::new(1)) & (&arc = arc.clone()) & (boxed # boxed.clone()) & (rc^ = boxed^))
    );
    let raw = ptr::from_ref(&*boxed);
    assert!(
        rel!(modula2: (raw = NonNull::from(&*boxed)) & (raw # NIL) & (ptr::null_mut::<u8>() = NIL) & (None::<NonNull<u8>> = NIL))
    );
}

#[test]
#[expect(unsafe_code, reason = "a raw pointer needs the user's own")]
fn a_raw_pointer_is_followed_in_unsafe() {
    let mut pair = (1, 2);
    let raw = &raw mut pair;
    let mut nested;
    expr!(nested := raw);
    let (non_null, double) = (NonNull::new(raw), &raw const nested);
    // SAFETY: all three lead to `pair`, which nothing else touches meanwhile.
    unsafe {
        expr!(raw^.0 := non_null^.1 + 1);
        expr!(non_null^.1 := double^^.0 * 2);
    }
    assert_eq!(pair, (3, 6));
    expr!(nested := NIL);
    // SAFETY: NIL panics before it is followed.
    assert_panics!(unsafe { expr!(nested^.0 := 1) }, "NIL");
}

#[test]
fn following_nil_panics_at_the_users_line() {
    let mut p: Option<Box<Node>> = None;
    assert_panics!(rel!(modula2: p^.value = 1), "NIL");
    assert_panics!(expr!(p^.value := 1), "NIL");
}

/// Clause: modula2-at-array
#[test]
fn the_artificial_array_is_a_checked_slice() {
    let (v, m) = (vec![1, 2, 3], [[1, 2], [3, 4]]);
    assert_eq!(
        [expr!(v[1]@2), expr!(m[1, 0]@2), expr!((v[0])@0)],
        [&[2, 3][..], &[3, 4], &[]]
    );
    assert_panics!(expr!(v[2]@2), "2 elements from index 2, in an array of 3");
    assert_panics!(expr!(v[1]@usize::MAX), "out of bounds");
}
