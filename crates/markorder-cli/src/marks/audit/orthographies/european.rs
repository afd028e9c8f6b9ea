//! Latin, Greek and Cyrillic, which share their accents.
//!
//! A sample that NFC makes one character is tried only in a font that draws it from parts.

use super::combine;

const GRAVE: char = '\u{300}';
const ACUTE: char = '\u{301}';
const CIRCUMFLEX: char = '\u{302}';
const TILDE: char = '\u{303}';
const MACRON: char = '\u{304}';
const BREVE: char = '\u{306}';
const DIAERESIS: char = '\u{308}';
const HOOK_ABOVE: char = '\u{309}';
const CARON: char = '\u{30C}';
const DOUBLE_GRAVE: char = '\u{30F}';
const INVERTED_BREVE: char = '\u{311}';
const PSILI: char = '\u{313}';
const DASIA: char = '\u{314}';
const DOT_BELOW: char = '\u{323}';
const RING_BELOW: char = '\u{325}';
const VERTICAL_LINE_BELOW: char = '\u{329}';
const BRIDGE_BELOW: char = '\u{32A}';
const INVERTED_BREVE_BELOW: char = '\u{32F}';
const MACRON_BELOW: char = '\u{331}';
const PERISPOMENI: char = '\u{342}';

pub fn latin() -> Vec<String> {
    combine(&[
        (
            "aeiouAEIOU",
            &[&[
                GRAVE, ACUTE, CIRCUMFLEX, TILDE, MACRON, BREVE, DIAERESIS, CARON,
            ]],
        ),
        // Vietnamese.
        (
            "aăâeêioôơuưyAĂÂEÊIOÔƠUƯY",
            &[&[GRAVE, ACUTE, TILDE, HOOK_ABOVE, DOT_BELOW]],
        ),
        // Yoruba and Igbo.
        ("eiouEIOU", &[&[DOT_BELOW], &[GRAVE, ACUTE, MACRON]]),
        ("mnMN", &[&[GRAVE, ACUTE, MACRON]]),
        // Lingala, Ewe and their neighbours.
        (
            "ɛɔəɨʉƐƆ",
            &[&[GRAVE, ACUTE, CIRCUMFLEX, TILDE, MACRON, CARON]],
        ),
        ("aɛɔ", &[&[TILDE], &[GRAVE, ACUTE]]),
        ("ŋ", &[&[GRAVE, ACUTE]]),
        // Navajo; Lithuanian with its accents; Dutch; Guarani.
        ("ąęįǫĄĘĮǪ", &[&[ACUTE]]),
        ("ąęėįųū", &[&[ACUTE, TILDE]]),
        ("lmr", &[&[TILDE]]),
        ("j", &[&[ACUTE]]),
        ("gG", &[&[TILDE]]),
        // Otomi, and languages of the Pacific Northwest.
        ("aeiougx", &[&[MACRON_BELOW]]),
        // Transliteration, and the IPA.
        ("aeiou", &[&[MACRON], &[ACUTE]]),
        ("lnr", &[&[RING_BELOW, VERTICAL_LINE_BELOW]]),
        ("r", &[&[RING_BELOW], &[MACRON]]),
        ("dnt", &[&[BRIDGE_BELOW]]),
        ("iu", &[&[INVERTED_BREVE_BELOW]]),
    ])
}

pub fn greek() -> Vec<String> {
    const VOWELS: &str = "αεηιουω";
    const LONG_VOWELS: &str = "αηιυωᾳῃῳ";
    const BREATHINGS: &[char] = &[PSILI, DASIA];
    combine(&[
        (VOWELS, &[&[ACUTE, GRAVE, PSILI, DASIA]]),
        (VOWELS, &[BREATHINGS, &[ACUTE, GRAVE]]),
        (LONG_VOWELS, &[&[PERISPOMENI]]),
        (LONG_VOWELS, &[BREATHINGS, &[PERISPOMENI]]),
        ("ιυ", &[&[DIAERESIS], &[ACUTE, GRAVE, PERISPOMENI]]),
        ("ρ", &[BREATHINGS]),
        // Dictionaries show the length of a vowel.
        ("αιυ", &[&[MACRON, BREVE]]),
        ("αιυ", &[&[MACRON, BREVE], &[ACUTE]]),
    ])
}

pub fn cyrillic() -> Vec<String> {
    combine(&[
        // Stress in Russian, Ukrainian and Belarusian, and in Bulgarian.
        ("аеиоуыэюяіїєАЕИОУЫЭЮЯІЇЄ", &[&[ACUTE]]),
        ("аеиоуъюяАЕИОУЪЮЯ", &[&[GRAVE]]),
        // The pitch accents of Serbian.
        (
            "аеиоур",
            &[&[GRAVE, ACUTE, DOUBLE_GRAVE, INVERTED_BREVE, MACRON]],
        ),
        // Long vowels in Evenki, Mansi and Kildin Sami.
        ("аеёиоуыэюяАЕЁИОУЫЭЮЯ", &[&[MACRON]]),
        // Letters of Mari, Chuvash and Belarusian.
        ("аоуы", &[&[DIAERESIS]]),
        ("аеиу", &[&[BREVE]]),
    ])
}
