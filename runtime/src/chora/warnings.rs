//! Spellings that compile with Rust's meaning and have another in Chora. Only a deprecation can warn.

#[deprecated = "in Chora `&`, `^` and `|` bind looser than a relation, but here they bind tighter, as in Rust; write `a & (b == c)` for Chora's grouping, where `a` is a Boolean, or `(a & b) == c` if Rust's is meant"]
pub fn bitwise_precedence() {}

#[deprecated = "in Chora `\\x` takes four hex digits as one character, but Rust's takes two; write `\\u{0041}`, or `\\u{00}41` if Rust's is meant"]
pub fn hex_escape() {}
