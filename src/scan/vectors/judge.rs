//! Finds the suspects among 32 code units. Each test is made only if those before it leave some.

use core::mem;

use fearless_simd::prelude::*;

use super::decode::Decode;
use super::lanes::{Bytes, Characters, InPage, Levels, Mask, Reach, bits};
use super::load::{self, Units};
use crate::scan::filter::Filter;
use crate::scan::sieve::Sieves;
use crate::scan::window::{ASCII_BASES, DIACRITICS, FREE, OUTSIDE, TO_FLOOR, Window};

/// A bit for each lane.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub suspects: u32,
    /// The characters of the window.
    inside: u32,
}

impl Verdict {
    const CLEAR: Self = Self {
        suspects: 0,
        inside: 0,
    };

    #[inline(always)]
    pub fn outside_suspects(self) -> u32 {
        self.suspects & !self.inside
    }
}

/// What one window and the first sieve leave of the units with a bit in `asked`.
#[inline(always)]
pub fn through<S: Simd, U: Decode>(
    window: &Window,
    reach: Reach,
    sieves: &Sieves,
    units: Units<S>,
    asked: u32,
) -> Verdict {
    // In wide units the test takes time, and only Latin text passes it.
    if (size_of::<U>() == 1 || window.page == DIACRITICS) && U::are_below(units, sieves.plain_below)
    {
        return Verdict::CLEAR;
    }
    let page = U::in_page(units, window, reach);
    let (ascii, ascii_bytes) = U::ascii(units);
    let inside = bits(page.starts);
    let (mut suspects, mut first_marks) = (asked & !ascii, 0);
    if inside != 0 {
        suspects &= !page.tails;
        if window.looks_for_marks && inside & bits(page.marks(window)) == 0 {
            suspects &= !inside;
        } else {
            let levels = page.levels(window);
            suspects &= !inside | unsettled(levels, &page);
            if suspects == 0 {
                return Verdict::CLEAR;
            }
            if window.outside_base_level != OUTSIDE {
                let firsts = inside & !(inside << page.width);
                first_marks =
                    suspects & firsts & bits(levels.simd_ge(window.outside_base_level | TO_FLOOR));
            }
        }
        if suspects & !inside | first_marks == 0 {
            return Verdict { suspects, inside };
        }
    }

    let characters = U::basic(units);
    let plain = characters.passing(&sieves.of_plane[0]);
    suspects &= !bits(plain) & !characters.tails;
    if first_marks != 0 {
        let outside_bases = bits(plain & are_outside_bases(&characters, window))
            | ascii & are_ascii_bases(ascii_bytes);
        // A carry runs through a character's tail, to the start of the next.
        suspects &= !(first_marks & (outside_bases << 1).wrapping_add(characters.tails));
    }
    Verdict { suspects, inside }
}

/// The suspects from `start` on that are left after the sieves of the later planes, and the
/// window of each suspect outside the present one. Gives `filter` a window that has more characters
/// there than its own.
#[cold]
#[inline(never)]
pub fn again<S: Simd, U: Decode>(
    simd: S,
    filter: &mut Filter,
    text: &[U],
    start: usize,
    verdict: Verdict,
) -> u32 {
    simd.vectorize(
        #[inline(always)]
        move || {
            let text = &text[start..];
            let units = load::any(simd, text);
            let mut suspects = verdict.suspects & !U::plain_in_later_planes(units, filter.sieves);
            let mut outside = suspects & !verdict.inside;
            while outside != 0 {
                let code_point = U::decode(text, outside.trailing_zeros() as usize).0;
                outside &= outside - 1;
                let Some(window) = Window::around(code_point, filter.options) else {
                    continue;
                };
                let left = through::<S, U>(
                    window,
                    Reach::of::<U>(window),
                    filter.sieves,
                    units,
                    suspects,
                );
                let is_better =
                    (suspects & !left.suspects).count_ones() > verdict.inside.count_ones();
                let other = if is_better {
                    mem::replace(&mut filter.window, window)
                } else {
                    window
                };
                let (_, marks) = U::marks_in(units, other, Reach::of::<U>(other));
                filter.has_passed_marks |= marks != 0 || (is_better && start > 0);
                (suspects, outside) = (left.suspects, outside & left.outside_suspects());
            }
            suspects
        },
    )
}

/// Where `window::is_settled` fails for a character of the page and the one before it.
#[inline(always)]
fn unsettled<S: Simd>(levels: Levels<S>, page: &InPage<S>) -> u32 {
    const NO_MARK: i8 = OUTSIDE | TO_FLOOR;
    let floors = (levels & !levels.simd_eq(FREE).to_vector()) | !page.starts.to_vector() | TO_FLOOR;
    let floors = match page.width {
        1 => floors.shift_elements_right::<1>(NO_MARK),
        2 => floors.shift_elements_right::<2>(NO_MARK),
        3 => floors.shift_elements_right::<3>(NO_MARK),
        _ => floors.shift_elements_right::<4>(NO_MARK),
    };
    bits(levels.simd_lt(floors))
}

#[inline(always)]
fn are_ascii_bases<S: Simd>(ascii: Bytes<S>) -> u32 {
    bits(ascii.simd_ge(ASCII_BASES.start) & ascii.simd_lt(ASCII_BASES.end))
}

#[inline(always)]
fn are_outside_bases<S: Simd>(characters: &Characters<S>, window: &Window) -> Mask<S> {
    let Characters {
        pages, low_bytes, ..
    } = *characters;
    let [first_page, first_low_byte] = window.first_outside_base.to_be_bytes();
    let is_past_start =
        pages.simd_gt(first_page) | (pages.simd_eq(first_page) & low_bytes.simd_ge(first_low_byte));
    is_past_start & pages.simd_lt(window.page_after_outside_bases)
}
