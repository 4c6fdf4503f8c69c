//! Compiles and runs every Rust block in the README and the manual, as doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../../", $path))]
            mod $name {}
        )*

        #[test]
        fn every_page_is_compiled_and_listed_in_the_readme() {
            for page in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs")).unwrap() {
                let path = format!("docs/{}", page.unwrap().file_name().display());
                assert!([$($path),*].contains(&&*path) && include_str!("../../README.md").contains(&path), "{path}");
            }
        }
    };
}

pages! {
    readme: "README.md",
    assertions: "docs/assertions.md",
    base: "docs/base.md",
    chora: "docs/chora.md",
    conformance: "docs/conformance.md",
    constants: "docs/const.md",
    contributing: "docs/contributing.md",
    dialects: "docs/dialects.md",
    enforcing: "docs/enforcing.md",
    featurescript: "docs/featurescript.md",
    generated_code: "docs/generated-code.md",
    modula2: "docs/modula2.md",
    operands: "docs/operands.md",
    performance: "docs/performance.md",
    porting: "docs/porting.md",
    reports: "docs/reports.md",
    rust: "docs/rust.md",
    simula: "docs/simula.md",
    tolerances: "docs/tolerances.md",
    user_types: "docs/user-types.md",
}
