//! Expressions that real compilers have answered, from the tables in `data/`.

mod modula2;
mod simula;
