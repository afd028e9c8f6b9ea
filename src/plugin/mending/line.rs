//! A shaped line in clusters. Each question about some of them is answered once, and then from memory.

use alloc::vec::Vec;
use core::ops::Range;

use smallvec::SmallVec;

use super::alone::{self, Outcome};
use super::clusters::{self, Cluster, MOST_GLYPHS};
use super::faults::{ALL, Fault, Finding, Grade, Look};
use super::memory::{Answer, Contents, Key, Worth};
use super::neighbours;
use super::scene::{REACH, Scene};
use super::trace::Mark;
use crate::plugin::lists::push;
use crate::plugin::seam::{Character, Font, Glyph, Run};
use crate::rules::OutOfMemory;
use crate::text::to_char;

#[derive(Clone, Copy)]
enum Question {
    /// Mend this cluster, or say `PERHAPS` if that depends on its neighbours.
    Alone,
    /// Mend the cluster at this place among its neighbours.
    Among,
    Outcome,
    /// `PERHAPS` if there is a fault between these two.
    Pair,
    /// Mend the pair at this place among its neighbours.
    PairAmong,
}

const NOTHING_TO_DO: Answer = 1;
const PERHAPS: Answer = 2;

#[derive(Clone, Copy, Default)]
pub struct Changes {
    pub has_moves: bool,
    pub has_flags: bool,
}

pub struct Line<'a> {
    run: Run,
    font: &'a dyn Font,
    contents: &'a mut Contents,
    text: &'a [Character],
    /// In the order of the text.
    glyphs: &'a mut [Glyph],
    pub clusters: Vec<Cluster>,
    pub changes: Changes,
}

impl<'a> Line<'a> {
    pub fn new(
        run: Run,
        font: &'a dyn Font,
        contents: &'a mut Contents,
        text: &'a [Character],
        glyphs: &'a mut [Glyph],
    ) -> Result<Self, OutOfMemory> {
        let engine = run.options.engine.map_or(0, |engine| engine as u64 + 1);
        let manner = u64::from(run.is_graphite_nastaliq) << 7 | run.direction as u64;
        let seed = Key::default().with(engine << 8 | manner, run.options.flags.into());
        Ok(Self {
            clusters: clusters::cut(text, glyphs, seed)?,
            run,
            font,
            contents,
            text,
            glyphs,
            changes: Changes::default(),
        })
    }

    #[inline(always)]
    pub fn mend_alone(&mut self, at: usize, look: Look) -> Result<(), OutOfMemory> {
        let answer = self.ask(Question::Alone, look as usize, at..at + 1, &|scene| {
            let before = grade_if_ours(scene, 0, look)?;
            if before != Grade::Right {
                if alone::has_only_gaps(scene, look)? {
                    return Ok(PERHAPS);
                }
                alone::mend(scene, 0, before, 0)?;
            }
            Ok(NOTHING_TO_DO)
        })?;
        match answer {
            NOTHING_TO_DO => Ok(()),
            PERHAPS => self.mend_among(at, look),
            moves => {
                self.apply(moves, at..at + 1, false);
                Ok(())
            }
        }
    }

    #[inline(never)]
    fn mend_among(&mut self, at: usize, look: Look) -> Result<(), OutOfMemory> {
        let around = self.around(at..at + 1);
        let own = at - around.start;
        let moves = self.ask(
            Question::Among,
            own << 2 | look as usize,
            around.clone(),
            &|scene| {
                match alone::grade(scene, own, look)? {
                    Grade::Right => Grade::Right,
                    before => alone::mend(scene, own, before, 0)?,
                };
                Ok(NOTHING_TO_DO)
            },
        )?;
        self.apply(moves, around, false);
        Ok(())
    }

    #[inline(always)]
    pub fn mend_pair(&mut self, first: usize) -> Result<(), OutOfMemory> {
        let answer = self.ask(Question::Pair, 0, first..first + 2, &|scene| {
            let mut answer = NOTHING_TO_DO;
            neighbours::faults(scene, 0, &mut |_, _, _| answer = PERHAPS)?;
            Ok(answer)
        })?;
        match answer {
            PERHAPS => self.mend_pair_among(first),
            _ => Ok(()),
        }
    }

