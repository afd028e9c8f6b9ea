//! Mends the faults between two clusters: a mark that touches the other, or holds it off.

use super::alone::{self, is_beside};
use super::clusters::List;
use super::customs;
use super::drawn::Drawn;
use super::faults::{ALL, Fault, Grade, Look, Marks};
use super::inks::{Inks, in_ems};
use super::nudging::{self, AIR, LONG, SHORT, members};
use super::scene::Scene;
use crate::plugin::seam::{Direction, Font, Glyph};
use crate::rules::OutOfMemory;
use crate::stacking::rect::Offset;

/// Letters whose edges are closer than this are joined.
const SEAM: f32 = 0.012;
/// A shorter advance leaves a gap that no one sees.
const LEAST_ADVANCE: f32 = 0.02;

/// Whether two clusters are clear of each other by their boxes, whichever of their glyphs are marks.
pub fn are_apart(
    (first, second): (&[Glyph], &[Glyph]),
    direction: Direction,
    font: &dyn Font,
    inks: &mut Inks,
) -> Result<bool, OutOfMemory> {
    // Unless a glyph after the first has an advance, the first is the letter.
    if [first, second]
        .iter()
        .any(|glyphs| glyphs[1..].iter().any(|glyph| glyph.advance[0] != 0))
    {
        return Ok(false);
    }
    inks.trim();
    let scale = font.scale();
    let mut rect_of = |glyph: &Glyph, pen: f32| {
        let [x, y] = glyph.offset.map(|units| units as f32);
        Ok::<_, OutOfMemory>(
            inks.rect(font, glyph.id)?
                .moved(in_ems(scale, [pen + x, y])),
        )
    };
    // For the letter and for the marks of each.
    let [one, other] = [first, second].map(|glyphs| glyphs[0].advance[0] as f32);
    let pens = match direction.is_backward() {
        true => [[0.0, 0.0], [-other, -other]],
        false => [[0.0, one], [one, one + other]],
    };
    let mut theirs = List::new();
    for (at, glyph) in second.iter().enumerate() {
        theirs.push(rect_of(glyph, pens[1][at.min(1)])?);
    }
    for (at, glyph) in first.iter().enumerate() {
        let own = rect_of(glyph, pens[0][at.min(1)])?;
        if theirs[usize::from(at == 0)..]
            .iter()
            .any(|other| own.is_within(0.0, *other))
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The marks of clusters `first` and `first + 1` that are at fault between the two, with the
/// cluster of each. Reads outlines if a glance does not clear them.
pub fn faults(
    scene: &mut Scene<'_>,
    first: usize,
    found: &mut dyn FnMut(usize, usize, Fault),
) -> Result<(), OutOfMemory> {
    let pairs = [(first, first + 1), (first + 1, first)];
    let holding = holding_off(scene, first);
    let drawing = scene.draw()?;
    let is_suspect = |(own, other): (usize, usize)| {
        scene.may_be_mended(own)
            && drawing[own]
                .stacked()
                .any(|at| touches(&drawing[own], at, &drawing[other], |_| Look::Glance))
    };
    let is_clear = holding.0 == 0 && !pairs.into_iter().any(is_suspect);
    drop(drawing);
    if is_clear {
        return Ok(());
    }
    scene.read_outlines()?;
    let drawing = scene.draw()?;
    if parts_the_word(&drawing[first], &drawing[first + 1], holding.1) {
        members(holding.0).for_each(|at| found(first, at, Fault::PartsTheWord));
    }
    for (own, other) in pairs
        .into_iter()
        .filter(|&(own, _)| scene.may_be_mended(own))
    {
        for at in drawing[own].stacked() {
            if touches(
                &drawing[own],
                at,
                &drawing[other],
                look_at(scene, (own, at), other),
            ) {
                found(own, at, Fault::OnANeighbour);
            }
        }
    }
    Ok(())
}

pub fn mend(scene: &mut Scene<'_>, first: usize) -> Result<(), OutOfMemory> {
    scene.read_outlines()?;
    if scene.has_colour() {
        return Ok(());
    }
    let (holding, by) = holding_off(scene, first);
    let drawing = scene.draw()?;
    let is_parted = parts_the_word(&drawing[first], &drawing[first + 1], by);
    let astray = members(holding)
        .filter(|&at| is_beside(&drawing[first], at))
        .fold(0, |all, at| all | 1 << at);
    drop(drawing);
    if is_parted {
        alone::mend(scene, first, Grade::Wrong, astray)?;
        members(holding).for_each(|at| scene.drop_advance(first, at));
    }

    let mut drawing = scene.draw()?;
    let mut nudged = [first, first + 1].map(|cluster| scene.clusters[cluster].nudged);
    // Each round frees one mark: the one that needs the shortest move.
    loop {
        let mut best: Option<(usize, Marks, Offset)> = None;
        for (own, other) in [(first, first + 1), (first + 1, first)] {
            let drawn = &drawing[own];
            let is_free = |at: usize| nudged[own - first] >> drawn.traced.marks[at].glyph & 1 == 0;
            for at in drawn
                .stacked()
                .filter(|&at| is_free(at) && scene.may_be_mended(own))
            {
                if !touches(drawn, at, &drawing[other], look_at(scene, (own, at), other)) {
                    continue;
                }
                let is_astray = is_placed(scene, own, at) || is_parted && own == first;
                let way = way_out(scene, &drawing, (own, at), is_astray, &is_free);
                if let Some((marks, by)) = way
                    .filter(|(_, by)| best.is_none_or(|(.., least)| by.dot(*by) < least.dot(least)))
                {
                    best = Some((own, marks, by));
                }
            }
        }
        let Some((own, marks, by)) = best else { break };
        for at in members(marks) {
            drawing[own].shift(at, by);
            nudged[own - first] |= 1 << drawing[own].traced.marks[at].glyph;
        }
    }
    let shifts = scene.shifts_to(&drawing)?;
    drop(drawing);
    scene.shift(&shifts);
    Ok(())
}

/// The marks that move with mark `at`, and how far. It may take those on top of it along.
fn way_out(
    scene: &Scene<'_>,
    drawing: &[Drawn<'_>],
    (own, at): (usize, usize),
    is_astray: bool,
    is_free: &dyn Fn(usize) -> bool,
) -> Option<(Marks, Offset)> {
    let (drawn, marks) = (&drawing[own], &drawing[own].traced.marks);
    let is_rider = |&outer: &usize| {
        outer >= at
            && (marks[outer].letter, marks[outer].side) == (marks[at].letter, marks[at].side)
    };
    let riders = drawn
        .stacked()
        .filter(is_rider)
        .filter(|&outer| is_free(outer))
        .fold(0, |all: Marks, outer| all | 1 << outer);
    let others = || {
        drawing
            .iter()
            .enumerate()
            .filter(move |&(other, _)| other != own)
            .map(|(_, other)| other)
    };
    let was_right: Marks = drawn
        .stacked()
        .filter(|&each| drawn.fault(each, ALL, Look::Lenient).is_none())
        .fold(0, |all, each| all | 1 << each);
    let is_clear = |trial: &Drawn<'_>, moved: Marks, air: f32| {
        let has_air = |each: usize| {
            !others()
                .flat_map(Drawn::ink)
                .any(|other| trial.mark(each).is_within(air, other))
        };
        (air == 0.0 || has_air(at))
            && members(moved)
                .all(|each| !others().any(|other| touches(trial, each, other, |_| Look::Strict)))
            && members(moved).all(|each| trial.fault(each, ALL, Look::Strict).is_none())
            && members(was_right & !moved)
                .all(|each| trial.fault(each, ALL, Look::Lenient).is_none())
    };
    let attempts = [(SHORT, AIR), (SHORT, 0.0), (LONG, AIR)];
    let attempts = attempts
        .into_iter()
        .filter(|&(furthest, _)| is_astray || furthest == SHORT);
    let choices = || {
        [riders]
            .into_iter()
            .chain((riders != 1 << at).then_some(1 << at))
    };
    attempts
        .flat_map(|attempt| choices().map(move |moved| (attempt, moved)))
        .find_map(|((furthest, air), moved)| {
            let by =
                nudging::shortest(scene, drawn, (moved, marks[at].side), furthest, &|trial| {
                    is_clear(trial, moved, air)
                })?;
            Some((moved, by))
        })
}

/// `look` is for the letters of `other`, and for each of its marks.
fn touches(
    drawn: &Drawn<'_>,
    at: usize,
    other: &Drawn<'_>,
    look: impl Fn(Option<usize>) -> Look,
) -> bool {
    drawn.touches_letters_of(at, other, look(None))
        || other
            .stacked()
            .any(|theirs| drawn.touches_mark_of(at, other, theirs, look(Some(theirs))))
}

fn look_at(
    scene: &Scene<'_>,
    (own, at): (usize, usize),
    other: usize,
) -> impl Fn(Option<usize>) -> Look {
    move |theirs| match is_placed(scene, own, at)
        || theirs.is_some_and(|theirs| is_placed(scene, other, theirs))
    {
        true => Look::Strict,
        false => Look::Lenient,
    }
}

fn is_placed(scene: &Scene<'_>, cluster: usize, at: usize) -> bool {
    scene.clusters[cluster].placed >> scene.traced[cluster].marks[at].glyph & 1 != 0
}

/// The marks of a joining script that have an advance, and how far that holds the next letter off.
fn holding_off(scene: &Scene<'_>, cluster: usize) -> (Marks, f32) {
    let (traced, glyphs) = (
        &scene.traced[cluster],
        &scene.glyphs[scene.start_of(cluster)..],
    );
    let advance =
        |at: usize| glyphs[traced.marks[at].glyph].advance[0] as f32 / scene.font.scale()[0] as f32;
    let holding = (0..traced.marks.len()).filter(|&at| advance(at) > LEAST_ADVANCE);
    let by: f32 = holding.clone().map(advance).sum();
    match by > 0.0 && customs::is_arabic(traced) && scene.may_be_mended(cluster) {
        true => (
            holding.fold(0, |all, at| all | 1 << at),
            if scene.run.direction.is_backward() {
                by
            } else {
                -by
            },
        ),
        false => (0, 0.0),
    }
}

/// Whether the letters are apart, and would join if the second came `by` to the right.
fn parts_the_word(first: &Drawn<'_>, second: &Drawn<'_>, by: f32) -> bool {
    let are_joined = |x: f32| {
        let mut moved = second
            .pieces()
            .map(|piece| piece.moved(Offset { x, y: 0.0 }));
        moved.any(|piece| first.pieces().any(|own| own.is_within(SEAM, &piece)))
    };
    // A mark may have a stroke of its own that joins the two.
    let is_bridged = || {
        let meets = |cluster: &Drawn<'_>, at: usize| {
            cluster
                .pieces()
                .any(|piece| first.mark(at).is_within(SEAM, piece))
        };
        (0..first.traced.marks.len())
            .any(|at| first.mark(at).has_outline() && meets(first, at) && meets(second, at))
    };
    by != 0.0 && !are_joined(0.0) && are_joined(by) && !is_bridged()
}
