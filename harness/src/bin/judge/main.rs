//! Prints how many clusters are right by their ink, and lists or draws those that are not.

mod album;
mod arguments;
mod moves;
mod table;

use std::error::Error;
use std::io::{Write, stdout};
use std::process::ExitCode;

use clap::Parser;
use markorder_harness::buffer::harfbuzz_version;
use markorder_harness::ink::trial;

use crate::album::Album;
use crate::arguments::{Arguments, Mode};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let outcome = run(&Arguments::parse()).inspect_err(|error| eprintln!("judge: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run(arguments: &Arguments) -> Result {
    let (fonts, drawers) = (arguments.typefaces()?, arguments.drawers()?);
    let album = arguments.sheets.as_deref().map(Album::open).transpose()?;
    let mut out = stdout().lock();
    if arguments.mode == Mode::Moves {
        return moves::print(&mut out, arguments, &fonts, &drawers, album.as_ref());
    }
    let sets = arguments.sets()?;
    if let (Mode::Paragraphs | Mode::PlacedParagraphs, Some(album)) = (arguments.mode, &album) {
        return sets
            .iter()
            .try_for_each(|set| album.add_paragraphs(set, &fonts, &drawers));
    }

    let mut rows = Vec::new();
    for set in &sets {
        let cases = trial::run(&fonts, set, &drawers);
        let shown = Vec::from_iter(cases.iter().filter(|case| arguments.shows(case)));
        if arguments.list {
            shown.iter().try_for_each(|case| writeln!(out, "{case}"))?;
        }
        if let Some(album) = &album {
            album.add_cases(&set.name, &shown, arguments.pages)?;
        }
        rows.extend(table::rows(set, cases, arguments));
    }
    if rows.is_empty() {
        return Err("no font has these characters, or the shaper takes none that has".into());
    }

    let columns = table::columns(arguments, &drawers);
    writeln!(out, "HarfBuzz {}\n", harfbuzz_version())?;
    writeln!(out, "| script | {} |", columns.join(" | "))?;
    writeln!(out, "| --- |{}", " --: |".repeat(columns.len()))?;
    Ok(writeln!(out, "{}", rows.join("\n"))?)
}
