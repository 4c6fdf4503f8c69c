//! `Relate`, `elementwise` and `Enumerated`.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::hash::BuildHasher;
use std::marker::PhantomData;

use relspec::{Enumerated, Relate, base, check_rel, elementwise, rel};

/// Within ε of 0.3, and well outside it.
const NEAR: f64 = 0.1 + 0.2;
const FAR: f64 = 0.31;

/// `$build` turns a float into a value, in which ε must reach it.
macro_rules! reaches {
    ($build:expr) => {{
        let build = $build;
        assert!(rel!(build(0.3) = build(NEAR) && build(0.3) <> build(FAR) && build(f64::NAN) != build(f64::NAN)));
    }};
}

#[derive(Relate)]
struct Point {
    x: f64,
}

#[test]
fn epsilon_reaches_every_kind_of_field() {
    #[derive(Relate)]
    struct Holder<T>(T);
    reaches!(|x| Point { x });
    reaches!(|x| Holder(vec![Point { x: 0.0 }, Point { x }]));
    reaches!(|x| Holder(([x; 2], Some(Box::new(x)), true, "a", String::new(), ())));
    reaches!(|x| Holder(Box::<[f64]>::from([x])));
    reaches!(|x| Holder(VecDeque::from([std::rc::Rc::new(x)])));
    reaches!(|x| Holder((BTreeMap::from([("a", x)]), HashMap::from([(1, x)]))));
}

#[test]
fn an_enum_relates_by_variant_and_fields() {
    #[derive(Relate)]
    enum Shape {
        Dot,
        Circle(f64, #[relate(skip)] std::ops::Range<u8>),
        Box { r#type: f64 },
    }
    reaches!(|x| Shape::Circle(x, 0..u8::from(x > 0.3)));
    reaches!(|x| Shape::Box { r#type: x });
    assert!(rel!(Shape::Dot = Shape::Dot && Shape::Dot <> Shape::Circle(0.0, 0..0)));
    assert!(matches!(Shape::Circle(0.0, 0..1), Shape::Circle(_, skipped) if skipped.end == 1));
}

#[test]
fn generic_and_borrowed_types_need_only_what_is_compared() {
    struct Opaque;
    #[derive(Relate)]
    struct Wide<'a, I: Iterator, Skipped, Unit, S: BuildHasher, const N: usize = 1>
    where
        I::Item: Sized,
    {
        items: [I::Item; N],
        borrowed: &'a [f64],
        map: HashMap<u8, f64, S>,
        unit: PhantomData<Unit>,
        #[relate(skip)]
        _skipped: Skipped,
    }
    reaches!(|x| Wide::<std::iter::Empty<f64>, _, Opaque, _> {
        items: [x],
        borrowed: &[1.0],
        map: HashMap::new(),
        unit: PhantomData,
        _skipped: Opaque
    });
}

#[test]
fn recursive_types_relate() {
    #[derive(Relate)]
    struct Tree<K, T>(T, Forest<K, T>);
    #[derive(Relate)]
    struct Forest<K: Sized, T>(Vec<Tree<K, T>>, Option<K>);
    #[derive(Relate)]
    struct Trie<K>(f64, BTreeMap<K, Self>);
    reaches!(|x| Tree(1.0, Forest(vec![Tree(x, Forest(vec![], Some(1)))], None)));
    reaches!(|x| Trie(0.0, [(1, Trie(x, BTreeMap::new()))].into()));
}

#[test]
fn packed_and_empty_types_relate() {
    #[derive(Relate)]
    #[repr(C, packed)]
    struct Packed<T>(u8, T);
    #[derive(Relate)]
    struct Unit;
    #[derive(Enumerated, Relate)]
    enum Never {}
    reaches!(|x| Packed(1, x));
    assert!(rel!(
        Unit = Unit && elementwise(&None::<Never>) = elementwise(&None::<Never>)
    ));
}

#[test]
fn a_transparent_newtype_has_its_fields_relations() {
    #[derive(Relate)]
    #[relate(transparent)]
    struct Metres(f64);
    #[derive(Relate)]
    #[relate(transparent)]
    struct Id<T, Owner>(#[relate(skip)] PhantomData<Owner>, T);
    #[derive(Relate)]
    #[relate(transparent, crate = ::relspec)]
    #[repr(C, packed)]
    struct Flag(bool);
    reaches!(Metres);
    assert!(rel!(Metres(0.3) < Metres(NEAR) <= &Metres(NEAR) && Flag(true) <> Flag(false)));
    assert!(rel!(Id(PhantomData::<char>, "b") > Id(PhantomData, "a")));
    assert!(base::compare(&Metres(f64::NAN), &Metres(1.0)).is_none());
}

#[test]
fn elementwise_mixes_sequences_and_strings() {
    let (vector, slice, strings) = (vec![NEAR, 1.0], &[0.3, 1.0][..], vec![String::from("a")]);
    assert!(rel!(
        elementwise(&vector) = elementwise(slice) && elementwise(&slice) = elementwise(&vector)
    ));
    assert!(rel!(
        elementwise(&strings) = elementwise(&["a"]) && elementwise(&["a"]) = elementwise(&strings)
    ));
    assert!(rel!(
        elementwise(&[0.1]) =
            elementwise(&vec![0.1_f32]) && elementwise(&[[1_u8]]) = elementwise(&vec![vec![1]])
    ));
}

#[test]
fn different_lengths_and_keys_are_unequal() {
    assert!(
        rel!(elementwise(&[1.0]) <> elementwise(&[1.0, 1.0]) && elementwise(&Some(1)) != elementwise(&None::<i32>))
    );
    let (one, more) = (BTreeMap::from([(1, 1)]), BTreeMap::from([(1, 1), (2, 1)]));
    assert!(
        rel!(elementwise(&one) <> elementwise(&more) && elementwise(&more) <> elementwise(&one))
    );
    assert!(check_rel!(elementwise(&one) = elementwise(&one)).is_ok());
}

#[test]
fn one_enum_serves_all_dialects() {
    #[derive(Enumerated, Relate)]
    enum r#Kind<const N: usize> {
        r#Late = 2,
        Early = 1,
    }
    let (first, second) = (Kind::<0>::Late, Kind::Early);
    assert!(rel!(first <> second) && rel!(chora: first != second) && rel!(modula2: first < second));
    assert!(rel!(featurescript: first < second && first as string == "Late"));
}
