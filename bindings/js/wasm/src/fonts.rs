//! The exports that take a font. The caller gives each font a number when it opens it.

use std::fmt::Write;
use std::mem;

use markorder::{Direction, Font};
use markorder_font::FontFile;

use crate::{Exchange, NOTHING, exchange, options, outline};

#[derive(Default)]
pub struct Shelf {
    arriving: Vec<u8>,
    open: Vec<(u32, FontFile)>,
}

impl Shelf {
    fn get(&self, id: u32) -> &FontFile {
        let found = self.open.iter().find(|(each, _)| *each == id);
        &found.expect("the font is open").1
    }
}

#[unsafe(no_mangle)]
extern "C" fn font_room(len: usize) -> *mut u8 {
    exchange(|Exchange { fonts, .. }| {
        fonts.arriving = vec![0; len];
        fonts.arriving.as_mut_ptr()
    })
}

/// Replies with the reason if the font is refused.
#[unsafe(no_mangle)]
extern "C" fn open_font(id: u32, index: u32) -> i32 {
    exchange(|Exchange { fonts, reply, .. }| {
        match FontFile::new(mem::take(&mut fonts.arriving), index) {
            Ok(font) => {
                fonts.open.push((id, font));
                NOTHING
            }
            Err(error) => {
                reply.clear();
                let _ = write!(reply, "{error}");
                reply.len()
            }
        }
    })
}

#[unsafe(no_mangle)]
extern "C" fn close_font(id: u32) {
    exchange(|exchange| exchange.fonts.open.retain(|(each, _)| *each != id));
}

#[unsafe(no_mangle)]
extern "C" fn units_per_em(id: u32) -> i32 {
    exchange(|exchange| exchange.fonts.get(id).em())
}

/// Replies with the advance, 1 for right to left, and then six numbers for each glyph.
#[unsafe(no_mangle)]
extern "C" fn layout(id: u32, tag: u32, repair: u32, direction: u32) -> usize {
    let direction = match direction {
        1 => Direction::LeftToRight,
        2 => Direction::RightToLeft,
        _ => Direction::Auto,
    };
    exchange(|exchange| {
        exchange.text.decode();
        let (text, numbers) = (&exchange.text, &mut exchange.numbers);
        let font = exchange.fonts.get(id);
        let placed = markorder::layout(text.as_str(), font, options(tag, repair), direction);
        let offsets = text.offsets();
        numbers.clear();
        numbers.push(placed.advance.into());
        numbers.push(placed.is_right_to_left.into());
        for glyph in placed.glyphs {
            let cluster = offsets[glyph.cluster];
            let code_point = text.code_point(glyph.character, cluster);
            let is_surrogate = code_point != glyph.character.into();
            numbers.extend::<[f64; 6]>([
                code_point.into(),
                cluster as f64,
                glyph.x.into(),
                glyph.y.into(),
                glyph.scale.into(),
                (glyph.is_missing || is_surrogate).into(),
            ]);
        }
        numbers.len()
    })
}

/// Replies with the advance, and then the segments. The reply is empty if the font lacks the glyph.
#[unsafe(no_mangle)]
extern "C" fn outline(id: u32, code_point: u32) -> usize {
    exchange(|Exchange { fonts, numbers, .. }| {
        let font = fonts.get(id);
        let read = |character| font.metrics(character).zip(font.outline(character));
        let glyph = char::from_u32(code_point).and_then(read);
        glyph.map_or(0, |(metrics, segments)| {
            outline::write(metrics.advance, segments, numbers)
        })
    })
}
