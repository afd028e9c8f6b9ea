//! Where the font's designer would put an accent: as it stands in the likest precomposed letter.

use unicode_normalization::char::compose;

use super::faults::TIP;
use super::inks::Inks;
use crate::plugin::seam::Font;
use crate::rules::{OutOfMemory, Side};
use crate::stacking::rect::{Offset, Rect, outward};
use crate::stacking::shape::Shape;

/// The round ones come first: they are the models for a letter that is like none.
const MODELS: &str = "oOaeunyiAEUNYI";
const DOTLESS_I: char = '\u{131}';
const CIRCUMFLEX: char = '\u{302}';
const DOT_BELOW: char = '\u{323}';
/// Letters whose edges differ by less are twins, as a and its Cyrillic namesake are.
const ALIKE: f32 = 0.012;
/// Round letters reach this much further than flat ones, and have their accents on the same line.
const OVERSHOOT: f32 = 0.03;

/// A place for an accent on one letter.
#[derive(Clone, Copy)]
pub struct Model {
    /// From the letter's origin to the middle of the accent's foot.
    pub foot: Offset,
    /// How far that is right of the letter's axis.
    pub aside: f32,
    /// How far the font's stems lean to the right, for each em of height.
    pub slant: f32,
}

struct Example {
    letter: Rect,
    tip: f32,
    accent: Rect,
}

/// `None` if the font has no accented letter to go by, or no outlines.
pub fn model(
    font: &dyn Font,
    inks: &mut Inks,
    letter: u32,
    (mark, side): (char, Side),
) -> Result<Option<Model>, OutOfMemory> {
    let own = inks.shape(letter, true);
    let (rect, tip) = (own.rect, own.tip(side, TIP).centre_x());
    let slant = slant(font, inks)?;
    let stand_in = if side == Side::Below {
        DOT_BELOW
    } else {
        CIRCUMFLEX
    };
    for mark in [mark, stand_in] {
        let Some((base, composed, is_twin)) = likest(font, inks, rect, mark, side)? else {
            continue;
        };
        let Some(example) = example(font, inks, [base, composed], side)? else {
            continue;
        };
        let rise = rect.reach(side) - example.letter.reach(side);
        let rise = if rise.abs() < OVERSHOOT { 0.0 } else { rise };
        let axis = match is_twin {
            true => example.tip + rect.centre_x() - example.letter.centre_x(),
            false => tip,
        };
        let aside = example.accent.centre_x() - example.tip;
        let foot = Offset {
            x: axis + aside,
            y: outward(side, example.accent.foot(side) + rise),
        };
        return Ok(Some(Model { foot, aside, slant }));
    }
    Ok(None)
}

/// The glyphs of a model letter without the mark and with it, and whether it is a twin of `rect`.
fn likest(
    font: &dyn Font,
    inks: &mut Inks,
    rect: Rect,
    mark: char,
    side: Side,
) -> Result<Option<(u32, u32, bool)>, OutOfMemory> {
    let mut best: Option<(f32, (u32, u32, bool))> = None;
    for (place, letter) in MODELS.chars().enumerate() {
        let bare = if (letter, side) == ('i', Side::Above) {
            DOTLESS_I
        } else {
            letter
        };
        let composed = compose(letter, mark).and_then(|each| font.nominal_glyph(each));
        let Some((base, composed)) = font.nominal_glyph(bare).zip(composed) else {
            continue;
        };
        let theirs = inks.rect(font, base)?;
        let rise = (theirs.reach(side) - rect.reach(side)).abs();
        let sides = (theirs.left - rect.left)
            .abs()
            .max((theirs.right - rect.right).abs());
        let is_twin = rise.max(sides) < ALIKE;
        let cost = match (is_twin, place) {
            (true, _) => rise + sides - 1.0,
            (false, 0 | 1) => rise,
            (false, _) => rise + 0.1,
        };
        if best.is_none_or(|(least, _)| cost < least) {
            best = Some((cost, (base, composed, is_twin)));
        }
    }
    Ok(best.map(|(_, found)| found))
}

fn example(
    font: &dyn Font,
    inks: &mut Inks,
    [base, composed]: [u32; 2],
    side: Side,
) -> Result<Option<Example>, OutOfMemory> {
    inks.draw(font, base)?;
    inks.draw(font, composed)?;
    let [base, composed] = [base, composed].map(|glyph| inks.shape(glyph, true));
    let is_accent = |contour: &Rect| contour.foot(side) > base.rect.reach(side) - OVERSHOOT;
    let (accent, rest): (Rect, Rect) =
        composed
            .contours()
            .fold(
                (Rect::NOTHING, Rect::NOTHING),
                |(accent, rest), each| match is_accent(&each) {
                    true => (accent.union(each), rest),
                    false => (accent, rest.union(each)),
                },
            );
    // The letter may stand elsewhere in the composed glyph.
    let back = Offset {
        x: base.rect.centre_x() - rest.centre_x(),
        y: 0.0,
    };
    Ok((!accent.is_empty() && !rest.is_empty()).then(|| Example {
        letter: base.rect,
        tip: base.tip(side, TIP).centre_x(),
        accent: accent.moved(back),
    }))
}

fn slant(font: &dyn Font, inks: &mut Inks) -> Result<f32, OutOfMemory> {
    let Some(glyph) = font.nominal_glyph('H') else {
        return Ok(0.0);
    };
    inks.draw(font, glyph)?;
    let stems: Shape<'_> = inks.shape(glyph, true);
    let [top, bottom] = [Side::Above, Side::Below].map(|side| stems.tip(side, TIP));
    let rise = top.centre_y() - bottom.centre_y();
    Ok(if rise > 0.0 {
        (top.centre_x() - bottom.centre_x()) / rise
    } else {
        0.0
    })
}
