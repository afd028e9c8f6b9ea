//! The C functions as Rust items, and with a choice of path. For this workspace's benchmarks and
//! fuzz targets only: any release may change it.

use super::hb::functions::{Fonts, Outlines, Shaping};

pub use super::about::*;
pub use super::constants::*;
pub use super::editing::*;
pub use super::harfbuzz::*;
pub use super::layout::*;
pub use super::mend::*;
pub use super::plugin::*;
pub use super::prepare::*;
pub use super::roles::*;
pub use super::tidy::*;
pub use crate::scan::{Path, Scanned};

/// `reorder_marks` by way of `path`.
#[inline]
pub fn reorder_by(path: Path, script: markorder_script_t, text: &mut [u32]) -> markorder_status_t {
    // SAFETY: the array is a slice.
    unsafe { reorder(path, script, text.as_mut_ptr(), text.len()) }
}

/// `markorder_prepare_*` by way of `path`: the status, and the length of the result.
#[inline]
pub fn prepare_by<U: Scanned>(
    path: Path,
    script: markorder_script_t,
    flags: markorder_flags_t,
    text: &[U],
    out: &mut [U],
    clusters: Option<&mut [u32]>,
) -> (markorder_status_t, usize) {
    let clusters = clusters.map_or(core::ptr::null_mut(), |clusters| {
        clusters[..out.len()].as_mut_ptr()
    });
    let mut len = 0;
    let outputs = (out.as_mut_ptr(), clusters, out.len());
    // SAFETY: the arrays are slices, and `clusters` is as long as `out`.
    let status = unsafe {
        prepare(
            path,
            script,
            flags,
            (text.as_ptr(), text.len()),
            outputs,
            &raw mut len,
        )
    };
    (status, len)
}

/// The names of the functions in `markorder_hb_call_t`: for shaping, for outlines, and for fonts.
pub const HARFBUZZ_FUNCTIONS: [&[&str]; 3] = [Shaping::NAMES, Outlines::NAMES, Fonts::NAMES];
