//! What typographers do on purpose, and is no fault.

use core::ops::RangeInclusive;

use super::trace::{Mark, Traced};
use crate::rules::Side;
use crate::stacking::hebrew::{DAGESH, FINAL_KAF, HOLAM, HOLAM_HASER, SHIN_DOT, SIN_DOT};
use crate::stacking::positioning::{
    ABOVE_LEFT, ABOVE_RIGHT, ATTACHED_ABOVE, ATTACHED_BELOW, BELOW_LEFT, BELOW_RIGHT, DOUBLE_ABOVE,
    DOUBLE_BELOW,
};
use crate::unicode::names::{ABOVE, BELOW, DOTTED_CIRCLE};
use crate::unicode::{CombiningClass, Engine, Properties};

const TATWEEL: char = '\u{640}';
const HAMZA_ABOVE: char = '\u{654}';
const SUPERSCRIPT_ALEF: char = '\u{670}';
const QURANIC_SIGNS: [RangeInclusive<char>; 2] = ['\u{6D6}'..='\u{6ED}', '\u{8CA}'..='\u{8E1}'];
const FINAL_NUN: char = '\u{5DF}';
const HEBREW_VOWELS_BELOW: RangeInclusive<char> = '\u{5B0}'..='\u{5BB}';
const PATAH: char = '\u{5B7}';
/// HE, HET and AYIN, under which a furtive patah stands to the right.
const GUTTURALS: [char; 3] = ['\u{5D4}', '\u{5D7}', '\u{5E2}'];
const GREEK_CAPITALS: RangeInclusive<char> = '\u{391}'..='\u{3A9}';
const IOTA_SUBSCRIPT: CombiningClass = 240;
/// No orthography has more marks of no script on a letter, with an iota subscript aside.
const MOST_ACCENTS: usize = 3;
/// Marks of phonetics and of manuscripts, which come one at a time but in a pile.
const RARE_ACCENTS: RangeInclusive<char> = '\u{33D}'..='\u{36F}';

/// How a mark is judged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Above or below its letter, and clear of it.
    Stacked,
    /// Inside its letter or joined to it, as a dagesh or a cedilla. It can only be adrift,
    /// or lost in the ink.
    Joined,
    /// Through, around or between letters. Only its designer knows where it goes.
    Free,
}

pub fn kind_of(mark: &Mark) -> Kind {
    match (mark.properties.class, mark.side) {
        (ATTACHED_BELOW | ATTACHED_ABOVE, _) => Kind::Joined,
        _ if mark.character == DAGESH => Kind::Joined,
        (DOUBLE_BELOW | DOUBLE_ABOVE | IOTA_SUBSCRIPT, _) | (_, Side::Neither) => Kind::Free,
        _ if ('\u{FE20}'..='\u{FE2F}').contains(&mark.character) => Kind::Free,
        _ => Kind::Stacked,
    }
}

/// Not syllables that the shaper forms, nor symbols and emoji, nor marks that are piled for effect.
pub fn may_be_mended(traced: &Traced) -> bool {
    let only_stacks =
        |character: char| Properties::of(character.into()).has(Properties::ONLY_STACKS);
    let is_carrier =
        |character: char| character == TATWEEL || u32::from(character) == DOTTED_CIRCLE;
    let has_script = || traced.marks.iter().any(|mark| only_stacks(mark.character));
    let is_fit = match traced.letters.first().map(|letter| letter.character) {
        Some(letter) if !letter.is_whitespace() => only_stacks(letter) || is_carrier(letter),
        _ => has_script(),
    };
    is_fit && !is_pile(traced)
}

/// The same mark twice is a slip if it is overprinted, and looks like the one that was meant.
fn is_pile(traced: &Traced) -> bool {
    let is_accent =
        |mark: &&Mark| mark.properties.engine.is_none() && mark.properties.class != IOTA_SUBSCRIPT;
    let accents = traced.marks.iter().filter(is_accent);
    let is_repeated =
        |pair: &[Mark]| (pair[0].character, pair[0].letter) == (pair[1].character, pair[1].letter);
    let has_rare = accents
        .clone()
        .any(|mark| RARE_ACCENTS.contains(&mark.character));
    accents.count() + usize::from(has_rare) > MOST_ACCENTS
        || traced.marks.windows(2).any(is_repeated)
}

