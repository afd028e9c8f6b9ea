//! Each custom excuses a drawing that is wrong without it.

use markorder_harness::ink::Fault::*;
use markorder_harness::ink::Side::{Above, Below, Neither};
use markorder_harness::ink::{Drawing, Ink, Mark, Setting, Style};
use markorder_harness::order::from_hex;

use crate::blocks::{assert_faults, block, mark, on_letter};

/// A word of one letter, whose marks are `marks`.
fn written<const N: usize>(text: &str, marks: [Mark; N]) -> Drawing {
    in_style(Style::default(), text, marks)
}

fn in_style<const N: usize>(style: Style, text: &str, mut marks: [Mark; N]) -> Drawing {
    let text = Vec::from_iter(from_hex(text).chars());
    for (mark, &character) in marks.iter_mut().zip(&text[1..]) {
        let setting = Setting {
            mark: character,
            side: mark.side,
            is_enclosing: matches!(character, '\u{20DD}' | '\u{20E3}'),
            takes_room: false,
            letter: text[0],
            stack: &text[1..=N],
            ends_word: text.len() == N + 1,
            style,
        };
        mark.custom = setting.custom();
    }
    Drawing {
        slant: style.slant,
        ..on_letter(marks)
    }
}

fn with_base(mut drawing: Drawing, pieces: &[Ink]) -> Drawing {
    drawing.clusters[0].base = Ink::union(pieces);
    drawing
}

#[test]
fn overlays_enclosing_marks_and_keycaps_may_cross_their_letter() {
    let across = |text| written(text, [mark(Neither, 0, 30, 40)]);
    for text in ["0061 0336", "0061 0338", "0061 20DD", "0031 20E3"] {
        assert_faults(across(text), &[]);
    }
    assert_faults(across("0061 0301"), &[OnTheBase]);
}

#[test]
fn a_tie_may_stand_between_two_letters() {
    let after = |text| written(text, [mark(Above, 0, 100, 110)]);
    for text in ["0074 0361", "0074 035D", "0074 FE20"] {
        assert_faults(after(text), &[]);
    }
    assert_faults(after("0074 0311"), &[Adrift, OffCentre]);
}

#[test]
fn cedilla_ogonek_and_horn_may_grow_out_of_their_letter_but_not_leave_it() {
    let at_corner = |text| written(text, [mark(Below, 0, 75, -10)]);
    assert_faults(at_corner("0063 0327"), &[]);
    assert_faults(at_corner("0061 0328"), &[]);
    assert_faults(at_corner("0061 0323"), &[OnTheBase, OffCentre]);
    assert_faults(written("006F 031B", [mark(Above, 0, 85, 80)]), &[]);
    assert_faults(written("0061 0328", [mark(Below, 0, 100, -20)]), &[Adrift]);
}

#[test]
fn some_accents_belong_beside_their_letter() {
    let at = |text, side, left| written(text, [mark(side, 0, left, 70)]);
    for text in ["0064 030C", "004C 030C", "006F 0358", "0074 031A"] {
        assert_faults(at(text, Above, 105), &[]);
    }
    assert_faults(at("0063 030C", Above, 105), &[Adrift, OffCentre]);
    assert_faults(at("0391 0313", Above, -50), &[]);
    assert_faults(at("03B1 0313", Above, -50), &[Adrift, OffCentre]);
    assert_faults(at("0391 0345", Below, 105), &[]);
    assert_faults(at("03B1 0345", Below, 105), &[WrongSide, Adrift]);
}

#[test]
fn the_cedilla_of_g_may_be_above() {
    let above = |text| written(text, [mark(Below, 0, 30, 110)]);
    assert_faults(above("0067 0327"), &[]);
    assert_faults(above("006B 0327"), &[WrongSide]);
}

#[test]
fn a_mark_may_stand_at_a_lone_stem() {
    let (left_stem, right_stem) = (block(0, 0, 16, 100), block(84, 0, 16, 100));
    let over_left = || written("004C 0301", [mark(Above, 0, -12, 110)]);
    let capital_l = [left_stem.clone(), block(0, 0, 100, 16)];
    assert_faults(with_base(over_left(), &capital_l), &[]);
    assert_faults(over_left(), &[OffCentre]);

    let under_right = || written("05D3 05B8", [mark(Below, 0, 72, -30)]);
    let tav = [block(0, 84, 100, 16), right_stem, left_stem];
    assert_faults(with_base(under_right(), &tav[..2]), &[]);
    assert_faults(with_base(under_right(), &tav), &[OffCentre]);
}

#[test]
fn marks_side_by_side_are_centred_together() {
    let acute_at = |bottom| [mark(Above, 0, 30, 110), mark(Above, 1, 75, bottom)];
    assert_faults(written("0061 0302 0301", acute_at(120)), &[]);
    assert_faults(written("0061 0302 0301", acute_at(135)), &[OffCentre]);
}

#[test]
fn an_accent_may_follow_the_slant_of_an_italic() {
    let leaning = |slant| {
        let style = Style {
            slant,
            ..Style::default()
        };
        let drawing = in_style(style, "006C 0301", [mark(Above, 0, 40, 150)]);
        with_base(drawing, &[block(0, 0, 20, 50), block(20, 50, 20, 50)])
    };
    assert_faults(leaning(0.25), &[]);
    assert_faults(leaning(0.0), &[Adrift]);
}

