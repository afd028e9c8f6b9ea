//! HarfBuzz's own check of `UNSAFE_TO_BREAK`: a text that is cut wherever the flag allows, and shaped
//! in pieces, gives the same glyphs at the same places.

use harfbuzz_rs::Font;
use harfbuzz_rs::sys::HB_GLYPH_FLAG_UNSAFE_TO_BREAK;
use markorder::Script;
use markorder_harness::buffer::{Buffer, Glyph};
use markorder_harness::fonts;
use markorder_harness::order::{from_hex, hex};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

type Shape = fn(&mut Buffer, &Font<'_>, &[harfbuzz_rs::sys::hb_feature_t]);

fn survives_cuts(shape: Shape, font: &Font<'_>, text: &[char], script: Script, level: u32) -> bool {
    let shaped = |item| {
        let mut buffer = Buffer::with_context(text, item, script).cluster_level(level);
        shape(&mut buffer, font, &[]);
        buffer
    };
    let whole = shaped(0..text.len());
    let (glyphs, mut flags) = (whole.glyphs(), whole.glyph_flags());
    if whole.is_right_to_left() {
        flags.reverse();
    }
    let is_safe = |&at: &usize| {
        glyphs[at].cluster != glyphs[at - 1].cluster
            && flags[at] & HB_GLYPH_FLAG_UNSAFE_TO_BREAK == 0
    };
    let cuts = (1..glyphs.len())
        .filter(is_safe)
        .map(|at| glyphs[at].cluster as usize);
    let edges = Vec::from_iter([0].into_iter().chain(cuts).chain([text.len()]));
    let pieces = edges
        .windows(2)
        .flat_map(|edges| shaped(edges[0]..edges[1]).glyphs());
    pieces.collect::<Vec<Glyph>>() == glyphs
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_aa_of_a_spelled_out_sara_am_is_bound_to_its_ring() {
    let text = Vec::from_iter(from_hex("0E19 0E49 0E4D 0E32").chars());
    for font in [fonts::load("NotoSansThai"), fonts::transparent()] {
        let mut buffer = Buffer::new(&text, Script::THAI);
        buffer.shape_with_plugin(&font, &[]);
        assert_eq!(
            buffer.glyph_flags().last(),
            Some(&HB_GLYPH_FLAG_UNSAFE_TO_BREAK)
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn any_text_may_be_cut_where_the_flag_allows() {
    let thai = "0E01 0E19 0E1B 0E0D 0E23 0E44 0E32 0E33 0E34 0E38 0E3A 0E48 0E49 0E4C 0E4D 0303 0331 0020 000A";
    let arabic = "0627 0622 0623 0628 0644 0643 0646 0640 064E 064F 0650 0651 0653 0654 0670 0020";
    let hebrew = "05D0 05D5 05D9 05DC 05E7 05EA 05B4 05B7 05B9 05BC 05BD 0020";
    let latin = "0061 0069 006C 0066 0054 0254 1ECD 0300 0301 0323 0020";
    for (name, script, alphabet) in [
        ("Sarabun", Script::THAI, thai),
        ("NotoSansThai", Script::THAI, thai),
        ("Amiri", Script::ARABIC, arabic),
        ("popular/Changa", Script::ARABIC, arabic),
        ("popular/Rubik", Script::ARABIC, arabic),
        ("popular/OpenSans", Script::HEBREW, hebrew),
        ("popular/Inter", "Latn".parse().unwrap(), latin),
    ] {
        let font = fonts::load(name);
        let characters = proptest::sample::select(Vec::from_iter(from_hex(alphabet).chars()));
        let cases = (proptest::collection::vec(characters, 2..10), 0..2_u32);
        let config = Config {
            cases: 4000,
            failure_persistence: None,
            rng_seed: RngSeed::Fixed(53),
            ..Config::default()
        };
        let result = TestRunner::new(config).run(&cases, |(text, level)| {
            let survives = |shape| survives_cuts(shape, &font, &text, script, level);
            prop_assert!(
                survives(Buffer::shape_with_plugin) || !survives(Buffer::shape_alone),
                "{name}, level {level}: {}",
                hex(&String::from_iter(&text))
            );
            Ok(())
        });
        result.unwrap();
    }
}
