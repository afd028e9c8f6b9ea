//! The font and the shaper, which `../../src/harfbuzz/module.js` provides.
//!
//! Lists cross as 32-bit words. A function that answers with one returns its length, or `NOTHING`,
//! and `take` then fetches it. None of them throws.

use markorder::Segment;
use markorder::plugin::{self, Character, Draft, Glyph};

mod imports {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        /// Writes the list that was last announced.
        pub fn take(room: *mut u32);
        pub safe fn text() -> i32;
        pub safe fn nominal_glyph(code_point: u32) -> i32;
        pub safe fn extents(glyph: u32) -> i32;
        pub safe fn outline(glyph: u32) -> i32;
        pub safe fn is_coloured(glyph: u32) -> i32;
        /// These three only read their list. An empty draft stands for the caller's own text.
        pub safe fn shape(draft: *const u32, len: usize) -> i32;
        pub safe fn try_out(draft: *const u32, len: usize) -> i32;
        pub safe fn change(changes: *const u32, len: usize) -> i32;
    }
}

fn list(len: i32) -> Option<Vec<u32>> {
    let mut words = vec![0; usize::try_from(len).ok()?];
    // SAFETY: there is room for as many words as the host has just announced.
    unsafe { imports::take(words.as_mut_ptr()) };
    Some(words)
}

/// Each character is its code point and its cluster value.
pub fn text() -> Vec<Character> {
    let words = list(imports::text()).unwrap_or_default();
    let character = |&[code_point, cluster]: &[u32; 2]| Character::new(code_point, cluster);
    words.as_chunks().0.iter().map(character).collect()
}

/// Reports each glyph that differs: its index, advance, offset, and whether it is unsafe to break.
pub fn change(shaped: &[Glyph], mended: &[Glyph]) {
    let mut words = Vec::new();
    for (at, (before, after)) in (0..).zip(shaped.iter().zip(mended)) {
        if before != after {
            let ([across, up], [x, y]) = (after.advance, after.offset);
            let is_unsafe = after.is_unsafe_to_break.into();
            words.extend([at, across, up, x, y, is_unsafe].map(i32::cast_unsigned));
        }
    }
    imports::change(words.as_ptr(), words.len());
}

pub struct Font {
    pub scale: [i32; 2],
}

impl plugin::Font for Font {
    fn scale(&self) -> [i32; 2] {
        self.scale
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        imports::nominal_glyph(character.into()).try_into().ok()
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        let words: [u32; 4] = list(imports::extents(glyph))?.try_into().ok()?;
        let [left, top, width, height] = words.map(u32::cast_signed);
        let (bottom, right) = (top.saturating_add(height), left.saturating_add(width));
        Some([left, bottom, right, top])
    }

    /// A segment is seven floats: 0 for a move, 1 for a line or 2 for a cubic curve, then points.
    fn outline(&self, glyph: u32, pen: &mut dyn FnMut(Segment)) {
        let words = list(imports::outline(glyph)).unwrap_or_default();
        for segment in words.as_chunks::<7>().0 {
            pen(match segment.map(f32::from_bits) {
                [0.0, x, y, ..] => Segment::Move([x, y]),
                [1.0, x, y, ..] => Segment::Line([x, y]),
                [_, x1, y1, x2, y2, x, y] => Segment::Cubic([x1, y1], [x2, y2], [x, y]),
            });
        }
    }

    fn is_coloured(&self, glyph: u32) -> bool {
        imports::is_coloured(glyph) > 0
    }
}

#[derive(Default)]
pub struct Shaper {
    /// The result of the final call, before any mending.
    pub shaped: Vec<Glyph>,
}

impl plugin::Shaper for Shaper {
    /// The host keeps the exception.
    type Error = ();

    fn shape(&mut self, draft: Option<&Draft<'_>>) -> Result<Vec<Glyph>, ()> {
        let words = draft.map(spell).unwrap_or_default();
        self.shaped = glyphs(imports::shape(words.as_ptr(), words.len())).ok_or(())?;
        Ok(self.shaped.clone())
    }

    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>> {
        let words = spell(draft);
        glyphs(imports::try_out(words.as_ptr(), words.len()))
    }
}

/// Each character is its code point, its cluster value, and the code point whose glyph it takes.
fn spell(draft: &Draft<'_>) -> Vec<u32> {
    (draft.characters().iter())
        .flat_map(|each| {
            [
                each.code_point,
                each.cluster,
                draft.resolve(each.code_point),
            ]
        })
        .collect()
}

/// Each glyph is its id, cluster value, advance and offset.
fn glyphs(len: i32) -> Option<Vec<Glyph>> {
    let glyph = |&[id, cluster, across, up, x, y]: &[u32; 6]| {
        let [advance, offset] = [[across, up], [x, y]].map(|pair| pair.map(u32::cast_signed));
        Glyph::new(id, cluster, advance, offset)
    };
    Some(list(len)?.as_chunks().0.iter().map(glyph).collect())
}
