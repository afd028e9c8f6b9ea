//! The shape of a glyph's ink, as a small bitmap that fills its box.

use core::fmt;
use core::ops::Range;

use super::outline::{self, Segment};
use super::rect::{Rect, less, more};
use crate::rules::Side;

/// Columns across the box, and rows up it.
pub const CELLS: usize = 64;
const SIZE: f32 = CELLS as f32;
/// The ink that a mark is centred on is within this many rows of the top or the bottom.
const CREST_ROWS: u32 = 12;
/// An ascender on the right leaves the body this many columns, at least.
const BODY_COLUMNS: usize = 24;

/// The shape of a glyph's ink, traced once from its outline. It fills whatever box the glyph's
/// [`Metrics`](crate::Metrics) give, so one silhouette serves every size.
#[derive(Clone, PartialEq, Eq)]
#[repr(C)]
pub struct Silhouette {
    /// From the left. The lowest bit is the bottom row.
    columns: [u64; CELLS],
    /// Twice the middle column of the ink near the top, and of that near the bottom.
    crests: [u8; 2],
    /// The rows of the left part, and the first column that stands well above them.
    body_rows: u8,
    ascender_column: u8,
    /// The column and row that are furthest from ink, near the middle.
    hollow: [u8; 2],
    /// C keeps these bytes, so none may be padding.
    spare: [u8; 2],
}

impl Silhouette {
    /// Fills `outline` by the non-zero rule.
    pub fn trace(outline: &[Segment]) -> Self {
        Self::of(outline.iter().copied())
    }

    pub(crate) fn of(mut outline: impl Iterator<Item = Segment> + Clone) -> Self {
        let bounds = outline::bounds(&mut outline.clone());
        let mut cells = Cells::new(bounds);
        outline::flatten(&mut outline, &mut |from, to| cells.add_line(from, to));
        Self::from_columns(cells.columns())
    }

    pub(crate) fn from_columns(columns: [u64; CELLS]) -> Self {
        let height = |column: u64| u64::BITS - column.leading_zeros();
        let body_rows = height(
            columns[..BODY_COLUMNS]
                .iter()
                .fold(0, |all, each| all | each),
        );
        let well_above = body_rows + (u64::BITS - body_rows) / 3;
        let ascender = columns
            .iter()
            .position(|&column| height(column) > well_above);
        Self {
            columns,
            crests: [
                crest(&columns, !(u64::MAX >> CREST_ROWS)),
                crest(&columns, !(u64::MAX << CREST_ROWS)),
            ],
            body_rows: body_rows as u8,
            ascender_column: ascender.unwrap_or(CELLS) as u8,
            hollow: hollow(columns),
            spare: [0; 2],
        }
    }

    /// The bottom and top of the ink in `columns`, as shares of the box's height.
    #[inline]
    pub(crate) fn extent(&self, columns: Range<usize>) -> Option<(f32, f32)> {
        let rows = self
            .columns
            .get(columns)?
            .iter()
            .fold(0, |all, each| all | each);
        (rows != 0).then(|| {
            (
                rows.trailing_zeros() as f32 / SIZE,
                1.0 - rows.leading_zeros() as f32 / SIZE,
            )
        })
    }

    /// The middle of the ink that is furthest out on `side`, as a share of the box's width.
    #[inline]
    pub(crate) fn crest(&self, side: Side) -> f32 {
        f32::from(self.crests[usize::from(side == Side::Below)]) / (2.0 * SIZE)
    }

    /// Where the taller right part starts, and the height of the rest, as shares of the box.
    #[inline]
    pub(crate) fn ascender(&self) -> (f32, f32) {
        (
            f32::from(self.ascender_column) / SIZE,
            f32::from(self.body_rows) / SIZE,
        )
    }

    /// The share of the box's height that is free of ink around its centre.
    pub(crate) fn opening(&self) -> f32 {
        let middle = self.columns[CELLS * 3 / 8..CELLS * 5 / 8]
            .iter()
            .fold(0, |all, each| all | each);
        let (upper, lower) = ((middle >> (CELLS / 2)) as u32, middle as u32);
        2.0 * upper.trailing_zeros().min(lower.leading_zeros()) as f32 / SIZE
    }

