//! `markorder shape`

mod settings;
mod shaper;

use markorder_line::Options;

use super::placed::{self, LineOptions, Missing, Picture, Row, Typeface};
use crate::error::Result;
use crate::output::Output;
pub use settings::Settings;
pub use shaper::{Shaped, Shaper};

/// The heading of what is drawn with no plugin.
pub const ALONE: &str = "shaper alone";

/// Shape text in a font, with its marks in order and those that the font misplaces mended
///
/// A line may mix scripts and directions. Its glyphs come from left to right, with their origins in font units: x from
/// the line's left edge, and y up from the baseline. A cluster counts the line's code points from 0.
#[derive(clap::Args)]
#[command(mut_arg("compare", |it| it.help("With --svg: draw what the shaper alone makes beside each line")))]
#[command(mut_arg("script", |it| it.help("One script for all of the text, as a tag (Arab) or a name (Arabic); auto cuts it by script")))]
pub struct Arguments {
    #[command(flatten)]
    lines: LineOptions,

    #[command(flatten)]
    settings: Settings,

    /// Look at hard stacks alone, and leave ordinary ones as the font has them
    #[arg(long)]
    trust_font: bool,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Result<()> {
    let lines = &arguments.lines;
    let shaper = Shaper::open(&lines.font, lines.face_index, &arguments.settings)?;
    let options = Options::new()
        .script(lines.script())
        .direction(lines.direction())
        .repair(lines.repair)
        .trust_font(arguments.trust_font);
    let new_picture = || Picture::new(shaper.units_per_em(), lines.compare.then_some(ALONE));
    let mut picture = lines.svg.then(new_picture);
    let mut missing = Missing::default();
    lines.text.for_each_line(output, |line, output| {
        let text = line.text;
        let shaped = shaper.shape(text, options);
        missing.name(shaped.0.missing_characters(), &line, output)?;

        let (glyphs, advance) = (shaped.glyphs(), shaped.advance());
        match &mut picture {
            Some(picture) => {
                let alone = lines
                    .compare
                    .then(|| shaper.shape(text, options.shaper_alone(true)));
                let row = row(picture, text, alone.as_ref(), &shaped, &shaper);
                picture.add(row);
                Ok(())
            }
            None if lines.json => placed::write_json(glyphs, advance, output),
            None => placed::write_text(&line, glyphs, advance, &shaper, output),
        }
    })?;
    picture.map_or(Ok(()), |picture| picture.write(output))
}

/// A row for `picture`, with no caption.
pub fn row(
    picture: &mut Picture<u32>,
    text: &str,
    before: Option<&Shaped>,
    after: &Shaped,
    shaper: &Shaper,
) -> Row<u32> {
    let mut draw = |line: &Shaped| picture.draw(line.glyphs().collect(), line.advance(), shaper);
    Row {
        text: text.into(),
        caption: None,
        is_right_to_left: after.0.is_right_to_left(),
        before: before.map(&mut draw),
        after: draw(after),
    }
}
