//! The `rust` dialect takes what `assert_eq!` and `assert!` do, and the preludes change the default dialect.

use std::cmp::Ordering;
use std::collections::HashMap;

use relspec::rust::prelude::*;
use relspec_tests::Log;

/// Both crates' macros take the pair, so inference is the same.
macro_rules! same {
    ($($left:expr, $right:expr;)*) => {$(
        assert_eq!($left, $right);
        assert_rel!($left == $right);
        assert!(!rel!($left != $right));
    )*};
}

#[test]
#[expect(clippy::default_trait_access, reason = "its type has to be inferred")]
fn inference_is_that_of_assert_eq() {
    let (mut n, empty) = (1_u32, Vec::<char>::new());
    let (mutable, pointer) = (&raw mut n, &raw const n);
    same! {
        Some(n), Some(1_u8.into());
        'a', "a".parse().unwrap_or('b');
        std::time::Duration::ZERO, Default::default();
        Some('a'), "a".chars().collect::<Vec<_>>().pop();
        empty, Vec::<char>::new();
        0..3, 0..3;
        None, empty.first();
        "7".parse::<u8>(), Ok(7);
        String::from("a"), "a";
        *"a", *"a";
        vec![1, 2][..], [1, 2];
        HashMap::from([(1, 2)]), [(1, 2)].into();
        pointer, mutable;
    }
    let (range, bytes) = (0..3, Some(&b"ab"[..]));
    assert_rel!(
        (0..3) == range && (..) == (..) && empty == vec![] && bytes == Some(b"ab") && !0_u8 == 255
    );
    assert_rel!(n & 1 == 1 && (n < 2) == true && 0 < n <= 1 && matches!(n, 1..) && false < true);
}

struct Spy<'a>(&'a Log);

#[expect(clippy::partialeq_ne_impl, reason = "each method has to show")]
impl PartialEq for Spy<'_> {
    fn eq(&self, _: &Self) -> bool {
        self.0.at('=', true)
    }

    fn ne(&self, _: &Self) -> bool {
        self.0.at('!', true)
    }
}

impl PartialOrd for Spy<'_> {
    fn partial_cmp(&self, _: &Self) -> Option<Ordering> {
        self.0.at('?', None)
    }

    fn lt(&self, _: &Self) -> bool {
        self.0.at('<', true)
    }

    fn le(&self, _: &Self) -> bool {
        self.0.at('l', true)
    }

    fn gt(&self, _: &Self) -> bool {
        self.0.at('>', true)
    }

    fn ge(&self, _: &Self) -> bool {
        self.0.at('g', false)
    }
}

#[test]
fn each_operator_calls_its_own_method_once_and_needs_no_debug() {
    let log = Log::default();
    let a = Spy(&log);
    assert!(check_rel!(a == a && a != a && a < a && a <= a && a > a && a >= a).is_err());
    assert_eq!(log.take(), "=!<l>g");
}

#[test]
fn a_report_finds_a_late_difference_and_ends_on_a_cycle() {
    #[derive(Debug)]
    struct Ring(std::cell::Cell<Option<&'static Ring>>);
    impl PartialEq for Ring {
        fn eq(&self, _: &Self) -> bool {
            false
        }
    }
    let ring: &Ring = Box::leak(Box::new(Ring(None.into())));
    ring.0.set(Some(ring));
    assert!(
        check_rel!(ring == ring)
            .unwrap_err()
            .to_string()
            .contains("as far as a report looks")
    );

    let numbers: Vec<u32> = (0..100_000).collect();
    let mut other = numbers.clone();
    other[99_990] = 7;
    let report = check_rel!(numbers == other).unwrap_err().to_string();
    assert!(
        report.contains("[99990]") && report.contains("right: 7\n") && report.len() < 1000,
        "{report}"
    );
}

#[test]
fn each_prelude_has_its_own_default_and_a_prefix_overrides_it() {
    macro_rules! default {
        ($dialect:ident: $operator:tt, $($relation:tt)*) => {{
            use relspec::$dialect::prelude::{assert_rel, check_rel, const_assert_rel, const_rel, debug_assert_rel, is_defined, rel, try_rel};
            const_assert_rel!($($relation)*);
            assert_rel!($($relation)*);
            debug_assert_rel!($($relation)*);
            assert!(rel!($($relation)*) && const_rel!($($relation)*) && check_rel!($($relation)*).is_ok() && try_rel!($($relation)*) == Ok(true));
            assert!(rel!(modula2: 1 # 2) && [is_defined!($operator for u8), is_defined!(chora: < for bool)] == [true, false]);
        }};
    }
    default!(base: =, 0.1 + 0.2 = 0.3);
    default!(simula: lt, 1 lt 1.5);
    default!(chora: ==, "\u{10000}" < "\u{E000}");
    default!(modula2: #, 1 IN {1});
    default!(featurescript: ==, 1 != "a");
    default!(rust: ==, false < true);
}
