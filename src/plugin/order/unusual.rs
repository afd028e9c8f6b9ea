//! The stacks that fonts are not made for. Only on these is the ink worth a look when HarfBuzz has
//! the order right, so that ordinary text costs nothing.

use crate::rules::{Part, Sequence, sara_am, thai};
use crate::unicode::Engine;

/// Thai and Lao fonts expect at most a vowel below, a vowel above and a tone. Minority
/// orthographies add phinthu, and marks that belong to no script, such as the tilde.
pub fn is_unusual(sequence: &Sequence) -> bool {
    let is_thai = |part: &Part| part.properties.engine == Some(Engine::Thai);
    let is_added = |part: &Part| {
        part.properties.is_visible_mark()
            && (part.properties.engine.is_none() || part.class() == thai::PHINTHU)
    };
    // The same mark twice is overprinted, and looks like the one that was meant.
    let has_two = |is_of_kind: fn(&Part) -> bool| {
        let mut marks = sequence.parts.iter().filter(|mark| is_of_kind(mark));
        (marks.next()).is_some_and(|first| marks.any(|mark| mark.code_point != first.code_point))
    };
    sequence.engine == Engine::Thai
        && sequence.parts.iter().any(is_thai)
        && (sequence.parts.iter().any(is_added)
            || [thai::is_below, is_full_vowel, thai::is_tone]
                .into_iter()
                .any(has_two))
}

/// An above vowel but for the small signs that go with one in ordinary words.
fn is_full_vowel(mark: &Part) -> bool {
    thai::is_above_vowel(mark.code_point)
        && !sara_am::is_ring(mark.code_point)
        && !thai::is_cancellation_mark(mark.code_point)
}
