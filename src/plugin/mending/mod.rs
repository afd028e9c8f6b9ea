//! The second step: moving the marks that the font misplaces, and no others.
//!
//! Each cluster is mended alone, and then each two that are neighbours. Boxes clear most marks, and
//! outlines are read for the rest. Every decision is remembered under a hash of all that it rests on.

mod accents;
mod alone;
mod clusters;
mod customs;
mod drawn;
pub mod faults;
mod forms;
mod inks;
mod line;
pub mod memory;
mod neighbours;
mod nudging;
mod placing;
mod scene;
mod trace;

use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};

pub use alone::Outcome;

use super::lists::{collect, push};
use super::seam::{Character, Font, Glyph, Run};
use crate::rules::OutOfMemory;
use clusters::Cluster;
use faults::{Finding, Look};
pub use line::Changes;
use line::Line;
use memory::Memory;

/// A stack that fonts are not made for, or that a shaper puts out of order.
pub struct HardStack {
    /// Where it is in the text.
    pub range: Range<usize>,
    /// Whether it was shaped in another spelling.
    pub is_respelled: bool,
}

pub struct Mender<'a> {
    pub run: Run,
    pub font: &'a dyn Font,
    pub memory: &'a Memory,
}

impl Mender<'_> {
    pub fn mend(
        &self,
        text: &[Character],
        glyphs: &mut [Glyph],
        hard_stacks: &[HardStack],
    ) -> Result<Changes, OutOfMemory> {
        if self.run.trusts_font && hard_stacks.is_empty() {
            return Ok(Changes::default());
        }
        self.with_line(text, glyphs, &mut |line| {
            let (mut at, mut hard_stacks) = (0, hard_stacks);
            while let Some(more) = line.clusters[at..]
                .iter()
                .position(|each| each.has_marks || !hard_stacks.is_empty())
            {
                at += more;
                let Cluster {
                    text, has_marks, ..
                } = &line.clusters[at];
                while hard_stacks
                    .first()
                    .is_some_and(|hard| hard.range.end <= text.start)
                {
                    hard_stacks = &hard_stacks[1..];
                }
                let hard = hard_stacks
                    .first()
                    .filter(|hard| hard.range.start < text.end);
                if *has_marks && !self.run.trusts_font || hard.is_some() {
                    line.bind(at..at + 1);
                    line.mend_alone(at, look_for(hard.is_some_and(|hard| hard.is_respelled)))?;
                }
                at += 1;
            }
            let mut first = if self.looks_at_neighbours() {
                0
            } else {
                line.clusters.len()
            };
            let has_marks = |pair: &[Cluster]| pair[0].has_marks | pair[1].has_marks;
            while let Some(more) = line.clusters[first..].windows(2).position(has_marks) {
                line.mend_pair(first + more)?;
                first += more + 1;
            }
            Ok(())
        })
    }

    /// For each case, given by its cluster values and whether it is respelled, how it is drawn and how
    /// it would be after mending. `text` may lack some.
    pub fn outcomes(
        &self,
        text: &[Character],
        glyphs: &mut [Glyph],
        cases: &[(RangeInclusive<u32>, bool)],
    ) -> Result<Vec<Outcome>, OutOfMemory> {
        let mut outcomes = collect(cases.iter().map(|_| Outcome::default()))?;
        self.with_line(text, glyphs, &mut |line| {
            for ((values, is_respelled), outcome) in cases.iter().zip(&mut outcomes) {
                let at = (line.clusters)
                    .partition_point(|each| text[each.text.end - 1].cluster < *values.start());
                if line
                    .clusters
                    .get(at)
                    .is_some_and(|each| text[each.text.start].cluster <= *values.end())
                {
                    *outcome = line.outcome(at, look_for(*is_respelled))?;
                }
            }
            Ok(())
        })?;
        Ok(outcomes)
    }

    /// A mark that is astray touches what it has strayed to, so each cluster is mended before its
    /// neighbours are looked at.
    pub fn faults(
        &self,
        text: &[Character],
        glyphs: &mut [Glyph],
    ) -> Result<Vec<Finding>, OutOfMemory> {
        let mut findings = Vec::<Finding>::new();
        self.with_line(text, glyphs, &mut |line| {
            let mut note = |finding: Finding| {
                let is_same =
                    |known: &Finding| (known.offset, known.mark) == (finding.offset, finding.mark);
                let place = findings.partition_point(|known| known.offset <= finding.offset);
                if !findings[..place]
                    .iter()
                    .rev()
                    .take_while(|known| known.offset == finding.offset)
                    .any(is_same)
                {
                    push(&mut findings, finding)?;
                    findings[place..].rotate_right(1);
                }
                Ok(())
            };
            for at in 0..line.clusters.len() {
                line.faults_alone(at)?.into_iter().try_for_each(&mut note)?;
                line.mend_alone(at, Look::Lenient)?;
                if at > 0 && self.looks_at_neighbours() {
                    line.faults_of_pair(at - 1)?
                        .into_iter()
                        .try_for_each(&mut note)?;
                }
            }
            Ok(())
        })?;
        Ok(findings)
    }

    fn looks_at_neighbours(&self) -> bool {
        !self.run.trusts_font && !self.run.direction.is_vertical()
    }

    fn with_line(
        &self,
        text: &[Character],
        glyphs: &mut [Glyph],
        work: &mut dyn FnMut(&mut Line<'_>) -> Result<(), OutOfMemory>,
    ) -> Result<Changes, OutOfMemory> {
        let turn = |glyphs: &mut [Glyph]| {
            if self.run.direction.is_backward() {
                glyphs.reverse();
            }
        };
        turn(glyphs);
        let result = self.memory.lend(self.font, |contents| {
            let mut line = Line::new(self.run, self.font, contents, text, glyphs)?;
            work(&mut line).map(|()| line.changes)
        });
        turn(glyphs);
        result
    }
}

fn look_for(is_respelled: bool) -> Look {
    if is_respelled {
        Look::Strict
    } else {
        Look::Lenient
    }
}
