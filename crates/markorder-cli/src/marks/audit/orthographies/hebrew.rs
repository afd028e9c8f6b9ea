//! Pointed Hebrew, the commonest accents of the Bible, and Yiddish.

use super::combine;

const SHEVA: char = '\u{5B0}';
const HATAF_SEGOL: char = '\u{5B1}';
const HATAF_PATAH: char = '\u{5B2}';
const HATAF_QAMATS: char = '\u{5B3}';
const HIRIQ: char = '\u{5B4}';
const TSERE: char = '\u{5B5}';
const SEGOL: char = '\u{5B6}';
const PATAH: char = '\u{5B7}';
const QAMATS: char = '\u{5B8}';
const HOLAM: char = '\u{5B9}';
const QUBUTS: char = '\u{5BB}';
const DAGESH: char = '\u{5BC}';
const METEG: char = '\u{5BD}';
const RAFE: char = '\u{5BF}';
const SHIN_DOT: char = '\u{5C1}';
const SIN_DOT: char = '\u{5C2}';
const ETNAHTA: char = '\u{591}';
const ZAQEF_QATAN: char = '\u{594}';
const TIPEHA: char = '\u{596}';
const MUNAH: char = '\u{5A3}';

const VOWELS: &[char] = &[SHEVA, HIRIQ, TSERE, SEGOL, PATAH, QAMATS, HOLAM, QUBUTS];
const DOTS: &[char] = &[SHIN_DOT, SIN_DOT];
const TAKE_DAGESH: &str = "בגדוזטיכלמנספצקת";

pub fn texts() -> Vec<String> {
    let mut texts = combine(&[
        ("אבגדהוזחטיכלמנסעפצקרת", &[VOWELS]),
        ("אהחע", &[&[HATAF_SEGOL, HATAF_PATAH, HATAF_QAMATS]]),
        (TAKE_DAGESH, &[&[DAGESH]]),
        (TAKE_DAGESH, &[&[DAGESH], VOWELS]),
        ("ה", &[&[DAGESH]]),
        ("ש", &[DOTS]),
        ("ש", &[DOTS, VOWELS]),
        ("ש", &[DOTS, &[DAGESH], VOWELS]),
        ("ך", &[&[SHEVA, QAMATS]]),
        ("ן", &[&[QAMATS]]),
        (
            "אבהלמ",
            &[
                &[TSERE, PATAH, QAMATS],
                &[METEG, ETNAHTA, ZAQEF_QATAN, TIPEHA, MUNAH],
            ],
        ),
        ("בפ", &[&[RAFE]]),
        ("ײ", &[&[PATAH]]),
    ]);
    // The holam of lamed leans over the next letter. Jerusalem has two vowels under one.
    texts.extend([format!("ל{HOLAM}א"), format!("ל{PATAH}{HIRIQ}ם")]);
    texts
}
