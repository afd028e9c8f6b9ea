//! Lines in a PDF: the operators that show them, and the font that those need.
//!
//! A reader learns what a glyph stands for from one table, so a glyph that stands for different
//! characters in different places cannot be searched. A [`Subset`] therefore has glyphs of its own:
//! each is a whole cluster, made of the font's outlines with its marks in place and its kerning in
//! its advance. A line is then a plain string of codes, one for each character.
//!
//! Write its [`Embedded`] form as a `Type0` font with the encoding `Identity-H`, over a
//! `CIDFontType2` whose `CIDToGIDMap` is `Identity`.

mod codes;
mod embedded;
mod glyf;
mod operators;
mod truetype;

use std::ops::Range;

pub use embedded::Embedded;

use crate::{Font, Paragraph};
use codes::Codes;
use operators::Operators;

const SOFT_HYPHEN: char = '\u{AD}';

/// What one document has shown in one font.
#[derive(Clone, Debug)]
pub struct Subset {
    font: Font,
    codes: Codes,
}

/// Spacing, in the units of the span's size.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Spacing {
    /// To add after each space and no-break space. A PDF's `Tw` does nothing in this font.
    pub word: f64,
    /// What `Tc` is set to. It is made up for: the letter spacing that is drawn is the span's own.
    pub character_state: f64,
}

impl Spacing {
    /// From its fields.
    pub const fn new(word: f64, character_state: f64) -> Self {
        Self {
            word,
            character_state,
        }
    }
}

impl Subset {
    /// `None` for the few fonts whose outlines fall apart without their hints.
    pub fn new(font: &Font) -> Option<Self> {
        (!font.face().is_hint_reliant()).then(|| Self {
            font: font.clone(),
            codes: Codes::default(),
        })
    }

    /// The operators that show a range of `paragraph`, from left to right. They are ASCII.
    ///
    /// The range is a line or one of its runs, all in this font at the size that `Tf` has set. They
    /// can stand wherever a `Tj` can, and move the text position on by the range's width and its word
    /// spacing. `None` if the subset is full: start another.
    pub fn show(
        &mut self,
        paragraph: &Paragraph,
        range: Range<usize>,
        spacing: Spacing,
    ) -> Option<String> {
        let em = f64::from(self.font.units_per_em());
        let mut operators = Operators::with_capacity(range.len().min(paragraph.len()));
        for run in paragraph.runs_within(range) {
            let span = &paragraph.spans[run.span];
            let thousandths = |length: f64| match span.size == 0.0 {
                true => 0.0,
                false => length * 1000.0 / span.size,
            };
            let [word, letter, state] =
                [spacing.word, span.letter_spacing, spacing.character_state].map(thousandths);
            for cluster in paragraph.clusters_of(&run) {
                let text = &paragraph.text[cluster.characters.clone()];
                // It would hide its word from a search.
                if text == [SOFT_HYPHEN] && cluster.advance == 0 {
                    continue;
                }
                let advance = f64::from(cluster.advance) * 1000.0 / em;
                let glyphs = paragraph.glyphs_of(cluster);
                let codes = (self.codes).of(text, glyphs, advance, run.is_right_to_left)?;
                operators.show(codes, state);
                let letter = if cluster.advance == 0 { 0.0 } else { letter };
                let word = if matches!(text[0], ' ' | '\u{A0}') {
                    word
                } else {
                    0.0
                };
                operators.advance(advance + letter + word);
            }
        }
        Some(operators.finish())
    }

    /// The font for all that has been shown so far.
    pub fn embedded(&self) -> Embedded {
        Embedded::new(&self.font, &self.codes)
    }
}
