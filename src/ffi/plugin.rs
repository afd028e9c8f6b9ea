//! The one call behind `markorder-hb.h`.

use super::boundary::{Array, guard, require};
use super::c_types::{c_char, c_int, c_uint, c_void};
use super::constants::*;
use super::harfbuzz::{markorder_hb_item_t, request};
use super::hb::functions::{Feature, Outlines, Shaping};
use super::hb::session::{Arguments, Session};
use crate::plugin::{plugin, verdict};

const HB_BUFFER_CONTENT_TYPE_UNICODE: c_uint = 1;
const HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE: c_uint = 0x10;

/// For markorder-hb.h: any function of HarfBuzz.
pub type markorder_hb_function_t = Option<unsafe extern "C" fn()>;

/// For markorder-hb.h: a call of hb_shape_full, or of hb_shape_plan_execute if it has a plan.
#[repr(C)]
pub struct markorder_hb_call_t {
    /// The caller's HarfBuzz, in the order of that header. None may be null.
    pub functions: *const markorder_hb_function_t,
    /// How many there are. Those for outlines, at the end, may be left out.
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
    /// MARKORDER_REPAIR and MARKORDER_NO_DOTTED_CIRCLE, or 0.
    pub flags: markorder_flags_t,
}

/// For markorder-hb.h: if HarfBuzz would draw a stack in the buffer wrongly, shapes the buffer and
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
        require(call.flags & !(MARKORDER_REPAIR | MARKORDER_NO_DOTTED_CIRCLE) == 0)?;
        require(!call.font.is_null() && !call.buffer.is_null())?;
        let features = Array::text(call.features.cast::<Feature>(), call.feature_count as usize)?;
        // SAFETY: the caller vouches for the call and all that it points to.
        unsafe {
            let is_shaped = intervene(call, features.read()).is_some();
            shaped.write().push(is_shaped.into());
        }
        Ok(MARKORDER_OK)
    })
}

#[inline(always)]
unsafe fn intervene(call: &markorder_hb_call_t, features: &[Feature]) -> Option<()> {
    let buffer = call.buffer;
    // SAFETY: the table starts with these functions, and the buffer is theirs. `text` is not used
    // once the buffer changes.
    unsafe {
        let hb = &*call.functions.cast::<Shaping>();
        let mut len = 0;
        let start = (hb.hb_buffer_get_glyph_infos)(buffer, &raw mut len);
        let text = Array::text(start.cast::<markorder_hb_item_t>(), len as usize)
            .ok()?
            .read();
        let (script, direction) = (
            (hb.hb_buffer_get_script)(buffer),
            (hb.hb_buffer_get_direction)(buffer),
        );
        let plain = request(script, 0, direction, 0).ok()?;
        let scan = verdict::scan(text, plain.options, plain.shaper)?;

        if (hb.hb_buffer_get_content_type)(buffer) != HB_BUFFER_CONTENT_TYPE_UNICODE {
            return None;
        }
        let flags =
            match (hb.hb_buffer_get_flags)(buffer) & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE {
                0 => call.flags,
                _ => call.flags | MARKORDER_NO_DOTTED_CIRCLE,
            };
        let request = request(
            script,
            flags,
            direction,
            (hb.hb_buffer_get_cluster_level)(buffer),
        )
        .ok()?;
        let has_outlines = call.function_count >= Shaping::NAMES.len() + Outlines::NAMES.len();
        let outlines =
            has_outlines.then(|| &*call.functions.add(Shaping::NAMES.len()).cast::<Outlines>());
        let arguments = Arguments {
            plan: call.plan,
            font: call.font,
            buffer,
            features,
            shapers: call.shaper_list,
        };
        let session = Session::new(hb, outlines, arguments);
        let solution = plugin::solve(text, scan, &request, &session).ok()??;
        session.finish(&solution).ok()
    }
}
