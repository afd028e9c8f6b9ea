//! What to give HarfBuzz in place of a sequence: its characters in order, with barriers between
//! them and with the caller's cluster values.

use core::ops::{Range, RangeInclusive};

use super::verdict::{self, Repertoire, Verdict};
use crate::plugin::seam::{Character, Run};
use crate::prepare::harfbuzz::Shaper;
use crate::rules::{OutOfMemory, Output, Sequence};
use crate::scan::Scanned;
use crate::text::Options;
use crate::unicode::names::COMBINING_GRAPHEME_JOINER;

/// U+E0020 TAG SPACE. No mark is sorted or composed across it.
pub const BARRIER: u32 = 0xE0020;

/// A character in a HarfBuzz buffer.
pub trait Item: Scanned {
    fn cluster(&self) -> u32;
}

impl Item for Character {
    fn cluster(&self) -> u32 {
        self.cluster
    }
}

/// What becomes of the clusters of characters that change places.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Merge {
    Sequence,
    MovedCharacters,
    Nothing,
}

pub struct Request {
    pub options: Options,
    pub shaper: Shaper,
    pub merge: Merge,
}

impl From<Run> for Request {
    #[inline]
    fn from(run: Run) -> Self {
        const MONOTONE_CHARACTERS: u32 = 1;
        const CHARACTERS: u32 = 2;
        Self {
            options: run.options,
            shaper: Shaper::for_buffer(run.options.engine, run.direction.is_vertical()),
            merge: match run.cluster_level {
                MONOTONE_CHARACTERS => Merge::MovedCharacters,
                CHARACTERS => Merge::Nothing,
                _ => Merge::Sequence,
            },
        }
    }
}

/// Spells sequences one after the other.
pub struct Speller<'a, I> {
    text: &'a [I],
    merge: Merge,
    last_cluster: u32,
}

impl<'a, I: Item> Speller<'a, I> {
    pub fn new(text: &'a [I], merge: Merge) -> Self {
        Self {
            text,
            merge,
            last_cluster: 0,
        }
    }

    /// Gives `emit` each character of the result, with a barrier for a pin, and its cluster.
    pub fn spell(&mut self, sequence: &Sequence, mut emit: impl FnMut(Output<'_>, u32)) {
        let inherited =
            (sequence.is_joined() && self.merge != Merge::Nothing).then_some(self.last_cluster);
        let own = |origin: usize| {
            inherited
                .filter(|_| origin == sequence.range.start)
                .unwrap_or(self.text[origin].cluster())
        };
        let span = merged_span(sequence, self.merge);
        let merged = span.clone().map(own).min();
        sequence.write(|mut output| {
            if output.parts.is_empty() && output.code_point == COMBINING_GRAPHEME_JOINER {
                output.code_point = BARRIER;
            }
            self.last_cluster = merged
                .filter(|_| span.contains(&output.origin))
                .unwrap_or_else(|| own(output.origin));
            emit(output, self.last_cluster);
        });
    }
}

pub enum Planned {
    /// A stretch of the text as it is.
    Kept(Range<usize>),
    /// `is_reordered` is set throughout a sequence whose marks are now in an order that HarfBuzz
    /// would not have given them.
    New {
        code_point: u32,
        cluster: u32,
        is_reordered: bool,
    },
}

/// The plan by order alone, with no look at the ink. Gives `emit` the text to shape, or nothing at
/// all if that is `text` as it is.
#[inline(always)]
pub fn plan<I: Item>(
    text: &[I],
    request: &Request,
    host: &dyn Repertoire,
    mut emit: impl FnMut(Planned),
) -> Result<(), OutOfMemory> {
    let Some(scan) = verdict::scan(text, request.options, request.shaper) else {
        return Ok(());
    };
    let mut speller = Speller::new(text, request.merge);
    let mut rest = 0;
    verdict::for_each(
        text,
        scan,
        (request.options, request.shaper),
        host,
        &mut |sequence, verdict| {
            let is_reordered = matches!(
                verdict,
                Verdict::Reorder | Verdict::Replace { is_reordered: true }
            );
            if is_reordered || sequence.is_joined() || matches!(verdict, Verdict::Replace { .. }) {
                emit(Planned::Kept(rest..sequence.range.start));
                rest = sequence.range.end;
                speller.spell(sequence, |output, cluster| {
                    emit(Planned::New {
                        code_point: output.code_point,
                        cluster,
                        is_reordered,
                    });
                });
            }
            Ok(())
        },
    )?;
    if rest > 0 {
        emit(Planned::Kept(rest..text.len()));
    }
    Ok(())
}

/// The offsets of the characters that get one cluster.
fn merged_span(sequence: &Sequence, merge: Merge) -> RangeInclusive<usize> {
    let none = (usize::MAX, 0);
    let (first, last) = match merge {
        Merge::Sequence => (
            sequence.range.start,
            sequence.range.end - usize::from(!sequence.took_nikhahit),
        ),
        Merge::MovedCharacters => {
            let descents = sequence
                .parts
                .windows(2)
                .filter(|pair| pair[0].origin > pair[1].origin);
            descents.fold(none, |(first, last), pair| {
                (first.min(pair[1].origin), last.max(pair[0].origin))
            })
        }
        Merge::Nothing => none,
    };
    first..=last
}
