//! A glyph's ink at its place, as straight lines: exact where a silhouette is only quick.

use super::outline::{self, Segment};
use super::rect::{Offset, Rect, less, more, round};
use super::silhouette::{CELLS, Cells, Silhouette};
use crate::rules::Side;

/// Corners are whole numbers of these steps to the em.
const STEPS: f32 = 2048.0;

/// x and y.
pub type Corner = [i16; 2];
/// Stands between two contours.
const PEN_UP: Corner = [i16::MIN; 2];

/// Gives `emit` the corners of an outline that is in ems.
pub fn corners(outline: &mut dyn Iterator<Item = Segment>, emit: &mut dyn FnMut(Corner)) {
    const FURTHEST: i32 = i16::MAX as i32;
    let corner =
        |point: [f32; 2]| point.map(|ems| round(ems * STEPS).clamp(-FURTHEST, FURTHEST) as i16);
    let mut pen = PEN_UP;
    outline::flatten_within(0.001, outline, &mut |from, to| {
        let (from, to) = (corner(from), corner(to));
        // Fonts keep lone points as anchors, far from their ink.
        if from == to {
            return;
        }
        if from != pen {
            emit(PEN_UP);
            emit(from);
        }
        emit(to);
        pen = to;
    });
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Shape<'a> {
    pub rect: Rect,
    pub origin: Offset,
    /// Empty if only the box is known.
    pub corners: &'a [Corner],
}

impl Shape<'_> {
    #[inline]
    pub fn moved(self, by: Offset) -> Self {
        Self {
            rect: self.rect.moved(by),
            origin: self.origin + by,
            ..self
        }
    }

    #[inline]
    pub fn has_outline(&self) -> bool {
        !self.corners.is_empty()
    }

    #[inline]
    fn point(&self, [x, y]: Corner) -> Offset {
        Offset {
            x: self.origin.x + f32::from(x) * (1.0 / STEPS),
            y: self.origin.y + f32::from(y) * (1.0 / STEPS),
        }
    }

    #[inline]
    fn lines(&self) -> impl Iterator<Item = [Offset; 2]> + Clone {
        let pairs = self.corners.windows(2);
        let drawn = pairs.filter(|pair| pair[0] != PEN_UP && pair[1] != PEN_UP);
        drawn.map(|pair| [self.point(pair[0]), self.point(pair[1])])
    }

    /// The box of each closed line.
    pub fn contours(&self) -> impl Iterator<Item = Rect> {
        let contours = self.corners.split(|&corner| corner == PEN_UP);
        contours
            .filter(|corners| !corners.is_empty())
            .map(|corners| {
                let points = corners
                    .iter()
                    .map(|&corner| Rect::around(self.point(corner)));
                points.fold(Rect::NOTHING, Rect::union)
            })
    }

    /// The part of the ink that lies in `window`.
    pub fn cells(&self, window: Rect) -> [u64; CELLS] {
        let mut cells = Cells::new(window);
        for [from, to] in self.lines() {
            cells.add_line([from.x, from.y], [to.x, to.y]);
        }
        cells.columns()
    }

    pub fn silhouette(&self) -> Option<Silhouette> {
        (self.has_outline()).then(|| Silhouette::from_columns(self.cells(self.rect)))
    }

    /// The share of this ink that lies in `other`. Both must have outlines.
    pub fn share_in(&self, other: &Shape<'_>) -> f32 {
        if !self.rect.is_within(0.0, other.rect) {
            return 0.0;
        }
        // With no edge in the box, the other's ink fills all of it or none.
        if !other
            .lines()
            .any(|line| bounds(line).is_within(0.0, self.rect))
        {
            return f32::from(other.covers(Offset {
                x: self.rect.left,
                y: self.rect.top,
            }));
        }
        let (own, theirs) = (self.cells(self.rect), other.cells(self.rect));
        let all: u32 = own.iter().map(|column| column.count_ones()).sum();
        let shared = own
            .iter()
            .zip(theirs)
            .map(|(own, theirs)| (own & theirs).count_ones());
        shared.sum::<u32>() as f32 / all.max(1) as f32
    }

    /// By the non-zero rule.
    fn covers(&self, point: Offset) -> bool {
        let winding = |[from, to]: [Offset; 2]| {
            let way = i32::from(from.x <= point.x) - i32::from(to.x <= point.x);
            let is_under =
                || from.y + (to.y - from.y) * (point.x - from.x) / (to.x - from.x) < point.y;
            if way != 0 && is_under() { way } else { 0 }
        };
        self.lines().map(winding).sum::<i32>() != 0
    }

    /// The ink, stretched to a square, in a sample of its cells.
    pub fn thumbnail(&self) -> Thumbnail {
        const EVERY_FOURTH: u64 = 0x2222_2222_2222_2222;
        let cells = self.cells(self.rect);
        let four_columns = |word: usize| {
            (0..4).fold(0, |all, at| {
                all | (cells[16 * word + 4 * at + 2] & EVERY_FOURTH) >> 1 << at
            })
        };
        Thumbnail(core::array::from_fn(four_columns))
    }

    /// Whether the edges of the two come this near.
    pub fn is_within(&self, distance: f32, other: &Shape<'_>) -> bool {
        if !self.rect.is_within(distance, other.rect) {
            return false;
        }
        if !self.has_outline() || !other.has_outline() {
            return true;
        }
        let mut near = (other.lines()).filter(|&line| bounds(line).is_within(distance, self.rect));
        near.any(|theirs| {
            let reach = bounds(theirs);
            self.lines().any(|own| {
                bounds(own).is_within(distance, reach)
                    && less(
                        squared_distance(own[0], theirs),
                        squared_distance(theirs[0], own),
                    ) <= distance * distance
            })
        })
    }

    /// From left to right, the ink in the outermost `share` of the height on `side`.
    pub fn tip(&self, side: Side, share: f32) -> Rect {
        let level = self.rect.reach(side) - share * self.rect.height();
        let mut tip = Rect::NOTHING;
        for [from, to] in self.lines() {
            let [start, end] = [from, to].map(|point| Rect::around(point).reach(side) - level);
            if start >= 0.0 {
                tip = tip.union(Rect::around(from));
            }
            if (start < 0.0) != (end < 0.0) {
                tip = tip.union(Rect::around(from + (to - from) * (start / (start - end))));
            }
        }
        if tip.is_empty() { self.rect } else { tip }
    }
}

#[derive(Clone, Copy)]
pub struct Thumbnail([u64; 4]);

impl Thumbnail {
    /// From 0 to 1, how much of their ink the two do not share.
    pub fn unlikeness(self, other: Self) -> f32 {
        let count = |join: fn(u64, u64) -> u64| {
            self.0
                .into_iter()
                .zip(other.0)
                .map(|(own, theirs)| join(own, theirs).count_ones())
                .sum::<u32>()
        };
        count(|own, theirs| own ^ theirs) as f32 / count(|own, theirs| own | theirs).max(1) as f32
    }
}

#[inline]
fn bounds([from, to]: [Offset; 2]) -> Rect {
    Rect::around(from).union(Rect::around(to))
}

fn squared_distance(point: Offset, [from, to]: [Offset; 2]) -> f32 {
    let (line, aside) = (to - from, point - from);
    let along = more(0.0, less(1.0, aside.dot(line) / line.dot(line)));
    let gap = aside - line * along;
    gap.dot(gap)
}
