//! One copy of HarfBuzz, and the plugin over it.

use std::ffi::{c_char, c_int, c_uint, c_void};
use std::{ptr, slice};

use markorder::internals::{
    HARFBUZZ_FUNCTIONS, MARKORDER_HB_BARRIER, markorder_flags_t, markorder_hb_call_t,
    markorder_hb_function_t, markorder_hb_intervene, markorder_hb_item_t,
};

use crate::loader::Scope;

const OLDEST_MAJOR_VERSION: c_uint = 6;

type Object = *mut c_void;
type ShapeFull =
    unsafe extern "C" fn(Object, Object, *const c_void, c_uint, *const *const c_char) -> c_int;
type Version = unsafe extern "C" fn(*mut c_uint, *mut c_uint, *mut c_uint);

/// The arguments of `hb_shape_full`.
pub struct Call {
    pub font: Object,
    pub buffer: Object,
    pub features: *const c_void,
    pub feature_count: c_uint,
    pub shapers: *const *const c_char,
}

pub struct HarfBuzz {
    shape_full: ShapeFull,
    /// `None` if it is too old, or lacks a function.
    plugin: Option<Plugin>,
}

impl HarfBuzz {
    pub fn find(scope: &Scope) -> Option<Self> {
        // SAFETY: that is its type.
        let shape_full: ShapeFull = unsafe { scope.function("hb_shape_full") }?;
        let is_ours = ptr::fn_addr_eq(shape_full, crate::hb_shape_full as ShapeFull);
        (!is_ours).then(|| Self {
            shape_full,
            plugin: Plugin::find(scope),
        })
    }

    pub fn is(&self, other: &Self) -> bool {
        ptr::fn_addr_eq(self.shape_full, other.shape_full)
    }

    /// # Safety
    /// The call must be fit for this copy's `hb_shape_full`.
    pub unsafe fn shape(&self, call: &Call, flags: markorder_flags_t) -> c_int {
        let Call {
            font,
            buffer,
            features,
            feature_count,
            shapers,
        } = *call;
        // SAFETY: the caller vouches for it.
        unsafe {
            match self.intervene(call, flags) {
                true => 1,
                false => (self.shape_full)(font, buffer, features, feature_count, shapers),
            }
        }
    }

    /// Says whether the plugin has shaped the buffer. If not, it is as it was.
    unsafe fn intervene(&self, call: &Call, flags: markorder_flags_t) -> bool {
        let Some(plugin) = &self.plugin else {
            return false;
        };
        let call = markorder_hb_call_t {
            functions: plugin.functions.as_ptr(),
            function_count: plugin.functions.len(),
            plan: ptr::null_mut(),
            font: call.font,
            buffer: call.buffer,
            features: call.features,
            shaper_list: call.shapers,
            feature_count: call.feature_count,
            flags,
        };
        let mut shaped = 0;
        // SAFETY: the table is the header's, and the caller vouches for the rest.
        unsafe {
            !plugin.is_already_at_work(call.buffer)
                && markorder_hb_intervene(&raw const call, &raw mut shaped) >= 0
                && shaped != 0
        }
    }
}

struct Plugin {
    /// The table of `markorder-hb.h`.
    functions: Vec<markorder_hb_function_t>,
    unicode_of: unsafe extern "C" fn(Object) -> Object,
    text_of: unsafe extern "C" fn(Object, *mut c_uint) -> *const markorder_hb_item_t,
    is_immutable: unsafe extern "C" fn(Object) -> c_int,
    compose: unsafe extern "C" fn(Object, u32, u32, *mut u32) -> c_int,
}

impl Plugin {
    fn find(scope: &Scope) -> Option<Self> {
        let (mut major, mut minor, mut micro) = (0, 0, 0);
        // SAFETY: each type is HarfBuzz's, and the library casts those in the table back.
        unsafe {
            scope.function::<Version>("hb_version")?(&mut major, &mut minor, &mut micro);
            if major < OLDEST_MAJOR_VERSION {
                return None;
            }
            let find = |&name: &&str| match name {
                "hb_font_draw_glyph" if major < 7 => scope.function("hb_font_get_glyph_shape"),
                _ => scope.function(name),
            };
            let [shaping, outlines, fonts] = HARFBUZZ_FUNCTIONS.map(|names| {
                let functions = names.iter().map(|name| find(name).map(Some));
                functions.collect::<Option<Vec<markorder_hb_function_t>>>()
            });
            Some(Self {
                // HarfBuzz can be built without outlines, and the plugin then goes by boxes.
                functions: [
                    shaping?,
                    outlines.unwrap_or(vec![None; HARFBUZZ_FUNCTIONS[1].len()]),
                    fonts?,
                ]
                .concat(),
                unicode_of: scope.function("hb_buffer_get_unicode_funcs")?,
                text_of: scope.function("hb_buffer_get_glyph_infos")?,
                is_immutable: scope.function("hb_unicode_funcs_is_immutable")?,
                compose: scope.function("hb_unicode_compose")?,
            })
        }
    }

    /// Whether the call comes from the plugin, which must see what HarfBuzz alone does: from a
    /// program's own copy, or from ours by way of `HB_BUFFER_FLAG_VERIFY`. The plugin shapes with
    /// Unicode functions of its own, and those swallow barriers.
    unsafe fn is_already_at_work(&self, buffer: Object) -> bool {
        // SAFETY: the caller vouches for the buffer.
        unsafe {
            let unicode = (self.unicode_of)(buffer);
            if (self.is_immutable)(unicode) != 0 {
                return false;
            }
            let (mut len, mut whole) = (0, 0);
            let start = (self.text_of)(buffer, &mut len);
            // An older plugin counts the question as a barrier, so it is asked last.
            len > 0
                && (slice::from_raw_parts(start, len as usize).iter())
                    .any(|item| item.code_point == MARKORDER_HB_BARRIER)
                || (self.compose)(
                    unicode,
                    MARKORDER_HB_BARRIER,
                    MARKORDER_HB_BARRIER,
                    &mut whole,
                ) != 0
        }
    }
}
