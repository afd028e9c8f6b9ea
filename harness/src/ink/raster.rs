//! Ink as runs of pixels, and what can be measured on it.

use std::rc::Rc;

use tiny_skia::{FillRule, Mask, Path, Transform};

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

    /// The blank columns and rows between the two.
    fn gap_to(self, other: Self) -> (i32, i32) {
        let rows = (self.y - other.y).abs() - 1;
        ((-self.shared_columns(other)).max(0), rows.max(0))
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

    /// The pixels that `outline`, in ems and scaled by `scale`, covers by half or more.
    pub fn of(outline: &Path, scale: f32) -> Self {
        let (bounds, size) = (outline.bounds(), scale * EM);
        let [left, first_row, right, last_row] =
            [bounds.left(), bounds.top(), bounds.right(), bounds.bottom()]
                .map(|edge| (edge * size).floor());
        let (width, height) = (right - left + 1.0, last_row - first_row + 1.0);
        let Some(mut mask) = Mask::new(width as u32, height as u32) else {
            return Self::default();
        };
        let place = Transform::from_row(size, 0.0, 0.0, size, -left, -first_row);
        mask.fill_path(outline, FillRule::Winding, true, place);

        let is_inked = |coverage: &u8| *coverage >= 0x80;
        let mut runs = Vec::new();
        for (row, y) in mask.data().chunks(width as usize).zip(first_row as i32..) {
            let mut left = left as i32;
            for stretch in row.chunk_by(|one, next| is_inked(one) == is_inked(next)) {
                let right = left + stretch.len() as i32;
                if is_inked(&stretch[0]) {
                    runs.push(Run { y, left, right });
                }
                left = right;
            }
        }
        Self::new(runs)
    }

    /// A copy, moved by so many ems.
    pub fn moved(&self, x: f32, y: f32) -> Self {
        let [x, y] = [x, y].map(|ems| (ems * EM).round() as i32);
        let moved = |run: &Run| Run {
            y: run.y + y,
            left: run.left + x,
            right: run.right + x,
        };
        Self::new(Rc::from_iter(self.runs.iter().map(moved)))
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
            let squares = near
                .map(|each| run.gap_to(*each))
                .map(|(x, y)| x * x + y * y);
            nearest = squares
                .min()
                .map_or(nearest, |square| nearest.min((square as f32).sqrt()));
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
