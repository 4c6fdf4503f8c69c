//! The spellings that ported conditions use.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use relspec::modula2::prelude::{ABS, CHR, HIGH, ODD, ORD, TRUNC, expr};
use relspec::simula::{Class, Object, qua};
use relspec::{Enumerated, check_rel, const_assert_rel, rel};
use relspec_tests::{Log, assert_panics};

const_assert_rel!(modula2: (15C < "a") AND ("b" IN {"a".."c", 0C}) AND (17B + 1 = 10H) AND (-0FFH = -255_i16));
const_assert_rel!(simula: (if 1 lt 2 then 1 else 2.5) < 2 and (if false then false else true));

#[test]
fn modula2_literals_take_their_type_from_the_other_side() {
    let (byte, ch, mut text) = (255_u8, '\r', "");
    assert!(
        rel!(modula2: (byte = 0FFH) AND (byte = (377B)) AND (ch IN {0C..37C}) AND ("é" # ch) AND (0xAB = 0ABH))
    );
    assert_eq!(
        expr!({"a", 142C} + BTreeSet::from(Some('c').map(|c| [c]).unwrap())),
        BTreeSet::from(['a', 'b', 'c'])
    );
    assert!(text.is_empty() && expr!(text := "a") == "a" && text == "a");
}

#[test]
fn modula2_standard_functions_take_references_and_refuse_what_has_no_answer() {
    #[derive(Enumerated)]
    enum Day {
        Mon = 9,
        Tue = 1,
    }
    let (items, n) = (vec![1, 2], &-3);
    assert!(
        rel!(modula2: (ORD(Day::Mon) + 1 = ORD(&Day::Tue)) AND (HIGH(&items) = 1) AND ODD(n) AND (ABS(n) = 3) AND (TRUNC(-2.5_f32) = -2))
    );
    assert_panics!(CHR(0xD800), "no character");
    assert_panics!(ORD(-1), "out of the range");
    assert_panics!(TRUNC(f64::NAN), "out of the range");
    assert_panics!(HIGH(&items[..0]), "empty");
}

#[derive(Class)]
struct Shape {
    id: u8,
}

#[derive(Class)]
struct Circle<T> {
    radius: T,
    #[class(prefix)]
    shape: Shape,
}

#[derive(Class)]
struct Labelled<'a>(
    #[class(prefix)] Shape,
    #[expect(dead_code, reason = "gives it a lifetime")] &'a str,
);

type Round = Circle<f64>;

#[test]
fn qua_lends_a_part_and_keeps_the_object() {
    let x: Option<Rc<dyn Object>> = Some(Rc::new(Circle {
        radius: 2.5,
        shape: Shape { id: 7 },
    }));
    assert!(
        rel!(simula: x qua Round.radius * 2.0 = 5 and (x QUA Shape).id = 7 and x qua Circle<f64>.radius.floor() < 3)
    );
    assert!(
        rel!(simula: x qua Shape == x and x qua Shape is Round and (x qua Shape) qua Round.radius > 2)
    );
    let (cell, label, qua_) = (
        RefCell::new(Shape { id: 1 }),
        String::new(),
        qua::<Shape, _>(&x),
    );
    assert!(
        rel!(simula: cell.borrow() qua Shape.id = 1 and Labelled(Shape { id: 2 }, &label) qua Shape.id = 2 and qua_.id = 7)
    );
}

#[test]
fn qua_panics_with_both_classes_or_on_none() {
    let (shape, nothing) = (Shape { id: 1 }, None::<Box<Shape>>);
    assert_panics!(
        rel!(simula: shape qua Round.radius > 0),
        "`qua Circle` on an object of class Shape"
    );
    assert_panics!(
        rel!(simula: nothing qua Shape == none),
        "`qua Shape` on none"
    );
}

#[test]
fn qua_cannot_lend_the_prefix_of_a_packed_struct() {
    #[derive(Class)]
    #[repr(C, packed)]
    struct Packed(#[class(prefix)] Shape);
    assert_panics!(
        qua::<Shape, _>(&Packed(Shape { id: 1 })).id,
        "copy its prefix field"
    );
}

#[test]
fn a_conditional_evaluates_one_branch_and_moves_neither() {
    let (log, s, t) = (Log::default(), String::from("s"), String::from("tt"));
    assert!(
        rel!(simula: if log.at('a', false) then log.at('x', false) else IF true THEN log.at('b', 1) < 2 ELSE false)
    );
    assert!(
        rel!(simula: log.at('c', 2) = (if s < t and then true then log.at('d', 2.0) else log.at('y', 3)))
    );
    assert!(
        rel!(simula: (if true then s else t) == s and (if false then s else t).len() = 2 and 1 + (if true then 1 else 2) = 2)
    );
    assert_eq!(log.take() + &s + &t, "abcdstt");
    assert_eq!(
        check_rel!(simula: if true then 1 > 2 else true)
            .unwrap_err()
            .clause(),
        "1 > 2"
    );
}

#[test]
fn the_new_words_are_still_names() {
    const IF: i32 = 1;
    let (then, qua) = (true, 2);
    assert!(rel!(simula: if then { qua } else { 0 } = 2 and IF - 1 = 0 and then then and qua > IF));
}

/// Learning an operand's type for a warning must not settle it, nor keep a borrow.
#[test]
#[expect(
    deprecated,
    clippy::needless_range_loop,
    reason = "the warnings, and an index of no type yet"
)]
fn warned_spellings_keep_their_answers_and_their_inference() {
    const HALF: bool = relspec::const_rel!(simula: i32::MAX / 2 > 0 and 7 / 2 = 3);
    let (items, three) = ([5, 6], &3);
    for index in 0..1 {
        assert!(
            rel!(featurescript: index % 2 == 0 && &String::from("ab").len() / 2 == 1 && -7 % three == -1)
        );
        assert_eq!(items[index], 5);
    }
    let (is_even, is_half) = (
        |n| rel!(featurescript: n % 2 == 0),
        |x| rel!(simula: x / 3.0 < x / f64::from(2)),
    );
    assert!(is_even(4_u8) && is_half(1.0));
    assert!(
        HALF && rel!(simula: 1 + items[1] * 3 / 4 / 2 - 1 = 2 and 2**three = 6 and 3&2 = 2 and "!32!" <> " ")
    );
    assert!(rel!(chora: 6 & 3 == 2 && "\x0041" != "A"));
}
