//! The caller's buffer and options behave as under `harfrust::shape`.

use harfrust::{Buffer, BufferFlags, ClusterLevel, ContentType, Direction, GlyphFlags, Language};
use harfrust::{Script, ShapeError, ShapeOptions, ShapePlan, ShaperFont};

use crate::support::*;

const LEVELS: [ClusterLevel; 4] = [
    ClusterLevel::MonotoneGraphemes,
    ClusterLevel::MonotoneCharacters,
    ClusterLevel::Characters,
    ClusterLevel::Graphemes,
];

fn at_level(text: &str, level: ClusterLevel) -> Buffer {
    let mut buffer = buffer(text);
    buffer.set_cluster_level(level);
    buffer
}

fn clusters(glyphs: &[Shaped]) -> Vec<u32> {
    glyphs.iter().map(|glyph| glyph.cluster).collect()
}

#[test]
fn every_cluster_level_gives_one_picture_and_keeps_its_promise() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    let expected = picture(&mended(&font, buffer(ALL_THREE)));
    for level in LEVELS {
        let glyphs = mended(&font, at_level(ALL_THREE, level));
        assert_eq!(picture(&glyphs), expected, "{level:?}");
        if LEVELS[..2].contains(&level) {
            assert!(clusters(&glyphs).is_sorted(), "{level:?}");
        }
        let [before, after] = [alone, mended].map(|shape| shape(&font, at_level(COLLIDING, level)));
        assert_eq!(clusters(&after), clusters(&before), "{level:?}");
    }
}

#[test]
fn a_moved_mark_keeps_its_own_cluster_among_characters() {
    let font = rectangles();
    let glyphs = mended(
        &ShaperFont::new(&font),
        at_level(MISORDERED, ClusterLevel::Characters),
    );
    for (character, cluster) in MISORDERED.chars().zip(0..) {
        assert!(
            glyphs
                .iter()
                .any(|it| (it.id, it.cluster) == (id_of(character), cluster))
        );
    }
}

#[test]
fn any_cluster_values_serve_and_no_others_come_back() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    let expected = picture(&mended(&font, buffer(ALL_THREE)));
    let kinds: [fn(u32) -> u32; 5] = [
        |_| 7,
        |at| 100 - at,
        |at| u32::MAX - 10 + at,
        |at| at << 28,
        |at| at * 7 % 5,
    ];
    for value in kinds {
        let values = Vec::from_iter((0..11).map(value));
        for level in LEVELS {
            let mut buffer = buffer_with_clusters(ALL_THREE, values.clone());
            buffer.set_cluster_level(level);
            let glyphs = mended(&font, buffer);
            assert_eq!(picture(&glyphs), expected, "{values:?} {level:?}");
            assert!(glyphs.iter().all(|glyph| values.contains(&glyph.cluster)));
        }
    }
}

#[test]
fn the_buffer_keeps_its_settings_and_its_context() {
    let (font, mut buffer) = (rectangles(), at_level(ALL_THREE, ClusterLevel::Characters));
    buffer.set_language(Language::new("th"));
    buffer.set_flags(BufferFlags::END_OF_TEXT);
    buffer.set_pre_context("นา");
    buffer.set_post_context("าน");
    let state = |it: &Buffer| {
        let context = [it.pre_context_codepoints(), it.post_context_codepoints()].map(Vec::from);
        let segment = (it.direction(), it.script(), it.language().cloned());
        (context, segment, it.flags().bits(), it.cluster_level())
    };
    let before = state(&buffer);
    markorder_harfrust::shape(&ShaperFont::new(&font), &mut buffer, ShapeOptions::new()).unwrap();
    assert_eq!(state(&buffer), before);
    assert_eq!(buffer.content_type(), Some(ContentType::Glyphs));
}

#[test]
fn a_first_mark_gets_a_circle_only_where_the_text_begins() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    for (flags, context, circles) in [
        (BufferFlags::BEGINNING_OF_TEXT, "", 1),
        (BufferFlags::BEGINNING_OF_TEXT, "น", 0),
        (BufferFlags::empty(), "", 0),
    ] {
        let mut buffer = buffer(&format!("{MAI_THO}{MISORDERED}"));
        buffer.set_flags(flags);
        buffer.set_pre_context(context);
        let glyphs = mended(&font, buffer);
        let found = glyphs.iter().filter(|it| it.id == id_of(DOTTED_CIRCLE));
        assert_eq!(found.count(), circles, "{flags:?} {context:?}");
    }
}

