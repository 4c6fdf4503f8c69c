//! featurescript-enum-version: Two versions of an enumeration are two enumerations, even with the same name and members.

use relspec::rel;

mod v1 {
    #[derive(relspec::Enumerated)]
    pub enum Size {
        Small,
        Large,
    }
}

mod v2 {
    #[derive(relspec::Enumerated)]
    pub enum Size {
        Small,
        Large,
    }
}

fn main() {
    let _ = rel!(featurescript: v1::Size::Small < v2::Size::Large);
}