    #[inline(never)]
    fn mend_pair_among(&mut self, first: usize) -> Result<(), OutOfMemory> {
        let around = self.around(first..first + 2);
        let own = first - around.start;
        let mend = |scene: &mut Scene<'_>| neighbours::mend(scene, own).map(|()| NOTHING_TO_DO);
        let moves = self.ask(Question::PairAmong, own, around.clone(), &mend)?;
        self.apply(moves, around, true);
        Ok(())
    }

    pub fn outcome(&mut self, at: usize, look: Look) -> Result<Outcome, OutOfMemory> {
        if !self.is_workable(at) {
            return Ok(Outcome::default());
        }
        let judge = |scene: &mut Scene<'_>| alone::outcome(scene, look).map(Outcome::pack);
        let outcome =
            Outcome::unpack(self.ask(Question::Outcome, look as usize, at..at + 1, &judge)?);
        let glyphs = &self.glyphs[self.clusters[at].glyphs.clone()];
        let letter = outcome.letter.and_then(|place| glyphs.get(place as usize));
        Ok(Outcome {
            letter: letter.map(|glyph| glyph.id),
            ..outcome
        })
    }

    pub fn faults_alone(&mut self, at: usize) -> Result<Vec<Finding>, OutOfMemory> {
        let (mut findings, around) = (Vec::new(), self.around(at..at + 1));
        let own = at - around.start;
        if self.clusters[at].has_marks && self.is_workable(at) {
            let mut scene = self.scene(around)?;
            if grade_if_ours(&mut scene, own, Look::Lenient)? != Grade::Right && !scene.has_colour()
            {
                let drawn = alone::with_neighbours(&scene.draw()?, own);
                for (at, mark) in drawn.traced.marks.iter().enumerate() {
                    if let Some(fault) = drawn.fault(at, ALL, Look::Lenient) {
                        push(&mut findings, finding(mark, fault))?;
                    }
                }
            }
        }
        Ok(findings)
    }

    pub fn faults_of_pair(&mut self, first: usize) -> Result<Vec<Finding>, OutOfMemory> {
        let (mut findings, mut found) = (Vec::new(), SmallVec::<[_; 3 * MOST_GLYPHS]>::new());
        if self.is_workable(first) && self.is_workable(first + 1) {
            let mut scene = self.scene(first..first + 2)?;
            neighbours::faults(&mut scene, 0, &mut |cluster, at, fault| {
                found.push((cluster, at, fault))
            })?;
            for (cluster, at, fault) in found.into_iter().filter(|_| !scene.has_colour()) {
                push(
                    &mut findings,
                    finding(&scene.traced[cluster].marks[at], fault),
                )?;
            }
        }
        Ok(findings)
    }

    /// Marks every place within these clusters as unsafe to break.
    #[inline]
    pub fn bind(&mut self, clusters: Range<usize>) {
        let glyphs = self.glyphs_of(clusters);
        if self.glyphs[glyphs.start].cluster == self.glyphs[glyphs.end - 1].cluster {
            return;
        }
        self.changes.has_flags = true;
        let first = self.glyphs[glyphs.clone()]
            .iter()
            .map(|glyph| glyph.cluster)
            .min();
        for glyph in &mut self.glyphs[glyphs] {
            glyph.is_unsafe_to_break |= Some(glyph.cluster) != first;
        }
    }

