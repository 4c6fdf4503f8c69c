//! What the text around a call says of its value.

use super::{File, Names, Reader, Tail};

fn is_open_at(text: &str, at: usize) -> bool {
    let file = &File::new(text.to_owned());
    let names = &Names::of(file);
    Reader { file, names }.is_open_at(at)
}

/// `A` stands for a call. The first `:=` in the text is the one asked about.
fn is_open(body: &str) -> bool {
    let text = format!(
        "\u{feff}fn f() {{\r\n/* é */ {} }}",
        body.replace('A', "expr! { s := s + t }")
    );
    is_open_at(&text, text.find(":=").unwrap())
}

#[test]
fn a_statement_is_dropped_whatever_its_literals_and_comments_hold() {
    for body in [
        "expr!(s := s + {'('});",
        "expr!(s := s + {')', '\\'', '\"'}) /* ) /* ( */ */ // (\n;",
        "g(\"(\\\"\", r#\"\"(\"#, br\"\\\", b'('); 'a: loop {} ::relspec::modula2::expr![s := s + t];",
        "#[cfg(all())] $crate::expr!(s := s + t);",
        "use relspec::modula2::expr as e; e!(s := s + t);",
        "macro_rules! m { ($($t:tt)*) => { expr! { $($t)* } }; } m!(s := s + t);",
    ] {
        assert!(is_open(body), "{body}");
    }
}

#[test]
fn a_branch_is_dropped_with_its_whole_or_beside_one_that_gives_nothing() {
    for body in [
        "let u = if c { A };",
        "g(|| if let P { x } = p { g() } else if unsafe { c } { g(); A })",
        "if c { A } else { s.clear() };",
        "if c { s.clear() } else if d { g() } else { { A } };",
        "if match c { _ => true } { A } else { g() };",
        "match c { true if d => { A } false => s.clear() };",
        "let _ = match c { 0 => g(), _ => if d { unsafe { A } } else { g() }, };",
        "_ = ('a: { A });",
        "let u = match c { true => { A }, false => {} };",
        "let u = if c { A } else {};",
        "v.map(|x| match x { 0 => { A } 1 => panic!(), _ => s.clear() });",
        "let u = if c { A } else { g(); n += 1; };",
        "match c { 0 => if d { A } else { g() }, _ => panic!() };",
        "if c { A } else { A };",
        "let mut h = move |x| if x { A } else { g() }; h(true); for x in v { h(x) } v.for_each(h);",
    ] {
        assert!(is_open(body), "{body}");
    }
}

#[test]
fn a_value_that_is_used_or_gives_other_branches_their_type_is_the_set() {
    for body in [
        "A",
        "let u = { A };",
        "let u = if c { A } else { return; };",
        "let u = if c { g() } else if d { A } else { g() };",
        "let u = match c { true if d => { A } _ => g() };",
        "if { A }.is_empty() { g() };",
        "match { A } { u => u.len() };",
        "if c { A } else { g() }.len();",
        "match c { _ => { A }.len() };",
        "if c { A } else { panic!() };",
        "fn stop() -> ! { loop {} } match c { 0 => { A } 1 => { stop(); } 2 => { A } _ => return };",
        "if c { A } else { t.iter().copied().collect() };",
        "g({ A });",
        "v[0]({ A });",
        "let u: _ = { A };",
        "let u = [{ A }; 1];",
        "let u = (1, { A });",
        "let mut h = || { A }; h(); h().len();",
        "let h = || { A }; g(h);",
        "macro_rules! m { ($($t:tt)*) => { let u = { expr! { $($t)* } }; } } m!(s := s + t);",
        "other_expr!(s := s + t);",
    ] {
        assert!(!is_open(body), "{body}");
    }
}

#[test]
fn a_position_past_the_text_and_unfinished_text_are_no_statement() {
    for text in [
        "",
        "expr!(s := \"",
        "/* expr!(s := t);",
        ") expr!(s := t);",
        "r#\"",
        "'",
        &"(".repeat(100_000),
    ] {
        assert!((0..20).all(|at| !is_open_at(text, at)), "{text:.20}");
    }
}

#[test]
fn only_a_call_whose_value_is_that_of_an_arm_a_block_or_a_closure_is_a_tail() {
    let tail = |body: &str| {
        let text = format!("fn f() {{ {} }}", body.replace('A', "expr!(s := s + t)"));
        let at = text.find(":=").unwrap();
        let file = &File::new(text);
        let names = &Names::of(file);
        Reader { file, names }.tail_at(at)
    };
    for body in ["match c { 0 => A, _ => {} };", "if c { g(); A };"] {
        assert_eq!(tail(body), Some(Tail::BesideUnit), "{body}");
    }
    for body in ["match c { 0 => g(), _ => A };", "A", "g(|n| A);"] {
        assert_eq!(tail(body), Some(Tail::AsExpected), "{body}");
    }
    for body in [
        "A;",
        "g(&A)",
        "g(A)",
        "|| A.len()",
        "expr! { s := s + t }",
        "macro_rules! m { () => { A } }",
    ] {
        assert_eq!(tail(body), None, "{body}");
    }
}
