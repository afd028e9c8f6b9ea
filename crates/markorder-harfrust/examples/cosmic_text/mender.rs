//! Mends the lines that cosmic-text has laid out. Copy this file into your renderer.

use std::collections::HashMap;

use cosmic_text::fontdb::{ID, Source, Weight};
use cosmic_text::{FontSystem, LayoutGlyph, LayoutRun};
use harfrust::ShaperFont;
use markorder::Script;
use markorder::plugin::{self, Direction, Glyph, Memory, Run};
use markorder_harfrust::GlyphFont;

/// Keep one beside your `FontSystem`: it remembers what it has decided for each font.
#[derive(Default)]
pub struct Mender {
    faces: HashMap<(ID, Weight), Option<Face>>,
}

struct Face {
    font: harfrust::Font,
    memory: Memory,
}

impl Mender {
    /// The glyphs to draw in place of `line.glyphs`, in the same order.
    pub fn mend(&mut self, fonts: &FontSystem, line: &LayoutRun<'_>) -> Vec<LayoutGlyph> {
        // The plugin takes glyphs from left to right, and cosmic-text has them from the line's start.
        let mut glyphs = line.glyphs.to_vec();
        if line.rtl {
            glyphs.reverse();
        }
        for run in glyphs.chunk_by_mut(are_in_one_run) {
            let (id, weight) = (run[0].font_id, run[0].font_weight);
            let face = self.faces.entry((id, weight));
            if let Some(face) = face.or_insert_with(|| Face::open(fonts, id, weight)) {
                face.mend(line.text, run);
            }
        }
        if line.rtl {
            glyphs.reverse();
        }

        // A mark may have lost an advance that parted its word. The rest of the line closes up.
        let mut lost = 0.0;
        for (glyph, before) in glyphs.iter_mut().zip(line.glyphs) {
            let own = before.w - glyph.w;
            glyph.x += if line.rtl { lost + own } else { -lost };
            lost += own;
        }
        glyphs
    }
}

/// A run ends at a fallback font, at another size or direction, and at an ellipsis, which has no text.
fn are_in_one_run(one: &LayoutGlyph, next: &LayoutGlyph) -> bool {
    let key = |it: &LayoutGlyph| {
        (
            it.font_id,
            it.font_weight,
            it.font_size,
            it.level,
            it.start == it.end,
        )
    };
    key(one) == key(next)
}

impl Face {
    fn open(fonts: &FontSystem, id: ID, weight: Weight) -> Option<Self> {
        // cosmic-text has loaded every font that it has shaped with.
        let (Source::Binary(bytes) | Source::SharedFile(_, bytes), index) =
            fonts.db().face_source(id)?
        else {
            return None;
        };
        // The weight is the one axis that it sets.
        let instance = harfrust::Font::new(bytes, index)?.instance_builder();
        Some(Self {
            font: instance.variations([("wght", f32::from(weight.0))]).build(),
            memory: Memory::new(),
        })
    }

    fn mend(&self, line: &str, run: &mut [LayoutGlyph]) {
        let start = run.iter().map(|glyph| glyph.start).min().unwrap_or(0);
        let end = run.iter().map(|glyph| glyph.end).max().unwrap_or(0);
        let direction = match run[0].level.is_rtl() {
            true => Direction::RightToLeft,
            false => Direction::LeftToRight,
        };

        // In font units, so that one memory serves every size. Offsets come in ems, widths in pixels.
        let em = f32::from(self.font.units_per_em());
        let units = |ems: f32| (ems * em).round() as i32;
        let shaped = Vec::from_iter(run.iter().map(|glyph| {
            let advance = [units(glyph.w / glyph.font_size), 0];
            let offset = [glyph.x_offset, glyph.y_offset].map(units);
            Glyph::new(
                glyph.glyph_id.into(),
                (glyph.start - start) as u32,
                advance,
                offset,
            )
        }));

        let (text, mut mended) = (&line[start..end], shaped.clone());
        let (font, how) = (
            ShaperFont::new(&self.font),
            Run::new(Script::AUTO, direction),
        );
        plugin::mend(text, &mut mended, how, &GlyphFont::new(&font), &self.memory);

        // Only the change goes back, so that rounding moves nothing.
        for ((glyph, before), after) in run.iter_mut().zip(shaped).zip(mended) {
            glyph.x_offset += (after.offset[0] - before.offset[0]) as f32 / em;
            glyph.y_offset += (after.offset[1] - before.offset[1]) as f32 / em;
            glyph.w += (after.advance[0] - before.advance[0]) as f32 / em * glyph.font_size;
        }
    }
}
