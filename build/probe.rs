//! Asks the rules whether they change a text.

use crate::plugin::unusual::is_unusual;
use crate::prepare::harfbuzz::Shaper;
use crate::prepare::pin;
use crate::rules::{Sequence, or_panic, sara_am};
use crate::text::Options;
use crate::unicode::{Engine, Properties};

/// Whether `text` comes back as it is under each of `options`, whatever base follows it.
pub fn stays(text: &[u32], options: &[Options]) -> bool {
    // A ring moves only before SARA AA.
    let sara_aa = text.last().and_then(|&last| sara_am::other_half(last));
    stays_alone(text, options)
        && sara_aa.is_none_or(|sara_aa| stays_alone(&[text, &[sara_aa]].concat(), options))
}

fn stays_alone(text: &[u32], options: &[Options]) -> bool {
    options.iter().all(|&options| {
        let mut sequence = Sequence::new(options);
        while or_panic(sequence.prepare_next(text)) {
            pin::if_asked(&mut sequence);
            if options.has(Options::DEFAULT_SHAPER) {
                pin::against(Shaper::Other, &mut sequence);
            }
            if sequence.is_changed() || (options.has(Options::UNUSUAL) && is_unusual(&sequence)) {
                return false;
            }
        }
        true
    })
}

/// What the rules make of `text`.
pub fn result(text: &[u32], options: Options) -> Vec<u32> {
    let mut result = Vec::new();
    let mut sequence = Sequence::new(options);
    while or_panic(sequence.prepare_next(text)) {
        pin::if_asked(&mut sequence);
        sequence.write(|output| result.push(output.code_point));
    }
    result
}

/// Marks the characters that the scan cannot skip even when no mark follows them.
pub fn flag_those_that_change_alone(mut all: Vec<Properties>) -> Vec<Properties> {
    let options = Engine::ALL.map(|engine| Options {
        engine: Some(engine),
        flags: Options::PIN_ORDER,
    });
    for (code_point, properties) in (0..).zip(&mut all) {
        let is_composite = properties.has(Properties::DECOMPOSES) && !properties.is_mark();
        if sara_am::is_whole(code_point) || (is_composite && !stays(&[code_point], &options)) {
            properties.flags |= Properties::CHANGES_ALONE;
        }
    }
    all
}
