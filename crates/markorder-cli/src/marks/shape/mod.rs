//! `markorder shape`

mod settings;
mod shaped;
mod shaper;

use harfrust::{Script, Tag};
use markorder::Direction;
use markorder_harfrust::Plugin;

use super::placed::{self, LineOptions, Missing, Picture, Row, Typeface};
use crate::error::Result;
use crate::output::Output;
pub use settings::Settings;
pub use shaped::Shaped;
pub use shaper::{Run, Shaper, script_of};

/// The heading of what is drawn with no plugin.
pub const ALONE: &str = "shaper alone";

/// Shape text in a font, with its marks in order and those that the font misplaces mended
///
/// Each line is one run. Its glyphs come from left to right, with their origins in font units: x from
/// the line's left edge, and y up from the baseline. A cluster counts the line's code points from 0.
#[derive(clap::Args)]
#[command(mut_arg("compare", |it| it.help("With --svg: draw what the shaper alone makes beside each line")))]
#[command(mut_arg("script", |it| it.help("Script of each line, as a tag (Arab) or a name (Arabic); auto goes by its first letter")))]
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
    let mut shaper = Shaper::open(&lines.font, lines.face_index, &arguments.settings)?;
    let plugin = Plugin::new()
        .repair(lines.repair)
        .trust_font(arguments.trust_font);
    let script = Script::from_iso15924_tag(Tag::new(&lines.script().tag()));
    let script = script.filter(shaper::is_particular);
    let direction = match lines.direction() {
        Direction::LeftToRight => Some(harfrust::Direction::LeftToRight),
        Direction::RightToLeft => Some(harfrust::Direction::RightToLeft),
        _ => None,
    };
    let new_picture = || Picture::new(shaper.units_per_em(), lines.compare.then_some(ALONE));
    let mut picture = lines.svg.then(new_picture);
    let mut missing = Missing::default();
    lines.text.for_each_line(output, |line, output| {
        let text = line.text;
        let run = Run {
            text,
            script,
            direction,
        };
        let shaped = shaper.shape(run, Some(&plugin))?;
        missing.name(
            shaped.missing_characters(text, &shaper.font()),
            &line,
            output,
        )?;

        let (glyphs, advance) = (shaped.glyphs(), shaped.advance());
        match &mut picture {
            Some(picture) => {
                let alone = lines.compare.then(|| shaper.shape(run, None)).transpose()?;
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
        is_right_to_left: after.is_right_to_left(),
        before: before.map(&mut draw),
        after: draw(after),
    }
}
