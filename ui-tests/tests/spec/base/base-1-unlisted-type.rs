//! base-1-unlisted-type: A type that no operator lists, such as a character or a vector, has no relations.

use relspec::rel;

fn main() {
    let _ = rel!('a' = 'a');
    let _ = rel!('a' < 'b');
    let _ = rel!(vec![1_u8] = vec![1_u8]);
}
