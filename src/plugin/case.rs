//! The sequences that need a look, each spelled as it is stored and as the rules have it.

use alloc::vec::Vec;
use core::ops::Range;

use super::plan::{BARRIER, Item, Request, Speller};
use super::verdict::{self, Repertoire, Verdict};
use crate::prepare::harfbuzz::Shaper;
use crate::prepare::pin;
use crate::rules::{OutOfMemory, Part, Sequence, Side, sara_am};
use crate::scan::Scan;

/// A character to shape, and what it is to its stack.
#[derive(Clone, Copy)]
pub struct Member {
    pub code_point: u32,
    pub cluster: u32,
    /// For a mark, its place from the base outward. For a letter, the place that the ring would
    /// have if a whole SARA AM followed the stack.
    pub rank: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Stored,
    Planned,
}

/// A sequence, with any that start with a SARA AM that it splits.
pub struct Case {
    /// Where it is in the text.
    pub range: Range<usize>,
    pub verdict: Verdict,
    pub spelling: Spelling,
    /// Where it is in the last draft.
    pub drafted: Range<usize>,
    /// Where its two spellings are among all members.
    members: [Range<usize>; 2],
}

#[derive(Default)]
pub struct Cases {
    pub all: Vec<Case>,
    members: [Vec<Member>; 2],
}

/// A `Vec` would abort the process.
#[inline(never)]
pub fn push<T>(list: &mut Vec<T>, item: T) -> Result<(), OutOfMemory> {
    list.try_reserve(1).map_err(|_| OutOfMemory)?;
    list.push(item);
    Ok(())
}

impl Cases {
    pub fn find<I: Item>(
        text: &[I],
        scan: Scan,
        request: &Request,
        host: &dyn Repertoire,
    ) -> Result<Self, OutOfMemory> {
        let mut cases = Self::default();
        let mut speller = Speller::new(text, request.merge);
        verdict::for_each(
            text,
            scan,
            (request.options, request.shaper),
            host,
            &mut |sequence, verdict| {
                let starts = cases.members.each_ref().map(Vec::len);
                let ring = rank_of_ring(sequence, request.shaper);
                cases.spell_stored(text, sequence, ring)?;
                cases.spell_planned(&mut speller, sequence, ring)?;
                let case = Case {
                    range: sequence.range.clone(),
                    verdict,
                    spelling: Spelling::Stored,
                    drafted: 0..0,
                    members: [0, 1].map(|which| starts[which]..cases.members[which].len()),
                };
                cases.add(case, sequence.is_joined())
            },
        )?;
        for case in
            (cases.all.iter_mut()).filter(|case| matches!(case.verdict, Verdict::Replace { .. }))
        {
            case.spelling = Spelling::Planned;
        }
        Ok(cases)
    }

    fn add(&mut self, case: Case, is_joined: bool) -> Result<(), OutOfMemory> {
        let Some(last) = self.all.last_mut().filter(|_| is_joined) else {
            return push(&mut self.all, case);
        };
        last.range.end = case.range.end;
        for (members, more) in last.members.iter_mut().zip(case.members) {
            members.end = more.end;
        }
        if matches!(case.verdict, Verdict::Replace { .. }) {
            last.verdict = case.verdict;
        }
        Ok(())
    }

    fn spell_stored<I: Item>(
        &mut self,
        text: &[I],
        sequence: &Sequence,
        ring: u32,
    ) -> Result<(), OutOfMemory> {
        let members = &mut self.members[Spelling::Stored as usize];
        let first = members.len();
        for at in sequence.range.clone() {
            push(
                members,
                Member {
                    rank: ring,
                    ..plain(text, at)
                },
            )?;
        }
        for (at, part) in sequence.parts.iter().enumerate() {
            if is_stacked(part) && part.index() == 0 && sequence.range.contains(&part.origin) {
                members[first + part.origin - sequence.range.start].rank = rank(at);
            }
        }
        Ok(())
    }

    fn spell_planned<I: Item>(
        &mut self,
        speller: &mut Speller<'_, I>,
        sequence: &Sequence,
        ring: u32,
    ) -> Result<(), OutOfMemory> {
        let (mut at, mut result) = (0, Ok(()));
        speller.spell(sequence, |output, cluster| {
            let is_mark =
                output.code_point == BARRIER || output.parts.first().is_some_and(is_stacked);
            let rank = if is_mark { rank(at) } else { ring };
            at += output.parts.len();
            let member = Member {
                code_point: output.code_point,
                cluster,
                rank,
            };
            if let Err(error) = push(&mut self.members[Spelling::Planned as usize], member) {
                result = Err(error);
            }
        });
        result
    }

    /// The whole text, with each case in its present spelling.
    pub fn draft<I: Item>(
        &mut self,
        text: &[I],
        has_barriers: bool,
        draft: &mut Vec<Member>,
    ) -> Result<(), OutOfMemory> {
        draft.clear();
        let mut rest = 0;
        for case in &mut self.all {
            (rest..case.range.start).try_for_each(|at| push(draft, plain(text, at)))?;
            let (start, which) = (draft.len(), case.spelling as usize);
            for &member in &self.members[which][case.members[which].clone()] {
                if has_barriers || case.spelling == Spelling::Stored || member.code_point != BARRIER
                {
                    push(draft, member)?;
                }
            }
            (case.drafted, rest) = (start..draft.len(), case.range.end);
        }
        (rest..text.len()).try_for_each(|at| push(draft, plain(text, at)))
    }
}

fn plain<I: Item>(text: &[I], at: usize) -> Member {
    Member {
        code_point: I::decode(text, at).0,
        cluster: text[at].cluster(),
        rank: 0,
    }
}

fn is_stacked(part: &Part) -> bool {
    Side::of(part.code_point) != Side::Neither
}

/// Leaves room for a ring between any two parts.
fn rank(place: usize) -> u32 {
    2 * place as u32 + 1
}

/// Where the rules put the ring, or else where they let HarfBuzz put it.
fn rank_of_ring(sequence: &Sequence, shaper: Shaper) -> u32 {
    let parts = &sequence.parts;
    let is_taken =
        |part: &Part| sara_am::is_whole(part.source) && part.origin == sequence.range.end;
    let passed = if sequence.ends_separated {
        0
    } else {
        pin::passed_by_ring(parts, shaper).len()
    };
    rank(
        parts
            .iter()
            .rposition(is_taken)
            .unwrap_or(parts.len() - passed),
    ) - 1
}
