use markorder::Direction;
use markorder_line::{Options, Paragraph, Span, is_plain};
use unicode_bidi::{Level, ParagraphBidiInfo};

use crate::support::{drawn, paragraph, paragraph_in, rectangles};

/// The text as its runs stand, from left to right.
fn from_left(text: &str, direction: Direction) -> String {
    let characters = Vec::from_iter(text.chars());
    let paragraph = Paragraph::new(
        characters.clone(),
        vec![],
        Options::new().direction(direction),
    );
    let runs = paragraph.runs(0..characters.len()).into_iter();
    String::from_iter(runs.flat_map(|run| {
        let mut run_text = characters[run.range].to_vec();
        if run.is_right_to_left {
            run_text.reverse();
        }
        run_text
    }))
}

#[test]
fn brackets_ranges_and_per_cent_signs_stand_where_the_algorithm_puts_them() {
    for (text, expected) in [
        ("אב abc (def) גד", "דג abc (def) בא"),
        ("من 10-20 في", "يف 20-10 نم"),
        ("או 12.5%", "12.5% וא"),
        ("a \u{2067}אב!\u{2069} b", "a \u{2067}!בא\u{2069} b"),
    ] {
        assert_eq!(from_left(text, Direction::Auto), expected);
    }
}

#[test]
fn the_short_cut_for_one_direction_agrees_with_the_whole_algorithm() {
    let alphabet = [
        'a', 'א', 'ب', '1', '٣', ' ', '(', '\u{64E}', '\t', '\u{202B}', 'ก',
    ];
    let directions = [
        (Direction::Auto, None),
        (Direction::LeftToRight, Some(Level::ltr())),
        (Direction::RightToLeft, Some(Level::rtl())),
    ];
    for number in 0..alphabet.len().pow(4) {
        let letter = |place| alphabet[number / alphabet.len().pow(place) % alphabet.len()];
        let text = String::from_iter((0..4).map(letter));
        for (direction, level) in directions {
            let whole = ParagraphBidiInfo::new(&text, level);
            let levels = whole.reordered_levels_per_char(0..text.len());
            let order = ParagraphBidiInfo::reorder_visual(&levels);
            let expected = String::from_iter(order.iter().map(|&at| letter(at as u32)));
            let visible = |text: String| text.replace('\u{202B}', "");
            assert_eq!(
                visible(from_left(&text, direction)),
                visible(expected),
                "{text:?}"
            );
        }
    }
}

#[test]
fn spans_are_ordered_as_their_text_is_and_one_with_no_font_has_its_room() {
    let font = rectangles();
    let spans = vec![
        Span::new(2, &font, 1000.0),
        Span::reserved(3, 77.0),
        Span::new(5, &font, 500.0),
    ];
    let paragraph = Paragraph::new("ب * ب".chars().collect(), spans, Options::new());
    let spans = Vec::from_iter(paragraph.runs(0..5).iter().map(|run| run.span));
    assert_eq!(spans, [2, 1, 0]);
    let origins = Vec::from_iter(paragraph.glyphs(0..5).iter().map(|glyph| glyph.x));
    assert_eq!(origins, [0.0, 350.0, 552.0, 802.0]);
    assert_eq!(paragraph.width(0..5), 1502.0);
}

#[test]
fn the_glyphs_stand_for_every_character_once() {
    let text = "A\u{30B}\u{200D} بَب\u{200C}\t\u{E19}\u{E31}\u{E49}\u{301}\n?";
    let paragraph = paragraph(text);
    let mut ranges = Vec::from_iter(paragraph.glyphs(0..99).into_iter().map(|it| it.characters));
    ranges.sort_by_key(|range| range.start);
    assert!(ranges.into_iter().flatten().eq(0..text.chars().count()));
}

#[test]
fn text_in_visual_order_is_drawn_as_the_stored_text_is() {
    let reversed = paragraph_in(
        &rectangles(),
        "12 ب\u{64E}ب",
        Options::new().visual_order(true),
    );
    assert_eq!(drawn(&reversed), drawn(&paragraph("ب\u{64E}ب 12")));
}

#[test]
fn a_mark_that_the_font_lacks_takes_no_room() {
    let paragraph = paragraph("ب\u{64F}ب");
    assert_eq!(paragraph.width(0..3), 1400.0);
    assert_eq!(paragraph.missing_characters(), ['\u{64F}']);
}

#[test]
fn a_newline_is_not_drawn_and_a_word_ligature_is_missing_once() {
    assert_eq!(drawn(&paragraph("\n")), []);
    assert_eq!(drawn(&paragraph("\u{FDFA}")), [(0, 0.0, 0.0)]);
}

#[test]
fn a_mark_in_a_span_of_its_own_stays_on_its_letter() {
    let font = rectangles();
    let spans = vec![Span::new(1, &font, 1000.0), Span::new(2, &font, 1000.0)];
    let parted = Paragraph::new(vec!['\u{E19}', '\u{E31}'], spans, Options::new());
    assert_eq!(drawn(&parted), drawn(&paragraph("\u{E19}\u{E31}")));
    assert!(!parted.is_boundary(1));
}

#[test]
fn a_mark_with_no_base_gets_a_dotted_circle_unless_it_continues_a_text() {
    let font = rectangles();
    let ids = |options| {
        let glyphs = drawn(&paragraph_in(&font, "\u{E49}", options));
        Vec::from_iter(glyphs.iter().map(|glyph| Some(glyph.0)))
    };
    let [circle, mark] = ['\u{25CC}', '\u{E49}'].map(|character| font.glyph(character));
    assert_eq!(ids(Options::new()), [circle, mark]);
    assert_eq!(ids(Options::new().continuation(true)), [mark]);
}

#[test]
fn letter_spacing_goes_between_clusters() {
    let span = Span::new(3, &rectangles(), 1000.0).letter_spacing(50.0);
    let spaced = Paragraph::new("นัA".chars().collect(), vec![span], Options::new());
    assert_eq!(
        Vec::from_iter(drawn(&spaced).iter().map(|it| it.1)),
        [0.0, 610.0, 660.0]
    );
}

#[test]
fn plain_text_has_no_mark_and_no_letter_that_joins_or_turns() {
    assert!(is_plain("“Café” — 5 €, 漢字かな한글"));
    for text in [
        "e\u{301}",
        "ก",
        "ب",
        "א",
        "か\u{3099}",
        "\u{200F}",
        "\u{202E}",
        "ᄒ",
    ] {
        assert!(!is_plain(text), "{text}");
    }
}
