//! Finds the sequences that HarfBuzz may get wrong. Every other reaches it untouched.

use super::unusual::is_unusual;
use crate::prepare::harfbuzz::{MAX_SORTED_RUN, Shaper};
use crate::prepare::pin;
use crate::rules::{OutOfMemory, Part, Rule, Sequence, sara_am};
use crate::scan::{Path, Scan, Scanned, Stop, Walk};
use crate::text::{Options, Unit, to_char};
use crate::unicode::names::{DOTTED_CIRCLE, STARTER};
use crate::unicode::{CombiningClass, Engine, Properties};

use unicode_normalization::char::compose;

/// The font and the Unicode functions that the text will be shaped with.
pub trait Repertoire {
    fn has_glyph(&self, code_point: u32) -> bool;
    fn combining_class(&self, code_point: u32) -> CombiningClass;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The order must stay HarfBuzz's, but the font may not have expected the stack.
    Look,
    /// HarfBuzz would stack the marks of one side in another order.
    Reorder,
    /// The result has a dotted circle, and perhaps another order as well.
    Replace { is_reordered: bool },
    /// It starts with the SARA AM whose ring the sequence before took, and shares that one's fate.
    Follow,
}

/// `None` if no sequence of `text` can have a verdict, which is the common case.
#[inline(always)]
pub fn scan<I: Scanned>(text: &[I], options: Options, shaper: Shaper) -> Option<Scan> {
    // HarfBuzz chooses no third.
    let of_shaper = match options.engine.map(Shaper::for_engine) == Some(shaper) {
        true => 0,
        false => Options::DEFAULT_SHAPER,
    };
    let flags = options.flags | Options::PIN_ORDER | Options::UNUSUAL | of_shaper;
    Scan::start(text, Options { flags, ..options }, Path::Fastest)
}

/// Gives `visit` each sequence that has a verdict, pinned against `shaper`.
#[inline(never)]
pub fn for_each<I: Scanned>(
    text: &[I],
    scan: Scan,
    (options, shaper): (Options, Shaper),
    host: &dyn Repertoire,
    visit: &mut dyn FnMut(&Sequence, Verdict) -> Result<(), OutOfMemory>,
) -> Result<(), OutOfMemory> {
    // HarfBuzz knows whether the buffer begins a text, and adds that one circle itself.
    let mut walk = Walk::new(scan, options.continuation(true));
    while let Some(stop) = walk.next(text)? {
        if let Stop::Swap(swap) = stop {
            // After the swap the text needs no pin, so HarfBuzz makes it too if it knows the marks.
            let is_known = |mark: u32| host.combining_class(mark) == Properties::of(mark).class;
            let splits_alike =
                swap.remainder.is_none() || shaper.moves_nikhahit_over(swap.marks[1]);
            if splits_alike && swap.marks.into_iter().all(is_known) {
                continue;
            }
            walk.prepare_around(text, swap.start)?;
        }
        let sequence = &mut walk.sequence;
        let verdict = judge(sequence, text, shaper, host);
        if let Some(verdict) = verdict {
            visit(sequence, verdict)?;
        }
        // Where the sequence is not replaced, its SARA AM is still whole.
        sequence.took_nikhahit &=
            sequence.is_joined() || !matches!(verdict, None | Some(Verdict::Look));
    }
    Ok(())
}

/// Also fits `sequence` to the host: pins it, and drops the circles that the font cannot draw.
#[inline(never)]
fn judge<I: Unit>(
    sequence: &mut Sequence,
    text: &[I],
    shaper: Shaper,
    host: &dyn Repertoire,
) -> Option<Verdict> {
    let is_broken = sequence.parts.iter().any(|part| part.circle.is_some());
    let has_circle = is_broken && host.has_glyph(DOTTED_CIRCLE);
    if !has_circle {
        sequence
            .parts
            .iter_mut()
            .for_each(|part| part.circle = None);
    }
    let is_ours = is_ours(sequence);
    let is_wrong = is_ours && is_out_of_order(sequence, text, shaper, host);
    let is_reordered = is_wrong && !lacks_a_glyph(sequence, host);
    if !is_reordered {
        sequence.ends_separated = false;
        sequence
            .parts
            .iter_mut()
            .for_each(|part| part.separated = false);
    }
    match () {
        _ if has_circle => Some(Verdict::Replace { is_reordered }),
        _ if is_reordered => Some(Verdict::Reorder),
        _ if is_wrong || (is_ours && (is_broken || is_unusual(sequence))) => Some(Verdict::Look),
        _ => sequence.is_joined().then_some(Verdict::Follow),
    }
}

