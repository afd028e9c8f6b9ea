//! What to draw, and how reports and pictures spell it.

use crate::code_points;

pub trait Id: Copy + Ord {
    /// Whether the id alone shows that the font lacks the glyph.
    const SHOWS_MISSING: bool;

    /// Its cell in a table.
    fn cell(self) -> String;
    /// Its member in a glyph's JSON object.
    fn json(self) -> String;
    /// The name of its outline, in the picture's font with this number.
    fn path_name(self, font: usize) -> String;
}

/// Whatever the character map has for it. A picture of characters has one font.
impl Id for char {
    const SHOWS_MISSING: bool = false;

    fn cell(self) -> String {
        code_points::format([self])
    }

    fn json(self) -> String {
        format!(r#""code_point":"{}""#, self.cell())
    }

    fn path_name(self, _: usize) -> String {
        format!("u{}", self.cell())
    }
}

/// A glyph's index in its font.
impl Id for u32 {
    const SHOWS_MISSING: bool = true;

    fn cell(self) -> String {
        self.to_string()
    }

    fn json(self) -> String {
        format!(r#""glyph":{self}"#)
    }

    fn path_name(self, font: usize) -> String {
        format!("f{font}g{self}")
    }
}
