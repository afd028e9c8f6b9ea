//! The plan by order alone, which programs built with the first `markorder-hb.h` call.

use super::boundary::{self, Array, BAD_ARGUMENT, guard, require, require_apart};
use super::c_types::{c_int, c_uint, c_void};
use super::constants::*;
use crate::plugin::order::plan::{self, Item, Planned};
use crate::plugin::order::verdict::Repertoire;
use crate::plugin::{Direction, Run};
use crate::scan::{Block, Filter, Paged, Scanned, search_gathered};
use crate::text::Unit;
use crate::unicode::CombiningClass;

/// U+E0020 TAG SPACE. No mark is sorted or composed across it, and the caller of markorder_hb_plan
/// has HarfBuzz compose it away with the mark after it, so that it leaves no glyph.
pub const MARKORDER_HB_BARRIER: u32 = 0xE0020;

/// A character in a buffer, laid out as hb_glyph_info_t is.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct markorder_hb_item_t {
    /// The character.
    pub code_point: u32,
    /// Ignored in the text. In the plan, 1 throughout a sequence whose marks are in another order
    /// than HarfBuzz would have given them, and 0 elsewhere.
    pub reordered: u32,
    /// The caller's cluster value.
    pub cluster: u32,
    /// Ignored.
    pub reserved: [u32; 2],
}

/// How a buffer is going to be shaped.
#[repr(C)]
pub struct markorder_hb_run_t {
    /// The buffer's script.
    pub script: markorder_script_t,
    /// MARKORDER_NO_DOTTED_CIRCLE, or 0.
    pub flags: markorder_flags_t,
    /// The buffer's hb_direction_t.
    pub direction: u32,
    /// The buffer's hb_buffer_cluster_level_t.
    pub cluster_level: u32,
    /// Says whether the font has a glyph for a character.
    pub has_glyph: Option<unsafe extern "C" fn(context: *mut c_void, code_point: u32) -> c_int>,
    /// Gives the combining class that the buffer's Unicode functions have for a character.
    pub combining_class:
        Option<unsafe extern "C" fn(context: *mut c_void, code_point: u32) -> c_uint>,
    /// Is passed to the two.
    pub context: *mut c_void,
}

/// Writes the characters that HarfBuzz must be given in place of text[] for the
/// marks to come out in stacking order. Sets *out_len to 0 if it gets text[] right as it is.
/// This goes by order alone. markorder-hb.h also looks at the ink, and is the better choice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_hb_plan(
    run: *const markorder_hb_run_t,
    text: *const markorder_hb_item_t,
    len: usize,
    out: *mut markorder_hb_item_t,
    capacity: usize,
    out_len: *mut usize,
) -> markorder_status_t {
    guard(|| {
        let (text, run) = (Array::text(text, len)?, Array::text(run, 1)?);
        let (out, out_len) = (Array::output(out, capacity)?, Array::output(out_len, 1)?);
        require_apart(&[run.span(), text.span(), out.span(), out_len.span()])?;
        // SAFETY: the caller vouches for the arrays, and they are apart.
        let (run, text, mut out, out_len) =
            unsafe { (&run.read()[0], text.read(), out.write(), out_len.write()) };
        let callbacks = Callbacks {
            has_glyph: run.has_glyph.ok_or(BAD_ARGUMENT)?,
            combining_class: run.combining_class.ok_or(BAD_ARGUMENT)?,
            context: run.context,
        };
        let mut push = |code_point, cluster, reordered: bool| {
            out.push(markorder_hb_item_t {
                code_point,
                reordered: reordered.into(),
                cluster,
                reserved: [0; 2],
            });
        };
        require(run.flags & !MARKORDER_NO_DOTTED_CIRCLE == 0)?;
        let request = run_of(run.script, run.flags, run.direction, run.cluster_level)?.into();
        plan::plan(text, &request, &callbacks, |planned| match planned {
            Planned::Kept(range) => text[range]
                .iter()
                .for_each(|item| push(item.code_point, item.cluster, false)),
            Planned::New {
                code_point,
                cluster,
                is_reordered,
            } => {
                push(code_point, cluster, is_reordered);
            }
        })?;
        out.finish(out_len)?;
        Ok(MARKORDER_OK)
    })
}

#[inline(always)]
pub(super) fn run_of(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: u32,
    cluster_level: u32,
) -> boundary::Result<Run> {
    const HB_DIRECTION_RTL: u32 = 5;
    const HB_DIRECTION_TTB: u32 = 6;

    let direction = match direction {
        ..HB_DIRECTION_RTL => Direction::LeftToRight,
        HB_DIRECTION_RTL => Direction::RightToLeft,
        HB_DIRECTION_TTB => Direction::TopToBottom,
        _ => Direction::BottomToTop,
    };
    let run = Run::new(
        boundary::options(script, flags & !MARKORDER_TRUST_FONT)?,
        direction,
    );
    Ok(run
        .cluster_level(cluster_level)
        .trust_font(flags & MARKORDER_TRUST_FONT != 0))
}

struct Callbacks {
    has_glyph: unsafe extern "C" fn(*mut c_void, u32) -> c_int,
    combining_class: unsafe extern "C" fn(*mut c_void, u32) -> c_uint,
    context: *mut c_void,
}

impl Repertoire for Callbacks {
    fn has_glyph(&self, code_point: u32) -> bool {
        // SAFETY: the caller gave the function together with its context.
        unsafe { (self.has_glyph)(self.context, code_point) != 0 }
    }

    fn combining_class(&self, code_point: u32) -> CombiningClass {
        // SAFETY: as above.
        unsafe { (self.combining_class)(self.context, code_point) as CombiningClass }
    }
}

impl Unit for markorder_hb_item_t {
    #[inline]
    fn decode(text: &[Self], at: usize) -> (u32, usize) {
        (text[at].code_point, at + 1)
    }

    fn encode(code_point: u32, mut emit: impl FnMut(Self)) {
        emit(Self {
            code_point,
            reordered: 0,
            cluster: 0,
            reserved: [0; 2],
        });
    }
}

impl Paged for markorder_hb_item_t {}

impl Scanned for markorder_hb_item_t {
    #[inline(always)]
    fn search(filter: &mut Filter, text: &[Self], from: usize) -> Block {
        search_gathered(filter, text, from)
    }
}

impl Item for markorder_hb_item_t {
    fn cluster(&self) -> u32 {
        self.cluster
    }
}
