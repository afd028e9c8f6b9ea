//! The example that mends what cosmic-text has laid out.

#[path = "../../../examples/cosmic_text/main.rs"]
#[allow(dead_code, reason = "its `main` only prints")]
mod example;

use cosmic_text::LayoutGlyph;
use example::mender::Mender;
use harfrust::ShaperFont;
use markorder::Script;
use markorder::plugin::{self, Direction, Fault, Glyph, Memory, Run};
use markorder_harfrust::GlyphFont;

use crate::support::{real_font, real_path};

/// In Prompt the first tone is inside the capital.
const OYO: &str = "\u{1ECC}\u{300}y\u{1ECD}\u{301}";
/// In Amiri the two marks below collide.
const DAL: &str = "\u{62F}\u{650}\u{8EE}";

/// The glyphs of one line from left to right, before and after.
fn lay_out(text: &str, names: &[&str]) -> [Vec<LayoutGlyph>; 2] {
    let paths = Vec::from_iter(names.iter().map(|name| real_path(name)));
    let (fonts, buffer) = example::lay_out(text, &paths).unwrap();
    let line = buffer.layout_runs().next().unwrap();
    let mut both = [line.glyphs.to_vec(), Mender::default().mend(&fonts, &line)];
    if line.rtl {
        both.iter_mut().for_each(|glyphs| glyphs.reverse());
    }
    both
}

/// Those of `word` in a line, judged only by where its glyphs are drawn.
fn faults(line: &str, glyphs: &[LayoutGlyph], word: &str, name: &str) -> Vec<Fault> {
    let (font, start) = (real_font(name), line.find(word).unwrap());
    let own = glyphs
        .iter()
        .filter(|it| (start..start + word.len()).contains(&it.start));
    let own = Vec::from_iter(own);
    let units =
        |pixels: f32| (pixels / own[0].font_size * f32::from(font.units_per_em())).round() as i32;
    let mut pen = own[0].x;
    let glyphs = Vec::from_iter(own.iter().map(|glyph| {
        let [x, y] = example::origin(glyph);
        let (advance, offset) = ([units(glyph.w), 0], [x - pen, y].map(units));
        pen += glyph.w;
        Glyph::new(
            glyph.glyph_id.into(),
            (glyph.start - start) as u32,
            advance,
            offset,
        )
    }));
    let direction = match own[0].level.is_rtl() {
        true => Direction::RightToLeft,
        false => Direction::LeftToRight,
    };
    let (font, run) = (ShaperFont::new(&font), Run::new(Script::AUTO, direction));
    let findings = plugin::faults(word, &glyphs, run, &GlyphFont::new(&font), &Memory::new());
    findings.iter().map(|finding| finding.fault).collect()
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_tone_rises_out_of_its_capital() {
    let font = real_font("Prompt");
    let font = ShaperFont::new(&font);
    let is_clear = lay_out(OYO, &["Prompt"]).map(|glyphs| {
        let [capital, tone] = [&glyphs[0], &glyphs[1]].map(|glyph| {
            let ink = font.glyph_extents(glyph.glyph_id.into()).unwrap();
            let top = ink.y_bearing as f32 + glyph.y_offset * f32::from(font.units_per_em());
            (top + ink.height as f32)..top
        });
        tone.start > capital.end
    });
    assert_eq!(is_clear, [false, true]);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_fallback_font_is_mended_in_a_line_of_either_direction() {
    for line in [
        format!("a {OYO} ب {DAL} ب b"),
        format!("ب {DAL} a {OYO} b ب"),
    ] {
        let [before, after] = lay_out(&line, &["Prompt", "Amiri"]);
        for (word, name) in [(OYO, "Prompt"), (DAL, "Amiri")] {
            assert_ne!(faults(&line, &before, word, name), [], "{line}");
            assert_eq!(faults(&line, &after, word, name), [], "{line}");
        }
        for (before, after) in before.iter().zip(&after).filter(|(it, _)| it.w > 0.0) {
            assert_eq!(
                example::origin(before),
                example::origin(after),
                "a letter has moved"
            );
        }
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn right_text_stays_where_it_is() {
    let glyphs = lay_out(
        "e\u{323}\u{300}\tที่นี่ كَتَبَ",
        &["NotoSans", "NotoSansThai", "NotoNaskhArabic"],
    );
    assert!(glyphs[0].iter().all(|glyph| glyph.glyph_id != 0));
    let [before, after] = glyphs.map(|all| Vec::from_iter(all.iter().map(example::origin)));
    assert_eq!(before, after);
}
