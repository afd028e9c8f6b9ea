//! `hb_font_t`: its glyphs and their ink.

#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each passes a live font to its HarfBuzz"
)]

use alloc::vec::Vec;
use core::ptr::null_mut;

use super::functions::{Data, Object, Outlines, Shaping};
use crate::plugin::case::push;
use crate::rules::OutOfMemory;
use crate::stacking::outline::Segment;
use crate::stacking::rect::{Offset, Rect};
use crate::stacking::silhouette::Silhouette;

pub struct Font<'a> {
    hb: &'a Shaping,
    outlines: Option<&'a Outlines>,
    raw: Object,
}

struct Pen {
    scale: Offset,
    segments: Vec<Segment>,
    result: Result<(), OutOfMemory>,
}

impl<'a> Font<'a> {
    /// # Safety
    /// `raw` must be a live font of the HarfBuzz that the functions are from.
    pub unsafe fn borrow(hb: &'a Shaping, outlines: Option<&'a Outlines>, raw: Object) -> Self {
        Self { hb, outlines, raw }
    }

    pub fn nominal_glyph(&self, code_point: u32) -> Option<u32> {
        let mut glyph = 0;
        let found =
            unsafe { (self.hb.hb_font_get_nominal_glyph)(self.raw, code_point, &raw mut glyph) };
        (found != 0).then_some(glyph)
    }

    pub fn scale(&self) -> Offset {
        let (mut x, mut y) = (0, 0);
        unsafe { (self.hb.hb_font_get_scale)(self.raw, &raw mut x, &raw mut y) };
        Offset {
            x: x as f32,
            y: y as f32,
        }
    }

    pub fn ink(&self, glyph: u32) -> Result<(Rect, Option<Silhouette>), OutOfMemory> {
        let scale = self.scale();
        if scale.x == 0.0 || scale.y == 0.0 {
            return Ok((Rect::NOTHING, None));
        }
        let outline = self.outline(glyph, scale)?;
        if !outline.is_empty() {
            let (silhouette, rect) = Silhouette::with_bounds(outline.iter().copied());
            return Ok((rect, Some(silhouette)));
        }
        let mut extents = [0; 4];
        let found =
            unsafe { (self.hb.hb_font_get_glyph_extents)(self.raw, glyph, &raw mut extents) };
        let [left, top, width, height] =
            extents.map(|value| if found != 0 { value as f32 } else { 0.0 });
        let rect = Rect {
            left,
            right: left + width,
            bottom: top + height,
            top,
        };
        Ok((rect.scaled(1.0 / scale.x, 1.0 / scale.y), None))
    }

    /// In ems. HarfBuzz turns quadratic curves into cubic ones.
    fn outline(&self, glyph: u32, scale: Offset) -> Result<Vec<Segment>, OutOfMemory> {
        let mut pen = Pen {
            scale,
            segments: Vec::new(),
            result: Ok(()),
        };
        if let Some(hb) = self.outlines {
            unsafe {
                let functions = (hb.hb_draw_funcs_create)();
                (hb.hb_draw_funcs_set_move_to_func)(functions, move_to, null_mut(), null_mut());
                (hb.hb_draw_funcs_set_line_to_func)(functions, line_to, null_mut(), null_mut());
                (hb.hb_draw_funcs_set_cubic_to_func)(functions, cubic_to, null_mut(), null_mut());
                (hb.hb_font_draw_glyph)(self.raw, glyph, functions, (&raw mut pen).cast());
                (hb.hb_draw_funcs_destroy)(functions);
            }
        }
        pen.result.map(|()| pen.segments)
    }
}

unsafe fn draw<const N: usize>(
    pen: Data,
    points: [[f32; 2]; N],
    segment: fn([[f32; 2]; N]) -> Segment,
) {
    let pen = unsafe { &mut *pen.cast::<Pen>() };
    let points = points.map(|[x, y]| [x / pen.scale.x, y / pen.scale.y]);
    if let Err(error) = push(&mut pen.segments, segment(points)) {
        pen.result = Err(error);
    }
}

unsafe extern "C" fn move_to(_: Object, pen: Data, _: Object, x: f32, y: f32, _: Data) {
    unsafe { draw(pen, [[x, y]], |[start]| Segment::Move(start)) }
}

unsafe extern "C" fn line_to(_: Object, pen: Data, _: Object, x: f32, y: f32, _: Data) {
    unsafe { draw(pen, [[x, y]], |[end]| Segment::Line(end)) }
}

unsafe extern "C" fn cubic_to(
    _: Object,
    pen: Data,
    _: Object,
    x1: f32,
    y1: f32,
    x2: f32,
    y2: f32,
    x: f32,
    y: f32,
    _: Data,
) {
    unsafe {
        draw(pen, [[x1, y1], [x2, y2], [x, y]], |[one, two, end]| {
            Segment::Cubic(one, two, end)
        })
    }
}
