//! Glyphs and ink in real fonts.

use harfbuzz_rs::Font;
use harfbuzz_rs::sys::hb_feature_t;
use markorder::internals::MARKORDER_TRUST_FONT;
use markorder::{Role, Script};
use markorder_harness::buffer::{Buffer, Glyph, harfbuzz_is_at_least};
use markorder_harness::corpus::Corpus;
use markorder_harness::order::{self, from_hex, hex};
use markorder_harness::shape::{Ink, Pipeline};
use markorder_harness::{cases, fonts};
use unicode_normalization::UnicodeNormalization;

/// The examples of UAX #53.
const ARABIC_EXAMPLES: [&str; 14] = [
    "0628 064F 0651",
    "0628 0650 0651",
    "0640 064F 0654",
    "0640 064F 034F 0654",
    "0649 0650 0655",
    "0646 064E 0658",
    "0635 0652 06DC",
    "0647 0652 034F 06DC",
    "0635 0650 06E3",
    "0640 0651 06E7",
    "0640 0652 06E8",
    "0640 064F 08F3 0653",
    "0622 0670",
    "0644 0622 0670",
];
const SARA_AM_EXAMPLES: [&str; 3] = [
    "0E01 0E49 0E33",
    "0E01 0E48 0303 0E33",
    "0E01 0E34 0E48 0E33",
];
const LAO_EXAMPLES: [&str; 4] = [
    "0E99 0EC9 0EB3",
    "0EAB 0EBC 0EC9 0EB9",
    "0E81 0EC9 0EB1",
    "0E81 0EB4 0EC8 0EB3",
];

fn examples() -> Vec<(&'static str, Script, Vec<String>)> {
    let thai = [
        cases::thai_paper().lines,
        SARA_AM_EXAMPLES.map(from_hex).to_vec(),
    ]
    .concat();
    let arabic =
        fonts::ARABIC.map(|font| (font, Script::ARABIC, ARABIC_EXAMPLES.map(from_hex).to_vec()));
    let thai = fonts::THAI.map(|font| (font, Script::THAI, thai.clone()));
    [
        &arabic[..],
        &thai,
        &[(fonts::LAO, Script::LAO, LAO_EXAMPLES.map(from_hex).to_vec())],
    ]
    .concat()
}

fn describe(font: &Font<'_>, glyphs: &[Glyph]) -> String {
    let describe = |glyph: &Glyph| {
        let name = font
            .get_glyph_name(glyph.id)
            .unwrap_or_else(|| format!("gid{}", glyph.id));
        format!(
            "{name}={}@{},{}+{}",
            glyph.cluster, glyph.offset.0, glyph.offset.1, glyph.advance
        )
    };
    glyphs.iter().map(describe).collect::<Vec<_>>().join(" ")
}

