//! The letters of Thai and Lao that reach into the room of their marks.

use super::font::{Font, Measured};
use super::spelling::Sign;
use crate::rules::Side;
use crate::stacking::ink::Ink;
use crate::stacking::stack::Extender;
use crate::unicode::Engine;

const YO_YING: char = '\u{E0D}';
const THO_THAN: char = '\u{E10}';
/// Where Windows and Mac fonts of old kept the two without their tails.
const YO_YING_TAILLESS: char = '\u{F70F}';
const THO_THAN_TAILLESS: char = '\u{F700}';
const LEAST_TAIL: f32 = 0.05;
/// The ring of a SARA AM that is drawn in place reaches at least this far left of its origin.
pub const LEAST_OVERHANG: f32 = 0.12;

const THAI_BO_BAIMAI: char = '\u{E1A}';
const LAO_BO: char = '\u{E9A}';
/// PO PLA, FO FA and FO FAN; Lao PO, FO TAM, FO SUNG and YO.
const WITH_A_STEM: [char; 7] = [
    '\u{E1B}', '\u{E1D}', '\u{E1F}', '\u{E9B}', '\u{E9D}', '\u{E9F}', '\u{EA2}',
];
/// Its loop has no one place, so with a box alone marks go over it.
const LO_CHULA: char = '\u{E2C}';
/// The share of a letter's width that is left of its stem.
const LEFT_OF_STEM: f32 = 0.78;
/// Fonts draw their marks to clear a flourish of up to this height, as on SO SUA.
const HIGHEST_FLOURISH: f32 = 0.14;

/// YO YING, SARA U: the vowel takes the place of the tail, which no move can do.
#[inline]
pub fn without_tail<F: Font + ?Sized>(
    letter: Sign,
    marks: &[Sign],
    font: &Measured<'_, F>,
) -> Sign {
    let tailless = match letter.character {
        YO_YING => YO_YING_TAILLESS,
        THO_THAN => THO_THAN_TAILLESS,
        _ => return letter,
    };
    let is_vowel_below =
        |mark: &Sign| mark.side() == Side::Below && mark.properties.engine == Some(Engine::Thai);
    // Other fonts keep other things in the private-use area.
    let is_same_letter = || {
        let (with, without) = (font.rect_of(letter.character)?, font.rect_of(tailless)?);
        let is_alike = (with.top - without.top)
            .abs()
            .max((with.width() - without.width()).abs())
            < 3.0 * LEAST_TAIL;
        Some(is_alike && without.bottom - with.bottom > LEAST_TAIL)
    };
    match marks.iter().any(is_vowel_below) && is_same_letter() == Some(true) {
        true => Sign {
            character: tailless,
            ..letter
        },
        false => letter,
    }
}

/// The letter as marks see it, and its ascender. A box shows none, so then it goes by the alphabet.
#[inline(always)]
pub fn base<'a, F: Font + ?Sized>(
    letter: char,
    mut ink: Ink<'a>,
    font: &Measured<'_, F>,
) -> (Ink<'a>, Option<Extender>) {
    if ink.silhouette.is_some() {
        return (ink, Extender::ascender_of(ink));
    }
    let plain = if letter < '\u{E80}' {
        THAI_BO_BAIMAI
    } else {
        LAO_BO
    };
    let Some(body) = font
        .rect_of(plain)
        .map(|plain| plain.top)
        .filter(|&body| body < ink.rect.top)
    else {
        return (ink, None);
    };
    if WITH_A_STEM.contains(&letter) {
        let (left, right) = (ink.rect.x_at(LEFT_OF_STEM), ink.rect.right);
        return (
            ink,
            Some(Extender {
                side: Side::Above,
                left,
                right,
                body,
            }),
        );
    }
    if ink.rect.top - body <= HIGHEST_FLOURISH && letter != LO_CHULA {
        ink.rect.top = body;
    }
    (ink, None)
}
