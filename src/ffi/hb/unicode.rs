//! Unicode functions that take barriers out, and leave all else to the caller's own.

use core::cell::Cell;
use core::ptr::null_mut;

use super::functions::{Bool, Data, Object, Shaping};
use crate::plugin::order::plan::BARRIER;
use crate::plugin::seam::Failure;

struct Forwarding<'a> {
    hb: &'a Shaping,
    own: Object,
    removed: Cell<usize>,
}

/// Runs `shape` with such functions in `buffer`. Gives its result, and how many barriers went.
///
/// They are no child of the caller's: a child is handed to its parent's callbacks in the parent's
/// place, and makes the parent immutable.
///
/// # Safety
/// `buffer` must be a live buffer of the HarfBuzz that `hb` is from.
pub unsafe fn without_barriers(
    hb: &Shaping,
    buffer: Object,
    shape: impl FnOnce() -> bool,
) -> Result<(bool, usize), Failure> {
    // SAFETY: `forwarding` outlives `ours`.
    unsafe {
        let own = (hb.hb_buffer_get_unicode_funcs)(buffer);
        let forwarding = Forwarding {
            hb,
            own,
            removed: Cell::new(0),
        };
        let data: Data = (&raw const forwarding).cast_mut().cast();
        // This takes a reference to the caller's functions, which the buffer is about to drop.
        let keeper = (hb.hb_buffer_create_similar)(buffer);
        let ours = (hb.hb_unicode_funcs_create)(null_mut());
        let is_ready = (hb.hb_buffer_allocation_successful)(keeper) != 0
            && (hb.hb_unicode_funcs_is_immutable)(ours) == 0;
        let result = is_ready.then(|| {
            (hb.hb_unicode_funcs_set_combining_class_func)(ours, combining_class, data, null_mut());
            (hb.hb_unicode_funcs_set_general_category_func)(
                ours,
                general_category,
                data,
                null_mut(),
            );
            (hb.hb_unicode_funcs_set_mirroring_func)(ours, mirroring, data, null_mut());
            (hb.hb_unicode_funcs_set_script_func)(ours, script, data, null_mut());
            (hb.hb_unicode_funcs_set_compose_func)(ours, compose, data, null_mut());
            (hb.hb_unicode_funcs_set_decompose_func)(ours, decompose, data, null_mut());
            (hb.hb_buffer_set_unicode_funcs)(buffer, ours);
            let is_shaped = shape();
            (hb.hb_buffer_set_unicode_funcs)(buffer, own);
            (is_shaped, forwarding.removed.get())
        });
        (hb.hb_unicode_funcs_destroy)(ours);
        (hb.hb_buffer_destroy)(keeper);
        result.ok_or(Failure)
    }
}

macro_rules! forward {
    ($name:ident to $function:ident($($argument:ident: $type:ty),*) -> $result:ty) => {
        unsafe extern "C" fn $name(_: Object, $($argument: $type,)* data: Data) -> $result {
            // SAFETY: `data` is what `without_barriers` gave, and the rest is from HarfBuzz.
            unsafe {
                let forwarding = &*data.cast::<Forwarding<'_>>();
                (forwarding.hb.$function)(forwarding.own, $($argument),*)
            }
        }
    };
}

forward!(combining_class to hb_unicode_combining_class(code_point: u32) -> u32);
forward!(general_category to hb_unicode_general_category(code_point: u32) -> u32);
forward!(mirroring to hb_unicode_mirroring(code_point: u32) -> u32);
forward!(script to hb_unicode_script(code_point: u32) -> u32);
forward!(decompose to hb_unicode_decompose(whole: u32, first: *mut u32, second: *mut u32) -> Bool);

/// HarfBuzz composes after it has sorted. By then a barrier has done its work, and can go.
unsafe extern "C" fn compose(
    _: Object,
    first: u32,
    second: u32,
    whole: *mut u32,
    data: Data,
) -> Bool {
    // SAFETY: as above.
    unsafe {
        let forwarding = &*data.cast::<Forwarding<'_>>();
        if first != BARRIER {
            return (forwarding.hb.hb_unicode_compose)(forwarding.own, first, second, whole);
        }
        // HarfBuzz composes only with a mark. The preload library asks this, to know our functions.
        let is_question = second == BARRIER;
        (forwarding.removed).update(|count| count + usize::from(!is_question));
        *whole = second;
        1
    }
}
