//! An old edition, and no prelude.

#![no_implicit_prelude]

use ::relspec as facade;

::core::include!("../../everything.rs");

/// `gen` is a name here, and a keyword to us.
#[derive(facade::Relate)]
#[relate(crate = facade)]
pub struct Old {
    gen: u8,
}
