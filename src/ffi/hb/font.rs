//! `hb_font_t`: its glyphs, their ink, and what the plugin remembers of it.

#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each passes a live font to its HarfBuzz"
)]

use core::cell::OnceCell;
use core::ptr::null_mut;

use super::functions::{Data, Fonts, Object, Outlines, Shaping};
use crate::ffi::mend::{markorder_memory_create, markorder_memory_destroy, markorder_memory_t};
use crate::plugin::{self, Memory};
use crate::stacking::outline::Segment;

/// Its address is the key of a font's memory among its user data.
static MEMORY_KEY: u8 = 0;
const COLOUR_TABLES: [&[u8; 4]; 4] = [b"COLR", b"CBDT", b"sbix", b"SVG "];

type Pen<'a> = &'a mut dyn FnMut(Segment);

pub struct Font<'a> {
    hb: &'a Shaping,
    outlines: Option<&'a Outlines>,
    fonts: Option<&'a Fonts>,
    raw: Object,
    scale: OnceCell<[i32; 2]>,
    draw_functions: OnceCell<Object>,
    has_colours: OnceCell<bool>,
}

impl<'a> Font<'a> {
    /// # Safety
    /// `raw` must be a live font of the HarfBuzz that the functions are from.
    #[inline(always)]
    pub unsafe fn borrow(
        (hb, outlines, fonts): (&'a Shaping, Option<&'a Outlines>, Option<&'a Fonts>),
        raw: Object,
    ) -> Self {
        Self {
            hb,
            outlines,
            fonts,
            raw,
            scale: OnceCell::new(),
            draw_functions: OnceCell::new(),
            has_colours: OnceCell::new(),
        }
    }

    /// The one in its user data, which gets one if it has none.
    pub fn memory(&self) -> Option<&Memory> {
        unsafe extern "C" fn destroy(memory: Data) {
            unsafe { markorder_memory_destroy(memory.cast()) }
        }

        // With no operating system a memory has no lock, and tasks may still share a font.
        let hb = self.fonts.filter(|_| cfg!(not(target_os = "none")))?;
        let find = || unsafe {
            let found = (hb.hb_font_get_user_data)(self.raw, &raw const MEMORY_KEY);
            found
                .cast::<markorder_memory_t>()
                .as_ref()
                .map(|memory| &memory.0)
        };
        find().or_else(|| unsafe {
            let new: Data = markorder_memory_create().cast();
            // Another thread may have been first.
            if !new.is_null()
                && (hb.hb_font_set_user_data)(self.raw, &raw const MEMORY_KEY, new, destroy, 0) == 0
            {
                destroy(new);
            }
            find()
        })
    }

    pub fn has_table(&self, tag: &[u8; 4]) -> bool {
        self.fonts.is_some_and(|hb| unsafe {
            let table = (hb.hb_face_reference_table)(
                (hb.hb_font_get_face)(self.raw),
                u32::from_be_bytes(*tag),
            );
            let len = (hb.hb_blob_get_length)(table);
            (hb.hb_blob_destroy)(table);
            len > 0
        })
    }
}

impl plugin::Font for Font<'_> {
    fn scale(&self) -> [i32; 2] {
        *self.scale.get_or_init(|| {
            let (mut x, mut y) = (0, 0);
            unsafe { (self.hb.hb_font_get_scale)(self.raw, &raw mut x, &raw mut y) };
            [x, y]
        })
    }

    fn nominal_glyph(&self, character: char) -> Option<u32> {
        let mut glyph = 0;
        let found = unsafe {
            (self.hb.hb_font_get_nominal_glyph)(self.raw, character.into(), &raw mut glyph)
        };
        (found != 0).then_some(glyph)
    }

    fn extents(&self, glyph: u32) -> Option<[i32; 4]> {
        let mut extents = [0; 4];
        let found =
            unsafe { (self.hb.hb_font_get_glyph_extents)(self.raw, glyph, &raw mut extents) };
        let [left, top, width, height] = extents;
        (found != 0).then(|| {
            [
                left,
                top.saturating_add(height),
                left.saturating_add(width),
                top,
            ]
        })
    }

    /// HarfBuzz turns quadratic curves into cubic ones.
    fn outline(&self, glyph: u32, mut pen: Pen<'_>) {
        let Some(hb) = self.outlines else { return };
        let functions = self.draw_functions.get_or_init(|| unsafe {
            let functions = (hb.hb_draw_funcs_create)();
            (hb.hb_draw_funcs_set_move_to_func)(functions, move_to, null_mut(), null_mut());
            (hb.hb_draw_funcs_set_line_to_func)(functions, line_to, null_mut(), null_mut());
            (hb.hb_draw_funcs_set_cubic_to_func)(functions, cubic_to, null_mut(), null_mut());
            functions
        });
        unsafe { (hb.hb_font_draw_glyph)(self.raw, glyph, *functions, (&raw mut pen).cast()) };
    }

    /// Goes by the whole face, which every build of HarfBuzz can answer for.
    fn is_coloured(&self, _: u32) -> bool {
        *(self.has_colours).get_or_init(|| COLOUR_TABLES.iter().any(|tag| self.has_table(tag)))
    }

    /// A font asks its parent what it has no function for.
    fn revision(&self) -> u64 {
        const MOST_ANCESTORS: usize = 16;
        let Some(hb) = self.fonts else { return 0 };
        let parent = |&font: &Object| {
            Some(unsafe { (hb.hb_font_get_parent)(font) }).filter(|parent| !parent.is_null())
        };
        let fonts = core::iter::successors(Some(self.raw), parent).take(MOST_ANCESTORS);
        fonts.fold(0, |all, font| {
            all.rotate_left(21) ^ u64::from(unsafe { (hb.hb_font_get_serial)(font) })
        })
    }
}

impl Drop for Font<'_> {
    #[inline]
    fn drop(&mut self) {
        if let Some((hb, &functions)) = self.outlines.zip(self.draw_functions.get()) {
            unsafe { (hb.hb_draw_funcs_destroy)(functions) }
        }
    }
}

unsafe fn draw(pen: Data, segment: Segment) {
    unsafe { (*pen.cast::<Pen<'_>>())(segment) }
}

unsafe extern "C" fn move_to(_: Object, pen: Data, _: Object, x: f32, y: f32, _: Data) {
    unsafe { draw(pen, Segment::Move([x, y])) }
}

unsafe extern "C" fn line_to(_: Object, pen: Data, _: Object, x: f32, y: f32, _: Data) {
    unsafe { draw(pen, Segment::Line([x, y])) }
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
    unsafe { draw(pen, Segment::Cubic([x1, y1], [x2, y2], [x, y])) }
}
