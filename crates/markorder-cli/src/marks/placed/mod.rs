//! Lines of glyphs with their places, however they were placed: options, reports and pictures.

mod drawing;
mod id;
mod missing;
mod options;
mod report;
mod svg;

use std::fmt;

pub use drawing::Figure;
use id::Id;
pub use missing::Missing;
pub use options::{LineOptions, read_font};
pub use report::{write_json, write_text};
pub use svg::{Picture, Row};

/// Lengths are in font units: x from the line's left edge, and y up from the baseline.
#[derive(Clone, Copy)]
pub struct Glyph<I> {
    pub id: I,
    /// In code points from the start of the line.
    pub cluster: usize,
    pub x: i64,
    pub y: i64,
    pub scale: f32,
    pub is_missing: bool,
}

/// A font, as reports and pictures see it.
pub trait Typeface {
    type Id: Id;

    fn units_per_em(&self) -> i32;
    fn figure(&self, id: Self::Id) -> Figure;
    fn name(&self, id: Self::Id) -> impl fmt::Display;
}
