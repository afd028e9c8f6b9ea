//! Mends the faults that a cluster has by itself.

use super::customs;
use super::drawn::Drawn;
use super::faults::{ALL, Fault, Grade, Look, Marks};
use super::nudging::members;
use super::placing::{Guides, place_marks};
use super::scene::Scene;
use crate::rules::{OutOfMemory, Side};
use crate::stacking::rect::outward;

/// From the edge of a letter to the middle of a mark that is built into it.
const BUILT_IN_DEPTH: f32 = 0.06;

/// What a look at a cluster has found.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    /// `None` if there is no mark to see.
    pub as_shaped: Option<Grade>,
    pub as_mended: Option<Grade>,
    /// Whether each of its marks is ours to move.
    pub is_movable: bool,
    /// Whether the innermost of the other marks stands outside one that is composed into the letter.
    pub is_outside_built_in: bool,
    /// The first glyph of the first letter.
    pub letter: Option<u32>,
}

/// Whether the only fault of the scene's one cluster is a gap, which a neighbour's ink may fill.
pub fn has_only_gaps(scene: &Scene<'_>, look: Look) -> Result<bool, OutOfMemory> {
    let drawn = &scene.draw()?[0];
    let mut faults = (0..drawn.traced.marks.len()).filter_map(|at| drawn.fault(at, ALL, look));
    Ok(faults.all(|fault| fault == Fault::Gap))
}

/// Reads outlines if a glance does not clear the cluster.
pub fn grade(scene: &mut Scene<'_>, cluster: usize, look: Look) -> Result<Grade, OutOfMemory> {
    if scene.draw()?[cluster].grade(Look::Glance) == Grade::Right {
        return Ok(Grade::Right);
    }
    scene.read_outlines()?;
    Ok(with_neighbours(&scene.draw()?, cluster).grade(look))
}

/// Moves the cluster's marks unless that makes it worse than `before`, and gives its new grade.
pub fn mend(
    scene: &mut Scene<'_>,
    cluster: usize,
    before: Grade,
    astray: Marks,
) -> Result<Grade, OutOfMemory> {
    if scene.has_colour() {
        return Ok(before);
    }
    let guides = Guides::read(scene, cluster)?;
    let mut drawing = scene.draw()?;
    let as_shaped = with_neighbours(&drawing, cluster);
    let mut drawn = as_shaped.clone();
    place_marks(scene, &mut drawn, &guides, astray);
    let after = drawn.grade(Look::Lenient);
    if after > before {
        return Ok(before);
    }
    let has_come_in = |&at: &usize| {
        is_beside(&as_shaped, at) && drawn.mark(at).origin != as_shaped.mark(at).origin
    };
    let come_in = (0..drawn.traced.marks.len())
        .filter(has_come_in)
        .fold(0, |all, at| all | 1 << at);
    drawing[cluster] = drawn;
    let shifts = scene.shifts_to(&drawing)?;
    drop((drawing, as_shaped));
    scene.shift(&shifts);
    // Graphite may give a letter's own advance to its mark.
    let letter = scene.traced[cluster]
        .pieces
        .first()
        .map(|&at| scene.glyphs[scene.start_of(cluster) + at]);
    if letter.is_some_and(|letter| letter.advance[0] != 0) {
        members(come_in).for_each(|at| scene.drop_advance(cluster, at));
    }
    Ok(after)
}

/// Whether a mark stands past the end of its letter, where an advance of its own has made room for it.
pub fn is_beside(drawn: &Drawn<'_>, at: usize) -> bool {
    const END: f32 = 0.05;
    let (base, centre) = (
        drawn.base_of(&drawn.traced.marks[at]),
        drawn.mark(at).rect.centre_x(),
    );
    !(base.left + END..base.right - END).contains(&centre)
}

pub fn with_neighbours<'a>(drawing: &[Drawn<'a>], cluster: usize) -> Drawn<'a> {
    let mut drawn = drawing[cluster].clone();
    for (_, neighbour) in drawing
        .iter()
        .enumerate()
        .filter(|&(other, _)| other != cluster)
    {
        for at in drawn.stacked() {
            drawn.excused |= u32::from(drawn.is_near(at, neighbour)) << at;
        }
    }
    drawn
}

/// How the scene's one cluster is drawn, and how it would be after mending.
pub fn outcome(scene: &mut Scene<'_>, look: Look) -> Result<Outcome, OutOfMemory> {
    let traced = &scene.traced[0];
    let may_be_mended = customs::may_be_mended(traced);
    let mut outcome = Outcome {
        is_movable: may_be_mended && traced.built_in.is_none(),
        letter: traced.pieces.first().map(|&at| at as u32),
        ..Outcome::default()
    };
    if let Some(side) = traced.built_in.filter(|_| !traced.marks.is_empty()) {
        scene.read_outlines()?;
        outcome.is_outside_built_in = stands_outside(&scene.draw()?[0], side);
    }
    if !scene.traced[0].marks.is_empty() {
        let before = grade(scene, 0, look)?;
        let is_tried = may_be_mended && before != Grade::Right;
        outcome.as_shaped = Some(before);
        outcome.as_mended = Some(if is_tried {
            mend(scene, 0, before, 0)?
        } else {
            before
        });
    }
    Ok(outcome)
}

/// ALEF WITH MADDA, SUPERSCRIPT ALEF: some fonts tuck the small alef under the madda themselves.
fn stands_outside(drawn: &Drawn<'_>, side: Side) -> bool {
    let reach = drawn
        .pieces()
        .map(|piece| piece.rect.reach(side))
        .fold(f32::MIN, f32::max);
    let innermost = drawn
        .stacked()
        .find(|&at| drawn.traced.marks[at].side == side);
    innermost
        .is_some_and(|at| outward(side, drawn.mark(at).rect.centre_y()) > reach - BUILT_IN_DEPTH)
}

impl Outcome {
    /// In 15 bits, if `letter` is still a place in the cluster.
    pub fn pack(self) -> u16 {
        let grade = |grade: Option<Grade>| grade.map_or(0, |grade| grade as u16 + 1);
        let letter = self.letter.map_or(0, |at| at as u16 + 1);
        grade(self.as_shaped)
            | grade(self.as_mended) << 2
            | u16::from(self.is_movable) << 4
            | u16::from(self.is_outside_built_in) << 5
            | letter << 6
    }

    pub fn unpack(bits: u16) -> Self {
        let grades = [
            None,
            Some(Grade::Right),
            Some(Grade::OutOfOrder),
            Some(Grade::Wrong),
        ];
        Self {
            as_shaped: grades[usize::from(bits & 3)],
            as_mended: grades[usize::from(bits >> 2 & 3)],
            is_movable: bits >> 4 & 1 != 0,
            is_outside_built_in: bits >> 5 & 1 != 0,
            letter: u32::from(bits >> 6).checked_sub(1),
        }
    }
}
