//! Pairs marks with glyphs that the character map does not name: their other forms, and ligatures.

use super::clusters::List;
use super::inks::Inks;
use crate::plugin::seam::Font;
use crate::rules::{OutOfMemory, Side};
use crate::stacking::rect::{Rect, less, more};
use crate::stacking::shape::Thumbnail;

/// A form is at most this many times as wide or as tall as the plain glyph, or the reverse.
const MOST_STRETCHED: f32 = 2.6;
/// Two marks in one glyph are this much taller or wider than either.
const LIGATURE_GROWS: f32 = 1.2;
/// Glyphs that are no more unlike than this are surely of one mark.
const SURE: f32 = 0.55;
/// How much a difference in size counts, beside one in shape, and a change of side.
const SIZE_COUNTS: f32 = 0.3;
const SIDE_COUNTS: f32 = 0.5;

/// A mark whose nominal glyph is not in its cluster.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub mark: usize,
    pub letter: usize,
    pub side: Side,
    pub nominal: u32,
    pub rect: Rect,
    pub thumbnail: Option<Thumbnail>,
}

/// A small glyph that is off the line: a mark, or a letter's dots.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub glyph: usize,
    pub id: u32,
    pub rect: Rect,
    pub thumbnail: Option<Thumbnail>,
    pub side: Side,
}

/// Marks with their glyphs. A ligature goes to the innermost of its marks above.
pub fn pair(
    wanted: &mut List<Wanted>,
    candidates: &mut List<Candidate>,
    font: &dyn Font,
    inks: &mut Inks,
) -> Result<List<(usize, usize)>, OutOfMemory> {
    let mut pairs = List::new();
    wanted.retain(|each| !each.rect.is_empty());
    let has_choice = !candidates.is_empty() && wanted.len() + candidates.len() > 2;
    if has_choice {
        for mark in wanted.iter_mut() {
            mark.thumbnail = inks.thumbnail(font, mark.nominal)?;
        }
        for glyph in candidates.iter_mut() {
            glyph.thumbnail = inks.thumbnail(font, glyph.id)?;
        }
    }
    let unlikeness = |mark: &Wanted, glyph: &Candidate| {
        let in_shape = (mark.thumbnail.zip(glyph.thumbnail))
            .map_or(SURE / 2.0, |(one, other)| one.unlikeness(other));
        let in_side = f32::from(mark.side.is_opposite(glyph.side));
        in_shape + SIZE_COUNTS * (stretch(mark.rect, glyph.rect) - 1.0) + SIDE_COUNTS * in_side
    };
    let likest = |wanted: &[Wanted], glyph: &Candidate| {
        let all = wanted
            .iter()
            .map(|mark| unlikeness(mark, glyph))
            .enumerate();
        all.min_by(|one, other| one.1.total_cmp(&other.1))
    };

    loop {
        let each = (0..candidates.len())
            .rev()
            .filter_map(|at| Some((at, likest(wanted, &candidates[at])?)));
        let Some((glyph, (mark, ..=SURE))) =
            each.min_by(|one, other| one.1.1.total_cmp(&other.1.1))
        else {
            break;
        };
        pairs.push((wanted.remove(mark).mark, candidates.remove(glyph).glyph));
    }
    // A letter's dots come before its marks.
    while let Some(glyph) = candidates.pop()
        && let Some((at, _)) = likest(wanted, &glyph)
    {
        let is_outgrown = |mark: &Wanted| {
            glyph.rect.height() > LIGATURE_GROWS * mark.rect.height()
                || glyph.rect.width() > LIGATURE_GROWS * mark.rect.width()
        };
        let is_mate = |&other: &usize| other != at && wanted[other].letter == wanted[at].letter;
        let mate = (0..wanted.len())
            .filter(is_mate)
            .min_by_key(|&other| wanted[other].side != wanted[at].side);
        let is_ligature = |&mate: &usize| match candidates.len() + 1 < wanted.len() {
            true => is_outgrown(&wanted[at]) || is_outgrown(&wanted[mate]),
            false => is_outgrown(&wanted[at]) && is_outgrown(&wanted[mate]),
        };
        if let Some(mate) = mate.filter(is_ligature) {
            let [outer, inner] = [at.max(mate), at.min(mate)].map(|each| wanted.remove(each));
            let owner = if (inner.side, outer.side) == (Side::Below, Side::Above) {
                outer
            } else {
                inner
            };
            pairs.push((owner.mark, glyph.glyph));
        } else if stretch(wanted[at].rect, glyph.rect) <= MOST_STRETCHED {
            pairs.push((wanted.remove(at).mark, glyph.glyph));
        }
    }
    Ok(pairs)
}

/// 1 for boxes of one size.
fn stretch(one: Rect, other: Rect) -> f32 {
    let ratio = |one: f32, other: f32| more(one, other) / less(one, other);
    more(
        ratio(one.width(), other.width()),
        ratio(one.height(), other.height()),
    )
}