    /// The answer is the moves that `decide` has made in its scene, or else what it says.
    #[inline(always)]
    fn ask(
        &mut self,
        question: Question,
        detail: usize,
        clusters: Range<usize>,
        decide: &dyn Fn(&mut Scene<'_>) -> Result<Answer, OutOfMemory>,
    ) -> Result<Answer, OutOfMemory> {
        let start = Key::from(detail << 3 | question as usize);
        let key = match &self.clusters[clusters.clone()] {
            [only] => start.and(only.key),
            [first, second] => start.and(first.key).and(second.key),
            more => more.iter().fold(start, |key, each| key.and(each.key)),
        };
        match self.contents.answers.get(key) {
            Some(answer) => Ok(answer),
            None => self.learn(key, question, clusters, decide),
        }
    }

    #[inline(never)]
    fn learn(
        &mut self,
        key: Key,
        question: Question,
        clusters: Range<usize>,
        decide: &dyn Fn(&mut Scene<'_>) -> Result<Answer, OutOfMemory>,
    ) -> Result<Answer, OutOfMemory> {
        if !clusters.clone().all(|at| self.is_workable(at)) {
            return Ok(NOTHING_TO_DO);
        }
        if let Some(answer) = self.contents.answers.recall(key)? {
            return Ok(answer);
        }
        let (glyphs, first) = (
            &self.glyphs[self.glyphs_of(clusters.clone())],
            self.clusters[clusters.start].glyphs.len(),
        );
        if matches!(question, Question::Pair)
            && neighbours::are_apart(
                glyphs.split_at(first),
                self.run.direction,
                self.font,
                &mut self.contents.inks,
            )?
        {
            self.contents
                .answers
                .insert(key, NOTHING_TO_DO, Worth::Little)?;
            return Ok(NOTHING_TO_DO);
        }
        let mut scene = self.scene(clusters.clone())?;
        let mut answer = decide(&mut scene)?;
        let after = core::mem::take(&mut scene.glyphs);
        drop(scene);
        if !matches!(question, Question::Outcome) {
            let before = &self.glyphs[self.glyphs_of(clusters)];
            answer = self
                .contents
                .answers
                .record(before, &after)?
                .unwrap_or(answer);
        }
        self.contents.answers.insert(key, answer, Worth::Much)?;
        Ok(answer)
    }

    fn scene(&mut self, clusters: Range<usize>) -> Result<Scene<'_>, OutOfMemory> {
        let setting = (self.run, self.font, &mut self.contents.inks);
        Scene::new(setting, &self.clusters[clusters], self.text, self.glyphs)
    }

    /// Whether or not any glyph moves, the answer has rested on all of `clusters`.
    fn apply(&mut self, moves: Answer, clusters: Range<usize>, is_nudge: bool) {
        self.bind(clusters.clone());
        let start = self.clusters[clusters.start].glyphs.start;
        for each in self.contents.answers.moves(moves) {
            let at = start + usize::from(each.glyph);
            let owner = self.clusters[clusters.clone()]
                .iter_mut()
                .find(|cluster| cluster.glyphs.contains(&at));
            let (Some(cluster), Some(glyph)) = (owner, self.glyphs.get_mut(at)) else {
                continue;
            };
            glyph.advance[0] = glyph.advance[0].wrapping_add(each.advance);
            glyph.offset = [0, 1].map(|axis| glyph.offset[axis].wrapping_add(each.offset[axis]));
            let place = at - cluster.glyphs.start;
            let is_nudge = is_nudge && each.advance == 0;
            *(if is_nudge {
                &mut cluster.nudged
            } else {
                &mut cluster.placed
            }) |= 1 << place;
            let change = (place << 1 | usize::from(is_nudge)) as u64;
            cluster.key = cluster.key.with(change, 0).with_glyph(glyph);
            self.changes.has_moves = true;
        }
    }

    /// With the clusters that their marks may reach, within the word.
    fn around(&self, clusters: Range<usize>) -> Range<usize> {
        let is_in_word = |at: usize| {
            let is_space = |cluster: &Cluster| {
                to_char(self.text[cluster.text.start].code_point).is_whitespace()
            };
            self.clusters
                .get(at)
                .is_some_and(|cluster| cluster.has_marks || !is_space(cluster))
                && self.is_workable(at)
        };
        let before = (0..clusters.start)
            .rev()
            .take(REACH)
            .take_while(|&at| is_in_word(at));
        let after = (clusters.end..)
            .take(REACH)
            .take_while(|&at| is_in_word(at));
        clusters.start - before.count()..clusters.end + after.count()
    }

    fn is_workable(&self, at: usize) -> bool {
        let Cluster { text, glyphs, .. } = &self.clusters[at];
        let values = self.text[text.start].cluster..=self.text[text.end - 1].cluster;
        text.len().max(glyphs.len()) <= MOST_GLYPHS
            && self.glyphs[glyphs.clone()]
                .iter()
                .all(|glyph| values.contains(&glyph.cluster))
            && !self.font.scale().contains(&0)
    }

    fn glyphs_of(&self, clusters: Range<usize>) -> Range<usize> {
        self.clusters[clusters.start].glyphs.start..self.clusters[clusters.end - 1].glyphs.end
    }
}

fn grade_if_ours(scene: &mut Scene<'_>, cluster: usize, look: Look) -> Result<Grade, OutOfMemory> {
    match scene.may_be_mended(cluster) {
        true => alone::grade(scene, cluster, look),
        false => Ok(Grade::Right),
    }
}

fn finding(mark: &Mark, fault: Fault) -> Finding {
    Finding {
        mark: mark.character,
        offset: mark.cluster as usize,
        fault,
    }
}
