//! What is taken and how it is written, and what is refused and where.

use crate::{listed, scope};

#[test]
fn a_checked_relation_is_written_from_its_tree() {
    for (text, code) in [
        (
            "1<=order.quantity<1_000",
            "base: 1 <= order.quantity < 1000",
        ),
        (
            "order . items . len ( ) <> 0x10usize",
            "base: order.items.len() <> 16_usize",
        ),
        ("((n)) = -(-1) && !(p)", "base: (n) = -(-1) && !(p)"),
        (
            "x = 1. within 1e-9 or 2 ulps or both nan",
            "base: x = 1.0 within 1e-9 or 2 ulps or both nan",
        ),
        ("n as i8 <> -128", "base: (n as i8) <> -128"),
        (
            "half((n + 1),) > 0.5 && now() > 0",
            "base: half(n + 1) > 0.5 && now() > 0",
        ),
        ("is_valid(name)", "base: is_valid(name.clone())"),
        (
            r#"text = r"C:\temp" || text = "\u{9}\"é{}""#,
            r#"base: text = "C:\\temp" || text = "\u{9}\"é{}""#,
        ),
        (
            "text = \"“≤ // # 1,000\u{202E}\"",
            "base: text = \"“≤ // # 1,000\\u{202e}\"",
        ),
        (
            r#"simula: NOT b GE 300 And Then text = "\u{21}32!" eqv TRUE"#,
            r#"simula: not b ge 300 and then text = "\u{21}32!" eqv true"#,
        ),
        ("simula: x / 2.0 < 6 / 3", "simula: x / 2.0 < 6 / 3"),
        (
            "chora: (n & 1) == 0 && -1 < b",
            "chora: (n & 1) == 0 && -1 < b",
        ),
        (
            r#"modula2: (c IN {"a".."z", 15C}) & ~(s + {1} <= {})"#,
            r"modula2: (c IN {'a'..'z', '\u{d}'}) & NOT (s + {1} <= {})",
        ),
        (
            "featurescript: n % 2 == 0 && text != 1 && x < inf",
            "featurescript: n % 2 == 0 && text != 1 && x < inf",
        ),
        (
            "rust: p < true && 1 << b == Limits::MAX",
            "rust: p < true && 1 << b == Limits::MAX",
        ),
    ] {
        let relation = scope()
            .parse(text)
            .unwrap_or_else(|errors| panic!("{errors}"));
        assert_eq!(
            (relation.to_string().as_str(), relation.text()),
            (code, text)
        );
        assert!(relation.is_checked(), "{text}");
    }
}

#[test]
fn what_only_rustc_can_judge_is_taken_unchecked() {
    for text in [
        "base: object = 1",
        "base: -object + 300 < b",
        "simula: object is shapes::Circle or object qua shapes::Circle =/= none",
        "simula: (if p then 1 else 2.5) > n",
        "chora: object != null",
        "modula2: n IN object",
        "featurescript: n is number && n as shapes::Circle != undefined",
        "featurescript: [1, \"a\"] == {\"a\": [n], (text): 2}",
    ] {
        let relation = scope()
            .parse(text)
            .unwrap_or_else(|errors| panic!("{errors}"));
        assert_eq!(
            (relation.to_string().as_str(), relation.is_checked()),
            (text, false)
        );
    }
    let map = scope()
        .parse("featurescript: object == {secret: n} && object is shapes::Circle")
        .unwrap();
    assert!(
        map.to_string().contains("{\"secret\": n}")
            && map.names().eq(["object", "n", "shapes::Circle"])
    );
}

