//! Checks a relation with `within`: its operands, and each amount against them.

use relspec_syntax::ast::AmountKind;

use super::arithmetic::{conversion, undefined};
use super::{is_plain_integer, settle};
use crate::fault::Result;
use crate::table::Kind;
use crate::tree::{Amount, Run};
use crate::types::{Item, Shape};

pub fn check(run: &mut Run<'_>, amounts: &mut [Amount<'_>]) -> Result<()> {
    let mut compared: Shape = run.operands[0].shape;
    for (operator, pair) in run.operators.iter().zip(run.operands.windows(2)) {
        let joined = pair[0].shape.joined(pair[1].shape);
        let Some(joined) =
            joined.filter(|shape| matches!(shape.kind(), None | Some(Kind::Integer | Kind::Float)))
        else {
            let fault = undefined(
                &format!("`{}` with `within`", operator.spelling),
                &pair[0],
                &pair[1],
            );
            return Err(fault.labelled("`within` takes two floats or two integers, of one type; Booleans and strings are always exact"));
        };
        compared = compared.joined(joined).unwrap_or(joined);
    }
    for amount in amounts {
        let settled = self::amount(amount, compared)?;
        run.operands
            .iter_mut()
            .for_each(|operand| settle(operand, settled.item));
    }
    Ok(())
}

/// Gives the type of the operands, which an amount can settle if they are all literals.
fn amount(amount: &mut Amount<'_>, compared: Shape) -> Result<Shape> {
    let are_integers = compared.kind() == Some(Kind::Integer);
    if are_integers && amount.kind != AmountKind::Absolute {
        return Err(amount.place.fault("this kind of tolerance is for floats; integers take only an absolute amount, as in `within 2`"));
    }
    let Some(value) = &mut amount.value else {
        return Ok(compared);
    };
    if is_plain_integer(value) {
        settle(value, Item::Exact);
        return Ok(compared);
    }
    let (Some(kind), Some(_)) = (value.shape.kind(), compared.kind()) else {
        settle(value, Item::Unchecked);
        return Ok(compared);
    };
    let found = value.shape.described();
    let message = if are_integers {
        if let Some(joined) = compared.joined(value.shape) {
            settle(value, joined.item);
            return Ok(joined);
        }
        let remedy = conversion(value, compared)
            .unwrap_or_else(|| "write an integer, as in `within 2`".into());
        format!(
            "{found} is no tolerance for {}; {remedy}",
            compared.described()
        )
    } else {
        match (amount.kind, kind) {
            (AmountKind::Ulps, Kind::Integer)
            | (AmountKind::Absolute | AmountKind::Relative, Kind::Float) => return Ok(compared),
            (AmountKind::Ulps, _) => {
                format!("{found} is no count of ulps; write an integer, as in `within 4 ulps`")
            }
            _ => format!(
                "{found} is no tolerance for floats; write a float, as in `within 1e-9` or `within n as f64`"
            ),
        }
    };
    Err(value.place.fault(message))
}
