//! The plugin's scan hides no verdict, and stops at no ordinary text.

use alloc::vec::Vec;

use super::verdict::{self, Repertoire, Verdict};
use crate::prepare::harfbuzz::Shaper;
use crate::rules::{or_panic, sara_am};
use crate::scan::{Path, Scan};
use crate::text::Options;
use crate::unicode::{CombiningClass, Engine, Properties};

struct Complete;

impl Repertoire for Complete {
    fn has_glyph(&self, _: u32) -> bool {
        true
    }

    fn combining_class(&self, code_point: u32) -> CombiningClass {
        Properties::of(code_point).class
    }
}

fn verdicts(text: &[u32], scan: Option<Scan>, how: (Options, Shaper)) -> Vec<(usize, Verdict)> {
    let mut all = Vec::new();
    if let Some(scan) = scan {
        or_panic(verdict::for_each(
            text,
            scan,
            how,
            &Complete,
            &mut |sequence, verdict| {
                all.push((sequence.range.start, verdict));
                Ok(())
            },
        ));
    }
    all
}

#[test]
fn the_scan_hides_no_verdict_on_any_three_marks_of_a_script() {
    let scripts = [
        (Engine::Thai, 0xE00..0xF00, [0xE01, 0xE9B, 0x20]),
        (Engine::Arabic, 0x64B..0x671, [0x623, 0x627, 0xFE8E]),
        (Engine::Hebrew, 0x5AE..0x5C8, [0x5D0, 0x5E9, 0x20]),
    ];
    for (own, range, bases) in scripts {
        let follows = |&each: &u32| Properties::of(each).is_mark() || sara_am::is_whole(each);
        let marks = Vec::from_iter(range.filter(follows));
        let pairs = Vec::from_iter(
            marks
                .iter()
                .flat_map(|&one| marks.iter().map(move |&other| [one, other])),
        );
        for (engine, is_vertical) in [(Some(own), false), (Some(own), true), (None, false)] {
            let (options, shaper) = (
                Options { engine, flags: 0 },
                Shaper::for_buffer(engine, is_vertical),
            );
            for (base, &pair) in bases
                .into_iter()
                .flat_map(|base| pairs.iter().map(move |pair| (base, pair)))
            {
                let triples = marks
                    .iter()
                    .flat_map(|&third| [base, pair[0], pair[1], third]);
                let text = Vec::from_iter(
                    [base, pair[0], base, pair[0], pair[1]]
                        .into_iter()
                        .chain(triples),
                );
                let [scanned, plain] = [
                    verdict::scan(&text, options, shaper),
                    Scan::start(&text, options, Path::Plain),
                ]
                .map(|scan| verdicts(&text, scan, (options, shaper)));
                assert_eq!(
                    scanned, plain,
                    "{engine:?}, vertical {is_vertical}: {text:X?}"
                );
            }
        }
    }
}

#[test]
fn one_search_clears_ordinary_thai_lao_and_arabic() {
    let phrases = [
        (Engine::Thai, "ที่นี่มีผู้รู้ก็เป็นสิ่งซึ่งดี"),
        (Engine::Thai, "ມະນຸດເກີດມາມີສິດເສລີພາບ ຜູ້ນີ້"),
        (
            Engine::Arabic,
            "\u{623}\u{64E}\u{646}\u{651}\u{64E} \u{640}\u{654}\u{64F}",
        ),
    ];
    for (engine, phrase) in phrases {
        let (text, options) = (
            Vec::from_iter(phrase.chars()),
            Options {
                engine: Some(engine),
                flags: 0,
            },
        );
        assert!(
            verdict::scan(&text, options, Shaper::for_engine(engine)).is_none(),
            "{phrase}"
        );
    }
}
