//! What HarfBuzz has made of a draft: which glyphs are a stack's letter and which its marks.

use alloc::vec::Vec;
use core::ops::Range;

use tinyvec::ArrayVec;
use unicode_normalization::char::{compose, decompose_canonical};

use super::case::{Member, push};
use super::plan::BARRIER;
use super::verdict::Repertoire;
use crate::rules::{OutOfMemory, Side, sara_am};
use crate::stacking::rect::{Offset, Rect};
use crate::stacking::silhouette::Silhouette;
use crate::text::to_char;
use crate::unicode::Properties;
use crate::unicode::names::DOTTED_CIRCLE;

const LAM: u32 = 0x0644;
const ALEFS: [u32; 5] = [0x0622, 0x0623, 0x0625, 0x0627, 0x0671];
/// A stack with more glyphs than this is only put in order.
pub const MOST_GLYPHS: usize = 24;

/// HarfBuzz, with the caller's font and the settings of the caller's buffer.
pub trait Host: Repertoire {
    fn nominal_glyph(&self, code_point: u32) -> Option<u32>;

    /// Units of position to the em.
    fn scale(&self) -> Offset;

    /// A glyph's box in ems, and its shape if the font gives outlines.
    fn ink(&self, glyph: u32) -> Result<(Rect, Option<Silhouette>), OutOfMemory>;

    /// Shapes `draft` in a buffer of its own. Gives how many barriers the shaper took out.
    fn try_out(&self, draft: &[Member], glyphs: &mut Vec<Glyph>) -> Result<usize, Failure>;
}

/// HarfBuzz could not shape, or memory ran out. The caller's buffer is then shaped as it is.
pub struct Failure;

impl From<OutOfMemory> for Failure {
    fn from(_: OutOfMemory) -> Self {
        Self
    }
}

#[derive(Clone, Copy, Default)]
pub struct Glyph {
    pub id: u32,
    /// Its place in the shaped buffer.
    pub index: usize,
    /// The index in the draft of its character, or of the first in its ligature.
    pub source: usize,
    /// In units, from the start of the line.
    pub origin: [i64; 2],
    /// How many units it must move: right, and up.
    pub shift: [i32; 2],
    /// Whether the text would shape differently if it were cut before this glyph's cluster.
    pub is_bound: bool,
}

#[derive(Default)]
pub struct Drawing {
    pub draft: Vec<Member>,
    /// In the order of their sources.
    pub glyphs: Vec<Glyph>,
}

/// A mark's glyph, by its index in `Drawing::glyphs`.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    pub glyph: usize,
    pub code_point: u32,
    pub rank: u32,
}

/// The glyphs of one base and its marks.
#[derive(Default)]
pub struct Traced {
    pub letters: ArrayVec<[usize; MOST_GLYPHS]>,
    /// How many of those are of its own letter. The rest are of one that it makes a ligature with.
    pub own_letters: usize,
    /// From the base outward.
    pub marks: ArrayVec<[Mark; MOST_GLYPHS]>,
    /// The side of a mark that is composed into the letter, if one is.
    pub built_in: Option<Side>,
}

impl Drawing {
    /// Shapes the draft, and gives how many barriers the shaper took out.
    pub fn shape(&mut self, host: &dyn Host) -> Result<usize, Failure> {
        self.glyphs.clear();
        let removed = host.try_out(&self.draft, &mut self.glyphs)?;
        sort_by_source(&mut self.glyphs)?;
        Ok(removed)
    }

    /// The glyphs that came from these members.
    #[inline(never)]
    pub fn glyphs_of(&self, members: Range<usize>) -> Range<usize> {
        let first = |member: usize| self.glyphs.partition_point(|glyph| glyph.source < member);
        first(members.start)..first(members.end)
    }

    /// The members of the stack that starts at `start`.
    pub fn stack_at(&self, start: usize) -> Range<usize> {
        let marks = self.draft[start + 1..]
            .iter()
            .take_while(|member| continues(member));
        start..start + 1 + marks.count()
    }

    /// `None` if the stack has too many glyphs.
    #[inline(never)]
    pub fn trace(&self, stack: Range<usize>, host: &dyn Host) -> Option<Traced> {
        let has_base = !continues(&self.draft[stack.start]);
        let mut own = self.glyphs_of(stack.clone());
        if sara_am::is_whole(self.draft[stack.start].code_point) {
            own.start = self.ring_of(stack.start).end;
        }
        let (partner, ring) = (self.partner(stack.start), self.ring_of(stack.end));
        if stack.len().max(own.len() + partner.len() + ring.len()) > MOST_GLYPHS {
            return None;
        }

        let mut traced = Traced::default();
        for glyph in own {
            let Glyph { id, source, .. } = self.glyphs[glyph];
            // A barrier that is composed away leaves its cluster to the mark after it.
            let source = source + usize::from(self.draft[source].code_point == BARRIER);
            let is_circle = || !has_base && Some(id) == host.nominal_glyph(DOTTED_CIRCLE);
            match self.draft.get(source) {
                Some(member) if is_stacked(member) && !is_circle() => {
                    traced.marks.push(mark(glyph, member))
                }
                _ => traced.letters.push(glyph),
            }
        }
        let members = self.draft[stack.clone()]
            .iter()
            .filter(|member| is_stacked(member));
        for member in members.clone() {
            self.claim_nominal_glyph(member, &mut traced, host);
        }
        let letter = to_char(self.draft[stack.start].code_point);
        let is_hidden = |member: &&Member| traced.marks.iter().all(|mark| mark.rank != member.rank);
        let mut hidden = members
            .filter(is_hidden)
            .map(|member| to_char(member.code_point));
        let mut composed = hidden.find(|&mark| compose(letter, mark).is_some());
        decompose_canonical(letter, |part| {
            composed = composed
                .or(Some(part)
                    .filter(|&part| Side::of(part.into()) != Side::Neither && part != letter))
        });
        traced.built_in = composed.map(|mark| Side::of(mark.into()));
        if let Some(whole) = self
            .draft
            .get(stack.end)
            .filter(|next| sara_am::is_whole(next.code_point))
        {
            let rank = if has_base {
                self.draft[stack.start].rank
            } else {
                u32::MAX
            };
            let code_point = sara_am::ring_of(whole.code_point);
            traced.marks.extend(ring.map(|glyph| Mark {
                glyph,
                code_point,
                rank,
            }));
        }
        traced.own_letters = traced.letters.len();
        traced.letters.extend(partner);
        insertion_sort(&mut traced.marks);
        Some(traced)
    }

