//! Has rustc check the types of some code, and not its borrows or moves.
//!
//! **The problem.** `x := y` copies a set or a `Copy` value, and moves anything else. To choose, it
//! needs the type of `x`, which may not be initialised yet. And the code that moves `y` must not count
//! as a move when `y` is copied.
//!
//! **The expansion** puts each after a call that turns out never to return:
//!
//! ```text
//! match Target::UNKNOWN {
//!     target if false => { target.stop(); target.learn(&x) }
//!     target => match target.from(&y).copy() {
//!         Ok(copy) => copy,
//!         Err(mover) => { target.stop_unless_moved(); mover.moved(target, (y,)) }
//!     },
//! }
//! ```
//!
//! `modula2/place.rs` has `from`, `copy` and `moved`.
//!
//! **What rustc does.** The borrow checker ignores whatever follows a call that gives `!`. The lint for
//! unreachable code does not fire, since it asks while the call's type is still open: only `learn` and
//! `moved`, which come after, say that it is `!`.

use core::marker::PhantomData;

/// Names the result of a function, since stable Rust has no other way to name `!`.
pub trait Returns {
    type Output;
}

impl<T> Returns for fn() -> T {
    type Output = T;
}

/// The type `!`.
pub type Never = <fn() -> ! as Returns>::Output;

/// Learns `T`, the type of an assignment's target.
///
/// `A` is what `stop` gives, and becomes `!`. `B` is what `stop_unless_moved` gives: `!` if the source
/// is copied, and `()` if it is moved.
pub struct Target<T, A, B>(PhantomData<fn() -> T>, PhantomData<(A, B)>);

impl<T, B> Target<T, Never, B> {
    pub fn __relspec_learn(&self, _: &T) -> ! {
        unreachable!()
    }
}

#[expect(
    clippy::must_use_candidate,
    reason = "only the type of a result matters"
)]
impl<T, A, B: Stops> Target<T, A, B> {
    pub const UNKNOWN: Self = Self(PhantomData, PhantomData);

    pub fn __relspec_stop(&self) -> A {
        unreachable!()
    }

    #[inline]
    pub fn __relspec_stop_unless_moved(&self) -> B {
        B::stop()
    }
}

/// What `stop_unless_moved` can give: `()`, which goes on, or `!`, whose call is never reached.
pub trait Stops {
    fn stop() -> Self;
}

impl Stops for () {
    fn stop() {}
}

impl Stops for Never {
    fn stop() -> Self {
        unreachable!()
    }
}

#[cfg(test)]
mod tests {
    use super::{Never, Target};
    use crate::infer::is;

    #[test]
    #[deny(unreachable_code)]
    fn a_variable_gives_its_type_before_it_has_a_value() {
        let unset: char;
        let target = Target::<_, _, ()>::UNKNOWN;
        if core::hint::black_box(false) {
            target.__relspec_stop();
            target.__relspec_learn(&unset);
        }
        unset = 'a';
        assert!(is::<Target<char, Never, ()>, _>(&target) && unset == 'a');
    }
}
