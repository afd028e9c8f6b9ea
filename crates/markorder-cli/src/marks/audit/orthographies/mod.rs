//! The letters and marks that people really combine. A font is not blamed for any other.

mod arabic;
mod european;
mod hebrew;
mod thai_and_lao;

use std::collections::HashSet;

use harfrust::Script;
use unicode_normalization::UnicodeNormalization;

use super::Samples;

pub struct Orthography {
    pub script: Script,
    pub name: &'static str,
    texts: fn() -> Vec<String>,
}

pub const ORTHOGRAPHIES: [Orthography; 7] = [
    Orthography::new(Script::ARABIC, "Arabic", arabic::texts),
    Orthography::new(Script::HEBREW, "Hebrew", hebrew::texts),
    Orthography::new(Script::THAI, "Thai", thai_and_lao::thai),
    Orthography::new(Script::LAO, "Lao", thai_and_lao::lao),
    Orthography::new(Script::LATIN, "Latin", european::latin),
    Orthography::new(Script::GREEK, "Greek", european::greek),
    Orthography::new(Script::CYRILLIC, "Cyrillic", european::cyrillic),
];

impl Orthography {
    const fn new(script: Script, name: &'static str, texts: fn() -> Vec<String>) -> Self {
        Self {
            script,
            name,
            texts,
        }
    }
}

/// In NFC, as most text is stored.
pub fn samples() -> Vec<Samples> {
    let samples = |orthography: &Orthography| {
        let mut texts = Vec::from_iter(
            (orthography.texts)()
                .iter()
                .map(|it| String::from_iter(it.nfc())),
        );
        let mut seen = HashSet::new();
        texts.retain(|text| seen.insert(text.clone()));
        Samples {
            script: orthography.script,
            texts,
        }
    };
    ORTHOGRAPHIES.iter().map(samples).collect()
}

/// Letters, and the layers of marks that they take, from the inside out.
type Row = (&'static str, &'static [&'static [char]]);

/// Each letter of each row, with one mark of every layer, in every way.
fn combine(rows: &[Row]) -> Vec<String> {
    let of_row = |(letters, layers): &Row| {
        let bare = Vec::from_iter(letters.chars().map(String::from));
        layers.iter().fold(bare, |texts, marks| {
            let with_each = |text| marks.iter().map(move |mark| format!("{text}{mark}"));
            texts.iter().flat_map(with_each).collect()
        })
    };
    rows.iter().flat_map(of_row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marks::audit::words::script_of;

    /// A Latin letter among the Cyrillic ones, or a tone before its vowel, is hard to see.
    #[test]
    fn every_sample_is_well_formed_and_in_its_script() {
        for Samples { script, texts } in samples() {
            assert!(!texts.is_empty(), "{script:?}");
            for text in texts {
                assert!(
                    text.chars().filter_map(script_of).all(|own| own == script),
                    "{text:?}"
                );
                let mut clusters = markorder::clusters(&text, markorder::Script::AUTO);
                assert!(clusters.all(|cluster| cluster.broken.is_none()), "{text:?}");
                assert_eq!(markorder::tidy(&text), text);
            }
        }
    }
}
