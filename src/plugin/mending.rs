//! Looks at the ink of a case as it is drawn, and moves the marks of a stack that has a fault.

use alloc::vec::Vec;
use core::ops::Range;

use tinyvec::ArrayVec;

use super::drawing::{Drawing, Host, MOST_GLYPHS, Traced};
use crate::rules::{OutOfMemory, Side};
use crate::stacking::faults::{Drawn, Fault};
use crate::stacking::ink::Ink;
use crate::stacking::rect::{Offset, Rect, outward};
use crate::stacking::silhouette::Silhouette;
use crate::stacking::stack::{Align, Extender, Positioning, Stack};
use crate::unicode::{Engine, Properties};

/// What HarfBuzz draws alone has the benefit of the doubt. What we have had a hand in has none.
pub const LENIENT: f32 = 1.02;
pub const STRICT: f32 = 0.8;
/// From the edge of a letter to the middle of a mark that is built into it.
const BUILT_IN_DEPTH: f32 = 0.06;

type List<T> = ArrayVec<[T; MOST_GLYPHS]>;

/// What a look at a case has found.
#[derive(Clone, Copy, Default)]
pub struct Findings {
    /// `None` if the font does not say where its ink is.
    pub as_shaped: Option<Fault>,
    pub as_mended: Option<Fault>,
    pub has_built_in_mark: bool,
    /// Whether the innermost of the other marks stands outside that one.
    pub is_outside_built_in: bool,
    /// The first glyph of the first letter.
    pub letter: Option<u32>,
}

pub struct Mender<'a> {
    host: &'a dyn Host,
    /// By glyph.
    inks: Vec<(u32, Rect, Option<Silhouette>)>,
}

impl<'a> Mender<'a> {
    pub fn new(host: &'a dyn Host) -> Self {
        Self {
            host,
            inks: Vec::new(),
        }
    }

    /// Sets the shifts of the glyphs that came from `members`.
    pub fn mend(
        &mut self,
        drawing: &mut Drawing,
        members: Range<usize>,
        leeway: f32,
    ) -> Result<Findings, OutOfMemory> {
        let mut findings = Findings::default();
        let mut start = members.start;
        while start < members.end {
            let stack = drawing.stack_at(start);
            start = stack.end;
            let Some(traced) = drawing.trace(stack.clone(), self.host) else {
                continue;
            };
            for glyph in traced
                .marks
                .iter()
                .map(|mark| mark.glyph)
                .chain(traced.letters.iter().copied())
            {
                self.load(drawing.glyphs[glyph].id)?;
            }
            let engines = drawing.draft[stack]
                .iter()
                .map(|member| Properties::of(member.code_point).engine);
            let faults = self.mend_stack(drawing, &traced, engines.flatten().min(), leeway);
            findings = Findings {
                as_shaped: findings.as_shaped.max(faults.map(|(before, ..)| before)),
                as_mended: findings.as_mended.max(faults.map(|(_, after, _)| after)),
                has_built_in_mark: findings.has_built_in_mark || traced.built_in.is_some(),
                is_outside_built_in: findings.is_outside_built_in
                    || faults.is_some_and(|(.., is_outside)| is_outside),
                letter: findings
                    .letter
                    .or(traced.letters.first().map(|&at| drawing.glyphs[at].id)),
            };
        }
        Ok(findings)
    }

    fn load(&mut self, id: u32) -> Result<(), OutOfMemory> {
        if let Err(place) = self.inks.binary_search_by_key(&id, |ink| ink.0) {
            let (rect, silhouette) = self.host.ink(id)?;
            self.inks.try_reserve(1).map_err(|_| OutOfMemory)?;
            self.inks.insert(place, (id, rect, silhouette));
        }
        Ok(())
    }

