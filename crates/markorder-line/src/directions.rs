//! The bidirectional algorithm (UAX #9), by way of `unicode-bidi`.

use std::ops::Range;

use markorder::Direction;
use unicode_bidi::BidiClass::{self, *};
use unicode_bidi::{Level, ParagraphBidiInfo, bidi_class};

const FIRST_RIGHT_TO_LEFT: char = '\u{590}';
const COMBINING_GRAPHEME_JOINER: char = '\u{34F}';
const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// The embedding levels of a paragraph.
#[derive(Debug)]
pub struct Levels {
    pub base: Level,
    /// Of each character. It is empty if all have the base's.
    each: Vec<Level>,
}

impl Levels {
    pub fn resolve(text: &[char], direction: Direction) -> Self {
        let given = match direction {
            Direction::LeftToRight => Some(Level::ltr()),
            Direction::RightToLeft => Some(Level::rtl()),
            _ => None,
        };
        if let Some(base) = single_level(text, given) {
            let each = Vec::new();
            return Self { base, each };
        }
        let string = String::from_iter(text);
        let resolved = ParagraphBidiInfo::new(&string, given);
        Self {
            base: resolved.paragraph_level,
            each: resolved.reordered_levels_per_char(0..string.len()),
        }
    }

    /// Turns each right-to-left word back, where it stands, in text that was reversed for drawing.
    pub fn of_visual_order(text: &mut [char], spans: impl Iterator<Item = Range<usize>>) -> Self {
        let mut each = vec![Level::ltr(); text.len()];
        let is_letter = |character| matches!(bidi_class(character), R | AL);
        let is_in_word = |&character: &char| {
            is_letter(character)
                || character == COMBINING_GRAPHEME_JOINER
                || JOINERS.contains(&character)
                || may_turn(character) && bidi_class(character) == NSM
        };
        for span in spans {
            let mut start = span.start;
            for word in text[span].chunk_by_mut(|one, next| is_in_word(one) && is_in_word(next)) {
                if word.iter().copied().any(is_letter) {
                    word.reverse();
                    each[start..][..word.len()].fill(Level::rtl());
                }
                start += word.len();
            }
        }
        let base = Level::ltr();
        Self { base, each }
    }

    /// Cuts a range where the level changes.
    pub fn runs(&self, range: Range<usize>) -> impl Iterator<Item = (Range<usize>, Level)> {
        let mut start = range.start;
        std::iter::from_fn(move || {
            let (len, level) = match self.each.get(start..range.end) {
                Some(rest) => (rest.chunk_by(Level::eq).next()?.len(), rest[0]),
                None => ((start < range.end).then(|| range.end - start)?, self.base),
            };
            start += len;
            Some((start - len..start, level))
        })
    }
}

/// Rule L2: puts the pieces of a line in order from left to right.
pub fn reorder<T: Clone>(pieces: Vec<(T, Level)>) -> Vec<T> {
    if pieces.len() == 1 {
        return pieces.into_iter().map(|(piece, _)| piece).collect();
    }
    let levels = Vec::from_iter(pieces.iter().map(|(_, level)| *level));
    let order = ParagraphBidiInfo::reorder_visual(&levels);
    order.into_iter().map(|at| pieces[at].0.clone()).collect()
}

/// Rule L1: at the end of a line these go the way of the paragraph.
pub fn trails(character: char) -> bool {
    matches!(bidi_class(character), WS | S | B | FSI | LRI | RLI | PDI)
}

/// The level of a text that goes all one way, as most do. The whole algorithm costs as much as shaping.
fn single_level(text: &[char], given: Option<Level>) -> Option<Level> {
    let turning = text.iter().filter(|&&character| may_turn(character));
    let mut classes = turning.map(|&character| bidi_class(character));
    let goes_left = |class| matches!(class, R | AL | AN) || is_explicit(class);
    if given != Some(Level::rtl()) && !classes.any(goes_left) {
        return Some(Level::ltr());
    }
    let mut base = given;
    for class in text.iter().map(|&character| bidi_class(character)) {
        match class {
            R | AL => base = base.or(Some(Level::rtl())),
            L | EN | AN => return None,
            _ if is_explicit(class) => return None,
            _ => {}
        }
    }
    base.filter(Level::is_rtl)
}

fn is_explicit(class: BidiClass) -> bool {
    matches!(class, LRE | RLE | LRO | RLO | PDF | LRI | RLI | FSI | PDI)
}

/// False for the blocks that have no right-to-left character and no control of direction.
fn may_turn(character: char) -> bool {
    character >= FIRST_RIGHT_TO_LEFT && !('\u{900}'..'\u{2000}').contains(&character)
}
