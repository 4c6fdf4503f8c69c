//! How errors look in full. `TRYBUILD=overwrite` rewrites the `.stderr` files.

#[test]
#[rustversion::attr(
    not(stable(1.95)),
    ignore = "rustc's rendering drifts between releases"
)]
fn errors_match_their_snapshots() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*/*.rs");
    // One for each clause that a specification refuses. `docs/conformance.md` lists them.
    cases.compile_fail("tests/spec/*/*.rs");
}

#[test]
fn the_manual_shows_errors_and_reports_as_they_print() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let read = |path: &std::path::Path| std::fs::read_to_string(root.join(path)).unwrap();
    let errors =
        read("ui-tests/tests/ui/manual/main.stderr".as_ref()).replace("tests/ui/manual/", "src/");
    let case = std::path::Path::new("ui-tests/tests/ui/manual/ids_have_no_order.rs");
    assert!(read("docs/enforcing.md".as_ref()).contains(&read(case)));
    let of_case = read(&case.with_extension("stderr")).replace("tests/ui/manual/", "tests/ui/");
    let printed =
        errors + "\n" + &of_case + "\n" + &read("tests/tests/behaviour/reports.snap".as_ref());
    let pages = std::fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|page| page.unwrap().path());
    let mut shown = 0;
    for page in pages.chain(["README.md".into()]).map(|page| read(&page)) {
        for block in page
            .split("```text\n")
            .skip(1)
            .filter_map(|rest| rest.split("\n```").next())
            // `tests/tests/generator.rs` holds those of the generator library.
            .filter(|block| !block.contains("--> rules.txt"))
        {
            if ["error", "warning", "assertion failed"]
                .iter()
                .any(|start| block.starts_with(start))
            {
                assert!(
                    printed.split("\n\n").any(|whole| whole.trim() == block),
                    "{block}"
                );
                shown += 1;
            }
        }
    }
    assert!(shown >= 4);
}
