//! What the plugin remembers of a font, so that a cluster seen before costs one look-up.

use alloc::vec::Vec;
use core::fmt;

use super::inks::Inks;
use crate::plugin::lists::{collect, push};
use crate::plugin::seam::{Font, Glyph};
use crate::rules::OutOfMemory;

/// Each table is this many times as large as the last, which it replaces when that is half full.
const GROWTH: usize = 8;
const FEWEST_SETS: usize = 16;
/// 256 KiB, and 32 for the last.
const MOST_SETS: usize = FEWEST_SETS * GROWTH.pow(3);
/// 64 KiB.
const MOST_MOVES: usize = 4096;

/// What was decided for one font. Keep one with each font, and it saves nearly all the work.
///
/// It takes no memory until it is used, and never more than 512 KiB. It changes no result. Threads
/// may share it, and never wait long for each other. On a target with no operating system it is not
/// `Sync`.
#[derive(Default)]
pub struct Memory {
    #[cfg(not(target_os = "none"))]
    contents: std::sync::Mutex<Contents>,
    #[cfg(target_os = "none")]
    contents: core::cell::RefCell<Contents>,
}

#[derive(Default)]
pub struct Contents {
    /// The font's scale and revision.
    state: ([i32; 2], u64),
    pub answers: Answers,
    pub inks: Inks,
}

impl Memory {
    /// One that knows nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lends what is known of `font`, or nothing if another thread is long at it.
    pub(crate) fn lend<T>(&self, font: &dyn Font, work: impl FnOnce(&mut Contents) -> T) -> T {
        let (mut held, mut spare) = (self.hold(), Contents::default());
        let contents = held.as_deref_mut().unwrap_or(&mut spare);
        let state = (font.scale(), font.revision());
        if contents.state != state {
            *contents = Contents {
                state,
                ..Contents::default()
            };
        }
        let result = work(contents);
        contents.inks.trim();
        result
    }

    /// To block would deadlock a font callback that shapes, and the child of a fork.
    #[cfg(not(target_os = "none"))]
    fn hold(&self) -> Option<std::sync::MutexGuard<'_, Contents>> {
        const TRIES: usize = 400;
        let attempt = |_| {
            self.contents
                .try_lock()
                .inspect_err(|_| core::hint::spin_loop())
                .ok()
        };
        (0..TRIES).find_map(attempt)
    }

    #[cfg(target_os = "none")]
    fn hold(&self) -> Option<core::cell::RefMut<'_, Contents>> {
        self.contents.try_borrow_mut().ok()
    }
}

impl fmt::Debug for Memory {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Memory").finish_non_exhaustive()
    }
}

/// 2^64 over the golden ratio.
const ODD: u64 = 0x9E37_79B9_7F4A_7C15;

/// A hash of all that an answer depends on. A look-up takes another for it once in 2^46 times.
#[derive(Clone, Copy, Default)]
pub struct Key(u64);

impl From<usize> for Key {
    #[inline]
    fn from(small: usize) -> Self {
        Self((small as u64).wrapping_mul(ODD))
    }
}

impl Key {
    #[inline]
    pub fn with(self, one: u64, other: u64) -> Self {
        // The first digits of the fractions of the square roots of 2 and 3.
        let (one, other) = (
            self.0 ^ one ^ 0x6A09_E667_F3BC_C908,
            other ^ 0xBB67_AE85_84CA_A73B,
        );
        let product = u128::from(one) * u128::from(other);
        Self((product >> 64) as u64 ^ product as u64)
    }

    /// Both are well mixed already, so this only tells the first from the second.
    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self(self.0.wrapping_mul(ODD).rotate_left(32) ^ other.0)
    }

    #[inline]
    pub fn with_glyph(self, glyph: &Glyph) -> Self {
        let pair = |[low, high]: [i32; 2]| u64::from(high as u32) << 32 | u64::from(low as u32);
        // Only one of the advances is in use.
        let advance = glyph.advance[0] ^ glyph.advance[1];
        self.with(pair([glyph.id as i32, advance]), pair(glyph.offset))
    }
}

