//! What compiles gives the specification's answer. One binary, since each costs a link.

#![allow(
    clippy::float_cmp,
    reason = "exact floats are what many of these tests are about"
)]

mod advice;
mod allocation;
mod assertions;
mod base;
mod chora;
mod clauses;
mod constants;
mod derives;
mod differences;
mod drop_in;
mod failure_parts;
mod featurescript;
mod forwarding;
mod gallery;
mod generated;
mod inference;
mod let_rel;
mod modula2;
mod operands;
mod pointers;
mod porting;
mod predicates;
mod receivers;
mod released;
mod reports;
mod rust;
mod simula;
mod strategies;
mod tolerances;
mod user_types;

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;
