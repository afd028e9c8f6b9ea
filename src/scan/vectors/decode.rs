//! The three encodings, decoded in every lane at once.

use fearless_simd::prelude::{Bytes as _, *};
use fearless_simd::{i8x32, u16x16, u32x8};

use super::lanes::{Bytes, Characters, InPage, Mask, Reach, bits};
use super::load::Units;
use super::steps::Overlap;
use crate::scan::portable::Paged;
use crate::scan::sieve::{PLANES, Sieves};
use crate::scan::window::Window;

pub trait Decode: Paged + Into<u32> {
    /// The most units that a character takes.
    const WIDEST: usize;

    /// Room for the character before the first, and for the tail of the last.
    #[inline(always)]
    fn overlap(reach: Reach) -> Overlap {
        let width = match reach {
            Reach::LaterPlane => Self::WIDEST,
            _ => Self::width(0xFF),
        };
        Overlap {
            before: width,
            after: width - 1,
        }
    }

    /// True only if all the characters are below `limit`, which is 0x80 or more.
    fn are_below<S: Simd>(units: Units<S>, limit: u16) -> bool;

    /// The characters of the first plane. They need not include ASCII.
    fn basic<S: Simd>(units: Units<S>) -> Characters<S>;

    /// The characters of plane 1, 2 or 3.
    fn of_plane<S: Simd>(units: Units<S>, plane: u8) -> Characters<S>;

    /// Whether there may be any of those.
    fn has_later_planes<S: Simd>(units: Units<S>) -> bool;

    /// The units that start no character, in any plane of a well-formed text.
    fn tails<S: Simd>(units: Units<S>) -> u32;

    /// The units that are ASCII, and a vector that has those as bytes.
    #[inline(always)]
    fn ascii<S: Simd>(units: Units<S>) -> (u32, Bytes<S>) {
        let Characters {
            pages, low_bytes, ..
        } = Self::basic(units);
        (bits((pages | low_bytes & 0x80).simd_eq(0)), low_bytes)
    }

    #[inline(always)]
    fn in_page<S: Simd>(units: Units<S>, window: &Window, reach: Reach) -> InPage<S> {
        let plane = (window.page >> 8) as u8;
        match reach {
            Reach::LaterPlane => Self::of_plane(units, plane).in_page(window, Self::WIDEST),
            _ => Self::basic(units).in_page(window, 1),
        }
    }

    /// The characters of `window`, and its marks.
    #[inline(always)]
    fn marks_in<S: Simd>(units: Units<S>, window: &Window, reach: Reach) -> (u32, u32) {
        let page = Self::in_page(units, window, reach);
        match bits(page.starts) {
            0 => (0, 0),
            inside => (inside, inside & bits(page.marks(window))),
        }
    }

    /// The characters of the later planes that pass their sieve, and the tails of all.
    #[inline(always)]
    fn plain_in_later_planes<S: Simd>(units: Units<S>, sieves: &Sieves) -> u32 {
        let mut plain = 0;
        if Self::has_later_planes(units) {
            for plane in 1..PLANES {
                let characters = Self::of_plane(units, plane as u8);
                plain |= characters.tails | bits(characters.passing(&sieves.of_plane[plane]));
            }
        }
        plain
    }
}

impl Decode for u8 {
    const WIDEST: usize = 4;

    #[inline(always)]
    fn are_below<S: Simd>([first, ..]: Units<S>, _: u16) -> bool {
        bits(first.simd_ge(0x80)) == 0
    }

    #[inline(always)]
    fn basic<S: Simd>(units: Units<S>) -> Characters<S> {
        let [first, second, third, _] = four_bytes(units);
        let has_two = (first - 0xC2).simd_le(0xDF - 0xC2) & is_tail(second);
        let is_long = (first & 0xF0).simd_eq(0xE0);
        let (middle, last) = (is_long.select(second, first), is_long.select(third, second));
        let pages = is_long.select(first << 4, Bytes::splat(first.simd, 0)) | (middle >> 2) & 0xF;
        // Overlong forms and surrogates are no characters.
        let is_valid = pages.simd_ge(0x08) & !(pages & 0xF8).simd_eq(0xD8);
        let has_three = is_long & is_tail(second) & is_tail(third) & is_valid;
        Characters {
            starts: has_two | has_three,
            pages,
            low_bytes: low_byte(middle, last),
            tails: bits(has_two | has_three) << 1 | bits(has_three) << 2,
        }
    }

    /// Quicker than decoding all, since the characters of a page start alike.
    #[inline(always)]
    fn in_page<S: Simd>(units: Units<S>, window: &Window, reach: Reach) -> InPage<S> {
        let [first, second, third, fourth] = four_bytes(units);
        let [lead, _] = window.utf8_prefix;
        match reach {
            Reach::TwoBytes => {
                ending_in_page(Mask::splat(first.simd, true), [first, second], window, 2)
            }
            Reach::FirstPlane => ending_in_page(first.simd_eq(lead), [second, third], window, 3),
            Reach::LaterPlane => ending_in_page(
                first.simd_eq(0xF0) & second.simd_eq(lead),
                [third, fourth],
                window,
                4,
            ),
        }
    }

    #[inline(always)]
    fn ascii<S: Simd>([first, ..]: Units<S>) -> (u32, Bytes<S>) {
        (!bits(first.simd_ge(0x80)), first)
    }

    #[inline(always)]
    fn tails<S: Simd>([first, ..]: Units<S>) -> u32 {
        bits(is_tail(first))
    }

    #[inline(always)]
    fn has_later_planes<S: Simd>([first, ..]: Units<S>) -> bool {
        bits(first.simd_eq(0xF0)) != 0
    }

