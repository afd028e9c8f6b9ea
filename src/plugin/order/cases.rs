//! The sequences that need a look, each spelled as it is stored or as the rules have it.

use alloc::vec::Vec;
use core::ops::Range;

use super::plan::{BARRIER, Request, Speller};
use super::verdict::{self, Repertoire, Verdict};
use crate::plugin::lists::{collect, push};
use crate::plugin::mending::HardStack;
use crate::plugin::seam::{Character, Draft, Font, Run, glyph_of};
use crate::rules::{OutOfMemory, sara_am};
use crate::unicode::CombiningClass;

/// A sequence, with any that start with a SARA AM that it splits.
pub struct Case {
    /// Where it is in the text.
    pub range: Range<usize>,
    pub verdict: Verdict,
    /// Whether it is to be spelled as the rules have it.
    pub is_respelled: bool,
    /// Where that spelling is in `Cases::respellings`.
    respelling: Range<usize>,
}

#[derive(Default)]
pub struct Cases {
    pub all: Vec<Case>,
    /// `None` is a barrier.
    respellings: Vec<Option<Character>>,
}

struct Host<'a> {
    font: &'a dyn Font,
    class_of: &'a dyn Fn(u32) -> CombiningClass,
}

impl Repertoire for Host<'_> {
    fn has_glyph(&self, code_point: u32) -> bool {
        glyph_of(self.font, code_point).is_some()
    }

    fn combining_class(&self, code_point: u32) -> CombiningClass {
        (self.class_of)(code_point)
    }
}

impl Cases {
    pub fn find(
        text: &[Character],
        run: Run,
        font: &dyn Font,
        class_of: &dyn Fn(u32) -> CombiningClass,
    ) -> Result<Self, OutOfMemory> {
        let (mut cases, request) = (Self::default(), Request::from(run));
        let Some(scan) = verdict::scan(text, request.options, request.shaper) else {
            return Ok(cases);
        };
        let mut speller = Speller::new(text, request.merge);
        let (how, host) = ((request.options, request.shaper), Host { font, class_of });
        verdict::for_each(text, scan, how, &host, &mut |sequence, verdict| {
            let (start, mut result) = (cases.respellings.len(), Ok(()));
            speller.spell(sequence, |output, cluster| {
                let is_barrier = output.parts.is_empty() && output.code_point == BARRIER;
                let character = (!is_barrier).then_some(Character::new(output.code_point, cluster));
                if let Err(error) = push(&mut cases.respellings, character) {
                    result = Err(error);
                }
            });
            let case = Case {
                range: sequence.range.clone(),
                verdict,
                is_respelled: matches!(verdict, Verdict::Replace { .. }),
                respelling: start..cases.respellings.len(),
            };
            result.and_then(|()| cases.add(case, sequence.is_joined()))
        })?;
        Ok(cases)
    }

    fn add(&mut self, case: Case, is_joined: bool) -> Result<(), OutOfMemory> {
        let Some(last) = self.all.last_mut().filter(|_| is_joined) else {
            return push(&mut self.all, case);
        };
        (last.range.end, last.respelling.end) = (case.range.end, case.respelling.end);
        if case.is_respelled {
            (last.verdict, last.is_respelled) = (case.verdict, true);
        }
        Ok(())
    }

    pub fn hard_stacks(&self) -> Result<Vec<HardStack>, OutOfMemory> {
        collect(self.all.iter().map(|case| HardStack {
            range: case.range.clone(),
            is_respelled: case.is_respelled,
        }))
    }

    pub fn spell_if_changed(&self, text: &[Character]) -> Result<Option<Spelled>, OutOfMemory> {
        let is_changed = self.all.iter().any(|case| case.is_respelled);
        let whole = 0..text.len();
        is_changed.then(|| self.spell(text, &[whole])).transpose()
    }

    /// These `stretches` of the text, which cut no case, with each case in its present spelling.
    pub fn spell(
        &self,
        text: &[Character],
        stretches: &[Range<usize>],
    ) -> Result<Spelled, OutOfMemory> {
        let mut spelled = Spelled::new(text)?;
        let mut cases = self.all.iter().filter(|case| case.is_respelled).peekable();
        for stretch in stretches {
            let mut rest = stretch.start;
            while let Some(case) = cases.next_if(|case| case.range.start < stretch.end) {
                if case.range.start >= rest {
                    let kept = text[rest..case.range.start].iter().copied().map(Some);
                    let respelling = self.respellings[case.respelling.clone()].iter().copied();
                    (kept.chain(respelling)).try_for_each(|each| spelled.add(each))?;
                    rest = case.range.end;
                }
            }
            (text[rest..stretch.end].iter()).try_for_each(|&each| spelled.add(Some(each)))?;
        }
        Ok(spelled)
    }
}

/// What a `Draft` borrows.
pub struct Spelled {
    pub characters: Vec<Character>,
    stood_for: Vec<u32>,
    is_after_barrier: bool,
}

impl Spelled {
    /// A text's own SignWriting marks stand for themselves.
    fn new(text: &[Character]) -> Result<Self, OutOfMemory> {
        let code_points = text.iter().map(|each| each.code_point);
        let last = (code_points.filter(|each| Draft::STAND_INS.contains(each))).max();
        Ok(Self {
            characters: Vec::new(),
            stood_for: collect(Draft::STAND_INS.start..last.map_or(0, |last| last + 1))?,
            is_after_barrier: false,
        })
    }

    pub fn draft(&self) -> Draft<'_> {
        Draft {
            characters: &self.characters,
            stood_for: &self.stood_for,
        }
    }

    /// A barrier and the mark after it make a stand-in.
    fn add(&mut self, next: Option<Character>) -> Result<(), OutOfMemory> {
        let is_held = core::mem::replace(&mut self.is_after_barrier, next.is_none());
        let Some(next) = next else {
            return Ok(());
        };
        let Character {
            code_point,
            cluster,
        } = next;
        if !is_held {
            push(&mut self.characters, next)
        } else if sara_am::is_whole(code_point) {
            self.add_stand_in(sara_am::ring_of(code_point), cluster)?;
            let sara_aa = Character::new(sara_am::sara_aa_of(code_point), cluster);
            push(&mut self.characters, sara_aa)
        } else {
            self.add_stand_in(code_point, cluster)
        }
    }

    /// When there is none left, the mark goes as it is.
    fn add_stand_in(&mut self, mark: u32, cluster: u32) -> Result<(), OutOfMemory> {
        if !self.stood_for.contains(&mark) && self.stood_for.len() < Draft::STAND_INS.len() {
            push(&mut self.stood_for, mark)?;
        }
        let mut stand_ins = Draft::STAND_INS.zip(&self.stood_for);
        let found = stand_ins.find(|&(_, &each)| each == mark);
        let code_point = found.map_or(mark, |(stand_in, _)| stand_in);
        push(&mut self.characters, Character::new(code_point, cluster))
    }
}
