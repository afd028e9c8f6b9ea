//! harfrust with one font, alone or through the plugin.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use harfrust::{Buffer, Direction, Feature, Font, Language, Script};
use harfrust::{ShapeOptions, ShapePlan, ShaperFont};
use markorder::Metrics;
use markorder::plugin::Font as _;
use markorder_harfrust::{GlyphFont, Plugin};

use super::Settings;
use super::shaped::{NOT_DEFINED, Shaped};
use crate::error::{Error, Result};
use crate::marks::placed::{Figure, Typeface, read_font};
use crate::output::escape;

/// One run of text. What is `None` is guessed.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub text: &'a str,
    pub script: Option<Script>,
    pub direction: Option<Direction>,
}

pub struct Shaper {
    font: Font,
    features: Vec<Feature>,
    language: Option<Language>,
    /// To make a plan takes far longer than to shape a line.
    plans: HashMap<(Option<Script>, Direction), ShapePlan>,
}

impl Shaper {
    pub fn open(path: &Path, index: u32, settings: &Settings) -> Result<Self> {
        let name = path.to_string_lossy();
        let font = Font::new(read_font(path, index)?.bytes().to_vec(), index);
        let font = font.ok_or_else(|| Error::in_file(&name, "the shaper cannot read this font"))?;
        let instance = settings.instance_of(&font);
        Ok(Self {
            font: instance.map_err(|error| Error::in_file(&name, error))?,
            features: settings.features(),
            language: settings.language.clone(),
            plans: HashMap::new(),
        })
    }

    pub fn font(&self) -> ShaperFont<'_, '_> {
        ShaperFont::new(&self.font)
    }

    /// With no plugin, by harfrust alone.
    pub fn shape(&mut self, run: Run<'_>, plugin: Option<&Plugin>) -> Result<Shaped> {
        let mut buffer = buffer_for(run);
        buffer.set_language(self.language.clone());
        let (script, direction) = (buffer.script(), buffer.direction());
        let plan = self.plans.entry((script, direction)).or_insert_with(|| {
            let language = self.language.as_ref();
            ShapePlan::new(&self.font, direction, script, language, &self.features)
        });
        let options = ShapeOptions::new()
            .plan(Some(plan))
            .features(&self.features);
        let font = ShaperFont::new(&self.font);
        let result = match plugin {
            Some(plugin) => plugin.shape(&font, &mut buffer, options),
            None => harfrust::shape(&font, &mut buffer, options),
        };
        result.map_err(|error| Error::new(format_args!("the shaper failed: {error}")))?;
        Ok(Shaped(buffer))
    }
}

/// Its clusters count code points, as those of `hb-shape` and its feature ranges do.
fn buffer_for(run: Run<'_>) -> Buffer {
    let mut buffer = Buffer::new();
    for (character, cluster) in run.text.chars().zip(0..) {
        buffer.push(character.into(), cluster);
    }
    // harfrust would take a digit too, and then reverse a line that is only an Arabic number.
    let mut letters = run.text.chars().filter(|each| each.is_alphabetic());
    match letters.find_map(script_of) {
        Some(script) => buffer.set_script(Some(script)),
        None => buffer.set_direction(Direction::LeftToRight),
    }
    buffer.guess_segment_properties();
    buffer.set_script(run.script.or(buffer.script()));
    buffer.set_direction(run.direction.unwrap_or(buffer.direction()));
    buffer
}

/// `None` for a character that several scripts share.
pub fn script_of(character: char) -> Option<Script> {
    Some(harfrust::unicode::script(character.into())).filter(is_particular)
}

pub fn is_particular(script: &Script) -> bool {
    ![Script::COMMON, Script::INHERITED, Script::UNKNOWN].contains(script)
}

impl Typeface for Shaper {
    type Id = u32;

    fn units_per_em(&self) -> i32 {
        self.font.units_per_em().into()
    }

    fn figure(&self, glyph: u32) -> Figure {
        let font = self.font();
        let advance = font.glyph_h_advance(glyph.into());
        if glyph == NOT_DEFINED {
            return Figure::frame(advance, self.units_per_em());
        }
        let (font, mut outline) = (GlyphFont::new(&font), Vec::new());
        font.outline(glyph, &mut |segment| outline.push(segment));
        Figure {
            metrics: Metrics::new(advance, font.extents(glyph).unwrap_or_default()),
            outline: Some(outline),
        }
    }

    fn name(&self, glyph: u32) -> impl fmt::Display {
        match self.font.glyph_name(glyph.into()) {
            Some(name) => escape(name.as_str()).into_owned(),
            None => format!("gid{glyph}"),
        }
    }
}
