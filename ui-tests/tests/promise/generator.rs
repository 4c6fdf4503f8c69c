//! Writes relations on the fields of `r`, in every dialect. Each choice of a type is sometimes a wrong one.

use relspec_codegen::{Dialect, Scope};

const INTEGERS: [&str; 12] = [
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];
const FLOATS: [&str; 2] = ["f32", "f64"];
const TEXTS: [&str; 2] = ["String", "&str"];
const SETS: [&str; 4] = [
    "BTreeSet<i32>",
    "HashSet<i32>",
    "BTreeSet<char>",
    "HashSet<bool>",
];

fn types() -> impl Iterator<Item = &'static str> {
    INTEGERS
        .into_iter()
        .chain(FLOATS)
        .chain(TEXTS)
        .chain(SETS)
        .chain(["bool", "char"])
}

/// The field of `r` that has a type. The function of this name takes that type and gives it back.
fn name(r#type: &str) -> String {
    format!("a_{}", r#type.to_lowercase().replace(['&', '<', '>'], ""))
}

pub fn scope() -> Scope {
    let mut scope = Scope::new(Dialect::Base);
    for r#type in types() {
        let parsed = || r#type.parse().unwrap();
        scope
            .declare(&format!("r.{}", name(r#type)), parsed())
            .unwrap();
        scope
            .declare_function(&name(r#type), &[parsed()], parsed())
            .unwrap();
    }
    scope
}

/// The items that the scope stands for, with `record()` to make an `r`.
pub fn items() -> String {
    let value = |r#type: &str| match r#type {
        "bool" => "true",
        "char" => "'b'",
        "f32" | "f64" => "2.5",
        "String" | "&str" => "\"ab\".into()",
        "BTreeSet<char>" => "['a', 'b'].into()",
        "HashSet<bool>" => "[true].into()",
        _ if r#type.contains("Set") => "[1, 3].into()",
        _ => "3",
    };
    let each = |write: &dyn Fn(&str, &str) -> String| -> String {
        types()
            .map(|r#type| write(&name(r#type), &r#type.replace('&', "&'static ")))
            .collect()
    };
    let fields = each(&|name, r#type| format!("{name}: {type},"));
    let values =
        each(&|name, r#type| format!("{name}: {},", value(&r#type.replace("'static ", ""))));
    let functions = each(&|name, r#type| format!("fn {name}(value: {type}) -> {type} {{ value }}"));
    format!(
        "struct Record {{ {fields} }} fn record() -> Record {{ Record {{ {values} }} }} {functions}"
    )
}

pub struct Generator {
    state: u64,
    dialect: &'static str,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self {
            state: seed,
            dialect: "base",
        }
    }

    fn below(&mut self, limit: usize) -> usize {
        self.state = self
            .state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        usize::try_from(self.state >> 33).unwrap() % limit
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }

    fn word(&mut self, choices: &'static str) -> &'static str {
        self.pick(&choices.split(' ').collect::<Vec<_>>())
    }

    fn any_type(&mut self) -> &'static str {
        match self.below(if self.dialect == "modula2" { 16 } else { 12 }) {
            0..=4 => self.pick(&INTEGERS),
            5..=7 => self.pick(&FLOATS),
            8 => self.pick(&TEXTS),
            9 => "bool",
            10 => "char",
            _ => self.pick(&SETS),
        }
    }

    fn nearly(&mut self, r#type: &'static str) -> &'static str {
        if self.below(12) == 0 {
            self.any_type()
        } else {
            r#type
        }
    }

    pub fn relation(&mut self) -> String {
        self.dialect = self.word("base simula chora modula2 featurescript rust");
        let condition = self.condition();
        format!("{}: {condition}", self.dialect)
    }

    fn condition(&mut self) -> String {
        let (not, logic): (&str, &[&str]) = match self.dialect {
            "simula" => ("not ", &["and", "or", "imp", "eqv", "and then", "or else"]),
            "modula2" => ("NOT ", &["AND", "OR", "&"]),
            _ => ("!", &["&&", "||"]),
        };
        match self.below(14) {
            0 => format!("{not}({})", self.condition()),
            1 => format!(
                "({}) {} ({})",
                self.condition(),
                self.pick(logic),
                self.condition()
            ),
            2 => self.value("bool", 1),
            _ => self.comparison(),
        }
    }

    fn comparison(&mut self) -> String {
        let r#type = self.any_type();
        let operator = match self.dialect {
            "base" => self.word("= <> != < <= > >= ="),
            "simula" => self.word("= <> < <= gt GE eq = < == =/="),
            "modula2" => self.word("= # <> < <= > >= IN"),
            _ => self.word("== != < <= > >= =="),
        };
        let left = self.value(r#type, 2);
        let right = match operator {
            "IN" if self.below(3) > 0 => self.set(r#type),
            "IN" => format!("r.{}", name(self.pick(&SETS))),
            _ => self.value(r#type, 2),
        };
        let mut text = format!("{left} {operator} {right}");
        if matches!(self.dialect, "base" | "rust") {
            if matches!(operator, "<" | "<=") && self.below(2) == 0 {
                text = format!("{text} <= {}", self.value(r#type, 1));
            }
            if !matches!(operator, "<" | ">") && self.below(3) == 0 {
                let amount = if self.below(3) == 0 {
                    self.literal("u8")
                } else {
                    self.value(r#type, 1)
                };
                let rest = self.pick(&[
                    "",
                    "",
                    "",
                    "",
                    " relative",
                    " ulps",
                    " or both nan",
                    " or 4 ulps",
                ]);
                text = format!("{text} within {amount}{rest}");
            }
        }
        text
    }

    fn set(&mut self, member: &'static str) -> String {
        let members: Vec<String> = (0..self.below(4))
            .map(|_| match self.below(3) {
                0 => format!("{} .. {}", self.value(member, 0), self.value(member, 0)),
                _ => self.value(member, 1),
            })
            .collect();
        format!("{{{}}}", members.join(", "))
    }

    fn literal(&mut self, r#type: &'static str) -> String {
        let is_modula2 = self.dialect == "modula2";
        let literal = match r#type {
            "bool" => self.word("true false"),
            "char" if is_modula2 => self.word("'a' \"b\" 141C"),
            "char" => self.word("'a' 'b' '\\'' 'é'"),
            "&str" if self.dialect == "simula" && self.below(4) == 0 => "notext",
            "&str" => self.word("\"ab\" \"\" \"a\" \"{}\\\\\""),
            "f64" if self.dialect == "featurescript" && self.below(6) == 0 => "inf",
            "f32" | "f64" => self.word("0.0 0.1 2.5 2.5 1e-9 -1.5 1e39 3. 0.5"),
            _ if is_modula2 && r#type.contains("Set") => {
                return self.set(&r#type[r#type.find('<').unwrap() + 1..r#type.len() - 1]);
            }
            _ if r#type == "String" || r#type.contains("Set") => {
                return format!("r.{}", name(r#type));
            }
            _ if is_modula2 && self.below(6) == 0 => self.word("0FFH 17B -80H"),
            _ if self.below(5) == 0 => {
                self.word("127 128 -128 255 256 0x7FFF 2147483647 -2147483648 5_000_000_000 -1 40")
            }
            _ => self.word("0 1 2 3 3 7 100"),
        };
        let takes_suffix = (INTEGERS.contains(&r#type) || FLOATS.contains(&r#type))
            && literal.ends_with(|last: char| last.is_ascii_digit());
        if takes_suffix && self.below(6) == 0 {
            format!("{literal}_{type}")
        } else {
            literal.into()
        }
    }

    fn value(&mut self, wanted: &'static str, depth: usize) -> String {
        let r#type = self.nearly(wanted);
        let is_integer = INTEGERS.contains(&r#type);
        let is_number = is_integer || FLOATS.contains(&r#type);
        let is_modula2 = self.dialect == "modula2";
        let choice = self.below(if depth == 0 { 6 } else { 13 });
        let depth = depth.saturating_sub(1);
        match choice {
            0..=2 => self.literal(r#type),
            6..=8 if is_number || is_modula2 && r#type.contains("Set") => {
                let operator = match (is_modula2, is_integer) {
                    (true, true) => self.word("+ - * DIV MOD"),
                    (false, true) => self.word("+ - * + - * / % << >> & |"),
                    _ => self.word("+ - * /"),
                };
                format!(
                    "{} {operator} {}",
                    self.value(r#type, depth),
                    self.value(r#type, depth)
                )
            }
            9 if is_number => {
                let from = self.any_type();
                match self.below(3) {
                    0 => format!("(({}) as {type})", self.value(from, depth)),
                    1 => format!("({} as {type})", self.literal(from)),
                    _ => format!("-({})", self.value(r#type, depth)),
                }
            }
            6 if r#type == "bool" && !is_modula2 => {
                format!(
                    "({} {} !{})",
                    self.value(r#type, 0),
                    self.word("& |"),
                    self.value(r#type, 0)
                )
            }
            12 if is_number && self.below(2) == 0 => {
                let from = self.any_type();
                format!(
                    "({} + {} as {type})",
                    self.value(r#type, 0),
                    self.value(from, 0)
                )
            }
            9 if r#type == "bool" => format!("({})", self.comparison()),
            10 => format!("({})", self.value(r#type, depth)),
            11 => format!("{}({})", name(r#type), self.value(r#type, 0)),
            _ => format!("r.{}", name(r#type)),
        }
    }
}