#[test]
fn thai_and_arabic_marks_are_not_centred() {
    let at_edge = |text| written(text, [mark(Above, 0, 75, 110)]);
    for text in ["0E01 0E48", "0E01 0303", "0628 064E"] {
        assert_faults(at_edge(text), &[]);
    }
    assert_faults(at_edge("0430 0301"), &[OffCentre]);
}

#[test]
fn dagesh_may_touch_its_letter_or_stand_left_of_it_but_not_be_lost_in_it() {
    let at = |left| written("05D5 05BC", [mark(Neither, 0, left, 40)]);
    assert_faults(at(-20), &[]);
    assert_faults(at(-19), &[OnTheBase]);
    assert_faults(at(-60), &[]);
    assert_faults(at(-61), &[Adrift]);
}

#[test]
fn points_may_be_inside_a_final_kaf() {
    let kaf = [block(0, 84, 100, 16), block(84, -40, 16, 140)];
    let inside = |text| with_base(written(text, [mark(Below, 0, 20, 40)]), &kaf);
    assert_faults(inside("05DA 05B8"), &[]);
    assert_faults(inside("05D3 05B8"), &[WrongSide]);
}

#[test]
fn holam_may_be_off_the_left_corner_and_be_one_with_the_dot_of_sin() {
    let at = |left| written("05DC 05B9", [mark(Above, 0, left, 110)]);
    assert_faults(at(-60), &[]);
    assert_faults(at(-61), &[Adrift]);
    assert_faults(at(97), &[Adrift]);
    let together = |text| written(text, [mark(Above, 0, 0, 110), mark(Above, 1, 0, 110)]);
    assert_faults(together("05E9 05C2 05B9"), &[]);
    assert_faults(together("05E9 05B9 0597"), &[Collision]);
}

#[test]
fn a_vowel_keeps_to_the_line_under_yod() {
    let under_yod = |top: i16| {
        let drawing = written("05D9 05B4", [mark(Below, 0, 0, top - 20)]);
        with_base(drawing, &[block(0, 60, 40, 40)])
    };
    assert_faults(under_yod(-32), &[]);
    assert_faults(under_yod(-33), &[Gap]);
}

#[test]
fn a_furtive_patah_is_at_the_right_and_the_hiriq_of_jerusalem_after_its_letter() {
    let at_right = |text| written(text, [mark(Below, 0, 78, -30)]);
    assert_faults(at_right("05D7 05B7"), &[]);
    assert_faults(at_right("05D7 05B7 05D3"), &[OffCentre]);
    let after = |text| written(text, [mark(Below, 0, 30, -30), mark(Below, 1, -50, -30)]);
    assert_faults(after("05DC 05B7 05B4"), &[]);
    assert_faults(after("05DC 05B7 05B6"), &[Adrift]);
}

#[test]
fn hebrew_accents_stand_beside_the_vowel_and_off_the_corners() {
    let in_a_row = |text| written(text, [mark(Below, 0, 40, -32), mark(Below, 1, 2, -30)]);
    assert_faults(in_a_row("05D1 05B8 0596"), &[]);
    assert_faults(in_a_row("0061 0323 0331"), &[Order]);
    assert_faults(written("05D1 0599", [mark(Above, 0, -55, 110)]), &[]);
    assert_faults(written("05D1 05A0", [mark(Above, 0, 115, 110)]), &[]);
}

#[test]
fn a_small_quranic_letter_may_stand_in_the_line_with_its_madda() {
    let after = |text| written(text, [mark(Above, 0, -60, 60), mark(Above, 1, -60, 90)]);
    assert_faults(after("0631 0670 0653"), &[]);
    assert_faults(after("0631 064E 0670"), &[Adrift]);
}

#[test]
fn a_sign_of_pause_may_stand_high_over_the_end_of_its_word() {
    let high = |text| written(text, [mark(Above, 0, -60, 200)]);
    assert_faults(high("0631 06DA"), &[]);
    assert_faults(high("0631 06E2"), &[Adrift, Gap]);
}

#[test]
fn arabic_vowels_may_be_as_high_as_the_tall_letters_need() {
    let style = Style {
        vowel_line: Some(200.0),
        ..Style::default()
    };
    let at = |bottom| in_style(style, "0633 064E", [mark(Above, 0, 30, bottom)]);
    assert_faults(at(200), &[]);
    assert_faults(at(201), &[Gap]);
}

#[test]
fn calligraphic_fonts_leave_more_room_around_their_vowels() {
    let plain = Style::default();
    let high = Style {
        has_high_vowels: true,
        ..plain
    };
    let sloping = Style {
        slopes: true,
        ..plain
    };
    let kasra = |style, left, bottom| in_style(style, "0633 0650", [mark(Below, 0, left, bottom)]);
    assert_faults(kasra(plain, 30, -100), &[Gap]);
    assert_faults(kasra(high, 30, -100), &[]);
    assert_faults(kasra(high, 30, -101), &[Gap]);
    assert_faults(kasra(high, 110, -30), &[Adrift]);
    assert_faults(kasra(sloping, 110, -90), &[]);
}
