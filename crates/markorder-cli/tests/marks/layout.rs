//! `markorder layout`, in a font of rectangles.

use markorder_test_support::fonts::{self, GLYPHS};
use roxmltree::Document;
use serde_json::{Value, json};

use crate::pictures::{ink_boxes, named, numbers};
use crate::support::{Outcome, TYPO, run_on};

fn run_with(font: &[u8], arguments: &str, text: &[u8]) -> Outcome {
    let arguments = format!("layout --font font {arguments}");
    run_on(arguments.trim_end(), &[("text", text), ("font", font)])
}

fn run(arguments: &str, text: impl AsRef<[u8]>) -> Outcome {
    let font = fonts::file(&fonts::truetype(GLYPHS));
    run_with(&font, arguments, text.as_ref())
}

/// One member of each glyph of a line.
fn members(arguments: &str, text: &str, key: &str) -> Value {
    run(&format!("--json {arguments}"), text).of_each_glyph(key)
}

#[test]
fn json_has_an_object_for_each_line() {
    let expected = concat!(
        r#"{"advance":1210,"glyphs":[{"code_point":"0E19","cluster":0,"x":0,"y":0},"#,
        r#"{"code_point":"0E0A","cluster":1,"x":610,"y":0}]}"#,
        "\n{\"advance\":0,\"glyphs\":[]}\n",
        r#"{"advance":600,"glyphs":[{"code_point":"0041","cluster":0,"x":0,"y":0}]}"#,
        "\n"
    );
    assert_eq!(run("--json", "\u{E19}\u{E0A}\r\n\rA").clean(), expected);
}

#[test]
fn the_table_has_a_row_for_each_glyph() {
    let expected = "text:1: A?\n    \
        0041  cluster 0    x 0       y 0      LATIN CAPITAL LETTER A\n    \
        003F  cluster 1    x 600     y 0      QUESTION MARK  [missing]\n  \
        advance 1050\n";
    assert_eq!(run("text", "A?\n").stdout, expected);
}

#[test]
fn an_accent_clears_a_capital() {
    let (accent_bottom, capital_top) = (560, 700);
    let rise = members("", "A\u{30B}", "y")[1].as_i64().unwrap();
    assert!(accent_bottom + rise > capital_top);
}

#[test]
fn clusters_count_code_points_in_any_encoding() {
    let text = "😀\u{E19}\u{E31}\u{200B}A\u{30B}";
    assert_eq!(members("", text, "cluster"), json!([0, 1, 1, 4, 4]));
    let marked = format!("\u{FEFF}{text}");
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(run("--json", utf16).clean(), run("--json", text).clean());
    assert_eq!(
        run("--json --encoding tis-620", b"\xB9\xD1").clean(),
        run("--json -u 0E19,0E31", "").clean()
    );
}

#[test]
fn only_a_scaled_glyph_has_a_scale() {
    let scales = members("", "1\u{2044}2", "scale");
    assert!(scales[0].as_f64().unwrap() < 1.0);
    assert_eq!((&scales[1], &scales[2]), (&Value::Null, &scales[0]));
}

#[test]
fn script_and_repair_choose_the_rules() {
    for (arguments, drawn) in [
        ("", json!(["0E0A", "0E49", "25CC", "0E31"])),
        ("--repair", json!(["0E0A", "0E31", "0E49"])),
        ("--script Latn", json!(["0E0A", "0E49", "0E31"])),
    ] {
        assert_eq!(members(arguments, TYPO, "code_point"), drawn);
    }
}

#[test]
fn the_first_letter_sets_the_direction_unless_it_is_given() {
    assert_eq!(members("", "\u{628}A", "x"), json!([600, 0]));
    assert_eq!(members("--direction ltr", "\u{628}A", "x"), json!([0, 700]));
    assert_eq!(members("--direction rtl", "AA", "x"), json!([600, 0]));
}

#[test]
fn a_missing_character_is_flagged_and_named_once() {
    assert_eq!(members("", "A?", "missing"), json!([null, true]));
    for format in ["text", "--json text", "--svg --compare text"] {
        let outcome = run(format, "A\n??\u{200D}\n?\x1B");
        let expected = "markorder: text:2: the font has no glyph for U+003F QUESTION MARK\n\
                        markorder: text:3: the font has no glyph for U+001B <control>\n";
        assert_eq!((outcome.status, outcome.stderr.as_str()), (0, expected));
        assert!(!outcome.stdout.contains('\x1B'));
    }
}

