//! An outside program's glyphs are judged as HarfBuzz's are.

use markorder::Script;
use markorder_harness::ink::{Adapter, Drawer, Line, collection};
use markorder_harness::shape::Pipeline;

/// Beh and fatha.
const TEXT: &str = "\u{628}\u{64E}";

fn drawn_by(command: &str) -> Line {
    let font = collection::fetched("Amiri").unwrap();
    let adapter = Drawer::Outside(Adapter::start("adapter", command).unwrap());
    adapter.draw(&font, TEXT, Script::ARABIC).unwrap()
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_documented_request_and_answer_give_the_line_that_harfbuzz_draws() {
    let font = collection::fetched("Amiri").unwrap();
    let glyphs = Pipeline::Alone.shape(&font.harfbuzz, TEXT, Script::ARABIC);
    let answer = Vec::from_iter(glyphs.iter().rev().map(|glyph| {
        let (x, y) = glyph.offset;
        format!("{},{},{},{x},{y}", glyph.id, glyph.cluster, glyph.advance)
    }));
    let (request, answer) = ("*/Amiri.ttf'\t\tArab\t'[02]'\t0628 064E'", answer.join(" "));
    let command = format!(
        "while read -r line; do case $line in {request}) echo {answer};; *) exit;; esac; done"
    );
    let wanted = Drawer::ALONE.draw(&font, TEXT, Script::ARABIC).unwrap();
    assert!(drawn_by(&command).is_same_as(&wanted));
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
#[should_panic = "it ended with no answer"]
fn a_program_that_ends_is_no_skipped_case() {
    drawn_by("read -r line");
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
#[should_panic = "it answered"]
fn a_cluster_beyond_the_text_is_refused() {
    drawn_by("read -r line; echo 5,2,0,0,0");
}
