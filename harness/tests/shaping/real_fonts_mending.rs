//! Marks that the font has no anchor for are moved apart, however the buffer is set up.

use harfbuzz_rs::sys::{HB_DIRECTION_RTL, HB_DIRECTION_TTB};
use harfbuzz_rs::{Blob, Face, Font, Tag};
use markorder::Script;
use markorder_harness::buffer::{Buffer, Glyph};
use markorder_harness::fonts;
use markorder_harness::order::from_hex;
use markorder_harness::shape::{Ink, Pipeline};

/// IBM Plex Sans Thai draws the tilde on the vowel.
const COLLIDING: &str = "0E01 0E34 0303";

fn shape(font: &Font<'_>, text: &str, set_up: impl Fn(Buffer) -> Buffer) -> [Vec<Glyph>; 2] {
    [Buffer::shape_alone, Buffer::shape_with_plugin].map(|shape| {
        let mut buffer = set_up(Buffer::new(
            &Vec::from_iter(from_hex(text).chars()),
            Script::THAI,
        ));
        shape(&mut buffer, font, &[]);
        buffer.glyphs()
    })
}

/// Whether the tilde, which is the last mark, is clear above the vowel before it.
fn is_clear(font: &Font<'_>, glyphs: &[Glyph]) -> bool {
    let tilde = font.get_nominal_glyph('\u{303}').unwrap();
    let at = glyphs.iter().position(|glyph| glyph.id == tilde).unwrap();
    let is_mark = |glyph: &&Glyph| {
        glyph.id != tilde
            && Ink::of(
                font,
                &Glyph {
                    offset: (0, 0),
                    ..**glyph
                },
            )
            .bottom
            .abs()
                > font.scale().1.abs() / 3
    };
    let vowel = glyphs.iter().find(is_mark).unwrap();
    let up = font.scale().1.signum();
    up * Ink::of(font, &glyphs[at]).bottom > up * Ink::of(font, vowel).top
}

#[track_caller]
fn assert_mended(font: &Font<'_>, text: &str, set_up: impl Fn(Buffer) -> Buffer) {
    let [alone, plugin] = shape(font, text, set_up);
    assert!(!is_clear(font, &alone), "{alone:?}");
    assert!(is_clear(font, &plugin), "{plugin:?}");
    let unmoved = |glyphs: &[Glyph]| {
        Vec::from_iter(
            glyphs
                .iter()
                .map(|glyph| (glyph.id, glyph.cluster, glyph.advance)),
        )
    };
    assert_eq!(unmoved(&plugin), unmoved(&alone));
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn in_any_direction_with_any_clusters_and_with_no_base() {
    let font = fonts::load("IBMPlexSansThai");
    let text = format!("0E02 {COLLIDING} 0E02");
    assert_mended(&font, &text, |buffer| buffer);
    assert_mended(&font, &text, |buffer| buffer.direction(HB_DIRECTION_RTL));
    assert_mended(&font, &text, |buffer| buffer.direction(HB_DIRECTION_TTB));
    assert_mended(&font, &text, |buffer| {
        buffer.map_clusters(|index| 100 - index)
    });
    assert_mended(&font, &text, |buffer| buffer.map_clusters(|_| 7));
    assert_mended(&font, &text, |buffer| buffer.cluster_level(1));
    assert_mended(&font, "0E34 0303", |buffer| buffer);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn at_any_scale() {
    let mut font = fonts::load("IBMPlexSansThai");
    for (x, y) in [
        (1024, 1024),
        (4000, 1000),
        (1000, -1000),
        (1 << 22, 1 << 22),
    ] {
        font.set_scale(x, y);
        assert_mended(&font, COLLIDING, |buffer| buffer);
    }
    font.set_scale(0, 0);
    let [alone, plugin] = shape(&font, COLLIDING, |buffer| buffer);
    assert_eq!(plugin, alone);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn other_words_stay_though_all_have_one_cluster_value() {
    let font = fonts::load("IBMPlexSansThai");
    let word = "0E17 0E35 0E48 0E19 0E31 0E49 0E32 0E1B 0E37 0E49 0020";
    let [alone, plugin] = shape(&font, &format!("{word} {COLLIDING} {word}"), |buffer| {
        buffer.map_clusters(|_| 0)
    });
    let moved = alone
        .iter()
        .zip(&plugin)
        .filter(|(before, after)| before != after);
    assert_eq!(
        Vec::from_iter(moved.map(|(glyph, _)| Some(glyph.id))),
        [font.get_nominal_glyph('\u{303}')]
    );
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_font_keeps_its_contextual_forms() {
    for (name, text, like) in [
        ("Prompt", "0E1B 0331 0E48", "0E1B 0E48"),
        ("Sarabun", "0E0D 0331 0E38", "0E0D 0E38"),
    ] {
        let font = fonts::load(name);
        let [plugin, plain] =
            [text, like].map(|text| Pipeline::Plugin.shape(&font, &from_hex(text), Script::THAI));
        assert_eq!(plugin[0].id, plain[0].id, "{name}");
        assert!(plugin.iter().any(|glyph| glyph.id == plain[1].id), "{name}");
    }
}

/// HarfBuzz composes nothing for a font with `morx`, even one that has no rules in it.
#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn no_barrier_is_left_in_a_font_with_morx() {
    const VERSION_2_WITH_NO_CHAINS: &[u8] = &[0, 2, 0, 0, 0, 0, 0, 0];
    let original = fonts::load("NotoNaskhArabic").face();
    let font = Font::new(Face::from_table_func(move |tag: Tag| {
        match &tag.to_bytes() {
            b"morx" => Some(Blob::with_bytes(VERSION_2_WITH_NO_CHAINS).to_shared()),
            b"GSUB" => None,
            _ => original.table_with_tag(tag),
        }
    }));
    let glyphs = Pipeline::Plugin.shape(&font, &from_hex("0622 064E"), Script::ARABIC);
    let expected = ['\u{627}', '\u{64E}', '\u{653}'].map(|each| font.get_nominal_glyph(each));
    assert_eq!(
        Vec::from_iter(glyphs.iter().map(|glyph| Some(glyph.id))),
        expected
    );
}