#[test]
fn every_kind_of_font_file_serves() {
    let (tables, text) = (fonts::cff(GLYPHS), "A\u{30B}");
    let collection = fonts::collection(&[fonts::truetype(&[]), tables.clone()]);
    let expected = run("--json", text).clean();
    for (font, arguments) in [
        (fonts::woff(&tables), "--json"),
        (fonts::woff2(&tables), "--json"),
        (collection, "--json --face-index 1"),
    ] {
        let outcome = run_with(&font, arguments, text.as_bytes());
        assert_eq!(outcome.clean(), expected);
    }
}

#[test]
fn a_bad_font_or_option_is_an_error_with_no_output() {
    let font = fonts::file(&fonts::truetype(GLYPHS));
    for (font, arguments, message) in [
        (&font[..500], "--svg", "font: the font is cut short"),
        (b"<html>", "--json", "font: not a TrueType or OpenType font"),
        (&font, "--face-index 2", "font: no font has the index 2"),
        (&font, "--compare", "--svg"),
        (&font, "--compare --json", "cannot be used with"),
        (&font, "--svg --json", "cannot be used with"),
    ] {
        let outcome = run_with(font, arguments, b"A");
        assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""));
        assert!(outcome.stderr.contains(message), "{}", outcome.stderr);
    }
    let outcome = run_on("layout --font absent.ttf", &[("text", b"A")]);
    assert!(outcome.status == 2 && outcome.stderr.starts_with("markorder: absent.ttf: "));
}

#[test]
fn the_picture_keeps_any_text_as_text() {
    let text = "</title><script>&amp;]]>\"'\n\0\x0B\u{202E}\u{FFFE}\u{FFFF}";
    let picture = run("--svg --compare", text).stdout;
    let svg = Document::parse(&picture).unwrap();
    let titles: Vec<_> = named(&svg, "title").filter_map(|it| it.text()).collect();
    let controls = "<U+0000><U+000B><U+202E><U+FFFE><U+FFFF>";
    assert_eq!(titles, [text.lines().next().unwrap(), controls]);
    assert_eq!(named(&svg, "script").count(), 0);
}

#[test]
fn the_picture_is_whole_with_no_text_and_after_bad_text() {
    for (text, status, glyphs) in [(&b""[..], 0, 0), (b"AA\n\xFF", 2, 2)] {
        let outcome = run("--svg", text);
        let svg = Document::parse(&outcome.stdout).unwrap();
        assert_eq!((outcome.status, ink_boxes(&svg).len()), (status, glyphs));
    }
}

#[test]
fn all_ink_is_on_the_page_and_no_two_lines_meet() {
    let tower = format!("A{}", "\u{30B}".repeat(20));
    let text = format!("1\u{2044}2\n{tower}\n\u{E49}\n\u{628}\u{64E}\u{628}");
    for arguments in ["--svg", "--svg --compare"] {
        let picture = run(arguments, &text).clean();
        let svg = Document::parse(&picture).unwrap();
        let (page, inks) = (numbers(svg.root_element(), "viewBox"), ink_boxes(&svg));
        for &[left, top, right, bottom] in &inks {
            assert!(0.0 < left && left < right && right < page[2]);
            assert!(0.0 < top && top < bottom && bottom < page[3]);
        }
        let first_line_bottom = inks[0][3].max(inks[2][3]);
        let later = &inks[if arguments == "--svg" { 3 } else { 6 }..];
        assert!(later.iter().all(|ink| ink[1] > first_line_bottom));
    }
}

#[test]
fn compare_draws_the_bare_glyphs_on_the_left() {
    let picture = run("--svg --compare", "A\u{30B}\n\u{628}A").clean();
    let inks = ink_boxes(&Document::parse(&picture).unwrap());
    let [
        bare_letter,
        bare_accent,
        letter,
        accent,
        bare_a,
        bare_beh,
        beh,
        a,
    ] = inks[..]
    else {
        panic!("{inks:?}");
    };
    assert!(bare_letter[2] < letter[0] && bare_letter[3] == letter[3]);
    assert!(bare_accent[3] > bare_letter[1] && accent[3] < letter[1]);
    assert_eq!(bare_beh[0] - bare_a[0], beh[0] - a[0]);
    assert!(bare_a[2] < bare_beh[0] && bare_beh[2] < a[0]);
}
