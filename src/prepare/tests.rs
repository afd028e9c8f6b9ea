//! The scan changes nothing but the time: every path gives the result of the plain one.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::ops::Range;

use markorder_test_support::config;
use proptest::prelude::*;
use proptest::sample::select;

use super::copying::{self, Sink, Survey};
use super::in_place;
use crate::rules::{or_panic, sara_am};
use crate::scan::tables::WINDOWS;
use crate::scan::window::{SUSPECT, Window, is_settled};
use crate::scan::{Filter, Finding, Path, Scan, Scanned, portable};
use crate::text::{Options, Unit};
use crate::unicode::{Engine, Properties};

struct Collected<'a, U> {
    text: &'a [U],
    out: Vec<U>,
    clusters: Vec<usize>,
}

impl<U: Unit> Sink for Collected<'_, U> {
    type Slot = usize;

    fn keep(&mut self, range: Range<usize>) {
        self.out.extend_from_slice(&self.text[range]);
    }

    fn push(&mut self, code_point: u32) {
        U::encode(code_point, |unit| self.out.push(unit));
    }

    fn has_cluster_map(&self) -> bool {
        true
    }

    fn grow_map(&mut self, count: usize) -> &mut [usize] {
        let start = self.clusters.len();
        self.clusters.resize(start + count, usize::MAX);
        &mut self.clusters[start..]
    }
}

fn assert_paths_agree<U: Scanned + Debug + PartialEq>(text: &[U], options: Options) {
    let by = |path| {
        let mut sink = Collected {
            text,
            out: Vec::new(),
            clusters: Vec::new(),
        };
        let mut survey = Survey::new(text, options, path);
        let scan = survey.start(text);
        let is_ill_formed = or_panic(copying::prepare(text, &survey, scan, &mut sink));
        (sink.out, sink.clusters, is_ill_formed)
    };
    let plain = by(Path::Plain);
    assert_eq!(by(Path::Fastest), plain, "{options:?} on {text:X?}");
    assert_eq!(by(Path::Portable), plain, "{options:?} on {text:X?}");
}

fn encode<U: Unit>(code_points: &[u32]) -> Vec<U> {
    let mut units = Vec::new();
    code_points
        .iter()
        .for_each(|&code_point| U::encode(code_point, |unit| units.push(unit)));
    units
}

fn assert_paths_agree_in_every_encoding(code_points: &[u32], options: Options) {
    assert_paths_agree(code_points, options);
    assert_paths_agree(&encode::<u16>(code_points), options);
    assert_paths_agree(&encode::<u8>(code_points), options);
}

fn assert_paths_agree_in_place(text: &[u32], options: Options) {
    let options = Options {
        flags: 0,
        ..options
    };
    let [fastest, portable, plain] = [Path::Fastest, Path::Portable, Path::Plain].map(|path| {
        let mut text = text.to_vec();
        let notes = or_panic(in_place::reorder(options, &mut text, path));
        (text, notes.needs_room, notes.is_ill_formed)
    });
    assert_eq!(
        [&fastest, &portable],
        [&plain; 2],
        "{options:?} on {text:X?}"
    );
}

/// The pages that have a window.
fn pages() -> Vec<u32> {
    Vec::from_iter(BTreeSet::from_iter(
        WINDOWS.iter().map(|window| window.page.into()),
    ))
}

/// Any page with marks, but most often one with rules of its own or with the common diacritics.
fn some_page() -> impl Strategy<Value = u32> {
    prop_oneof![
        select(pages()),
        select(vec![0x03, 0x05, 0x06, 0x07, 0x0C, 0x0E, 0x0F, 0x10, 0x1A])
    ]
}

/// The bases and the followers of a page.
fn page(number: u32) -> (Vec<u32>, Vec<u32>) {
    let first = number << 8;
    (first..first + 256)
        .partition(|&each| !Properties::of(each).is_mark() && !sara_am::is_whole(each))
}

