//! `markorder shape`, in a font of rectangles.

use markorder_test_support::fonts::{self, GLYPHS};
use roxmltree::Document;
use serde_json::{Value, json};

use crate::pictures::{ink_boxes, named};
use crate::support::{Outcome, TYPO, run_on};

/// NO NU, MAI HAN-AKAT, MAI THO: the font draws the tone in the vowel.
const COLLIDING: &str = "\u{E19}\u{E31}\u{E49}";

fn run_with(font: &[u8], arguments: &str, text: &[u8]) -> Outcome {
    let arguments = format!("shape --font font {arguments}");
    run_on(arguments.trim_end(), &[("text", text), ("font", font)])
}

fn run(arguments: &str, text: impl AsRef<[u8]>) -> Outcome {
    run_with(
        &fonts::file(&fonts::truetype(GLYPHS)),
        arguments,
        text.as_ref(),
    )
}

/// One member of each glyph of a line.
fn members(arguments: &str, text: &str, key: &str) -> Value {
    run(&format!("--json {arguments}"), text).of_each_glyph(key)
}

#[test]
fn json_has_an_object_for_each_line() {
    let expected = concat!(
        r#"{"advance":1210,"glyphs":[{"glyph":9,"cluster":0,"x":0,"y":0},"#,
        r#"{"glyph":8,"cluster":1,"x":610,"y":0}]}"#,
        "\n{\"advance\":0,\"glyphs\":[]}\n",
    );
    assert_eq!(run("--json", "\u{E19}\u{E0A}\r\n\r").clean(), expected);
}

#[test]
fn the_table_has_a_row_for_each_glyph() {
    let expected = "text:1: A<U+001B>\n       \
        4  cluster 0    x 0       y 0      gid4\n       \
        0  cluster 1    x 600     y 0      gid0  [missing]\n  \
        advance 1050\n";
    assert_eq!(run("text", "A\x1B\n").stdout, expected);
}

#[test]
fn a_tone_clears_its_vowel_unless_the_font_is_trusted() {
    let (tone_bottom, vowel_top) = (620, 760);
    assert!(tone_bottom + members("", COLLIDING, "y")[2].as_i64().unwrap() >= vowel_top);
    assert_eq!(members("--trust-font", COLLIDING, "y"), json!([0, 0, 0]));
}

#[test]
fn clusters_count_code_points() {
    assert_eq!(
        members("", "😀\u{E19}\u{E31}A", "cluster"),
        json!([0, 1, 1, 3])
    );
}

#[test]
fn script_and_repair_choose_the_rules() {
    for (arguments, drawn) in [
        ("", json!([8, 11, 13, 10])),
        ("--script Zyyy", json!([8, 11, 13, 10])),
        ("--repair", json!([8, 10, 11])),
        ("--script Latn", json!([8, 11, 10])),
    ] {
        assert_eq!(members(arguments, TYPO, "glyph"), drawn, "{arguments}");
    }
}

#[test]
fn glyphs_come_from_the_left_as_the_bidirectional_algorithm_has_them() {
    for (arguments, text, clusters) in [
        ("", "1\u{628}2", [2, 1, 0]),
        ("", "\u{628}12", [1, 2, 0]),
        ("", "A\u{628}2", [0, 2, 1]),
        ("", "\u{661}\u{662}\u{663}", [0, 1, 2]),
        ("--direction ltr", "1\u{628}2", [0, 2, 1]),
        ("--direction rtl", "A1 ", [2, 0, 1]),
    ] {
        assert_eq!(
            members(arguments, text, "cluster"),
            json!(clusters),
            "{text}"
        );
    }
}

#[test]
fn each_line_has_its_own_script() {
    let lines = ["A\u{30B}", "\u{628}\u{64E}1", COLLIDING, "12", "A"];
    let apart = lines.map(|line| run("--json", line).clean()).concat();
    assert_eq!(run("--json", lines.join("\n")).clean(), apart);
}

