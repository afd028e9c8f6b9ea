//! Vowelled Arabic, with the letters that Persian and Urdu add, in each joining form.

use super::combine;

const FATHATAN: char = '\u{64B}';
const DAMMATAN: char = '\u{64C}';
const KASRATAN: char = '\u{64D}';
const FATHA: char = '\u{64E}';
const DAMMA: char = '\u{64F}';
const KASRA: char = '\u{650}';
const SHADDA: char = '\u{651}';
const SUKUN: char = '\u{652}';
const SUPERSCRIPT_ALEF: char = '\u{670}';
const TATWEEL: char = '\u{640}';

const VOWELS: &[char] = &[FATHA, DAMMA, KASRA];
const ALONE: &[char] = &[FATHA, DAMMA, KASRA, SUKUN, SHADDA];
const TANWIN: &[char] = &[FATHATAN, DAMMATAN, KASRATAN];

const JOIN_BOTH_WAYS: &str = "بتثجحخسشصضطظعغفقكلمنهي";
const JOIN_BACKWARD: &str = "دذرزو";

pub fn texts() -> Vec<String> {
    let in_any_place = combine(&[
        (JOIN_BOTH_WAYS, &[ALONE]),
        (JOIN_BOTH_WAYS, &[&[SHADDA], VOWELS]),
        ("پچکگیٹہ", &[ALONE]),
        ("ئ", &[&[FATHA, DAMMA, KASRA, SUKUN]]),
    ]);
    // Tanwin ends a word, and the other letters join nothing after them.
    let at_an_end = combine(&[
        (JOIN_BOTH_WAYS, &[&[DAMMATAN, KASRATAN]]),
        (JOIN_BOTH_WAYS, &[&[SHADDA], &[DAMMATAN, KASRATAN]]),
        (JOIN_BACKWARD, &[ALONE]),
        (JOIN_BACKWARD, &[TANWIN]),
        (JOIN_BACKWARD, &[&[SHADDA], VOWELS]),
        (JOIN_BACKWARD, &[&[SHADDA], TANWIN]),
        ("ژڈڑ", &[VOWELS]),
        ("ة", &[VOWELS]),
        ("ة", &[TANWIN]),
        ("أؤ", &[&[FATHA, DAMMA, SUKUN]]),
        ("إ", &[&[KASRA]]),
        ("اى", &[&[FATHATAN]]),
        ("ىی", &[&[SUPERSCRIPT_ALEF]]),
    ]);
    let mut texts = combine(&[("ء", &[VOWELS]), ("ء", &[TANWIN]), ("ا", &[VOWELS])]);
    // A tatweel calls up a joining form, and shows whether a mark parts the word.
    for text in in_any_place.iter().chain(&at_an_end) {
        texts.extend([text.clone(), format!("{TATWEEL}{text}")]);
    }
    for text in &in_any_place {
        texts.extend([
            format!("{text}{TATWEEL}"),
            format!("{TATWEEL}{text}{TATWEEL}"),
        ]);
    }
    // Fathatan goes before a last alef. Lam and alef are one glyph, with marks on either.
    let before_alef = combine(&[
        (JOIN_BOTH_WAYS, &[&[FATHATAN]]),
        ("ل", &[&[FATHA]]),
        ("ل", &[&[SHADDA], &[FATHA, FATHATAN]]),
    ]);
    texts.extend(before_alef.iter().map(|text| format!("{TATWEEL}{text}ا")));
    texts.extend(["لَا", "لِأَنَّ", "الْأُمُّ", "الْإِسْلَامُ", "هٰذَا", "ذٰلِكَ", "لٰكِنْ"].map(String::from));
    texts
}
