//! What one `check_rel!` adds to a stripped release binary.

use crate::Row;
use crate::user_crate::Crate;

/// Kilobytes, of a program that prints its `outcome` for two numbers that the compiler cannot know.
fn size(number: &str, outcome: &str) -> f64 {
    let source = format!(
        "fn main() {{
            let (a, b) = std::hint::black_box((1 as {number}, 2 as {number}));
            if let Err(failure) = {outcome} {{ println!(\"{{failure}}\"); }}
        }}"
    );
    let bytes = Crate::new("relspec", source).binary_size();
    f64::from(u32::try_from(bytes).unwrap()) / 1000.0
}

pub fn rows() -> Vec<Row> {
    let row = |work: &str, number: &str, relation: &str, limits: (f64, f64)| {
        let by_hand = size(number, "if a == b { Ok(()) } else { Err(\"unequal\") }");
        let ours = size(number, &format!("relspec::check_rel!({relation})"));
        Row::new(work, "1 KB", Some(limits), &[], &[1.0, ours - by_hand])
    };
    vec![
        row("`base` on integers", "i32", "a = b", (30.0, 10.0)),
        row("`base` on floats", "f64", "a = b", (70.0, 35.0)),
        row("`rust` on integers", "i32", "rust: a == b", (70.0, 35.0)),
    ]
}
