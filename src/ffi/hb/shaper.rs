//! One call of `hb_shape_full`, as the plugin's shaper.

use alloc::vec::Vec;
use core::ptr::null;

use super::buffer::Buffer;
use super::functions::{Feature, Object, Shaping};
use super::unicode::without_barriers;
use crate::ffi::c_types::c_char;
use crate::plugin::lists::{collect, push};
use crate::plugin::order::plan::BARRIER;
use crate::plugin::seam::{Character, Draft, Failure, Glyph, Shaper};

const HB_BUFFER_FLAG_VERIFY: u32 = 0x20;

/// The arguments of `hb_shape_full`, or of `hb_shape_plan_execute` if there is a plan.
pub struct Arguments<'a> {
    pub plan: Object,
    pub font: Object,
    pub buffer: Object,
    pub features: &'a [Feature],
    pub shapers: *const *const c_char,
}

pub struct HarfBuzz<'a> {
    hb: &'a Shaping,
    arguments: Arguments<'a>,
    pub buffer: Buffer<'a>,
    /// Only the `ot` shaper takes barriers out, and not in a font with `morx`. A trial shows that.
    takes_barriers: bool,
    /// Whether the caller's buffer has glyphs by now.
    pub is_shaped: bool,
}

impl<'a> HarfBuzz<'a> {
    /// # Safety
    /// The arguments must be fit for the HarfBuzz that the functions are from.
    pub unsafe fn new(hb: &'a Shaping, arguments: Arguments<'a>) -> Self {
        Self {
            hb,
            // SAFETY: the caller vouches for it.
            buffer: unsafe { Buffer::borrow(hb, arguments.buffer) },
            arguments,
            takes_barriers: true,
            is_shaped: false,
        }
    }

    /// Whether HarfBuzz, left to choose, shapes this font by Graphite, and sets a word on a slope.
    pub fn is_graphite_nastaliq(&self) -> Result<bool, Failure> {
        const SEEN: u32 = 0x633;
        let Arguments { font, shapers, .. } = self.arguments;
        if !shapers.is_null() {
            return Ok(false);
        }
        let mut buffer = self.buffer.copy()?;
        buffer.load(&self.buffer, &[Character::new(SEEN, 0); 4])?;
        let only = [c"graphite2".as_ptr().cast::<c_char>(), null()];
        // SAFETY: the font is the caller's, and the buffer is made after theirs.
        unsafe {
            let shape = || (self.hb.hb_shape_full)(font, buffer.raw, null(), 0, only.as_ptr()) != 0;
            let (is_shaped, _) = without_barriers(self.hb, buffer.raw, shape)?;
            Ok(is_shaped && buffer.glyphs().any(|glyph| glyph.offset[1] != 0))
        }
    }

    fn call(&self, buffer: &Buffer<'_>) -> bool {
        let Arguments {
            plan,
            font,
            features,
            shapers,
            ..
        } = self.arguments;
        let (start, count) = (features.as_ptr(), features.len() as u32);
        // SAFETY: these are the caller's arguments, or a buffer made after theirs.
        unsafe {
            match plan.is_null() {
                true => (self.hb.hb_shape_full)(font, buffer.raw, start, count, shapers) != 0,
                false => (self.hb.hb_shape_plan_execute)(plan, font, buffer.raw, start, count) != 0,
            }
        }
    }

    /// Gives how many barriers the shaper took out.
    fn call_with_barriers(&self, buffer: &Buffer<'_>) -> Result<usize, Failure> {
        // SAFETY: the buffer is live.
        let (is_shaped, removed) =
            unsafe { without_barriers(self.hb, buffer.raw, || self.call(buffer)) }?;
        buffer.check()?;
        is_shaped.then_some(removed).ok_or(Failure)
    }

    /// A barrier and the mark itself for each stand-in, so that the font needs no callback of ours.
    /// Gives the number of barriers too.
    fn spell(&self, draft: &Draft<'_>) -> Result<(Vec<Character>, usize), Failure> {
        let mut text = Vec::new();
        for each in draft.characters() {
            let code_point = draft.resolve(each.code_point);
            if code_point != each.code_point && self.takes_barriers {
                push(&mut text, Character::new(BARRIER, each.cluster))?;
            }
            push(&mut text, Character::new(code_point, each.cluster))?;
        }
        let barriers = text.len() - draft.characters().len();
        Ok((text, barriers))
    }

    fn shape_aside(&mut self, draft: &Draft<'_>) -> Result<Vec<Glyph>, Failure> {
        let ((text, barriers), mut buffer) = (self.spell(draft)?, self.buffer.copy()?);
        buffer.load(&self.buffer, &text)?;
        if self.call_with_barriers(&buffer)? < barriers {
            self.takes_barriers = false;
            return self.shape_aside(draft);
        }
        Ok(collect(buffer.glyphs())?)
    }

    /// After a failure the buffer has its own text again.
    fn shape_in_place(&mut self, draft: &Draft<'_>) -> Result<(), Failure> {
        let ((text, _), original) = (self.spell(draft)?, self.buffer.copy()?);
        let shaped = (self.buffer.load(&original, &text))
            .and_then(|()| self.call_with_barriers(&self.buffer));
        shaped
            .map(drop)
            .inspect_err(|_| self.buffer.restore(&original))
    }
}

impl Shaper for HarfBuzz<'_> {
    type Error = Failure;

    fn shape(&mut self, draft: Option<&Draft<'_>>) -> Result<Vec<Glyph>, Failure> {
        match draft {
            Some(draft) => self.shape_in_place(draft)?,
            // To verify, HarfBuzz shapes pieces. The preload library knows those by our functions.
            None if self.buffer.flags() & HB_BUFFER_FLAG_VERIFY != 0 => {
                let result = self.call_with_barriers(&self.buffer);
                self.is_shaped = !self.buffer.has_text();
                result?;
            }
            None => self.call(&self.buffer).then_some(()).ok_or(Failure)?,
        }
        self.is_shaped = true;
        Ok(collect(self.buffer.glyphs())?)
    }

    fn try_out(&mut self, draft: &Draft<'_>) -> Option<Vec<Glyph>> {
        self.shape_aside(draft).ok()
    }

    fn combining_class(&self, code_point: u32) -> u8 {
        // SAFETY: the buffer is live, and so are its functions.
        unsafe {
            let unicode = (self.hb.hb_buffer_get_unicode_funcs)(self.buffer.raw);
            (self.hb.hb_unicode_combining_class)(unicode, code_point) as u8
        }
    }
}
