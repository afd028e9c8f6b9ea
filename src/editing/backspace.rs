//! Backspace that removes the mark that the reader sees outermost (UAX #53, "Other uses").

use alloc::string::String;

use unicode_normalization::char::compose;

use crate::rules::{OutOfMemory, Part, Sequence, or_panic, part, sara_am};
use crate::text::{Character, Options, Unit, segment, to_char};
use crate::unicode::names::COMBINING_GRAPHEME_JOINER;
use crate::unicode::{Properties, Script};

const ENCLOSING_KEYCAP: u32 = 0x20E3;

/// Replace the text from `start` to its end with `replacement`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edit {
    /// The offset of the first character that changes.
    pub start: usize,
    /// What remains of the text from there on.
    pub replacement: String,
}

/// The edit that removes the outermost mark from the end of `text`, which is the text before the
/// caret. Equivalent texts lose the same mark, and the other characters stay as they were typed.
///
/// A final SARA AM is removed as a mark is. `None` means that the text does not end in a sequence
/// with a visible mark, or ends in an emoji: delete a grapheme cluster instead.
///
/// ```
/// use markorder::{Script, backspace};
///
/// // Beh, damma, shadda: the damma is drawn on top, though it is stored first.
/// let mut text = String::from("\u{628}\u{64F}\u{651}");
/// let edit = backspace(&text, Script::AUTO).unwrap();
/// text.replace_range(edit.start.., &edit.replacement);
/// assert_eq!(text, "\u{628}\u{651}");
/// ```
pub fn backspace(text: &str, script: Script) -> Option<Edit> {
    let mut replacement = String::new();
    let start = or_panic(remove_outermost(text.as_bytes(), script, &mut |kept| {
        replacement.push(to_char(kept))
    }));
    (start < text.len()).then_some(Edit { start, replacement })
}

/// Gives the offset from which the text changes, and `keep` what remains from there on.
pub(crate) fn remove_outermost<U: Unit>(
    text: &[U],
    script: Script,
    keep: &mut dyn FnMut(u32),
) -> Result<usize, OutOfMemory> {
    let Some(last) = Character::before(text, text.len()) else {
        return Ok(0);
    };
    // A grapheme cluster would take the consonant and its tone along.
    if sara_am::is_whole(last.code_point) {
        return Ok(last.start);
    }
    let mut sequence = Sequence::new(Options::new(script).decompose(true));
    sequence.prepare(text, segment::start_of(text, last.start))?;
    Ok(keep_the_rest(text, &sequence.parts, keep).unwrap_or(text.len()))
}

/// `parts` are those of the last sequence.
fn keep_the_rest<U: Unit>(text: &[U], parts: &[Part], keep: &mut dyn FnMut(u32)) -> Option<usize> {
    let (start, mark) = find_outermost(parts)?;
    for character in Character::all_from(text, start) {
        if character.start == mark.origin {
            keep_all_but(mark, character, keep);
        } else if !character.properties.has(Properties::IGNORABLE) {
            keep(character.code_point);
        }
    }
    Some(start)
}

/// The offset of the first character that goes, and the mark.
fn find_outermost(parts: &[Part]) -> Option<(usize, &Part)> {
    let outermost = parts
        .iter()
        .rposition(|part| part.properties.is_visible_mark())
        .filter(|&at| !is_keycap(&parts[..=at]))?;
    // With the mark go the invisible marks after it, and the CGJs that set it apart.
    let is_joiner = |part: &&Part| part.code_point == COMBINING_GRAPHEME_JOINER;
    let joiners = parts[..outermost]
        .iter()
        .rev()
        .take_while(is_joiner)
        .count();
    let start = parts[outermost - joiners..]
        .iter()
        .map(|part| part.origin)
        .min()?;
    Some((start, &parts[outermost]))
}

/// An emoji such as DIGIT ONE, VS16, KEYCAP. With another mark inside, it is ordinary text.
fn is_keycap(parts: &[Part]) -> bool {
    let [base, between @ .., mark] = parts else {
        return false;
    };
    mark.code_point == ENCLOSING_KEYCAP
        && matches!(to_char(base.code_point), '0'..='9' | '#' | '*')
        && !between.iter().any(|part| part.properties.is_visible_mark())
}

/// What was stored as one character stays one, where Unicode has it.
fn keep_all_but(mark: &Part, character: Character, keep: &mut dyn FnMut(u32)) {
    let last = part::parts_of(character)
        .filter(|part| part.index() != mark.index())
        .map(|part| to_char(part.code_point))
        .reduce(|letter, mark| {
            compose(letter, mark).unwrap_or_else(|| {
                keep(letter.into());
                mark
            })
        });
    last.map(u32::from).into_iter().for_each(keep);
}
