//! Names, types and dialects as a generator gives them.

use relspec_codegen::{Dialect, Errors, Relation, Rule, Scope, Type};

use crate::{known, scope};

#[test]
fn a_faulty_name_gets_its_own_message() {
    for (name, message) in [
        ("", "a name is empty"),
        ("n", "`n` is declared twice"),
        ("now()", "`now()` is declared twice"),
        ("type", "write `r#type`"),
        ("order.gen", "write `r#gen`"),
        ("a.self", "is a Rust keyword"),
        ("crate", "is a Rust keyword"),
        ("true", "is a Rust keyword"),
        ("_", "is a Rust keyword"),
        ("a b", "is no name"),
        (" a", "is no name"),
        ("a.", "is no name"),
        ("a.0", "is no name"),
        ("a.b::c", "is no name"),
        ("a(1)", "is no name"),
        ("a()()", "is no name"),
        ("a/**/", "is no name"),
        ("{ panic!() }", "is no name"),
    ] {
        let errors = scope().declare(name, known("u8")).unwrap_err();
        assert!(errors.to_string().contains(message), "{name}: {errors}");
    }
    assert!(
        scope().declare_type("a.b").is_err()
            && scope().declare_function("f()", &[], known("u8")).is_err()
    );
}

#[test]
fn every_form_of_name_comes_out_whole() {
    for name in [
        "self.a",
        "Self::A",
        "crate::a::B",
        "super::a()",
        "a().b.c()",
        "r#type",
        "größe",
        "a.r#in",
    ] {
        for prefix in ["base", "modula2", "simula"] {
            let mut scope = Scope::new(Dialect::Base);
            scope.declare(name, known("u8")).unwrap();
            let text = format!("{prefix}: {name} < 1");
            assert_eq!(scope.parse(&text).unwrap().to_string(), text);
        }
    }
}

#[test]
fn types_and_dialects_print_as_they_read() {
    for name in [
        "bool",
        "char",
        "u128",
        "isize",
        "f32",
        "String",
        "&str",
        "BTreeSet<char>",
        "HashSet<bool>",
    ] {
        assert_eq!(known(name).to_string(), name);
    }
    assert_eq!(
        (known("& str"), known("HashSet < u8 >")),
        (known("&str"), known("HashSet<u8>"))
    );
    for name in [
        "",
        "str",
        "_",
        "u7",
        "Vec<u8>",
        "BTreeSet<f64>",
        "HashSet<String>",
        "BTreeSet<u8",
    ] {
        assert!(name.parse::<Type>().is_err(), "{name}");
    }
    for (dialect, name) in [
        (Dialect::Base, "base"),
        (Dialect::Simula, "simula"),
        (Dialect::Chora, "chora"),
        (Dialect::Modula2, "modula2"),
        (Dialect::FeatureScript, "featurescript"),
        (Dialect::Rust, "rust"),
    ] {
        assert_eq!(
            (
                dialect.to_string().as_str(),
                name.parse::<Dialect>().unwrap()
            ),
            (name, dialect)
        );
    }
    assert!("Base".parse::<Dialect>().is_err());
}

#[test]
fn only_a_relation_of_the_dialect_is_defined() {
    let (number, set) = (known("i32"), known("HashSet<i32>"));
    for operator in ["+", "AND", ":=", "==", "in", ""] {
        assert_eq!(
            Dialect::Modula2.defines(operator, &number, &number),
            Some(false),
            "{operator}"
        );
        assert_eq!(
            Dialect::Modula2.defines(operator, &number, &Type::unchecked()),
            Some(false),
            "{operator}"
        );
    }
    assert_eq!(Dialect::Modula2.defines("IN", &number, &set), Some(true));
    assert_eq!(
        Dialect::Modula2.defines("IN", &Type::unchecked(), &set),
        None
    );
    assert_eq!(Dialect::Simula.defines("GE", &number, &number), Some(true));
}

#[test]
fn everything_can_go_to_another_thread() {
    fn shared<T: Send + Sync>() {}
    const _: fn() = shared::<(Scope, Type, Relation, Rule, Errors)>;
    let errors = std::thread::spawn(|| scope().parse("y").unwrap_err())
        .join()
        .unwrap();
    let error: Box<dyn std::error::Error + Send + Sync> = errors.into();
    assert_eq!(format!("{error:?}"), error.to_string());
}
