//! Writes a checked tree as the body of a macro.
//!
//! The parts come in the order that they were read, with their parentheses, so they group as they did.

use std::collections::HashSet;
use std::fmt::Write;

use relspec_syntax::ast::AmountKind;
use relspec_syntax::dialect::Dialect;

use crate::tree::{Amount, Expression, Form, Run};
use crate::types::{Item, Simple};

pub struct Written {
    pub code: String,
    /// The declared names in it, each once.
    pub names: Vec<String>,
}

pub fn relation(tree: &Expression<'_>, dialect: &Dialect) -> Written {
    let mut writer = Writer {
        code: [dialect.name, ": "].concat(),
        names: Vec::new(),
    };
    writer.expression(tree);
    let mut seen = HashSet::new();
    let names = writer.names.into_iter().filter(|name| seen.insert(*name));
    Written {
        code: writer.code,
        names: names.map(String::from).collect(),
    }
}

struct Writer<'a> {
    code: String,
    names: Vec<&'a str>,
}

/// Whether its last token is a type, after which rustc or rustfmt would read a `<` as the start of generics.
fn ends_in_type(expression: &Expression<'_>) -> bool {
    match &*expression.form {
        Form::Cast(..) | Form::Retyped(..) => true,
        Form::Arithmetic(_, _, right) => ends_in_type(right),
        _ => false,
    }
}

impl<'a> Writer<'a> {
    fn push(&mut self, text: &str) {
        self.code.push_str(text);
    }

    fn name(&mut self, name: &'a str) {
        self.names.push(name);
        self.push(name);
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        match &*expression.form {
            Form::Value(name, _)
            | Form::Type {
                name,
                is_declared: true,
            } => self.name(name),
            Form::Word(word, _) | Form::Boolean(word, _) => self.push(word),
            Form::Type { name, .. } => self.push(name),
            Form::Call {
                name, arguments, ..
            } => {
                self.name(name);
                self.list(["(", ")"], arguments, Self::argument);
            }
            Form::Integer(value, suffix) => self.number(&value.to_string(), *suffix),
            Form::Float(digits, suffix) => self.number(digits, *suffix),
            Form::Character(character) => self.quoted('\'', character.encode_utf8(&mut [0; 4])),
            Form::Text(text) => self.quoted('"', text),
            Form::Parenthesised(_) => self.parenthesised(expression),
            Form::Not(spelling, operand) => {
                self.push(spelling);
                if spelling.ends_with(char::is_alphabetic) {
                    self.push(" ");
                }
                self.expression(operand);
            }
            Form::Negate(_, operand) => {
                self.push("-");
                self.expression(operand);
            }
            Form::Cast(operand, Simple(target)) => {
                self.before("as", operand);
                self.push(target);
            }
            Form::Arithmetic(left, operation, right) => {
                self.before(operation.spelling, left);
                self.expression(right);
            }
            Form::Retyped(operand, keyword, target) => {
                self.before(keyword, operand);
                self.expression(target);
            }
            Form::Logic(run) => self.run(run),
            Form::Relation(run, amounts) => {
                self.run(run);
                self.tolerance(amounts);
            }
            Form::Conditional(parts) => {
                for (keyword, part) in ["if ", " then ", " else "].into_iter().zip(parts) {
                    self.push(keyword);
                    self.expression(part);
                }
            }
            Form::Set(members) => self.list(["{", "}"], members, |writer, (low, high)| {
                writer.expression(low);
                if let Some(high) = high {
                    writer.push("..");
                    writer.expression(high);
                }
            }),
            Form::Array(elements) => self.list(["[", "]"], elements, Self::expression),
            Form::Map(entries) => self.list(["{", "}"], entries, |writer, (key, value)| {
                writer.expression(key);
                writer.push(": ");
                writer.expression(value);
            }),
        }
    }

    /// With one pair, since rustc may warn of a second.
    fn parenthesised(&mut self, expression: &Expression<'a>) {
        self.push("(");
        self.expression(expression.unparenthesised());
        self.push(")");
    }

    /// An operand, and the operator after it.
    fn before(&mut self, operator: &str, operand: &Expression<'a>) {
        if operator.starts_with('<') && ends_in_type(operand) {
            self.parenthesised(operand);
        } else {
            self.expression(operand);
        }
        self.code.extend([" ", operator, " "]);
    }

    fn run(&mut self, run: &Run<'a>) {
        for (index, operand) in run.operands.iter().enumerate() {
            match run.operators.get(index) {
                Some(operator) => self.before(operator.spelling, operand),
                None => self.expression(operand),
            }
        }
    }

    fn tolerance(&mut self, amounts: &[Amount<'a>]) {
        for (index, amount) in amounts.iter().enumerate() {
            self.push(if index == 0 { " within " } else { " or " });
            if let Some(value) = &amount.value {
                self.expression(value);
            }
            self.push(match amount.kind {
                AmountKind::Relative => " relative",
                AmountKind::Ulps => " ulps",
                AmountKind::Nan => "both nan",
                AmountKind::Absolute | AmountKind::Zero => "",
            });
        }
    }

    fn argument(&mut self, argument: &Expression<'a>) {
        let argument = argument.unparenthesised();
        self.expression(argument);
        // A call would move a variable or a field that is not `Copy`, and a relation leaves its operands as they were.
        let shape = argument.shape;
        let is_owned = shape.set.is_some() || shape.item == Item::Known(Simple("String"));
        if is_owned && matches!(*argument.form, Form::Value(name, _) if !name.ends_with("()")) {
            self.push(".clone()");
        }
    }

    fn list<T>(&mut self, [open, close]: [&str; 2], items: &[T], write: impl Fn(&mut Self, &T)) {
        self.push(open);
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.push(", ");
            }
            write(self, item);
        }
        self.push(close);
    }

    fn number(&mut self, digits: &str, suffix: Option<Simple>) {
        self.push(digits);
        if let Some(Simple(suffix)) = suffix {
            self.code.extend(["_", suffix]);
        }
    }

    /// With only the escapes that a rule may hold.
    fn quoted(&mut self, quote: char, text: &str) {
        self.code.push(quote);
        let mut characters = text.chars().peekable();
        while let Some(character) = characters.next() {
            // `simula` warns of `!32!`, which in that language is a character's code.
            let starts_code =
                character == '!' && characters.peek().is_some_and(char::is_ascii_digit);
            let is_visible = matches!(character, '"' | '\'') || character.escape_debug().len() == 1;
            if character == quote || character == '\\' {
                self.code.extend(['\\', character]);
            } else if is_visible && !starts_code {
                self.code.push(character);
            } else {
                write!(self.code, "{}", character.escape_unicode())
                    .expect("a `String` takes any text");
            }
        }
        self.code.push(quote);
    }
}
