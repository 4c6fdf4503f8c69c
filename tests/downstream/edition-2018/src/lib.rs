//! An old edition, and no prelude.

#![no_implicit_prelude]

use ::relspec as facade;

::core::include!("../../everything.rs");
