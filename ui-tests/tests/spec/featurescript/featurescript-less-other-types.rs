//! featurescript-less-other-types: Without an overload, `<` takes only numbers and enumerations.

use relspec::rel;

fn main() {
    let _ = rel!(featurescript: "a" < "b");
    let _ = rel!(featurescript: false < true);
    let _ = rel!(featurescript: vec![1_u8] < vec![2_u8]);
    let _ = rel!(featurescript: undefined < 1);
}
