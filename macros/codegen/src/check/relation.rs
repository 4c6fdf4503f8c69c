//! Checks each link of a relation against the table of operators and types.

use relspec_syntax::dialect::{Feature, Infix, Role};

use super::arithmetic::undefined;
use super::{Checker, is_plain_integer, settle};
use crate::fault::Result;
use crate::table::{self, Kind};
use crate::tree::{Amount, Expression, Run};
use crate::types::Item;

impl Checker {
    pub(super) fn relation(&mut self, run: &mut Run<'_>, amounts: &mut [Amount<'_>]) -> Result<()> {
        for operand in &mut run.operands {
            self.read_as_character(operand);
            self.check(operand)?;
        }
        for value in amounts
            .iter_mut()
            .filter_map(|amount| amount.value.as_mut())
        {
            self.check(value)?;
        }
        self.settle_operands(&mut run.operands);
        if !amounts.is_empty() {
            return super::tolerance::check(run, amounts);
        }
        for (operator, pair) in run.operators.iter().zip(run.operands.windows(2)) {
            self.link(&pair[0], operator, &pair[1])?;
        }
        Ok(())
    }

    /// A literal takes the type of the other operands, unless the dialect mixes types.
    fn settle_operands(&self, operands: &mut [Expression<'_>]) {
        let mut items = operands.iter().map(|operand| operand.shape.item);
        let met = items.find(|item| !item.is_open());
        for operand in operands {
            let is_mixed = match operand.shape.kind() {
                Some(Kind::Integer) => self.dialect.has(Feature::MixedIntegers),
                Some(Kind::Float) => self.dialect.has(Feature::MixedFloats),
                _ => false,
            };
            if is_mixed && is_plain_integer(operand) {
                settle(operand, Item::Exact);
            } else if let Some(item) = met.filter(|_| !is_mixed) {
                settle(operand, item);
            }
        }
    }

    fn link(&self, left: &Expression<'_>, operator: &Infix, right: &Expression<'_>) -> Result<()> {
        // A test of a type has no row, and its right side no kind.
        let row = table::row(self.dialect.name, operator.spelling);
        let (Some(row), Some(left_kind), Some(right_kind)) =
            (row, left.shape.kind(), right.shape.kind())
        else {
            return Ok(());
        };
        if row.takes(left_kind, right_kind, left.shape.kinship(right.shape)) {
            return Ok(());
        }
        let mut fault =
            undefined(&format!("`{}`", operator.spelling), left, right).labelled(row.label);
        let are_booleans = left_kind == Kind::Boolean && right_kind == Kind::Boolean;
        match (operator.meaning.role, self.dialect.operator("equivalent")) {
            (Role::Equality | Role::Identity, Some(equivalent)) if are_booleans => {
                fault
                    .message
                    .extend(["; compare Booleans with `", equivalent.spelling, "`"]);
            }
            (Role::Identity, _) => fault
                .message
                .push_str("; it compares references, so for values write `=` or `<>`"),
            _ => {}
        }
        Err(fault)
    }
}