    #[inline(always)]
    fn of_plane<S: Simd>(units: Units<S>, plane: u8) -> Characters<S> {
        let [first, second, third, fourth] = four_bytes(units);
        let is_of_plane = first.simd_eq(0xF0) & (second & 0xF0).simd_eq(0x80 | plane << 4);
        let starts = is_of_plane & is_tail(third) & is_tail(fourth);
        Characters {
            starts,
            pages: second << 4 | (third >> 2) & 0xF,
            low_bytes: low_byte(third, fourth),
            tails: bits(starts).wrapping_mul(0b1110),
        }
    }
}

/// Each byte, and the three after it.
#[inline(always)]
fn four_bytes<S: Simd>([first, ..]: Units<S>) -> [Bytes<S>; 4] {
    [
        first,
        first.shift_elements_left::<1>(0),
        first.shift_elements_left::<2>(0),
        first.shift_elements_left::<3>(0),
    ]
}

/// Those of `starts` whose last two bytes are right for `window`.
#[inline(always)]
fn ending_in_page<S: Simd>(
    starts: Mask<S>,
    [varying, last]: [Bytes<S>; 2],
    window: &Window,
    width: usize,
) -> InPage<S> {
    let starts = starts & (varying & !3).simd_eq(window.utf8_prefix[1]) & is_tail(last);
    InPage::new(starts, low_byte(varying, last), width)
}

#[inline(always)]
fn is_tail<S: Simd>(bytes: Bytes<S>) -> Mask<S> {
    bytes.bitcast::<i8x32<S>>().simd_lt(0xC0_u8.cast_signed())
}

#[inline(always)]
fn low_byte<S: Simd>(last_but_one: Bytes<S>, last: Bytes<S>) -> Bytes<S> {
    last_but_one << 6 | last & 0x3F
}

impl Decode for u16 {
    const WIDEST: usize = 2;

    #[inline(always)]
    fn are_below<S: Simd>([a, b, ..]: Units<S>, limit: u16) -> bool {
        let highest = u16x16::from_bytes(a).max(u16x16::from_bytes(b));
        highest.simd_le(limit - 1).all_true()
    }

    /// A surrogate counts as a character here, and passes no sieve.
    #[inline(always)]
    fn basic<S: Simd>([a, b, ..]: Units<S>) -> Characters<S> {
        let (low_bytes, pages) = a.deinterleave(b);
        Characters {
            starts: Mask::splat(a.simd, true),
            pages,
            low_bytes,
            tails: 0,
        }
    }

    #[inline(always)]
    fn tails<S: Simd>(units: Units<S>) -> u32 {
        bits((Self::basic(units).pages & 0xFC).simd_eq(0xDC))
    }

    #[inline(always)]
    fn has_later_planes<S: Simd>(units: Units<S>) -> bool {
        bits(Self::basic(units).pages.simd_eq(0xD8)) != 0
    }

    #[inline(always)]
    fn of_plane<S: Simd>([a, b, ..]: Units<S>, plane: u8) -> Characters<S> {
        let (low, high) = a.deinterleave(b);
        let next_high = high.shift_elements_left::<1>(0);
        let is_of_plane = high.simd_eq(0xD8) & (low >> 6).simd_eq(plane - 1);
        let starts = is_of_plane & (next_high & 0xFC).simd_eq(0xDC);
        Characters {
            starts,
            pages: low << 2 | next_high & 0x3,
            low_bytes: low.shift_elements_left::<1>(0),
            tails: bits(starts) << 1,
        }
    }
}

impl Decode for u32 {
    const WIDEST: usize = 1;

    #[inline(always)]
    fn are_below<S: Simd>([a, b, c, d]: Units<S>, limit: u16) -> bool {
        let highest = (words(a).max(words(b))).max(words(c).max(words(d)));
        highest.simd_le(u32::from(limit - 1)).all_true()
    }

    #[inline(always)]
    fn basic<S: Simd>(units: Units<S>) -> Characters<S> {
        Self::of_plane(units, 0)
    }

    #[inline(always)]
    fn tails<S: Simd>(_: Units<S>) -> u32 {
        0
    }

    #[inline(always)]
    fn has_later_planes<S: Simd>(units: Units<S>) -> bool {
        !bits(Self::basic(units).starts) != 0
    }

    /// What is in another plane saturates to 0xFFFF, which is no character.
    #[inline(always)]
    fn of_plane<S: Simd>([a, b, c, d]: Units<S>, plane: u8) -> Characters<S> {
        let front = from_start_of(plane, a).saturating_narrow(from_start_of(plane, b));
        let back = from_start_of(plane, c).saturating_narrow(from_start_of(plane, d));
        let (low_bytes, pages) = front.to_bytes().deinterleave(back.to_bytes());
        Characters {
            starts: !(pages & low_bytes).simd_eq(0xFF),
            pages,
            low_bytes,
            tails: 0,
        }
    }
}

#[inline(always)]
fn words<S: Simd>(bytes: Bytes<S>) -> u32x8<S> {
    u32x8::from_bytes(bytes)
}

/// Over 0xFFFF for what is in another plane.
#[inline(always)]
fn from_start_of<S: Simd>(plane: u8, units: Bytes<S>) -> u32x8<S> {
    let offsets = words(units) ^ u32::from(plane) << 16;
    // For WebAssembly, LLVM 22 narrows unsigned words as signed ones, and makes zero of the highest.
    match cfg!(target_arch = "wasm32") {
        true => offsets & u32::MAX >> 1 | offsets >> 31 << 16,
        false => offsets,
    }
}
