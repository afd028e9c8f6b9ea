//! Call [`shape`] where you called `harfrust::shape`. Marks then stand in stacking order, and those
//! that the font misplaces are mended. To shape much text, keep a [`Plugin`] with each font.
//!
//! ```
//! use harfrust::{Buffer, Font, ShapeOptions, ShaperFont};
//!
//! # use markorder_test_support::fonts;
//! # let bytes = fonts::file(&fonts::truetype(fonts::GLYPHS));
//! let font = Font::new(bytes, 0).expect("a font");
//! let mut buffer = Buffer::new();
//! buffer.push_str("นั้น");
//! buffer.guess_segment_properties();
//! markorder_harfrust::shape(&ShaperFont::new(&font), &mut buffer, ShapeOptions::new())?;
//! assert!(buffer.glyph_positions()[2].y_offset > 0, "the tone is raised over the vowel");
//! # Ok::<(), harfrust::ShapeError>(())
//! ```
//!
//! It needs only `core` and `alloc` if harfrust does: turn off `std`, and turn on `libm`.

#![no_std]

extern crate alloc;

mod font;
mod shaper;

use alloc::vec::Vec;

pub use font::GlyphFont;
use harfrust::{
    Buffer, BufferFlags, ClusterLevel, ContentType, ShapeError, ShapeOptions, ShaperFont,
};
use markorder::plugin::{self, Character, Direction, Memory, Run};
use markorder::{Options, Script};
use shaper::Harfrust;

/// As `harfrust::shape`, with the marks in order and in place. It remembers nothing for the next call.
pub fn shape(
    font: &ShaperFont<'_, '_>,
    buffer: &mut Buffer,
    options: ShapeOptions<'_>,
) -> Result<(), ShapeError> {
    Plugin::new().shape(font, buffer, options)
}

/// The plugin's switches, and what it has decided for one font.
///
/// It forgets that when the scale or the variations change. Make a new one for another font, or for
/// other `FontFuncs`. Threads may share it.
#[derive(Debug, Default)]
pub struct Plugin {
    memory: Memory,
    repairs: bool,
    trusts_font: bool,
}

impl Plugin {
    /// With every switch off.
    pub fn new() -> Self {
        Self::default()
    }

    /// Thai and Lao: moves a mark that would break its cluster to its place, in place of a circle.
    #[must_use]
    pub fn repair(mut self, on: bool) -> Self {
        self.repairs = on;
        self
    }

    /// Looks at hard stacks alone, and leaves ordinary ones as the font has them.
    #[must_use]
    pub fn trust_font(mut self, on: bool) -> Self {
        self.trusts_font = on;
        self
    }

    /// As [`shape`].
    pub fn shape(
        &self,
        font: &ShaperFont<'_, '_>,
        buffer: &mut Buffer,
        options: ShapeOptions<'_>,
    ) -> Result<(), ShapeError> {
        let (infos, glyph_font) = (buffer.glyph_infos(), GlyphFont::new(font));
        let is_needed = buffer.content_type() != Some(ContentType::Glyphs)
            && plugin::is_needed(infos.iter().map(|info| info.glyph_id), &glyph_font);
        let Some(run) = is_needed.then(|| self.run_of(buffer)).flatten() else {
            return harfrust::shape(font, buffer, options);
        };
        let text = Vec::from_iter(
            infos
                .iter()
                .map(|info| Character::new(info.glyph_id, info.cluster)),
        );
        let mut shaper = Harfrust {
            font,
            buffer,
            options,
        };
        let glyphs = plugin::shape(&text, run, &glyph_font, &mut shaper, &self.memory)?;
        shaper.set_positions_and_flags(&glyphs);
        Ok(())
    }

    /// `None` if the buffer has no direction, which is for harfrust to report.
    fn run_of(&self, buffer: &Buffer) -> Option<Run> {
        let direction = match buffer.direction() {
            harfrust::Direction::LeftToRight => Direction::LeftToRight,
            harfrust::Direction::RightToLeft => Direction::RightToLeft,
            harfrust::Direction::TopToBottom => Direction::TopToBottom,
            harfrust::Direction::BottomToTop => Direction::BottomToTop,
            harfrust::Direction::Invalid => return None,
        };
        let level = match buffer.cluster_level() {
            ClusterLevel::MonotoneGraphemes => 0,
            ClusterLevel::MonotoneCharacters => 1,
            ClusterLevel::Characters => 2,
            ClusterLevel::Graphemes => 3,
        };
        let script = buffer
            .script()
            .and_then(|script| Script::from_tag(script.tag().to_be_bytes()));
        let options = Options::new(script.unwrap_or(Script::AUTO))
            .repair(self.repairs)
            .no_dotted_circle(
                buffer
                    .flags()
                    .contains(BufferFlags::DO_NOT_INSERT_DOTTED_CIRCLE),
            );
        Some(
            Run::new(options, direction)
                .cluster_level(level)
                .trust_font(self.trusts_font),
        )
    }
}

/// Runs the manual's Rust examples.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/shapers.md")]
struct Manual;
