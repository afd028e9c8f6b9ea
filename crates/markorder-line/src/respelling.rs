//! Another spelling of a run, for a font that cannot draw it as it is, or text from a reshaper.

use std::ops::{Range, RangeInclusive};

use markorder::Role;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, decompose_canonical, is_combining_mark};

use crate::Font;

const SHADDA: char = '\u{651}';
const SUPERSCRIPT_ALEF: char = '\u{670}';
const FIRST_WORD_LIGATURE: char = '\u{FDF0}';
const LAST_WORD_LIGATURE: char = '\u{FDFF}';
const ALLAH: char = '\u{FDF2}';
const ALEF: char = '\u{627}';
const LAM_ALEFS: RangeInclusive<char> = '\u{FEF5}'..='\u{FEFC}';

#[derive(Default)]
pub struct Respelled {
    /// Each with the offset of the combining sequence that it came from.
    pub characters: Vec<(char, usize)>,
    /// Where a mark was left out. Its missing glyph would part the word and hide the base from others.
    pub missing_marks: Vec<usize>,
}

/// A reshaper puts the marks of all of a ligature's letters after it, where the last letter gets them.
pub fn has_marked_ligature(run: &[char]) -> bool {
    let is_ligature = |character| character == ALLAH || LAM_ALEFS.contains(&character);
    (run.windows(2)).any(|pair| is_ligature(pair[0]) && is_combining_mark(pair[1]))
}

pub fn respell(text: &[char], range: Range<usize>, font: &Font) -> Respelled {
    let run = &text[range.clone()];
    let is_letter_form = |character| is_presentation_form(character) && !is_word(character);
    let is_lacking_form = |&character: &char| is_letter_form(character) && !font.has(character);
    // Plain letters do not join with forms, so all go back to plain letters if one must.
    let undoes_forms = run.iter().any(is_lacking_form) || has_marked_ligature(run);
    let mut result = Respelled::default();
    let mut start = range.start;
    for sequence in run.chunk_by(|_, &next| is_combining_mark(next)) {
        let base = sequence[0];
        let is_undone = match is_word(base) {
            true => !font.has(base) || has_marked_ligature(sequence),
            false => undoes_forms && is_letter_form(base),
        };
        let spelling = match base {
            _ if is_undone => plain_letters(base, &sequence[1..]),
            '\t' if !font.has(base) => vec![' '],
            '\n' | '\r' | '\u{2028}' | '\u{2029}' if !font.has(base) => Vec::new(),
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

/// Gives a ligature's lam the marks that are most likely its own.
fn plain_letters(form: char, marks: &[char]) -> Vec<char> {
    // The forms of marks stand on a space.
    let mut letters = Vec::from_iter(form.nfkc().skip_while(|&letter| letter == ' '));
    let last = letters.pop();
    let vowels = marks.iter().filter(|&&mark| mark != SHADDA).count();
    let on_lam = match form {
        ALLAH => {
            let is_own = |mark: &char| [SHADDA, SUPERSCRIPT_ALEF].contains(mark);
            marks.iter().rposition(is_own).map_or(0, |last| last + 1)
        }
        _ if !LAM_ALEFS.contains(&form) => 0,
        _ if last == Some(ALEF) || vowels == 0 => marks.len(),
        // An alef with hamza has one vowel.
        _ => marks.len() - 1,
    };
    letters.extend(&marks[..on_lam]);
    letters.extend(last);
    letters.extend(&marks[on_lam..]);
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
