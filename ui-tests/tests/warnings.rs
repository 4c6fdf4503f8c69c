//! A spelling that Rust reads differently warns once, at its token, in every macro. Its neighbours stay quiet.

use relspec_ui_tests::Program;

const NAMES: &str = "const I: i32 = 7; const U: u8 = 7; const X: f64 = 7.0; const N: &i32 = &2; const T: (u8,) = (1,);";

/// A relation, the token that warns, and a phrase of the warning.
const WARNED: [(&str, &str, &str); 38] = [
    ("simula: I/2 > 3", "/", "as reals"),
    ("simula: 1 / 2 = 0", "/", "`{ a / b }`"),
    ("simula: true and 1 + (U * 2 / U) - 1 > 3", "/", "as f64"),
    ("simula: (if I / 2 = 3 then 1 else 2) = 1", "/", "as reals"),
    ("simula: (if true then 1 else 2) = I / 2", "/", "as reals"),
    ("simula: (I / 2) as f64 / X > 3", "/", "as reals"),
    ("featurescript: I / 2 > 3", "/", "Div::div"),
    ("featurescript: I % 2 == 1", "%", "rem_euclid"),
    ("featurescript: X % 2.0 == 1", "%", "the divisor's sign"),
    ("featurescript: -7 % 2 == 1", "%", "Rem::rem"),
    ("simula: 7 / 2 = 3", "/", "as reals"),
    ("featurescript: I % 2 > 0", "%", "rem_euclid"),
    ("featurescript: 1 + I % 2 == 0", "%", "rem_euclid"),
    ("featurescript: (I % 3) - 1 != 0", "%", "rem_euclid"),
    ("featurescript: I % 3 % 2 == 0", "%", "rem_euclid"),
    ("featurescript: 7 % -3 == 1", "%", "rem_euclid"),
    ("featurescript: X % 1.0 == 0.5", "%", "rem_euclid"),
    ("featurescript: I / 2 == 0", "/", "as reals"),
    ("simula: I = &2", "&", "`1e2`"),
    ("simula: I < &-5", "&", "`1e-5`"),
    ("simula: I < &&-5", "&", "`1e-5`"),
    ("simula: &&5 > I", "&", "are reals"),
    ("simula: I**N = 49", "*", "`i.pow(n)`"),
    ("simula: I ** N = 49", "*", "`i * *n`"),
    ("simula: 3&2 = 300", "&", "`3e2`"),
    ("simula: I > 1&-1", "&", "`3 & 2`"),
    (
        "simula: \"a!32!\" = \"a \"",
        "\"a!32!\"",
        "the character with that code",
    ),
    ("simula: \"a\" = (\"!0!\")", "\"!0!\"", "\\x21"),
    ("1.0 <> 1.0005 within 1/1000", "/", "`within 1.0 / 1000.0`"),
    (
        "rust: X == X within 1e-9 or 5 * (3 / 100) relative",
        "/",
        "divide to 0",
    ),
    (
        "X <= X within X * (2 * 1_u8 / 10) as f64",
        "/",
        "divide to 0",
    ),
    ("I = I within 1 + 1 / 2", "/", "divide to 0"),
    ("chora: I & 1 == 1", "&", "`(a & b) == c`"),
    ("chora: 1 < I ^ 1", "^", "looser"),
    ("chora: true && I | 1 | 2 != 0", "|", "looser"),
    ("chora: (I & 1 == 1) && true", "&", "looser"),
    ("chora: \"\\x0041\" == \"A\"", "\"\\x0041\"", "\\u{0041}"),
    (
        "chora: \"A\" != \"\\\\\\x00e9\"",
        "\"\\\\\\x00e9\"",
        "four hex digits",
    ),
];

