//! Every operator of every dialect on every pair of types: it answers correctly or is refused once.
//!
//! The generator library's table says which pairs must compile, and the answers are this file's own.
//! `is_defined!` is checked against the same table on every pair, so it agrees with the compiler wherever
//! both are asked. So is `const_rel!`, on every pair that it takes.

use std::fmt::Write;

use relspec_codegen::__private::{Kind, Kinship, row};
use relspec_ui_tests::{Mistake, Program, assert_one_error_each};

#[derive(Clone)]
struct Type {
    /// How errors name it.
    name: &'static str,
    kind: Kind,
    /// A lower and a higher value. Numbers are 1 and 2.
    values: [String; 2],
}

impl Type {
    fn runs_in_const(&self) -> bool {
        matches!(
            self.kind,
            Kind::Integer | Kind::Float | Kind::Boolean | Kind::Character | Kind::Units
        ) || self.name == "&str"
    }

    /// An error takes rustc milliseconds, so only `is_defined!` sees most integer types meet what is no number.
    fn meets(&self, other: &Self) -> bool {
        self.kind != Kind::Integer
            || matches!(self.name, "i32" | "u8")
            || NUMBERS.contains(&other.kind)
    }
}

fn types() -> Vec<Type> {
    let number = |name: &'static str| Type {
        name,
        kind: if name.starts_with('f') {
            Kind::Float
        } else {
            Kind::Integer
        },
        values: [1, 2].map(|value| format!("{value}_{name}")),
    };
    let others = [
        ("bool", Kind::Boolean, ["false", "true"]),
        ("char", Kind::Character, ["'a'", "'b'"]),
        ("&str", Kind::Text, ["\"a\".trim()", "\"b\".trim()"]),
        (
            "String",
            Kind::Text,
            ["String::from('a')", "String::from('b')"],
        ),
        ("Day", Kind::Enumeration, ["Day::Mon", "Day::Tue"]),
        ("Suit", Kind::Enumeration, ["Suit::Club", "Suit::Heart"]),
        (
            "BTreeSet<i32>",
            Kind::TreeSet,
            ["BTreeSet::from([1_i32])", "BTreeSet::from([1_i32, 2])"],
        ),
        (
            "HashSet<i32>",
            Kind::HashSet,
            ["HashSet::from([1_i32])", "HashSet::from([1_i32, 2])"],
        ),
        (
            "*const u8",
            Kind::Pointer,
            ["1 as *const u8", "2 as *const u8"],
        ),
        ("Shape", Kind::Object, ["Shape(1)", "Shape(2)"]),
        ("Vec<f64>", Kind::Array, ["vec![1.0_f64]", "vec![2.0_f64]"]),
        ("[u16; 1]", Kind::Units, ["[97_u16]", "[98_u16]"]),
        ("Point", Kind::Related, ["Point(1.0)", "Point(2.0)"]),
        ("Metres", Kind::Newtype, ["Metres(1.0)", "Metres(2.0)"]),
        ("Seconds", Kind::Newtype, ["Seconds(1.0)", "Seconds(2.0)"]),
        ("Plain", Kind::Other, ["Plain(1)", "Plain(2)"]),
    ];
    let numbers = [
        "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
        "f32", "f64",
    ];
    let others = others.map(|(name, kind, values)| Type {
        name,
        kind,
        values: values.map(String::from),
    });
    numbers.map(number).into_iter().chain(others).collect()
}

/// The types of two operands.
struct Pair<'a>(&'a Type, &'a Type);

impl Pair<'_> {
    fn both(&self, kinds: &[Kind]) -> bool {
        kinds.contains(&self.0.kind) && kinds.contains(&self.1.kind)
    }

    fn kinship(&self) -> Kinship {
        let (left, right) = (self.0.name, self.1.name);
        if left == right {
            Kinship::Same
        } else if right.ends_with(&format!("Set<{left}>")) {
            Kinship::Member
        } else {
            Kinship::Unrelated
        }
    }

    /// The library's public answer, if it knows both types.
    fn is_defined_by_library(&self, dialect: &str, operator: &str) -> Option<bool> {
        let dialect: relspec_codegen::Dialect = dialect.parse().unwrap();
        dialect.defines(
            operator,
            &self.0.name.parse().ok()?,
            &self.1.name.parse().ok()?,
        )
    }

    /// Numbers of any width, and strings of either type, hold the same two values.
    fn hold_alike(&self) -> bool {
        self.0.name == self.1.name || self.both(NUMBERS) || self.both(&[Kind::Text])
    }
}