    /// Some fonts reorder two marks by substituting each for the other, and Graphite gives all the
    /// glyphs of a stack one cluster. A glyph that the character map names is surer than that.
    fn claim_nominal_glyph(&self, member: &Member, traced: &mut Traced, host: &dyn Host) {
        let nominal = host.nominal_glyph(member.code_point);
        let is_nominal = |glyph: usize| Some(self.glyphs[glyph].id) == nominal;
        let own = traced
            .marks
            .iter()
            .position(|mark| mark.rank == member.rank);
        if own.is_some_and(|own| is_nominal(traced.marks[own].glyph)) {
            return;
        }
        let is_mistaken =
            |mark: &Mark| is_nominal(mark.glyph) && host.nominal_glyph(mark.code_point) != nominal;
        match (traced.marks.iter().position(is_mistaken), own) {
            (Some(other), Some(own)) => {
                let glyph = traced.marks[other].glyph;
                traced.marks[other].glyph = core::mem::replace(&mut traced.marks[own].glyph, glyph);
            }
            (Some(other), None) => traced.marks[other] = mark(traced.marks[other].glyph, member),
            (None, own) => {
                if let Some(at) = traced.letters.iter().position(|&glyph| is_nominal(glyph)) {
                    let glyph = traced.letters.remove(at);
                    traced
                        .letters
                        .extend(own.map(|own| traced.marks.remove(own).glyph));
                    traced.marks.push(mark(glyph, member));
                }
            }
        }
    }

    /// HarfBuzz splits every SARA AM, so all its glyphs but the last are the ring.
    #[inline(never)]
    fn ring_of(&self, at: usize) -> Range<usize> {
        let glyphs = self.glyphs_of(at..at + 1);
        let is_whole = self
            .draft
            .get(at)
            .is_some_and(|member| sara_am::is_whole(member.code_point));
        glyphs.start
            ..glyphs.start
                + if is_whole {
                    glyphs.len().saturating_sub(1)
                } else {
                    0
                }
    }

    /// The glyphs of the stack before, if the letter at `start` makes a ligature with it.
    fn partner(&self, start: usize) -> Range<usize> {
        let mut before = (start.saturating_sub(MOST_GLYPHS)..start)
            .rev()
            .filter(|&at| !continues(&self.draft[at]));
        let is_drawn = |&at: &usize| !self.glyphs_of(at..at + 1).is_empty();
        let is_lam_alef = |&lam: &usize| {
            self.draft[lam].code_point == LAM && ALEFS.contains(&self.draft[start].code_point)
        };
        let first = match is_drawn(&start) || continues(&self.draft[start]) {
            true => before.next().filter(is_lam_alef),
            false => before.find(is_drawn),
        };
        self.glyphs_of(first.unwrap_or(start)..start)
    }
}

fn mark(glyph: usize, member: &Member) -> Mark {
    Mark {
        glyph,
        code_point: member.code_point,
        rank: member.rank,
    }
}

fn continues(member: &Member) -> bool {
    member.code_point == BARRIER || Properties::of(member.code_point).is_mark()
}

fn is_stacked(member: &Member) -> bool {
    Side::of(member.code_point) != Side::Neither
}

fn insertion_sort(marks: &mut [Mark]) {
    for next in 1..marks.len() {
        let place = marks[..next].partition_point(|mark| mark.rank <= marks[next].rank);
        marks[place..=next].rotate_right(1);
    }
}

/// A counting sort, which is stable and, unlike the standard one, can report a lack of memory.
fn sort_by_source(glyphs: &mut Vec<Glyph>) -> Result<(), OutOfMemory> {
    let sources = glyphs
        .iter()
        .map(|glyph| glyph.source + 1)
        .max()
        .unwrap_or(0);
    let (mut starts, mut sorted) = (Vec::new(), Vec::new());
    (0..=sources).try_for_each(|_| push(&mut starts, 0))?;
    for glyph in glyphs.iter() {
        starts[glyph.source + 1] += 1;
        push(&mut sorted, *glyph)?;
    }
    for source in 1..sources {
        starts[source] += starts[source - 1];
    }
    for glyph in glyphs.iter() {
        sorted[starts[glyph.source]] = *glyph;
        starts[glyph.source] += 1;
    }
    *glyphs = sorted;
    Ok(())
}
