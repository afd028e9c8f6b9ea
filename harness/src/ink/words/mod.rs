//! Ordinary text in each language, and its commonest words with marks.

mod spelling;

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::env;
use std::path::Path;

use icu_segmenter::WordSegmenter;
use markorder::Script;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::corpus::Corpus;

const FULL_SET: usize = 300;
const SAMPLE: usize = 60;
/// Enough for the commonest words to show, and quick to segment.
const THAI_MESSAGES: usize = 2000;

/// Both are model-labelled: common words with their stress, and broad and narrow transcriptions.
const RUSSIAN: &str = include_str!("russian.txt");
const IPA: &str = include_str!("ipa.txt");

pub struct Language {
    pub name: &'static str,
    tag: &'static str,
    read: fn() -> Vec<String>,
    word_count: usize,
    /// Whether each word is also judged in NFC and in NFD.
    in_normal_forms: bool,
}

pub const LANGUAGES: [Language; 12] = [
    Language::new("Arabic", "Arab", FULL_SET, || {
        respelled("quran-tanzil", spelling::everyday_arabic)
    }),
    Language::new("Quran", "Arab", SAMPLE, || {
        respelled("quran-tanzil", spelling::with_quranic_signs)
    }),
    Language::new("Thai", "Thai", FULL_SET, thai),
    Language::new("Lao", "Laoo", FULL_SET, || Corpus::read("udhr-lao").lines),
    Language::new("Hebrew", "Hebr", FULL_SET, || {
        respelled("hebrew-wlc", spelling::without_cantillation)
    }),
    Language::new("Cantillation", "Hebr", 2 * SAMPLE, || {
        respelled("hebrew-wlc", spelling::with_cantillation)
    }),
    Language::new("Yoruba", "Latn", FULL_SET, || declaration("yor")).in_normal_forms(),
    Language::new("Russian", "Cyrl", FULL_SET, || lines(RUSSIAN)),
    Language::new("Vietnamese", "Latn", SAMPLE, || {
        Corpus::read("udhr-vie").lines
    })
    .in_normal_forms(),
    Language::new("Navajo", "Latn", SAMPLE, || declaration("nav")),
    Language::new("Greek", "Grek", SAMPLE, || declaration("ell_polytonic")).in_normal_forms(),
    Language::new("IPA", "Latn", SAMPLE, || lines(IPA)),
];

impl Language {
    const fn new(
        name: &'static str,
        tag: &'static str,
        word_count: usize,
        read: fn() -> Vec<String>,
    ) -> Self {
        Self {
            name,
            tag,
            read,
            word_count,
            in_normal_forms: false,
        }
    }

    const fn in_normal_forms(mut self) -> Self {
        self.in_normal_forms = true;
        self
    }

    pub fn with_lines(&self, lines: Vec<String>) -> Corpus {
        Corpus {
            name: self.name.to_owned(),
            script: self.tag.parse().expect("a tag"),
            lines,
        }
    }

    pub fn text(&self) -> Corpus {
        self.with_lines((self.read)())
    }

    /// The commonest first.
    pub fn words(&self) -> Corpus {
        let mut words = commonest(&self.text(), self.word_count);
        if self.in_normal_forms {
            let forms =
                |word: String| BTreeSet::from([word.nfc().collect(), word.nfd().collect(), word]);
            let mut seen = BTreeSet::new();
            words = words.into_iter().flat_map(forms).collect();
            words.retain(|word| seen.insert(word.clone()));
        }
        self.with_lines(words)
    }
}

/// A translation of the Universal Declaration of Human Rights that `make texts` fetches.
pub fn declaration(code: &str) -> Vec<String> {
    let folder = env::var_os("MARKORDER_TEST_TEXTS")
        .expect("set MARKORDER_TEST_TEXTS to the folder that `make texts` fills");
    let path = Path::new(&folder).join(format!("udhr/{code}.txt"));
    Corpus::from_file(&path, Script::AUTO).lines
}

fn thai() -> Vec<String> {
    let mut lines = Corpus::read("udhr-tha").lines;
    lines.extend(
        Corpus::read("thai-social")
            .lines
            .into_iter()
            .take(THAI_MESSAGES),
    );
    lines
}

fn lines(text: &str) -> Vec<String> {
    text.lines().map(str::to_owned).collect()
}

fn respelled(corpus: &str, spell: fn(&str) -> Option<String>) -> Vec<String> {
    let respell = |line: &String| Vec::from_iter(split(line).filter_map(spell)).join(" ");
    Corpus::read(corpus).lines.iter().map(respell).collect()
}

fn split(line: &str) -> impl Iterator<Item = &str> {
    line.split(|each: char| !is_combining_mark(each) && !each.is_alphabetic())
        .filter(|word| word.starts_with(|first| !is_combining_mark(first)))
}

fn commonest(text: &Corpus, count: usize) -> Vec<String> {
    let segmenter = WordSegmenter::new_dictionary(Default::default());
    let mut counts = HashMap::<&str, usize>::new();
    for phrase in text.lines.iter().flat_map(|line| split(line)) {
        let ends = match text.script {
            Script::THAI | Script::LAO => segmenter.segment_str(phrase).collect(),
            _ => vec![0, phrase.len()],
        };
        for word in ends.windows(2) {
            *counts.entry(&phrase[word[0]..word[1]]).or_default() += 1;
        }
    }
    let mut words = Vec::from_iter(counts);
    words.sort_by_key(|&(word, count)| (Reverse(count), word));
    let words = words.into_iter().map(|(word, _)| word);
    let marked = words.filter(|word| word.nfd().any(is_combining_mark));
    marked.take(count).map(str::to_owned).collect()
}
