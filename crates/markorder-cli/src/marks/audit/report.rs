//! A font's faults as text, and as JSON.

use harfrust::Script;

use super::Samples;
use super::examination::Examination;
use super::orthographies::ORTHOGRAPHIES;
use crate::code_points;
use crate::error::Result;
use crate::marks::names::{CharacterName, JsonCharacter};
use crate::output::{Output, escape, json_string};

/// How many examples of a fault a person is shown.
pub const SHOWN: usize = 6;
const MISSING_SHOWN: usize = 8;

pub fn script_name(script: Script) -> String {
    match ORTHOGRAPHIES.iter().find(|each| each.script == script) {
        Some(known) => known.name.into(),
        None => script.tag().to_string(),
    }
}

/// `U+0301 COMBINING ACUTE ACCENT`
pub fn mark_name(mark: char) -> String {
    format!("U+{:04X} {}", u32::from(mark), CharacterName(mark))
}

pub fn write_text(font: &str, scripts: &[Examination], output: &mut Output) -> Result<()> {
    let font = escape(font);
    if scripts.is_empty() {
        return writeln!(output, "{font}: no marks to try");
    }
    for script in scripts {
        writeln!(
            output,
            "{font}: {}: {}",
            script_name(script.script),
            summary(script)
        )?;
        for (&(mark, fault), examples) in &script.faults {
            let (mark, fault, count) = (mark_name(mark), fault.name(), examples.all.len());
            let shown = examples.some(SHOWN).join(" ");
            let more = if count > SHOWN { " ..." } else { "" };
            writeln!(
                output,
                "  {mark}: {fault} in {count}: {}{more}",
                escape(&shown)
            )?;
        }
    }
    Ok(())
}

fn summary(script: &Examination) -> String {
    let Examination {
        tried,
        wrong,
        skipped,
        missing,
        ..
    } = script;
    let verdict = match tried {
        0 => "no marks to try".into(),
        _ => format!("{wrong} of {tried} wrong"),
    };
    if *skipped == 0 {
        return verdict;
    }
    let lacking = code_points::format(missing.iter().take(MISSING_SHOWN));
    let more = if missing.len() > MISSING_SHOWN {
        " ..."
    } else {
        ""
    };
    format!("{verdict}; {skipped} skipped for lack of {lacking}{more}")
}

pub fn write_json(font: &str, scripts: &[Examination], output: &mut Output) -> Result<()> {
    let (font, scripts) = (json_string(font), array(scripts.iter().map(script_json)));
    writeln!(output, r#"{{"font":{font},"scripts":{scripts}}}"#)
}

fn script_json(script: &Examination) -> String {
    let Examination {
        tried,
        wrong,
        skipped,
        ..
    } = script;
    let missing = (script.missing.iter()).map(|each| json_string(&code_points::format([each])));
    let faults = script.faults.iter().map(|(&(mark, fault), examples)| {
        let (mark, kind) = (JsonCharacter(mark), fault.name());
        let examples = array(examples.all.iter().map(|example| json_string(example)));
        format!(r#"{{{mark},"kind":"{kind}","examples":{examples}}}"#)
    });
    let (tag, missing, faults) = (script.script.tag(), array(missing), array(faults));
    format!(
        r#"{{"script":"{tag}","tried":{tried},"wrong":{wrong},"skipped":{skipped},"missing":{missing},"faults":{faults}}}"#
    )
}

/// One object for each script.
pub fn write_samples(all: &[Samples], output: &mut Output) -> Result<()> {
    for Samples { script, texts } in all {
        let (tag, name) = (script.tag(), script_name(*script));
        let texts = array(texts.iter().map(|text| json_string(text)));
        writeln!(
            output,
            r#"{{"script":"{tag}","name":"{name}","texts":{texts}}}"#
        )?;
    }
    Ok(())
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join(","))
}
