//! The rules, in one pass over a text in any encoding.
//!
//! They work on a run of one script's everyday marks, with the AA or AM after it. Any other mark
//! ends the run, so nothing crosses a phinthu, Patani Malay's macron below or a CGJ. A run that
//! leaves a doubt is left whole.

use core::ops::Range;

use tinyvec::ArrayVec;

use super::letters::{Letters, can_precede_aa};
use super::stack::Stack;
use crate::rules::sara_am;
use crate::text::{Character, Unit};
use crate::unicode::Properties;

/// A kind of typing error. Each holds for Thai and for Lao.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypoKind {
    /// Marks start the text, or follow a control character or a line or paragraph separator. They
    /// are left.
    NoBase,
    /// Two marks want one place: two different tones, a tone and thanthakhat, or two different
    /// vowels on one side. They are left.
    RivalMarks,
    /// SARA AM is spelled as a ring and AA, or has a second ring before it.
    RingAndAa,
    /// A tone follows SARA AA, AM or A. It is moved from AA or AM to a consonant directly before
    /// that has none, and otherwise left.
    LateTone,
    /// A vowel follows a tone or thanthakhat, a vowel below follows one above, or Lao's subscript
    /// LO follows any of these.
    MarkOrder,
    /// The same mark is repeated.
    RepeatedMark,
    /// SARA E stands twice for SARA AE. Any other row of E and AE is left.
    TwoSaraE,
}

/// A full stack and a vowel at most.
pub type Replacement = ArrayVec<[u32; 8]>;

pub struct Found {
    pub range: Range<usize>,
    pub kind: TypoKind,
    pub replacement: Option<Replacement>,
}

/// The typing errors of `text`, in order. No replacement is longer than its range.
pub fn find<U: Unit>(text: &[U]) -> impl Iterator<Item = Found> {
    let mut at = 0;
    core::iter::from_fn(move || {
        while at < text.len() {
            let (code_point, end) = U::decode(text, at);
            let Some(letters) = Letters::of(code_point).filter(|it| !it.is_consonant(code_point))
            else {
                at = end;
                continue;
            };
            let mut reader = Reader { text, at };
            let found = reader.read(letters);
            at = reader.at;
            if found.is_some() {
                return found;
            }
        }
        None
    })
}

#[derive(Clone, Copy)]
struct Reader<'a, U> {
    text: &'a [U],
    at: usize,
}

impl<U: Unit> Reader<'_, U> {
    /// Reads at least one character, which is of `letters`, and judges what it has read.
    #[inline(never)]
    fn read(&mut self, letters: &Letters) -> Option<Found> {
        let first = self.peek()?;
        let Character {
            code_point, end, ..
        } = first;
        if letters.place(first).is_some() || letters.is_aa_or_am(code_point) {
            self.read_marks_and_vowel(letters)
        } else if letters.is_e_or_ae(code_point) {
            self.read_sara_e(letters)
        } else if first.properties.is_mark() {
            self.read_other_mark(code_point)
        } else {
            self.at = end;
            None
        }
    }

    fn read_marks_and_vowel(&mut self, letters: &Letters) -> Option<Found> {
        let start = self.at;
        let base = Character::before(self.text, start);
        let (mut stack, mut has_tone) = (Stack::default(), false);
        while let Some(mark) = self.peek()
            && let Some(place) = letters.place(mark)
        {
            stack.add(place, mark.code_point);
            has_tone |= letters.is_tone(mark);
            self.at = mark.end;
        }
        let marks = start..self.at;
        let vowel = self.take(|next| letters.is_aa_or_am(next.code_point));

        let Some(base) = base.filter(|base| !base.properties.has(Properties::CONTROL)) else {
            return (!marks.is_empty()).then(|| left(marks, TypoKind::NoBase));
        };
        if stack.has_rivals {
            return Some(left(marks, TypoKind::RivalMarks));
        }
        // Had it a consonant to go to, it would have been read with that.
        if has_tone && letters.is_following_vowel(base.code_point) {
            return Some(left(marks, TypoKind::LateTone));
        }

        if let Some(vowel) = vowel {
            let has_ring = stack.take_nikhahit();
            let awaits_tone =
                letters.is_consonant(base.code_point) && stack.marks().all(can_precede_aa);
            let tone = awaits_tone.then(|| self.take_late_tone(letters)).flatten();
            if has_ring || tone.is_some() {
                let (kind, vowel) = match has_ring {
                    true => (TypoKind::RingAndAa, letters.sara_am),
                    false => (TypoKind::LateTone, vowel.code_point),
                };
                let replacement = stack.marks().chain(tone).chain([vowel]).collect();
                return Some(mended(start..self.at, kind, replacement));
            }
        }
        let kind = match (stack.was_out_of_order, stack.had_repeat) {
            (true, _) => TypoKind::MarkOrder,
            (false, true) => TypoKind::RepeatedMark,
            (false, false) => return None,
        };
        Some(mended(marks, kind, stack.marks().collect()))
    }

    /// MO MA, SARA AA, MAI THO. Takes a tone, and its repeats, if the vowel carries nothing else:
    /// more marks or a SARA AM suggest that the tone's own consonant is missing.
    fn take_late_tone(&mut self, letters: &Letters) -> Option<u32> {
        let mut ahead = *self;
        let tone = ahead.take(|next| letters.is_tone(next))?.code_point;
        ahead.skip(|next| next == tone);
        let goes_on =
            |next: Character| next.properties.is_mark() || sara_am::is_whole(next.code_point);
        if ahead.peek().is_some_and(goes_on) {
            return None;
        }
        *self = ahead;
        Some(tone)
    }

    /// Three of SARA E could be meant as E or as AE, so only a pair is sure.
    fn read_sara_e(&mut self, letters: &Letters) -> Option<Found> {
        let start = self.at;
        let e_count = self.skip(|next| next == letters.sara_e);
        let other_count = self.skip(|next| letters.is_e_or_ae(next));
        let (range, kind) = (start..self.at, TypoKind::TwoSaraE);
        match (e_count, other_count) {
            (2, 0) => Some(mended(
                range,
                kind,
                Replacement::from_iter([letters.sara_ae]),
            )),
            _ => (e_count + other_count > 1).then(|| left(range, kind)),
        }
    }

    /// Phinthu and yamakkan never move, but no orthography doubles them.
    fn read_other_mark(&mut self, mark: u32) -> Option<Found> {
        let start = self.at;
        let count = self.skip(|next| next == mark);
        (count > 1).then(|| {
            mended(
                start..self.at,
                TypoKind::RepeatedMark,
                Replacement::from_iter([mark]),
            )
        })
    }

    fn peek(&self) -> Option<Character> {
        Character::at(self.text, self.at)
    }

    fn take(&mut self, is_wanted: impl FnOnce(Character) -> bool) -> Option<Character> {
        let next = self.peek().filter(|&next| is_wanted(next))?;
        self.at = next.end;
        Some(next)
    }

    /// Passes the code points that match, and counts them.
    fn skip(&mut self, matches: impl Fn(u32) -> bool) -> usize {
        core::iter::from_fn(|| self.take(|next| matches(next.code_point))).count()
    }
}

fn mended(range: Range<usize>, kind: TypoKind, replacement: Replacement) -> Found {
    Found {
        range,
        kind,
        replacement: Some(replacement),
    }
}

fn left(range: Range<usize>, kind: TypoKind) -> Found {
    Found {
        range,
        kind,
        replacement: None,
    }
}
