//! Learns whether a macro stands as a statement or inside an expression.
//!
//! **The problem.** `expr!(s := s + {1});` should change `s` in place, and `let t = expr!(s := s + {1});`
//! should give a copy of it too. A macro is not told where it stands.
//!
//! **The expansion** starts with tokens that Rust parses in two ways:
//!
//! ```text
//! {} [InStatement][0].stored(..)
//! ```
//!
//! **What rustc does.** As a statement, the block ends at its brace. What follows is the first element
//! of an array: an `InStatement`. Inside an expression, the block is a `()` that is indexed twice, and
//! the impl below makes that an `InExpression`. The last statement of a block counts as a statement,
//! although its value may be used, which `if_used` then tells.

use core::ops::Index;

pub struct InStatement;
pub struct InExpression;

impl Index<InStatement> for () {
    type Output = [InExpression];

    #[inline]
    fn index(&self, _: InStatement) -> &[InExpression] {
        &[InExpression]
    }
}

#[cfg(test)]
mod tests {
    use super::{InExpression, InStatement};

    impl InStatement {
        fn tell(&self, name: &mut &str) {
            *name = "statement";
        }
    }

    impl InExpression {
        fn tell(&self, name: &mut &str) {
            *name = "expression";
        }
    }

    #[rustfmt::skip]
    macro_rules! position {
        ($name:ident) => { {} [InStatement][0].tell(&mut $name) };
    }

    #[test]
    fn the_same_tokens_parse_by_their_position() {
        let mut name = "";
        position!(name);
        assert_eq!(name, "statement");
        let () = position!(name);
        assert_eq!(name, "expression");
    }
}
