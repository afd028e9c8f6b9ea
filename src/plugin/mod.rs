//! Around any shaper: keeps the order of marks through it, and mends those that the font misplaces.
//!
//! Describe the font by [`Font`], and the shaper by [`Shaper`], and call [`shape`]. If the glyphs
//! come from a stack that has no hook, call [`mend`] on them. For HarfBuzz, harfrust, uharfbuzz and
//! harfbuzzjs there are adapters that do this.
//!
//! ```
//! use markorder::Script;
//! use markorder::plugin::{self, Direction, Font, Glyph, Memory, Run};
//!
//! /// A letter, and an accent that has no anchor and is drawn right of its origin.
//! struct Careless;
//!
//! impl Font for Careless {
//!     fn scale(&self) -> [i32; 2] {
//!         [1000, 1000]
//!     }
//!     fn nominal_glyph(&self, character: char) -> Option<u32> {
//!         "я\u{301}".chars().zip(1..).find(|each| each.0 == character).map(|each| each.1)
//!     }
//!     fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
//!         Some(if glyph == 1 { [50, 0, 450, 500] } else { [100, 560, 300, 700] })
//!     }
//! }
//!
//! let mut glyphs = [Glyph::new(1, 0, [500, 0], [0, 0]), Glyph::new(2, 0, [0, 0], [0, 0])];
//! let run = Run::new(Script::AUTO, Direction::LeftToRight);
//! plugin::mend("я\u{301}", &mut glyphs, run, &Careless, &Memory::new());
//! assert_eq!(glyphs[1].offset, [-450, 0]);
//! ```

pub(crate) mod lists;
pub(crate) mod mending;
pub(crate) mod order;
pub(crate) mod seam;

use alloc::vec::Vec;

pub use mending::faults::{Fault, Finding};
pub use mending::memory::Memory;
pub use seam::{Character, Direction, Draft, Font, Glyph, Run, Shaper};

use crate::rules::{OutOfMemory, or_panic, sara_am};
use crate::text::{self, Unit};
use crate::unicode::{Engine, Properties};
use lists::collect;
use mending::Mender;

/// Has `shaper` shape the caller's buffer, which holds `text`, with the marks in stacking order.
///
/// Gives the buffer's glyphs as they should be, for the adapter to take their advances, offsets and
/// flags. If a trial fails or memory runs out, they are as the shaper alone makes them.
pub fn shape<S: Shaper>(
    text: &[Character],
    run: Run,
    font: &dyn Font,
    shaper: &mut S,
    memory: &Memory,
) -> Result<Vec<Glyph>, S::Error> {
    keep_order_and_mend(text, &Mender { run, font, memory }, shaper).map(|(glyphs, _)| glyphs)
}

/// Also says whether the glyphs may differ from those in the buffer.
#[inline]
pub(crate) fn keep_order_and_mend<S: Shaper>(
    text: &[Character],
    mender: &Mender<'_>,
    shaper: &mut S,
) -> Result<(Vec<Glyph>, bool), S::Error> {
    // 1: keep the order.
    let Ok(order) = order::keep(text, mender, shaper) else {
        return Ok((shaper.shape(None)?, false));
    };
    let mut glyphs = shaper.shape(order.draft().as_ref())?;

    // 2: mend. What is done before a failure is sound, so the failure needs no report.
    let mended = order.with_sources(&mut glyphs, |text, glyphs, hard| {
        mender.mend(text, glyphs, hard)
    });
    Ok((
        glyphs,
        mended.map_or(true, |changes| changes.has_moves | changes.has_flags),
    ))
}

/// Whether [`shape`] could do anything for this text. Most text has no marks, and an adapter that
/// asks this first needs no copy of it.
#[inline]
pub fn is_needed(mut code_points: impl Iterator<Item = u32>, font: &dyn Font) -> bool {
    const FIRST_LETTER_WITH_A_MARK: u32 = 0xC0;
    let mut last = u32::from(' ');
    code_points.any(|code_point| {
        let previous = core::mem::replace(&mut last, code_point);
        code_point >= FIRST_LETTER_WITH_A_MARK && {
            let properties = Properties::of(code_point);
            properties.has(Properties::MARK | Properties::DECOMPOSES | Properties::SHARES_MARKS)
                && needs_a_look([previous, code_point], properties, font)
        }
    })
}

fn needs_a_look([previous, code_point]: [u32; 2], properties: Properties, font: &dyn Font) -> bool {
    let only_stacks = properties.has(Properties::ONLY_STACKS);
    if properties.is_mark() {
        // A mark in a syllable is left to the shaper, unless it has no base.
        let is_in_syllable = properties.engine == Some(Engine::Canonical) && !only_stacks;
        properties.is_visible_mark()
            && (!is_in_syllable || Properties::of(previous).has(Properties::CONTROL))
    } else {
        // The shaper splits SARA AM, and a letter that the font lacks.
        sara_am::is_whole(code_point)
            || only_stacks
                && properties.has(Properties::DECOMPOSES)
                && seam::glyph_of(font, code_point).is_none()
    }
}

/// The second step alone: moves the marks that are misplaced, and says whether there were any.
///
/// `glyphs` are all that were shaped from `text`, in one font, from left to right or from the top
/// down. Each has for its cluster the byte offset of its character, or of the first in its grapheme
/// or ligature. Only offsets, advances and flags change.
pub fn mend(text: &str, glyphs: &mut [Glyph], run: Run, font: &dyn Font, memory: &Memory) -> bool {
    is_needed(code_points(text.as_bytes()), font)
        && or_panic(mend_any(text.as_bytes(), glyphs, run, font, memory))
}

/// The marks that [`mend`] finds misplaced, in the order of the text. The arguments are as there.
pub fn faults(
    text: &str,
    glyphs: &[Glyph],
    run: Run,
    font: &dyn Font,
    memory: &Memory,
) -> Vec<Finding> {
    let text = or_panic(characters(text.as_bytes()));
    or_panic(Mender { run, font, memory }.faults(&text, &mut glyphs.to_vec()))
}

pub(crate) fn mend_any<U: Unit>(
    text: &[U],
    glyphs: &mut [Glyph],
    run: Run,
    font: &dyn Font,
    memory: &Memory,
) -> Result<bool, OutOfMemory> {
    let text = characters(text)?;
    let hard_stacks = match run.trusts_font {
        true => order::hard_stacks(&text, run, font)?,
        false => Vec::new(),
    };
    Ok(Mender { run, font, memory }
        .mend(&text, glyphs, &hard_stacks)?
        .has_moves)
}

pub(crate) fn code_points<U: Unit>(text: &[U]) -> impl Iterator<Item = u32> {
    text::Character::all_from(text, 0).map(|each| each.code_point)
}

fn characters<U: Unit>(text: &[U]) -> Result<Vec<Character>, OutOfMemory> {
    let all = text::Character::all_from(text, 0);
    collect(all.map(|each| Character::new(each.code_point, each.start as u32)))
}
