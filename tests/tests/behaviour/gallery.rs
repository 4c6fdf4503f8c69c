//! Awkward items go through std's derive and ours side by side, with every warning denied.

#![deny(warnings)]
#![allow(dead_code, reason = "most of them only have to compile")]

use std::collections::BTreeMap;

use relspec::featurescript::Tag;
use relspec::simula::Class;
use relspec::{Enumerated, Relate, rel};

pub trait Unit {
    type Raw;
    const SIZE: isize = 1;
}

impl<A, B> Unit for (A, B) {
    type Raw = f64;
}

const WIDE: bool = true;
const fn pick<A, B, C>() -> isize {
    size_of::<(A, B, C)>().cast_signed() + 99
}

#[derive(PartialEq, Relate, Class)]
struct Qualified<U: Unit<Raw: PartialEq>>(<U>::Raw, <U as Unit>::Raw, U::Raw);

#[derive(PartialEq, Relate, Class)]
pub(crate) struct Lengths<const N: usize = { 1 + 1 }, T = Vec<Vec<u8>>>
where
    for<'a> fn(&'a T) -> T: Copy,
{
    pub(crate) wide: [u8; if WIDE { 3 } else { 2 }],
    pub(in crate::gallery) shifted: [[T; N]; 1 << 2],
}

#[derive(PartialEq, Relate, Class)]
pub struct Tuple<'a, 'b: 'a, T: ?Sized + 'b>(pub (u8, &'a u8), pub(crate) &'a &'b T)
where
    T: Send;

#[derive(PartialEq, Relate, Enumerated)]
#[repr(isize)]
enum Discriminants {
    Shift = 1 << 4,
    Less = (1 < 2) as isize + if 1 < 2 { 1 } else { 0 },
    Generic = pick::<u8, u8, Vec<u8>>(),
    Qualified = <(u8, u8) as Unit>::SIZE + 20,
    Back = 64 >> 1,
}

#[derive(PartialEq, Relate, Class)]
struct r#Raw {
    r#type: u8,
    r#gen: f64,
}

#[derive(PartialEq, Relate, Class)]
struct Unsized(u8, [u8]);

#[deprecated]
#[derive(PartialEq, Relate, Class, Tag)]
struct Old;

#[derive(PartialEq, Relate, Enumerated)]
enum PartlyOld {
    #[deprecated]
    Old,
    New,
}

#[derive(PartialEq, Relate, Class)]
#[allow(deprecated, non_camel_case_types, non_snake_case)]
struct allowed<t> {
    #[deprecated]
    Field: t,
    #[class(prefix)]
    old: Old,
}

type Table<K> = BTreeMap<K, f64>;

#[derive(PartialEq, Relate)]
struct Database<K: Ord>(Table<K>);

macro_rules! forwarded {
    ($(#[$meta:meta])* $vis:vis $name:ident<$life:lifetime, $parameter:ident> { $ty:ty, $length:expr, $path:path } $skip:meta, $item:item) => {
        #[derive(PartialEq, Relate, Class)]
        $(#[$meta])*
        #[relate(crate = $path)]
        $vis struct $name<$life, $parameter> {
            $vis first: &$life $ty,
            $vis second: [u8; $length * 2],
            #[$skip]
            third: fn(u8, $parameter) -> u8,
        }

        #[derive(PartialEq, Relate, Enumerated)]
        $item
    };
}
forwarded!(#[doc = "a"] #[allow(unpredictable_function_pointer_comparisons)] Private<'a, T> { Option<T>, 1 + 2, relspec } relate(skip), enum Empty {});
forwarded!(#[allow(unpredictable_function_pointer_comparisons)] pub(crate) Public<'a, T> { (T, T), 1, ::relspec } relate(skip), pub enum One { A = 1 + 2 });

#[test]
fn they_compare_as_they_should() {
    let private = |first| Private::<f64> {
        first,
        second: [0; 6],
        third: |n, _| n,
    };
    assert!(
        rel!(private(&Some(0.1 + 0.2)) = private(&Some(0.3)) && private(&None) <> private(&Some(0.3)))
    );
    assert!(rel!(
        Qualified::<(u8, u8)>(0.1 + 0.2, 1.0, 1.0) = Qualified(0.3, 1.0, 1.0)
    ));
    assert!(
        rel!(modula2: Discriminants::Qualified IN {Discriminants::Generic..Discriminants::Back} - {Discriminants::Less})
    );
    let failure = relspec::check_rel!(
        Raw {
            r#type: 1,
            r#gen: 0.0
        } = Raw {
            r#type: 2,
            r#gen: 0.0
        }
    )
    .unwrap_err();
    assert!(failure.to_string().contains("\n    type "));
}

#[rustfmt::skip]
#[derive(PartialEq, Relate, Class)]
struct RawParameter<'r#a, r#T, U, const r#N: usize>(T, r#U, &'a [T; N]);

#[derive(Class)]
struct Wide<const N: usize>(u8);

macro_rules! doubled {
    ($length:expr) => {
        #[derive(Class)]
        struct Doubled(#[class(prefix)] Wide<{ $length * 2 }>);

        #[derive(Relate)]
        struct Exact<T>(#[relate(exact)] [T; $length * 2]);
    };
}
doubled!(1 + 2);

#[test]
fn a_raw_name_is_its_plain_one_and_a_forwarded_length_keeps_its_grouping() {
    assert!(
        rel!(RawParameter(0.1 + 0.2, 1, &[1.0]) = RawParameter(0.3, 1, &[1.0]) && Exact([1; 6]) <> Exact([2; 6]))
    );
    assert!(rel!(simula: Doubled(Wide(1)) in Wide<6> and not Doubled(Wide(1)) in Wide<5>));
}