/// What to add to a glyph of a cluster, or of a few clusters in a row.
#[derive(Clone, Copy)]
pub struct Move {
    pub glyph: u8,
    pub is_last: bool,
    pub advance: i32,
    pub offset: [i32; 2],
}

/// A number under `Answers::FIRST_MOVE`, which the asker gives a meaning, or a list of moves.
pub type Answer = u16;

/// What it would cost to find an answer again.
pub enum Worth {
    Little,
    Much,
}

#[derive(Default)]
pub struct Answers {
    /// The low bits of a key choose a set. An entry has its top 48 bits and then the answer.
    sets: Vec<[u64; 4]>,
    outgrown: Vec<[u64; 4]>,
    count: usize,
    moves: Vec<Move>,
}

impl Answers {
    pub const FIRST_MOVE: Answer = 0x8000;
    const ANSWER_BITS: u64 = Answer::MAX as u64;

    #[inline]
    pub fn get(&self, key: Key) -> Option<Answer> {
        Self::look_up(&self.sets, key)
    }

    /// What was known before the table last grew.
    pub fn recall(&mut self, key: Key) -> Result<Option<Answer>, OutOfMemory> {
        let found = Self::look_up(&self.outgrown, key);
        found
            .map(|answer| self.insert(key, answer, Worth::Much).map(|()| answer))
            .transpose()
    }

    #[inline]
    fn look_up(sets: &[[u64; 4]], Key(key): Key) -> Option<Answer> {
        let set = sets.get(key as usize & sets.len().wrapping_sub(1))?;
        let matching = |&entry: &u64| {
            if (entry ^ key) <= Self::ANSWER_BITS {
                entry
            } else {
                0
            }
        };
        let entry = set.iter().map(matching).fold(0, |found, each| found | each);
        (entry != 0).then_some(entry as Answer)
    }

    /// A full set forgets its last entry, and those of little worth come last.
    pub fn insert(
        &mut self,
        Key(key): Key,
        answer: Answer,
        worth: Worth,
    ) -> Result<(), OutOfMemory> {
        if self.count >= 2 * self.sets.len() && self.sets.len() < MOST_SETS {
            let len = (GROWTH * self.sets.len()).max(FEWEST_SETS);
            let larger = collect(core::iter::repeat_n([0; 4], len))?;
            (self.outgrown, self.count) = (core::mem::replace(&mut self.sets, larger), 0);
        }
        let place = key as usize & (self.sets.len() - 1);
        let set = &mut self.sets[place];
        let at = match worth {
            Worth::Little => set
                .iter()
                .position(|&entry| entry == 0)
                .unwrap_or(set.len() - 1),
            Worth::Much => 0,
        };
        set.copy_within(at..3, at + 1);
        set[at] = key & !Self::ANSWER_BITS | u64::from(answer);
        self.count = self.count.saturating_add(1);
        Ok(())
    }

    /// The answer that turns `before` into `after`, if they differ.
    pub fn record(
        &mut self,
        before: &[Glyph],
        after: &[Glyph],
    ) -> Result<Option<Answer>, OutOfMemory> {
        if self.moves.len() + before.len() > MOST_MOVES {
            self.moves.clear();
            self.outgrown.clear();
            self.sets.fill([0; 4]);
        }
        let start = self.moves.len();
        for ((before, after), glyph) in before.iter().zip(after).zip(0..) {
            let change = Move {
                glyph,
                is_last: false,
                advance: after.advance[0].wrapping_sub(before.advance[0]),
                offset: [0, 1].map(|axis| after.offset[axis].wrapping_sub(before.offset[axis])),
            };
            if before != after {
                push(&mut self.moves, change)?;
            }
        }
        Ok(self.moves[start..].last_mut().map(|last| {
            last.is_last = true;
            Self::FIRST_MOVE + start as Answer
        }))
    }

    pub fn moves(&self, answer: Answer) -> &[Move] {
        let start = answer.checked_sub(Self::FIRST_MOVE);
        let rest = start.map_or(&[][..], |start| &self.moves[start.into()..]);
        rest.split_inclusive(|each| each.is_last)
            .next()
            .unwrap_or_default()
    }
}
