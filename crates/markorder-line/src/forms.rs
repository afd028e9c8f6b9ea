//! Arabic presentation forms, as a reshaper gives them, back to letters that a shaper joins alike.

use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const SHADDA: char = '\u{651}';
const SUPERSCRIPT_ALEF: char = '\u{670}';
const ALEF: char = '\u{627}';
const ALLAH: char = '\u{FDF2}';
const NON_JOINER: char = '\u{200C}';
const JOINER: char = '\u{200D}';
const LAM_ALEFS: RangeInclusive<char> = '\u{FEF5}'..='\u{FEFC}';
const WORDS: RangeInclusive<char> = '\u{FDF0}'..='\u{FDFF}';
/// Here a letter's forms follow one another: isolated, final, and then any initial and medial.
const IN_ROWS: [RangeInclusive<char>; 4] = [
    '\u{FB50}'..='\u{FBB1}',
    '\u{FBD3}'..='\u{FBE7}',
    '\u{FBFC}'..='\u{FBFF}',
    '\u{FE80}'..='\u{FEFC}',
];

pub fn is_form(character: char) -> bool {
    matches!(character, '\u{FB50}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

/// A whole word in one character, which joins with nothing.
pub fn is_word(character: char) -> bool {
    WORDS.contains(&character)
}

/// Many fonts anchor marks to their own forms alone, and a ligature gets those of all its letters.
pub fn has_marked_form(run: &[char]) -> bool {
    (run.windows(2)).any(|pair| is_form(pair[0]) && is_combining_mark(pair[1]))
}

/// The letters and marks of a form, between the bases that come before and after it in its run.
pub fn plain_letters(form: char, marks: &[char], [before, after]: [Option<char>; 2]) -> Vec<char> {
    // The forms of marks stand on a space.
    let mut letters = Vec::from_iter(form.nfkc().skip_while(|&letter| letter == ' '));
    let last = letters.pop();
    let (on_lam, on_last) = marks.split_at(count_on_lam(form, last, marks));
    letters.extend(on_lam.iter().chain(&last).chain(on_last));

    let Some(own) = Joining::of(form) else {
        return letters;
    };
    // A form that its neighbour does not answer, as in a primer or before a change of style.
    let answers = |other: Option<char>, side: fn(Joining) -> bool| {
        other.is_some_and(|other| Joining::of(other).map_or(is_form(other), side))
    };
    if own.backward && !answers(before, |other| other.forward) {
        letters.insert(0, JOINER);
    }
    if own.forward && !answers(after, |other| other.backward) {
        letters.push(JOINER);
    } else if !own.forward && own.is_dual && after.is_some_and(char::is_alphabetic) {
        letters.push(NON_JOINER);
    }
    letters
}

/// A reshaper puts all of a ligature's marks after it. These many are most likely the lam's.
fn count_on_lam(form: char, last: Option<char>, marks: &[char]) -> usize {
    let is_of_allah = |mark: &char| [SHADDA, SUPERSCRIPT_ALEF].contains(mark);
    match form {
        ALLAH => marks.iter().rposition(is_of_allah).map_or(0, |at| at + 1),
        _ if !LAM_ALEFS.contains(&form) => 0,
        _ if last == Some(ALEF) || marks.iter().all(|&mark| mark == SHADDA) => marks.len(),
        // An alef with hamza has one vowel.
        _ => marks.len() - 1,
    }
}

/// The sides on which a form joins.
#[derive(Clone, Copy)]
struct Joining {
    backward: bool,
    forward: bool,
    /// Its letter has forms that join forward.
    is_dual: bool,
}

impl Joining {
    fn of(form: char) -> Option<Self> {
        let row = IN_ROWS.iter().find(|row| row.contains(&form))?;
        let is_alike = |other: &char| other.nfkd().eq(form.nfkd());
        let place = (*row.start()..form).rev().take_while(is_alike).count();
        let count = place + (form..=*row.end()).take_while(is_alike).count();
        Some(Self {
            backward: place % 2 == 1,
            forward: place >= 2,
            is_dual: count > 2,
        })
    }
}
