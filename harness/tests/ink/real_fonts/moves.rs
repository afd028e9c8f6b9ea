//! The plugin leaves the marks of well-made fonts near to where they were.

use markorder::Script;
use markorder_harness::corpus::Corpus;
use markorder_harness::ink::moves::{self, Moves};
use markorder_harness::ink::{Adapter, Drawer, collection};

const MOST_PERCENT_FAR: f64 = 0.2;

#[test]
#[ignore = "needs what `make test-judge` fetches, and MARKORDER_TEST_DATA"]
fn few_glyphs_of_the_corpora_move_far_in_the_fonts_made_for_them() {
    let fonts = collection::load(&collection::usual_folders().unwrap()).unwrap();
    for (text, names) in moves::sources() {
        for name in names {
            let font = fonts.iter().find(|font| font.name == *name).expect(name);
            let moves = Moves::count(font, &text, [Drawer::ALONE, Drawer::PLUGIN]);
            let percent = moves.percent();
            assert!(moves.glyphs > 5000, "{} in {name}", text.name);
            assert!(
                percent < MOST_PERCENT_FAR,
                "{} in {name}: {percent}%",
                text.name
            );
        }
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_move_is_far_beyond_its_limit_and_not_where_the_letter_moves_too() {
    // It has 1,000 units to the em.
    let font = collection::fetched("NotoSans").unwrap();
    let [letter, mark] = ['x', '\u{301}'].map(|each| font.glyph(each).unwrap().to_u32());
    let raised = |letter_by: i32, mark_by: i32| {
        let answer = format!("{letter},0,500,0,{letter_by} {mark},1,0,0,{mark_by}");
        let command = format!("while read -r line; do echo {answer}; done");
        Drawer::Outside(Adapter::start("adapter", &command).unwrap())
    };
    let text = Corpus {
        name: String::new(),
        script: Script::AUTO,
        lines: vec!["x\u{301}".to_owned()],
    };
    for (letter_by, mark_by, far) in [(0, 150, 0), (0, 170, 1), (300, 300, 0)] {
        let moves = Moves::count(&font, &text, [raised(0, 0), raised(letter_by, mark_by)]);
        assert_eq!(
            (moves.glyphs, moves.far),
            (2, far),
            "{letter_by}, {mark_by}"
        );
    }
}
