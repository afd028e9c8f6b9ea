//! Draws a glyph by its id, unhinted and at a variable font's default.
//!
//! This goes below skrifa's scalers, which would link its hinting into the npm package.

use markorder::Segment;
use skrifa::GlyphId;
use skrifa::raw::ps::cff::CffFontRef;
use skrifa::raw::tables::glyf::outline::{Outline, OutlineContext, PathContourStart, ScaleF32};
use skrifa::raw::tables::glyf::{Glyf, PHANTOM_POINT_COUNT};
use skrifa::raw::tables::gvar::GlyphVariationData;
use skrifa::raw::tables::hmtx::Hmtx;
use skrifa::raw::tables::loca::{Loca, LocaGlyph};
use skrifa::raw::types::{Fixed, Point};

use crate::outline::Pen;

#[allow(clippy::large_enum_variant, reason = "there is one, on the stack")]
pub enum Glyphs<'a> {
    TrueType(TrueType<'a>),
    Cff(CffFontRef<'a>),
}

impl Glyphs<'_> {
    /// `None` for a damaged glyph.
    pub fn draw(&self, id: GlyphId) -> Option<Vec<Segment>> {
        let mut pen = Pen::default();
        match self {
            Self::TrueType(tables) => {
                let mut outline = Outline::<ScaleF32>::new();
                let points = outline.load(tables, id, None).ok()?;
                points
                    .to_path(PathContourStart::default(), &mut pen)
                    .then_some(())?;
            }
            Self::Cff(cff) => {
                let subfont = cff.subfont(cff.subfont_index(id)?, &[]).ok()?;
                cff.draw(&subfont, id, &[], None, &mut pen).ok()?;
            }
        }
        Some(pen.finish())
    }
}

pub struct TrueType<'a> {
    pub glyf: Glyf<'a>,
    pub loca: Loca<'a>,
    pub hmtx: Hmtx<'a>,
    pub em: u16,
}

impl<'a> OutlineContext<'a> for TrueType<'a> {
    fn glyph(&self, id: GlyphId) -> Option<LocaGlyph<'a>> {
        self.loca.get(id, &self.glyf)
    }

    fn units_per_em(&self) -> u16 {
        self.em
    }

    /// The glyph is moved so that its box starts at the left side bearing. Where `hmtx` ends before
    /// its bearing, it stays as it is drawn.
    fn h_metrics(&self, id: GlyphId) -> (i32, i32) {
        let as_drawn = || Some(self.glyph(id)?.glyph()?.x_min());
        let bearing = self.hmtx.side_bearing(id).or_else(as_drawn);
        let advance = self.hmtx.advance(id);
        (bearing.unwrap_or(0).into(), advance.unwrap_or(0).into())
    }

    fn h_line_metrics(&self) -> (i32, i32) {
        (0, 0)
    }

    fn has_gvar(&self) -> bool {
        false
    }

    fn glyph_variation_data(&self, _: GlyphId) -> Option<GlyphVariationData<'a>> {
        None
    }

    fn phantom_point_deltas(&self, _: GlyphId) -> Option<[Point<Fixed>; PHANTOM_POINT_COUNT]> {
        None
    }
}
