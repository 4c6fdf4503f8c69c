//! How errors look in full. `TRYBUILD=overwrite` rewrites the `.stderr` files.

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "rustc's rendering drifts between releases")]
fn errors_match_their_snapshots() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
