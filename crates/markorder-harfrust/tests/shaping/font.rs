//! The caller's font: its own functions, its scale and variations, and one `Plugin` kept with it.

use std::cell::RefCell;
use std::thread;

use harfrust::{Font, FontFuncs, GlyphExtents, GlyphId, ShaperFont};
use markorder_harfrust::Plugin;
use markorder_test_support::fonts;

use crate::support::*;

/// Draws SARA AA with the glyph of NO NU, widens letters, and notes what it is asked for.
#[derive(Default)]
struct Own {
    asked: RefCell<Vec<u32>>,
}

impl FontFuncs for Own {
    fn nominal_glyph(&self, font: &ShaperFont, code_point: u32) -> Option<GlyphId> {
        self.asked.borrow_mut().push(code_point);
        match code_point == u32::from(SARA_AA) {
            true => Some(id_of(NO_NU).into()),
            false => font.default_nominal_glyph(code_point),
        }
    }

    fn glyph_h_advance(&self, font: &ShaperFont, glyph: GlyphId) -> i32 {
        font.default_glyph_h_advance(glyph) * 11 / 10
    }
}

/// MAI HAN-AKAT is taller by this much, and by as much again at the end of the first axis.
struct TallVowel(i32);

impl FontFuncs for TallVowel {
    fn glyph_extents(&self, font: &ShaperFont, glyph: GlyphId) -> Option<GlyphExtents> {
        let mut extents = font.default_glyph_extents(glyph)?;
        if glyph.to_u32() == id_of(MAI_HAN_AKAT) {
            let axis = font
                .normalized_coords()
                .first()
                .map_or(0.0, |it| it.to_f32());
            let growth = (self.0 as f32 * (1.0 + axis)) as i32;
            extents.y_bearing += growth;
            extents.height -= growth;
        }
        Some(extents)
    }
}

#[test]
fn the_callers_functions_give_glyphs_and_advances_and_see_no_stand_in() {
    let (font, functions) = (rectangles(), Own::default());
    let font = ShaperFont::new(&font).with_font_funcs(Some(&functions));
    let glyphs = mended(&font, buffer(&format!("{MISORDERED}{SARA_AA}")));
    assert!(rise(&glyphs, [SARA_U, MACRON_BELOW, NO_NU]));
    for letter in [glyphs[0], glyphs[3]] {
        assert_eq!((letter.id, letter.advance), (id_of(NO_NU), [671, 0]));
    }
    assert!(
        functions
            .asked
            .borrow()
            .iter()
            .all(|&code_point| code_point <= 0xFFFF)
    );
}

#[test]
fn the_callers_extents_say_where_the_ink_is() {
    let font = rectangles();
    let font = ShaperFont::new(&font).with_font_funcs(Some(&TallVowel(100)));
    let glyphs = mended(&font, buffer(COLLIDING));
    assert!(span(&glyphs, MAI_THO)[0] >= span(&glyphs, MAI_HAN_AKAT)[1] + 100);
}

#[test]
fn a_kept_plugin_follows_the_scale() {
    let (font, plugin) = (rectangles(), Plugin::new());
    let rise_at_1000 = mended(&ShaperFont::new(&font), buffer(COLLIDING))[2].offset[1];
    for [x, y] in [
        [1000, 1000],
        [4000, 4000],
        [1000, 3000],
        [1000, -1000],
        [-2000, 1000],
        [1000, 1000],
    ] {
        let font = ShaperFont::new(&font).with_scale_separate(x, y);
        let glyphs = through(&plugin, &font, buffer(ALL_THREE));
        assert_eq!(glyphs, mended(&font, buffer(ALL_THREE)), "{x} {y}");
        assert!(
            (glyphs[2].offset[1] * 1000 / y - rise_at_1000).abs() <= 2,
            "{x} {y}"
        );
    }
}

#[test]
fn a_kept_plugin_follows_the_variations() {
    let variable = Font::new(fonts::file(&fonts::variable_cff2(GLYPHS)), 0).unwrap();
    let plugin = Plugin::new();
    let [light, black, light_again] = [400.0, 900.0, 400.0].map(|weight| {
        let font = variable
            .instance_builder()
            .variations([("wght", weight)])
            .build();
        let font = ShaperFont::new(&font).with_font_funcs(Some(&TallVowel(60)));
        let glyphs = through(&plugin, &font, buffer(COLLIDING));
        assert_eq!(glyphs, mended(&font, buffer(COLLIDING)), "{weight}");
        glyphs[2].offset[1]
    });
    assert!(black > light && light == light_again, "{light} {black}");
}

#[test]
fn threads_share_a_plugin_even_at_different_scales() {
    let (font, plugin) = (&rectangles(), &Plugin::new());
    thread::scope(|scope| {
        for scale in [1000, 1000, 1000, 2048] {
            scope.spawn(move || {
                let font = ShaperFont::new(font).with_scale(scale);
                let expected = mended(&font, buffer(ALL_THREE));
                for _ in 0..200 {
                    assert_eq!(through(plugin, &font, buffer(ALL_THREE)), expected);
                }
            });
        }
    });
}
