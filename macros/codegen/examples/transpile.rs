//! A small transpiler's use: conditions from two source files, checked against their variables and written as Rust.

use relspec_codegen::{Dialect, Errors, Scope};

/// What a transpiler's front end has found in one source file.
struct Unit {
    file: &'static str,
    dialect: Dialect,
    /// Each with its type in Rust.
    variables: &'static [(&'static str, &'static str)],
    /// Each with its line.
    conditions: &'static [(usize, &'static str)],
}

const UNITS: [Unit; 2] = [
    Unit {
        file: "pump.mod",
        dialect: Dialect::Modula2,
        variables: &[("level", "i32"), ("key", "char")],
        conditions: &[(12, r#"(level MOD 10H # 0) & (key IN {"a".."z"})"#)],
    },
    Unit {
        file: "queue.sim",
        dialect: Dialect::Simula,
        variables: &[("length", "i32"), ("load", "f64"), ("busy", "bool")],
        conditions: &[(7, "length GT load IMP busy"), (9, "busy = FALSE")],
    },
];

fn main() -> Result<(), Errors> {
    for unit in UNITS {
        let mut scope = Scope::new(unit.dialect);
        for (name, r#type) in unit.variables {
            scope.declare(name, r#type.parse()?)?;
        }
        for (line, condition) in unit.conditions {
            let relation = match scope.parse_at(unit.file, *line, condition) {
                Ok(relation) => relation,
                Err(errors) => {
                    println!("{errors}");
                    continue;
                }
            };
            let used = unit
                .variables
                .iter()
                .filter(|(name, _)| relation.names().any(|used| used == *name));
            let parameters: Vec<String> = used
                .map(|(name, r#type)| format!("{name}: {type}"))
                .collect();
            println!("fn condition_{line}({}) -> bool {{", parameters.join(", "));
            println!("    relspec::rel!({relation})\n}}\n");
        }
    }
    Ok(())
}
