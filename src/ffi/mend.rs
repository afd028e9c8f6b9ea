//! The mending step alone, for a shaper that is not HarfBuzz.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ptr::null_mut;

use super::boundary::{self, Array, BAD_ARGUMENT, guard, require, require_apart};
use super::c_types::{c_char, c_int, c_void};
use super::constants::*;
use super::layout::{
    MARKORDER_DIRECTION_LTR, MARKORDER_DIRECTION_RTL, markorder_direction_t, markorder_segment_t,
};
use crate::plugin::lists::collect;
use crate::plugin::{self, Direction, Font, Glyph, Memory, Run};
use crate::stacking::outline::Segment;
use crate::text::Unit;

/// In a shaped glyph's flags: the text might come out differently if it were cut before this cluster.
pub const MARKORDER_GLYPH_UNSAFE_TO_BREAK: u32 = 2;

/// What was decided for one font, at one size and one variation. It saves nearly all the work, changes
/// no result, and stays under 512 KiB. Threads may share it.
pub struct markorder_memory_t(pub(super) Memory);

/// A glyph as a shaper has placed it. The pen starts on the left.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct markorder_shaped_glyph_t {
    /// Its index in the font.
    pub id: u32,
    /// The offset in the text of its character, or of the first in its grapheme or ligature.
    pub cluster: u32,
    /// How far the pen moves right after it.
    pub advance: i32,
    /// From the pen to its origin, rightward.
    pub x_offset: i32,
    /// From the pen to its origin, upward.
    pub y_offset: i32,
    /// Mending may add MARKORDER_GLYPH_UNSAFE_TO_BREAK, and keeps the other bits.
    pub flags: u32,
}

/// A font that answers by glyph id, in the units of the glyphs' positions. y grows upward.
#[repr(C)]
pub struct markorder_glyph_font_t {
    /// The size of the font in those units. It must be positive, and should be 256 or more.
    pub em: i32,
    /// Sets *glyph from the character map, or returns 0 if that lacks the character.
    pub nominal_glyph: Option<
        unsafe extern "C" fn(context: *mut c_void, code_point: u32, glyph: *mut u32) -> c_int,
    >,
    /// Sets box[0] to box[3] to the left, bottom, right and top of the ink, or returns 0.
    pub extents:
        Option<unsafe extern "C" fn(context: *mut c_void, glyph: u32, r#box: *mut i32) -> c_int>,
    /// May be null, and may return null. Gives *len segments, which must stay until the next
    /// callback. With boxes alone, a mark that touches a letter is not seen.
    pub outline: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            glyph: u32,
            len: *mut usize,
        ) -> *const markorder_segment_t,
    >,
    /// May be null. Colour glyphs, and marks on them, are not moved.
    pub is_coloured: Option<unsafe extern "C" fn(context: *mut c_void, glyph: u32) -> c_int>,
    /// Is passed to those.
    pub context: *mut c_void,
    /// May be null. Keep one with the font, and replace it when the font's answers change.
    pub memory: *mut markorder_memory_t,
}

/// An empty memory, or null if there is no room for one.
#[unsafe(no_mangle)]
pub extern "C" fn markorder_memory_create() -> *mut markorder_memory_t {
    let mut one = Vec::new();
    if one.try_reserve_exact(1).is_err() {
        return null_mut();
    }
    one.push(markorder_memory_t(Memory::new()));
    Box::into_raw(one.into_boxed_slice()).cast()
}

/// Frees a memory that no call is using. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_memory_destroy(memory: *mut markorder_memory_t) {
    if !memory.is_null() {
        // SAFETY: it is the one item of a boxed slice, which has the same layout.
        drop(unsafe { Box::from_raw(memory) });
    }
}

/// Moves the marks that the font misplaces, after CoreText, DirectWrite or any other shaper has
/// shaped one run of UTF-32 text. Only offsets, advances and flags change.
///
/// glyphs[] has all the run's glyphs from left to right, whichever `direction` it has; that may not be
/// MARKORDER_DIRECTION_AUTO. `flags` may have MARKORDER_TRUST_FONT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_mend_utf32(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_glyph_font_t,
    text: *const u32,
    len: usize,
    glyphs: *mut markorder_shaped_glyph_t,
    count: usize,
) -> markorder_status_t {
    // SAFETY: the caller keeps to the header's conventions.
    unsafe {
        mend(
            (script, flags, direction),
            font,
            (text, len),
            (glyphs, count),
        )
    }
}

