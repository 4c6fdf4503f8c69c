use relspec::{const_assert_rel, const_rel};

const PAGE: usize = 100;
const_assert_rel!(512 <= PAGE, "a page holds a header");

const fn is_empty(name: &String) -> bool {
    const_rel!(name = "")
}

fn main() {
    is_empty(&String::new());
}
