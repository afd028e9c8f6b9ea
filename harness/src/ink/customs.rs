//! What typographers do on purpose. A custom goes by the characters and by what can be measured of
//! a font's style, and never by a font's name. Lengths are in pixels.

use std::ops::RangeInclusive;

use unicode_normalization::char::canonical_combining_class;

use super::drawing::Side;
use super::raster::EM;
use super::style::Style;

const OVERLAY: u8 = 1;
const ATTACHED: RangeInclusive<u8> = 200..=216;
const BELOW: u8 = 220;
const ABOVE: u8 = 230;
const BELOW_LEFT: u8 = 218;
const BELOW_RIGHT: u8 = 222;
const ABOVE_LEFT: u8 = 228;
const ABOVE_RIGHT: u8 = 232;
const SPANNING: RangeInclusive<u8> = 233..=234;
const HALF_MARKS: RangeInclusive<char> = '\u{FE20}'..='\u{FE2F}';

const CARON: char = '\u{30C}';
const HORN: char = '\u{31B}';
const COMMA_BELOW: char = '\u{326}';
const CEDILLA: char = '\u{327}';
const IOTA_SUBSCRIPT: char = '\u{345}';
const GREEK_CAPITALS: RangeInclusive<char> = '\u{391}'..='\u{3A9}';

const HEBREW: RangeInclusive<char> = '\u{591}'..='\u{5F4}';
const SHEVA: char = '\u{5B0}';
const HIRIQ: char = '\u{5B4}';
const PATAH: char = '\u{5B7}';
const HOLAM: char = '\u{5B9}';
const HOLAM_FOR_VAV: char = '\u{5BA}';
const QUBUTS: char = '\u{5BB}';
const DAGESH: char = '\u{5BC}';
const METEG: char = '\u{5BD}';
const SHIN_DOT: char = '\u{5C1}';
const SIN_DOT: char = '\u{5C2}';
const QAMATS_QATAN: char = '\u{5C7}';
const CANTILLATION: RangeInclusive<char> = '\u{591}'..='\u{5AE}';
/// Final kaf, final nun, final pe and final tsadi.
const DESCENDING_FINALS: [char; 4] = ['\u{5DA}', '\u{5DF}', '\u{5E3}', '\u{5E5}'];
/// He, het and ayin.
const GUTTURALS: [char; 3] = ['\u{5D4}', '\u{5D7}', '\u{5E2}'];
const QOF: char = '\u{5E7}';

const ARABIC: RangeInclusive<char> = '\u{600}'..='\u{8FF}';
/// Superscript alef, small high yeh, small high noon and small high waw.
const SMALL_LETTERS: [char; 4] = ['\u{670}', '\u{6E7}', '\u{6E8}', '\u{8F3}'];
const PAUSE_SIGNS: RangeInclusive<char> = '\u{6D6}'..='\u{6DB}';

const OFF_A_CORNER: Option<f32> = Some(0.25 * EM);
/// Room for a breathing and an accent, or for a small letter.
const IN_THE_LINE: Option<f32> = Some(0.45 * EM);
const HEBREW_VOWEL_LINE: f32 = -0.2 * EM;
const WIDEST_CALLIGRAPHIC_GAP: f32 = 0.5 * EM;

/// What a mark may do, and what is asked of it. `None` leaves a limit as it is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Custom {
    /// It is in no stack, and may be anywhere.
    pub is_free: bool,
    pub is_centred: bool,
    /// Though centred, it may stand as far to the right as it likes.
    pub may_lean_right: bool,
    pub may_change_side: bool,
    /// It has no order with a mark that is level with it.
    pub stands_in_a_row: bool,
    /// It may be one with another mark that may.
    pub may_merge: bool,
    /// The part of its ink that its letter may cover.
    pub most_hidden: Option<f32>,
    pub furthest_left: Option<f32>,
    pub furthest_right: Option<f32>,
    pub widest_gap: Option<f32>,
    /// A height out to which it may stand, however short its letter is.
    pub line: Option<f32>,
}

/// A mark, and what its custom depends on.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub mark: char,
    pub side: Side,
    pub is_enclosing: bool,
    pub takes_room: bool,
    pub letter: char,
    /// All the marks of that letter, from the base outward.
    pub stack: &'a [char],
    pub ends_word: bool,
    pub style: Style,
}

