//! `hb_buffer_t`, and the layout of what it holds.

#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each passes live buffers to their HarfBuzz"
)]

use core::slice;

use super::functions::{Object, Position, Shaping};
use crate::plugin::seam::{Character, Failure, Glyph};

const HB_BUFFER_CONTENT_TYPE_UNICODE: u32 = 1;
const HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT: u32 = 0x40;
const HB_GLYPH_FLAG_UNSAFE_TO_BREAK: u32 = 0x01;
const HB_GLYPH_FLAG_UNSAFE_TO_CONCAT: u32 = 0x02;

/// `hb_glyph_info_t`
#[repr(C)]
pub struct Info {
    pub code_point: u32,
    pub mask: u32,
    pub cluster: u32,
    _private: [u32; 2],
}

pub struct Buffer<'a> {
    hb: &'a Shaping,
    pub raw: Object,
    is_ours: bool,
}

impl<'a> Buffer<'a> {
    /// # Safety
    /// `raw` must be a live buffer of the HarfBuzz that `hb` is from, which nothing else uses.
    pub unsafe fn borrow(hb: &'a Shaping, raw: Object) -> Self {
        Self {
            hb,
            raw,
            is_ours: false,
        }
    }

    /// Another buffer with the same settings, text and context.
    pub fn copy(&self) -> Result<Self, Failure> {
        let raw = unsafe { (self.hb.hb_buffer_create_similar)(self.raw) };
        let mut copy = Self {
            hb: self.hb,
            raw,
            is_ours: true,
        };
        copy.restore(self);
        copy.check().map(|()| copy)
    }

    /// Takes the text and context of `original` again.
    pub fn restore(&mut self, original: &Self) {
        unsafe {
            (self.hb.hb_buffer_clear_contents)(self.raw);
            (self.hb.hb_buffer_append)(self.raw, original.raw, 0, u32::MAX);
        }
    }

    pub fn check(&self) -> Result<(), Failure> {
        let is_sound = unsafe { (self.hb.hb_buffer_allocation_successful)(self.raw) != 0 };
        is_sound.then_some(()).ok_or(Failure)
    }

    /// Replaces the text, which is that of `original`, with these characters and clusters.
    pub fn load(&mut self, original: &Self, text: &[Character]) -> Result<(), Failure> {
        let count = u32::try_from(text.len()).map_err(|_| Failure)?;
        let len = self.infos().len() as u32;
        // A change of length drops the context after the text, and appending brings it back.
        unsafe {
            (self.hb.hb_buffer_set_length)(self.raw, count - 1);
            (self.hb.hb_buffer_append)(self.raw, original.raw, len - 1, len);
        }
        self.check()?;
        for (info, each) in self.infos().iter_mut().zip(text) {
            (info.code_point, info.cluster) = (each.code_point, each.cluster);
        }
        Ok(())
    }

    pub fn flags(&self) -> u32 {
        unsafe { (self.hb.hb_buffer_get_flags)(self.raw) }
    }

    pub fn has_text(&self) -> bool {
        unsafe { (self.hb.hb_buffer_get_content_type)(self.raw) == HB_BUFFER_CONTENT_TYPE_UNICODE }
    }

    pub fn infos(&mut self) -> &mut [Info] {
        let mut len = 0;
        unsafe {
            let start = (self.hb.hb_buffer_get_glyph_infos)(self.raw, &raw mut len);
            array(start.cast(), len)
        }
    }

    /// After shaping.
    pub fn glyphs(&mut self) -> impl Iterator<Item = Glyph> {
        let (infos, positions) = self.shaped();
        (infos.iter().zip(positions.iter())).map(|(info, position)| {
            Glyph::new(
                info.code_point,
                info.cluster,
                position.advance,
                position.offset,
            )
        })
    }

    pub fn set_positions_and_flags(&mut self, glyphs: &[Glyph]) {
        let unsafe_flags = match self.flags() & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT {
            0 => HB_GLYPH_FLAG_UNSAFE_TO_BREAK,
            _ => HB_GLYPH_FLAG_UNSAFE_TO_BREAK | HB_GLYPH_FLAG_UNSAFE_TO_CONCAT,
        };
        let (infos, positions) = self.shaped();
        for ((info, position), glyph) in infos.iter_mut().zip(positions).zip(glyphs) {
            (position.advance, position.offset) = (glyph.advance, glyph.offset);
            info.mask |= u32::from(glyph.is_unsafe_to_break) * unsafe_flags;
        }
    }

    fn shaped(&mut self) -> (&mut [Info], &mut [Position]) {
        let mut len = 0;
        let positions = unsafe {
            let start = (self.hb.hb_buffer_get_glyph_positions)(self.raw, &raw mut len);
            array(start, len)
        };
        (self.infos(), positions)
    }
}

impl Drop for Buffer<'_> {
    fn drop(&mut self) {
        if self.is_ours {
            unsafe { (self.hb.hb_buffer_destroy)(self.raw) }
        }
    }
}

unsafe fn array<'a, T>(start: *mut T, len: u32) -> &'a mut [T] {
    if start.is_null() {
        &mut []
    } else {
        unsafe { slice::from_raw_parts_mut(start, len as usize) }
    }
}