    /// That of a glyph that is loaded, unless it is blank.
    #[inline(never)]
    fn ink(&self, id: u32, origin: Offset) -> Option<Ink<'_>> {
        let (_, rect, silhouette) =
            &self.inks[self.inks.binary_search_by_key(&id, |ink| ink.0).ok()?];
        let ink = Ink {
            rect: *rect,
            silhouette: silhouette.as_ref(),
        };
        (!rect.is_empty()).then(|| ink.moved(origin))
    }

    /// The faults before and after, and `is_outside_built_in`; `None` if there is no mark to see.
    fn mend_stack(
        &self,
        drawing: &mut Drawing,
        traced: &Traced,
        engine: Option<Engine>,
        leeway: f32,
    ) -> Option<(Fault, Fault, bool)> {
        let (scale, near) = (
            self.host.scale(),
            drawing.glyphs[traced.marks.first()?.glyph].origin,
        );
        let in_ems = |[x, y]: [i64; 2]| Offset {
            x: x as f32 / scale.x,
            y: y as f32 / scale.y,
        };
        let ink_of = |at: usize| {
            let glyph = drawing.glyphs[at];
            self.ink(
                glyph.id,
                in_ems([0, 1].map(|axis| glyph.origin[axis] - near[axis])),
            )
        };
        let (mut letters, mut own_letters) = (List::new(), 0);
        for (at, &letter) in traced.letters.iter().enumerate() {
            if let Some(ink) = ink_of(letter) {
                letters.push(ink);
                own_letters += usize::from(at < traced.own_letters);
            }
        }
        let (mut glyphs, mut marks) = (List::new(), List::new());
        // The box of a missing glyph has no right place.
        for mark in (traced.marks.iter()).filter(|mark| drawing.glyphs[mark.glyph].id != 0) {
            if let Some(ink) = ink_of(mark.glyph) {
                glyphs.push(mark.glyph);
                marks.push((ink, Side::of(mark.code_point)));
            }
        }
        let fault_of = |marks: &[(Ink<'_>, Side)], leeway: f32| {
            let marks_may_change_side =
                matches!(engine, Some(Engine::Arabic | Engine::BorrowedArabic));
            Drawn {
                letters: &letters,
                marks,
                marks_may_change_side,
            }
            .fault(leeway)
        };
        let before = (!marks.is_empty()).then(|| fault_of(&marks, leeway))?;
        let is_outside =
            (traced.built_in).is_some_and(|side| stands_outside(&letters, &marks, side));
        if before == Fault::None {
            return Some((before, before, is_outside));
        }

        let grid = Offset {
            x: scale.x.abs(),
            y: scale.y.abs(),
        };
        let base = largest(&letters[..own_letters]).or_else(|| largest(&letters));
        let mut shifts = restack(base, &letters, &marks, engine == Some(Engine::Thai), grid);
        for ((ink, _), [x, y]) in marks.iter_mut().zip(&mut shifts) {
            *x = x.saturating_mul(scale.x.signum() as i32);
            *y = y.saturating_mul(scale.y.signum() as i32);
            *ink = ink.moved(in_ems([*x, *y].map(i64::from)));
        }
        let after = fault_of(&marks, 1.0);
        if after <= before {
            for (&glyph, &shift) in glyphs.iter().zip(&shifts) {
                drawing.glyphs[glyph].shift = shift;
            }
        }
        Some((before, after.min(before), is_outside))
    }
}

/// ALEF WITH MADDA, SUPERSCRIPT ALEF: some fonts tuck the small alef under the madda themselves.
fn stands_outside(letters: &[Ink<'_>], marks: &[(Ink<'_>, Side)], side: Side) -> bool {
    let reach = (letters.iter().map(|letter| letter.rect.reach(side))).fold(f32::MIN, f32::max);
    let innermost = marks.iter().find(|&&(_, own)| own == side);
    innermost.is_some_and(|(ink, _)| outward(side, ink.rect.centre_y()) > reach - BUILT_IN_DEPTH)
}

fn largest<'a>(inks: &[Ink<'a>]) -> Option<Ink<'a>> {
    let area = |ink: &Ink<'_>| ink.rect.width() * ink.rect.height();
    inks.iter()
        .copied()
        .max_by(|one, other| area(one).total_cmp(&area(other)))
}

fn restack(
    base: Option<Ink<'_>>,
    letters: &[Ink<'_>],
    marks: &[(Ink<'_>, Side)],
    is_thai: bool,
    grid: Offset,
) -> List<[i32; 2]> {
    // Any other glyphs are dots, or the rest of a ligature.
    let obstacles = if letters.len() > 1 { letters } else { &[] };
    let extender = base.filter(|_| is_thai).and_then(Extender::ascender_of);
    let mut stack = Stack::new(base, extender, obstacles, grid);
    let align = if is_thai {
        Align::OverRight
    } else {
        Align::Over
    };
    marks
        .iter()
        .map(|&(ink, side)| stack.place(ink, Positioning::new(side, align)))
        .collect()
}
