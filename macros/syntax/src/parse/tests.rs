//! The trees and the errors that the parser gives.

use proc_macro2::{Delimiter, Group};

use super::{Input, input};
use crate::ast::{Kind, Node};
use crate::dialect::{self, ALL};
use crate::error::Result;

fn parsed(text: &str) -> Result<Input> {
    let group = Group::new(Delimiter::Parenthesis, text.parse().unwrap());
    input(&group, dialect::named("base").unwrap())
}

/// With brackets around each run of operators, and no spaces inside an operand.
fn bracketed(node: &Node) -> String {
    match &*node.kind {
        Kind::Parenthesised(inner) => bracketed(inner),
        Kind::Not(operand) => format!("[not {}]", bracketed(operand)),
        Kind::Logic(run) | Kind::Relation(run) | Kind::Arithmetic(run) => {
            let mut parts = vec![bracketed(&run.first)];
            for link in &run.links {
                parts.extend([link.operator.spelling.to_owned(), bracketed(&link.operand)]);
            }
            format!("[{}]", parts.join(" "))
        }
        _ => node.source.text().replace(' ', ""),
    }
}

#[test]
fn each_dialect_groups_by_its_own_table() {
    for (text, tree) in [
        ("a || b && 0 < c <= d", "[a || [b && [0 < c <= d]]]"),
        ("!a && b + 1 <> c", "[[not a] && [b+1 <> c]]"),
        (
            "simula: not a = b and c imp d",
            "[[[not [a = b]] and c] imp d]",
        ),
        ("simula: a AND THEN b or c", "[a and then [b or c]]"),
        ("modula2: a = b OR NOT c & d", "[a = [b OR [[not c] & d]]]"),
        ("modula2: a + b MOD c IN s", "[[a + [b MOD c]] IN s]"),
        ("featurescript: a is number && b", "[[a is number] && b]"),
    ] {
        assert_eq!(bracketed(&parsed(text).unwrap().node), tree, "{text}");
    }
}

#[test]
fn an_operand_ends_where_rust_would_end_it() {
    for (text, tree) in [
        ("f::<A, B>(x) < y", "[f::<A,B>(x) < y]"),
        ("n as T < m && a > b", "[[nasT < m] && [a > b]]"),
        ("if a == b { 1 } else { 2 } = c", "[ifa==b{1}else{2} = c]"),
        ("simula: lt lt is.in_", "[lt lt is.in_]"),
    ] {
        assert_eq!(bracketed(&parsed(text).unwrap().node), tree, "{text}");
    }
}

#[test]
fn what_follows_a_comma_is_the_message() {
    let message = parsed("a = b, \"{}\", c").unwrap().message.unwrap();
    assert_eq!(message.tokens().len(), 3);
    assert!(parsed("a = b,").unwrap().message.is_none());
}

#[test]
fn an_error_says_what_to_write() {
    for (text, remedy) in [
        ("a == b", "`=`"),
        ("modula2: a % b = 1", "`MOD`"),
        ("cobol: a = b", "`simula`"),
        ("a <", "operand"),
    ] {
        let message = parsed(text).err().unwrap().message;
        assert!(message.contains(remedy), "{text}: {message}");
    }
}

#[test]
fn no_table_has_a_spelling_twice() {
    for dialect in ALL {
        for (index, operator) in dialect.infix.iter().enumerate() {
            let mut earlier = dialect.infix[..index].iter();
            assert!(earlier.all(|other| other.spelling != operator.spelling));
        }
    }
}
