//! Finds the marks of stored text that break their cluster or have no base.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::Range;

use super::explain::explain;
use crate::prepare::strings::prepare;
use crate::rules::{Break, Rule};
use crate::text::{Options, to_char};
use crate::unicode::names::DOTTED_CIRCLE;

/// A mark that breaks its cluster or has no base.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BrokenMark {
    /// Where its character is in the text.
    pub range: Range<usize>,
    /// Where its combining sequence is, with any SARA AM that it splits.
    pub sequence: Range<usize>,
    /// What is wrong with it.
    pub reason: Break,
}

/// The marks that get a dotted circle, in the order of the text. With them comes a ring that is
/// typed after its tone and before SARA AA, which is displayed well but is wrong to store.
///
/// ```
/// use markorder::{Break, Script, check};
///
/// // Cho chang, mai tho, mai han-akat.
/// let broken = check("\u{E0A}\u{E49}\u{E31}", Script::AUTO);
/// assert_eq!(broken.len(), 1);
/// assert_eq!((&broken[0].range, &broken[0].sequence), (&(6..9), &(0..9)));
/// assert_eq!(broken[0].reason, Break::VowelAfterTone);
/// ```
pub fn check(text: &str, options: impl Into<Options>) -> Vec<BrokenMark> {
    let (text, options) = (with_rings_apart(text), options.into());
    let mut broken = Vec::new();
    // Preparing skips most of a text, and explaining skips nothing.
    if !prepare(&text, options).contains(to_char(DOTTED_CIRCLE)) {
        return broken;
    }
    for sequence in explain(&text, options) {
        for each in sequence.result {
            if let Some(Rule::DottedCircle(reason)) = each.rule {
                let len = text[each.origin..].chars().next().map_or(0, char::len_utf8);
                broken.push(BrokenMark {
                    range: each.origin..each.origin + len,
                    sequence: sequence.range.clone(),
                    reason,
                });
            }
        }
    }
    // The ring of a SARA AM can come before marks that were typed earlier.
    broken.sort_by_key(|mark| mark.range.start);
    broken
}

/// So that the rules do not excuse such a ring, its SARA AA becomes SARA A, which is as long.
fn with_rings_apart(text: &str) -> Cow<'_, str> {
    const THAI: (&str, &str) = ("\u{E4D}\u{E32}", "\u{E4D}\u{E30}");
    const LAO: (&str, &str) = ("\u{ECD}\u{EB2}", "\u{ECD}\u{EB0}");
    match text.contains(THAI.0) || text.contains(LAO.0) {
        true => text.replace(THAI.0, THAI.1).replace(LAO.0, LAO.1).into(),
        false => text.into(),
    }
}