/// `§` stands before the place of the error.
fn assert_refused(rows: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    for (marked, words) in rows {
        let column = 1 + marked
            .chars()
            .position(|character| character == '§')
            .unwrap();
        let errors = scope()
            .parse(&marked.replace('§', ""))
            .err()
            .map(|errors| listed(&errors));
        if !matches!(errors.as_deref(), Some([one]) if one.starts_with(&format!("1:{column} ")) && one.contains(words))
        {
            wrong.push(format!("{marked}: {errors:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn nothing_undeclared_passes() {
    assert_refused(&[
        ("§{ std::fs::write(\"x\", \"y\").is_ok() }", "a block"),
        (
            "§std::fs::exists(\"x\")",
            "unknown function `std::fs::exists`",
        ),
        ("text = §include_str!(\"x\")", "a macro"),
        ("§order.secret = 1", "unknown name `order.secret`"),
        ("text = §Bob", "needs double quotes"),
        ("p = §True", "write `true`"),
        ("§order = 1", "unknown name `order`"),
        ("§order.quantity.pow(2) = 1", "unknown function"),
        ("§order.quantiy = 1", "did you mean `order.quantity`?"),
        ("§quantity = 1", "did you mean `order.quantity`?"),
        ("half(§{ 1 }) > x", "a block"),
        ("half(§secret) > x", "unknown name"),
        ("half(n §< 1) > x", "holds no relation"),
        ("half(§|| 1) > x", "a closure"),
        ("half(n)§.abs() > x", "field or method"),
        ("§half(n, n) > x", "takes 1 argument, not 2"),
        ("§half > x", "call it, as in `half(i32)`"),
        ("§n(1) > x", "is no function"),
        ("half§::<u8>(n) > x", "generic"),
        ("§<u8>::MAX > b", "generic"),
        ("object§[0] = 1", "an index"),
        ("object§.0 = 1", "field"),
        ("object§? = 1", "this `?`"),
        ("(n§, n) = object", "a tuple"),
        ("§() = object", "operand is missing"),
        ("§[1] = object", "array"),
        ("§&n = 1", "borrow"),
        ("§*object = 1", "`*` before"),
        ("§if p { 1 } else { 2 } = n", "`if`"),
        ("§unsafe { p }", "`unsafe`"),
        ("p || §return", "`return`"),
        ("n as §Secret = 1", "type of number"),
        ("n = §1px", "`px` is no suffix"),
        ("text = §\"a\"b", "`b` is no suffix"),
        ("b = §b'a'", "no literal"),
        ("p§, \"{secret}\"", "a comma ends"),
        ("x = x within §{ 1.0 }", "a block"),
        ("x = x within 1.0 or §secret ulps", "unknown name"),
        ("rust: §let Some(_) = object", "`let`"),
        ("simula: object is §Secret", "unknown type"),
        (
            "simula: object is §shapes::Circle<{ 1 }>",
            "no declared type",
        ),
        ("simula: object qua shapes::Circle§.radius > 1", "field"),
        ("simula: §lt < 1", "is a word of `simula`"),
        ("modula2: §p := TRUE", "cannot assign"),
        ("modula2: object§^ = 1", "pointer"),
        ("modula2: §object[0]@2 = object", "`@`"),
        ("modula2: n IN {1..§secret}", "unknown name"),
        ("featurescript: object is §(object)", "no declared type"),
        ("featurescript: object == §new box(1)", "a box"),
        ("featurescript: object == {a: §secret}", "unknown name"),
    ]);
}

#[test]
fn what_an_author_would_misread_is_refused_with_the_remedy() {
    assert_refused(&[
        ("n < 2§^8", "no power"),
        ("!§n = 1", "flip its bits"),
        ("n < §1,000,000", "write `1000000`"),
        ("modula2: n IN {1..§1,500}", "write `1500`, or put a space"),
        ("x < 1§,5", "`1.5`"),
        ("n §// 2 = 1", "neither a comment nor a division"),
        ("n = 1 §/* one */", "no comment"),
        ("n = 1 §# one", "only at the start of a line"),
        (r#"text = "C:§\temp""#, r"write `\\`"),
        ("§--n = 1", "negates twice"),
        ("simula: n §/ 2 = 1", "divides as reals"),
        ("simula: half(n §/ 2) = 1", "divides as reals"),
        ("simula: n = 3§&2", "`3e2`"),
        ("simula: text = §\"!32!\"", "the character with that code"),
        ("featurescript: n §% 2 == 1", "divisor's sign"),
        ("chora: n §& 1 == 0", "bind looser"),
        ("x = x within 1§/1000", "divide to 0"),
        ("text = §“a”", "write `\"`"),
        ("n §≤ 1", "write `<=`"),
        ("chora: n §≠ 1", "write `!=`"),
        ("n = §\u{200B}1", "U+200B"),
        ("text = §'ab'", "double quotes"),
        ("§(n = 1", "never closed"),
        ("n = 1§)", "closes nothing"),
        ("(n = 1§]", "write `)`"),
        ("text = §\"a", "never closed"),
        ("§", "is missing"),
        (
            "order.quantity = 1 §= n",
            "`(order.quantity = 1) && (1 = n)`",
        ),
        ("n §== 1", "equality is written `=`"),
        ("§pascal: n = 1", "unknown dialect"),
    ]);
}

#[test]
fn types_and_literals_are_checked() {
    assert_refused(&[
        ("§p < p", "`<` is undefined for `bool` and `bool`"),
        ("simula: §p = p", "with `eqv`"),
        ("simula: §n == 1", "for values write `=`"),
        ("§x > 0", "write `0.0`"),
        ("§-1 < x", "write `-1.0`"),
        ("§x * 2 > x", "write `2.0`"),
        ("§n = b", "convert one side"),
        ("0 < §n < x", "`as f64`"),
        ("§n", "`i32` is no condition"),
        ("p && §text", "is no condition"),
        ("half(§b) > x", "convert it with `as i32`"),
        ("§n / 0 = 1", "divides by zero"),
        ("§n % (0.5 as i32) = 1", "divides by zero"),
        ("b = §200 + 100", "overflows `u8`, which holds 0 to 255"),
        ("1 < §256 < b", "overflows `u8`"),
        ("b = §-1", "unary `-` is undefined for `u8`"),
        ("§b << 8 = b", "shift by 0 to 7"),
        ("x < §1e999", "overflows `f64`"),
        ("§text as u8 = b", "cannot be converted"),
        ("n = n within §1 ulps", "only an absolute amount"),
        ("x = x within §n", "no tolerance for floats"),
        ("§text = text within 1", "`=` with `within` is undefined"),
        (
            "modula2: §c IN s",
            "`IN` is undefined for `char` and `BTreeSet<i32>`",
        ),
        ("modula2: n IN {1, §c}", "one type"),
        ("modula2: §n / 2 = 1", "`/` is undefined"),
        (
            "simula: object is shapes::Circle and §p = p",
            "`=` is undefined",
        ),
    ]);
}

#[test]
fn advice_that_needs_more_of_rust_says_so() {
    let has_label = |text: &str| {
        scope()
            .parse(text)
            .unwrap_err()
            .iter()
            .all(|error| error.label().is_some())
    };
    for text in [
        "n in [1, 2]",
        "simula: n ** 2 > 1",
        "modula2: n << 1 = 2",
        "chora: ~n == 1",
    ] {
        assert!(has_label(text), "{text}");
    }
    assert!(!has_label("n == 1") && !has_label("not p"));
}