/// How much further than others a mark may stand to the left of its letter, and to the right.
pub fn leeway_aside(traced: &Traced, mark: &Mark) -> [f32; 2] {
    const BESIDE: f32 = 0.25;
    let is_in_line = mark.character == HAMZA_ABOVE || is_quranic(mark);
    let has_company = || {
        traced
            .marks
            .iter()
            .filter(|other| other.side == mark.side)
            .count()
            > 1
    };
    match mark.properties.engine {
        _ if traced.is_on_slope => [BESIDE; 2],
        Some(Engine::Arabic) if is_in_line => [BESIDE, 0.0],
        Some(Engine::Hebrew) if has_company() || mark.properties.class >= BELOW => [BESIDE; 2],
        _ if matches!(mark.character, HOLAM | HOLAM_HASER | DAGESH) => [BESIDE, 0.0],
        None if GREEK_CAPITALS.contains(&letter_of(traced, mark)) => [2.0 * BESIDE, 0.0],
        None if matches!(mark.properties.class, BELOW_LEFT | ABOVE_LEFT) => [BESIDE / 2.0, 0.0],
        None if matches!(mark.properties.class, BELOW_RIGHT | ABOVE_RIGHT) => [0.0, BESIDE / 2.0],
        _ => [0.0; 2],
    }
}

/// Accents, and a Hebrew vowel that is alone under its letter. The others go by what is beside them.
pub fn is_centred(traced: &Traced, mark: &Mark, is_on_the_right: bool) -> bool {
    let mut on_its_side = traced.marks.iter().filter(|other| other.side == mark.side);
    let letter = letter_of(traced, mark);
    traced.letters.len() == 1
        && match traced.engine {
            Some(Engine::Hebrew) => {
                mark.side == Side::Below
                    && HEBREW_VOWELS_BELOW.contains(&mark.character)
                    && on_its_side.count() == 1
                    && !(is_on_the_right && mark.character == PATAH && GUTTURALS.contains(&letter))
            }
            Some(Engine::Canonical) => {
                matches!(mark.properties.class, ABOVE | BELOW)
                    && mark.properties.engine.is_none()
                    && !mark.is_on_built_in
                    && on_its_side
                        .next()
                        .is_some_and(|first| first.glyph == mark.glyph)
                    && !GREEK_CAPITALS.contains(&letter)
            }
            _ => false,
        }
}

/// One dot may serve as holam and as that of a shin or a sin.
pub fn may_merge(one: &Mark, other: &Mark) -> bool {
    let [first, second] = [
        one.character.min(other.character),
        one.character.max(other.character),
    ];
    first == HOLAM && matches!(second, SHIN_DOT | SIN_DOT)
}

/// Kasra may sit under shadda, and points inside a final kaf.
pub fn may_change_side(traced: &Traced, mark: &Mark) -> bool {
    is_arabic(traced) || matches!(letter_of(traced, mark), FINAL_KAF | FINAL_NUN)
}

/// How far from its letter's baseline a mark may start, however far that is from the ink. Calligraphic
/// Arabic keeps its vowels clear of the tallest letters, and Hebrew its points on one line.
pub fn furthest_line(traced: &Traced, mark: &Mark) -> Option<f32> {
    const OVER_ALEF: f32 = 0.15;
    const UNDER_TAILS: f32 = 0.5;
    const UNDER_YOD: f32 = 0.3;
    let extra = if is_quranic(mark) { OVER_ALEF } else { 0.0 };
    match (traced.engine, mark.side) {
        (Some(Engine::Hebrew), Side::Below) => Some(UNDER_YOD),
        (Some(Engine::Arabic), Side::Below) => Some(UNDER_TAILS),
        _ => traced.alef_height.map(|height| height + OVER_ALEF + extra),
    }
}

fn is_quranic(mark: &Mark) -> bool {
    mark.character == SUPERSCRIPT_ALEF
        || QURANIC_SIGNS
            .iter()
            .any(|signs| signs.contains(&mark.character))
}

pub fn is_arabic(traced: &Traced) -> bool {
    matches!(traced.engine, Some(Engine::Arabic | Engine::BorrowedArabic))
}

pub fn letter_of(traced: &Traced, mark: &Mark) -> char {
    traced
        .letters
        .get(mark.letter)
        .map_or(' ', |letter| letter.character)
}

/// The shaper may have given a circle to marks that have no letter in the text.
pub fn has_letter(traced: &Traced, mark: &Mark) -> bool {
    traced.letters.is_empty() || !letter_of(traced, mark).is_whitespace()
}
