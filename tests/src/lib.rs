//! Support for the tests and benchmarks.

pub mod allocations;
pub mod listed;
mod manual;
pub mod seeded;
pub mod strategies;

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

/// Records the order in which operands run.
#[derive(Default)]
pub struct Log(RefCell<String>);

impl Log {
    pub fn at<T>(&self, mark: char, value: T) -> T {
        self.0.borrow_mut().push(mark);
        value
    }

    pub fn take(&self) -> String {
        self.0.take()
    }
}

/// Runs code with 256 KiB of stack.
///
/// # Panics
///
/// If the code does.
pub fn on_a_small_stack<T: Send + 'static>(code: impl FnOnce() -> T + Send + 'static) -> T {
    let thread = std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(code);
    thread
        .expect("a thread starts")
        .join()
        .expect("the code does not panic")
}

#[derive(Debug, Default)]
pub struct Panic {
    pub message: String,
    pub file: String,
    pub line: u32,
}

/// Runs code that must panic, and gives the message and where it points.
///
/// # Panics
///
/// If the code does not.
#[track_caller]
pub fn panic_of<T>(code: impl FnOnce() -> T) -> Panic {
    thread_local!(static WANTED: RefCell<Option<Panic>> = const { RefCell::new(None) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            if WANTED.with_borrow(Option::is_none) {
                return usual(info);
            }
            let location = info.location().expect("a panic has a location");
            // On a terminal, a report has colour.
            let colours = ["\x1b[31m", "\x1b[32m", "\x1b[0m"];
            let message = colours.iter().fold(
                info.payload_as_str().unwrap_or_default().to_owned(),
                |text, code| text.replace(code, ""),
            );
            WANTED.set(Some(Panic {
                message,
                file: location.file().to_owned(),
                line: location.line(),
            }));
        }));
    });
    WANTED.set(Some(Panic::default()));
    let outcome = catch_unwind(AssertUnwindSafe(code));
    let panic = WANTED.take().unwrap_or_default();
    assert!(outcome.is_err(), "expected a panic");
    panic
}

/// Asserts that the code panics, naming its own line, with a message that holds the text.
#[macro_export]
macro_rules! assert_panics {
    ($code:expr, $text:expr) => {{
        let panic = $crate::panic_of(|| $code);
        assert!(panic.message.contains($text), "{panic:?}");
        assert_eq!(panic.file, file!(), "{panic:?}");
        // rustfmt may put the code on the line after the macro's name.
        assert!([line!(), line!() + 1].contains(&panic.line), "{panic:?}");
    }};
}
