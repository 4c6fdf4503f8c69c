//! A derive passes on what it need not understand, whichever way a macro forwards it.

use std::borrow::Cow;

use relspec::simula::Class;
use relspec::{Enumerated, Relate, is_defined, rel};

#[derive(Relate, Class, Clone, Copy)]
#[relate(transparent)]
struct Fixed<const N: i32>(i32);

#[test]
fn a_forwarded_number_is_a_const_argument() {
    macro_rules! check {
        ($kind:ident: $($number:tt)*) => {{
            macro_rules! items {
                ($n:$kind) => {
                    #[derive(Relate)]
                    #[relate(transparent)]
                    struct Milli(Fixed<$n>);
                    #[derive(Class)]
                    struct Inner(#[class(prefix)] Fixed<$n>);
                    #[derive(Relate, Class)]
                    struct Usual<const N: i32 = $n>(Fixed<N>) where Fixed<$n>: Copy;
                    #[derive(Relate, Enumerated)]
                    enum Shifted { A = $n * 2, B = $n << 4, C }
                    assert!(rel!(Milli(Fixed(1)) < Milli(Fixed(2)) && Shifted::B <> Shifted::C));
                    assert!(rel!(simula: Inner(Fixed(1)) in Fixed<{ $n }>) && rel!(modula2: Shifted::A < Shifted::C));
                    const { assert!(is_defined!(= for Usual)) };
                };
            }
            items!($($number)*);
        }};
    }
    check!(literal: -3);
    check!(expr: -3);
    check!(block: { 1 + 2 });
}

#[test]
fn forwarded_attributes_and_stray_commas_are_read() {
    macro_rules! skipping {
        ($whole:meta, $key:path, $by:expr, $public:vis, $held:ty, $lifetime:lifetime, $($key_list:ident)?) => {
            #[derive(Relate)]
            struct Skipping<$lifetime, T: ToOwned + ?Sized>(
                #[$whole] $public u8,
                #[relate($key)] $public (u8, u8),
                #[relate($($key_list)?, skip,,)] u8,
                #[relate(by = $by)] u8,
                Cow<$lifetime, $held>,
            );
        };
    }
    skipping!(relate(skip), skip, (|n| n / 2) as fn(&u8) -> u8, , T, 'a,);
    let with = |n: u8| Skipping(n, (n, n), n, n, Cow::Borrowed("a"));
    assert!(rel!(with(2) = with(3) && with(3) <> with(4)));
    assert!(matches!(with(2), Skipping(2, (2, 2), 2, ..)));
}

#[test]
fn any_expression_stands_in_a_length_or_a_discriminant() {
    trait Pick<A, B> {
        const NUMBER: isize = 5;
    }
    impl<A, B> Pick<A, B> for u8 {}
    type First<A, B> = <fn(B) -> A as Gives>::Output;
    trait Gives {
        type Output;
    }
    impl<A, B> Gives for fn(B) -> A {
        type Output = A;
    }
    #[derive(Relate)]
    struct Lengthy(
        [u8; {
            let _ = || async {};
            1
        }],
    );
    #[derive(Enumerated)]
    enum Computed {
        A = 1 << <u8 as Pick<u8, u8>>::NUMBER,
        B = 1_u8 as First<isize, u8>,
        C = if u8::BITS < 3 { 4 } else { 5 },
        D,
    }
    assert!(rel!(Lengthy([1]) <> Lengthy([2])));
    assert!(
        rel!(modula2: {Computed::A..Computed::D} - {Computed::B} = {Computed::A, Computed::C, Computed::D})
    );
}