const QUIET: [&str; 31] = [
    "simula: X / 2.0 > 3 and X / X > 0 and 1.0 / 2.0 < 1 and I as f64 / X > 0",
    "simula: { I / 2 } > 3 and i32::abs(I / 2) > 3 and (I / 2).abs() > 3 and [1, 2][1 / 2] = 1",
    "simula: (std::time::Duration::ZERO / 2).is_zero() and I % 2 = 1",
    "simula: Ratio / 2 = 1",
    "featurescript: U % 2 == 1 && &U % 2 == 1 && [1].len() % 2 == 1 && Ratio % 2 == 1",
    "featurescript: I.rem_euclid(2) == 1 && std::ops::Div::div(I, 2) == 3 && X / 2.0 > 3",
    "base: I / 2 = 3 && I & 1 = 1 && 3&2 = 2 && \"!32!\" <> \"\\x0041\"",
    "chora: I / 2 == 3 && I % 2 == 1",
    "rust: I / 2 == 3 && I & 1 == 1 && I**N == 14",
    "simula: I * *N = 14 and I*I = 49",
    "simula: 3 & 2 = 2 and I&2 = 2 and 3&I = 3 and T.0&1 = 1 and 0xF&2 = 2",
    "simula: \"!\" = \"32!\" and \"!256!\" = \"!a!\" and \"!!\" = \"! 1!\" and \"\\x2132!\" = \"!1234!\"",
    "simula: String::from(\"!32!\") = \"\"",
    "chora: (I & 1) == 1 && true & (I == 1)",
    "chora: (I == 1) | (I == 2)",
    "chora: I + 1 == I << 1 && i32::abs(I & 1) == 1",
    "chora: \"\\x41\" == \"\\x41G0\" && \"\\\\x0041\" == r\"\\x0041\" && \"\\x410\" == \"\\u{00}41\"",
    "featurescript: I & 1 == 1",
    "modula2: I DIV 2 = 3",
    "featurescript: I % 2 == 0 || I % I != 0 || 0 == (I % 3) || X % 2.0 == 0.0 || (I + 1) % 2 == 0 || -7 % 2 != 0",
    "featurescript: 7 % 3 == 1 && -7 % -3 == -1 && -6 % 3 < 1 && 7_i8 % 3 == 1 && 7.5 % 2.0 > 1 && I % 1 < 1",
    "featurescript: 4 / 2 == 2 && (2 + 4) / 3 == 2 && 4_i8 / -2 == -2 && I / 1 == 7 && 0 / I == 0",
    "simula: 4 / 2 = 2 and 8 / 2 / 2 = 2 and 2 * 3 / 2 = 3 and 1 + 4 / 2 = 3",
    "simula: I = &I and I = & 2 and X = &2.5 and I = &(2) and I = &-I",
    "simula: half(X) > 3",
    "X = X within 1.0 / 1000.0 && I = I within 10 * 1 / 2 && I = I within 0 / 2 && I = I within I * 1 / 2 && I = 1 / 2",
    "rust: let Some(n) = Some(1) && (n == 1)",
    "rust: (let Some(n) = Some(1) && n == 1) && let Some(n) = Some(2) && n == 2",
    "rust: (let Some(len) = Some(1)) && [1].len() == 1 && [1].iter().all(|len| *len == 1) && matches!(1, len if len > 0)",
    "rust: (let Some(n) = Some(1)) && (let Some(n) = Some(2) && n == 2)",
    "featurescript: [X / 2.0] == [3.5]",
];

const ITEMS: &str = "struct Ratio; \
    impl std::ops::Div<i32> for Ratio { type Output = i32; fn div(self, _: i32) -> i32 { 1 } } \
    impl std::ops::Rem<i32> for Ratio { type Output = i32; fn rem(self, _: i32) -> i32 { 1 } } \
    fn half<T: std::ops::Div<Output = T> + relspec::simula::Ordered + Copy>(x: T) -> T { assert_rel!(simula: x / x < x); x }";

