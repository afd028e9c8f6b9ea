//! Standard Thai and Lao. Only consonants of the middle class take the third and fourth tones.

use super::combine;

pub fn thai() -> Vec<String> {
    const CONSONANTS: &str = "กขคฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ";
    /// The others come from Pali and Sanskrit, which have no tones.
    const TAKE_TONES: &str = "กขคฆงจฉชซญดตถทนบปผฝพฟมยรลวสหอฮ";
    const MIDDLE_CLASS: &str = "กจดตบปอ";
    /// MAI HAN-AKAT, and SARA I to SARA UU.
    const VOWELS: &[char] = &[
        '\u{E31}', '\u{E34}', '\u{E35}', '\u{E36}', '\u{E37}', '\u{E38}', '\u{E39}',
    ];
    /// MAI EK and MAI THO; MAI TRI and MAI CHATTAWA.
    const TONES: &[char] = &['\u{E48}', '\u{E49}'];
    const RARER_TONES: &[char] = &['\u{E4A}', '\u{E4B}'];
    const SARA_AM: char = '\u{E33}';
    const SARA_I: char = '\u{E34}';
    const SARA_U: char = '\u{E38}';
    const MAITAIKHU: char = '\u{E47}';
    const THANTHAKHAT: char = '\u{E4C}';

    combine(&[
        (CONSONANTS, &[VOWELS]),
        (CONSONANTS, &[&[THANTHAKHAT]]),
        (TAKE_TONES, &[&[MAITAIKHU, SARA_AM]]),
        (TAKE_TONES, &[TONES]),
        (TAKE_TONES, &[VOWELS, TONES]),
        (TAKE_TONES, &[TONES, &[SARA_AM]]),
        (MIDDLE_CLASS, &[RARER_TONES]),
        (MIDDLE_CLASS, &[VOWELS, RARER_TONES]),
        ("ดตธ", &[&[SARA_I, SARA_U], &[THANTHAKHAT]]),
    ])
}

pub fn lao() -> Vec<String> {
    const CONSONANTS: &str = "ກຂຄງຈຊຍດຕຖທນບປຜຝພຟມຢຣລວສຫອຮໜໝ";
    const MIDDLE_CLASS: &str = "ກຈດຕບປຢອ";
    /// MAI KAN, I to UU, MAI KON and NIGGAHITA.
    const VOWELS: &[char] = &[
        '\u{EB1}', '\u{EB4}', '\u{EB5}', '\u{EB6}', '\u{EB7}', '\u{EB8}', '\u{EB9}', '\u{EBB}',
        '\u{ECD}',
    ];
    /// MAI EK and MAI THO; MAI TI and MAI CATAWA.
    const TONES: &[char] = &['\u{EC8}', '\u{EC9}'];
    const RARER_TONES: &[char] = &['\u{ECA}', '\u{ECB}'];
    const AM: char = '\u{EB3}';
    const SEMIVOWEL_LO: char = '\u{EBC}';
    const CANCELLATION_MARK: char = '\u{ECC}';

    combine(&[
        (CONSONANTS, &[VOWELS]),
        (CONSONANTS, &[&[AM]]),
        (CONSONANTS, &[TONES]),
        (CONSONANTS, &[VOWELS, TONES]),
        (CONSONANTS, &[TONES, &[AM]]),
        (MIDDLE_CLASS, &[RARER_TONES]),
        (MIDDLE_CLASS, &[VOWELS, RARER_TONES]),
        ("ຫ", &[&[SEMIVOWEL_LO]]),
        ("ຫ", &[&[SEMIVOWEL_LO], VOWELS]),
        ("ຫ", &[&[SEMIVOWEL_LO], VOWELS, TONES]),
        ("ຣສດ", &[&[CANCELLATION_MARK]]),
    ])
}
