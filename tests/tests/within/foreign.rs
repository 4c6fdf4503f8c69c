//! `within` on types that have `approx`'s traits.

use approx05::AbsDiffEq;
use glam::{DVec2, Vec3};
use nalgebra::{DMatrix, Matrix2, RealField, UnitQuaternion, Vector2};
use ndarray::Array2;
use num_complex::Complex;
use proptest::prelude::*;
use relspec::{Relate, Tolerance, assert_rel, check_rel, rel};
use relspec_tests::allocations::count;
use relspec_tests::{assert_panics, panic_of, seeded};

use super::near;

const LOOSE: Tolerance = Tolerance::absolute(1e-12).or_relative(1e-2).or_ulps(4);

#[test]
fn the_real_crates_take_every_kind_with_no_wrapper() {
    macro_rules! every_kind {
        ($($make:expr),*) => {$({
            let (a, b) = ($make(1.0), $make(1.001));
            assert!(near!(a, b, 1e-2) && near!(&a, b, 1) && near!(a, &b, 1e-2 relative) && near!(&a, &b, LOOSE) && near!(a, a, 1 ulps));
            assert!(!near!(a, b, 1e-4) && !near!(a, b, 1e-4 relative or 1e-9) && !near!(a, b, 0 or 4 ulps or 0 relative));
        })*};
    }
    every_kind!(
        Matrix2::<f64>::repeat,
        Vec3::splat,
        DVec2::splat,
        |x: f32| Array2::from_elem((2, 3), x),
        |x: f64| { Complex::new(x, x) }
    );
    assert_eq!(
        count(|| assert_rel!(Vec3::ONE = Vec3::splat(1.001) within 1e-9 or 1e-2 relative)),
        0
    );
}

#[test]
fn vectors_arrays_and_slices_of_them_compare_with_each_other() {
    let (built, expected) = (vec![Vec3::X, Vec3::splat(1.001)], [Vec3::X, Vec3::ONE]);
    assert!(
        near!(built, expected, 1e-2)
            && near!(&built, expected[..], 1e-2 relative)
            && near!(&built[..], &expected, LOOSE)
    );
    assert!(
        near!(built[..], expected[..], 1)
            && !near!(built, expected, 1e-4)
            && !near!(built, [Vec3::X], 1)
    );
    let report = check_rel!(built = expected within 1e-4)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("3 differences") && report.contains("the largest is at [1]"),
        "{report}"
    );
}

#[test]
fn a_generic_right_side_or_amount_takes_its_type_from_the_left() {
    fn is_one<T: RealField>(x: &T) -> bool {
        rel!(*x = T::one() within nalgebra::convert(1e-9) or nalgebra::convert(1e-2) relative)
    }
    assert!(rel!(Complex::new(1.0, 0.0) = Complex::new(1.001, 0.0) within LOOSE));
    assert!(
        is_one(&1.001_f32)
            && !is_one(&1.1)
            && rel!(7_u16 = 9 within 2_u8.into() && 1.0 = 2.0 within 1_u8.into())
    );
    assert!(
        rel!(Vec3::X = [1.0, 0.0, 1e-4].into() within 1e-3 && Vec3::X <> [0.0; 3].into() within 1e-3 relative)
    );
}

#[test]
fn generic_code_needs_only_the_traits_of_the_kinds_that_it_writes() {
    fn is_unit<T: RealField>(x: &T, slack: &T) -> bool {
        rel!(T::zero() <= *x <= T::one() within slack)
            && rel!(rust: x == x.clone() within slack relative or 4 ulps)
    }
    fn is_near<T: AbsDiffEq<Epsilon: Clone>>(a: &T, b: &T, epsilon: &T::Epsilon) -> bool {
        check_rel!(a = b within epsilon).is_ok()
    }
    assert!(
        is_unit(&1.01, &0.1)
            && !is_unit(&1.2_f32, &0.1)
            && is_near(&Vec3::X, &Vec3::Y, &1.0)
            && !is_near(&1, &3, &1)
    );
}

#[test]
fn the_answer_is_the_types_own_unless_relate_takes_the_pair() {
    let turn = UnitQuaternion::from_euler_angles(0.1, 0.2, 0.3);
    assert!(near!(
        turn,
        UnitQuaternion::new_unchecked(-turn.into_inner()),
        1e-9
    ));
    assert!(
        panic_of(|| rel!(DMatrix::<f64>::zeros(1, 2) = DMatrix::zeros(2, 1) within 1e-9))
            .file
            .contains("nalgebra")
    );
    assert!(
        !approx05::abs_diff_eq!(f64::INFINITY, f64::INFINITY)
            && near!([f64::INFINITY][..], [f64::INFINITY][..], 1)
    );
    assert_panics!(
        rel!(Vec3::X = Vec3::X within LOOSE.or_both_nan()),
        "`both nan` cannot reach"
    );
}

