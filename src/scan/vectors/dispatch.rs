//! Runs the vector code where the processor can, and the portable code elsewhere.

use fearless_simd::{Level, Simd};

use super::lanes::{LANES, Reach};
use super::{clusters, search};
use crate::scan::block::Block;
use crate::scan::clusters::{Slot, Stretch, map_one_by_one};
use crate::scan::filter::Filter;
use crate::scan::portable;
use crate::scan::search::Scanned;

/// One set of instructions for each architecture. Each further one, as SSE4.2 or AVX-512, would add
/// a tenth to the library's size.
#[inline(always)]
fn vectors() -> Option<impl Simd> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return Level::new().as_avx2();
    #[cfg(target_arch = "aarch64")]
    return Level::new().as_neon();
    #[cfg(target_arch = "wasm32")]
    return Level::new().as_wasm_simd128();
}

macro_rules! vectorized {
    ($simd:ident, $function:path, $($argument:expr),+) => {
        $simd.vectorize(#[inline(always)] move || $function($simd, $($argument),+))
    };
}

// Each function is compiled once for each reach, so that no loop has to ask.
macro_rules! scanned_in_vectors {
    ($($unit:ty),+) => {$(
        impl Scanned for $unit {
            #[inline(always)]
            fn search(filter: &mut Filter, text: &[Self], mut from: usize) -> Block {
                let Some(simd) = vectors() else {
                    return portable::search(filter, text, from);
                };
                if text.len() < LANES {
                    return match Reach::of::<Self>(filter.window) {
                        Reach::TwoBytes => vectorized!(simd, search::short, Reach::TwoBytes, filter, text, from),
                        Reach::FirstPlane => vectorized!(simd, search::short, Reach::FirstPlane, filter, text, from),
                        Reach::LaterPlane => portable::search(filter, text, from),
                    };
                }
                loop {
                    let filter = &mut *filter;
                    let block = match Reach::of::<Self>(filter.window) {
                        Reach::TwoBytes => vectorized!(simd, search::long, Reach::TwoBytes, filter, text, from),
                        Reach::FirstPlane => vectorized!(simd, search::long, Reach::FirstPlane, filter, text, from),
                        Reach::LaterPlane => vectorized!(simd, search::long, Reach::LaterPlane, filter, text, from),
                    };
                    if !block.is_clean() || block.end == text.len() {
                        return block;
                    }
                    from = block.end;
                }
            }

            #[inline(always)]
            fn map_clusters(stretch: &Stretch<Self>, slots: &mut [impl Slot]) {
                match vectors() {
                    Some(simd) => match Reach::of::<Self>(stretch.window) {
                        Reach::TwoBytes => vectorized!(simd, clusters::map, Reach::TwoBytes, stretch, slots),
                        Reach::FirstPlane => vectorized!(simd, clusters::map, Reach::FirstPlane, stretch, slots),
                        Reach::LaterPlane => vectorized!(simd, clusters::map, Reach::LaterPlane, stretch, slots),
                    },
                    None => map_one_by_one(stretch, slots),
                }
            }
        }
    )+};
}

scanned_in_vectors!(u8, u16, u32);

impl Scanned for char {
    #[inline(always)]
    fn search(filter: &mut Filter, text: &[Self], from: usize) -> Block {
        // SAFETY: a char has the size and alignment of a u32, and every char is a valid u32.
        let text = unsafe { core::slice::from_raw_parts(text.as_ptr().cast(), text.len()) };
        u32::search(filter, text, from)
    }
}
