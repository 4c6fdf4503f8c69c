//! What a failed relation of `rust` reports.

use relspec_report::{Author, Both, Case, Details, Differences, Path, TypeNames};

/// `unequal` is whether the answer shows that the operands, an `L` and an `R`, differ.
///
/// There is one of these for each pair of types, so that a program which compares only integers links only `of_short`.
#[cold]
#[inline(never)]
pub fn explain<L: ?Sized, R: ?Sized>(case: Case<'_>, unequal: bool) -> Details {
    let types = TypeNames::of::<L, R>();
    match case.debug {
        None => Details::new(),
        Some(Both { left, right }) if types.are_integers() => Details::of_short(left, right),
        Some(values) => {
            let mut list = Differences::of_types(types);
            if unequal {
                list.unequal_by_debug(&Path::ROOT, values, None);
            } else if !case.operator.is_equality() {
                list.by_debug(&Path::ROOT, values, None);
            }
            list.finish(values, Author::User)
        }
    }
}
