//! Ink as runs of pixels, and what can be measured on it.

use std::rc::Rc;

use tiny_skia::{Path, Transform};

use super::scan;

/// Pixels to the em.
pub const EM: f32 = 160.0;

/// The pixels `left..right` of row `y`. Rows count upward from the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Run {
    pub y: i32,
    pub left: i32,
    pub right: i32,
}

impl Run {
    fn shared_columns(self, other: Self) -> i32 {
        self.right.min(other.right) - self.left.max(other.left)
    }

    /// The square of the distance between the centres of their nearest pixels.
    fn square_distance_to(self, other: Self) -> i32 {
        let (columns, rows) = ((1 - self.shared_columns(other)).max(0), self.y - other.y);
        columns * columns + rows * rows
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub left: f32,
    pub right: f32,
    pub bottom: f32,
    pub top: f32,
}

impl Bounds {
    fn of(runs: &[Run]) -> Self {
        Self {
            left: runs.iter().map(|run| run.left).min().unwrap_or(0) as f32,
            right: runs.iter().map(|run| run.right).max().unwrap_or(0) as f32,
            bottom: runs.first().map_or(0, |run| run.y) as f32,
            top: runs.last().map_or(0, |run| run.y + 1) as f32,
        }
    }

    /// The blank columns or rows between the two, whichever are more. Negative where they overlap.
    fn gap_to(self, other: Self) -> f32 {
        let columns = self.left.max(other.left) - self.right.min(other.right);
        columns.max(self.bottom.max(other.bottom) - self.top.min(other.top))
    }

    pub fn is_level_with(self, other: Self) -> bool {
        self.bottom < other.top && other.bottom < self.top
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn centre_x(self) -> f32 {
        self.left.midpoint(self.right)
    }

    pub fn centre_y(self) -> f32 {
        self.bottom.midpoint(self.top)
    }
}

/// A set of pixels. Its runs are sorted and do not overlap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ink {
    runs: Rc<[Run]>,
    bounds: Bounds,
}

impl Ink {
    fn new(runs: impl Into<Rc<[Run]>>) -> Self {
        let runs = runs.into();
        Self {
            bounds: Bounds::of(&runs),
            runs,
        }
    }

    /// The pixels whose centres `outline`, in ems and scaled by `scale`, covers.
    pub fn of(outline: &Path, scale: f32) -> Self {
        Self::shifted(outline, scale, (0.0, 0.0))
    }

    /// The same, for an outline that is first moved by parts of a pixel.
    pub fn shifted(outline: &Path, scale: f32, (x, y): (f32, f32)) -> Self {
        let size = scale * EM;
        let in_pixels = outline
            .clone()
            .transform(Transform::from_row(size, 0.0, 0.0, size, x, y));
        in_pixels.map_or_else(Self::default, |outline| Self::new(scan::runs(&outline)))
    }

    /// A copy, moved by so many pixels.
    pub fn moved(&self, x: i32, y: i32) -> Self {
        let moved = |run: &Run| Run {
            y: run.y + y,
            left: run.left + x,
            right: run.right + x,
        };
        let Bounds {
            left,
            right,
            bottom,
            top,
        } = self.bounds;
        let (x, y) = if self.is_empty() {
            (0.0, 0.0)
        } else {
            (x as f32, y as f32)
        };
        Self {
            runs: self.runs.iter().map(moved).collect(),
            bounds: Bounds {
                left: left + x,
                right: right + x,
                bottom: bottom + y,
                top: top + y,
            },
        }
    }

    pub fn add(&mut self, other: &Self) {
        if self.is_empty() {
            return self.clone_from(other);
        }
        let mut runs = [self.runs(), other.runs()].concat();
        runs.sort();
        runs.dedup_by(|next, kept| {
            let joins = next.y == kept.y && next.left <= kept.right;
            if joins {
                kept.right = kept.right.max(next.right);
            }
            joins
        });
        *self = Self::new(runs);
    }

    pub fn union<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut union = Self::default();
        all.into_iter().for_each(|ink| union.add(ink));
        union
    }

    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    pub fn area(&self) -> i32 {
        self.runs.iter().map(|run| run.right - run.left).sum()
    }

    /// All zero where there is no ink.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The left and right edge, once stems that lean by `slant` are set upright.
    pub fn span(&self, slant: f32) -> (f32, f32) {
        if slant == 0.0 {
            return (self.bounds.left, self.bounds.right);
        }
        let widen = |(left, right): (f32, f32), run: &Run| {
            let lean = slant * run.y as f32;
            (
                left.min(run.left as f32 - lean),
                right.max(run.right as f32 - lean),
            )
        };
        self.runs.iter().fold((f32::MAX, f32::MIN), widen)
    }

    /// The rows from `bottom` up to `top`.
    pub fn between(&self, bottom: f32, top: f32) -> Self {
        let start = |y: f32| self.runs.partition_point(|run| (run.y as f32) < y);
        Self::new(&self.runs[start(bottom)..start(top)])
    }

    /// The part of this ink, from 0 to 1, that `other` covers.
    pub fn share_under(&self, other: &Self) -> f32 {
        if self.bounds.gap_to(other.bounds) >= 0.0 {
            return 0.0;
        }
        let shared = |run: &Run| -> i32 {
            let row = other.rows_around(run.y, 0).iter();
            row.map(|each| run.shared_columns(*each).max(0)).sum()
        };
        self.runs.iter().map(shared).sum::<i32>() as f32 / self.area().max(1) as f32
    }

    /// The blank pixels between the two where they are nearest, or `horizon` if that is less.
    pub fn distance_to(&self, other: &Self, horizon: f32) -> f32 {
        let mut nearest = horizon;
        // Runs are tried from the end that faces `other`, so that the search narrows early.
        let is_below = self.bounds.centre_y() < other.bounds.centre_y();
        for index in 0..self.runs.len() {
            if nearest <= self.bounds.gap_to(other.bounds).max(0.0) {
                break;
            }
            let run = self.runs[if is_below {
                self.runs.len() - 1 - index
            } else {
                index
            }];
            let near = other.rows_around(run.y, nearest as i32 + 1).iter();
            if let Some(square) = near.map(|each| run.square_distance_to(*each)).min() {
                nearest = nearest.min((square as f32).sqrt() - 1.0).max(0.0);
            }
        }
        nearest
    }

    /// The parts that do not touch each other, the largest first.
    pub fn pieces(&self) -> Vec<Self> {
        let mut pieces: Vec<Vec<Run>> = Vec::new();
        for &run in self.runs() {
            let touches = |piece: &Vec<Run>| {
                let mut near = piece.iter().rev().take_while(|each| each.y >= run.y - 1);
                near.any(|each| run.shared_columns(*each) >= 0)
            };
            let Some(first) = pieces.iter().position(touches) else {
                pieces.push(vec![run]);
                continue;
            };
            while let Some(other) = pieces.iter().rposition(touches).filter(|&at| at > first) {
                let other = pieces.remove(other);
                pieces[first].extend(other);
                pieces[first].sort();
            }
            pieces[first].push(run);
        }
        let mut pieces = Vec::from_iter(pieces.into_iter().map(Self::new));
        pieces.sort_by_cached_key(|piece| -piece.area());
        pieces
    }

    fn rows_around(&self, y: i32, reach: i32) -> &[Run] {
        let start = self.runs.partition_point(|run| run.y < y - reach);
        &self.runs[start..self.runs.partition_point(|run| run.y <= y + reach)]
    }
}
