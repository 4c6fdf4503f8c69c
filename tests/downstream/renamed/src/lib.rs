//! The crate under another name, and re-exported under a third.

mod facade {
    pub use relations::*;
}

include!("../../everything.rs");
