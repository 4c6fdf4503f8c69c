//! The library as a generator uses it. That rustc agrees with it is tested in `ui-tests`.

mod declarations;
mod files;
mod properties;
mod relations;

use relspec_codegen::{Dialect, Errors, Scope, Type};

const VALUES: [(&str, &str); 12] = [
    ("n", "i32"),
    ("b", "u8"),
    ("x", "f64"),
    ("p", "bool"),
    ("c", "char"),
    ("name", "String"),
    ("text", "&str"),
    ("s", "BTreeSet<i32>"),
    ("order.quantity", "u32"),
    ("order.items.len()", "usize"),
    ("Limits::MAX", "u32"),
    ("lt", "i32"),
];

fn known(name: &str) -> Type {
    name.parse().unwrap()
}

fn scope() -> Scope {
    let mut scope = Scope::new(Dialect::Base);
    for (name, r#type) in VALUES {
        scope.declare(name, known(r#type)).unwrap();
    }
    scope.declare("object", Type::unchecked()).unwrap();
    scope
        .declare_function("half", &[known("i32")], known("f64"))
        .unwrap();
    scope
        .declare_function("is_valid", &[known("String")], known("bool"))
        .unwrap();
    scope.declare_function("now", &[], known("u64")).unwrap();
    scope.declare_type("shapes::Circle").unwrap();
    scope
}

/// Each error as `line:column message`.
fn listed(errors: &Errors) -> Vec<String> {
    errors
        .iter()
        .map(|error| format!("{}:{} {}", error.line(), error.column(), error.message()))
        .collect()
}
