//! `let_rel!` binds as Rust's `let` does, and fails as an assertion does.

use std::sync::Mutex;

use relspec::let_rel;

use relspec_tests::panic_of;

#[test]
fn names_reach_later_clauses_and_later_code() {
    let_rel!(Ok(text) = "a1".parse::<String>() && text.len() == 2 && let Some(digit) = text.get(1..));
    assert_eq!((&*text, digit), ("a1", "1"));
    let_rel!(let [first, rest @ ..] = &[1, 2, 3][..] && 0 < *first < 2);
    assert_eq!(rest, [2, 3]);
    let_rel!(
        Ok(number) | Err(number) = Err::<u8, u8>(3),
        "unused {}",
        text
    );
    let_rel!(None::<u8> = None && number == 3);
}

#[test]
fn it_moves_and_borrows_what_let_would() {
    struct Pair {
        name: Option<String>,
        items: Vec<u8>,
    }
    let mut pair = Pair {
        name: Some("a".into()),
        items: vec![1],
    };
    let_rel!(Pair { name: Some(_), ref mut items } = pair);
    items.push(2);
    let_rel!(Some(mut name) = pair.name);
    name.push('b');
    assert_eq!((&*name, &pair.items[..]), ("ab", &[1, 2][..]));
    let_rel!(Some(inner) = Some(Some(name)) && let Some(moved) = inner);
    assert_eq!(moved, "ab");
}

#[test]
fn temporaries_live_as_long_as_under_let() {
    let make = || Some(vec![1]);
    let_rel!(Some(lent) = &make() && let Some(ref kept) = make());
    let_rel!(Some(&first) = make().unwrap().first());
    assert_eq!([lent[0], kept[0], first], [1; 3]);
    let mutex = Mutex::new(0);
    let_rel!(Ok(_) = mutex.lock());
    assert!(mutex.try_lock().is_ok());
}

#[test]
fn a_failure_shows_the_clause_its_values_and_the_message() {
    let failure = |text: &str| {
        panic_of(|| {
            let_rel!(Ok(port) = text.parse::<u16>() && port > 1024, "in {text}");
        })
        .message
    };
    let first = "assertion failed: let Ok(port) = text.parse::<u16>() && port > 1024\n  because";
    assert_eq!(
        failure("x"),
        format!(
            "{first} let Ok(port) = text.parse::<u16>() is false\n    value: Err(ParseIntError {{ kind: InvalidDigit }})\n  message: in x"
        )
    );
    assert_eq!(
        failure("80"),
        format!("{first} port > 1024 is false\n     left: 80\n    right: 1024\n  message: in 80")
    );
}

#[test]
fn a_predicate_shows_a_name_that_the_pattern_binds_and_no_field() {
    fn by_name() {
        let_rel!(Some((_, items)) = Some((1, vec![2])) && items.is_empty());
    }
    fn by_field() {
        let_rel!(Some(pair) = Some((1, vec![2])) && pair.1.is_empty());
    }
    let report = panic_of(by_name).message;
    assert!(report.ends_with("\n    items: [2]"), "{report}");
    let report = panic_of(by_field).message;
    assert!(report.ends_with("pair.1.is_empty() is false"), "{report}");
}

#[test]
fn it_is_in_the_rust_prelude_whose_assert_rel_keeps_its_names() {
    let number = 1;
    relspec::rust::prelude::assert_rel!(let Some(number) = Some(2) && number == 2);
    assert_eq!(number, 1);
    relspec::rust::prelude::let_rel!(Some(number) = Some(3));
    assert_eq!(number, 3);
}
