//! The cluster map of a text that stays as it is.
//!
//! ```text
//! text      BEH     FATHA   SPACE  BEH
//! starts    1  0    0  0    1      1  0
//! clusters  0  0    0  0    4      5  5     the highest start so far
//! ```

use fearless_simd::prelude::{Bytes as _, *};
use fearless_simd::{u8x16, u32x8, u64x4};

use super::decode::Decode;
use super::lanes::{Bytes, LANES, Mask, Reach, bits, first_lanes};
use super::load::{self, Units};
use super::steps::{Overlap, Steps};
use crate::scan::clusters::{Slot, Stretch, map_one_by_one};
use crate::scan::sieve::Sieves;
use crate::scan::window::Window;
use crate::text::Options;
use crate::unicode::Properties;

#[rustfmt::skip]
const LANE_NUMBERS: [u8; LANES] = [
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
];

#[inline(always)]
pub fn map<S: Simd, U: Decode, T: Slot>(
    simd: S,
    reach: Reach,
    stretch: &Stretch<U>,
    slots: &mut [T],
) {
    let &Stretch { text, offset, .. } = stretch;
    if text.len() < LANES {
        let starts = !joins(
            stretch,
            reach,
            load::short(simd, text),
            0,
            first_lanes(text.len()),
        );
        let mut all = [T::of(0); LANES];
        store(last_starts(simd, starts, 0), offset, &mut all);
        return slots.copy_from_slice(&all[..text.len()]);
    }
    let overlap = Overlap {
        before: 0,
        ..U::overlap(reach)
    };
    let mut steps = Steps::new(text.len(), 0, overlap);
    // That of the unit before the step.
    let mut cluster = 0;
    loop {
        let start = steps.start;
        let units = load::whole(simd, &text[start..]);
        let starts = !joins(stretch, reach, units, start, first_lanes(steps.lanes()));
        if starts == u32::MAX {
            store(
                LANE_NUMBERS.simd_into(simd),
                offset + start,
                &mut slots[start..],
            );
        } else if start - cluster <= 0x100 - LANES {
            let offsets = last_starts(simd, starts, (start - cluster) as u8);
            store(offsets, offset + cluster, &mut slots[start..]);
        } else {
            // No prose has a cluster whose offsets outgrow a byte.
            return map_one_by_one(&stretch.from(cluster), &mut slots[cluster..]);
        }
        if !steps.advance() {
            return;
        }
        let passed = starts << (start + LANES - steps.start);
        if passed != 0 {
            cluster = steps.start - 1 - passed.leading_zeros() as usize;
        }
    }
}

/// A bit for each of the `asked` units from `start` on that belongs to the cluster before it.
#[inline(always)]
fn joins<S: Simd, U: Decode>(
    stretch: &Stretch<U>,
    reach: Reach,
    units: Units<S>,
    start: usize,
    asked: u32,
) -> u32 {
    if U::are_below(units, Sieves::of(Options::default()).plain_below) {
        return 0;
    }
    let (inside, marks) = U::marks_in(units, stretch.window, reach);
    let joins = U::tails(units) | marks;
    match stretch.may_have_others {
        true => match asked & !joins & !inside & !U::ascii(units).0 {
            0 => joins,
            others => joins | marks_among(units[0].simd, &stretch.text[start..], others),
        },
        false => joins,
    }
}

/// The marks among the characters that start at the bits of `others`, a page at a time.
#[inline(never)]
fn marks_among<S: Simd, U: Decode>(simd: S, text: &[U], mut others: u32) -> u32 {
    simd.vectorize(
        #[inline(always)]
        move || {
            let (units, options) = (load::any(simd, text), Options::default());
            others &= !bits(U::basic(units).passing(&Sieves::of(options).of_plane[0]));
            let mut marks = 0;
            while others != 0 {
                let lane = others.trailing_zeros();
                others &= others - 1;
                let code_point = U::decode(text, lane as usize).0;
                marks |= u32::from(Properties::of(code_point).is_mark()) << lane;
                if let Some(window) = Window::around(code_point, options) {
                    let (inside, own) = U::marks_in(units, window, Reach::of::<U>(window));
                    (others, marks) = (others & !inside, marks | own);
                }
            }
            marks
        },
    )
}

/// For each lane, `head` and the number of the last lane up to it that is in `starts`; or else 0.
#[inline(always)]
fn last_starts<S: Simd>(simd: S, starts: u32, head: u8) -> Bytes<S> {
    let numbers: Bytes<S> = LANE_NUMBERS.simd_into(simd);
    let starts = Mask::from_bitmask(simd, starts.into());
    let mut last = (numbers + head) & starts.to_vector().to_bytes();
    // Within each eight lanes by shifts, and then from each eight to the next.
    last = last.max((u64x4::from_bytes(last) << 8).to_bytes());
    last = last.max((u64x4::from_bytes(last) << 16).to_bytes());
    last = last.max((u64x4::from_bytes(last) << 32).to_bytes());
    last = last.max(last.swizzle_dyn_within_blocks((numbers & 0xF).min(7)));
    let (front, back) = last.split();
    front.combine(back.max(front.swizzle_dyn_within_blocks(15)))
}

/// Fills the first 32 of `slots`.
#[inline(always)]
fn store<S: Simd, T: Slot>(offsets: Bytes<S>, base: usize, slots: &mut [T]) {
    let slots: &mut [T; LANES] = slots.first_chunk_mut().expect("a slot for each unit");
    let Some(slots) = T::as_words(slots) else {
        *slots = offsets
            .to_array()
            .map(|offset| T::of(base + usize::from(offset)));
        return;
    };
    let (front, back) = offsets.split();
    let ([a, b], [c, d]) = (widened(front), widened(back));
    let base = u32x8::splat(offsets.simd, base as u32);
    let words = ((a + base).combine(b + base), (c + base).combine(d + base));
    slots.write([words.0.to_array(), words.1.to_array()]);
}

/// By shuffles within blocks, which take less time than widening twice.
#[inline(always)]
fn widened<S: Simd>(bytes: u8x16<S>) -> [u32x8<S>; 2] {
    // A place with the top bit set gives zero.
    let first_eight = u32x8::simd_from(bytes.simd, [0, 1, 2, 3, 4, 5, 6, 7]) | 0x8080_8000;
    let bytes = Bytes::block_splat(bytes);
    [
        u32x8::from_bytes(bytes.swizzle_dyn_within_blocks(first_eight.to_bytes())),
        u32x8::from_bytes(bytes.swizzle_dyn_within_blocks((first_eight + 8).to_bytes())),
    ]
}
