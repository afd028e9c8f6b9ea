//! `markorder audit`

mod examination;
mod orthographies;
mod picture;
mod report;
mod words;

use std::path::{Path, PathBuf};

use harfrust::Script;

use super::placed::Picture;
use super::shape::{ALONE, Settings, Shaper};
use crate::error::Result;
use crate::input::{InputOptions, TextOptions};
use crate::output::Output;
use examination::examine;

/// One picture serves fonts whose units differ.
const PICTURE_EM: i32 = 1000;

/// Tell which marks a font draws wrongly
///
/// Shapes samples with the font's own tables and no help from markorder, and judges their ink. With no
/// --text, the samples are the letters and marks that real orthographies combine in Arabic, Hebrew,
/// Thai, Lao, Latin, Greek and Cyrillic, as far as the font has them.
#[derive(clap::Args)]
pub struct Arguments {
    /// TrueType, OpenType, WOFF or WOFF2 fonts, or collections
    #[arg(value_name = "FONT", required_unless_present = "samples")]
    fonts: Vec<PathBuf>,

    /// Which font of each collection, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    face_index: u32,

    /// Try the words of this file, or of standard input for -; may be repeated
    #[arg(long, value_name = "FILE")]
    text: Vec<PathBuf>,

    #[command(flatten)]
    input: InputOptions,

    #[command(flatten)]
    settings: Settings,

    /// Write one JSON object for each font
    #[arg(long, conflicts_with = "svg")]
    json: bool,

    /// Draw each fault as the font has it and as markorder mends it, in one SVG picture
    #[arg(long)]
    svg: bool,

    /// List the samples as JSON, for the playground to try
    #[arg(long, hide = true, exclusive = true)]
    samples: bool,
}

/// Short texts in one script, no two alike.
pub struct Samples {
    script: Script,
    texts: Vec<String>,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Result<()> {
    if arguments.samples {
        return report::write_samples(&orthographies::samples(), output);
    }
    let samples = match arguments.text.is_empty() {
        true => orthographies::samples(),
        false => {
            let text = TextOptions {
                files: arguments.text.clone(),
                unicodes: Vec::new(),
                input: arguments.input,
            };
            // A report on a part of the words would pass for one on all.
            let Some(samples) = words::read(&text, output)? else {
                return Ok(());
            };
            samples
        }
    };
    let mut picture = arguments.svg.then(|| Picture::new(PICTURE_EM, Some(ALONE)));
    for path in &arguments.fonts {
        if let Err(error) = audit(path, &samples, arguments, picture.as_mut(), output) {
            output.report_error(error)?;
        }
    }
    picture.map_or(Ok(()), |picture| picture.write(output))
}

fn audit(
    path: &Path,
    samples: &[Samples],
    arguments: &Arguments,
    picture: Option<&mut Picture<u32>>,
    output: &mut Output,
) -> Result<()> {
    let shaper = Shaper::open(path, arguments.face_index, &arguments.settings)?;
    let mut scripts = Vec::from_iter(samples.iter().map(|samples| examine(samples, &shaper)));
    // Few fonts have all seven scripts, but a user wants to know that theirs is lacking.
    scripts.retain(|script| script.tried > 0 || !arguments.text.is_empty());
    if scripts.iter().any(|script| script.wrong > 0) {
        output.note_finding();
    }
    let name = path.to_string_lossy();
    match picture {
        Some(picture) => {
            picture::add(picture, &name, &scripts, &shaper);
            Ok(())
        }
        None if arguments.json => report::write_json(&name, &scripts, output),
        None => report::write_text(&name, &scripts, output),
    }
}
