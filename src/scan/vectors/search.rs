//! Goes through a text, a vector at a time.

use fearless_simd::Simd;

use super::decode::Decode;
use super::judge;
use super::lanes::{Reach, first_lanes};
use super::load;
use super::steps::Steps;
use crate::scan::block::Block;
use crate::scan::filter::Filter;

/// For a text of 1 to 31 units.
#[inline(always)]
pub fn short<S: Simd, U: Decode>(
    simd: S,
    reach: Reach,
    filter: &mut Filter,
    text: &[U],
    from: usize,
) -> Block {
    let (units, asked) = (
        load::short(simd, text),
        u32::MAX << from & first_lanes(text.len()),
    );
    let verdict = judge::through::<S, U>(filter.window, reach, filter.sieves, units, asked);
    let suspects = match verdict.outside_suspects() {
        0 => verdict.suspects,
        _ => judge::again(simd, filter, text, 0, verdict),
    };
    Block::new(0, text.len(), suspects)
}

/// Also ends, with a block that may be clean, where `filter` changes its window.
#[inline(always)]
pub fn long<S: Simd, U: Decode>(
    simd: S,
    reach: Reach,
    filter: &mut Filter,
    text: &[U],
    from: usize,
) -> Block {
    let Filter { window, sieves, .. } = *filter;
    let mut steps = Steps::new(text.len(), from, U::overlap(reach));
    let mut earlier = Block::clean_until(from);
    loop {
        let units = load::whole(simd, &text[steps.start..]);
        let verdict = judge::through::<S, U>(window, reach, sieves, units, steps.new_lanes);
        if verdict.suspects != 0 || !earlier.is_clean() {
            let suspects = match verdict.outside_suspects() {
                0 => verdict.suspects,
                _ => judge::again(simd, filter, text, steps.start, verdict),
            };
            let block = Block::new(steps.start, steps.lanes(), suspects);
            // Where there is one suspect there are more, so a block takes in a second vector.
            if !earlier.is_clean() {
                return earlier.followed_by(block);
            }
            if !core::ptr::eq(window, filter.window) {
                return block;
            }
            earlier = block;
        }
        if !steps.advance() {
            return if earlier.is_clean() {
                Block::clean_until(text.len())
            } else {
                earlier
            };
        }
    }
}
