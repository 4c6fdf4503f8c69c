//! chora-char-16-bits: A character has 16 bits, so there is none above U+FFFF.

use relspec::rel;

fn main() {
    let _ = rel!(chora: 'a' <= '\u{10000}');
}
