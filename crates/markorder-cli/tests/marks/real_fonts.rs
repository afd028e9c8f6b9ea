//! `markorder shape` and `audit`, in the fonts that `make fonts` fetches.

use std::{env, fs};

use serde_json::Value;

use crate::support::{Outcome, run_on};

fn run(name: &str, arguments: &str, text: &str) -> Outcome {
    let folder = env::var("MARKORDER_TEST_FONTS")
        .expect("set MARKORDER_TEST_FONTS to the folder that `make fonts` fills");
    let font = fs::read(format!("{folder}/{name}.ttf")).unwrap();
    run_on(arguments, &[("text", text.as_bytes()), ("font", &font)])
}

fn glyphs(name: &str, arguments: &str, text: &str) -> Vec<Value> {
    let arguments = format!("shape --font font --json {arguments}");
    let line = &run(name, arguments.trim_end(), text).json()[0];
    Vec::from_iter(
        line["glyphs"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["glyph"].clone()),
    )
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn a_features_range_counts_code_points() {
    let [plain, small, second] =
        ["", "--features smcp", "--features smcp[1]"].map(|it| glyphs("NotoSans", it, "ééé"));
    assert_ne!(plain[1], small[1]);
    assert_eq!(second, [&plain[0], &small[1], &plain[2]].map(Value::clone));
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_language_chooses_local_forms() {
    const EXTENDED_DIGIT_SEVEN: &str = "ب\u{6F7}";
    let [persian, urdu] = ["--language fa", "--language ur"]
        .map(|it| glyphs("ScheherazadeNew", it, EXTENDED_DIGIT_SEVEN));
    assert_ne!(persian, urdu);
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn well_made_fonts_have_few_findings() {
    for (name, tag) in [
        ("ScheherazadeNew", "Arab"),
        ("NotoSansThai", "Thai"),
        ("NotoSansLao", "Laoo"),
        ("NotoSans", "Latn"),
    ] {
        let report = &run(name, "audit --json font", "").json()[0];
        let mut scripts = report["scripts"].as_array().unwrap().iter();
        let script = scripts.find(|script| script["script"] == tag).unwrap();
        let [tried, wrong] = ["tried", "wrong"].map(|key| script[key].as_u64().unwrap());
        assert!(tried > 100 && wrong * 50 < tried, "{name}: {script}");
    }
}

#[test]
#[ignore = "needs MARKORDER_TEST_FONTS"]
fn the_samples_find_the_tone_inside_a_capital() {
    let outcome = run("Prompt", "audit --json font", "");
    assert_eq!(outcome.status, 1);
    assert!(
        outcome.stdout.contains("\"\u{1ECC}\u{300}\""),
        "{}",
        outcome.stdout
    );
}
