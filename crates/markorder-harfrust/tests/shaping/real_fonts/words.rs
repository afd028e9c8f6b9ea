//! Words in fonts that have layout tables.

use harfrust::{Buffer, Feature, ShapeOptions, ShaperFont};
use markorder_test_support::from_hex;

use crate::support::*;

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn right_text_shapes_as_by_harfrust_alone() {
    for (name, text) in [
        ("ScheherazadeNew", "بِسْمِ اللَّهِ الرَّحْمَٰنِ الرَّحِيمِ"),
        ("NotoNaskhArabic", "مُحَمَّدٌ كَتَبَ"),
        ("NotoSansThai", "น้ำที่นี่ ผู้ใหญ่ ป่า"),
        ("NotoSansLao", "ເຂົ້າ ນ້ຳ"),
        (
            "NotoSans",
            "Tiếng Việt, e\u{323}\u{300}to\u{323}\u{301}, office",
        ),
    ] {
        let font = real_font(name);
        let font = ShaperFont::new(&font);
        assert_eq!(
            mended(&font, buffer(text)),
            alone(&font, buffer(text)),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_wrong_word_keeps_its_glyphs_and_its_width() {
    for (name, text) in [
        ("Prompt", "1ECC 0300 0079 1ECD 0301"),
        ("Amiri", "062F 0650 08EE"),
    ] {
        let (font, text) = (real_font(name), from_hex::<String>(text));
        let font = ShaperFont::new(&font);
        let [before, after] = [alone, mended].map(|shape| shape(&font, buffer(&text)));
        assert_ne!(picture(&before), picture(&after), "{name}");
        let kept = |glyphs: Vec<Shaped>| {
            let mut all = Vec::from_iter(glyphs.iter().map(|it| (it.cluster, it.id, it.advance)));
            all.sort_unstable();
            all
        };
        assert_eq!(kept(before), kept(after), "{name}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_context_joins_letters_around_a_stack_that_is_respelled() {
    let font = real_font("ScheherazadeNew");
    let font = ShaperFont::new(&font);
    // BEH, ALEF WITH MADDA, SUPERSCRIPT ALEF, BEH: the madda leaves its letter.
    let with_context = |context| -> Buffer {
        let mut buffer = buffer(&from_hex::<String>("0628 0622 0670 0628"));
        buffer.set_pre_context(context);
        buffer.set_post_context(context);
        buffer
    };
    let ends = |glyphs: Vec<Shaped>| [glyphs[0].id, glyphs[glyphs.len() - 1].id];
    let [joined, apart] = ["ب", ""].map(|context| ends(mended(&font, with_context(context))));
    assert_eq!(joined, ends(alone(&font, with_context("ب"))));
    assert!(joined[0] != apart[0] && joined[1] != apart[1]);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_features_range_keeps_its_characters_after_a_stack_that_grows() {
    let font = real_font("Sarabun");
    let font = ShaperFont::new(&font);
    // The vowel after the tone gets a circle.
    let text = format!("{MISORDERED}{NO_NU}{MAI_THO}{MAI_HAN_AKAT} AVAVAV");
    let features: [Feature; 1] = ["-kern[9:11]".parse().unwrap()];
    let advances = |glyphs: Vec<Shaped>| {
        Vec::from_iter(
            glyphs
                .iter()
                .filter(|it| it.cluster >= 7)
                .map(|it| it.advance),
        )
    };
    let [expected, found] = [harfrust::shape, markorder_harfrust::shape].map(|shape| {
        let mut buffer = buffer(&text);
        shape(&font, &mut buffer, ShapeOptions::new().features(&features)).unwrap();
        advances(glyphs(&buffer))
    });
    assert_eq!(found, expected);
    assert_ne!(found, advances(mended(&font, buffer(&text))));
}
