//! Open a [`Font`], make a [`Paragraph`] of text as it is stored, and ask for the glyphs of a line.
//!
//! The paragraph resolves directions, cuts runs by script, and shapes them with harfrust and
//! markorder's plugin. It does that once: a line is any range of it, and is as wide as it measures.
//! Offsets count code points.
//!
//! ```
//! use markorder_line::{Font, Options, Paragraph, Span};
//!
//! # use markorder_test_support::fonts;
//! # let bytes = fonts::file(&fonts::truetype(fonts::GLYPHS));
//! let font = Font::new(bytes, 0)?;
//! let text = Vec::from_iter("ب 12".chars());
//! let spans = vec![Span::new(text.len(), &font, 12.0)];
//! let paragraph = Paragraph::new(text, spans, Options::new());
//! let clusters = paragraph.glyphs(0..4).into_iter().map(|glyph| glyph.cluster);
//! assert_eq!(Vec::from_iter(clusters), [2, 3, 1, 0], "the number is on the left, and reads 12");
//! # Ok::<(), markorder_line::Error>(())
//! ```
//!
//! [`pdf::Subset`] writes such lines into a PDF, so that readers can search and copy them.

mod directions;
mod faults;
mod font;
mod forms;
mod options;
mod paragraph;
pub mod pdf;
mod plain;
mod private_characters;
mod respelling;
mod scripts;
mod settings;
mod shaping;
mod span;
#[cfg(feature = "words")]
mod words;
mod wrapping;

pub use font::Font;
pub use markorder_font::Error;
pub use options::Options;
pub use paragraph::{Glyph, Paragraph, Run};
pub use plain::is_plain;
pub use private_characters::FIRST_PRIVATE_CHARACTER;
pub use settings::{SettingError, Settings};
pub use span::Span;
#[cfg(feature = "words")]
pub use words::word_breaks;
pub use wrapping::{LongWords, Wrapped};

/// Builds the manual's Rust example.
#[cfg(all(doctest, feature = "words"))]
#[doc = include_str!("../../../docs/documents.md")]
struct Manual;
