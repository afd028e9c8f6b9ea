//! A stretch of a paragraph in one style.

use harfrust::{Feature, Tag};

use crate::{Font, Settings};

/// The text from the end of the span before it to its own end, in one font and size.
#[derive(Clone, Debug)]
pub struct Span {
    pub(crate) end: usize,
    pub(crate) font: Option<Font>,
    /// With no font, the width of the whole span.
    pub(crate) size: f64,
    pub(crate) letter_spacing: f64,
    pub(crate) settings: Settings,
}

impl Span {
    /// Lengths come in the units of `size`.
    pub fn new(end: usize, font: &Font, size: f64) -> Self {
        Self {
            font: Some(font.clone()),
            ..Self::reserved(end, size)
        }
    }

    /// Room for what the caller draws by other means. It has no glyphs, but has its place in a line.
    pub fn reserved(end: usize, width: f64) -> Self {
        Self {
            end,
            font: None,
            size: width,
            letter_spacing: 0.0,
            settings: Settings::default(),
        }
    }

    /// Adds this to the right of each cluster that has a width, and turns optional ligatures off.
    #[must_use]
    pub fn letter_spacing(mut self, spacing: f64) -> Self {
        self.letter_spacing = spacing;
        self
    }

    /// Sets the features and the language.
    #[must_use]
    pub fn settings(mut self, settings: Settings) -> Self {
        self.settings = settings;
        self
    }

    /// The length of one unit of the font.
    pub(crate) fn unit(&self) -> f64 {
        let font = self.font.as_ref();
        font.map_or(0.0, |font| self.size / f64::from(font.units_per_em()))
    }

    /// The room that a cluster takes, from its advance in the font's units.
    pub(crate) fn width_of(&self, advance: i32, unit: f64) -> f64 {
        match advance {
            0 => 0.0,
            _ => f64::from(advance) * unit + self.letter_spacing,
        }
    }

    pub(crate) fn features(&self) -> Vec<Feature> {
        let ligatures: &[_] = match self.letter_spacing == 0.0 {
            true => &[],
            false => &[b"liga", b"clig"],
        };
        let off = ligatures
            .iter()
            .map(|&it| Feature::new(Tag::new(it), 0, ..));
        off.chain(self.settings.features.iter().copied()).collect()
    }
}
