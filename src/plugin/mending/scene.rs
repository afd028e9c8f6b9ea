//! One cluster, or a few in a row, with a copy of their glyphs to try moves on.

use alloc::vec::Vec;

use super::clusters::{Cluster, List};
use super::customs;
use super::drawn::Drawn;
use super::inks::{Inks, in_ems};
use super::trace::{Traced, trace};
use crate::plugin::lists::{collect, reserve};
use crate::plugin::seam::{Character, Font, Glyph, Run};
use crate::rules::OutOfMemory;
use crate::stacking::rect::{Offset, round};

/// How many clusters to each side a mark may reach.
pub const REACH: usize = 2;

pub struct Scene<'a> {
    pub run: Run,
    pub font: &'a dyn Font,
    pub inks: &'a mut Inks,
    pub clusters: &'a [Cluster],
    pub traced: Vec<Traced>,
    /// In the order of the text.
    pub glyphs: Vec<Glyph>,
    /// Whether outlines are read. Until then all goes by extents, whatever `inks` happens to know.
    has_outlines: bool,
}

impl<'a> Scene<'a> {
    /// None of `clusters` may have too many glyphs.
    pub fn new(
        (run, font, inks): (Run, &'a dyn Font, &'a mut Inks),
        clusters: &'a [Cluster],
        text: &[Character],
        glyphs: &[Glyph],
    ) -> Result<Self, OutOfMemory> {
        inks.trim();
        let mut scene = Self {
            run,
            font,
            inks,
            clusters,
            traced: Vec::new(),
            glyphs: Vec::new(),
            has_outlines: false,
        };
        reserve(&mut scene.traced, clusters.len())?;
        reserve(
            &mut scene.glyphs,
            clusters.iter().map(|each| each.glyphs.len()).sum(),
        )?;
        for cluster in clusters {
            let (text, glyphs) = (&text[cluster.text.clone()], &glyphs[cluster.glyphs.clone()]);
            scene.glyphs.extend_from_slice(glyphs);
            scene.traced.push(Traced::default());
            if let Some(traced) = scene.traced.last_mut() {
                trace(traced, (text, glyphs), run, font, scene.inks)?;
            }
        }
        Ok(scene)
    }

    pub fn read_outlines(&mut self) -> Result<(), OutOfMemory> {
        self.has_outlines = true;
        (self.glyphs.iter()).try_for_each(|glyph| self.inks.draw(self.font, glyph.id))
    }

    pub fn may_be_mended(&self, cluster: usize) -> bool {
        customs::may_be_mended(&self.traced[cluster])
    }

    pub fn has_colour(&self) -> bool {
        self.glyphs
            .iter()
            .any(|glyph| self.font.is_coloured(glyph.id))
    }

    /// Where the glyphs of a cluster start in `glyphs`.
    pub fn start_of(&self, cluster: usize) -> usize {
        self.clusters[..cluster]
            .iter()
            .map(|each| each.glyphs.len())
            .sum()
    }

    /// Heights count from the baseline, and in vertical text from each letter's own.
    pub fn draw(&self) -> Result<Vec<Drawn<'_>>, OutOfMemory> {
        let (scale, mut origins) = (self.font.scale(), self.origins());
        let mut glyphs = self.glyphs.iter();
        let mut drawing = Vec::new();
        reserve(&mut drawing, self.clusters.len())?;
        for (cluster, traced) in self.clusters.iter().zip(&self.traced) {
            let mut drawn = Drawn {
                traced,
                shapes: List::new(),
                excused: 0,
            };
            for (glyph, origin) in glyphs.by_ref().take(cluster.glyphs.len()).zip(&mut origins) {
                let origin = in_ems(scale, origin.map(|units| units as f32));
                drawn
                    .shapes
                    .push(self.inks.shape(glyph.id, self.has_outlines).moved(origin));
            }
            drawing.push(drawn);
        }
        Ok(drawing)
    }

    fn origins(&self) -> impl Iterator<Item = [i64; 2]> {
        let direction = self.run.direction;
        let first = self.glyphs.first().filter(|_| direction.is_vertical());
        let mut pen = first.map_or([0; 2], |glyph| {
            let back = |axis: usize| {
                if direction.is_backward() {
                    glyph.advance[axis]
                } else {
                    0
                }
            };
            [0, 1].map(|axis| i64::from(back(axis)) - i64::from(glyph.offset[axis]))
        });
        self.glyphs.iter().map(move |glyph| {
            [0, 1].map(|axis| {
                let (start, advance) = (pen[axis], i64::from(glyph.advance[axis]));
                pen[axis] += if direction.is_backward() {
                    -advance
                } else {
                    advance
                };
                i64::from(glyph.offset[axis])
                    + if direction.is_backward() {
                        pen[axis]
                    } else {
                        start
                    }
            })
        })
    }

    /// How far each glyph of `drawing` is from where it is here.
    pub fn shifts_to(&self, drawing: &[Drawn<'_>]) -> Result<Vec<[i32; 2]>, OutOfMemory> {
        let scale = self.font.scale();
        let shapes = drawing.iter().flat_map(|drawn| &drawn.shapes);
        let shift = |(origin, now): ([i64; 2], Offset)| {
            let by = now - in_ems(scale, origin.map(|units| units as f32));
            [round(by.x * scale[0] as f32), round(by.y * scale[1] as f32)]
        };
        collect(
            self.origins()
                .zip(shapes.map(|shape| shape.origin))
                .map(shift),
        )
    }

    pub fn shift(&mut self, shifts: &[[i32; 2]]) {
        for (glyph, shift) in self.glyphs.iter_mut().zip(shifts) {
            glyph.offset = [0, 1].map(|axis| glyph.offset[axis].saturating_add(shift[axis]));
        }
    }

    /// Closes up the letters after a mark. It stays where it is on its letter, as do the marks after it.
    pub fn drop_advance(&mut self, cluster: usize, mark: usize) {
        let (start, traced) = (self.start_of(cluster), &self.traced[cluster]);
        let glyphs = &mut self.glyphs[start..][..self.clusters[cluster].glyphs.len()];
        let at = traced.marks[mark].glyph;
        let advance = core::mem::take(&mut glyphs[at].advance[0]);
        let (first, by) = match self.run.direction.is_backward() {
            true => (at, advance.saturating_neg()),
            false => (at + 1, advance),
        };
        let is_letter = |at: &usize| {
            traced
                .letters
                .iter()
                .any(|letter| letter.glyph == Some(*at))
        };
        for at in (first..glyphs.len()).take_while(|at| !is_letter(at)) {
            glyphs[at].offset[0] = glyphs[at].offset[0].saturating_add(by);
        }
    }

    /// The nearest shift that is a whole number of the font's units.
    pub fn snap(&self, by: Offset) -> Offset {
        let scale = self.font.scale();
        in_ems(
            scale,
            [by.x * scale[0] as f32, by.y * scale[1] as f32].map(|units| round(units) as f32),
        )
    }
}
