//! Cuts a text and its glyphs into clusters, going by the cluster values.
//!
//! A cluster has a letter with its marks, or all the letters of a ligature with theirs. It is the
//! same at every cluster level. Glyphs are in the order of the text.

use alloc::vec::Vec;
use core::ops::Range;

use smallvec::SmallVec;

use super::memory::Key;
use crate::plugin::lists::reserve;
use crate::plugin::seam::{Character, Glyph};
use crate::rules::{OutOfMemory, sara_am};
use crate::unicode::Properties;

const LAM: u32 = 0x0644;

/// A cluster with more glyphs than this is left as it is.
pub const MOST_GLYPHS: usize = 24;

/// Never longer than a cluster, so never on the heap.
pub type List<T> = SmallVec<[T; MOST_GLYPHS]>;

#[derive(Clone)]
pub struct Cluster {
    pub text: Range<usize>,
    pub glyphs: Range<usize>,
    /// Stands for its characters and for its glyphs where they are.
    pub key: Key,
    /// Also if the shaper may have split one off a letter.
    pub has_marks: bool,
    /// A bit for each glyph that has been moved to its letter.
    pub placed: u32,
    /// A bit for each glyph that has been moved off a neighbour.
    pub nudged: u32,
}

#[inline(never)]
pub fn cut(text: &[Character], glyphs: &[Glyph], seed: Key) -> Result<Vec<Cluster>, OutOfMemory> {
    let mut clusters = Vec::new();
    reserve(&mut clusters, text.len().min(glyphs.len()))?;
    let mut add = |text: Range<usize>, glyphs: Range<usize>, key, flags: u16| {
        if text.start < text.end && glyphs.start < glyphs.end {
            clusters.push(Cluster {
                has_marks: (glyphs.end > glyphs.start + 1)
                    & (flags & (Properties::MARK | Properties::DECOMPOSES) != 0),
                text,
                glyphs,
                key,
                placed: 0,
                nudged: 0,
            });
        }
    };
    let (mut start, mut first_glyph, mut glyph) = (0, 0, 0);
    let (mut key, mut flags) = (seed, 0);
    for (at, next) in text.iter().enumerate() {
        let properties = Properties::of(next.code_point);
        if properties.has(Properties::MARK | Properties::SHARES_MARKS)
            && (properties.is_mark() || belongs(text, at))
        {
            flags |= Properties::MARK;
        } else {
            while let Some(each) = glyphs.get(glyph) {
                if each.cluster >= next.cluster {
                    // A letter with no glyph of its own is in a ligature.
                    if each.cluster == next.cluster {
                        add(start..at, first_glyph..glyph, key, flags);
                        (start, first_glyph, key, flags) = (at, glyph, seed, 0);
                    }
                    break;
                }
                (key, glyph) = (key.with_glyph(each), glyph + 1);
            }
            flags |= properties.flags;
        }
        key = key.with(next.code_point.into(), 0);
    }
    let key = glyphs[glyph..].iter().fold(key, Key::with_glyph);
    add(start..text.len(), first_glyph..glyphs.len(), key, flags);
    Ok(clusters)
}

/// Whether the letter at `at` shares the marks of the one before: as SARA AM does, however it is
/// spelled, and the alef of lam-alef, in however many glyphs.
#[inline(never)]
fn belongs(text: &[Character], at: usize) -> bool {
    let mut before = text[..at].iter().rev().map(|each| each.code_point);
    let is_mark = |&each: &u32| Properties::of(each).is_mark();
    match text[at].code_point {
        sara_am::THAI_SARA_AM | sara_am::LAO_SARA_AM => true,
        sara_am::THAI_SARA_AA | sara_am::LAO_SARA_AA => {
            before.take_while(is_mark).any(sara_am::is_ring)
        }
        _alef => before.find(|each| !is_mark(each)) == Some(LAM),
    }
}
