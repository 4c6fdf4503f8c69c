//! An operand behind a raw pointer is read in its turn, whatever a later one writes there.

#![expect(unsafe_code, reason = "raw pointers are the point")]

use std::collections::BTreeSet;

use relspec::featurescript::value;
use relspec::modula2::expr;
use relspec::{check_rel, const_rel, rel, try_rel};

/// Adds 10 to what it points to, and gives that.
const unsafe fn bump(pointer: *mut i32) -> i32 {
    unsafe {
        *pointer += 10;
        *pointer
    }
}

/// Evaluates each expression with a fresh pointer `$p` to `$value`.
macro_rules! each_with {
    ($p:ident => $value:expr; $($code:expr),+ $(,)?) => {[$({
        let mut value = $value;
        let $p = &raw mut value;
        unsafe { $code }
    }),+]};
}

#[test]
fn the_left_side_is_read_first_in_every_dialect_and_macro() {
    let answers = each_with! { p => 1;
        rel!(*p < bump(p)),
        rel!(rust: *p < bump(p)),
        rel!(simula: *p < bump(p)),
        rel!(chora: *p < bump(p)),
        rel!(modula2: p^ < bump(p)),
        rel!(modula2: *p < bump(p)),
        rel!(featurescript: *p < bump(p)),
        try_rel!(featurescript: *p < bump(p)) == Ok(true),
        check_rel!(*p < bump(p)).is_ok(),
        const_rel!(*p < bump(p)),
        rel!((*p) < { *p = 5; 2 }),
        rel!(simula: (if true then *p else 0) < bump(p)),
    };
    assert_eq!(answers, [true; 12]);
    let [report] = each_with!(p => 1; check_rel!(*p > bump(p)).unwrap_err());
    assert_eq!(report.operands(), Some(("1", "11")));
}

#[test]
fn so_is_a_field_an_element_and_what_a_macro_gives() {
    macro_rules! first {
        ($pointer:expr) => {
            (*$pointer).0
        };
    }
    macro_rules! less {
        ($left:expr, $right:expr) => {
            rel!($left < $right)
        };
    }
    let answers = each_with! { p => (1, [2]);
        rel!((*p).0 < bump(&raw mut (*p).0)),
        rel!((*p).1[0] < bump(&raw mut (*p).1[0])),
        rel!(modula2: p^.1[0] < bump((&raw mut (*p).1).cast())),
        rel!(first!(p) < bump(&raw mut (*p).0)),
        less!((*p).0, bump(&raw mut (*p).0)),
    };
    assert_eq!(answers, [true; 5]);
}

#[test]
fn so_are_floats_characters_booleans_and_pointers() {
    assert_eq!(each_with!(p => 1.0; rel!(*p = p.replace(9.0))), [true]);
    assert_eq!(
        each_with!(p => 'a'; rel!(chora: *p == p.replace('b'))),
        [true]
    );
    assert_eq!(each_with!(p => true; rel!(*p = p.replace(false))), [true]);
    let null = std::ptr::null::<u8>();
    let answers = each_with!(p => null; rel!(modula2: p^ = p.replace(&raw const *b"a".as_ptr())));
    assert_eq!(answers, [true]);
}

#[test]
fn chains_and_tolerances_read_in_order() {
    let answers = each_with! { p => 1;
        rel!(0 < *p < bump(p)),
        rel!(*p < bump(p) <= *p < bump(p)),
        rel!(*p = 1 within bump(p) - 11),
        rel!(1 = *p within bump(p) - 11),
        !rel!(5 <= 1 <= bump(p) within *p),
        const_rel!(0 < *p < bump(p)),
    };
    assert_eq!(answers, [true; 6]);
    let answers = each_with!(p => 0.0; rel!(1.0 = 2.0 within *p or p.replace(5.0) relative));
    assert_eq!(answers, [false]);
}

#[test]
fn arithmetic_sets_and_arrays_read_in_order() {
    let sums = each_with! { p => 1;
        expr!(p^ + bump(p)),
        expr!(bump(p) + p^ - 10),
        expr!(p^ := p^ + bump(p)),
    };
    assert_eq!(sums, [12; 3]);
    let answers = each_with! { p => 1;
        !rel!(modula2: p^ IN {bump(p)}),
        !const_rel!(modula2: *p IN {bump(p)}),
        const_rel!(modula2: *p + bump(p) = 12),
        rel!(modula2: 1 IN {p^..bump(p)}),
        rel!(modula2: {p^} # {bump(p)}),
        BTreeSet::from([1, 11]).eq(&expr!({p^, bump(p)})),
        rel!(featurescript: [*p, bump(p)] == [1, 11]),
        rel!(featurescript: [[*p]] != [[bump(p)]]),
        value!([*p, bump(p)]) == value!([1, 11]),
    };
    assert_eq!(answers, [true; 9]);
}

#[test]
fn any_other_type_is_still_borrowed() {
    const fn name() -> &'static str {
        "a"
    }
    const fn in_const(text: &str, number: &&mut u8) -> bool {
        const_rel!(*text = name() && *number = u8::MAX.count_ones().to_le_bytes()[0])
    }
    let (text, set) = (&String::from("a"), &mut BTreeSet::from([1]));
    assert!(rel!(*text = name() && **text = name()) && in_const("a", &&mut 8));
    expr!(*set := *set + BTreeSet::from([2]));
    assert_eq!(*set, BTreeSet::from([1, 2]));
}

#[test]
fn an_unsafe_block_copies_a_static_in_every_dialect() {
    static mut COUNT: i32 = 1;
    assert!(rel!(unsafe { COUNT } = 1));
    assert!(rel!(rust: unsafe { COUNT } == 1));
    assert!(rel!(simula: unsafe { COUNT } = 1));
    assert!(rel!(chora: unsafe { COUNT } == 1));
    assert!(rel!(modula2: unsafe { COUNT } + 1 = 2));
    assert!(rel!(featurescript: unsafe { COUNT } == 1));
}
