//! `libmarkorder-preload.so`: stands in for `hb_shape` and `hb_shape_full`, and does for them what
//! `markorder-hb.h` does, with the HarfBuzz that the program has loaded.

#![cfg(target_os = "linux")]
#![allow(unsafe_code)]

mod copies;
mod harfbuzz;
mod loader;

use std::ffi::{c_char, c_int, c_uint, c_void};
use std::sync::LazyLock;
use std::{env, ptr};

use markorder::internals::{MARKORDER_REPAIR, MARKORDER_TRUST_FONT, markorder_flags_t};

use harfbuzz::{Call, HarfBuzz};
use loader::Scope;

struct Startup {
    /// One that the program starts with is never unloaded, and hides any that comes later.
    harfbuzz: Option<HarfBuzz>,
    flags: markorder_flags_t,
}

static STARTUP: LazyLock<Startup> = LazyLock::new(|| {
    let flag = |name, flag| {
        if env::var_os(name).is_some_and(|value| value == "1") {
            flag
        } else {
            0
        }
    };
    Startup {
        harfbuzz: HarfBuzz::find(&Scope::AFTER_US),
        flags: flag("MARKORDER_REPAIR", MARKORDER_REPAIR)
            | flag("MARKORDER_TRUST_FONT", MARKORDER_TRUST_FONT),
    }
});

/// Runs before the program can start a thread, fork, or enter a sandbox.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn start() {
        LazyLock::force(&STARTUP);
    }
    start
};

/// # Safety
/// As for HarfBuzz's function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn hb_shape(
    font: *mut c_void,
    buffer: *mut c_void,
    features: *const c_void,
    feature_count: c_uint,
) {
    // SAFETY: this is all that HarfBuzz's own does. To call that one would only lead back here.
    unsafe { hb_shape_full(font, buffer, features, feature_count, ptr::null()) };
}

/// Fails in a process that has no HarfBuzz.
///
/// # Safety
/// As for HarfBuzz's function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn hb_shape_full(
    font: *mut c_void,
    buffer: *mut c_void,
    features: *const c_void,
    feature_count: c_uint,
    shapers: *const *const c_char,
) -> c_int {
    let call = Call {
        font,
        buffer,
        features,
        feature_count,
        shapers,
    };
    let startup = &*STARTUP;
    // SAFETY: the caller vouches for the arguments, and they go to the HarfBuzz that made them.
    unsafe {
        match &startup.harfbuzz {
            Some(harfbuzz) => harfbuzz.shape(&call, startup.flags),
            None => copies::maker_of(buffer).map_or(0, |maker| maker.shape(&call, startup.flags)),
        }
    }
}
