//! Another spelling of a run, for a font that cannot draw it as it is.

use std::ops::Range;

use markorder::Role;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, decompose_canonical, is_combining_mark};

use crate::Font;

const SHADDA: char = '\u{651}';
const SUPERSCRIPT_ALEF: char = '\u{670}';
const FIRST_WORD_LIGATURE: char = '\u{FDF0}';
const LAST_WORD_LIGATURE: char = '\u{FDFF}';
pub const ALLAH: char = '\u{FDF2}';
/// That ligature is drawn with these, and a reshaper leaves the word's own after it.
const OF_ALLAH: [char; 2] = [SHADDA, SUPERSCRIPT_ALEF];
const LAM_ALEF: [char; 2] = ['\u{FEFB}', '\u{FEFC}'];

#[derive(Default)]
pub struct Respelled {
    /// Each with the offset of the combining sequence that it came from.
    pub characters: Vec<(char, usize)>,
    /// Where a mark was left out. Its missing glyph would part the word and hide the base from others.
    pub missing_marks: Vec<usize>,
}

pub fn respell(text: &[char], range: Range<usize>, font: &Font) -> Respelled {
    let is_letter_form = |character| is_presentation_form(character) && !is_word(character);
    let mut run = text[range.clone()].iter();
    // Plain letters do not join with forms, so one that is lacking takes all back to plain letters.
    let lacks_forms = run.any(|&character| is_letter_form(character) && !font.has(character));
    let mut result = Respelled::default();
    let mut start = range.start;
    for sequence in text[range].chunk_by(|_, &next| is_combining_mark(next)) {
        let base = sequence[0];
        let is_undone = match is_word(base) {
            true => !font.has(base),
            false => lacks_forms && is_letter_form(base),
        };
        let spelling = match base {
            _ if is_undone => plain_letters(base, &sequence[1..]),
            '\t' if !font.has(base) => vec![' '],
            '\n' | '\r' | '\u{2028}' | '\u{2029}' if !font.has(base) => Vec::new(),
            ALLAH => Vec::from_iter(sequence.iter().copied().filter(|it| !OF_ALLAH.contains(it))),
            _ => sequence.into(),
        };
        result.push(&spelling, start, font);
        start += sequence.len();
    }
    result
}

impl Respelled {
    fn push(&mut self, spelling: &[char], at: usize, font: &Font) {
        let mut base = None;
        for &character in spelling {
            let whole = base.and_then(|base| compose(base, character));
            if whole.is_some_and(|whole| font.has(whole)) {
                base = whole;
            } else if !is_combining_mark(character) {
                base = Some(character);
            } else if base.is_some_and(|base| font.has(base)) && is_lacking(character, font) {
                self.missing_marks.push(at);
                continue;
            }
            self.characters.push((character, at));
        }
    }
}

/// A reshaper puts all of a ligature's marks after it, so those of its lam are given back.
fn plain_letters(form: char, marks: &[char]) -> Vec<char> {
    let is_on_lam = |mark| LAM_ALEF.contains(&form) || form == ALLAH && OF_ALLAH.contains(mark);
    let mut letters = Vec::from_iter(form.nfkc());
    let last = letters.pop();
    letters.extend(marks.iter().filter(|mark| is_on_lam(mark)));
    letters.extend(last);
    letters.extend(marks.iter().filter(|mark| !is_on_lam(mark)));
    letters
}

/// Whether a mark that takes no room of its own can be drawn neither whole nor in parts.
fn is_lacking(mark: char, font: &Font) -> bool {
    let mut has_parts = true;
    decompose_canonical(mark, |part| has_parts &= font.has(part));
    let stacks = |role| matches!(role, Role::Above | Role::Below | Role::OtherMark);
    !font.has(mark) && !has_parts && markorder::roles(&format!("o{mark}")).any(|it| stacks(it.role))
}

fn is_presentation_form(character: char) -> bool {
    matches!(character, '\u{FB50}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

fn is_word(character: char) -> bool {
    (FIRST_WORD_LIGATURE..=LAST_WORD_LIGATURE).contains(&character)
}
