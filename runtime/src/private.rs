//! What expansions call in every dialect. Nothing here is stable; the exact pin on `relspec-macros` keeps the two in step.

pub use core::any::{Any, TypeId};
pub use core::cmp::{Eq, Ord, Ordering, PartialEq};
pub use core::convert::identity;
pub use core::hash::{BuildHasher, Hash};
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::option::Option;
pub use core::primitive::usize as Usize;
pub use core::result::Result::{Err, Ok};
pub use core::{
    assert as std_assert, cfg, column, compile_error, concat, file, format_args, line, module_path,
};

pub use relspec_macros::expand;

pub use crate::declaration::{Declaration, Origin, Tag, member};
pub use crate::failure::fail;
pub use crate::infer::prefer::prefers;
pub use crate::infer::witness::{Witness, warned};
#[cfg(feature = "approx-05")]
pub use crate::parts::approx::Tolerant;
pub use crate::parts::field::{Approximate, Exact, Field, GenericField};
pub use crate::parts::operand::{Inexact, Operand, Order};
pub use crate::parts::printer::{FieldStyle, fields};
pub use crate::parts::walk::{Flow, GO_ON, Walk};
pub use crate::parts::way::{limited, ways};
pub use crate::parts::within::spelled as within;
pub use crate::relation::clause::unmatched;
pub use crate::relation::constant::{InConst, checked, const_assert};
pub use crate::relation::defined::{Probe, Undefined};
pub use crate::relation::kept::{forget, keep};
pub use crate::relation::logic::{and, and_then, answer, equivalent, implies, not, or, or_else};
pub use crate::relation::read_first::{const_operand, read_first};
pub use crate::relation::undisturbed::{OfAny, OfCollection, OfOption, OfResult};
pub use crate::relation::watch::{Watched::NotKept, keep_receiver, note_call, show};
pub use crate::scalar::literal::float;
pub use crate::scalar::{AsScalar, Scalar};
pub use crate::tolerance::amount::{
    IntegerLiteral, Nothing, absolute, nan, printable, relative, settle, ulps, zero,
};
pub use crate::tolerance::constant::const_within;
pub use core::fmt::{Formatter, Result as Printed};
#[cfg(not(feature = "approx-05"))]
pub use core::marker::Sized as Tolerant;
pub use relspec_report::{IF_FALSE, IF_TRUE, NO_REPORT, Wanted, note};
