//! The ways to get a text on the screen. Each gives glyphs at places, in ems.

use std::ffi::CStr;

use harfbuzz_rs::sys::{
    HB_BUFFER_CLUSTER_LEVEL_CHARACTERS, HB_BUFFER_CLUSTER_LEVEL_MONOTONE_GRAPHEMES,
};
use markorder::{Direction, Font, Metrics, Options, Role, Script};
use skrifa::GlyphId;
use unicode_normalization::UnicodeNormalization;

use super::adapter::Adapter;
use super::parts::prepared;
use super::reshape::reshape;
use super::typeface::Typeface;
use crate::buffer::{Buffer, Glyph};
use crate::shape::{Pipeline, pinning};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placed {
    pub id: GlyphId,
    /// The index in [`Line::text`] of its character, or else of the first in its cluster.
    pub origin: usize,
    pub x: f32,
    pub y: f32,
    pub scale: f32,
    pub advance: f32,
}

/// What a drawer made of a text. x counts from the left edge, and y upward from the baseline.
#[derive(Clone, Debug)]
pub struct Line {
    /// What the drawer was given, which for one with no shaper is the reshaped text.
    pub text: String,
    /// In logical order.
    pub glyphs: Vec<Placed>,
    pub width: f32,
    /// Whether the font's substitutions were at hand, and not just its character map.
    pub is_shaped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawer {
    /// With the shaper named, or else the one that HarfBuzz chooses.
    HarfBuzz(Pipeline, Option<&'static CStr>),
    Outside(&'static Adapter),
    /// One glyph of the character map after another.
    Bare,
    /// `markorder::layout`.
    Placement {
        has_outlines: bool,
    },
}

impl Drawer {
    pub const ALONE: Self = Self::HarfBuzz(Pipeline::Alone, None);
    pub const PLUGIN: Self = Self::HarfBuzz(Pipeline::Plugin, None);

    /// The columns of the table for renderers with no shaper.
    pub const FOR_PLACEMENT: &[Self] = &[
        Self::Bare,
        Self::ALONE,
        Self::Placement {
            has_outlines: false,
        },
        Self::Placement { has_outlines: true },
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::HarfBuzz(Pipeline::Alone, _) => "HarfBuzz alone",
            Self::HarfBuzz(Pipeline::Plugin, _) => "plugin",
            Self::HarfBuzz(Pipeline::Pins, _) => "pins",
            Self::Outside(adapter) => adapter.name,
            Self::Bare => "bare glyphs",
            Self::Placement {
                has_outlines: false,
            } => "placed by boxes",
            Self::Placement { has_outlines: true } => "placed by outlines",
        }
    }

    /// `None` if the shaper that was named cannot shape with this font.
    pub fn draw(self, font: &Typeface, text: &str, script: Script) -> Option<Line> {
        match self {
            Self::HarfBuzz(pipeline, shaper) => shaped(font, text, script, pipeline, shaper),
            Self::Outside(adapter) => shaped_outside(font, text, script, adapter),
            Self::Bare => Some(bare(font, reshape(text), script)),
            Self::Placement { has_outlines } => {
                Some(placed(font, reshape(text), script, has_outlines))
            }
        }
    }
}

impl Placed {
    /// The glyph that the character map has for `character`, at full size.
    pub fn nominal(font: &Typeface, character: char, origin: usize, (x, y): (f32, f32)) -> Self {
        let id = font.glyph(character).unwrap_or_default();
        Self {
            id,
            origin,
            x,
            y,
            scale: 1.0,
            advance: font.advance(id),
        }
    }
}

impl Line {
    /// Whether the font has every visible character of the text, or its parts for a shaper.
    pub fn is_covered_by(&self, font: &Typeface) -> bool {
        let mut characters = self.text.chars().zip(markorder::roles(&self.text));
        characters.all(|(each, placement)| {
            placement.role == Role::Invisible
                || font.draws(each)
                || self.is_shaped && each.nfd().all(|part| font.draws(part))
        })
    }

    /// Whether the two would be traced alike.
    pub fn is_copy_of(&self, other: &Self) -> bool {
        (&self.text, &self.glyphs, self.is_shaped) == (&other.text, &other.glyphs, other.is_shaped)
    }

    /// Whether the two have the same glyphs at the same places.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let look = |glyph: &Placed| (glyph.id, glyph.x, glyph.y, glyph.scale, glyph.advance);
        self.glyphs
            .iter()
            .map(look)
            .eq(other.glyphs.iter().map(look))
    }

    /// The line cut before each space. The glyphs keep their places.
    pub fn words(&self) -> Vec<Self> {
        let characters = Vec::from_iter(self.text.chars());
        let mut end = 0;
        let word = |word: &[char]| {
            let range = end..end + word.len();
            end = range.end;
            let glyphs = self
                .glyphs
                .iter()
                .filter(|each| range.contains(&each.origin));
            let renumber = |glyph: &Placed| Placed {
                origin: glyph.origin - range.start,
                ..*glyph
            };
            Self {
                text: String::from_iter(word),
                width: glyphs.clone().map(|glyph| glyph.advance).sum(),
                glyphs: glyphs.map(renumber).collect(),
                is_shaped: self.is_shaped,
            }
        };
        characters
            .chunk_by(|_, next| *next != ' ')
            .map(word)
            .collect()
    }

    /// Moves each glyph from the pen's position to its place on the line.
    fn set(text: String, mut glyphs: Vec<Placed>, is_backward: bool, is_shaped: bool) -> Self {
        let mut width = 0.0;
        let mut set = |glyph: &mut Placed| {
            glyph.x += width;
            width += glyph.advance;
        };
        match is_backward {
            true => glyphs.iter_mut().rev().for_each(&mut set),
            false => glyphs.iter_mut().for_each(&mut set),
        }
        Self {
            text,
            glyphs,
            width,
            is_shaped,
        }
    }
}

pub fn is_right_to_left(script: Script) -> bool {
    matches!(script, Script::ARABIC | Script::HEBREW)
}

fn bare(font: &Typeface, text: String, script: Script) -> Line {
    let glyph = |(origin, character)| Placed::nominal(font, character, origin, (0.0, 0.0));
    let glyphs = text.chars().enumerate().map(glyph).collect();
    Line::set(text, glyphs, is_right_to_left(script), false)
}

fn placed(font: &Typeface, text: String, script: Script, has_outlines: bool) -> Line {
    let options = Options::new(script).exact_origins(true);
    let layout = match has_outlines {
        true => markorder::layout(&text, &font.placing, options, Direction::Auto),
        false => markorder::layout(&text, &BoxesOnly(&font.placing), options, Direction::Auto),
    };
    let glyph = |glyph: &markorder::Glyph| {
        let origin = text[..glyph.cluster].chars().count();
        Placed {
            scale: glyph.scale,
            ..Placed::nominal(
                font,
                glyph.character,
                origin,
                (font.ems(glyph.x), font.ems(glyph.y)),
            )
        }
    };
    Line {
        glyphs: layout.glyphs.iter().map(glyph).collect(),
        width: font.ems(layout.advance),
        text,
        is_shaped: false,
    }
}

/// A font as a caller with no outlines would describe it.
pub struct BoxesOnly<'a, F>(pub &'a F);

