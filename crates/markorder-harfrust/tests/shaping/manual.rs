//! The blocks of `docs/shapers.md` that cannot run alone are lines of an example that is run.

const MANUAL: &str = include_str!("../../../../docs/shapers.md");
const EXAMPLE: &str = include_str!("../../examples/cosmic_text/main.rs");

#[test]
fn each_excerpt_is_in_the_example() {
    let blocks = MANUAL.split("```rs\n").skip(1);
    let excerpts = blocks.map(|block| block.split_once("```").unwrap().0);
    let lines = Vec::from_iter(excerpts.flat_map(str::lines).map(str::trim));
    assert!(!lines.is_empty());
    let mut example = EXAMPLE.lines().map(str::trim);
    for line in lines.into_iter().filter(|line| !line.starts_with("//")) {
        assert!(example.any(|own| own == line), "{line}");
    }
}