#[test]
fn a_missing_character_is_named_once() {
    let outcome = run("--json text", "A\n??\u{200D}\nA\u{301}?");
    let expected = "markorder: text:2: the font has no glyph for U+003F QUESTION MARK\n\
                    markorder: text:3: the font has no glyph for U+0301 COMBINING ACUTE ACCENT\n";
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, expected));
}

#[test]
fn every_kind_of_font_file_serves() {
    let tables = fonts::cff(GLYPHS);
    let collection = fonts::collection(&[fonts::truetype(&[]), tables.clone()]);
    let expected = run("--json", COLLIDING).clean();
    for (font, arguments) in [
        (fonts::woff(&tables), "--json"),
        (fonts::woff2(&tables), "--json"),
        (collection, "--json --face-index 1"),
    ] {
        assert_eq!(
            run_with(&font, arguments, COLLIDING.as_bytes()).clean(),
            expected
        );
    }
}

#[test]
fn variations_reach_the_outlines() {
    let font = fonts::file(&fonts::variable_cff2(GLYPHS));
    for (arguments, corner) in [("--svg", "M0 0"), ("--svg --variations wght=900", "M0 100")] {
        assert!(run_with(&font, arguments, b"A").clean().contains(corner));
    }
    let outcome = run_with(&font, "--variations wdth=80", b"A");
    let expected = "markorder: font: the font has no axis 'wdth', only wght\n";
    assert_eq!((outcome.status, outcome.stderr.as_str()), (2, expected));
}

#[test]
fn settings_are_spelled_as_for_hb_shape() {
    for arguments in [
        "--features -kern",
        "--features=+smcp,aalt=2,liga[3:5],kern[2]=off,",
        "--features=\"kern\"\tliga --features=",
        "--language sr_Latn",
        "--language x-hbot-4d4f4c20",
    ] {
        assert_eq!(run(arguments, "A").clean(), run("", "A").clean());
    }
}

#[test]
fn a_bad_setting_is_an_error_with_no_output() {
    for (arguments, message) in [
        ("--features liga,kerning", "'kerning' is not a feature"),
        ("--features liga[3", "'liga[3' is not a feature"),
        ("--features =1", "'=1' is not a feature"),
        ("--features --json", "'--json' is not a feature"),
        ("--variations wght", "'wght' is not an axis with a number"),
        ("--variations wght=nan", "is not an axis with a number"),
        ("--variations weight=700", "is not an axis with a number"),
        ("--variations wght=700", "the font is not variable"),
        ("--language Urdu", "expected a BCP 47 tag"),
        ("--language th-", "expected a BCP 47 tag"),
        ("--compare", "--svg"),
    ] {
        let outcome = run(arguments, "A");
        assert_eq!(
            (outcome.status, outcome.stdout.as_str()),
            (2, ""),
            "{arguments}"
        );
        assert!(outcome.stderr.contains(message), "{}", outcome.stderr);
    }
}

#[test]
fn compare_draws_the_shaper_alone_on_the_left() {
    let picture = run("--svg --compare", COLLIDING).clean();
    let inks = ink_boxes(&Document::parse(&picture).unwrap());
    let [alone_letter, alone_vowel, alone_tone, letter, vowel, tone] = inks[..] else {
        panic!("{inks:?}");
    };
    assert!(alone_letter[2] < letter[0] && alone_letter[3] == letter[3]);
    assert!(alone_tone[3] > alone_vowel[1] && tone[3] <= vowel[1]);
}

#[test]
fn the_picture_keeps_any_text_as_text() {
    let picture = run("--svg --compare", "</title><script>&amp;\u{202E}").stdout;
    let svg = Document::parse(&picture).unwrap();
    let titles: Vec<_> = named(&svg, "title").filter_map(|it| it.text()).collect();
    assert_eq!(titles, ["</title><script>&amp;<U+202E>"]);
}
