//! In the fonts that `make fonts popular-fonts` fetches.

use std::{env, fs};

use markorder_line::pdf::Spacing;
use markorder_line::{Font, Options, Paragraph, Span};

use crate::pdf::{read, shown};
use crate::support::{drawn, paragraph_in};

fn font(name: &str) -> Font {
    let folder = env::var("MARKORDER_TEST_FONTS")
        .expect("set MARKORDER_TEST_FONTS to the folder that `make fonts` fills");
    Font::new(fs::read(format!("{folder}/{name}.ttf")).unwrap(), 0).unwrap()
}

fn drawn_in(font: &Font, text: &str) -> Vec<(u32, f64, f64)> {
    drawn(&paragraph_in(font, text, Options::new()))
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn letters_join_across_a_change_of_style() {
    let font = font("NotoNaskhArabic");
    let spans = Vec::from_iter([1, 3, 4].map(|end| Span::new(end, &font, 1000.0)));
    let parted = Paragraph::new("سعيد".chars().collect(), spans, Options::new());
    let ids = |glyphs: Vec<(u32, f64, f64)>| Vec::from_iter(glyphs.iter().map(|glyph| glyph.0));
    assert_eq!(ids(drawn(&parted)), ids(drawn_in(&font, "سعيد")));
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn reshaped_text_is_drawn_as_the_stored_text_is() {
    for (name, reshaped, stored) in [
        ("popular/Cairo", "ﺃﻥ ﺩﻭﺭﺓ", "أن دورة"),
        ("popular/Tajawal", "ﺃﻥ ﺩﻭﺭﺓ", "أن دورة"),
        ("popular/Rubik", "ﻣُﺤَﻤَّﺪ", "مُحَمَّد"),
        ("Amiri", "ﻛَﺘَﺐَ ﺑِﺴْﻢِ", "كَتَبَ بِسْمِ"),
        ("Amiri", "ﺑَ ﺒَ ﺐَ", "بَ\u{200D} \u{200D}بَ\u{200D} \u{200D}بَ"),
        ("popular/Rubik", "ﻣﯽﺭﻭﻡ", "می\u{200C}روم"),
        ("ScheherazadeNew", "ﺍﻷﺏ", "الأب"),
        (
            "Amiri",
            "ﻋَﺒْﺪُ ﷲ\u{651}\u{670}\u{650}",
            "عَبْدُ الل\u{651}\u{670}هِ",
        ),
        ("NotoNaskhArabic", "ﻻ\u{64E} ﺍﻷ\u{652}\u{64E}ﺏ", "لَا الْأَب"),
    ] {
        let font = font(name);
        assert_eq!(drawn_in(&font, reshaped), drawn_in(&font, stored), "{name}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn each_script_is_shaped_as_itself() {
    let font = font("Sarabun");
    let alone = drawn_in(&font, "น้ำ");
    let after_latin = drawn_in(&font, "Aน้ำ");
    let width = after_latin[1].1;
    let moved = after_latin[1..]
        .iter()
        .map(|&(id, x, y)| (id, x - width, y));
    assert_eq!(Vec::from_iter(moved), alone);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_pdf_has_each_clusters_ink_where_the_line_has_it() {
    for (name, text) in [
        ("Amiri", "السَّلَامُ عَلَيْكُمْ (12)"),
        ("popular/Inter", "моя́ AVATAR Ẹ̀kọ́ office"),
        ("Sarabun", "น้ำที่ป่า ญี่ปุ่น"),
    ] {
        let (font, text) = (font(name), text.repeat(20));
        let glyphs = paragraph_in(&font, &text, Options::new()).glyphs(0..usize::MAX);
        let clusters = glyphs.chunk_by(|one, next| one.cluster == next.cluster);
        let expected = clusters.filter_map(|glyphs| {
            let inks = glyphs.iter().map(|glyph| (font.metrics(glyph.id), glyph));
            let inks = inks.filter(|(ink, _)| ink.left < ink.right);
            let corners = inks.map(|(ink, it)| [ink.left + it.x as i32, ink.top + it.y as i32]);
            corners.reduce(|one, other| [one[0].min(other[0]), one[1].max(other[1])])
        });
        let (operators, embedded) = shown(&font, &text, Spacing::default());
        let (expected, inks) = (Vec::from_iter(expected), read(&operators, &embedded).1);
        assert_eq!(inks.len(), expected.len());
        let tolerance = i32::from(font.units_per_em()) * 4 / 1000;
        for (ink, [left, top]) in inks.iter().zip(expected) {
            let error = (ink[0] - left).abs().max((ink[3] - top).abs());
            assert!(error <= tolerance, "{name}: {ink:?} for {left}, {top}");
        }
    }
}
