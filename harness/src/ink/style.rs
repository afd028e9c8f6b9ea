//! What a font's own letters tell of its style.

use markorder::Script;
use skrifa::Tag;
use skrifa::raw::TableProvider;

use super::drawer::Drawer;
use super::raster::EM;
use super::typeface::Typeface;

const ALEF: char = '\u{627}';
/// Four times seen: a word that is level in Naskh, however calligraphic.
const LEVEL_WORD: &str = "\u{633}\u{633}\u{633}\u{633}";
const SEEN: char = '\u{633}';
const LAM: char = '\u{644}';
const FATHA: char = '\u{64E}';
/// In ems.
const LEAST_RISE: f32 = 0.1;
/// Vowels whose heights differ by less are on one line.
const LEAST_STEP: f32 = 0.15 * EM;
const LEEWAY: f32 = 0.1 * EM;

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// How far the stems lean to the right, for each unit of height.
    pub slant: f32,
    /// Whether Arabic words come down to the line from above, as in Nastaliq and Ruqaa.
    pub slopes: bool,
    /// Whether the font sets vowels on one line, as high over a short letter as over a tall one.
    pub has_high_vowels: bool,
    /// The height in pixels at which Arabic vowels clear the tall letters. Calligraphers set them
    /// there over the short letters too.
    pub vowel_line: Option<f32>,
}

impl Style {
    pub fn of(font: &Typeface) -> Self {
        let angle = font
            .face
            .post()
            .map_or(0.0, |post| post.italic_angle().to_f32());
        let mut style = Self {
            slant: (-angle).to_radians().tan(),
            ..Self::default()
        };
        if let Some(alef) = font.glyph(ALEF).map(|id| font.ink(id, 1.0).bounds().top) {
            let line = common_line(font).filter(|&line| line > alef - LEEWAY);
            style.slopes = rise(font).is_some_and(|rise| rise > LEAST_RISE);
            style.has_high_vowels = line.is_some();
            style.vowel_line = Some(alef.max(line.unwrap_or(alef)) + LEEWAY);
        }
        style
    }
}

/// How many ems above the line the shaper starts a level word.
fn rise(font: &Typeface) -> Option<f32> {
    let line = Drawer::ALONE.draw(font, LEVEL_WORD, Script::ARABIC)?;
    Some(line.glyphs.first()?.y)
}

/// The height of fatha's foot, if it is the same over seen and over lam. Where a font has no
/// anchors, that is no choice of its designer's.
fn common_line(font: &Typeface) -> Option<f32> {
    let features = font.face.gpos().ok()?.feature_list().ok()?;
    let mut records = features.feature_records().iter();
    records.find(|feature| feature.feature_tag() == Tag::new(b"mark"))?;
    let over = |letter| {
        let line = Drawer::ALONE.draw(font, &String::from_iter([letter, FATHA]), Script::ARABIC)?;
        Some(font.ink_at(line.glyphs.last()?).bounds().bottom)
    };
    let (short, tall) = (over(SEEN)?, over(LAM)?);
    ((short - tall).abs() < LEAST_STEP).then_some(short.max(tall))
}
