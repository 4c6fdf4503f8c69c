//! modula2-scope-dot: `Module.name` names an item of a module too.

use relspec::rel;

mod limits {
    pub const SIZE: i32 = 3;
}

fn main() {
    let _ = rel!(modula2: limits.SIZE = 3);
}
