//! The boxes and outlines of a font's glyphs, in ems, each read when it is first needed.

use alloc::vec::Vec;

use crate::plugin::lists::{push, reserve};
use crate::plugin::seam::Font;
use crate::rules::OutOfMemory;
use crate::stacking::rect::{Offset, Rect};
use crate::stacking::shape::{self, Corner, Shape, Thumbnail};

/// 44 KiB.
const MOST_GLYPHS: usize = 512;
/// 64 KiB.
const MOST_CORNERS: usize = 16 * 1024;
/// A glyph that is more intricate than this goes by its box.
const MOST_SEGMENTS: usize = 2048;
/// How far an outline may be from its extents, as for a synthetic bold.
const TOLERANCE: f32 = 0.05;
/// FreeType rounds the extents of a hinted glyph outward, to pixels of this many units.
const PIXEL: i32 = 64;

#[derive(Default)]
pub struct Inks {
    /// By id.
    glyphs: Vec<Known>,
    corners: Vec<Corner>,
}

#[derive(Clone, Copy)]
struct Known {
    id: u32,
    extents: Rect,
    /// The box of the outline, which leaves out control points, and where that is in `corners`.
    bounds: Rect,
    start: u32,
    len: u16,
    is_drawn: bool,
    is_on_pixels: bool,
    thumbnail: Option<Thumbnail>,
}

impl Inks {
    /// Forgets all if that has grown too large. Shapes are lent only between two calls of this.
    pub fn trim(&mut self) {
        // Some room is kept for the next few clusters, lest a list double.
        let is_full = |len: usize, most: usize| len > most - most / 8;
        if is_full(self.glyphs.len(), MOST_GLYPHS)
            || is_full(self.corners.len(), MOST_CORNERS)
            || self.corners.capacity() > MOST_CORNERS
        {
            *self = Self::default();
        }
    }

    /// The box from the font's extents; empty for a blank glyph.
    pub fn rect(&mut self, font: &dyn Font, id: u32) -> Result<Rect, OutOfMemory> {
        self.find(font, id).map(|at| self.glyphs[at].extents)
    }

    fn find(&mut self, font: &dyn Font, id: u32) -> Result<usize, OutOfMemory> {
        let place = match self.glyphs.binary_search_by_key(&id, |known| known.id) {
            Ok(place) => return Ok(place),
            Err(place) => place,
        };
        let edges = font.extents(id).unwrap_or_default();
        let [left, bottom, right, top] = edges.map(|edge| edge as f32);
        let [one, other] =
            [[left, bottom], [right, top]].map(|corner| in_ems(font.scale(), corner));
        let extents = Rect::around(one).union(Rect::around(other));
        let more = if self.glyphs.is_empty() { 32 } else { 1 };
        reserve(&mut self.glyphs, more)?;
        let known = Known {
            id,
            extents,
            bounds: extents,
            start: 0,
            len: 0,
            is_drawn: false,
            thumbnail: None,
            is_on_pixels: edges.iter().all(|edge| edge % PIXEL == 0),
        };
        self.glyphs.insert(place, known);
        Ok(place)
    }

    /// Reads the outline, for `shape` to give.
    pub fn draw(&mut self, font: &dyn Font, id: u32) -> Result<(), OutOfMemory> {
        let at = self.find(font, id)?;
        let known = &mut self.glyphs[at];
        if known.is_drawn || known.extents.is_empty() {
            return Ok(());
        }
        let (mut segments, mut hull, mut result) = (Vec::new(), Rect::NOTHING, Ok(()));
        let scale = font.scale();
        reserve(&mut segments, 64)?;
        font.outline(id, &mut |segment| {
            let segment = segment.map(|point| {
                let point = in_ems(scale, point);
                hull = hull.union(Rect::around(point));
                [point.x, point.y]
            });
            if segments.len() <= MOST_SEGMENTS && push(&mut segments, segment).is_err() {
                result = Err(OutOfMemory);
            }
        });
        let start = self.corners.len();
        if (1..=MOST_SEGMENTS).contains(&segments.len()) {
            shape::corners(&mut segments.into_iter(), &mut |corner| {
                if push(&mut self.corners, corner).is_err() {
                    result = Err(OutOfMemory);
                }
            });
        }
        result?;
        let outline = Shape {
            corners: &self.corners[start..],
            ..Shape::default()
        };
        let bounds = outline.contours().fold(Rect::NOTHING, Rect::union);
        if !bounds.is_empty() && known.fits(bounds, hull, scale) {
            (known.bounds, known.start, known.len) =
                (bounds, start as u32, outline.corners.len() as u16);
        }
        known.is_drawn = true;
        Ok(())
    }

    /// `None` if the glyph has no outline.
    pub fn thumbnail(
        &mut self,
        font: &dyn Font,
        id: u32,
    ) -> Result<Option<Thumbnail>, OutOfMemory> {
        let at = self.find(font, id)?;
        if self.glyphs[at].thumbnail.is_none() {
            self.draw(font, id)?;
            let shape = self.shape(id, true);
            self.glyphs[at].thumbnail = shape.has_outline().then(|| shape.thumbnail());
        }
        Ok(self.glyphs[at].thumbnail)
    }

    /// A glyph at its origin: its extents, or if asked for, the outline that `draw` has found.
    pub fn shape(&self, id: u32, has_outline: bool) -> Shape<'_> {
        let found = self.glyphs.binary_search_by_key(&id, |known| known.id);
        found.map_or(Shape::default(), |at| {
            let Known {
                extents,
                bounds,
                start,
                len,
                ..
            } = self.glyphs[at];
            let (rect, len) = if has_outline {
                (bounds, len)
            } else {
                (extents, 0)
            };
            Shape {
                rect,
                origin: Offset::default(),
                corners: &self.corners[start as usize..][..len.into()],
            }
        })
    }
}

impl Known {
    /// Under `FT_Set_Transform` outlines are turned or flipped, while extents and positions are not.
    /// Each edge of true extents lies between that of the ink and that of all the points.
    fn fits(&self, bounds: Rect, hull: Rect, scale: [i32; 2]) -> bool {
        let step = if self.is_on_pixels { PIXEL } else { 1 };
        let rounding = step as f32 / scale[0].unsigned_abs().min(scale[1].unsigned_abs()) as f32;
        let tolerance = TOLERANCE.max(rounding);
        let edges = |rect: Rect| [-rect.left, -rect.bottom, rect.right, rect.top];
        let (least, most) = (edges(bounds), edges(hull));
        (edges(self.extents).into_iter().enumerate())
            .all(|(at, edge)| least[at] - tolerance <= edge && edge <= most[at] + tolerance)
    }
}

/// With y upward, whichever way the font's runs.
#[inline]
pub fn in_ems(scale: [i32; 2], [x, y]: [f32; 2]) -> Offset {
    Offset {
        x: x / scale[0] as f32,
        y: y / scale[1] as f32,
    }
}
