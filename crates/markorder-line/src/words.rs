//! Where lines may break in the scripts that put no space between words.

use icu_segmenter::LineSegmenter;

/// The offsets between the words of Thai, Lao, Khmer and Myanmar, by ICU4X's dictionaries.
///
/// Breaks at spaces, and in other scripts, are left to the caller.
///
/// ```
/// assert_eq!(markorder_line::word_breaks("ภาษาไทย is Thai"), [4]);
/// ```
pub fn word_breaks(text: &str) -> Vec<usize> {
    if !text.chars().any(has_no_spaces) {
        return Vec::new();
    }
    let segmenter = LineSegmenter::new_dictionary(Default::default());
    let (mut breaks, mut last, mut offset) = (Vec::new(), 0, 0);
    for at in segmenter.segment_str(text) {
        offset += text[last..at].chars().count();
        last = at;
        if let (Some(before), Some(after)) = (text[..at].chars().last(), text[at..].chars().next())
            && (has_no_spaces(before) || has_no_spaces(after))
            && !before.is_whitespace()
            && !follows_its_word(after)
        {
            breaks.push(offset);
        }
    }
    breaks
}

fn has_no_spaces(character: char) -> bool {
    matches!(character, '\u{E00}'..='\u{EFF}' | '\u{1000}'..='\u{109F}' | '\u{1780}'..='\u{17FF}')
}

/// Spaces, and the signs of repetition and abbreviation, which the dictionaries take for words.
fn follows_its_word(character: char) -> bool {
    character.is_whitespace() || matches!(character, 'ๆ' | 'ฯ' | 'ໆ' | 'ຯ' | 'ៗ')
}