#[test]
fn each_warns_once_in_every_macro() {
    let macros = [
        "rel",
        "try_rel",
        "assert_rel",
        "debug_assert_rel",
        "check_rel",
        "const_rel",
    ];
    let uses = |relation: &str| {
        let item = format!("{NAMES} const fn f() -> bool {{ const_rel!({relation}) }}");
        macros
            .map(|name| format!("{NAMES} let _ = {name}!({relation});"))
            .into_iter()
            .chain([item])
    };
    let mut cases: Vec<_> = WARNED
        .iter()
        .flat_map(|case| uses(case.0).map(|line| (line, case.1, case.2)))
        .collect();
    cases.push((
        format!("{NAMES} const_assert_rel!(simula: I / 2 = 3);"),
        "/",
        "as reals",
    ));
    cases.push((
        format!("{NAMES} let _ = value!({{a: [N / 2]}});"),
        "/",
        "as reals",
    ));
    cases.push((
        "for n in 0..9 { let _ = rel!(featurescript: n % 2 == 1); }".into(),
        "%",
        "rem_euclid",
    ));
    for (line, token, phrase) in [
        (
            "let n = 2; let _ = rel!(rust: (let Some(n) = Some(1)) && n == 1 && n > 0);",
            "n",
            "ends at its parentheses",
        ),
        (
            "let b = 2; assert_rel!(rust: (true && let (_, [b]) = (1, [1])) && let 1 = i32::abs(b));",
            "b",
            "ends at its",
        ),
        (
            "let nan = 0.5; let _ = rel!(1.0 = 2.0 within 4 ulps or nan);",
            "nan",
            "`within both nan`",
        ),
        (
            "for _ in 0..9 { let _ = rel!(modula2: TRUE AND continue); }",
            "continue",
            "`r#continue`",
        ),
        (
            "for _ in 0..9 { assert_rel!(simula: (break) or else true, \"why\"); }",
            "break",
            "`r#break`",
        ),
        (
            "for _ in 0..9 { let _ = expr!(FALSE OR return); }",
            "return",
            "`r#return`",
        ),
        (
            "let _ = |d: Option<(Plain,)>| Some(rel!(featurescript: Some([1])?[0] == d?.0.0));",
            "?",
            "gives `undefined`",
        ),
        (
            "struct D { x: u8 } let _ = |d: Option<D>| Some(rel!(featurescript: d?.x == Some(1_u8)?.pow(2)));",
            "?",
            "`(d?).x`",
        ),
    ] {
        cases.push((line.into(), token, phrase));
    }
    let lines: Vec<_> = cases.iter().map(|case| case.0.clone()).collect();
    let warnings = Program::new(env!("CARGO_TARGET_TMPDIR"), "warned", &lines).messages("warning");
    for (index, (line, token, phrase)) in cases.iter().enumerate() {
        let found: Vec<_> = warnings
            .iter()
            .filter(|warning| warning.index == index)
            .collect();
        let rendered: Vec<_> = found.iter().map(|warning| &warning.rendered).collect();
        assert!(
            matches!(found[..], [warning] if warning.underlined == *token && warning.text.contains(phrase)),
            "{line}\n{rendered:#?}"
        );
    }
}

#[test]
fn their_neighbours_are_quiet() {
    let lines = QUIET.map(|relation| format!("{NAMES} {ITEMS} let _ = rel!({relation});"));
    let warnings = Program::new(env!("CARGO_TARGET_TMPDIR"), "quiet", &lines).messages("warning");
    assert_eq!(
        warnings
            .into_iter()
            .map(|warning| warning.rendered)
            .collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn a_nan_that_is_no_variable_gets_the_advice_beside_rustcs_error() {
    let lines = ["let _ = rel!(1.0 = 2.0 within nan or 4 ulps);".to_owned()];
    let program = Program::new(env!("CARGO_TARGET_TMPDIR"), "bare-nan", &lines);
    assert!(
        matches!(&program.errors()[..], [error] if error.is_short() && error.underlined == "nan")
    );
    assert!(
        program.printed().contains("write `within both nan`"),
        "{}",
        program.printed()
    );
}
