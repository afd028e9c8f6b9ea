//! Gives each cluster its codes: one for each character, of which the first has all of the ink.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::char::is_combining_mark;

use crate::shaping::Placed;

/// As many glyphs as a TrueType font can have, but for the first, which is reserved.
const MOST_GLYPHS: usize = u16::MAX as usize - 1;

#[derive(Clone, Copy, Debug)]
pub struct Code {
    pub id: u16,
    /// In thousandths of an em. PDFium reads no fraction.
    pub width: u16,
}

/// What a code means.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Meaning {
    pub text: String,
    pub width: u16,
    /// Glyphs of the font, each with its x and y.
    pub ink: Vec<(u32, [i32; 2])>,
}

#[derive(Clone, Debug, Default)]
pub struct Codes {
    /// From code 1 on.
    pub meanings: Vec<Meaning>,
    ids: FxHashMap<Meaning, u16>,
    outlines: FxHashSet<u32>,
    /// The clusters that have been met, and where their codes are in `sequences`.
    clusters: FxHashMap<Box<[u32]>, Range<usize>>,
    sequences: Vec<Code>,
    key: Vec<u32>,
}

impl Codes {
    /// From left to right. `None` if there is no room for them.
    pub fn of(
        &mut self,
        text: &[char],
        glyphs: &[Placed],
        advance: f64,
        is_right_to_left: bool,
    ) -> Option<&[Code]> {
        let width = advance.round() as u16;
        self.key.clear();
        (self.key).extend([
            text.len() as u32,
            u32::from(width) << 1 | u32::from(is_right_to_left),
        ]);
        self.key.extend(text.iter().map(|&each| u32::from(each)));
        for glyph in glyphs {
            self.key.extend([glyph.id, glyph.x as u32, glyph.y as u32]);
        }
        if let Some(known) = self.clusters.get(&self.key[..]) {
            return Some(&self.sequences[known.clone()]);
        }
        let start = self.sequences.len();
        for meaning in meanings(text, glyphs, width, is_right_to_left) {
            let code = self.code(meaning)?;
            self.sequences.push(code);
        }
        (self.clusters).insert(self.key[..].into(), start..self.sequences.len());
        Some(&self.sequences[start..])
    }

    fn code(&mut self, meaning: Meaning) -> Option<Code> {
        let width = meaning.width;
        if let Some(&id) = self.ids.get(&meaning) {
            return Some(Code { id, width });
        }
        let glyphs = FxHashSet::from_iter(meaning.ink.iter().map(|(glyph, _)| *glyph));
        let new = glyphs.difference(&self.outlines).count();
        if self.meanings.len() + self.outlines.len() + new >= MOST_GLYPHS {
            return None;
        }
        self.outlines.extend(glyphs);
        self.meanings.push(meaning.clone());
        let id = self.meanings.len() as u16;
        self.ids.insert(meaning, id);
        Some(Code { id, width })
    }
}

/// The letters share the width, and the marks have none.
fn meanings(text: &[char], glyphs: &[Placed], width: u16, is_right_to_left: bool) -> Vec<Meaning> {
    let mut text = text.to_vec();
    if is_right_to_left {
        text.reverse();
    }
    let letters = text.iter().filter(|&&it| !is_combining_mark(it)).count();
    let (mut letters, mut rest) = (letters.min(u16::MAX.into()) as u16, width);
    let drawn = glyphs.iter().filter(|glyph| !glyph.is_left_out());
    let mut ink = Vec::from_iter(drawn.map(|glyph| (glyph.id, [glyph.x, glyph.y])));
    let meaning = |character: char| {
        let mut width = 0;
        if letters == 0 || !is_combining_mark(character) {
            width = rest / letters.max(1);
            (letters, rest) = (letters.saturating_sub(1), rest - width);
        }
        Meaning {
            text: character.into(),
            width,
            ink: std::mem::take(&mut ink),
        }
    };
    text.into_iter().map(meaning).collect()
}