fn is_out_of_order<I: Unit>(
    sequence: &mut Sequence,
    text: &[I],
    shaper: Shaper,
    host: &dyn Repertoire,
) -> bool {
    // An older HarfBuzz takes a newer mark for a base.
    for mark in (sequence.parts.iter_mut()).filter(|part| part.class() != STARTER) {
        mark.properties.class = host.combining_class(mark.code_point);
    }
    pin::against(shaper, sequence);
    sequence.ends_separated
        || sequence.parts.iter().any(|part| part.separated)
        || is_left_unsorted(&sequence.parts)
        || passes_a_starter(&sequence.parts)
        || misplaces_nikhahit(sequence, text, shaper)
}

/// A lone character, or one of another script that has strayed into the run, is HarfBuzz's affair.
fn is_ours(sequence: &Sequence) -> bool {
    let is_native = |part: &Part| match (part.properties.engine, sequence.engine) {
        (_, Engine::Canonical) | (None, _) => false,
        (Some(Engine::Arabic), Engine::BorrowedArabic) => true,
        (Some(own), engine) => own == engine,
    };
    let is_foreign = |part: &Part| part.properties.engine.is_some() && !is_native(part);
    let parts = &sequence.parts;
    let is_lone_base = sequence.range.len() == 1 && !parts[0].properties.is_mark();
    !is_lone_base
        && sequence.engine != Engine::Canonical
        && (parts.iter().any(is_native) || !parts.iter().any(is_foreign))
}

/// Whether the order takes a move that HarfBuzz does not make: in a long run, of a mark that it
/// does not know, or into a letter, which it keeps whole if there is a variation selector.
fn is_left_unsorted(parts: &[Part]) -> bool {
    let has_selector = parts
        .iter()
        .any(|part| part.properties.has(Properties::SELECTOR));
    let is_stuck = |part: &Part| {
        (has_selector && part.count() > 1) || part.class() != Properties::of(part.code_point).class
    };

    let (mut latest, mut latest_stuck) = (None, None);
    let passes_a_stuck_part = parts.iter().any(|part| {
        let here = Some(part.typed_at());
        latest = latest.max(here);
        if is_stuck(part) {
            latest_stuck = latest;
        }
        here < latest_stuck
    });
    let mut runs = parts.split(|part| part.class() == STARTER);
    passes_a_stuck_part
        || runs.any(|run| run.len() > MAX_SORTED_RUN && !run.is_sorted_by_key(Part::typed_at))
}

/// Whether HarfBuzz, in splitting the SARA AM, would take its ring over other marks than we do.
fn misplaces_nikhahit<I: Unit>(sequence: &Sequence, text: &[I], shaper: Shaper) -> bool {
    let is_ring = |part: &Part| part.moved_by == Some(Rule::SaraAmSplit);
    let ours = sequence
        .parts
        .iter()
        .rev()
        .take_while(|part| !is_ring(part));
    let theirs = sequence
        .range
        .clone()
        .rev()
        .take_while(|&at| shaper.moves_nikhahit_over(I::decode(text, at).0));
    sequence.took_nikhahit && ours.count() != theirs.count()
}

/// A repair, or the ring of a spelled-out SARA AM. HarfBuzz sorts only within a run.
fn passes_a_starter(parts: &[Part]) -> bool {
    parts.iter().any(|part| {
        matches!(part.moved_by, Some(Rule::Repair | Rule::SaraAmSplit))
            && !sara_am::is_whole(part.source)
    })
}

/// A barrier goes only with a mark that the font has. And a font with ALEF WITH MADDA but no MADDA
/// must be left to compose the two, in whatever order.
fn lacks_a_glyph(sequence: &Sequence, host: &dyn Repertoire) -> bool {
    let base = to_char(sequence.parts[0].code_point);
    let needs_a_glyph =
        |part: &&Part| part.separated || compose(base, to_char(part.code_point)).is_some();
    let ring = (sequence.sara_am.filter(|_| sequence.ends_separated))
        .map(|whole| sara_am::halves(whole)[0]);
    let mut marks = sequence.parts.iter().filter(needs_a_glyph).chain(&ring);
    marks.any(|mark| !host.has_glyph(mark.code_point))
}
