//! A whole text, placed with the caller's font, for renderers that have no shaper.
//!
//! `run` feeds the prepared characters to a `setter`, which gathers each letter with its marks.
//! `spelling` finds the glyphs that the font has for them, and `cluster` puts those on a stack.

mod cluster;
pub mod font;
pub mod line;
pub mod run;
mod setter;
mod spelling;
pub mod strings;
mod thai;