#[test]
fn a_report_has_the_count_the_paths_and_the_largest() {
    let left = Array2::from_elem((20, 20), 1.0_f32);
    let mut right = &left + 1e-6;
    right.row_mut(0).fill(1.01);
    right[[13, 7]] = 1.5;
    let report = check_rel!(left = right within 1e-3)
        .unwrap_err()
        .to_string();
    for part in [
        "21 differences",
        "[0][19]",
        "right: 1.01\n",
        "the largest is at [13][7]",
        "they differ by 5.0e-1",
        "the tolerance is 0.001",
    ] {
        assert!(report.contains(part), "{report}");
    }
}

#[test]
fn a_report_keeps_the_digits_of_an_integer() {
    #[derive(Debug, PartialEq)]
    struct Sample(u64, f32);
    impl AbsDiffEq for Sample {
        type Epsilon = f32;
        fn default_epsilon() -> f32 {
            f32::EPSILON
        }
        fn abs_diff_eq(&self, other: &Self, epsilon: f32) -> bool {
            self.0 == other.0 && self.1.abs_diff_eq(&other.1, epsilon)
        }
    }
    for id in [1, 100_000_001, u64::MAX - 1] {
        let report = check_rel!(Sample(id, 1.0) = Sample(id + 1, 1.001) within 0.01)
            .unwrap_err()
            .to_string();
        for part in [
            "1 difference in what they print\n".into(),
            format!(".0     left: {id}\n"),
            format!("right: {}\n", id + 1),
        ] {
            assert!(report.contains(&part), "{report}");
        }
    }
    let report = check_rel!(Sample(1, 1.0) = Sample(2, 1.0) within 5.0)
        .unwrap_err()
        .to_string();
    assert!(report.contains("Sample.0     left: 1\n"), "{report}");
    let report = check_rel!(Sample(1, f32::INFINITY) = Sample(1, f32::INFINITY) within 5.0)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("they print alike, but the type's own test fails"),
        "{report}"
    );
    let report = check_rel!([Sample(1, f32::INFINITY), Sample(1, 1.0)] = [Sample(1, f32::INFINITY), Sample(1, 2.0)] within 5.0).unwrap_err().to_string();
    assert!(
        report.contains("within the tolerance, but the type's own test fails"),
        "{report}"
    );
    let (left, right) = (
        nalgebra::Vector3::new(1, 2, 3),
        nalgebra::Vector3::new(2, 9, 6),
    );
    let report = check_rel!(left = right within 1).unwrap_err().to_string();
    for part in ["2 differences", "right: 9\n", "the largest is at [0][1]"] {
        assert!(report.contains(part), "{report}");
    }
}

#[test]
fn an_attribute_carries_epsilon_or_the_tolerance_into_a_field() {
    #[derive(Relate)]
    struct Body<T: RealField> {
        #[relate(approx)]
        position: Vector2<T>,
        #[relate(approx)]
        colour: Vec3,
    }
    let body = |x: f64| Body {
        position: Vector2::new(0.3, x),
        colour: Vec3::ONE,
    };
    assert!(
        rel!(body(0.1 + 0.2) = body(0.3) && body(1.0) <> body(1.001))
            && near!(body(1.0), body(1.001), LOOSE)
    );
    let report = check_rel!(body(1.0) = body(1.5) within 0.1)
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("1 difference") && report.contains("the largest is at position[0][1]"),
        "{report}"
    );
}

proptest! {
    #![proptest_config(seeded::config(500))]

    #[test]
    fn each_kind_is_approxs_own(x in -9.0..9.0_f64, share in -17..0, small in -12..0) {
        let (a, b) = (Vector2::new(x, 0.0), Vector2::new(x * (1.0 + 10_f64.powi(share)), 10_f64.powi(small)));
        prop_assert_eq!(near!(a, b, 1e-6), approx05::abs_diff_eq!(a, b, epsilon = 1e-6));
        prop_assert_eq!(near!(a, b, 1e-6 or 1e-3 relative), approx05::relative_eq!(a, b, epsilon = 1e-6, max_relative = 1e-3));
        prop_assert_eq!(near!(a, b, 9 ulps or 1e-9), approx05::ulps_eq!(a, b, epsilon = 1e-9, max_ulps = 9));
    }
}
