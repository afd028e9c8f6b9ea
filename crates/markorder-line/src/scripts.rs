//! Cuts a run of one direction where its script changes.

use std::ops::Range;

use harfrust::{Script, Tag};
use unicode_normalization::char::is_combining_mark;

/// `None` for a character that several scripts share.
pub fn of(character: char) -> Option<Script> {
    Some(harfrust::unicode::script(character.into())).filter(is_particular)
}

/// `None` if the choice is left to the text.
pub fn named(script: markorder::Script) -> Option<Script> {
    Script::from_iso15924_tag(Tag::new(&script.tag())).filter(is_particular)
}

fn is_particular(script: &Script) -> bool {
    ![Script::COMMON, Script::INHERITED, Script::UNKNOWN].contains(script)
}

/// Shared characters go with the letters before them, or else with those after. A mark stays with
/// its base, and gives its script to a base that has none, such as a dotted circle.
pub fn runs(text: &[char], range: Range<usize>) -> Vec<(Range<usize>, Option<Script>)> {
    let (mut runs, mut start, mut current) = (Vec::new(), range.start, None);
    // The last character with a script of its own, or with a mark that has one.
    let mut settled = start;
    for at in range.clone() {
        let Some(script) = of(text[at]) else { continue };
        if current.is_some_and(|current| current != script) {
            let base = (settled + 1..=at).rfind(|&at| !is_combining_mark(text[at]));
            let Some(base) = base else {
                settled = at;
                continue;
            };
            runs.push((start..base, current));
            start = base;
        }
        (current, settled) = (Some(script), at);
    }
    runs.push((start..range.end, current));
    runs
}