const NUMBERS: &[Kind] = &[Kind::Integer, Kind::Float];
const RELATIONS: [(&str, [bool; 3]); 4] = [
    ("<", [true, false, false]),
    ("<=", [true, true, false]),
    (">", [false, false, true]),
    (">=", [false, true, true]),
];
const EQUAL: [bool; 3] = [false, true, false];
const UNEQUAL: [bool; 3] = [true, false, true];

/// Collects the lines that must run, and the lines that must be refused.
struct Matrix {
    dialect: &'static str,
    defined: Vec<String>,
    refused: Vec<Mistake>,
}

impl Matrix {
    fn new(dialect: &'static str) -> Self {
        Self {
            dialect,
            defined: Vec::new(),
            refused: Vec::new(),
        }
    }

    /// `check` gives the check of a defined pair, whose values are `a0`, `a1`, `b0` and `b1`.
    fn operator(&mut self, operator: &str, check: impl Fn(&Pair) -> String) {
        let (types, dialect) = (types(), self.dialect);
        let row = row(dialect, operator).unwrap();
        let is_arithmetic = "+ - * / DIV MOD"
            .split(' ')
            .any(|arithmetic| arithmetic == operator);
        let has_const =
            !(operator == "IN" || dialect == "simula" && matches!(operator, "==" | "=/=" | "!="));
        // The macros take turns, since they share the trait that refuses.
        let macros = [
            "rel",
            "assert_rel",
            "try_rel",
            "check_rel",
            "debug_assert_rel",
            if has_const { "const_rel" } else { "rel" },
            "rel",
        ];
        for left in &types {
            let mut questions = String::new();
            for right in &types {
                let pair = Pair(left, right);
                let is_defined = row.takes(left.kind, right.kind, pair.kinship());
                let check = is_defined.then(|| check(&pair));
                let names = format!("{} and {}", left.name, right.name);
                if !is_arithmetic {
                    assert_ne!(
                        pair.is_defined_by_library(dialect, operator),
                        Some(!is_defined),
                        "{operator} for {names}"
                    );
                    let not = if check.is_some() { "" } else { "!" };
                    write!(questions, "const _: () = assert!({not}is_defined!({dialect}: {operator} for {names})); ")
                        .unwrap();
                }
                let ([a0, a1], [b0, b1]) = (&left.values, &right.values);
                let wrapper = if is_arithmetic {
                    "expr"
                } else {
                    macros[self.refused.len() % macros.len()]
                };
                match check {
                    _ if !left.meets(right) || !right.meets(left) => {}
                    Some(mut check) => {
                        if has_const && !is_arithmetic && left.runs_in_const() && right.runs_in_const() {
                            check += &check.replace("rel!", "const_rel!");
                        }
                        self.defined.push(format!("let (a0, a1, b0, b1) = ({a0}, {a1}, {b0}, {b1}); {check}"));
                    }
                    None => self.refused.push(Mistake {
                        code: format!("let (a, b) = ({a0}, {b0}); let _ = {wrapper}!({dialect}: a {operator} b);"),
                        underlined: Some(format!("a {operator} b")),
                        phrases: vec![
                            format!("`{operator}` is undefined for `{}` and `{}`", left.name, right.name),
                            format!("`{dialect}`"),
                            row.label.into(),
                        ],
                    }),
                }
            }
            self.defined.push(questions);
        }
    }

    /// `answers` are for a lower, an equal and a higher left operand.
    fn answers(&self, operator: &str, answers: [bool; 3]) -> String {
        let uses = [("a0", "b1"), ("a0", "b0"), ("a1", "b0")]
            .map(|(a, b)| format!("rel!({}: {a} {operator} {b})", self.dialect));
        format!("assert_eq!([{}], {answers:?});", uses.join(", "))
    }

