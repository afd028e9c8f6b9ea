//! `markorder audit`, on fonts of rectangles.

use markorder_test_support::fonts::{self, GLYPHS, Glyph};
use roxmltree::Document;
use serde_json::json;

use crate::pictures::{ink_boxes, named};
use crate::support::{Outcome, run_on};

/// NO NU, MAI HAN-AKAT, MAI THO: the careless font draws the tone in the vowel.
const COLLIDING: &str = "\u{E19}\u{E31}\u{E49}";

/// Beside the text are the fonts `careless`, `sound`, which has no tone, and `plain`, with no marks.
fn run(arguments: &str, text: impl AsRef<[u8]>) -> Outcome {
    let font = |keep: fn(char) -> bool| {
        let glyphs: Vec<Glyph> = GLYPHS.iter().copied().filter(|it| keep(it.0)).collect();
        fonts::file(&fonts::truetype(&glyphs))
    };
    let files = [
        ("text", text.as_ref()),
        ("careless", &font(|it| it != '\u{628}')),
        ("sound", &font(|it| matches!(it, '\u{E19}' | '\u{E31}'))),
        ("plain", &font(|it| it.is_ascii())),
        ("<b>&\x1B", &font(|it| it != '\u{628}')),
    ];
    run_on(
        &format!("audit {arguments}"),
        &files[..if cfg!(unix) { 5 } else { 4 }],
    )
}

#[test]
fn with_no_text_it_tries_the_scripts_that_the_font_has() {
    let outcome = run("--json careless", "");
    let scripts = &outcome.json()[0]["scripts"];
    assert_eq!((outcome.status, scripts.as_array().unwrap().len()), (1, 1));
    // Two letters, each with the vowel, the tone and both.
    let thai = &scripts[0];
    assert_eq!(
        [&thai["script"], &thai["tried"], &thai["wrong"]],
        [&json!("Thai"), &json!(6), &json!(2)]
    );
    let tone = json!({
        "code_point": "0E49",
        "name": "THAI CHARACTER MAI THO",
        "kind": "collision",
        "examples": ["\u{E0A}\u{E31}\u{E49}", COLLIDING],
    });
    assert!(thai["faults"].as_array().unwrap().contains(&tone), "{thai}");
}

#[test]
fn a_font_with_no_fault_passes() {
    assert!(
        run("sound", "")
            .clean()
            .starts_with("sound: Thai: 0 of 1 wrong; ")
    );
    assert_eq!(run("plain", "").clean(), "plain: no marks to try\n");
}

#[test]
fn the_users_words_are_split_by_script_and_tried_once() {
    let text = format!("A\u{30B}{COLLIDING}, {COLLIDING} \u{E19}\u{E49} AA\nя\u{301} कि");
    let outcome = run("careless --text text", text);
    let lines = Vec::from_iter(outcome.stdout.lines());
    let headings = Vec::from_iter(lines.iter().copied().filter(|it| !it.starts_with(' ')));
    let expected = [
        "careless: Latin: 0 of 1 wrong",
        "careless: Thai: 1 of 2 wrong",
        "careless: Cyrillic: no marks to try; 1 skipped for lack of 0301 044F",
        "careless: Deva: no marks to try",
    ];
    assert_eq!((outcome.status, headings), (1, expected.into()));
    let fault = format!("  U+0E49 THAI CHARACTER MAI THO: collision in 1: {COLLIDING}");
    assert!(lines.contains(&fault.as_str()), "{lines:?}");
}

#[test]
fn the_text_may_be_in_any_encoding_and_on_standard_input() {
    let expected = run("careless --text text", COLLIDING).stdout;
    let utf16 = format!("\u{FEFF}{COLLIDING}");
    let utf16 = Vec::from_iter(utf16.encode_utf16().flat_map(u16::to_be_bytes));
    assert_eq!(run("careless --text -", utf16).stdout, expected);
    assert_eq!(
        run("careless --text text --encoding tis-620", b"\xB9\xD1\xE9").stdout,
        expected
    );
}

#[test]
fn a_text_that_cannot_be_read_gives_no_report() {
    for (arguments, message) in [
        ("--text text", "text: invalid UTF-8"),
        ("--text absent", "absent: "),
    ] {
        let outcome = run(&format!("careless {arguments}"), b"A\n\xB9\xD1");
        assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""));
        assert!(outcome.stderr.contains(message), "{}", outcome.stderr);
    }
}

#[test]
fn a_file_that_is_no_font_is_named_and_the_next_is_read() {
    let outcome = run("--json text absent careless", "<html>");
    let complaints = Vec::from_iter(outcome.stderr.lines());
    assert_eq!(
        complaints[0],
        "markorder: text: not a TrueType or OpenType font"
    );
    assert!(complaints[1].starts_with("markorder: absent: "));
    assert_eq!(
        (outcome.status, &outcome.json()[0]["font"]),
        (2, &json!("careless"))
    );
}

#[test]
fn the_picture_has_each_fault_before_and_after() {
    let outcome = run("--svg sound careless --text text", COLLIDING);
    let svg = Document::parse(&outcome.stdout).unwrap();
    let caption = "careless: Thai: U+0E49 THAI CHARACTER MAI THO: collision in 1";
    assert!(named(&svg, "text").any(|it| it.text() == Some(caption)));
    let inks = ink_boxes(&svg);
    let [_, vowel_before, tone_before, _, vowel, tone] = inks[inks.len() - 6..] else {
        panic!("{inks:?}");
    };
    assert!(tone_before[3] > vowel_before[1] && tone[3] <= vowel[1]);
    assert_eq!(outcome.status, 1);
}

#[test]
#[cfg(unix)]
fn a_fonts_name_stays_text() {
    assert!(run("<b>&\x1B", "").stdout.starts_with("<b>&<U+001B>: Thai"));
    assert_eq!(run("--json <b>&\x1B", "").json()[0]["font"], "<b>&\x1B");
    let picture = run("--svg <b>&\x1B", "").stdout;
    let svg = Document::parse(&picture).unwrap();
    assert!(named(&svg, "text").any(|it| it.text().unwrap().starts_with("<b>&<U+001B>: Thai")));
}
