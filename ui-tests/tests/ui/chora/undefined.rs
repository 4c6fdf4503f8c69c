use relspec::rel;

fn main() {
    let _ = rel!(chora: 1 <= 1.5_f32);
    let _ = rel!(chora: 'a' <= '\u{1F600}');
}