    /// The place for a dot inside the letter, as shares of the box.
    pub(crate) fn hollow(&self) -> [f32; 2] {
        self.hollow.map(|cell| (f32::from(cell) + 0.5) / SIZE)
    }
}

impl fmt::Debug for Silhouette {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Silhouette").finish_non_exhaustive()
    }
}

/// A bitmap that is being filled. Each line adds its direction to the winding number of all cells
/// above it. The numbers are kept modulo four, in two planes of bits.
pub struct Cells {
    window: Rect,
    ones: [u64; CELLS],
    twos: [u64; CELLS],
}

impl Cells {
    pub fn new(window: Rect) -> Self {
        Self {
            window,
            ones: [0; CELLS],
            twos: [0; CELLS],
        }
    }

    #[inline]
    pub fn add_line(&mut self, from: [f32; 2], to: [f32; 2]) {
        let Self { window, ones, twos } = self;
        let (left, right) = (less(from[0], to[0]), more(from[0], to[0]));
        if right <= window.left || window.right <= left || less(from[1], to[1]) > window.top {
            return;
        }
        let across = |x: f32| (x - window.left) / window.width() * SIZE;
        let up = |y: f32| (y - window.bottom) / window.height() * SIZE;
        let to_cell = |value: f32| (less(more(value, 0.0), SIZE) + 0.5) as u8 as usize;
        let (x0, x1) = (across(from[0]), across(to[0]));
        let (y0, y1) = (up(from[1]), up(to[1]));
        for column in to_cell(less(x0, x1))..to_cell(more(x0, x1)).min(CELLS) {
            let y = y0 + (y1 - y0) * (column as f32 + 0.5 - x0) / (x1 - x0);
            let above = u64::MAX.unbounded_shl(to_cell(y) as u32);
            twos[column] ^= above & if x0 < x1 { ones[column] } else { !ones[column] };
            ones[column] ^= above;
        }
    }

    /// From the left. The lowest bit is the bottom row.
    pub fn columns(&self) -> [u64; CELLS] {
        core::array::from_fn(|column| self.ones[column] | self.twos[column])
    }
}

/// The middle of the ink in `rows`, in half cells.
#[inline(never)]
fn crest(columns: &[u64], rows: u64) -> u8 {
    let first = columns.iter().position(|column| column & rows != 0);
    let last = columns.iter().rposition(|column| column & rows != 0);
    first
        .zip(last)
        .map_or(CELLS, |(first, last)| first + last + 1) as u8
}

/// Thickens the ink until the middle of the box is nearly full, and takes what is left of it.
fn hollow(mut ink: [u64; CELLS]) -> [u8; 2] {
    const COLUMNS: Range<usize> = 14..50;
    const ROWS: u64 = ((1 << 14) - 1) << 26;
    const WIDE_ENOUGH: usize = 14;
    const MIDDLE: usize = CELLS / 2;
    let (mut column, mut free_rows) = (MIDDLE, 0);
    for _ in 0..WIDE_ENOUGH {
        let free = COLUMNS.filter(|&column| !ink[column] & ROWS != 0);
        let Some(nearest) = free.min_by_key(|column| column.abs_diff(MIDDLE)) else {
            break;
        };
        (column, free_rows) = (nearest, !ink[nearest] & ROWS);
        let mut left = ink[0];
        for at in 0..CELLS {
            let wide = left | ink[at] | ink.get(at + 1).unwrap_or(&0);
            left = core::mem::replace(&mut ink[at], wide | wide << 1 | wide >> 1);
        }
    }
    let rows = (0..CELLS).filter(|row| free_rows >> row & 1 != 0);
    let row = rows.min_by_key(|row| row.abs_diff(MIDDLE));
    [column as u8, row.unwrap_or(MIDDLE) as u8]
}
