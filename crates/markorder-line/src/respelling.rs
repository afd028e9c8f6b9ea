//! Another spelling of a run, for a font that cannot draw it as it is, or text from a reshaper.

use std::ops::Range;

use markorder::Role;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, decompose_canonical, is_combining_mark};

use crate::Font;
use crate::forms::{has_marked_form, is_form, is_word, plain_letters};

#[derive(Default)]
pub struct Respelled {
    /// Each with the offset of the combining sequence that it came from.
    pub characters: Vec<(char, usize)>,
    /// Where a mark was left out. Its missing glyph would part the word and hide the base from others.
    pub missing_marks: Vec<usize>,
}

pub fn respell(text: &[char], range: Range<usize>, font: &Font) -> Respelled {
    let run = &text[range.clone()];
    let is_letter_form = |character| is_form(character) && !is_word(character);
    let is_lacking_form = |&character: &char| is_letter_form(character) && !font.has(character);
    // Plain letters do not join with forms, so all go back to plain letters if one must.
    let undoes_forms = run.iter().any(is_lacking_form) || has_marked_form(run);
    let mut result = Respelled::default();
    let (mut start, mut before) = (range.start, None);
    for sequence in run.chunk_by(|_, &next| is_combining_mark(next)) {
        let base = sequence[0];
        let after = run.get(start - range.start + sequence.len()).copied();
        let is_undone = match is_word(base) {
            true => !font.has(base) || has_marked_form(sequence),
            false => undoes_forms && is_letter_form(base),
        };
        let spelling = match base {
            _ if is_undone && base.nfkc().all(|letter| font.has(letter)) => {
                plain_letters(base, &sequence[1..], [before, after])
            }
            '\t' if !font.has(base) => vec![' '],
            '\n' | '\r' | '\u{2028}' | '\u{2029}' if !font.has(base) => Vec::new(),
            _ => sequence.into(),
        };
        result.push(&spelling, start, font);
        (start, before) = (start + sequence.len(), Some(base));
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

/// Whether a mark that takes no room of its own can be drawn neither whole nor in parts.
fn is_lacking(mark: char, font: &Font) -> bool {
    let mut has_parts = true;
    decompose_canonical(mark, |part| has_parts &= font.has(part));
    let stacks = |role| matches!(role, Role::Above | Role::Below | Role::OtherMark);
    !font.has(mark) && !has_parts && markorder::roles(&format!("o{mark}")).any(|it| stacks(it.role))
}