impl<F: Font> Font for BoxesOnly<'_, F> {
    fn em(&self) -> i32 {
        self.0.em()
    }

    #[inline]
    fn metrics(&self, character: char) -> Option<Metrics> {
        self.0.metrics(character)
    }
}

fn shaped(
    font: &Typeface,
    text: &str,
    script: Script,
    pipeline: Pipeline,
    shaper: Option<&CStr>,
) -> Option<Line> {
    let harfbuzz = &*font.harfbuzz;
    let (characters, origins): (Vec<char>, Vec<usize>) = match pipeline {
        Pipeline::Pins => prepared(text, pinning(harfbuzz, script))
            .into_iter()
            .unzip(),
        Pipeline::Alone | Pipeline::Plugin => text.chars().zip(0..).unzip(),
    };
    from_shaper(font, text, &origins, |level| {
        let mut buffer = Buffer::new(&characters, script).cluster_level(level);
        match (pipeline, shaper) {
            (Pipeline::Plugin, None) => buffer.shape_with_plugin(harfbuzz, &[]),
            (Pipeline::Plugin, Some(by)) => {
                buffer.shape_with_plugin_by(harfbuzz, by).then_some(())?
            }
            (_, None) => buffer.shape_alone(harfbuzz, &[]),
            (_, Some(by)) => buffer.shape_alone_by(harfbuzz, by).then_some(())?,
        }
        Some((buffer.glyphs(), buffer.is_right_to_left()))
    })
}

fn shaped_outside(font: &Typeface, text: &str, script: Script, by: &Adapter) -> Option<Line> {
    let origins = Vec::from_iter(0..text.chars().count());
    from_shaper(font, text, &origins, |level| {
        let mut glyphs = by.shape(font, text, script, level);
        if is_right_to_left(script) {
            glyphs.reverse();
        }
        Some((glyphs, is_right_to_left(script)))
    })
}

/// `shape` takes a cluster level, and gives glyphs in logical order and whether they run leftward.
fn from_shaper(
    font: &Typeface,
    text: &str,
    origins: &[usize],
    shape: impl Fn(u32) -> Option<(Vec<Glyph>, bool)>,
) -> Option<Line> {
    // What is judged is the usual cluster level. The finest only says where each glyph came from.
    let (glyphs, is_backward) = shape(HB_BUFFER_CLUSTER_LEVEL_MONOTONE_GRAPHEMES)?;
    let (finer, _) = shape(HB_BUFFER_CLUSTER_LEVEL_CHARACTERS)?;
    let agree = finer.iter().map(|g| g.id).eq(glyphs.iter().map(|g| g.id));
    let sources = if agree { &finer } else { &glyphs };
    let placed = glyphs.iter().zip(sources).map(|(glyph, source)| Placed {
        id: GlyphId::new(glyph.id),
        origin: origins[source.cluster as usize],
        x: font.ems(glyph.offset.0),
        y: font.ems(glyph.offset.1),
        scale: 1.0,
        advance: font.ems(glyph.advance),
    });
    Some(Line::set(
        text.to_owned(),
        placed.collect(),
        is_backward,
        true,
    ))
}
