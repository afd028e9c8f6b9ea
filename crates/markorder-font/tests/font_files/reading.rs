//! What a good file gives.

use std::thread;

use markorder::Segment::{Line, Move};
use markorder::{Font, Metrics};
use markorder_font::FontFile;
use markorder_test_support::fonts::{self, EM, GLYPHS, Glyph, MISSING_ADVANCE};

use crate::every_kind;

fn font_of(glyphs: &[Glyph]) -> FontFile {
    FontFile::new(fonts::file(&fonts::truetype(glyphs)), 0).unwrap()
}

#[track_caller]
fn assert_has_the_glyphs(font: &FontFile, kind: &str) {
    for &(character, advance, ink) in GLYPHS {
        let metrics = Metrics::new(advance.into(), ink.map(i32::from));
        assert_eq!(font.metrics(character), Some(metrics), "{kind}");
        assert!(font.silhouette(character).is_some(), "{kind}");
    }
}

#[test]
fn every_kind_of_file_gives_the_same_font() {
    for (kind, bytes, index) in every_kind() {
        let font = FontFile::new(bytes, index).unwrap_or_else(|error| panic!("{kind}: {error}"));
        assert_eq!(font.em(), EM.into(), "{kind}");
        assert_eq!(font.missing_advance(), MISSING_ADVANCE.into(), "{kind}");
        assert_has_the_glyphs(&font, &kind);
        for absent in ['\0', 'B', '\u{FFFF}', '\u{10041}', char::MAX] {
            assert_eq!((font.metrics(absent), font.outline(absent)), (None, None));
            assert!(font.silhouette(absent).is_none(), "{kind}");
        }
    }
}

#[test]
fn an_outline_is_in_font_units() {
    let font = font_of(GLYPHS);
    let mut outline = vec![Move([0., 0.])];
    outline.extend([[0., 700.], [600., 700.], [600., 0.], [0., 0.]].map(Line));
    assert_eq!(font.outline('A'), Some(outline));
    assert_eq!(font.outline(' '), Some(Vec::new()));
}

#[test]
fn a_truetype_glyph_starts_at_its_left_side_bearing() {
    const BEARING: usize = 6;
    let glyph = [('A', 600, [100, 0, 400, 700])];
    let metrics = |mut tables: fonts::Tables| {
        tables.get_mut("hmtx").unwrap()[BEARING..].copy_from_slice(&(-30i16).to_be_bytes());
        FontFile::new(fonts::file(&tables), 0)
            .unwrap()
            .metrics('A')
            .unwrap()
    };
    assert_eq!(
        metrics(fonts::truetype(&glyph)),
        Metrics::new(600, [-30, 0, 270, 700])
    );
    // A CFF glyph has its place in its own outline.
    assert_eq!(
        metrics(fonts::cff(&glyph)),
        Metrics::new(600, [100, 0, 400, 700])
    );
}

#[test]
fn the_bytes_are_a_plain_font_with_the_same_index() {
    for (kind, bytes, index) in every_kind() {
        let plain = FontFile::new(bytes.clone(), index)
            .unwrap()
            .bytes()
            .to_vec();
        assert!(!plain.starts_with(b"wOF"), "{kind}");
        assert_eq!(plain == bytes, !kind.contains("WOFF"), "{kind}");
        assert_has_the_glyphs(&FontFile::new(plain, index).unwrap(), &kind);
    }
}

#[test]
fn the_index_chooses_a_font_of_a_collection() {
    let tables = [100, 200, 300].map(|advance| fonts::cff(&[('A', advance, [0, 0, 50, 50])]));
    for (index, advance) in [(0, 100), (1, 200), (2, 300)] {
        let font = FontFile::new(fonts::collection(&tables), index).unwrap();
        assert_eq!(font.metrics('A').unwrap().advance, advance);
    }
}

#[test]
fn a_letter_or_a_mark_with_no_ink_is_missing() {
    let blanks = ['A', '\u{301}', '\u{E4C}', '\u{2003}', '\u{20DD}'];
    let mut glyphs = blanks.map(|character| (character, 500, [0; 4])).to_vec();
    glyphs.push(('😀', 500, [0, 0, 50, 50]));
    let font = font_of(&glyphs);
    for character in blanks {
        let is_space = character.is_whitespace();
        assert_eq!(font.metrics(character).is_some(), is_space, "{character:?}");
        assert_eq!(font.outline(character).is_some(), is_space, "{character:?}");
    }
}

#[test]
fn a_variable_truetype_font_is_read_without_its_variations() {
    let mut tables = fonts::truetype(GLYPHS);
    tables.insert("fvar", fonts::variable_cff2(GLYPHS)["fvar"].clone());
    // One axis, and variations for no glyph.
    tables.insert("gvar", [&[0, 1, 0, 0, 0, 1][..], &[0; 16]].concat());
    assert_has_the_glyphs(&FontFile::new(fonts::file(&tables), 0).unwrap(), "gvar");
}

#[test]
fn threads_share_a_font() {
    let font = thread::spawn(|| font_of(GLYPHS)).join().unwrap();
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_has_the_glyphs(&font, "shared"));
        }
    });
}