/// As markorder_mend_utf32, for UTF-16.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_mend_utf16(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_glyph_font_t,
    text: *const u16,
    len: usize,
    glyphs: *mut markorder_shaped_glyph_t,
    count: usize,
) -> markorder_status_t {
    // SAFETY: the caller keeps to the header's conventions.
    unsafe {
        mend(
            (script, flags, direction),
            font,
            (text, len),
            (glyphs, count),
        )
    }
}

/// As markorder_mend_utf32, for UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_mend_utf8(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_glyph_font_t,
    text: *const c_char,
    len: usize,
    glyphs: *mut markorder_shaped_glyph_t,
    count: usize,
) -> markorder_status_t {
    // SAFETY: the caller keeps to the header's conventions.
    unsafe {
        mend(
            (script, flags, direction),
            font,
            (text.cast::<u8>(), len),
            (glyphs, count),
        )
    }
}

unsafe fn mend<U: Unit>(
    (script, flags, direction): (markorder_script_t, markorder_flags_t, markorder_direction_t),
    font: *const markorder_glyph_font_t,
    (text, len): (*const U, usize),
    (glyphs, count): (*mut markorder_shaped_glyph_t, usize),
) -> markorder_status_t {
    guard(|| {
        let (text, font) = (Array::text(text, len)?, Array::text(font, 1)?);
        let glyphs = Array::text(glyphs.cast_const(), count)?;
        require_apart(&[text.span(), font.span(), glyphs.span()])?;
        require(flags & !MARKORDER_TRUST_FONT == 0)?;
        let direction = match direction {
            MARKORDER_DIRECTION_LTR => Direction::LeftToRight,
            MARKORDER_DIRECTION_RTL => Direction::RightToLeft,
            _ => return Err(BAD_ARGUMENT),
        };
        let run = Run::new(boundary::options(script, 0)?, direction).trust_font(flags != 0);
        // SAFETY: the caller vouches for the arrays, and they are apart.
        let (text, font, glyphs) = unsafe { (text.read(), &font.read()[0], glyphs.modify()) };
        require(font.em > 0 && font.nominal_glyph.is_some() && font.extents.is_some())?;
        require(
            glyphs
                .iter()
                .all(|glyph| (glyph.cluster as usize) < text.len()),
        )?;

        if plugin::is_needed(plugin::code_points(text), font) {
            let convert = |each: &markorder_shaped_glyph_t| {
                Glyph::new(
                    each.id,
                    each.cluster,
                    [each.advance, 0],
                    [each.x_offset, each.y_offset],
                )
            };
            let (mut mended, spare) = (collect(glyphs.iter().map(convert))?, Memory::new());
            // SAFETY: the caller vouches for it.
            let memory = unsafe { font.memory.as_ref() }.map_or(&spare, |memory| &memory.0);
            plugin::mend_any(text, &mut mended, run, font, memory)?;
            for (glyph, mended) in glyphs.iter_mut().zip(mended) {
                (glyph.advance, [glyph.x_offset, glyph.y_offset]) =
                    (mended.advance[0], mended.offset);
                glyph.flags |=
                    u32::from(mended.is_unsafe_to_break) * MARKORDER_GLYPH_UNSAFE_TO_BREAK;
            }
        }
        Ok(boundary::ill_formed_note(text))
    })
}

#[allow(
    clippy::undocumented_unsafe_blocks,
    reason = "the caller gave each function together with its context"
)]
impl Font for markorder_glyph_font_t {
    fn scale(&self) -> [i32; 2] {
        [self.em; 2]
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        let mut glyph = 0;
        let found = unsafe { self.nominal_glyph?(self.context, character.into(), &raw mut glyph) };
        (found != 0).then_some(glyph)
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        let mut extents = [0; 4];
        let found = unsafe { self.extents?(self.context, glyph, extents.as_mut_ptr()) };
        (found != 0).then_some(extents)
    }

    fn outline(&self, glyph: u32, pen: &mut dyn FnMut(Segment)) {
        let mut len = 0;
        let start =
            (self.outline).map(|outline| unsafe { outline(self.context, glyph, &raw mut len) });
        if let Some(Ok(segments)) = start.map(|start| Array::text(start, len)) {
            (unsafe { segments.read() }.iter()).for_each(|segment| pen(segment.to_rust()));
        }
    }

    fn is_coloured(&self, glyph: u32) -> bool {
        (self.is_coloured)
            .is_some_and(|is_coloured| unsafe { is_coloured(self.context, glyph) != 0 })
    }
}