/// A few characters of one page, with some that belong to no window.
fn snippet() -> impl Strategy<Value = (u32, Vec<u32>)> {
    some_page().prop_flat_map(|number| {
        let (bases, followers) = page(number);
        let strays = [0x20, 0x0A, 0xE9, 0x301, 0x331, 0x34F, 0x628, 0x651, 0xE33, 0xE48, 0x1EC7, 0x200D, 0x2028, 0x4E00, 0xAC00, 0xFB2C, 0xFB58, 0xFE8E, 0xFE0F, 0x10651, 0x1F600, 0x61, 0x85, 0x1A1, 0x323, 0x430, 0x1EE3, 0x1FB3, 0x3099, 0x1E944, 0x20000, 0x2F800, 0xE0100];
        let character = prop_oneof![3 => select(bases.clone()), 6 => select(followers), 1 => select(strays.to_vec())];
        (select(bases), prop::collection::vec(character, 1..7))
    })
}

/// A page, and a base and many followers from it.
fn stack() -> impl Strategy<Value = (u32, u32, Vec<u32>)> {
    some_page().prop_flat_map(|number| {
        let (bases, followers) = page(number);
        (
            Just(number),
            select(bases),
            prop::collection::vec(select(followers), 2..40),
        )
    })
}

fn options() -> impl Strategy<Value = Options> {
    let engine = prop_oneof![Just(None), select(Engine::ALL.map(Some).to_vec())];
    (engine, prop_oneof![Just(0), 0..0x40u32]).prop_map(|(engine, flags)| Options { engine, flags })
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn paths_agree_at_every_alignment_and_length((filler, snippet) in snippet(), options in options()) {
        // ASCII shifts UTF-8 by single bytes.
        for (ascii, before, after) in (0..3).flat_map(|ascii| (0..68).flat_map(move |before| [0, 1, 2, 33].map(|after| (ascii, before, after)))) {
            let text = [vec![0x61; ascii], vec![filler; before], snippet.clone(), vec![filler; after]].concat();
            assert_paths_agree_in_every_encoding(&text, options);
            assert_paths_agree_in_place(&text, options);
        }
    }

    #[test]
    fn paths_agree_after_a_run_of_bases_of_no_window((_, snippet) in snippet(), options in options()) {
        for (other, count) in [0xE9, 0x4E00, 0xAC00, 0x1F600].into_iter().flat_map(|other| (0..68).map(move |count| (other, count))) {
            let text = [vec![other; count], snippet.clone(), vec![other; 2]].concat();
            assert_paths_agree_in_every_encoding(&text, options);
            assert_paths_agree_in_place(&text, options);
        }
    }
}

proptest! {
    #![proptest_config(config(20_000))]

    #[test]
    fn paths_agree_on_mixed_text(snippets in prop::collection::vec(snippet(), 1..8), options in options()) {
        let text: Vec<u32> = snippets.into_iter().flat_map(|(base, snippet)| [vec![base], snippet].concat()).collect();
        assert_paths_agree_in_every_encoding(&text, options);
        assert_paths_agree_in_place(&text, options);
    }

    /// Random marks are seldom in order, so this sorts them.
    #[test]
    fn paths_agree_on_long_stacks_of_rising_level((number, base, mut marks) in stack(), options in options()) {
        let own = || WINDOWS.iter().find(|window| u32::from(window.page) == number);
        let level = Window::around(base, options).or_else(own).unwrap().levels();
        marks.sort_by_key(|&mark| level(mark as u8));
        marks.retain(|&mark| level(mark as u8) != SUSPECT);
        marks.dedup_by(|next, previous| !is_settled(level(*previous as u8), level(*next as u8)));
        let text = [vec![base], marks].concat();
        assert_paths_agree_in_every_encoding(&text, options);
        assert_paths_agree(&text, Options { engine: None, ..options });
    }

    #[test]
    fn paths_agree_on_ill_formed_text((filler, snippet) in snippet(), at in 0..80usize, damage: u32, options in options()) {
        let text = [vec![filler; 8], snippet.repeat(3)].concat();
        let (mut utf32, mut utf16, mut utf8) = (text.clone(), encode::<u16>(&text), encode::<u8>(&text));
        let (at16, at8) = (at % utf16.len(), at % utf8.len());
        utf32[at % text.len()] |= damage << 16;
        utf16[at16] = 0xD800 | damage as u16 & 0x7FF;
        utf8[at8] = damage as u8;
        assert_paths_agree(&utf32, options);
        assert_paths_agree(&utf16, options);
        assert_paths_agree(&utf8, options);
        assert_paths_agree(&encode::<u8>(&text)[..at8], options);
    }
}

