//! The plugin, around a font and a shaper that are Python objects. `markorder.uharfbuzz` has those.

pub mod font;
mod shaper;

use markorder::plugin::{self, Character, Direction, Glyph, Run};
use markorder::{Options, Script};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use font::Font;
use shaper::Shaper;

/// A glyph's index, its advance and offset, and whether it has become unsafe to break before.
type Change = (usize, [i32; 2], [i32; 2], bool);

/// What the plugin has decided for one font in one state.
#[pyclass(module = "markorder._native", frozen)]
pub struct Memory(plugin::Memory);

#[pymethods]
impl Memory {
    #[new]
    fn new() -> Self {
        Self(plugin::Memory::new())
    }
}

#[derive(FromPyObject)]
pub struct Settings {
    script: Option<String>,
    direction: String,
    cluster_level: u32,
    no_dotted_circle: bool,
    repair: bool,
    trust_font: bool,
}

impl Settings {
    fn run(&self) -> PyResult<Run> {
        let direction = match self.direction.as_str() {
            "ltr" => Direction::LeftToRight,
            "rtl" => Direction::RightToLeft,
            "ttb" => Direction::TopToBottom,
            "btt" => Direction::BottomToTop,
            other => return Err(PyValueError::new_err(format!("direction is {other:?}"))),
        };
        let script = (self.script.as_ref())
            .and_then(|tag| Script::from_tag(tag.as_bytes().try_into().ok()?));
        let options = Options::new(script.unwrap_or(Script::AUTO))
            .repair(self.repair)
            .no_dotted_circle(self.no_dotted_circle);
        Ok(Run::new(options, direction)
            .cluster_level(self.cluster_level)
            .trust_font(self.trust_font))
    }
}

/// Whether the plugin could do anything for this text.
#[pyfunction]
pub fn needs_plugin(code_points: Vec<u32>, font: &Bound<'_, PyAny>) -> PyResult<bool> {
    // The scale has no part in the answer.
    let font = Font::new(font, [0, 0]);
    let is_needed = plugin::is_needed(code_points.into_iter(), &font);
    font.finish().map(|()| is_needed)
}

/// Has the shaper shape the text, and gives what to change in its result.
///
/// After an exception the memory may hold wrong answers, and must not be used again.
#[pyfunction]
pub fn run_plugin(
    text: Vec<(u32, u32)>,
    settings: Settings,
    font: &Bound<'_, PyAny>,
    shaper: &Bound<'_, PyAny>,
    memory: &Memory,
) -> PyResult<Vec<Change>> {
    let character = |(code_point, cluster)| Character::new(code_point, cluster);
    let text = Vec::from_iter(text.into_iter().map(character));
    let font = Font::new(font, font.getattr("scale")?.extract()?);
    let mut shaper = Shaper::new(shaper);
    let mended = plugin::shape(&text, settings.run()?, &font, &mut shaper, &memory.0);
    font.finish()?;
    Ok(changes(&shaper.shaped, &mended?))
}

fn changes(shaped: &[Glyph], mended: &[Glyph]) -> Vec<Change> {
    (shaped.iter().zip(mended).enumerate())
        .filter(|(_, (before, after))| before != after)
        .map(|(at, (_, glyph))| (at, glyph.advance, glyph.offset, glyph.is_unsafe_to_break))
        .collect()
}
