//! A window: what the scan knows about one page of 256 code points. The build script derives one
//! for every page that has marks.

#![cfg_attr(
    not(vectors),
    allow(dead_code, reason = "some fields are for the vector search")
)]

use core::ops::Range;

use crate::unicode::Engine;

/// Marks have negative levels, which rise in stacking order. A level is odd if its marks may also
/// follow each other. A base has the lowest level that its first mark may have, with the sign bit
/// cleared, so that a base may follow anything.
pub type Level = i8;

/// Can follow nothing.
pub const SUSPECT: Level = Level::MIN;
/// A mark that may follow any other, and that any may follow, as most vowel signs of India.
pub const FREE: Level = -2;
/// No mark can follow it. A character outside the window counts as this.
pub const OUTSIDE: Level = Level::MAX;
/// The bits that turn a level into the lowest that may follow it.
pub const TO_FLOOR: Level = SUSPECT | 1;

/// Whether a character of level `next` is known to stay where it is after one of level `previous`.
#[inline]
pub fn is_settled(previous: Level, next: Level) -> bool {
    next >= if previous == FREE { 0 } else { previous } | TO_FLOOR
}

/// Combining Diacritical Marks.
pub const DIACRITICS: u16 = 0x03;

/// A window's marks may sit on these, and on its own list of characters of other pages.
pub const ASCII_BASES: Range<u8> = 0x20..0x7F;

/// The levels of sixteen code points.
pub type Row = [Level; 16];
/// A search may read as many rows as a page has, even of a window with fewer.
pub const ROWS_READ: usize = 16;

/// A bit for each engine.
pub type Engines = u16;

const _: () = assert!(
    Engine::ALL.len() <= Engines::BITS as usize,
    "widen `Engines`"
);
const _: () = assert!(
    size_of::<Window>() == 64,
    "a window must fit one cache line"
);

#[derive(Clone, Debug, PartialEq)]
#[repr(align(64))]
pub struct Window {
    /// Where the page's different rows are in `tables::ROWS`. The first is all zeros.
    pub first_row: u16,
    pub row_count: u8,
    /// For each row of the page, the offset of its levels in those.
    pub places: [u8; 16],
    /// For each half of the page and each column, a bit for each row that has a mark there.
    pub marks: [[u8; 16]; 2],
    /// Where its splits are in `tables::SPLITS`.
    pub splits: Range<u8>,
    /// The window's code points without their low byte.
    pub page: u16,
    /// The engines that the levels hold for. They also hold for the automatic script.
    pub engines: Engines,
    /// Characters of other pages on which its marks often sit: from this one up to that page.
    pub first_outside_base: u16,
    pub page_after_outside_bases: u8,
    /// The level that all of those and of `ASCII_BASES` have as bases.
    pub outside_base_level: Level,
    /// Whether to look for marks before levels: the rows are many, and all else is a plain base.
    pub looks_for_marks: bool,
    /// What the window's characters share in UTF-8: the last byte but two, and the top six bits of
    /// the last but one.
    pub utf8_prefix: [u8; 2],
}

/// A mark and the character after it become `halves[0]`, the mark and `halves[1]`, if the mark is
/// alone on a base of level 0 and nothing joins them. All are low bytes.
#[derive(Clone, Debug, PartialEq)]
pub struct Split {
    pub pair: [u8; 2],
    pub halves: [u8; 2],
}

impl Window {
    #[inline]
    pub fn code_point(&self, low_byte: u8) -> u32 {
        u32::from(self.page) << 8 | u32::from(low_byte)
    }

    #[inline]
    pub fn may_sit_on(&self, plain: u32) -> bool {
        u8::try_from(plain).is_ok_and(|byte| ASCII_BASES.contains(&byte))
            || (self.first_outside_base.into()..u32::from(self.page_after_outside_bases) << 8)
                .contains(&plain)
    }

    #[inline]
    pub fn serves(&self, engine: Option<Engine>) -> bool {
        engine.is_none_or(|engine| self.engines & (1 << engine as u8) != 0)
    }
}