/// The windows come from trials on one character of each kind. This tries them all.
#[test]
fn paths_agree_on_every_base_with_a_mark_and_on_every_pair_of_marks() {
    let engines = Engine::ALL.map(Some).into_iter().chain([None]);
    let all_options = engines.flat_map(|engine| {
        [0, Options::PIN_ORDER, Options::DECOMPOSE].map(|flags| Options { engine, flags })
    });
    let served = all_options.flat_map(|options| {
        let is_served = move |number: &u32| Window::around(number << 8, options).is_some();
        pages()
            .into_iter()
            .filter(is_served)
            .map(move |number| (number, options))
    });
    for (number, options) in served {
        let (bases, followers) = page(number);
        for &mark in &followers {
            let on_bases: Vec<u32> = bases.iter().flat_map(|&base| [base, mark]).collect();
            assert_paths_agree(&on_bases, options);
            for base in [bases[1], bases[0x15], bases[0x27], bases[bases.len() - 20]] {
                let in_pairs: Vec<u32> = followers
                    .iter()
                    .flat_map(|&other| [base, mark, other])
                    .collect();
                assert_paths_agree(&in_pairs, options);
            }
        }
    }
}

/// Suspecting too much would give the right result too, but slowly.
#[test]
fn the_searches_clear_the_same_pairs_of_a_window() {
    for window in &WINDOWS {
        let filter = Filter {
            window,
            ..Filter::guess::<u32>(&[], Options::default())
        };
        for pair in 0..=u16::MAX {
            let text = pair
                .to_be_bytes()
                .map(|low_byte| window.code_point(low_byte));
            let expected = portable::search(&mut { filter }, &text, 0).first();
            assert_eq!(
                u32::search(&mut { filter }, &text, 0).first(),
                expected,
                "{text:X?}"
            );
        }
    }
}

#[test]
fn paths_agree_around_every_mark_before_a_sara_am() {
    let marks = (0xE00..0xF00).filter(|&each| Properties::of(each).is_mark());
    let ends = [0xE32, 0xE33, 0xEB2, 0xEB3];
    let pairs = marks
        .chain([0xE3B])
        .flat_map(|mark| ends.map(|end| [mark, end]));
    let befores: [&[u32]; 10] = [
        &[],
        &[0xE99, 0xEBB],
        &[0xE19],
        &[0xE99],
        &[0xE3F],
        &[0x20],
        &[0x0A],
        &[0xE19, 0xE31],
        &[0xE19, 0xE49],
        &[0xE19, 0xE49, 0xE33],
    ];
    let afters: [&[u32]; 5] = [&[], &[0xE19], &[0xE33], &[0xE48], &[0x301]];
    for (pair, before) in pairs.flat_map(|pair| befores.map(|before| (pair, before))) {
        for text in afters.map(|after| [before, &pair, after].concat()) {
            for engine in [None, Some(Engine::Thai), Some(Engine::Canonical)] {
                assert_paths_agree_in_place(&text, Options { engine, flags: 0 });
                for flags in [0, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x3F] {
                    assert_paths_agree_in_every_encoding(&text, Options { engine, flags });
                }
            }
        }
    }
}

#[test]
fn the_word_for_water_is_split_without_the_six_steps() {
    let text = [0xE19, 0xE49, 0xE33u32];
    let mut scan = Scan::start(&text, Options::default(), Path::Fastest).unwrap();
    let Some(Finding::Swap(swap)) = scan.next(&text) else {
        panic!("no swap");
    };
    assert_eq!((swap.marks, swap.remainder), ([0xE4D, 0xE49], Some(0xE32)));
}

#[test]
fn a_window_fits_in_a_small_part_of_the_first_level_cache() {
    for window in &WINDOWS {
        let tables = 16 * usize::from(window.row_count) + size_of_val(window.splits());
        assert!(
            size_of_val(window) + tables <= 700,
            "page {:X}",
            window.page
        );
    }
}

#[test]
fn starters_of_one_level_are_cleared_in_either_order() {
    // Thai "right", Lao "or", Hindi "in".
    for word in ["สิทธิ์", "\u{E17}\u{E4C}\u{E34}", "ຫຼື", "में"] {
        let scan = Scan::start(word.as_bytes(), Options::default(), Path::Fastest);
        assert!(scan.is_none(), "{word}");
    }
}

