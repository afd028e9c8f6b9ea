//! Only a sequence of more than 64 code points may touch the heap, and the plugin within its bounds.

use markorder::internals::{Path, prepare_by, reorder_by};
use markorder::{Direction, Font, Glyph, Metrics, Script, layout_into};
use markorder_harness::buffer::Buffer;
use markorder_harness::corpus::Corpus;
use markorder_harness::fonts;
use markorder_harness::heap::Counting;
use markorder_harness::order::from_hex;
use markorder_harness::shape::Pipeline;

#[global_allocator]
static HEAP: Counting = Counting;

/// Has every character.
struct Blocks;

impl Font for Blocks {
    fn em(&self) -> i32 {
        10
    }

    fn metrics(&self, _: char) -> Option<Metrics> {
        Some(Metrics::new(5, [0, 0, 5, 5]))
    }
}

/// Over every encoding, and each flag alone and all together.
fn peak(text: &str, script: Script) -> usize {
    let tag = u32::from_be_bytes(script.tag());
    let mut utf32: Vec<u32> = text.chars().map(u32::from).collect();
    let utf16: Vec<u16> = text.encode_utf16().collect();
    let room = 7 * text.len();
    let (mut out32, mut out16, mut out8, mut clusters) =
        (vec![0; room], vec![0; room], vec![0; room], vec![0; room]);
    let mut glyphs = vec![Glyph::default(); room];
    Counting::peak_during(|| {
        assert!(layout_into(text, &Blocks, script, Direction::Auto, &mut glyphs).len <= room);
        for flags in [0, 0x01, 0x10, 0x20, 0x3F] {
            assert_eq!(
                prepare_by(
                    Path::Fastest,
                    tag,
                    flags,
                    &utf32,
                    &mut out32,
                    Some(&mut clusters)
                )
                .0,
                0
            );
            assert_eq!(
                prepare_by(Path::Fastest, tag, flags, &utf16, &mut out16, None).0,
                0
            );
            assert_eq!(
                prepare_by(Path::Fastest, tag, flags, text.as_bytes(), &mut out8, None).0,
                0
            );
        }
        assert!(reorder_by(Path::Fastest, tag, &mut utf32) >= 0);
        assert!(markorder::clusters(text, script).count() <= markorder::roles(text).count());
    })
}

fn stack(base: &str, marks: &str, count: usize) -> String {
    from_hex(base)
        .chars()
        .chain(from_hex(marks).chars().cycle().take(count))
        .collect()
}

#[test]
fn sixty_four_code_points_need_no_heap() {
    // U+1F82 has four parts and U+0CCB three, the most that a letter and a mark can have.
    for marks in [
        "0CCB",
        "0654 0651 0655 064E 10EF4",
        "0E48 0E34 0E38",
        "05BD 05B4 05B7 05C1",
        "0F73 0344 0F39",
    ] {
        for script in [
            Script::AUTO,
            Script::ARABIC,
            Script::THAI,
            Script::HEBREW,
            Script::TIBETAN,
        ] {
            assert_eq!(
                peak(&stack("1F82", marks, 63), script),
                0,
                "{marks} as {script}"
            );
        }
    }
    assert_eq!(peak(&stack("0E01", "0E48 0E33", 1000), Script::THAI), 0);
}

#[test]
fn the_allocator_does_see_a_longer_sequence() {
    assert!(peak(&stack("0628", "064E 0651", 1000), Script::ARABIC) > 0);
}

#[test]
#[ignore = "needs MARKORDER_TEST_DATA"]
fn no_line_of_any_corpus_needs_the_heap() {
    for corpus in Corpus::all().flat_map(Corpus::forms) {
        for line in &corpus.lines {
            assert_eq!(peak(line, corpus.script), 0, "{}: {line}", corpus.name);
        }
    }
}

#[test]
fn the_plugin_allocates_nothing_for_text_with_no_marks() {
    let font = fonts::transparent();
    for text in [
        "plain words",
        "déjà vu",
        "ещё один",
        "سأل",
        "한국어 漢字",
        "हिन्दी",
        "❤\u{FE0F}",
    ] {
        let mut buffer = Buffer::new(&Vec::from_iter(text.chars()), Script::AUTO);
        assert_eq!(
            Counting::peak_during(|| buffer.shape_with_plugin(&font, &[])),
            0,
            "{text}"
        );
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS and MARKORDER_TEST_DATA"]
fn real_fonts_remember_the_corpora_in_under_512_kib() {
    for (corpus, font) in [
        ("quran-tanzil", "Amiri"),
        ("quran-tanzil", "popular/Changa"),
        ("hebrew-wlc", "popular/OpenSans"),
    ] {
        let (corpus, font) = (Corpus::read(corpus), fonts::load(font));
        let peak = Counting::peak_during(|| {
            for word in corpus.lines.iter().flat_map(|line| line.split(' ')) {
                Pipeline::Plugin.shape(&font, word, corpus.script);
            }
        });
        assert!(
            (4 << 10..512 << 10).contains(&peak),
            "{}: {peak}",
            corpus.name
        );
    }
}
