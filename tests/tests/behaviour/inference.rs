//! Types that only later code settles.

use nalgebra::Vector2;
use relspec::{Relate, Tolerance, assert_rel, check_rel, elementwise as ew, rel};

#[derive(PartialEq, Relate)]
struct NoDebug(f64);

#[test]
fn a_left_operand_of_within_may_get_its_type_later() {
    let near = |v| rel!(v = Vector2::new(1.0_f64, 2.0) within 1e-6);
    assert!(near(Vector2::new(1.0, 2.0 + 1e-9)) && !near(Vector2::new(1.0, 2.1)));
    let near = |v| rel!(rust: v == Vector2::new(1.0_f32, 2.0) within 1e-3 or 4 ulps);
    assert!(near(&Vector2::new(1.0, 2.0001)));
    let near = |v: &_| rel!(v <= Vector2::new(1.0_f32, 2.0) within Tolerance::absolute(0.5));
    assert!(near(&Vector2::new(1.25, 2.0)));
    let both = |a, b| check_rel!(a = b within 0.1);
    let report = both(Vector2::new(0_f32, 0.0), Vector2::new(0.0, 0.5))
        .unwrap_err()
        .to_string();
    assert!(report.contains("the tolerance is 0.1"), "{report}");
    let mut seen = Vec::new();
    for _ in 0..2 {
        assert_eq!(
            rel!(seen = [Vector2::new(1.0_f64, 2.0)] within 1e-6),
            !seen.is_empty()
        );
        seen.push(Vector2::new(1.0, 2.0));
    }
}

#[test]
fn a_late_type_of_ours_still_compares_our_way() {
    // `approx` finds an infinity unequal to itself, and allows integers in a list to differ.
    let infinite = |x| rel!(x = f32::INFINITY within 1e-6);
    let (one, exact) = (
        |x| rel!(x = 1.0 within 1e-3),
        |list| rel!(list = [101] within 5),
    );
    let (whole, derived) = (
        |n| rel!(n = 7 within 2),
        |x| rel!(x = NoDebug(1.0) within 0.5),
    );
    assert!(
        infinite(f32::INFINITY)
            && one(1.0001_f32)
            && !exact([100])
            && whole(9_u8)
            && derived(NoDebug(1.25))
    );
}

#[test]
fn an_empty_side_takes_its_type_under_any_name_of_elementwise() {
    let (a, b) = (vec![1.0_f32], Some(1_u8));
    assert!(rel!(ew(&a) <> ew(&Vec::new()) && ew(&[]) <> ew(&a) && ew(&b) <> ew(&None)));
    assert_rel!(ew(&a[..0]) = ew(&[]));
    let unknown = |a, b| rel!(a = (None::<u8>, b).1);
    assert!(unknown(1, 1));
}

#[test]
fn debug_is_optional_where_the_type_is_settled_later() {
    let (mut without, mut with) = (None, None);
    assert_rel!(rust: without == None);
    assert!(check_rel!(rust: let Some(_) = without).is_err());
    let report = check_rel!(rust: with != None).unwrap_err().to_string();
    (without, with) = (Some(NoDebug(1.0)), Some(1));
    assert!(
        report.contains("left: None") && without.is_some() && with.is_some(),
        "{report}"
    );
    let equal = |a, b| check_rel!(a = b).is_ok();
    assert!(equal(NoDebug(1.0), NoDebug(1.0)));
}

#[test]
fn a_foreign_tolerance_keeps_a_future_send() {
    fn answer(future: impl Future<Output = bool> + Send) -> bool {
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        std::pin::pin!(future).poll(&mut context) == true.into()
    }
    let (a, b) = (Vector2::new(1.0, 2.0), Vector2::new(2.0, 3.0));
    let f = || std::future::ready(Vector2::new(1.9999, 3.0));
    assert!(answer(async { rel!(a <= b <= f().await within 1e-3) }));
    assert!(answer(async {
        check_rel!(a <= b <= f().await within 1e-9 or 1e-3 relative).is_ok()
    }));
}
