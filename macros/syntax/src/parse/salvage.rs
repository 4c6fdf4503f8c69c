//! Picks the operands out of a relation that does not parse, so that an editor can still complete in them.

use proc_macro2::Group;

use super::Parser;
use crate::ast::Node;
use crate::dialect::{self, Dialect};

pub fn salvage(group: &Group, default: &'static Dialect) -> (&'static Dialect, Vec<Node>) {
    let mut parser = Parser {
        is_lenient: true,
        ..Parser::new(group, default)
    };
    let mut found = Vec::new();
    // An unknown dialect leaves the default.
    drop(parser.dialect_prefix());
    parser.salvage(&mut found);
    (parser.dialect, found)
}

impl Parser {
    fn salvage(&mut self, found: &mut Vec<Node>) {
        while !self.at_end() {
            let start = self.position;
            let is_operator = self.symbol(0).is_some()
                || self.word(0).is_some_and(dialect::is_operator_word)
                    && self.symbol(1) != Some('.');
            if let Some(Ok(node)) = (!is_operator).then(|| self.postfixed()) {
                found.push(node);
                continue;
            }
            self.position = start;
            if self.delimiter(0).is_none() {
                self.position += 1;
            } else if let Ok(mut inside) = self.enter() {
                inside.salvage(found);
            }
        }
    }
}
