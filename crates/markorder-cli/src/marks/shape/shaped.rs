//! What the shaper has made of one run.

use std::collections::HashSet;

use harfrust::{Buffer, Direction, GlyphInfo, GlyphPosition, ShaperFont};
use markorder::Role;

use crate::marks::placed::Glyph;

/// The glyph for a character that the font lacks.
pub const NOT_DEFINED: u32 = 0;

pub struct Shaped(pub(super) Buffer);

impl Shaped {
    /// From left to right.
    pub fn iter(&self) -> impl Iterator<Item = (&GlyphInfo, &GlyphPosition)> {
        self.0.glyph_infos().iter().zip(self.0.glyph_positions())
    }

    pub fn is_right_to_left(&self) -> bool {
        self.0.direction() == Direction::RightToLeft
    }

    pub fn advance(&self) -> i64 {
        self.iter().map(|(_, at)| i64::from(at.x_advance)).sum()
    }

    /// From left to right, each at its origin.
    pub fn glyphs(&self) -> impl Iterator<Item = Glyph<u32>> {
        let mut pen = 0;
        self.iter().map(move |(info, at)| {
            let x = pen + i64::from(at.x_offset);
            pen += i64::from(at.x_advance);
            Glyph {
                id: info.glyph_id,
                cluster: info.cluster as usize,
                x,
                y: at.y_offset.into(),
                scale: 1.0,
                is_missing: info.glyph_id == NOT_DEFINED,
            }
        })
    }

    /// The visible characters that `font` lacks, in the clusters that have a missing glyph.
    pub fn missing_characters(&self, text: &str, font: &ShaperFont<'_, '_>) -> Vec<char> {
        let missing = self.glyphs().filter(|glyph| glyph.is_missing);
        let with_missing: HashSet<usize> = missing.map(|glyph| glyph.cluster).collect();
        if with_missing.is_empty() {
            return Vec::new();
        }
        let starts: HashSet<usize> = self.glyphs().map(|glyph| glyph.cluster).collect();
        let (mut characters, mut cluster) = (Vec::new(), 0);
        for (at, (character, placement)) in text.chars().zip(markorder::roles(text)).enumerate() {
            if starts.contains(&at) {
                cluster = at;
            }
            let glyph = || font.nominal_glyph(character.into()).map(|it| it.to_u32());
            if with_missing.contains(&cluster)
                && (placement.role != Role::Invisible || character.is_control())
                && glyph().unwrap_or(NOT_DEFINED) == NOT_DEFINED
            {
                characters.push(character);
            }
        }
        characters
    }
}