#[test]
fn paths_agree_on_the_marks_after_a_suspect() {
    let into_a_letter_of_another_window = [0x4D0, 0x651, 0x20, 0x20];
    let after_a_line_separator = [0x5D0, 0x2028, 0x5B1, 0x5B4];
    let on_a_foreign_sara_am = [0x500, 0xE33, 0x5B0, 0x591];
    let far_from_a_base_of_another_engine = [0xC80, 0xC62, 0xCCD, 0xC55];
    for text in [
        far_from_a_base_of_another_engine,
        into_a_letter_of_another_window,
        after_a_line_separator,
        on_a_foreign_sara_am,
    ] {
        assert_paths_agree_in_every_encoding(&text, Options::default());
    }
}

#[test]
fn paths_agree_on_every_diacritic_on_every_letter_that_may_bear_it() {
    let letters = (0..0x2100).filter(|&each| !Properties::of(each).is_mark());
    for flags in [0, Options::PIN_ORDER, Options::DECOMPOSE] {
        for mark in 0x300..0x370 {
            let text: Vec<u32> = letters.clone().flat_map(|base| [base, mark]).collect();
            assert_paths_agree(
                &encode::<u8>(&text),
                Options {
                    engine: None,
                    flags,
                },
            );
        }
    }
}

#[test]
fn paths_agree_on_every_arabic_mark_on_every_presentation_form() {
    let letters = (0..0x100).chain(0xFB00..0x10000);
    let letters = letters.filter(|&each| !Properties::of(each).is_mark());
    for engine in [None, Some(Engine::Arabic)] {
        for flags in [0, Options::PIN_ORDER, Options::DECOMPOSE] {
            for mark in page(0x06).1 {
                let text = letters.clone().flat_map(|base| [base, mark, 0x64E]);
                assert_paths_agree(
                    &encode::<u8>(&Vec::from_iter(text)),
                    Options { engine, flags },
                );
            }
        }
    }
}

#[test]
fn paths_agree_on_every_character() {
    let text: Vec<u32> = (0..0x40010)
        .chain(0xE0000..0xE0200)
        .filter(|each| !(0xD800..0xE000).contains(each))
        .flat_map(|each| [0x20, each])
        .collect();
    for engine in [None, Some(Engine::Thai)] {
        for flags in [0, Options::PIN_ORDER, Options::DECOMPOSE] {
            assert_paths_agree_in_every_encoding(&text, Options { engine, flags });
        }
    }
}

#[test]
fn paths_agree_on_clusters_longer_than_a_vector() {
    for count in (0..80).chain(210..300) {
        let text = [vec![0x915, 0x915], vec![0x902; count], vec![0x915; 40]].concat();
        assert_paths_agree_in_every_encoding(&text, Options::default());
    }
}

#[test]
fn one_search_clears_prose_in_any_script() {
    let phrases = [
        "人人生而自由，在尊严和权利上一律平等。",
        "すべての人間は、生まれながらにして自由であり",
        "모든 인간은 태어날 때부터 자유로우며",
        "Tâ\u{301}t ca\u{309} mo\u{323}i ngươ\u{300}i đươ\u{323}c, được tự do",
        "Ẹ\u{300}tọ\u{301} бэе\u{304}",
        "\u{FEE3}\u{64F}\u{FEA4}\u{64E}\u{FEE4}\u{651}\u{64E}\u{FEAA} \u{6DA}",
        "လူတိုင်းသည် တူညီ လွတ်လပ်သော",
        "ᨾᨶᩩᩔ᩼ᨴ᩠ᨦᩢᩉᩖᩣ᩠ᨿ",
        "ᏂᎦꮣ ꭰꮒᏼꮻ የሰው፡ልጅ፡ሁሉ",
        "𞤋𞤲𞥆𞤢𞤥𞤢، 𠀀 😀",
    ];
    for (phrase, path) in phrases
        .iter()
        .flat_map(|each| [Path::Fastest, Path::Portable].map(|path| (each, path)))
    {
        let text: Vec<char> = phrase.chars().collect();
        assert!(
            Scan::start(&text, Options::default(), path).is_none(),
            "{phrase} by {path:?}"
        );
    }
}
