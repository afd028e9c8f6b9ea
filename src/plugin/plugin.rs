//! The plugin's decisions. It shapes drafts of the text and looks at their ink:
//!
//! 1. A case that HarfBuzz draws right as it is stored stays exactly so.
//! 2. Otherwise it is shaped in the order of the rules, if that is another one.
//! 3. If that has cost the letter its form, or has come out worse, it goes back to how it was stored.
//! 4. Marks that still collide, stray or stand in the wrong order are moved.

use alloc::vec::Vec;

use super::case::{Case, Cases, Spelling, push};
use super::drawing::{Drawing, Failure, Host};
use super::mending::{Findings, LENIENT, Mender, STRICT};
use super::plan::{BARRIER, Item, Request};
use super::verdict::Verdict;
use crate::scan::Scan;
use crate::stacking::faults::Fault;

/// The text to shape and the moves to make afterwards; `None` if HarfBuzz is right as it is.
pub fn solve<I: Item>(
    text: &[I],
    scan: Scan,
    request: &Request,
    host: &dyn Host,
) -> Result<Option<Drawing>, Failure> {
    let cases = Cases::find(text, scan, request, host)?;
    if cases.all.is_empty() {
        return Ok(None);
    }
    let mut trials = Trials {
        text,
        host,
        cases,
        has_barriers: true,
        mender: Mender::new(host),
        drawing: Drawing::default(),
    };

    let stored = trials.run()?;
    if trials.respell(Spelling::Planned, |at| needs_order(stored[at])) {
        let planned = trials.run()?;
        if trials.respell(Spelling::Stored, |at| is_spoiled(planned[at], stored[at])) {
            trials.run()?;
        }
    }
    Ok(trials.finish())
}

/// With no ink to see, the order in the buffer is all there is to go by.
fn needs_order(stored: Findings) -> bool {
    stored.as_shaped != Some(Fault::None) || stored.is_outside_built_in
}

/// YO YING, MACRON BELOW, SARA U: the font drops the tail only directly before the vowel. Marks
/// that are not composed into the letter can be moved instead.
fn is_spoiled(planned: Findings, stored: Findings) -> bool {
    let can_be_moved = stored.as_shaped.is_some() && !stored.has_built_in_mark;
    let otherwise = if can_be_moved {
        stored.as_mended
    } else {
        stored.as_mended.max(Some(Fault::Order))
    };
    (can_be_moved && planned.letter != stored.letter) || planned.as_mended > otherwise
}

struct Trials<'a, I> {
    text: &'a [I],
    host: &'a dyn Host,
    cases: Cases,
    has_barriers: bool,
    mender: Mender<'a>,
    drawing: Drawing,
}

impl<I: Item> Trials<'_, I> {
    /// Shapes the cases in their present spelling, and mends each.
    fn run(&mut self) -> Result<Vec<Findings>, Failure> {
        // Only the `ot` shaper takes barriers out, and not in a font with `morx`.
        while !self.shape()? {
            self.has_barriers = false;
        }
        let mut findings = Vec::new();
        for case in &self.cases.all {
            let leeway = if case.spelling == Spelling::Stored {
                LENIENT
            } else {
                STRICT
            };
            push(
                &mut findings,
                self.mender
                    .mend(&mut self.drawing, case.drafted.clone(), leeway)?,
            )?;
        }
        Ok(findings)
    }

    /// Says whether all our barriers are gone.
    fn shape(&mut self) -> Result<bool, Failure> {
        (self.cases).draft(self.text, self.has_barriers, &mut self.drawing.draft)?;
        let removed = self.drawing.shape(self.host)?;
        let planned = self
            .cases
            .all
            .iter()
            .filter(|case| case.spelling == Spelling::Planned);
        let members = planned.flat_map(|case| &self.drawing.draft[case.drafted.clone()]);
        Ok(removed
            >= members
                .filter(|member| member.code_point == BARRIER)
                .count())
    }

    /// Gives `spelling` to the chosen cases that have a choice, and says whether any did.
    fn respell(&mut self, spelling: Spelling, is_chosen: impl Fn(usize) -> bool) -> bool {
        let mut has_changed = false;
        for (at, case) in self.cases.all.iter_mut().enumerate() {
            if case.verdict == Verdict::Reorder && case.spelling != spelling && is_chosen(at) {
                (case.spelling, has_changed) = (spelling, true);
            }
        }
        has_changed
    }

    fn finish(mut self) -> Option<Drawing> {
        let mut has_changed = false;
        for case in &self.cases.all {
            has_changed |= bind(&mut self.drawing, case);
        }
        has_changed.then_some(self.drawing)
    }
}

/// Ties the glyphs of a case to its first letter if we have changed it, and says whether we have.
fn bind(drawing: &mut Drawing, case: &Case) -> bool {
    let members = case.drafted.clone();
    // The ring of a whole SARA AM comes from the member after the case.
    let with_ring = drawing.glyphs_of(members.start..members.end + 1);
    let has_moved = drawing.glyphs[with_ring]
        .iter()
        .any(|glyph| glyph.shift != [0; 2]);
    let has_changed = has_moved || case.spelling == Spelling::Planned;
    let first = drawing.draft[members.start].cluster;
    for at in drawing.glyphs_of(members) {
        let glyph = &mut drawing.glyphs[at];
        glyph.is_bound = has_changed && drawing.draft[glyph.source].cluster != first;
    }
    has_changed
}