#[test]
fn a_plan_changes_nothing() {
    let font = rectangles();
    let plan = ShapePlan::new(&font, Direction::LeftToRight, Some(Script::THAI), None, &[]);
    let (font, mut planned) = (ShaperFont::new(&font), buffer(ALL_THREE));
    markorder_harfrust::shape(&font, &mut planned, ShapeOptions::new().plan(Some(&plan))).unwrap();
    assert_eq!(glyphs(&planned), mended(&font, buffer(ALL_THREE)));
}

#[test]
fn an_error_is_harfrusts_own_and_leaves_the_buffer_as_it_was() {
    let font = rectangles();
    let plan = |direction, script| ShapePlan::new(&font, direction, Some(script), None, &[]);
    let backward = plan(Direction::RightToLeft, Script::THAI);
    let foreign = plan(Direction::LeftToRight, Script::LAO);
    let font = ShaperFont::new(&font);
    let contents = |it: &Buffer| {
        let infos = it
            .glyph_infos()
            .iter()
            .map(|info| (info.glyph_id, info.cluster));
        (it.content_type(), Vec::from_iter(infos))
    };
    let assert_fails = |mut buffer: Buffer, plan: Option<&ShapePlan>, shapers| -> ShapeError {
        let options = || ShapeOptions::new().plan(plan).shapers(shapers);
        let before = contents(&buffer);
        let error = markorder_harfrust::shape(&font, &mut buffer, options()).unwrap_err();
        assert_eq!(contents(&buffer), before);
        assert_eq!(
            harfrust::shape(&font, &mut buffer, options()),
            Err(error.clone())
        );
        error
    };
    let usual: &[_] = &[harfrust::Shaper::Ot];
    for text in [ALL_THREE, "\u{E19}\u{E49}\u{E31}"] {
        assert_fails(buffer(text), Some(&backward), usual);
        assert_fails(buffer(text), Some(&foreign), usual);
        assert_eq!(
            assert_fails(buffer(text), None, &[]),
            ShapeError::ShaperUnavailable
        );

        let mut unset = buffer(text);
        unset.set_direction(Direction::Invalid);
        assert_eq!(assert_fails(unset, None, usual), ShapeError::DirectionUnset);

        let mut shaped = buffer(text);
        harfrust::shape(&font, &mut shaped, ShapeOptions::new()).unwrap();
        assert_eq!(assert_fails(shaped, None, usual), ShapeError::AlreadyShaped);
    }
}

/// HarfBuzz's own check of the flag, on every text of a letter and up to four more characters.
#[test]
fn a_cut_where_it_is_safe_to_break_changes_nothing() {
    const ALPHABET: [char; 7] = [
        NO_NU,
        MAI_HAN_AKAT,
        MAI_THO,
        NIKHAHIT,
        SARA_AA,
        SARA_U,
        MACRON_BELOW,
    ];
    let font = rectangles();
    let font = ShaperFont::new(&font);
    let plugin = markorder_harfrust::Plugin::new();
    let shape = |text: &[char]| through(&plugin, &font, buffer(&String::from_iter(text)));
    let (mut texts, mut cuts) = (vec![vec![NO_NU]], 0);
    for _ in 0..4 {
        let longer = |text: &Vec<char>| ALPHABET.map(|last| [&text[..], &[last]].concat());
        texts = texts.iter().flat_map(longer).collect();
        for text in &texts {
            let whole = shape(text);
            for pair in whole.windows(2) {
                let is_unsafe = GlyphFlags::from_bits_truncate(pair[1].flags).is_unsafe_to_break();
                if pair[0].cluster != pair[1].cluster && !is_unsafe {
                    let (first, second) = text.split_at(pair[1].cluster as usize);
                    let parts = [shape(first), shape(second)].concat();
                    assert_eq!(picture(&parts), picture(&whole), "{first:?} {second:?}");
                    cuts += 1;
                }
            }
        }
    }
    assert!(cuts > 1000, "{cuts}");
}

#[test]
fn the_aa_of_a_spelled_out_sara_am_is_bound_to_its_ring() {
    let font = rectangles();
    for (asked, expected) in [
        (BufferFlags::empty(), GlyphFlags::UNSAFE_TO_BREAK),
        (
            BufferFlags::PRODUCE_UNSAFE_TO_CONCAT,
            GlyphFlags::UNSAFE_TO_BREAK | GlyphFlags::UNSAFE_TO_CONCAT,
        ),
    ] {
        let mut buffer = buffer(SPELLED_OUT);
        buffer.set_flags(asked);
        let last = *mended(&ShaperFont::new(&font), buffer).last().unwrap();
        assert_eq!((last.id, last.flags), (id_of(SARA_AA), expected.to_bits()));
    }
}
