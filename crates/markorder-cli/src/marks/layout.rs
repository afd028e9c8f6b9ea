//! `markorder layout`

use std::fmt;

use markorder::{Font, Layout, Options};
use markorder_font::FontFile;

use super::names::CharacterName;
use super::placed::{self, Figure, Glyph, LineOptions, Missing, Picture, Row, Typeface};
use crate::error::Result;
use crate::output::Output;

/// Place the marks in a font, for a renderer that has no shaper
///
/// Each line is one run. Its glyphs come in logical order, with their origins in font units: x from
/// the line's left edge, and y up from the baseline. A cluster counts the line's code points from 0.
/// Nothing is joined or kerned.
#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    lines: LineOptions,
}

pub fn run(Arguments { lines }: &Arguments, output: &mut Output) -> Result<()> {
    let font = placed::read_font(&lines.font, lines.face_index)?;
    let options = Options::new(lines.script()).repair(lines.repair);
    let new_picture = || Picture::new(font.em(), lines.compare.then_some("bare glyphs"));
    let mut picture = lines.svg.then(new_picture);
    let mut missing = Missing::default();
    lines.text.for_each_line(output, |line, output| {
        let layout = markorder::layout(line.text, &font, options, lines.direction());
        let lacking = layout.glyphs.iter().filter(|glyph| glyph.is_missing);
        missing.name(lacking.map(|glyph| glyph.character), &line, output)?;

        let (glyphs, advance) = (glyphs(line.text, &layout), layout.advance.into());
        match &mut picture {
            Some(picture) => {
                let before = lines.compare.then(|| {
                    let (glyphs, advance) = bare(line.text, layout.is_right_to_left, &font);
                    picture.draw(glyphs, advance, &font)
                });
                let after = picture.draw(glyphs.collect(), advance, &font);
                picture.add(Row {
                    text: line.text.into(),
                    caption: None,
                    is_right_to_left: layout.is_right_to_left,
                    before,
                    after,
                });
                Ok(())
            }
            None if lines.json => placed::write_json(glyphs, advance, output),
            None => placed::write_text(&line, glyphs, advance, &font, output),
        }
    })?;
    picture.map_or(Ok(()), |picture| picture.write(output))
}

/// With clusters in code points. The library's are in bytes, and never decrease.
fn glyphs(text: &str, layout: &Layout) -> impl Iterator<Item = Glyph<char>> {
    let (mut offset, mut cluster) = (0, 0);
    layout.glyphs.iter().map(move |glyph| {
        cluster += text[offset..glyph.cluster].chars().count();
        offset = glyph.cluster;
        Glyph {
            id: glyph.character,
            cluster,
            x: glyph.x.into(),
            y: glyph.y.into(),
            scale: glyph.scale,
            is_missing: glyph.is_missing,
        }
    })
}

/// What a renderer draws without markorder: each code point where the last has left the pen.
fn bare(text: &str, is_right_to_left: bool, font: &FontFile) -> (Vec<Glyph<char>>, i64) {
    let mut characters = Vec::from_iter(text.chars().enumerate());
    if is_right_to_left {
        characters.reverse();
    }
    let mut pen = 0;
    let set = |(cluster, character)| {
        let (x, metrics) = (pen, font.metrics(character));
        pen += i64::from(metrics.map_or(font.missing_advance(), |metrics| metrics.advance));
        Glyph {
            id: character,
            cluster,
            x,
            y: 0,
            scale: 1.0,
            is_missing: metrics.is_none(),
        }
    };
    (characters.into_iter().map(set).collect(), pen)
}

impl Typeface for FontFile {
    type Id = char;

    fn units_per_em(&self) -> i32 {
        self.em()
    }

    fn figure(&self, character: char) -> Figure {
        match self.metrics(character) {
            Some(metrics) => Figure {
                metrics,
                outline: self.outline(character),
            },
            None => Figure::frame(self.missing_advance(), self.em()),
        }
    }

    fn name(&self, character: char) -> impl fmt::Display {
        CharacterName(character)
    }
}
