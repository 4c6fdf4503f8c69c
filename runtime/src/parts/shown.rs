//! Lets a report print a part, which need not have `Debug`.

use core::fmt::Debug;

use super::Relate;
use relspec_report::written;

pub fn shown<A: Relate<B> + ?Sized, B: ?Sized>(part: &A) -> impl Debug {
    written(|formatter| part.__show(formatter))
}
