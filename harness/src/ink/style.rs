//! What a font's own letters tell of its style.

use markorder::Script;

use super::drawer::Drawer;
use super::raster::EM;
use super::typeface::Typeface;

const ALEF: char = '\u{627}';
/// Seen, seen, seen, seen: a word that is level in Naskh, however calligraphic.
const LEVEL_WORD: &str = "\u{633}\u{633}\u{633}\u{633}";
const LEAST_SLOPE: f32 = 0.1;
const CLEARANCE_OVER_ALEF: f32 = 0.1 * EM;

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// How far the stems lean to the right, for each unit of height.
    pub slant: f32,
    /// Whether Arabic words come down to the line from above, as in Nastaliq and Ruqaa.
    pub slopes: bool,
    /// The height in pixels at which Arabic vowels clear the tall letters. Calligraphers set them
    /// there over the short letters too.
    pub vowel_line: Option<f32>,
}

impl Style {
    pub fn of(font: &Typeface) -> Self {
        let alef = font.glyph(ALEF).map(|id| font.ink(id, 1.0).bounds().top);
        Self {
            slant: (-font.face.italic_angle()).to_radians().tan(),
            slopes: alef.is_some() && rise(font) > LEAST_SLOPE,
            vowel_line: alef.map(|top| top + CLEARANCE_OVER_ALEF),
        }
    }
}

/// How many ems above the line the shaper starts a level word.
fn rise(font: &Typeface) -> f32 {
    let line = Drawer::ALONE.draw(font, LEVEL_WORD, Script::ARABIC);
    line.and_then(|line| Some(line.glyphs.first()?.y))
        .unwrap_or(0.0)
}
