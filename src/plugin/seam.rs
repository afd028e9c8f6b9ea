//! What an adapter gives the plugin, and gets from it.

use alloc::vec::Vec;

use crate::rules::OutOfMemory;
use crate::scan::{Block, Filter, Paged, Scanned, search_gathered};
use crate::stacking::outline::Segment;
use crate::text::{Options, Unit};
use crate::unicode::Properties;

/// A font at one size and one variation, as the shaper sees it. Lengths are in the shaper's units.
pub trait Font {
    /// Units to the em, across and upward. One is negative if its axis runs the other way.
    fn scale(&self) -> [i32; 2];

    /// What the character map has for `character`.
    fn nominal_glyph(&self, character: char) -> Option<u32>;

    /// The box of a glyph's ink, from its origin: left, bottom, right and top.
    fn extents(&self, glyph: u32) -> Option<[i32; 4]>;

    /// Gives `pen` the glyph's outline. With boxes alone the plugin cannot tell that a mark touches
    /// a letter. An outline that does not fit the extents is ignored.
    fn outline(&self, _glyph: u32, _pen: &mut dyn FnMut(Segment)) {}

    /// Whether the glyph is painted or is a picture. Such glyphs, and marks on them, are not moved.
    fn is_coloured(&self, _glyph: u32) -> bool {
        false
    }

    /// A number that changes whenever the answers do. A [`Memory`](super::Memory) forgets what it
    /// knows when it meets another number, or another scale.
    fn revision(&self) -> u64 {
        0
    }
}

/// A shaper that treats marks as HarfBuzz does, with the caller's font, features and buffer.
///
/// Glyphs come from left to right, or from the top down.
pub trait Shaper {
    /// Why it could not shape.
    type Error;

    /// Shapes the caller's buffer: as it is, or with `draft` in place of its text. It is called once,
    /// after any trials.
    fn shape(&mut self, draft: Option<&Draft<'_>>) -> Result<Vec<Glyph>, Self::Error>;

    /// Shapes `draft` aside, with the settings and the context of the caller's buffer.
    /// `None` if it cannot. Only a text with rare stacks, or whose cluster values do not rise, has trials.
    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>>;

    /// The class that the shaper sorts a mark by. An old shaper has 0 for a new mark.
    fn combining_class(&self, code_point: u32) -> u8 {
        Properties::of(code_point).class
    }
}

/// A character of a shaper's buffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Character {
    /// It need not be a valid one.
    pub code_point: u32,
    /// The caller's cluster value.
    pub cluster: u32,
}

impl Character {
    /// A character with its cluster value.
    #[inline]
    pub const fn new(code_point: u32, cluster: u32) -> Self {
        Self {
            code_point,
            cluster,
        }
    }
}

impl Unit for Character {
    #[inline]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        (text[at].code_point, at + 1)
    }

    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        emit(Self::new(code_point, 0));
    }
}

impl Paged for Character {}

impl Scanned for Character {
    #[inline(always)]
    fn search(filter: &mut Filter, text: &[Self], from: usize) -> Block {
        search_gathered(filter, text, from)
    }
}

/// A shaped glyph, as HarfBuzz describes one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glyph {
    /// Its index in the font.
    pub id: u32,
    /// The cluster value of its character, or the least of those that it is merged with.
    pub cluster: u32,
    /// How far the pen moves after it: x and y.
    pub advance: [i32; 2],
    /// From the pen to its origin: x and y.
    pub offset: [i32; 2],
    /// The plugin sets this if the text might come out differently when cut before this cluster.
    pub is_unsafe_to_break: bool,
}

impl Glyph {
    /// A glyph with no flag set.
    #[inline]
    pub const fn new(id: u32, cluster: u32, advance: [i32; 2], offset: [i32; 2]) -> Self {
        Self {
            id,
            cluster,
            advance,
            offset,
            is_unsafe_to_break: false,
        }
    }
}

/// A text to shape in place of the caller's.
///
/// A mark that the shaper must neither sort nor compose is spelled by a stand-in: a mark of class 0,
/// from U+1DA00 on. Have the font answer for each code point with the glyph of [`Draft::resolve`].
#[derive(Clone, Copy, Debug)]
pub struct Draft<'a> {
    pub(crate) characters: &'a [Character],
    pub(crate) stood_for: &'a [u32],
}

impl<'a> Draft<'a> {
    /// SignWriting has this many marks in a row, and no font for other text has them.
    pub(crate) const STAND_INS: core::ops::Range<u32> = 0x1DA00..0x1DA37;

    /// With the caller's cluster values.
    pub fn characters(&self) -> &'a [Character] {
        self.characters
    }

    /// The mark that a stand-in is for. Any other code point is its own.
    pub fn resolve(&self, code_point: u32) -> u32 {
        let place = code_point.wrapping_sub(Self::STAND_INS.start) as usize;
        self.stood_for.get(place).copied().unwrap_or(code_point)
    }
}

/// The way in which a run is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it")]
pub enum Direction {
    LeftToRight,
    RightToLeft,
    TopToBottom,
    BottomToTop,
}

impl Direction {
    pub(crate) fn is_vertical(self) -> bool {
        matches!(self, Self::TopToBottom | Self::BottomToTop)
    }

    /// Whether the text's first glyph comes last.
    pub(crate) fn is_backward(self) -> bool {
        matches!(self, Self::RightToLeft | Self::BottomToTop)
    }
}

/// How a text is shaped, and what the caller asks of the plugin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    pub(crate) options: Options,
    pub(crate) direction: Direction,
    pub(crate) cluster_level: u32,
    pub(crate) trusts_font: bool,
    pub(crate) is_graphite_nastaliq: bool,
}

impl Run {
    /// Of the options, the script, `repair` and `no_dotted_circle` count.
    #[inline]
    pub fn new(options: impl Into<Options>, direction: Direction) -> Self {
        let mut options = options.into();
        options.flags &= Options::REPAIR | Options::NO_DOTTED_CIRCLE;
        Self {
            options,
            direction,
            cluster_level: 0,
            trusts_font: false,
            is_graphite_nastaliq: false,
        }
    }

    /// The buffer's cluster level, by HarfBuzz's numbers. The default is 0.
    #[must_use]
    pub const fn cluster_level(mut self, level: u32) -> Self {
        self.cluster_level = level;
        self
    }

    /// Looks at hard stacks alone, and leaves ordinary ones as the font has them.
    #[must_use]
    pub const fn trust_font(mut self, on: bool) -> Self {
        self.trusts_font = on;
        self
    }
}

#[inline]
pub fn glyph_of(font: &dyn Font, code_point: u32) -> Option<u32> {
    font.nominal_glyph(char::from_u32(code_point)?)
}

/// A trial could not be shaped, or memory ran out.
pub struct Failure;

impl From<OutOfMemory> for Failure {
    fn from(_: OutOfMemory) -> Self {
        Self
    }
}

/// What the first step needs of a shaper, with no type of error, so that it is compiled once.
pub trait Trier {
    fn try_out(&mut self, draft: &Draft<'_>) -> Result<Vec<Glyph>, Failure>;
    fn combining_class(&self, code_point: u32) -> u8;
}

impl<S: Shaper> Trier for S {
    fn try_out(&mut self, draft: &Draft<'_>) -> Result<Vec<Glyph>, Failure> {
        Shaper::try_out(self, draft).ok_or(Failure)
    }

    fn combining_class(&self, code_point: u32) -> u8 {
        Shaper::combining_class(self, code_point)
    }
}
