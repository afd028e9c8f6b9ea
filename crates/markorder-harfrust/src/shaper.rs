//! One call of `harfrust::shape`, as the plugin's shaper.

use alloc::vec::Vec;

use harfrust::{
    Advances, Buffer, BufferFlags, FontFuncs, GlyphExtents, GlyphFlags, GlyphId, GlyphInfo,
    GlyphPosition, ShapeError, ShapeOptions, ShaperFont,
};
use markorder::plugin::{Draft, Glyph, Shaper};

pub struct Harfrust<'a, 'font> {
    pub font: &'a ShaperFont<'font, 'a>,
    pub buffer: &'a mut Buffer,
    pub options: ShapeOptions<'a>,
}

impl<'a, 'font> Harfrust<'a, 'font> {
    /// harfrust takes its options by value, and lets no one clone or read them.
    #[allow(unsafe_code)]
    fn options(&self) -> ShapeOptions<'a> {
        const { assert!(!core::mem::needs_drop::<ShapeOptions<'_>>()) };
        // SAFETY: they own nothing, and each copy is used up before the next is made.
        unsafe { core::ptr::read(&self.options) }
    }

    pub fn set_positions_and_flags(&mut self, glyphs: &[Glyph]) {
        /// Of the five words that a `GlyphInfo` shares with HarfBuzz's.
        const MASK: usize = 1;
        let flags = match self
            .buffer
            .flags()
            .contains(BufferFlags::PRODUCE_UNSAFE_TO_CONCAT)
        {
            true => GlyphFlags::UNSAFE_TO_BREAK | GlyphFlags::UNSAFE_TO_CONCAT,
            false => GlyphFlags::UNSAFE_TO_BREAK,
        };
        for (position, glyph) in self.buffer.glyph_positions_mut().iter_mut().zip(glyphs) {
            [position.x_advance, position.y_advance] = glyph.advance;
            [position.x_offset, position.y_offset] = glyph.offset;
        }
        let infos = self.buffer.glyph_infos_mut().iter_mut().zip(glyphs);
        for (info, _) in infos.filter(|(_, glyph)| glyph.is_unsafe_to_break) {
            bytemuck::cast_mut::<GlyphInfo, [u32; 5]>(info)[MASK] |= flags.to_bits();
        }
    }
}

impl Shaper for Harfrust<'_, '_> {
    type Error = ShapeError;

    fn shape(&mut self, draft: Option<&Draft<'_>>) -> Result<Vec<Glyph>, ShapeError> {
        let options = self.options();
        let Some(draft) = draft else {
            harfrust::shape(self.font, self.buffer, options)?;
            return Ok(glyphs(self.buffer));
        };
        // Each failure of harfrust's comes before it changes the buffer.
        let original = self.buffer.glyph_infos().to_vec();
        fill(self.buffer, draft);
        shape_draft(self.font, draft, self.buffer, options).inspect_err(|_| {
            self.buffer.set_length(original.len());
            self.buffer.glyph_infos_mut().copy_from_slice(&original);
        })
    }

    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>> {
        let mut buffer = empty_like(self.buffer);
        fill(&mut buffer, draft);
        shape_draft(self.font, draft, &mut buffer, self.options()).ok()
    }

    fn combining_class(&self, code_point: u32) -> u8 {
        harfrust::unicode::combining_class(code_point)
    }
}

fn shape_draft(
    font: &ShaperFont<'_, '_>,
    draft: &Draft<'_>,
    buffer: &mut Buffer,
    options: ShapeOptions<'_>,
) -> Result<Vec<Glyph>, ShapeError> {
    let functions = StandIns { font, draft };
    harfrust::shape(
        &font.clone().with_font_funcs(Some(&functions)),
        buffer,
        options,
    )?;
    Ok(glyphs(buffer))
}

/// Keeps the buffer's settings and context.
fn fill(buffer: &mut Buffer, draft: &Draft<'_>) {
    buffer.set_length(0);
    for each in draft.characters() {
        buffer.push(each.code_point, each.cluster);
    }
}

/// A buffer with the settings and the context of `model`.
fn empty_like(model: &Buffer) -> Buffer {
    let mut buffer = Buffer::new();
    buffer.set_flags(model.flags());
    buffer.set_cluster_level(model.cluster_level());
    buffer.set_invisible_glyph(model.invisible_glyph());
    buffer.set_not_found_glyph(model.not_found_glyph());
    buffer.set_not_found_variation_selector_glyph(model.not_found_variation_selector_glyph());
    buffer.set_direction(model.direction());
    buffer.set_script(model.script());
    buffer.set_language(model.language().cloned());
    buffer.set_pre_context_codepoints(model.pre_context_codepoints());
    buffer.set_post_context_codepoints(model.post_context_codepoints());
    buffer
}

fn glyphs(buffer: &Buffer) -> Vec<Glyph> {
    let glyph = |(info, at): (&GlyphInfo, &GlyphPosition)| {
        Glyph::new(
            info.glyph_id,
            info.cluster,
            [at.x_advance, at.y_advance],
            [at.x_offset, at.y_offset],
        )
    };
    buffer
        .glyph_infos()
        .iter()
        .zip(buffer.glyph_positions())
        .map(glyph)
        .collect()
}

/// The caller's font, with its own functions, and with a glyph for each stand-in.
struct StandIns<'a, 'font> {
    font: &'a ShaperFont<'font, 'a>,
    draft: &'a Draft<'a>,
}

impl FontFuncs for StandIns<'_, '_> {
    fn nominal_glyph(&self, _: &ShaperFont, code_point: u32) -> Option<GlyphId> {
        self.font.nominal_glyph(self.draft.resolve(code_point))
    }

    fn variation_glyph(&self, _: &ShaperFont, code_point: u32, selector: u32) -> Option<GlyphId> {
        self.font
            .variation_glyph(self.draft.resolve(code_point), selector)
    }

    fn glyph_h_advance(&self, _: &ShaperFont, glyph: GlyphId) -> i32 {
        self.font.glyph_h_advance(glyph)
    }

    fn glyph_h_advances(&self, _: &ShaperFont, advances: Advances<'_>) {
        self.font.glyph_h_advances(advances);
    }

    fn glyph_v_advance(&self, _: &ShaperFont, glyph: GlyphId) -> i32 {
        self.font.glyph_v_advance(glyph)
    }

    fn glyph_v_origin(&self, _: &ShaperFont, glyph: GlyphId) -> (i32, i32) {
        self.font.glyph_v_origin(glyph)
    }

    fn glyph_extents(&self, _: &ShaperFont, glyph: GlyphId) -> Option<GlyphExtents> {
        self.font.glyph_extents(glyph)
    }
}
