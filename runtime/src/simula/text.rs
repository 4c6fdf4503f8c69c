//! References to texts, and whether two are identical.

use core::ptr;

use super::relations::References;
use crate::relation::Decide;
use crate::scalar::Operator;
use relspec_report::{Case, Details};

pub const NOTEXT: &str = "";

/// A literal written in the relation, which is a new text each time.
pub struct TextLiteral(pub &'static str);

/// A string, as an operand of `==` and `=/=`, which ask whether two are the same text in memory.
pub trait Text {
    const IS_LITERAL: bool = false;
    fn text(&self) -> &str;
}

impl Text for TextLiteral {
    const IS_LITERAL: bool = true;

    fn text(&self) -> &str {
        self.0
    }
}

each!(strings => {
    impl Text for Each<'_> {
        #[inline]
        fn text(&self) -> &str {
            self
        }
    }
});

each!(references, owners => {
    impl<T: Text + ?Sized> Text for Each<'_, T> {
        #[inline]
        fn text(&self) -> &str {
            T::text(self)
        }
    }
});

#[diagnostic::do_not_recommend]
impl<L: Text + ?Sized, R: Text + ?Sized> Decide<References, L, str> for R {
    #[inline]
    fn decide(operator: Operator, left: &L, right: &R) -> bool {
        let left = left.text();
        let right = right.text();
        let are_notext = left.is_empty() && right.is_empty();
        operator.given_equal(are_notext || !L::IS_LITERAL && !R::IS_LITERAL && ptr::eq(left, right))
    }

    #[cold]
    fn explain(left: &L, right: &R, case: Case<'_>) -> Details {
        let left = left.text();
        let right = right.text();
        let mut details = Details::of(&left, &right);
        if left.is_empty() && right.is_empty() {
            details.line(format_args!("every empty text is notext"));
        } else if case.truth == Some(case.operator.given_equal(true)) {
            details.line(format_args!("both refer to the same characters in memory"));
        } else if left == right {
            details.line(format_args!(
                "they are equal but distinct texts; `==` compares references, and `=` characters"
            ));
        }
        details
    }
}
