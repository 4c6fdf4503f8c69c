//! Reads the user's source file, to learn what no token or type tells a macro about the code around its call.
//!
//! `fate` asks what becomes of the value of an `expr!`, and `capture` whether a variable may be borrowed for a report.

mod capture;
mod choice;
mod closure;
mod declaration;
mod fate;
mod file;
mod lasting;
mod lexer;
mod shape;
mod signature;
mod syntax;
mod token;

pub use capture::{Capture, capture};
pub use fate::leaves_type_open;
pub use shape::Shape;
