//! What the plugin promises, on the commonest words of each language in popular fonts.

use markorder_harness::ink::tally::Tally;
use markorder_harness::ink::trial::{self, Case};
use markorder_harness::ink::words::LANGUAGES;
use markorder_harness::ink::{Drawer, collection};

/// The least that each row of `make judge JUDGE_FLAGS=words` may have: fonts, the percentage of
/// wrong words that come out right, and that of words that only touch a neighbour.
const FLOORS: [(&str, usize, f64, f64); LANGUAGES.len()] = [
    ("Arabic", 47, 70.0, 90.0),
    ("Quran", 33, 93.0, 75.0),
    ("Thai", 31, 97.0, 75.0),
    ("Lao", 8, 97.0, 75.0),
    ("Hebrew", 22, 97.0, 75.0),
    ("Cantillation", 14, 97.0, 75.0),
    ("Yoruba", 107, 97.0, 75.0),
    ("Russian", 47, 97.0, 75.0),
    ("Vietnamese", 107, 97.0, 75.0),
    ("Navajo", 107, 95.0, 75.0),
    ("Greek", 34, 97.0, 75.0),
    ("IPA", 93, 87.0, 75.0),
];

#[test]
#[ignore = "needs what `make test-judge` fetches, and MARKORDER_TEST_DATA"]
fn no_word_of_the_corpora_is_worse_none_that_was_right_changes_and_enough_are_mended() {
    let fonts = collection::for_words().unwrap();
    let mut broken = Vec::new();
    for (language, (name, least_fonts, of_wrong, of_touching)) in LANGUAGES.iter().zip(FLOORS) {
        assert_eq!(language.name, name);
        let words = language.words();
        let cases = trial::run(&fonts, &words, &[Drawer::ALONE, Drawer::PLUGIN]);
        let tally = Tally::of(&cases);
        if tally.fonts < least_fonts
            || tally.wrong.percent() < of_wrong
            || tally.touching.percent() < of_touching
        {
            broken.push(format!("{name}: under a floor, with {tally:?}"));
        }
        let mut forbid = |what, count, first: Option<&Case<'_>>| {
            broken.extend(first.map(|first| format!("{name}: {count} {what}, such as {first}")));
        };
        forbid(
            "worse",
            tally.worse,
            cases.iter().find(|case| case.is_worse()),
        );
        let changed = cases.iter().find(|case| case.is_needlessly_changed());
        forbid("right, yet changed", tally.needlessly_changed, changed);
    }
    assert!(
        broken.is_empty(),
        "`make judge JUDGE_FLAGS=words` shows more:\n{}",
        broken.join("\n")
    );
}