impl Setting<'_> {
    pub fn custom(&self) -> Custom {
        let mut custom = Custom::default();
        let class = canonical_combining_class(self.mark);
        let spans = SPANNING.contains(&class) || HALF_MARKS.contains(&self.mark);
        if class == OVERLAY || spans || self.is_enclosing {
            custom.is_free = true;
        } else if HEBREW.contains(&self.mark) {
            self.hebrew(&mut custom);
        } else if ARABIC.contains(&self.mark) {
            self.arabic(&mut custom);
        } else {
            self.accent(class, &mut custom);
        }
        custom
    }

    fn accent(&self, class: u8, custom: &mut Custom) {
        if ATTACHED.contains(&class) {
            custom.most_hidden = Some(1.0);
        }
        match (self.letter, self.mark, class) {
            (capital, IOTA_SUBSCRIPT, _) if GREEK_CAPITALS.contains(&capital) => {
                custom.furthest_right = IN_THE_LINE;
                custom.may_change_side = true;
            }
            (capital, _, ABOVE) if GREEK_CAPITALS.contains(&capital) => {
                custom.furthest_left = IN_THE_LINE;
            }
            // Czech and Slovak write this caron as an apostrophe.
            ('d' | 'l' | 'L' | 't', CARON, _)
            | (_, HORN, _)
            | (_, _, ABOVE_RIGHT | BELOW_RIGHT) => {
                custom.furthest_right = OFF_A_CORNER;
            }
            (_, _, ABOVE_LEFT | BELOW_LEFT) => custom.furthest_left = OFF_A_CORNER,
            // Latvian turns it over, to clear the descender.
            ('g', CEDILLA | COMMA_BELOW, _) => custom.may_change_side = true,
            // Thai and Lao set marks at a letter's right stem.
            (letter, _, ABOVE | BELOW) => custom.is_centred = is_european(letter),
            _ => {}
        }
    }

    fn hebrew(&self, custom: &mut Custom) {
        let is_vowel_below =
            |mark: &char| (SHEVA..HOLAM).contains(mark) || matches!(*mark, QUBUTS | QAMATS_QATAN);
        custom.stands_in_a_row = true;
        match self.mark {
            // It is inside its letter, or left of a narrow one, and has little room in a bold font.
            DAGESH => {
                custom.most_hidden = Some(0.5);
                custom.furthest_left = OFF_A_CORNER;
            }
            HOLAM | HOLAM_FOR_VAV => {
                custom.furthest_left = OFF_A_CORNER;
                custom.may_merge = true;
            }
            SHIN_DOT | SIN_DOT => custom.may_merge = true,
            vowel if is_vowel_below(&vowel) => {
                // The furtive patah is said before its letter, and is set to the right.
                let is_furtive =
                    vowel == PATAH && self.ends_word && GUTTURALS.contains(&self.letter);
                let is_inside = DESCENDING_FINALS.contains(&self.letter);
                // In the word for Jerusalem, it belongs to a yod that is not written.
                let is_second = matches!(vowel, SHEVA | HIRIQ)
                    && self
                        .stack
                        .iter()
                        .filter(|each| is_vowel_below(each))
                        .count()
                        > 1;
                custom.is_centred = !(is_inside || is_second);
                custom.may_lean_right = is_furtive || self.letter == QOF;
                custom.may_change_side = is_inside;
                custom.furthest_left = OFF_A_CORNER.filter(|_| is_inside || is_second);
                custom.line = Some(HEBREW_VOWEL_LINE);
            }
            // They stand beside a vowel, and some before or after their letter.
            accent if accent == METEG || CANTILLATION.contains(&accent) => {
                (custom.furthest_left, custom.furthest_right) = (OFF_A_CORNER, OFF_A_CORNER);
                custom.line = (self.side == Side::Below).then_some(HEBREW_VOWEL_LINE);
            }
            _ => {}
        }
    }

    fn arabic(&self, custom: &mut Custom) {
        if self.side == Side::Above {
            custom.line = self.style.vowel_line;
        }
        if self.takes_room {
            custom.furthest_left = Some(0.0);
        }
        if self.style.slopes {
            (custom.furthest_left, custom.furthest_right) = (OFF_A_CORNER, OFF_A_CORNER);
        }
        if self.style.slopes || self.style.has_high_vowels {
            custom.widest_gap = Some(WIDEST_CALLIGRAPHIC_GAP);
        }
        let mut from_this_inward = self
            .stack
            .iter()
            .rev()
            .skip_while(|each| **each != self.mark);
        // A small letter may stand after its base, and takes the marks outside it along.
        if from_this_inward.any(|each| SMALL_LETTERS.contains(each)) {
            custom.furthest_left = IN_THE_LINE;
        }
        // They belong to the word, and stand high over its end.
        if PAUSE_SIGNS.contains(&self.mark) {
            custom.furthest_left = IN_THE_LINE;
            custom.line = Some(f32::INFINITY);
        }
    }
}

/// Latin, Greek or Cyrillic.
fn is_european(letter: char) -> bool {
    letter.is_lowercase() || letter.is_uppercase()
}
