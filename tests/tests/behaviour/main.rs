//! What the dialects share: operands, assertions, reports and derives. One program, since each costs a link.
//!
//! A dialect's own answers have a program beside this one, so that mutation testing rebuilds little.

#![allow(
    clippy::float_cmp,
    reason = "exact floats are what many of these tests are about"
)]

mod advice;
mod allocation;
mod assertions;
mod clauses;
mod constants;
mod derives;
mod differences;
mod drop_in;
mod failure_parts;
mod forwarding;
mod gallery;
mod generated;
mod inference;
mod let_rel;
mod operands;
mod oracles;
mod parts;
mod pointers;
mod porting;
mod predicates;
mod receivers;
mod released;
mod reports;
mod user_types;

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;
