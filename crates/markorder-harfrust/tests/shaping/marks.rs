//! Order, mending and the switches.

use harfrust::{BufferFlags, Direction, ShaperFont};
use markorder_harfrust::Plugin;

use crate::support::*;

#[test]
fn right_text_shapes_as_by_harfrust_alone() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    for text in ["", "?", "นา น", "นั", "นุ้ น้า", "นำ", "น\u{331}"] {
        assert_eq!(
            mended(&font, buffer(text)),
            alone(&font, buffer(text)),
            "{text}"
        );
    }
}

#[test]
fn marks_stack_outward_in_order() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    for (text, upward) in [
        (COLLIDING, [NO_NU, MAI_HAN_AKAT, MAI_THO]),
        (MISORDERED, [SARA_U, MACRON_BELOW, NO_NU]),
        (SPELLED_OUT, [NO_NU, NIKHAHIT, MAI_THO]),
    ] {
        assert!(!rise(&alone(&font, buffer(text)), upward), "{text}");
        assert!(rise(&mended(&font, buffer(text)), upward), "{text}");
    }
}

#[test]
fn only_the_mark_at_fault_moves() {
    let font = rectangles();
    let font = ShaperFont::new(&font);
    let (before, after) = (
        alone(&font, buffer(COLLIDING)),
        mended(&font, buffer(COLLIDING)),
    );
    assert_eq!(before[..2], after[..2]);
    assert_eq!(
        (before[2].id, before[2].advance),
        (after[2].id, after[2].advance)
    );
}

#[test]
fn a_run_set_against_its_script_is_mended_too() {
    let (font, mut reversed) = (rectangles(), buffer(COLLIDING));
    reversed.set_direction(Direction::RightToLeft);
    let glyphs = mended(&ShaperFont::new(&font), reversed);
    assert!(rise(&glyphs, [NO_NU, MAI_HAN_AKAT, MAI_THO]));
}

#[test]
fn a_trusted_font_keeps_its_ordinary_stacks() {
    let (font, plugin) = (rectangles(), Plugin::new().trust_font(true));
    let font = ShaperFont::new(&font);
    assert_eq!(
        through(&plugin, &font, buffer(COLLIDING)),
        alone(&font, buffer(COLLIDING))
    );
    let hard = through(&plugin, &font, buffer(MISORDERED));
    assert!(rise(&hard, [SARA_U, MACRON_BELOW, NO_NU]));
}

#[test]
fn a_vowel_after_a_tone_gets_a_circle_unless_that_is_forbidden_or_it_is_repaired() {
    let (font, typo) = (
        rectangles(),
        String::from_iter([NO_NU, MAI_THO, MAI_HAN_AKAT]),
    );
    let font = ShaperFont::new(&font);
    let has_circle = |glyphs: &[Shaped]| glyphs.iter().any(|it| it.id == id_of(DOTTED_CIRCLE));
    assert!(has_circle(&mended(&font, buffer(&typo))));

    let mut forbidding = buffer(&typo);
    forbidding.set_flags(BufferFlags::DO_NOT_INSERT_DOTTED_CIRCLE);
    assert!(!has_circle(&mended(&font, forbidding)));

    let repaired = through(&Plugin::new().repair(true), &font, buffer(&typo));
    assert!(!has_circle(&repaired) && rise(&repaired, [NO_NU, MAI_HAN_AKAT, MAI_THO]));
}
