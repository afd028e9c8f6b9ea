//! Judges what a font draws with no help.

use markorder::Script;
use markorder::plugin::{self, Direction, Finding, Glyph, Run};
use markorder_harfrust::GlyphFont;

use crate::font::NOT_DEFINED;
use crate::shaping::Item;
use crate::{Font, Settings, Span, scripts};

impl Font {
    /// Whether [`Self::faults`] looks at anything in this word. If not, it proves nothing.
    pub fn judges(&self, word: &str) -> bool {
        let font = self.shaper_font();
        plugin::is_needed(word.chars().map(u32::from), &GlyphFont::new(&font))
    }

    /// The marks that are misplaced when the shaper alone draws a word, which is in one script.
    ///
    /// `None` if the font lacks one of its characters. The offsets in the findings count bytes.
    pub fn faults(&self, word: &str, settings: &Settings) -> Option<Vec<Finding>> {
        let text = Vec::from_iter(word.chars());
        let script = text.iter().copied().find_map(scripts::of);
        let direction = match unicode_bidi::get_base_direction(word) {
            unicode_bidi::Direction::Rtl => Direction::RightToLeft,
            _ => Direction::LeftToRight,
        };
        let item = Item {
            text: &text,
            range: 0..text.len(),
            script,
            is_right_to_left: direction == Direction::RightToLeft,
            is_stray: false,
            font: self,
            span: &Span::new(text.len(), self, 1.0).settings(settings.clone()),
        };
        let offsets = Vec::from_iter(word.char_indices().map(|(offset, _)| offset as u32));
        let glyphs = item.shape_alone(|buffer| {
            let shaped = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
            Option::<Vec<_>>::from_iter(shaped.map(|(info, at)| {
                let (advance, offset) = ([at.x_advance, at.y_advance], [at.x_offset, at.y_offset]);
                let glyph = Glyph::new(
                    info.glyph_id,
                    offsets[info.cluster as usize],
                    advance,
                    offset,
                );
                (info.glyph_id != NOT_DEFINED).then_some(glyph)
            }))
        })?;
        let script = script.and_then(|it| Script::from_tag(it.tag().to_be_bytes()));
        let run = Run::new(script.unwrap_or(Script::AUTO), direction);
        let font = self.shaper_font();
        let font = GlyphFont::new(&font);
        Some(plugin::faults(word, &glyphs, run, &font, self.judged()))
    }
}
