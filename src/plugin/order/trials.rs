//! Shapes the words around the cases aside, and chooses each case's spelling by its ink.

use alloc::vec::Vec;
use core::ops::Range;

use super::cases::{Case, Cases};
use super::verdict::Verdict;
use crate::plugin::lists::{collect, push};
use crate::plugin::mending::faults::Grade;
use crate::plugin::mending::{Mender, Outcome};
use crate::plugin::seam::{Character, Failure, Trier};
use crate::rules::OutOfMemory;
use crate::text::{segment, to_char};

/// A trial has the whole word, or this many characters to each side of its case.
const CONTEXT: usize = 12;

pub fn choose_spellings(
    text: &[Character],
    cases: &mut Cases,
    mender: &Mender<'_>,
    shaper: &mut dyn Trier,
) -> Result<(), Failure> {
    let has_choice = |case: &Case| case.verdict == Verdict::Reorder;
    let mut try_out = |cases: &Cases, is_tried: &dyn Fn(&Case) -> bool| {
        let words = words_around(text, cases, is_tried)?;
        if words.is_empty() {
            return Ok(None);
        }
        let mut glyphs = shaper.try_out(&cases.spell(text, &words)?.draft())?;
        let stored = collect(words.iter().flat_map(|word| &text[word.clone()]).copied())?;
        let values = |case: &Case| {
            (
                text[case.range.start].cluster..=text[case.range.end - 1].cluster,
                case.is_respelled,
            )
        };
        let outcomes = mender.outcomes(
            &stored,
            &mut glyphs,
            &collect(cases.all.iter().map(values))?,
        )?;
        Ok::<_, Failure>(Some(outcomes))
    };

    let stored = try_out(cases, &has_choice)?.unwrap_or_default();
    for (case, &stored) in cases.all.iter_mut().zip(&stored) {
        case.is_respelled |= has_choice(case) && needs_order(stored);
    }
    // Every stand-in has a trial, in which an adapter may learn how its shaper takes them.
    let has_stand_ins = |case: &Case| {
        case.is_respelled
            && case.verdict
                != Verdict::Replace {
                    is_reordered: false,
                }
    };
    let respelled = try_out(cases, &has_stand_ins)?.unwrap_or_default();
    for ((case, &stored), &respelled) in cases.all.iter_mut().zip(&stored).zip(&respelled) {
        case.is_respelled &= !(has_choice(case) && is_spoiled(respelled, stored));
    }
    Ok(())
}

/// With no ink to see, the order in the buffer is all there is to go by.
fn needs_order(stored: Outcome) -> bool {
    stored.as_shaped != Some(Grade::Right) || stored.is_outside_built_in
}

/// YO YING, MACRON BELOW, SARA U: the font drops the tail only directly before the vowel. Marks
/// that are not composed into the letter can be moved instead.
fn is_spoiled(respelled: Outcome, stored: Outcome) -> bool {
    let can_be_moved = stored.as_shaped.is_some() && stored.is_movable;
    let otherwise = match can_be_moved {
        true => stored.as_mended,
        false => stored.as_mended.max(Some(Grade::OutOfOrder)),
    };
    (can_be_moved && respelled.letter != stored.letter) || respelled.as_mended > otherwise
}

/// The stretches of the text that hold the chosen cases with their context, and cut no other.
fn words_around(
    text: &[Character],
    cases: &Cases,
    is_chosen: &dyn Fn(&Case) -> bool,
) -> Result<Vec<Range<usize>>, OutOfMemory> {
    let is_space = |&at: &usize| to_char(text[at].code_point).is_whitespace();
    let case_around = |at: usize| {
        let next = cases
            .all
            .get(cases.all.partition_point(|case| case.range.end <= at));
        next.map(|case| case.range.clone())
            .filter(|range| range.start < at)
    };
    let mut words = Vec::<Range<usize>>::new();
    for Case { range, .. } in cases.all.iter().filter(|case| is_chosen(case)) {
        let before = range.start.saturating_sub(CONTEXT)..range.start;
        let after = range.end..text.len().min(range.end + CONTEXT);
        let start = before.clone().rfind(is_space).unwrap_or(before.start);
        let end = after
            .clone()
            .find(is_space)
            .map_or(after.end, |space| space + 1);
        let end = case_around(end).map_or(end, |case| case.end);
        match words.last_mut().filter(|last| last.end >= start) {
            Some(last) => last.end = last.end.max(end),
            None => {
                let start = case_around(start).map_or(start, |case| case.start);
                let rest = words.last().map_or(0, |last| last.end);
                push(
                    &mut words,
                    rest + segment::start_of(&text[rest..], start - rest)..end,
                )?;
            }
        }
    }
    Ok(words)
}
