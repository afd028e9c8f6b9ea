//! The exports that write a PDF's text and fonts. A subset lasts as long as the instance.

use markorder_line::pdf::{Spacing, Subset};

use crate::paragraphs::Shaped;
use crate::{Exchange, NOTHING, exchange, refill};

/// Gives the subset's number, unless the font's outlines alone would not draw it.
#[unsafe(no_mangle)]
extern "C" fn new_subset(id: u32) -> i32 {
    exchange(|Exchange { fonts, subsets, .. }| {
        let font = Some(&fonts[&id]).filter(|font| !font.is_coloured());
        font.and_then(Subset::new).map_or(NOTHING, |subset| {
            subsets.push(subset);
            subsets.len() as i32 - 1
        })
    })
}

/// Replies with the operators as bytes, unless the subset is full.
#[unsafe(no_mangle)]
extern "C" fn show(slot: u32, subset: usize, start: usize, end: usize, word_spacing: f64) -> i32 {
    exchange(|exchange| {
        let Shaped { paragraph, offsets } = &exchange.paragraphs.shaped[&slot];
        let (range, spacing) = (offsets.points(start, end), Spacing::new(word_spacing, 0.0));
        let operators = exchange.subsets[subset].show(paragraph, range, spacing);
        operators.map_or(NOTHING, |operators| {
            exchange.bytes = operators.into_bytes();
            exchange.bytes.len() as i32
        })
    })
}

/// The text of the reply is the name, and from the next line on the CMap. The bytes are the
/// program. The numbers start with the lengths of those two.
#[unsafe(no_mangle)]
extern "C" fn embed(subset: usize) -> usize {
    exchange(|exchange| {
        let font = exchange.subsets[subset].embedded();
        let text = format_args!("{}\n{}", font.name, font.to_unicode);
        let lengths = [exchange.text.reply(text), font.program.len() as i32];
        let heights = [font.ascent, font.descent, font.cap_height];
        let whole = lengths.into_iter().chain(font.bounds).chain(heights);
        let numbers = (whole.map(f64::from))
            .chain([font.italic_angle, font.stem.into(), font.flags.into()])
            .chain(font.widths.into_iter().map(f64::from));
        exchange.bytes = font.program;
        refill(&mut exchange.numbers, numbers)
    })
}
