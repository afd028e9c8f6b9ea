//! The one call behind `markorder-hb.h`.

use super::boundary::{Array, guard, require};
use super::c_types::{c_char, c_int, c_uint, c_void};
use super::constants::*;
use super::harfbuzz::{markorder_hb_item_t, run_of};
use super::hb::font::Font;
use super::hb::functions::{Feature, Fonts, Outlines, Shaping};
use super::hb::shaper::{Arguments, HarfBuzz};
use crate::plugin::lists::collect;
use crate::plugin::mending::Mender;
use crate::plugin::order::{self, plan::Request};
use crate::plugin::{self, Character, Memory};

const FLAGS: markorder_flags_t =
    MARKORDER_REPAIR | MARKORDER_NO_DOTTED_CIRCLE | MARKORDER_TRUST_FONT;
const HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE: c_uint = 0x10;

/// For markorder-hb.h: any function of HarfBuzz.
pub type markorder_hb_function_t = Option<unsafe extern "C" fn()>;

/// For markorder-hb.h: a call of hb_shape_full, or of hb_shape_plan_execute if it has a plan.
#[repr(C)]
pub struct markorder_hb_call_t {
    /// The caller's HarfBuzz, in the order of that header. Only those for outlines may be null.
    pub functions: *const markorder_hb_function_t,
    /// How many there are. Those from the outlines on may be left out.
    pub function_count: usize,
    /// An hb_shape_plan_t, or null.
    pub plan: *mut c_void,
    /// An hb_font_t.
    pub font: *mut c_void,
    /// An hb_buffer_t.
    pub buffer: *mut c_void,
    /// An array of hb_feature_t.
    pub features: *const c_void,
    /// As for hb_shape_full.
    pub shaper_list: *const *const c_char,
    /// The length of features[].
    pub feature_count: c_uint,
    /// MARKORDER_REPAIR, MARKORDER_NO_DOTTED_CIRCLE and MARKORDER_TRUST_FONT, or 0.
    pub flags: markorder_flags_t,
}

/// For markorder-hb.h: if HarfBuzz might draw a mark in the buffer wrongly, shapes the buffer and
/// sets *shaped to 1. Otherwise, and after any error, the buffer is as it was, to be shaped as usual.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_hb_intervene(
    call: *const markorder_hb_call_t,
    shaped: *mut c_int,
) -> markorder_status_t {
    guard(|| {
        let (call, shaped) = (Array::text(call, 1)?, Array::output(shaped, 1)?);
        // SAFETY: the caller vouches for the pointer.
        let call = unsafe { &call.read()[0] };
        Array::text(call.functions, call.function_count)?;
        require(call.function_count >= Shaping::NAMES.len())?;
        require(call.flags & !FLAGS == 0)?;
        require(!call.font.is_null() && !call.buffer.is_null())?;
        let features = Array::text(call.features.cast::<Feature>(), call.feature_count as usize)?;
        // SAFETY: the caller vouches for the call and all that it points to.
        unsafe {
            let is_shaped = intervene(call, features.read());
            shaped.write().push(is_shaped.into());
        }
        Ok(MARKORDER_OK)
    })
}

/// Says whether it has shaped the buffer.
#[inline(always)]
unsafe fn intervene(call: &markorder_hb_call_t, features: &[Feature]) -> bool {
    // SAFETY: the table has these functions, and the objects are theirs. `items` is not used once
    // the buffer changes.
    unsafe {
        let hb = &*call.functions.cast::<Shaping>();
        let outlines = part_of_table::<Outlines>(call, Shaping::NAMES.len());
        let fonts = part_of_table::<Fonts>(call, Shaping::NAMES.len() + Outlines::NAMES.len());
        let font = Font::borrow((hb, outlines, fonts), call.font);
        let mut len = 0;
        let start = (hb.hb_buffer_get_glyph_infos)(call.buffer, &raw mut len);
        let items = Array::text(start.cast::<markorder_hb_item_t>(), len as usize);
        let items = items.map_or(&[][..], |items| items.read());
        let flags = call.flags
            | if fonts.is_some() {
                0
            } else {
                MARKORDER_TRUST_FONT
            };
        if flags & MARKORDER_TRUST_FONT == 0
            && !plugin::is_needed(items.iter().map(|item| item.code_point), &font)
        {
            return false;
        }

        let arguments = Arguments {
            plan: call.plan,
            font: call.font,
            buffer: call.buffer,
            features,
            shapers: call.shaper_list,
        };
        let mut shaper = HarfBuzz::new(hb, arguments);
        // Once the buffer has glyphs the caller must not shape it, whatever fails.
        guard(|| {
            let flags = match shaper.buffer.flags() & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE {
                0 => flags,
                _ => flags | MARKORDER_NO_DOTTED_CIRCLE,
            };
            let mut run = run_of(
                (hb.hb_buffer_get_script)(call.buffer),
                flags,
                (hb.hb_buffer_get_direction)(call.buffer),
                (hb.hb_buffer_get_cluster_level)(call.buffer),
            )?;
            let is_all_ordinary = || {
                let Request {
                    options, shaper, ..
                } = run.into();
                order::verdict::scan(items, options, shaper).is_none()
            };
            if run.trusts_font && is_all_ordinary() || !shaper.buffer.has_text() {
                return Ok(MARKORDER_OK);
            }
            let text = collect(
                items
                    .iter()
                    .map(|item| Character::new(item.code_point, item.cluster)),
            )?;
            // Such a font steers its marks clear by itself, and gives advances to any glyph.
            run.is_graphite_nastaliq =
                font.has_table(b"Silf") && shaper.is_graphite_nastaliq().unwrap_or(false);
            run.trusts_font |= run.is_graphite_nastaliq;
            let spare = Memory::new();
            let mender = Mender {
                run,
                font: &font,
                memory: font.memory().unwrap_or(&spare),
            };
            if let Ok((glyphs, true)) = plugin::keep_order_and_mend(&text, &mender, &mut shaper) {
                shaper.buffer.set_positions_and_flags(&glyphs);
            }
            Ok(MARKORDER_OK)
        });
        shaper.is_shaped
    }
}

/// `None` if the table is too short for these functions, or has null for them.
#[inline(always)]
unsafe fn part_of_table<T>(call: &markorder_hb_call_t, start: usize) -> Option<&T> {
    let count = size_of::<T>() / size_of::<markorder_hb_function_t>();
    // SAFETY: the caller vouches for the table's length, and for the types in it.
    unsafe {
        let first = (call.function_count >= start + count).then(|| call.functions.add(start))?;
        (*first).map(|_| &*first.cast::<T>())
    }
}
