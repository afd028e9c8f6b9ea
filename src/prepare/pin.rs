//! Where a CGJ must go so that HarfBuzz stacks the marks of each side in our order.

use unicode_normalization::char::compose;

use super::harfbuzz::{MAX_SORTED_RUN, Shaper};
use crate::rules::{Part, Sequence, dotted_circle, sara_am, thai};
use crate::text::{Character, Options, to_char};
use crate::unicode::Engine;
use crate::unicode::names::{COMBINING_GRAPHEME_JOINER, STARTER};

/// The step after the rules, for text that goes to HarfBuzz by way of another program.
#[inline]
pub fn if_asked(sequence: &mut Sequence) {
    if sequence.options.has(Options::PIN_ORDER) {
        against(Shaper::for_engine(sequence.engine), sequence);
    }
}

/// Pins the order of a prepared sequence against what `shaper` would do to it.
pub fn against(shaper: Shaper, sequence: &mut Sequence) {
    sequence.separator = COMBINING_GRAPHEME_JOINER;
    pin_runs(&mut sequence.parts, sequence.engine, shaper);
    let whole = sequence.sara_am.filter(|_| !sequence.took_nikhahit);
    sequence.ends_separated =
        whole.is_some_and(|whole| is_needed_before(whole, &sequence.parts, shaper));
}

fn pin_runs(parts: &mut [Part], engine: Engine, shaper: Shaper) {
    for cluster in dotted_circle::clusters(parts) {
        for stack in cluster.chunk_by_mut(|_, next| next.class() != STARTER) {
            match stack {
                [base, run @ ..] if base.class() == STARTER => {
                    pin_against_sorting(run, engine, shaper);
                    if engine != Engine::Canonical && !base.properties.is_mark() {
                        pin_against_composing(base, run, engine, shaper);
                    }
                }
                run => pin_against_sorting(run, engine, shaper),
            }
        }
    }
}

/// The marks at the end of `parts` that HarfBuzz would take the ring of a whole SARA AM under.
pub fn passed_by_ring(parts: &[Part], shaper: Shaper) -> &[Part] {
    let is_cut = |part: &Part| part.circle.is_some() || part.separated;
    let reachable = &parts[parts.iter().rposition(is_cut).unwrap_or(0)..];
    let is_passed =
        |part: &Part| part.properties.is_mark() && shaper.moves_nikhahit_over(part.code_point);
    &reachable[reachable
        .iter()
        .rposition(|part| !is_passed(part))
        .map_or(0, |at| at + 1)..]
}

/// To pass only other rings changes nothing. KO KAI, SARA I, SARA AM is in no orthography, so with
/// no tone at stake HarfBuzz may have its way.
fn is_needed_before(whole: Character, parts: &[Part], shaper: Shaper) -> bool {
    let mut passed = passed_by_ring(parts, shaper).iter();
    match whole.code_point {
        sara_am::THAI_SARA_AM => passed.any(thai::is_tone),
        _ => passed.any(|mark| !sara_am::is_ring(mark.code_point)),
    }
}

/// Cuts `run` into pieces that HarfBuzz keeps as they are, each as long as it can be.
fn pin_against_sorting(run: &mut [Part], engine: Engine, shaper: Shaper) {
    if shaper.keeps(run) {
        return;
    }
    let mut start = 0;
    for next in 1..run.len() {
        let piece = &run[start..=next];
        if !shaper.keeps(piece) || (start > 0 && !is_in_order(piece, engine)) {
            run[next].separated = true;
            start = next;
        }
    }
}

/// Cut off from the marks before it, a modifier may come to lead. Preparing again must not move it.
fn is_in_order(piece: &[Part], engine: Engine) -> bool {
    let mut buffer = [piece[0]; MAX_SORTED_RUN];
    let again = &mut buffer[..piece.len()];
    again.copy_from_slice(piece);
    engine.reorder(again);
    again
        .iter()
        .map(Part::typed_at)
        .eq(piece.iter().map(Part::typed_at))
}

fn pin_against_composing(base: &Part, run: &mut [Part], engine: Engine, shaper: Shaper) {
    let reachable = run.iter().take_while(|mark| !mark.separated).count();
    if !shaper.composes_out_of_turn(base, &run[..reachable]) {
        return;
    }
    // A letter of another script keeps its composed forms.
    let has_rules = |part: &Part| {
        part.properties
            .engine
            .is_some_and(|own| own != Engine::Canonical)
    };
    if !has_rules(base) && !run[..reachable].iter().any(has_rules) {
        return;
    }
    let mut letter = to_char(base.code_point);
    let composes = |mark: &&Part| {
        let composite = compose(letter, to_char(mark.code_point));
        composite.inspect(|&composite| letter = composite).is_some()
    };
    let passed = run.iter().take_while(composes).count();
    for (at, mark) in run.iter_mut().enumerate() {
        mark.separated = at == passed;
    }
    let (composed, rest) = run.split_at_mut(passed);
    pin_against_sorting(composed, engine, shaper);
    pin_against_sorting(rest, engine, shaper);
}