/// Offsets differ a little from version to version, so only the fixed one has snapshots.
#[test]
#[cfg(feature = "bundled-harfbuzz")]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_documents_examples_shape_as_recorded() {
    for (name, script, texts) in examples() {
        let font = fonts::load(name);
        let line = |text: &String| {
            format!(
                "{:<20} {}\n",
                hex(text),
                describe(&font, &Pipeline::Plugin.shape(&font, text, script))
            )
        };
        insta::assert_snapshot!(name, texts.iter().map(line).collect::<String>());
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn equivalent_texts_give_the_same_glyphs() {
    for (name, script, texts) in examples() {
        let font = fonts::load(name);
        let shape = |text: String| {
            Vec::from_iter(
                Pipeline::Plugin
                    .shape(&font, &text, script)
                    .iter()
                    .map(|glyph| Glyph {
                        cluster: 0,
                        ..*glyph
                    }),
            )
        };
        for text in texts {
            assert_eq!(
                shape(text.nfc().collect()),
                shape(text.clone()),
                "{name}: {}",
                hex(&text)
            );
            assert_eq!(
                shape(text.nfd().collect()),
                shape(text.clone()),
                "{name}: {}",
                hex(&text)
            );
        }
    }
}

/// How far the ink of the last mark lies beyond that of the one before, as a share of the shorter
/// one's height. 0 is touching, and -1 is one on top of the other or worse.
fn clearance(font: &Font<'_>, glyphs: &[Glyph], side: Role) -> f64 {
    let inks: Vec<Ink> = glyphs
        .iter()
        .filter(|glyph| glyph.advance == 0)
        .map(|glyph| Ink::of(font, glyph))
        .filter(|ink| ink.top > ink.bottom)
        .collect();
    let [.., inner, outer] = inks[..] else {
        panic!("fewer than two marks")
    };
    let gap = if side == Role::Above {
        outer.bottom - inner.top
    } else {
        inner.bottom - outer.top
    };
    f64::from(gap) / f64::from((inner.top - inner.bottom).min(outer.top - outer.bottom))
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_outer_marks_ink_lies_outside_the_inner_ones() {
    let thai = [
        ("0E19 0E38 0331", Role::Below),
        ("0E23 0E39 0E3A", Role::Below),
        ("0E01 0E48 0303", Role::Above),
        ("0E1B 0E49 0303", Role::Above),
        ("0E01 0E34 0E48 0303", Role::Above),
    ];
    let arabic = [
        ("0622 0670", Role::Above),
        ("0627 0653 064E", Role::Above),
        ("0628 0644 0622 0670", Role::Above),
    ];
    for (names, script, stacks) in [
        (&fonts::THAI[..], Script::THAI, &thai[..]),
        (&fonts::ARABIC, Script::ARABIC, &arabic),
    ] {
        for (name, (text, side)) in names
            .iter()
            .flat_map(|name| stacks.iter().map(move |stack| (name, stack)))
        {
            let font = fonts::load(name);
            let glyphs = Pipeline::Plugin.shape(&font, &from_hex(text), script);
            assert!(
                clearance(&font, &glyphs, *side) > 0.0,
                "{name} {text}: {}",
                describe(&font, &glyphs)
            );
        }
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_mark_with_no_anchor_is_moved_clear() {
    let (font, text) = (fonts::load("NotoSansThai"), from_hex("0E01 0303 0E48"));
    assert!(
        clearance(
            &font,
            &Pipeline::Pins.shape(&font, &text, Script::THAI),
            Role::Above
        ) < -0.5
    );
    assert!(
        clearance(
            &font,
            &Pipeline::Plugin.shape(&font, &text, Script::THAI),
            Role::Above
        ) > 0.0
    );
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_pin_between_marks_keeps_the_outer_one_attached_only_in_newer_harfbuzz() {
    let (font, text) = (fonts::load("Sarabun"), from_hex("0E19 0331 0E38"));
    let [plugin, pins] = [Pipeline::Plugin, Pipeline::Pins]
        .map(|pipeline| pipeline.shape(&font, &text, Script::THAI).pop().unwrap());
    if harfbuzz_is_at_least(14) {
        assert_eq!(pins.offset, plugin.offset);
    } else if !harfbuzz_is_at_least(7) {
        assert_ne!(pins.offset, plugin.offset);
    }
    assert_eq!(pins.id, plugin.id);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_pin_after_the_base_keeps_the_marks_attached_and_lam_alef_formed() {
    for (name, text) in ["ScheherazadeNew", "NotoNaskhArabic"]
        .into_iter()
        .flat_map(|name| [(name, "0622 0670"), (name, "0644 0622 0670")])
    {
        let font = fonts::load(name);
        let [plugin, pins] = [Pipeline::Plugin, Pipeline::Pins].map(|pipeline| {
            let glyphs = pipeline
                .shape(&font, &from_hex(text), Script::ARABIC)
                .into_iter();
            let visible = glyphs.filter(|glyph| Some(glyph.id) != font.get_nominal_glyph(' '));
            let mut placed = Vec::from_iter(visible.map(|glyph| (glyph.id, glyph.offset)));
            // Noto Naskh has no anchor between the two marks, so the plugin lifts the madda.
            if name == "NotoNaskhArabic" {
                placed.last_mut().unwrap().1.1 = 0;
            }
            placed
        });
        assert_eq!(pins, plugin, "{name}: {text}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn arabic_joins_across_runs() {
    let text = Vec::from_iter(from_hex("0628 0622 0670 0628 0628").chars());
    for font in fonts::ARABIC.map(fonts::load) {
        let shape = |text: &[char], item| {
            let mut buffer = Buffer::with_context(text, item, Script::ARABIC);
            buffer.shape_with_plugin(&font, &[]);
            Vec::from_iter(buffer.glyphs().iter().map(|glyph| glyph.id))
        };
        let with_context = shape(&text, 1..4);
        assert_ne!(
            with_context,
            shape(&text[1..], 0..3),
            "the alef joins the beh before it"
        );
        assert_ne!(
            with_context,
            shape(&text[..4], 1..4),
            "the beh joins the beh after it"
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_feature_keeps_its_range() {
    let (font, text) = (
        fonts::load("Sarabun"),
        Vec::from_iter(from_hex("0E19 0E38 0331 0020 0066 0069 0020 0066 0069").chars()),
    );
    let mut buffer = Buffer::new(&text, Script::THAI);
    buffer.shape_with_plugin(
        &font,
        &[hb_feature_t {
            tag: u32::from_be_bytes(*b"liga"),
            value: 0,
            start: 4,
            end: 6,
        }],
    );
    assert_eq!(
        Vec::from_iter(buffer.glyphs().iter().map(|glyph| glyph.cluster)),
        [0, 0, 0, 3, 4, 5, 6, 7]
    );
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS and MARKORDER_TEST_DATA"]
fn corpora_shape_exactly_as_before_where_harfbuzz_has_the_order_and_the_font_is_trusted() {
    let trusting = |font: &Font<'_>, line: &str, script| {
        let mut buffer = Buffer::new(&Vec::from_iter(line.chars()), script);
        assert!(buffer.shape_with_flags(font, MARKORDER_TRUST_FONT));
        buffer.glyphs()
    };
    let transparent = fonts::transparent();
    for corpus in Corpus::all().flat_map(Corpus::forms) {
        let names = match corpus.script {
            Script::ARABIC => &fonts::ARABIC[..],
            Script::THAI => &fonts::THAI,
            Script::LAO => &[fonts::LAO],
            _ => &[fonts::LATIN],
        };
        let fonts: Vec<_> = names.iter().map(|name| fonts::load(name)).collect();
        let mut differing = 0;
        for (line, font) in corpus.lines.iter().zip(fonts.iter().cycle()) {
            let differs = |font: &Font<'_>| {
                trusting(font, line, corpus.script)
                    != Pipeline::Alone.shape(font, line, corpus.script)
            };
            let is_respelled = Pipeline::Plugin.shape(&transparent, line, corpus.script)
                != Pipeline::Alone.shape(&transparent, line, corpus.script);
            if differs(font) || differs(&transparent) || is_respelled {
                assert!(
                    !order::is_right(Pipeline::Alone, &transparent, line, corpus.script),
                    "{}: {line}",
                    corpus.name
                );
                differing += 1;
            }
        }
        // Two of the messages have a vowel typed after its tone.
        assert_eq!(
            differing,
            if corpus.name.starts_with("thai-social") {
                2
            } else {
                0
            },
            "{}",
            corpus.name
        );
    }
}
