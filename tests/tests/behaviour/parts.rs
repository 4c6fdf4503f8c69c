//! The standard types as parts, and fields that say how they compare.

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use relspec::{Relate, check_rel, elementwise, rel};

/// Each value equals itself and not the other.
macro_rules! distinct {
    ($($one:expr, $other:expr;)*) => {$({
        let [one, other] = [$one, $other];
        assert!(rel!(elementwise(&one) = elementwise(&one) && elementwise(&one) <> elementwise(&other)), stringify!($one));
        assert!(check_rel!(elementwise(&other) = elementwise(&one)).is_err(), stringify!($one));
    })*};
}

#[test]
fn standard_types_compare() {
    let (now, second) = (Instant::now(), Duration::from_secs(1));
    distinct! {
        ('a', ()), ('b', ());
        Ok::<f64, f64>(1.0), Err(1.0);
        Err::<u8, &str>("a"), Err("b");
        second, 2 * second;
        now, now + second;
        SystemTime::UNIX_EPOCH, SystemTime::UNIX_EPOCH + second;
        NonZero::<u8>::MIN, NonZero::<u8>::MAX;
        0.0..1.0, 0.0..2.0;
        (0..=1, ..1, 1.., ..=1, ..), (1..=1, ..1, 1.., ..=1, ..);
        Cow::Borrowed(&[1.0][..]), Cow::Owned(vec![2.0]);
        Cow::Borrowed(&1_u8), Cow::Owned(2);
        Ordering::Less, Ordering::Equal;
        (Path::new("a"), PathBuf::from("a")), (Path::new("a"), PathBuf::from("b"));
        BTreeSet::from(['a']), BTreeSet::from(['a', 'b']);
        HashSet::from([second]), HashSet::new();
        HashMap::from([(('a', second), 1)]), HashMap::from([(('b', second), 1)]);
    }
    assert!(rel!(
        elementwise(&(Ok::<_, ()>(0.1 + 0.2), 0.0..0.1 + 0.2)) = elementwise(&(Ok(0.3), 0.0..0.3))
    ));
}

#[derive(PartialEq)]
struct Foreign(f64);

#[derive(Relate)]
#[relate(by = Self::as_str)]
struct Name(
    String,
    #[expect(dead_code, reason = "takes no part")] Foreign,
);

impl Name {
    fn as_str(&self) -> &str {
        self.0.trim()
    }
}

#[derive(PartialEq, Relate)]
#[relate(exact)]
struct Exact<T>(T);

#[derive(Relate)]
enum Mixed<'a, T: Copy, F, B: ToOwned + ?Sized> {
    All(
        #[relate(by = Cell::get)] Cell<T>,
        #[relate(exact)] Vec<F>,
        Cow<'a, B>,
    ),
}

#[test]
fn exact_and_by_work_on_a_field_and_on_the_type() {
    let (name, mixed) = (
        |text: &str, n| Name(text.into(), Foreign(n)),
        |level, n| Mixed::All(Cell::new(level), vec![Foreign(n)], Cow::Borrowed("a")),
    );
    assert!(rel!(name(" a", 1.0) = name("a ", 2.0) && name("a", 1.0) <> name("b", 1.0)));
    assert!(
        rel!(Exact(0.3) = Exact(0.3) && Exact(Foreign(0.1 + 0.2)) <> Exact(Foreign(0.3)) within 1)
    );
    assert!(
        rel!(mixed(1.0, 1.0) = mixed(1.5, 1.0) within 0.5 && mixed(1.0, 1.0) <> mixed(1.0, 1.5) within 0.5)
    );
}

#[derive(Debug, Relate)]
struct List(u32, Option<Box<List>>);

#[test]
fn a_report_needs_hardly_more_stack_than_the_answer() {
    fn stack(compare: impl Fn(&Deep, &Deep)) -> usize {
        let deep = |last| {
            (0..2000).fold(Deep(Marker(last), None), |inner, _| {
                Deep(Marker(0), Some(Box::new(inner)))
            })
        };
        LOWEST.set(usize::MAX);
        compare(&deep(1), &deep(2));
        here() - LOWEST.get()
    }
    fn here() -> usize {
        let local = 0_u8;
        std::hint::black_box(&raw const local).addr()
    }
    fn mark(marker: &Marker) -> u8 {
        LOWEST.set(LOWEST.get().min(here()));
        marker.0
    }
    thread_local!(static LOWEST: Cell<usize> = const { Cell::new(0) });
    struct Marker(u8);
    #[derive(Relate)]
    struct Deep(#[relate(by = mark)] Marker, Option<Box<Deep>>);

    let (answer, report) = (
        stack(|a, b| assert!(rel!(a <> b))),
        stack(|a, b| assert!(check_rel!(a = b).is_err())),
    );
    assert!(
        report < answer + answer / 5,
        "{report} bytes against {answer}"
    );
    let list = |last| (0..500).fold(List(last, None), |inner, _| List(0, Some(Box::new(inner))));
    let report = check_rel!(list(1) = list(2)).unwrap_err().to_string();
    for part in ["too deep to walk", "left: ", "right: "] {
        assert!(report.contains(part), "{report}");
    }
}

#[test]
fn an_empty_side_takes_its_type_from_the_other() {
    let (maybe, words, named) = (
        None::<Vec<f64>>,
        vec![String::from("None")],
        BTreeMap::from([(1, String::new())]),
    );
    assert!(
        rel!(elementwise(&maybe) = elementwise(&None) && elementwise(&None) = elementwise(&maybe) within 1e-9)
    );
    assert!(
        rel!(elementwise(&words) <> elementwise(&[]) && elementwise(&vec![]) <> elementwise(&words))
    );
    assert!(check_rel!(elementwise(&named) = elementwise(&BTreeMap::new())).is_err());
    assert!(rel!(elementwise(&(1.0, &maybe)) <> elementwise(&(1.0, &Some(vec![])))));
    // It is a preference, which a type that is given overrules.
    assert!(
        rel!(elementwise(&maybe) <> elementwise(&Some([0.0; 0])) && elementwise(&words) = elementwise(&["None"]))
    );
}
