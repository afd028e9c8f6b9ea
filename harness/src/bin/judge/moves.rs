//! The table of glyphs that move far.

use std::io::Write;

use markorder_harness::ink::moves::{self, FAR, Moves};
use markorder_harness::ink::trial::Case;
use markorder_harness::ink::{Drawer, Typeface};

use crate::Result;
use crate::album::Album;
use crate::arguments::Arguments;

pub fn print(
    out: &mut impl Write,
    arguments: &Arguments,
    fonts: &[Typeface],
    drawers: &[Drawer],
    album: Option<&Album<'_>>,
) -> Result {
    let mut rows = Vec::new();
    for (text, made_for_it) in moves::sources() {
        if !arguments.has_row(&text.name) {
            continue;
        }
        let name = &text.name;
        let is_chosen = |font: &&Typeface| arguments.only || made_for_it.contains(&&*font.name);
        for font in fonts.iter().filter(is_chosen) {
            let moves = Moves::count(font, &text, drawers.try_into()?);
            let judge = |(word, count)| {
                Some((
                    Case::judge(font, String::as_str(word), text.script, drawers)?,
                    count,
                ))
            };
            let cases = Vec::from_iter(moves.words.iter().filter_map(judge));
            for (case, count) in cases.iter().filter(|_| arguments.list) {
                writeln!(out, "{case}\t{count} times")?;
            }
            if let Some(album) = album {
                let title = format!("Moves-{name}-{}", font.name);
                let cases = Vec::from_iter(cases.iter().map(|(case, _)| case));
                album.add_cases(&title, &cases, arguments.pages)?;
            }
            let (glyphs, far, percent) = (moves.glyphs, moves.far, moves.percent());
            rows.push(format!(
                "| {name} | {} | {glyphs} | {far} ({percent:.3}%) |",
                font.name
            ));
        }
    }
    if rows.is_empty() {
        return Err("no text and font match".into());
    }
    writeln!(out, "| text | font | glyphs | move over {FAR} em |")?;
    Ok(writeln!(
        out,
        "| --- | --- | --: | --: |\n{}",
        rows.join("\n")
    )?)
}
