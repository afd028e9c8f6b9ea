//! The exports that take a font. The caller gives each font a number when it opens it.

use std::collections::BTreeMap;
use std::mem;

use markorder_line::{Font, Settings};

use crate::{Exchange, NOTHING, exchange, outline, refill};

pub type Shelf = BTreeMap<u32, Font>;

/// Replies with the reason if the font is refused.
#[unsafe(no_mangle)]
extern "C" fn open_font(id: u32, index: u32) -> i32 {
    exchange(
        |exchange| match Font::new(mem::take(&mut exchange.bytes), index) {
            Ok(font) => {
                exchange.fonts.insert(id, font);
                NOTHING
            }
            Err(error) => exchange.text.reply(error),
        },
    )
}

#[unsafe(no_mangle)]
extern "C" fn close_font(id: u32) {
    exchange(|exchange| exchange.fonts.remove(&id));
}

#[unsafe(no_mangle)]
extern "C" fn units_per_em(id: u32) -> u32 {
    exchange(|exchange| exchange.fonts[&id].units_per_em().into())
}

/// The numbers are a value for each axis, in the font's order.
#[unsafe(no_mangle)]
extern "C" fn vary_font(id: u32) {
    exchange(|Exchange { fonts, numbers, .. }| {
        let values = numbers.iter().map(|&value| value as f32);
        let variations = Vec::from_iter(fonts[&id].axes().into_iter().zip(values));
        let varied = fonts[&id].with_variations(&variations);
        fonts.insert(id, varied.expect("the axes are the font's own"));
    });
}

/// Gives 0 for a character that the font lacks.
#[unsafe(no_mangle)]
extern "C" fn glyph(id: u32, code_point: u32) -> u32 {
    let glyph = |character| exchange(|exchange| exchange.fonts[&id].glyph(character));
    char::from_u32(code_point).and_then(glyph).unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn judges(id: u32) -> bool {
    exchange(|exchange| exchange.fonts[&id].judges(&exchange.text.read()))
}

/// Replies with the advance, and then the segments.
#[unsafe(no_mangle)]
extern "C" fn outline(id: u32, glyph: u32) -> usize {
    exchange(|Exchange { fonts, numbers, .. }| {
        let font = &fonts[&id];
        outline::write(font.metrics(glyph).advance, font.outline(glyph), numbers)
    })
}

/// Replies with the names of the word's faults, a line for each. The numbers are the mark and the
/// offset of each.
#[unsafe(no_mangle)]
extern "C" fn faults(id: u32) -> i32 {
    exchange(|exchange| {
        let word = exchange.text.read();
        let Some(findings) = exchange.fonts[&id].faults(&word, &Settings::default()) else {
            return NOTHING;
        };
        let places = findings.iter().flat_map(|finding| {
            let offset = word[..finding.offset].encode_utf16().count();
            [u32::from(finding.mark).into(), offset as f64]
        });
        refill(&mut exchange.numbers, places);
        let names = findings.iter().map(|finding| finding.fault.name());
        exchange.text.reply(Vec::from_iter(names).join("\n"))
    })
}
