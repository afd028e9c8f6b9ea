//! What becomes of ordinary words in fonts that misplace their marks.

use harfbuzz_rs::{Blob, Face, Font, Tag};
use markorder::Script;
use markorder::internals::MARKORDER_TRUST_FONT;
use markorder_harness::buffer::Buffer;
use markorder_harness::fonts;
use markorder_harness::order::from_hex;
use markorder_harness::shape::{Ink, Pipeline};

const STRESSED: &str = "043F 0440 0430 0301 0432 043E";

fn is_changed(font: &Font<'_>, text: &str) -> bool {
    let [alone, plugin] =
        [Pipeline::Alone, Pipeline::Plugin].map(|by| by.shape(font, &from_hex(text), Script::AUTO));
    alone != plugin
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_mended_accent_stands_where_it_does_in_the_precomposed_twin() {
    for (name, text, twin) in [
        ("Inter", "0430 0301", "00E1"),
        ("Inter-Italic", "043E 0301", "00F3"),
        ("Inter-Bold", "0435 0301", "00E9"),
        ("Raleway", "1EB9 0300", "00E8"),
        ("Raleway-Bold", "1ECD 0301", "00F3"),
    ] {
        let font = fonts::load(&format!("popular/{name}"));
        assert!(is_changed(&font, text), "{name}");
        let [mended, twin] =
            [text, twin].map(|text| Pipeline::Plugin.shape(&font, &from_hex(text), Script::AUTO));
        let (accent, twin) = (Ink::of(&font, &mended[1]), Ink::of(&font, &twin[0]));
        let (left, right) = (
            accent.left + mended[0].advance,
            accent.right + mended[0].advance,
        );
        let leeway = font.scale().0 / 100;
        assert!(
            (accent.top - twin.top).abs() <= leeway,
            "{name}: {accent:?} {twin:?}"
        );
        assert!(
            twin.left < left && right < twin.right + 5 * leeway,
            "{name}: {accent:?} {twin:?}"
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn only_the_mark_moves_at_every_cluster_level() {
    let (font, text) = (
        fonts::load("popular/Inter"),
        Vec::from_iter(from_hex(STRESSED).chars()),
    );
    let offsets = [0, 1, 2].map(|level| {
        let [alone, plugin] = [Buffer::shape_alone, Buffer::shape_with_plugin].map(|shape| {
            let mut buffer = Buffer::new(&text, Script::AUTO).cluster_level(level);
            shape(&mut buffer, &font, &[]);
            buffer.glyphs()
        });
        assert_eq!(
            Vec::from_iter((0..text.len()).filter(|&at| alone[at] != plugin[at])),
            [3]
        );
        plugin[3].offset
    });
    assert_eq!(offsets, [offsets[0]; 3]);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_trusted_font_has_only_its_hard_stacks_mended() {
    for (name, text, is_hard) in [
        ("popular/Inter", STRESSED, false),
        ("IBMPlexSansThai", "0E01 0E34 0303", true),
    ] {
        let (font, text) = (fonts::load(name), from_hex(text));
        let mut buffer = Buffer::new(&Vec::from_iter(text.chars()), Script::AUTO);
        assert!(buffer.shape_with_flags(&font, MARKORDER_TRUST_FONT));
        let like = if is_hard {
            Pipeline::Plugin
        } else {
            Pipeline::Alone
        };
        assert_eq!(
            buffer.glyphs(),
            like.shape(&font, &text, Script::AUTO),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_ligature_of_marks_loses_its_advance() {
    let (font, text) = (
        fonts::load("popular/Changa"),
        from_hex("0631 064E 0628 0651 064E 0646 064E 0627"),
    );
    let width = |by: Pipeline, text: &str| {
        by.shape(&font, text, Script::ARABIC)
            .iter()
            .map(|glyph| glyph.advance)
            .sum::<i32>()
    };
    let bare = width(Pipeline::Alone, &from_hex("0631 0628 0646 0627"));
    assert!(width(Pipeline::Alone, &text) > bare);
    assert_eq!(width(Pipeline::Plugin, &text), bare);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_thai_mark_gives_way_to_the_tall_vowel_after_it() {
    let (font, text) = (fonts::load("Sarabun"), from_hex("0E2D 0E23 0E4C 0E44"));
    let (x, y) = Pipeline::Plugin.shape(&font, &text, Script::THAI)[2].offset;
    assert!((1..=150 * 150).contains(&(x * x + y * y)), "{x}, {y}");
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn strokes_dots_and_forms_of_marks_are_told_apart() {
    for (name, text) in [
        ("ScheherazadeNew", "0631 064E 0628 0651 064E 0646 064E 0627"),
        ("Amiri", "0645 064F 0648 0633 064E 0649 0670"),
        ("popular/NotoSansArabic", "0644 0651 0650 0623 064E"),
        ("popular/Assistant", "05E9 05C2 05B9"),
        ("NotoSansThai", "0E1B 0E49 0E33"),
        ("NotoSansLao", "0E87 0EB9 0EC9"),
        ("Kanit", "0E1B 0E31 0E49"),
        ("Sarabun", "0E1B 0E31 0E4A"),
    ] {
        assert!(!is_changed(&fonts::load(name), text), "{name}: {text}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn overlays_symbols_and_piles_are_left() {
    let font = fonts::load("popular/Inter");
    assert!(is_changed(&font, "0430 0301"));
    for text in [
        "0430 0336",
        "0430 20DD",
        "0031 FE0F 20E3",
        "2764 0301",
        "0430 0301 0308 0303 0304 030C",
        "0430 0301 0301",
    ] {
        assert!(!is_changed(&font, text), "{text}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_colour_font_is_left() {
    const WITH_NO_GLYPHS: &[u8] = &[0; 14];
    let original = fonts::load("popular/Inter").face();
    let font = Font::new(Face::from_table_func(move |tag: Tag| {
        match &tag.to_bytes() {
            b"COLR" => Some(Blob::with_bytes(WITH_NO_GLYPHS).to_shared()),
            _ => original.table_with_tag(tag),
        }
    }));
    assert!(!is_changed(&font, STRESSED));
}