    fn relations(&mut self, relations: &[(&str, [bool; 3])]) {
        let dialect = self.dialect;
        for (operator, answers) in relations {
            let (alike, unlike) = (
                self.answers(operator, *answers),
                self.answers(operator, [answers[0]; 3]),
            );
            let are_strings =
                |pair: &Pair| dialect == "chora" && pair.both(&[Kind::Text, Kind::Units]);
            self.operator(operator, |pair| {
                if pair.hold_alike() || are_strings(pair) {
                    alike.clone()
                } else {
                    unlike.clone()
                }
            });
        }
    }

    fn check(self) {
        let scratch = env!("CARGO_TARGET_TMPDIR");
        assert!(self.defined.len() > 100 && self.refused.len() > 100);
        Program::new(scratch, &format!("{}-defined", self.dialect), &self.defined).run();
        assert_one_error_each(scratch, &format!("{}-refused", self.dialect), &self.refused);
    }
}

#[test]
fn base() {
    let mut matrix = Matrix::new("base");
    matrix.relations(&RELATIONS);
    matrix.relations(&[("=", EQUAL), ("<>", UNEQUAL), ("!=", UNEQUAL)]);
    matrix.check();
}

#[test]
fn simula() {
    let mut matrix = Matrix::new("simula");
    matrix.relations(&RELATIONS);
    matrix.relations(&[("=", EQUAL), ("<>", UNEQUAL)]);
    let words = RELATIONS
        .into_iter()
        .zip(["lt", "le", "gt", "ge"])
        .map(|((_, answers), word)| (word, answers));
    matrix.relations(
        &words
            .chain([("eq", EQUAL), ("ne", UNEQUAL)])
            .collect::<Vec<_>>(),
    );
    for (operator, same) in [("==", true), ("=/=", false), ("!=", false)] {
        let check = format!(
            "assert_eq!([rel!(simula: a0 {operator} a0), !rel!(simula: a0 {operator} b1)], [{same}; 2]);"
        );
        matrix.operator(operator, |_| check.clone());
    }
    for left in types() {
        for right in types() {
            let is_defined = Pair(&left, &right).both(&[Kind::Object]);
            matrix.defined.extend(["is", "in"].map(|operator| {
                let question = format!(
                    "is_defined!(simula: {operator} for {} and {})",
                    left.name, right.name
                );
                format!("const _: () = assert!({question} == {is_defined});")
            }));
        }
    }
    matrix.check();
}

#[test]
fn modula2() {
    let mut matrix = Matrix::new("modula2");
    matrix.relations(&RELATIONS);
    matrix.relations(&[("=", EQUAL), ("<>", UNEQUAL), ("#", UNEQUAL)]);
    let membership = matrix.answers("IN", [true, true, false]);
    matrix.operator("IN", |_| membership.clone());
    let arithmetic = [
        ("+", 3, Some(2)),
        ("-", 1, Some(1)),
        ("*", 2, Some(1)),
        ("/", 2, Some(1)),
        ("DIV", 2, None),
        ("MOD", 0, None),
    ];
    for (operator, number, members) in arithmetic {
        matrix.operator(operator, |pair| match members {
            Some(members) if !pair.both(NUMBERS) => {
                format!("assert_eq!(expr!(a1 {operator} b0).len(), {members});")
            }
            _ => format!(
                "assert_eq!(expr!(a1 {operator} b0), {number}_{});",
                pair.0.name
            ),
        });
    }
    matrix.check();
}

fn with_the_operators_of_c(dialect: &'static str) {
    let mut matrix = Matrix::new(dialect);
    matrix.relations(&RELATIONS);
    matrix.relations(&[("==", EQUAL), ("!=", UNEQUAL)]);
    matrix.check();
}

#[test]
fn chora() {
    with_the_operators_of_c("chora");
}

#[test]
fn featurescript() {
    with_the_operators_of_c("featurescript");
}

#[test]
fn rust() {
    with_the_operators_of_c("rust");
}
