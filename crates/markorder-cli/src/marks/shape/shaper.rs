//! One font with its settings, and the lines that are shaped in it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use markorder_line::{Font, Options, Paragraph, Span};

use super::Settings;
use crate::error::{Error, Result};
use crate::marks::placed::{Figure, Glyph, Typeface, read_font};
use crate::output::escape;

/// The glyph for a character that the font lacks.
const NOT_DEFINED: u32 = 0;

pub struct Shaper {
    pub font: Font,
    pub settings: markorder_line::Settings,
}

/// In the font's units, which are whole.
pub struct Shaped(pub Paragraph);

impl Shaper {
    pub fn open(path: &Path, index: u32, settings: &Settings) -> Result<Self> {
        let name = path.to_string_lossy();
        let font = Font::from_file(Arc::new(read_font(path, index)?), index);
        let font = font.map_err(|error| Error::in_file(&name, error))?;
        let instance = font.with_variations(&settings.variations());
        Ok(Self {
            font: instance.map_err(|error| Error::in_file(&name, error))?,
            settings: settings.for_spans().map_err(Error::new)?,
        })
    }

    pub fn shape(&self, text: &str, options: Options) -> Shaped {
        let text = Vec::from_iter(text.chars());
        let span = Span::new(text.len(), &self.font, self.units_per_em().into());
        let spans = vec![span.settings(self.settings.clone())];
        Shaped(Paragraph::new(text, spans, options))
    }
}

impl Shaped {
    pub fn advance(&self) -> i64 {
        self.0.width(0..self.0.len()) as i64
    }

    /// From left to right, each at its origin.
    pub fn glyphs(&self) -> impl Iterator<Item = Glyph<u32>> {
        let glyphs = self.0.glyphs(0..self.0.len()).into_iter();
        glyphs.map(|glyph| Glyph {
            id: glyph.id,
            cluster: glyph.cluster,
            x: glyph.x as i64,
            y: glyph.y as i64,
            scale: 1.0,
            is_missing: glyph.is_missing,
        })
    }
}

impl Typeface for Shaper {
    type Id = u32;

    fn units_per_em(&self) -> i32 {
        self.font.units_per_em().into()
    }

    fn figure(&self, glyph: u32) -> Figure {
        let metrics = self.font.metrics(glyph);
        if glyph == NOT_DEFINED {
            return Figure::frame(metrics.advance, self.units_per_em());
        }
        let outline = Some(self.font.outline(glyph));
        Figure { metrics, outline }
    }

    fn name(&self, glyph: u32) -> impl fmt::Display {
        match self.font.glyph_name(glyph) {
            Some(name) => escape(&name).into_owned(),
            None => format!("gid{glyph}"),
        }
    }
}
