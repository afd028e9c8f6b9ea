//! For `judge --adapter`: shapes by harfrust alone, and then takes only the mending step.

mod protocol;

use harfrust::{Buffer, ShapeError, ShapeOptions, ShaperFont};
use markorder::Script;
use markorder::plugin::{self, Direction, Glyph, Memory, Run};
use markorder_harfrust::GlyphFont;

fn main() -> protocol::Result {
    protocol::serve(shape_and_mend)
}

fn shape_and_mend(
    font: &ShaperFont<'_, '_>,
    buffer: &mut Buffer,
    options: ShapeOptions<'_>,
) -> Result<(), ShapeError> {
    let code_points = buffer.glyph_infos().iter().map(|info| info.glyph_id);
    let text: String = code_points
        .map(|it| char::from_u32(it).unwrap_or('\u{FFFD}'))
        .collect();
    harfrust::shape(font, buffer, options)?;

    let offsets = Vec::from_iter(text.char_indices().map(|(offset, _)| offset as u32));
    let shaped = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
    let mut glyphs = Vec::from_iter(shaped.map(|(info, at)| {
        let (advance, offset) = ([at.x_advance, at.y_advance], [at.x_offset, at.y_offset]);
        Glyph::new(
            info.glyph_id,
            offsets[info.cluster as usize],
            advance,
            offset,
        )
    }));
    let script = buffer
        .script()
        .and_then(|it| Script::from_tag(it.tag().to_be_bytes()));
    let direction = match buffer.direction() {
        harfrust::Direction::RightToLeft => Direction::RightToLeft,
        _ => Direction::LeftToRight,
    };
    let run = Run::new(script.unwrap_or(Script::AUTO), direction);
    plugin::mend(
        &text,
        &mut glyphs,
        run,
        &GlyphFont::new(font),
        &Memory::new(),
    );

    for (at, glyph) in buffer.glyph_positions_mut().iter_mut().zip(glyphs) {
        [at.x_advance, at.y_advance] = glyph.advance;
        [at.x_offset, at.y_offset] = glyph.offset;
    }
    Ok(())
}
