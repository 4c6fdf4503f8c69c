//! Turns each rule in `rules.txt`, or in the file that `RULES` names, into a validator.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use relspec_codegen::{Dialect, Scope};

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::var("RULES").unwrap_or_else(|_| "rules.txt".into());
    println!("cargo::rerun-if-changed={path}\ncargo::rerun-if-env-changed=RULES");

    let mut scope = Scope::new(Dialect::Base);
    scope.declare("order.customer", "&str".parse()?)?;
    scope.declare("order.region", "char".parse()?)?;
    scope.declare("order.quantity", "u32".parse()?)?;
    scope.declare("order.price", "f64".parse()?)?;
    scope.declare("order.total", "f64".parse()?)?;
    scope.declare("order.prepaid", "bool".parse()?)?;
    scope.declare_function("f64::from", &["u32".parse()?], "f64".parse()?)?;

    let mut code = String::from("[\n");
    for rule in scope.read_rules(&path)? {
        let origin = format!("{path}:{}", rule.line());
        let (name, relation) = (rule.name(), rule.relation());
        // A rule need not use `order`, which would then draw a warning.
        let check = format!("|#[allow(unused)] order| check_rel!({relation})");
        writeln!(code, "rule({origin:?}, {name:?}, {check}),")?;
    }
    fs::write(
        Path::new(&env::var("OUT_DIR")?).join("rules.rs"),
        code + "]",
    )?;
    Ok(())
}
