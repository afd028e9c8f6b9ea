//! A font file as a [`markorder::Font`], to place marks with no shaper.
//!
//! ```
//! use markorder::{Direction, Script, layout};
//! use markorder_font::FontFile;
//!
//! # use markorder_test_support::fonts;
//! # let bytes = fonts::file(&fonts::truetype(fonts::GLYPHS));
//! // `bytes` is the whole file, as `std::fs::read` gives it.
//! let font = FontFile::new(bytes, 0)?;
//! let placed = layout("A\u{30B}", &font, Script::AUTO, Direction::Auto);
//! for glyph in &placed.glyphs {
//!     let outline = font.outline(glyph.character).unwrap_or_default();
//!     println!("draw {outline:?} at {}, {}", glyph.x, glyph.y);
//! }
//! assert!(placed.glyphs[1].y > 0, "the accent is raised over the capital");
//! # Ok::<(), markorder_font::Error>(())
//! ```
//!
//! It reads TrueType, CFF and CFF2 outlines, from a single font or a collection. A variable font is
//! taken at its default. The default feature `woff` adds WOFF and WOFF2.
//!
//! A damaged font is an [`Error`], or lacks the damaged glyphs. Should a parser panic on one, that is
//! caught where Rust unwinds; with `panic = "abort"`, as on WebAssembly, it is fatal.

mod cache;
mod container;
mod error;
mod file;
mod glyphs;
mod outline;
mod tables;

pub use error::Error;
pub use file::FontFile;
