//! Paragraphs, in a font of rectangles and in real fonts.

mod directions;
mod pdf;
mod properties;
mod real_fonts;
mod support;
mod wrapping;
