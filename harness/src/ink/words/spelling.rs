//! Spells a word of scripture as everyday text has it, or picks the words that everyday text lacks.

use std::ops::RangeInclusive;

const ALEF: &str = "\u{627}";
const ALEF_WASLA: char = '\u{671}';
const TATWEEL: char = '\u{640}';
const MADDA: char = '\u{653}';
const KASRA_ALEF_MAKSURA: &str = "\u{650}\u{649}";
const KASRA_YEH: &str = "\u{650}\u{64A}";
const QURANIC_SIGNS: RangeInclusive<char> = '\u{6D6}'..='\u{6ED}';

const CANTILLATION: RangeInclusive<char> = '\u{591}'..='\u{5AF}';
const METEG: char = '\u{5BD}';

/// The Quran's madda only lengthens. A word with a tatweel has letters that everyday spelling
/// writes otherwise, and is left out.
pub fn everyday_arabic(word: &str) -> Option<String> {
    let is_quranic = |each: char| each == MADDA || QURANIC_SIGNS.contains(&each);
    (!word.contains(TATWEEL)).then(|| {
        word.replace(is_quranic, "")
            .replace(ALEF_WASLA, ALEF)
            .replace(KASRA_ALEF_MAKSURA, KASRA_YEH)
    })
}

pub fn with_quranic_signs(word: &str) -> Option<String> {
    let is_quranic = |each: char| matches!(each, MADDA | TATWEEL) || QURANIC_SIGNS.contains(&each);
    word.contains(is_quranic).then(|| word.to_owned())
}

pub fn without_cantillation(word: &str) -> Option<String> {
    Some(word.replace(is_accent, ""))
}

pub fn with_cantillation(word: &str) -> Option<String> {
    word.contains(is_accent).then(|| word.to_owned())
}

fn is_accent(character: char) -> bool {
    character == METEG || CANTILLATION.contains(&character)
}
