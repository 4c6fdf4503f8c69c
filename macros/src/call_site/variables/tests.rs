//! Where the variable `x` may be borrowed. `A` stands for an assertion on it.

use super::Variables;
use crate::call_site::file::File;

fn may_borrow(text: &str) -> bool {
    let text = text.replace(" A", " assert_rel!(x.f())");
    let at = text.find("x.f").unwrap();
    Variables::of(&File::new(text).tokens).may_borrow(at, "x")
}

/// Each body is that of a function with a parameter `x`.
fn assert_bodies(expected: bool, bodies: &[&str]) {
    for body in bodies {
        let text = format!("fn f<F: Fn(u8) -> u8>(m: Map<u8, u8>, x: &str) {{ {body} }}");
        assert_eq!(may_borrow(&text), expected, "{body}");
    }
}

#[test]
fn whatever_may_be_a_borrowing_closure_captures() {
    assert_bodies(
        false,
        &[
            "g(|| A);",
            "catch_unwind(|| A);",
            "g(&mut |y, z| A);",
            "g(async { A });",
            "a(); |y, z| { A; }",
            "if a {} || A",
            "let later = #[inline] || A;",
            "let later = || -> Result<u8, u8> { A };",
            "let later = |y: [u8; 2]| A;",
            "g(move || a < b, h::<u8, _>(|| A));",
            "g(|| h::<u8, u8>() && A);",
            "move || || A",
            "g(async move || A);",
            "match y { | 1 => || A }",
            "break 'a || A",
        ],
    );
}

#[test]
fn other_code_captures_nothing() {
    assert_bodies(
        true,
        &[
            "if a || b[0] | 'c' || !(d) { A }",
            "if !( A) {}",
            "g(move || A);",
            "g(|| g(move || A));",
            "g(async move { A });",
            "g(|| 1, A);",
            "let y = || 1; A",
            "match y { | 1 => 2, _ => A }",
            "println!(\"{}\", A);",
            "g(|| { fn h(x: u8) { A } });",
        ],
    );
}

#[test]
fn a_variable_of_the_closure_is_not_captured() {
    assert_bodies(
        true,
        &[
            "g(|| { let (x, y) = g(); A });",
            "g(|| { if a {} let P { y: mut x }: P = g(); loop { A } });",
            "let check = |(x, y)| A;",
            "g(|x| 1, |y, mut x: u8| A);",
            "g(async { g().await; let x = g(); A });",
        ],
    );
    assert_bodies(
        false,
        &[
            "g(|| { if let Some(x) = y {} g(); A });",
            "g(|| { { let x = 1; } A });",
            "g(|| { let P { x: y } = g(); A });",
            "g(|| { let y: x = g(); A });",
            "g(|| { let m::x = g(); A });",
            "g(|| { #[cfg(any())] let x = g(); A });",
            "g(|| { let P { #[cfg(any())] x, .. } = g(); A });",
            "g(|| { let other!(x) = g(); A });",
            "g(|| { let x = { A }; });",
            "g(|| { let x = 1; g(|| A) });",
            "g(|| g(|x| a < b, A));",
            "g(|| g(|x| 1, A));",
            "g(|| { a } | x | A);",
        ],
    );
}

#[test]
fn nothing_is_borrowed_where_an_await_can_follow() {
    let in_async = |body: &str| may_borrow(&format!("pub async unsafe fn f(x: u8) {{ {body} }}"));
    for body in [
        " A; g().await;",
        "loop { g().await; A; }",
        " A; join!(a, b);",
        " A; println!(\"{}\", g().await)",
        "g( A, h().await);",
    ] {
        assert!(!in_async(body), "{body}");
    }
    for body in [
        " A",
        "g().await; A; println!();",
        "fn g(x: u8) { A } h().await",
    ] {
        assert!(in_async(body), "{body}");
    }
    assert_bodies(
        false,
        &[
            "g(async move { A; h().await });",
            "g(async |x| { A; h().await });",
            "async fn g(x: u8) -> M<{ 1 }, { 2 }> { A; h().await }",
        ],
    );
}

#[test]
fn an_unknown_macro_or_attribute_may_do_anything() {
    assert_bodies(
        false,
        &[
            "other!( A);",
            "other! { fn g(x: u8) { A } }",
            "macro_rules! m { () => { let x = g(); A }; }",
            "macro_rules! dbg { ($e:expr) => { g(|| $e) }; } dbg!( A);",
            "use other as println; println!( A);",
            "#[other] #[inline] fn g(x: u8) { A }",
            "#[cfg_attr(test, cold, other::test)] fn g(x: u8) { A }",
            "#[other] impl T for M<{ 1 }> { fn g(x: u8) { A } }",
        ],
    );
    assert_bodies(
        true,
        &[
            "other!(); A",
            "#[derive(Debug)] struct S { a: u8 } A",
            "#[other] fn g() {} fn h(x: u8) { A }",
            "#[test] #[cfg_attr(miri, ignore)] #[rustfmt::skip] fn g(x: u8) { A }",
        ],
    );
}

#[test]
fn a_name_is_a_variable_only_if_a_pattern_of_its_function_binds_it() {
    for body in [
        "let x; A",
        "for (x, y) in g() { A }",
        "if let P { x } = g() { A }",
        "match g() { Some(x) if a < b => A }",
        "match g() { 1 => {} [x] => A }",
        "let_rel!(Ok(x) = g()); A",
        "g(move |x| A)",
    ] {
        assert!(may_borrow(&format!("fn f() {{ {body} }}")), "{body}");
    }
    for text in [
        "static mut x: u8 = 0; fn f() { let y = x; A }",
        "fn g(x: u8) {} fn f() { A }",
        "fn g(x: u8) { fn f() { A } }",
        "fn f() { match g() { 1 => unsafe { x } _ => A } }",
        "fn f() { match g() { _ if x > 1 => A } }",
        "{ let x = 1; A }",
        "fn f(x: u8) { x.f() }",
        "fn <{ fn a where (){ A",
    ] {
        assert!(!may_borrow(text), "{text}");
    }
}

#[test]
fn a_functions_names_are_known_only_inside_a_known_macro() {
    let text = "fn f(x: u8) { check_rel!(g(1)); other!(2); 3 }";
    let variables = Variables::of(&File::new(text.into()).tokens);
    let has = |digit, name| variables.has_variable(text.find(digit).unwrap(), name);
    assert_eq!((has('1', "x"), has('1', "y")), (Some(true), Some(false)));
    assert_eq!((has('2', "x"), has('3', "x")), (None, None));
}
