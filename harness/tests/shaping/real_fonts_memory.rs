//! What the plugin remembers of a font never changes a result.

#![allow(unsafe_code)]

use std::ffi::c_void;
use std::ptr::null_mut;

use harfbuzz_rs::sys::*;
use harfbuzz_rs::{Font, HarfbuzzObject, Variation};
use markorder::Script;
use markorder_harness::corpus::Corpus;
use markorder_harness::fonts;
use markorder_harness::shape::Pipeline;

const RUSSIAN: &str = "моя\u{301} пра\u{301}вда";

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS and MARKORDER_TEST_DATA"]
fn corpora_shape_alike_in_a_new_font_and_in_one_that_threads_have_used() {
    for (corpus, name) in [
        ("quran-tanzil", "Amiri"),
        ("quran-tanzil", "popular/Cairo"),
        ("hebrew-wlc", "popular/OpenSans"),
        ("thai-social", "Sarabun"),
    ] {
        let (corpus, used) = (Corpus::read(corpus), fonts::load(name));
        // SAFETY: the font is live.
        unsafe { hb_font_make_immutable(used.as_raw()) };
        let lines = &corpus.lines[..300];
        let shape =
            |font: &Font<'_>, line: &String| Pipeline::Plugin.shape(font, line, corpus.script);
        let expected = Vec::from_iter(
            lines
                .iter()
                .map(|line| shape(&Font::new(used.face()), line)),
        );
        std::thread::scope(|scope| {
            for _ in 0..3 {
                scope.spawn(|| {
                    assert!(
                        lines
                            .iter()
                            .map(|line| shape(&used, line))
                            .eq(expected.iter().cloned()),
                        "{name}"
                    )
                });
            }
        });
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn it_is_dropped_when_the_scale_or_a_variation_changes() {
    let changes: [fn(&mut Font<'_>); 3] = [
        |font| font.set_scale(3000, 2000),
        |font| font.set_scale(3000, -2000),
        |font| font.set_variations(&[Variation::new(b"wght", 900.0)]),
    ];
    for name in ["popular/Inter", "popular/SourceCode@wght=550"] {
        let mut used = fonts::load(name);
        for count in 0..=changes.len() {
            let mut new = fonts::load(name);
            changes[..count].iter().for_each(|change| change(&mut new));
            changes[..count].last().inspect(|change| change(&mut used));
            let [found, expected] =
                [&used, &new].map(|font| Pipeline::Plugin.shape(font, RUSSIAN, Script::AUTO));
            assert_eq!(found, expected, "{name}, after {count} changes");
        }
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn it_is_dropped_when_the_functions_change() {
    unsafe extern "C" fn blank(
        _: *mut hb_font_t,
        _: *mut c_void,
        _: u32,
        _: *mut hb_glyph_extents_t,
        _: *mut c_void,
    ) -> hb_bool_t {
        1
    }

    let font = Font::create_sub_font(fonts::load("popular/Inter"));
    let shape = |by: Pipeline| by.shape(&font, RUSSIAN, Script::AUTO);
    assert_ne!(shape(Pipeline::Plugin), shape(Pipeline::Alone));
    // SAFETY: the font is live, and takes a reference to the functions.
    unsafe {
        let functions = hb_font_funcs_create();
        hb_font_funcs_set_glyph_extents_func(functions, Some(blank), null_mut(), None);
        hb_font_set_funcs(font.as_raw(), functions, null_mut(), None);
        hb_font_funcs_destroy(functions);
    }
    assert_eq!(shape(Pipeline::Plugin), shape(Pipeline::Alone));
}
