//! What expansions call. Nothing here is stable; the exact pin on `relspec-macros` keeps the two in step.

pub use core::cmp::Ordering;
pub use core::marker::Copy;
pub use core::option::Option;
pub use core::primitive::{bool as Bool, usize as Usize};
pub use core::result::Result::{Err, Ok};
pub use core::{cfg, column, compile_error, concat, file, format_args, line, module_path};

pub use relspec_macros::{assert_rel, check_rel, const_assert_rel, const_rel, expr, rel, try_rel, value};

pub use crate::__relspec_enumeration as enumeration;
pub use crate::featurescript::error::{answered, or_panic};
pub use crate::featurescript::tag::Declaration;
pub use crate::relation::constant::{const_assert, sides};
pub use crate::relation::scalar::{AsScalar, Scalar};
pub use crate::relation::{answer, literal, operator};
pub use crate::report::{IF_FALSE, IF_TRUE, Report, note};

pub mod base {
    pub use core::cmp::{Eq, Ord};
    pub use core::hash::{BuildHasher, Hash};

    pub use crate::__relspec_operand as operand;
    pub use crate::Relate;
    pub use crate::base::operand::{Operand, Order};
    pub use crate::base::relations::{const_holds, const_truth, spelled::*, truth};
    pub use crate::base::walk::{Walk, field};

    /// The field that a derive pretends to have after an error.
    pub type Stub = u8;
}

pub mod simula {
    pub use crate::relation::scalar::const_holds;
    pub use crate::simula::class::{ClassInfo, GENERIC_DEPTH, Lineage, lineage, type_of};
    pub use crate::simula::logic::{and, const_truth, equivalent, implies, or, truth};
    pub use crate::simula::reference::NONE;
    pub use crate::simula::relations::spelled::*;
    pub use crate::simula::text::{NOTEXT, TextLiteral};
}

pub mod chora {
    pub use crate::chora::relations::{Chora, const_holds, const_truth, spelled::*, truth};
    pub use crate::relation::classed::{Classed, HasClass};
}

pub mod modula2 {
    pub use crate::modula2::arithmetic::{
        add, const_add, const_divide, const_multiply, const_negate, const_quotient, const_remainder, const_subtract,
        divide, finish, multiply, negate, quotient, remainder, subtract,
    };
    pub use crate::modula2::follow::{OwningHandle, RawHandle, follow};
    pub use crate::modula2::place::{assign, probe, slice};
    pub use crate::modula2::pointer::{NIL, nil};
    pub use crate::modula2::relations::{const_member, const_truth, spelled::*, truth};
    pub use crate::modula2::set_expression::{SetLiteral, member, of_any_member, range};
    pub use crate::relation::scalar::const_holds;
}

pub mod featurescript {
    pub use crate::featurescript::literal::{ArrayLiteral, INF, UNDEFINED, element};
    #[cfg(feature = "std")]
    pub use crate::featurescript::literal::{map, retag, unbox};
    pub use crate::featurescript::operand::Enumeration;
    pub use crate::featurescript::relations::{const_holds, const_truth, spelled::*, truth};
    pub use crate::featurescript::tag::type_of;
    pub use crate::featurescript::view::View;
}
