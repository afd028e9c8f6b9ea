use std::collections::HashMap;

use harfrust::{Font as File, ShaperFont};
use markorder::plugin::Font as _;
use markorder_harfrust::GlyphFont;
use markorder_line::pdf::{Embedded, Spacing, Subset};
use markorder_line::{FIRST_PRIVATE_CHARACTER, Font, Options, Paragraph, Span};
use markorder_test_support::fonts::{self, GLYPHS};

use crate::support::{paragraph_in, rectangles};

/// What a reader makes of a line: its text from left to right, each code's ink, and its width.
pub fn read(operators: &str, font: &Embedded) -> (String, Vec<[i32; 4]>, f64) {
    let number = |hex: &str| u16::from_str_radix(hex.trim_matches(['<', '>']), 16).unwrap();
    let units =
        |hex: &str| Vec::from_iter((0..hex.len() / 4).map(|at| number(&hex[4 * at..][..4])));
    let entries = font
        .to_unicode
        .split("endcodespacerange")
        .nth(1)
        .unwrap()
        .lines();
    let texts: HashMap<_, _> = (entries.filter_map(|line| line.split_once("> <")))
        .map(|(code, text)| (number(code), String::from_utf16(&units(text)).unwrap()))
        .collect();
    let file = File::new(font.program.clone(), 0).unwrap();
    let (em, file) = (f64::from(file.units_per_em()), ShaperFont::new(&file));
    let (mut text, mut inks, mut pen) = (String::new(), Vec::new(), 0.0);
    let array = operators.strip_prefix("[<").unwrap().strip_suffix("]TJ");
    for (nth, item) in array.unwrap().split_terminator(['<', '>']).enumerate() {
        if nth % 2 == 1 {
            pen -= item.parse::<f64>().unwrap();
            continue;
        }
        for code in units(item) {
            text += &texts[&code];
            let [left, bottom, right, top] = GlyphFont::new(&file).extents(code.into()).unwrap();
            let x = (pen * em / 1000.0).round() as i32;
            inks.extend((left < right).then_some([x + left, bottom, x + right, top]));
            pen += f64::from(font.widths[usize::from(code)]);
        }
    }
    (text, inks, pen)
}

pub fn shown(font: &Font, text: &str, spacing: Spacing) -> (String, Embedded) {
    let mut subset = Subset::new(font).unwrap();
    let operators = subset.show(
        &paragraph_in(font, text, Options::new()),
        0..usize::MAX,
        spacing,
    );
    (operators.unwrap(), subset.embedded())
}

#[test]
fn each_character_has_a_code_and_each_cluster_its_ink_in_any_kind_of_font() {
    for tables in [
        fonts::truetype(GLYPHS),
        fonts::cff(GLYPHS),
        fonts::variable_cff2(GLYPHS),
    ] {
        let font = Font::new(fonts::file(&tables), 0).unwrap();
        let (operators, embedded) = shown(&font, "นั้😀", Spacing::default());
        let (text, inks, width) = read(&operators, &embedded);
        assert_eq!((text.as_str(), width), ("นั้😀", 1510.0));
        assert_eq!(inks[1], [660, -50, 1460, 750]);
        assert!(inks[0][3] >= 760 + 180, "the tone is over the vowel");
    }
}

#[test]
fn right_to_left_text_is_written_as_it_stands() {
    let (operators, embedded) = shown(&rectangles(), "بَ 12", Spacing::default());
    assert_eq!(read(&operators, &embedded).0, "12 \u{64E}ب");
}

#[test]
fn a_soft_hyphen_is_left_out_of_its_word() {
    let (operators, embedded) = shown(&rectangles(), "A\u{AD}A", Spacing::default());
    assert_eq!(read(&operators, &embedded).0, "AA");
}

#[test]
fn a_cluster_keeps_its_codes() {
    let (operators, embedded) = shown(&rectangles(), "นัAนั", Spacing::default());
    assert_eq!(operators, "[<00010002000300010002>]TJ");
    assert_eq!(embedded.widths, [0, 610, 0, 600]);
}

#[test]
fn spaces_widen_and_the_character_spacing_in_force_is_undone() {
    let (operators, _) = shown(&rectangles(), "A A", Spacing::new(100.0, 0.0));
    assert_eq!(operators, "[<00010002>-100<0001>]TJ");
    let (operators, _) = shown(&rectangles(), "นัA", Spacing::new(0.0, 10.0));
    assert_eq!(operators, "[<00010002>20<0003>10]TJ");
}

#[test]
fn a_full_subset_says_so_and_is_still_a_font() {
    let font = rectangles();
    let mut subset = Subset::new(&font).unwrap();
    let mut show = |first: char| {
        let text = Vec::from_iter((first..).take(40_000));
        let paragraph = Paragraph::new(text, vec![Span::new(0, &font, 1.0)], Options::new());
        subset.show(&paragraph, 0..usize::MAX, Spacing::default())
    };
    assert!(show('\u{F0000}').is_some());
    assert_eq!(show('\u{100000}'), None);
    let file = File::new(subset.embedded().program, 0).unwrap();
    assert_eq!(file.num_glyphs(), 0xFFFF);
}

#[test]
fn a_pile_of_marks_too_high_for_truetype_keeps_its_text() {
    let text = format!("A{}", "\u{30B}".repeat(3000));
    let (operators, embedded) = shown(&rectangles(), &text, Spacing::default());
    let (read_text, inks, _) = read(&operators, &embedded);
    assert_eq!(read_text, text);
    assert_eq!(inks[0][..2], [0, 0]);
}

#[test]
fn a_copy_has_a_private_character_for_each_glyph() {
    let collection = fonts::collection(&[fonts::truetype(&[]), fonts::cff(GLYPHS)]);
    let font = Font::new(collection, 1).unwrap();
    let copy = Font::new(font.with_private_characters().unwrap(), 1).unwrap();
    let private = (FIRST_PRIVATE_CHARACTER..).skip(1).take(GLYPHS.len());
    assert!(
        private
            .map(|it| copy.glyph(it).unwrap())
            .eq(1..=GLYPHS.len() as u32)
    );
    assert_eq!(copy.glyph('A'), font.glyph('A'));
}
