//! The glyphs of one line in a picture, and the room that they take.

use markorder::{Metrics, Segment};

use super::{Glyph, Id};

/// A line gets this much room over and under its baseline, in ems, or more if its ink needs it.
const ASCENT: f64 = 1.0;
const DESCENT: f64 = 0.4;

/// What a picture shows for a glyph, in font units.
pub struct Figure {
    pub metrics: Metrics,
    /// `None` for the frame that stands for a missing glyph.
    pub outline: Option<Vec<Segment>>,
}

impl Figure {
    pub fn frame(advance: i32, em: i32) -> Self {
        let (margin, width) = (em / 20, advance.max(em / 3));
        Self {
            metrics: Metrics::new(advance, [margin, 0, width - margin, em * 2 / 3]),
            outline: None,
        }
    }
}

/// The glyphs are in their font's units, and all else is in the picture's.
pub struct Drawing<I> {
    pub glyphs: Vec<Glyph<I>>,
    /// Which of the picture's fonts they are in.
    pub font: usize,
    /// The picture's units to one of that font's.
    pub zoom: f64,
    pub advance: i64,
    /// The box of the line and all its ink. y grows upward.
    pub left: i64,
    pub bottom: i64,
    pub right: i64,
    pub top: i64,
}

impl<I: Id> Drawing<I> {
    pub fn new(
        glyphs: Vec<Glyph<I>>,
        advance: i64,
        (font, em, zoom): (usize, f64, f64),
        mut metrics: impl FnMut(I) -> Metrics,
    ) -> Self {
        let (mut left, mut right) = (0.0_f64, advance as f64);
        let (mut bottom, mut top) = (-DESCENT * em, ASCENT * em);
        for glyph in &glyphs {
            let ink = metrics(glyph.id);
            let edge = |origin, units| origin as f64 + f64::from(glyph.scale * units as f32);
            left = left.min(edge(glyph.x, ink.left));
            right = right.max(edge(glyph.x, ink.right));
            bottom = bottom.min(edge(glyph.y, ink.bottom));
            top = top.max(edge(glyph.y, ink.top));
        }
        Self {
            glyphs,
            font,
            zoom,
            advance: (zoom * advance as f64).round() as i64,
            left: (zoom * left).floor() as i64,
            bottom: (zoom * bottom).floor() as i64,
            right: (zoom * right).ceil() as i64,
            top: (zoom * top).ceil() as i64,
        }
    }
}
