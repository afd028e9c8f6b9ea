//! A harfrust font, as the plugin sees it.

use harfrust::font::glyph::outline::{DrawMemory, DrawOptions, PathSink};
use harfrust::{GlyphId, ShaperFont};
use markorder::Segment;
use markorder::plugin::Font;

/// A harfrust font as a [`markorder::plugin::Font`], to mend glyphs that something else has shaped.
#[derive(Clone, Copy)]
pub struct GlyphFont<'a, 'font>(&'a ShaperFont<'font, 'a>);

impl<'a, 'font> GlyphFont<'a, 'font> {
    /// At the font's scale and variations.
    pub fn new(font: &'a ShaperFont<'font, 'a>) -> Self {
        Self(font)
    }
}

impl Font for GlyphFont<'_, '_> {
    fn scale(&self) -> [i32; 2] {
        let (scale, em) = (self.0.scale(), self.0.units_per_em().into());
        [scale.scale_x(em), scale.scale_y(em)]
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        self.0.nominal_glyph(character.into()).map(GlyphId::to_u32)
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        let extents = self.0.glyph_extents(glyph.into())?;
        let (left, top) = (extents.x_bearing, extents.y_bearing);
        Some([
            left,
            top.saturating_add(extents.height),
            left.saturating_add(extents.width),
            top,
        ])
    }

    fn outline(&self, glyph: u32, pen: &mut dyn FnMut(Segment)) {
        let em = f32::from(self.0.units_per_em());
        let factor = self.scale().map(|units| units as f32 / em);
        if let Some(outline) = self.0.outline_glyphs().get(glyph.into()) {
            // What is drawn of a damaged glyph does not fit its extents, and so is ignored.
            let _ = outline.draw(
                &DrawOptions::new(),
                DrawMemory::default(),
                &mut Sink { pen, factor },
            );
        }
    }

    fn is_coloured(&self, glyph: u32) -> bool {
        let tables = self.0.tables();
        self.0.color_glyphs().get(glyph.into()).is_some()
            || tables
                .cbdt_data()
                .or(tables.sbix_data())
                .or(tables.svg_data())
                .is_some()
    }

    fn revision(&self) -> u64 {
        const PRIME: u64 = 0x100_0000_01B3;
        let coordinates = self.0.normalized_coords().iter();
        coordinates.fold(0, |all, each| {
            (all ^ u64::from(each.to_bits() as u16)).wrapping_mul(PRIME)
        })
    }
}

struct Sink<'a> {
    pen: &'a mut dyn FnMut(Segment),
    factor: [f32; 2],
}

impl Sink<'_> {
    fn point(&self, x: f32, y: f32) -> [f32; 2] {
        [x * self.factor[0], y * self.factor[1]]
    }

    fn draw(&mut self, segment: Segment) {
        (self.pen)(segment);
    }
}

impl PathSink for Sink<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        self.draw(Segment::Move(self.point(x, y)));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.draw(Segment::Line(self.point(x, y)));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.draw(Segment::Quadratic(self.point(x1, y1), self.point(x, y)));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.draw(Segment::Cubic(
            self.point(x1, y1),
            self.point(x2, y2),
            self.point(x, y),
        ));
    }

    fn close(&mut self) {}
}
