//! The verdicts on whole words are those of a reader. No plugin takes part.

use markorder::Script;
use markorder_harness::ink::Fault::*;
use markorder_harness::ink::tally::Tally;
use markorder_harness::ink::trial::{self, Case};
use markorder_harness::ink::words::LANGUAGES;
use markorder_harness::ink::{Drawer, Fault, collection};
use markorder_harness::order::from_hex;

/// A font, a script, a word, and its faults under HarfBuzz alone. Model-labelled.
type Row = (&'static str, &'static str, &'static str, &'static [Fault]);

#[rustfmt::skip]
const WRONG: &[Row] = &[
    ("Inter", "Cyrl", "043F 0440 0430 0301 0432 043E", &[Adrift, OffCentre]),
    ("Lora", "Cyrl", "043C 043E 044F 0301", &[Adrift, OffCentre]),
    ("Raleway", "Latn", "1EB9 0300 0074 1ECD 0301", &[Adrift, OffCentre, OnANeighbour]),
    ("Inter", "Latn", "0254 0300 006B 0254 0301", &[Adrift, OffCentre, OnANeighbour]),
    ("Prompt", "Latn", "1ECC 0300 0079 1ECD 0301", &[OnTheBase]),
    ("Changa", "Arab", "0625 0650 0646 064E 0651", &[Adrift]),
    ("Changa", "Arab", "0631 064E 0628 064E 0651 0646 064E 0627", &[Adrift, PartsTheWord]),
    ("Rubik", "Arab", "0627 0644 064E 0651 0630 0650 064A 0646 064E", &[OnTheBase]),
    ("Cairo", "Arab", "0627 0644 062F 064F 0651 0646 0652 064A 064E 0627", &[OnTheBase]),
    ("Amiri", "Arab", "062F 0650 08EE", &[Collision]),
    ("OpenSans", "Hebr", "05DC 05B9 05D0", &[OnTheBase]),
    ("OpenSans", "Hebr", "05EA 05B7 05BC", &[OffCentre]),
    ("Heebo", "Hebr", "05DC 05B4 05B7 05DD", &[Collision]),
    ("NotoLoopedLao-Regular", "Laoo", "0EC0 0E82 0EBB 0EC9 0EB2", &[Collision]),
    ("NotoLoopedThai-Regular", "Thai", "0E19 0E35 0E49", &[Collision, Order]),
    // In the regular weight the share is 9%, just within the limit.
    ("Sarabun-Bold", "Thai", "0E2D 0E23 0E4C 0E44", &[OnANeighbour]),
    // The shaper takes apart a letter that the font lacks.
    ("Fredoka", "Latn", "0076 1EC1", &[Collision, Order]),
];

#[rustfmt::skip]
const RIGHT: &[Row] = &[
    // A stroke is substituted for a mark, to make room.
    ("ScheherazadeNew", "Arab", "0631 064E 0628 0651 064E 0646 064E 0627", &[]),
    // Half of a lam-alef has no advance, and comes in a mark's cluster.
    ("NotoNaskhArabic-Regular", "Arab", "0627 0644 0652 0623 064E 0631", &[]),
    // A ligature of letters, high vowels, and a slope with dots as glyphs of their own.
    ("Amiri", "Arab", "0644 0650 0644 0651 064E 0647 0650", &[]),
    ("Amiri", "Arab", "0631 0651 064E 062D 0650 064A 0645 064C", &[]),
    ("NotoNastaliqUrdu-Regular", "Arab", "064A 064E 0639 0652 0644 064E 0645 064F 0648 0646 064E", &[]),
    // The dot of i with ogonek, a keycap or circle, and a tie.
    ("Arimo", "Latn", "006A 012F 0301", &[]),
    ("DejaVuSans", "Cyrl", "0430 0488", &[]),
    ("NotoSans", "Latn", "0074 0361 0283", &[]),
    // The outlines are those of the instance that is shaped.
    ("SourceSans3@wght=800", "Cyrl", "043C 043E 044F 0301", &[]),
];

#[test]
#[ignore = "needs what `make test-judge` fetches"]
fn each_word_has_the_faults_that_a_reader_sees() {
    let fonts = collection::for_words().unwrap();
    let differences = WRONG
        .iter()
        .chain(RIGHT)
        .filter_map(|&(name, tag, text, wanted)| {
            let font = fonts.iter().find(|font| font.name == name).expect(name);
            let word = from_hex(text);
            let case =
                Case::judge(font, &word, tag.parse().unwrap(), &[Drawer::ALONE]).expect(text);
            case.faults_before()
                .0
                .iter()
                .ne(wanted)
                .then(|| case.to_string())
        });
    assert_eq!(Vec::from_iter(differences), [""; 0]);
}

#[test]
#[ignore = "needs what `make test-judge` fetches"]
fn a_font_is_calligraphic_by_what_it_draws() {
    let fonts = collection::for_words().unwrap();
    for (name, has_high_vowels, slopes) in [
        ("Amiri", true, false),
        ("NotoNastaliqUrdu-Regular", false, true),
        ("Cairo", false, false),
        // Its vowels are far from each letter, but on no common line.
        ("KacstQurn", false, false),
    ] {
        let style = fonts
            .iter()
            .find(|font| font.name == name)
            .expect(name)
            .style();
        assert_eq!(
            (style.has_high_vowels, style.slopes),
            (has_high_vowels, slopes),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs what `make test-judge` fetches, and MARKORDER_TEST_DATA"]
fn well_made_fonts_have_nearly_all_words_of_the_corpora_right() {
    let well_made = [
        (
            "Arabic",
            "Amiri ScheherazadeNew NotoNaskhArabic NotoNastaliqUrdu-Regular",
        ),
        ("Thai", "Sarabun NotoSansThai"),
        ("Lao", "NotoSansLao"),
        ("Hebrew", "SILEOT FrankRuhlLibre"),
        ("Cantillation", "SILEOT"),
        ("Yoruba", "NotoSans CharisSIL-Regular"),
        ("Russian", "NotoSans CharisSIL-Regular"),
        ("IPA", "CharisSIL-Regular"),
    ];
    let fonts = collection::for_words().unwrap();
    for (row, names) in well_made {
        let words = LANGUAGES
            .iter()
            .find(|each| each.name == row)
            .expect(row)
            .words();
        for name in names.split(' ') {
            let at = fonts.iter().position(|font| font.name == name).expect(name);
            let tally = Tally::of(&trial::run(&fonts[at..=at], &words, &[Drawer::ALONE]));
            assert!(
                100 * tally.wrong.of < tally.words,
                "{row} in {name}: {tally:?}"
            );
        }
    }
}

#[test]
#[ignore = "needs what `make test-judge` fetches"]
fn a_share_near_its_limit_is_within_a_point_of_what_a_drawing_six_times_as_fine_has() {
    let fonts = collection::load(&collection::usual_folders().unwrap()).unwrap();
    for (name, text, fault, finer) in [
        ("Sarabun", "0E2D 0E23 0E4C 0E44", OnANeighbour, 0.092),
        ("Kanit", "0E2C 0303 0E48", Collision, 0.087),
        ("ArundinaSansMono", "0E24 0E3A 0E38", OnTheBase, 0.133),
    ] {
        let font = fonts.iter().find(|font| font.name == name).expect(name);
        let text = from_hex(text);
        let case = Case::judge(font, &text, Script::THAI, &[Drawer::ALONE]).unwrap();
        let measure = case.verdicts[0]
            .measures
            .iter()
            .find(|each| each.fault == fault);
        assert!((measure.unwrap().amount - finer).abs() < 0.01, "{case}");
    }
}
