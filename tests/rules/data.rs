//! The outside test data, from the folder in `MARKORDER_TEST_DATA`.

use markorder::Script;
use markorder_test_support::data::read;

use crate::abi::{self, DECOMPOSE, NO_DOTTED_CIRCLE};
use crate::reference;
use crate::support::*;

fn rows(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .filter(|line| !line.is_empty() && !line.starts_with(['#', '@']))
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn every_vector_gives_its_result() {
    let vectors = read("vectors.tsv");
    for row in rows(&vectors) {
        let [tag, _case, text, plain, decomposed] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        for script in [tag.parse().unwrap(), Script::AUTO] {
            assert_result(script, 0, from_hex(text), from_hex(plain));
            assert_result(script, DECOMPOSE, from_hex(text), from_hex(decomposed));
        }
    }
    assert!(rows(&vectors).count() > 100);
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn the_normalization_test_holds_under_every_engine() {
    let tests = read("unicode/NormalizationTest.txt");
    let [latin, engines @ ..] = [
        "Latn", "auto", "Arab", "Thai", "Hebr", "Tibt", "Telu", "Lana",
    ]
    .map(|tag| tag.parse().unwrap());
    for row in rows(&tests) {
        let columns: Vec<Vec<char>> = row.split(';').take(5).map(from_hex).collect();
        // The first three columns are canonically equivalent, as are the last two. NFD is last.
        for equivalents in [&columns[..3], &columns[3..]] {
            let in_nfd = &equivalents[equivalents.len() - 1];
            for text in equivalents {
                assert_result(latin, DECOMPOSE | NO_DOTTED_CIRCLE, text, in_nfd);
                for script in engines {
                    assert_result(
                        script,
                        DECOMPOSE,
                        text,
                        abi::prepare(script, DECOMPOSE, in_nfd),
                    );
                }
            }
        }
    }
    assert!(rows(&tests).count() > 20_000);
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn the_normalized_quran_returns_to_its_published_order() {
    let quran = read("text/quran-tanzil.txt");
    let verses: Vec<Vec<char>> = quran.lines().map(|verse| verse.chars().collect()).collect();
    assert_eq!(verses.len(), 6236);
    for normalize in [nfc, nfd] {
        let results = verses
            .iter()
            .map(|verse| abi::prepare(Script::ARABIC, 0, &normalize(verse)));
        let results: Vec<Vec<char>> = results.collect();
        assert!(!results.concat().contains(&CIRCLE));
        let differing: Vec<usize> = (0..verses.len())
            .filter(|&at| spelled_out(&results[at]) != spelled_out(&verses[at]))
            .collect();
        // Verse 2:72, after the seven of the first sura, needs a CGJ.
        assert_eq!(differing, [7 + 71]);
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn real_text_is_treated_as_the_reference_treats_it() {
    for name in [
        "thai-social",
        "hebrew-wlc",
        "udhr-bod",
        "udhr-kkh_lana",
        "udhr-lao",
        "udhr-tel",
        "udhr-urd",
        "udhr-vie",
        "udhr-ydd",
    ] {
        for line in read(&format!("text/{name}.txt")).lines() {
            let line: Vec<char> = line.chars().collect();
            for text in [nfc(&line), line] {
                assert_eq!(
                    abi::prepare_mapped(Script::AUTO, 0, &text),
                    reference::prepare(Script::AUTO, 0, &text)
                );
            }
        }
    }
}
