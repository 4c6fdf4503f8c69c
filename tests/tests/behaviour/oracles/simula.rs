//! GNU Cim's answers.

use std::cell::Cell;
use std::rc::Rc;

use relspec::simula::{Class, Object};
use relspec::{check_rel, rel};

#[derive(Class)]
struct A;
#[derive(Class)]
struct B(#[class(prefix)] A);
#[derive(Class)]
struct C(#[class(prefix)] A);
#[derive(Class)]
struct D(#[class(prefix)] B);
#[derive(Class)]
struct E(#[class(prefix)] C);

#[test]
#[expect(clippy::many_single_char_names, reason = "the table's names")]
fn every_row_matches_cim_with_its_side_effects() {
    let objects: [Rc<dyn Object>; 6] = [
        Rc::new(A),
        Rc::new(B(A)),
        Rc::new(C(A)),
        Rc::new(D(B(A))),
        Rc::new(E(C(A))),
        Rc::new(B(A)),
    ];
    let [oa, ob, oc, od, oe, obx] = objects.map(Some);
    let (ob2, on) = (ob.clone(), None::<Rc<dyn Object>>);
    let (t, w, upper) = (
        String::from("ababc"),
        String::from("ababc"),
        String::from("ABABC"),
    );
    let (u, head, head2, mid, tail, empty) =
        (&t[..], &t[0..2], &t[0..2], &t[2..4], &t[2..5], &t[1..1]);
    let (i, j, k, h, x, y) = (3_i32, -7_i32, 3_i32, -7_i16, 3.0_f64, -6.5_f64);
    let (ca, cb, cz, p, q) = ('a', 'b', 'Z', true, false);

    let calls = Cell::new(0);
    let side = |answer: bool| {
        calls.set(calls.get() + 1);
        answer
    };
    let counted = |relation: &dyn Fn() -> bool| (relation(), calls.take());
    let rows = include!(concat!(env!("OUT_DIR"), "/simula.rs"));
    let regrouped = include!(concat!(env!("OUT_DIR"), "/simula-regrouped.rs"));
    assert_eq!((rows.len(), regrouped.len()), (300, 10));
    for (expression, cim, ours) in rows {
        let Some((_, explicit, as_cim_groups_it)) =
            regrouped.iter().find(|row| row.0 == expression)
        else {
            assert_eq!(ours, [cim; 2], "{expression}");
            continue;
        };
        // Here Cim's grouping departs from the standard's, and gives the opposite answer.
        assert_eq!(
            explicit.replace(['(', ')'], ""),
            expression.replace(['(', ')'], "")
        );
        assert_eq!(
            (*as_cim_groups_it, ours),
            ([cim; 2], [(!cim.0, cim.1); 2]),
            "{expression}"
        );
    }
}
