//! Class tests and object identity.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use relspec::rel;
use relspec::simula::{Class, Object};
use relspec_tests::assert_panics;

#[derive(Class, Default)]
struct Shape {
    _id: u32,
}

#[derive(Class, Default)]
struct Circle {
    #[class(prefix)]
    shape: Shape,
}

#[derive(Class, Default)]
struct Square(#[class(prefix)] Shape);

#[derive(Class, Default)]
struct Marker;

trait Drawable: Object {}
impl Drawable for Circle {}

/// Clause: simula-5.3.2-is-own
/// Clause: simula-5.3.2-is-other
#[test]
fn is_holds_for_the_exact_class_only() {
    let x: Rc<dyn Object> = Rc::new(Circle::default());
    assert!(rel!(simula: x is Circle and not (x is Shape or x is Square or x is Marker)));
}

/// Clause: simula-5.3.2-in-own
/// Clause: simula-5.3.2-in-inner
/// Clause: simula-5.3.2-in-other
#[test]
fn in_holds_for_the_class_and_its_prefixes() {
    let x: Rc<dyn Object> = Rc::new(Circle::default());
    assert!(
        rel!(simula: x in Circle and x in self::Shape and not (x in Square or x in Marker or Shape::default() in Circle))
    );
}

/// Clause: simula-5.3.2-none
#[test]
fn none_belongs_to_no_class() {
    assert!(
        !rel!(simula: None::<Rc<Circle>> is Circle or None::<&dyn Object> in Shape or none in Shape)
    );
}

#[test]
fn the_test_sees_through_every_pointer() {
    macro_rules! each {
        ($($type:ty = $object:expr;)*) => {$(
            let x: $type = $object;
            assert!(rel!(simula: x is Circle and x in Shape and not x is Shape and x == x and x =/= none));
        )*};
    }
    let new = Circle::default;
    each! {
        Circle = new();
        &&Circle = &&new();
        &mut dyn Drawable = &mut new();
        Box<dyn Drawable> = Box::new(new());
        Arc<dyn Object + Send + Sync> = Arc::new(new());
        Option<Rc<RefCell<dyn Drawable>>> = Some(Rc::new(RefCell::new(new())));
        RefCell<Option<Box<dyn Object>>> = RefCell::new(Some(Box::new(new())));
    }
}

/// Clause: simula-5.3.2-in-inner
#[test]
fn a_class_may_be_deep() {
    macro_rules! deep {
        ($outer:ident $inner:ident $($rest:ident)*) => {
            #[derive(Class, Default)]
            struct $inner(#[class(prefix)] $outer);
            deep!($inner $($rest)*);
        };
        ($last:ident) => {};
    }
    deep!(Shape A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
    let x: &dyn Object = &D8::default();
    assert!(
        rel!(simula: x is D8 and x in Shape and x in A1 and x in C5 and not (x in D9 or x in Circle))
    );
}

#[test]
fn generic_borrowed_packed_and_raw_classes_work() {
    #[derive(Class)]
    struct Holder<T>(#[class(prefix)] Shape, T);
    #[derive(Class)]
    struct Over<P, const N: usize>(#[class(prefix)] P);
    #[derive(Class)]
    struct Named<'a>(#[class(prefix)] Shape, std::marker::PhantomData<&'a str>);
    #[derive(Class)]
    #[repr(C, packed)]
    struct r#Packed<'a>(#[class(prefix)] Named<'a>);

    let x = Over::<_, 1>(Holder(Shape::default(), 1_u8));
    assert!(rel!(simula: x is Over<Holder<u8>, 1> and x in Holder<u8> and x in Shape));
    assert!(!rel!(simula: x in Holder<i8> or x is Over<Holder<u8>, 2>));
    assert!(rel!(simula: Packed(Named(Shape::default(), std::marker::PhantomData)) in Named<'_>));
}

/// Clause: simula-5.4.2-same-object
/// Clause: simula-5.4.2-both-none
/// Clause: simula-5.4.2-other-objects
#[test]
fn references_are_identical_for_one_object_or_both_none() {
    let circle = Rc::new(Circle::default());
    let (object, drawable): (Option<Rc<dyn Object>>, &dyn Drawable) =
        (Some(circle.clone()), &*circle);
    assert!(
        rel!(simula: circle == object and object == drawable and *circle == circle and not circle != object)
    );
    assert!(
        rel!(simula: circle =/= Rc::new(Circle::default()) and circle =/= none and NONE == None::<Box<Shape>> and none == None)
    );
}

/// Clause: simula-5.4.2-negation
#[test]
fn both_negations_are_the_opposite_of_identity() {
    let objects = [None, Some(Shape::default()), Some(Shape::default())];
    let texts = [String::new(), "a".to_owned(), "a".to_owned()];
    for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
        let (x, y, t, u) = (&objects[i], &objects[j], &texts[i], &texts[j]);
        assert_eq!([rel!(simula: x == y), rel!(simula: t == u)], [i == j; 2]);
        assert_eq!([rel!(simula: x != y), rel!(simula: t != u)], [i != j; 2]);
        assert_eq!([rel!(simula: x =/= y), rel!(simula: t =/= u)], [i != j; 2]);
    }
}

#[test]
fn an_object_is_not_its_own_prefix() {
    let circle = Circle::default();
    let (whole, part): (&dyn Object, &dyn Object) = (&circle, &circle.shape);
    assert!(std::ptr::addr_eq(whole, part));
    assert!(rel!(simula: whole =/= part and circle.shape == part));
}

#[test]
fn identity_needs_no_borrow() {
    let cell = Rc::new(RefCell::new(Circle::default()));
    let (same, other): (Rc<RefCell<dyn Object>>, _) =
        (cell.clone(), RefCell::new(Circle::default()));
    let guard = cell.borrow_mut();
    assert!(
        rel!(simula: cell == same and same =/= other and same =/= none and same =/= Circle::default())
    );
    assert!(rel!(simula: cell == *guard and guard.shape =/= cell and guard is Circle));
}

#[test]
fn what_a_mutable_borrow_hides_is_never_guessed() {
    let cell: Rc<RefCell<dyn Object>> = Rc::new(RefCell::new(Circle::default()));
    let field = RefCell::new(Some(cell.clone()));
    let (guard, _field) = (cell.borrow_mut(), field.borrow_mut());
    assert_panics!(rel!(simula: cell in Shape), "mutably borrowed");
    assert_panics!(rel!(simula: cell == *guard), "mutably borrowed");
    assert_panics!(rel!(simula: field != none), "mutably borrowed");
    assert_panics!(
        relspec::assert_rel!(simula: cell is Shape),
        "mutably borrowed"
    );
}

#[test]
fn a_zero_sized_object_has_identity_only_when_counted() {
    let (one, other) = (Rc::new(Marker), Arc::new(Marker));
    assert!(
        rel!(simula: one == one.clone() and one =/= Rc::new(Marker) and one =/= other and Marker =/= none)
    );
    assert_panics!(
        rel!(simula: Box::new(Marker) == Box::new(Marker)),
        "zero-sized"
    );
    assert_panics!(rel!(simula: one == *one), "zero-sized");
    assert_panics!(
        rel!(simula: Rc::new(&Marker) == Rc::new(&Marker)),
        "zero-sized"
    );
}
