//! What is a reference to a text.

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
