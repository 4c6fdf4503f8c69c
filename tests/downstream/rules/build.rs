//! Turns each rule in `rules.txt`, or in the file that `RULES` names, into a validator.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::var("RULES").unwrap_or_else(|_| "rules.txt".into());
    println!("cargo::rerun-if-changed={path}\ncargo::rerun-if-env-changed=RULES");

    let mut code = String::from("[\n");
    for (index, line) in fs::read_to_string(&path)?.lines().enumerate() {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        let origin = format!("{path}:{}", index + 1);
        let (name, relation) = line
            .split_once(':')
            .ok_or(format!("{origin}: expected `name: relation`"))?;
        // One line a rule, because that line is what rustc shows if it refuses the relation.
        let relation = relation.trim();
        writeln!(
            code,
            "rule({origin:?}, {name:?}, |order| check_rel!({relation})),"
        )?;
    }
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("rules.rs"),
        code + "]",
    )?)
}
