//! Derives on what only old editions can write.

#![allow(bare_trait_objects)]

extern crate relspec;

use relspec::simula::Class;
use relspec::{Enumerated, Relate};

#[derive(Relate, Class)]
pub struct Keywords<T = u8> {
    pub dyn: T,
    pub async: u8,
    #[relate(skip)]
    pub try: Box<Fn(u8) -> u8 + Send>,
}

#[derive(Relate, Enumerated)]
#[allow(non_camel_case_types)]
pub enum Words {
    dyn,
    await,
}

#[test]
fn they_compare() {
    let with = |dyn: u8| Keywords {
        dyn,
        async: 0,
        try: Box::new(move |_| dyn),
    };
    assert!(relspec::rel!(with(1) = with(1) && with(1) <> with(2)));
    assert!(relspec::rel!(modula2: Words::dyn < Words::await));

    relspec::let_rel!(Some(count) = Some(1) && count > 0);
    relspec::drop_in::assert_eq!(count, 1);
    #[allow(non_fmt_panics)]
    let payload = std::panic::catch_unwind(|| {
        relspec::drop_in::assert!(count == 1, "{}");
        relspec::drop_in::assert!(count == 1, "expected {a: 1}");
        relspec::drop_in::assert!(count == 1, "expected {absent} or {count:items}");
        relspec::drop_in::assert!(count == 1, "{count} }");
        relspec::drop_in::assert!(count == 2, 7_u8);
    });
    assert_eq!(payload.unwrap_err().downcast_ref(), Some(&7_u8));
}
