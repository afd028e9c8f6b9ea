//! Placement with the caller's font.

use super::boundary::{self, Array, BAD_ARGUMENT, Writer, guard, note, require, require_apart};
use super::c_types::{c_char, c_int, c_void};
use super::constants::*;
use crate::layout::font::{Font, Metrics};
use crate::layout::line::{Glyph, Line};
use crate::layout::run::{self, Direction};
use crate::scan::Scanned;
use crate::stacking::outline::Segment;
use crate::stacking::silhouette::Silhouette;

/// The way in which a run is read. The two directions have the values of hb_direction_t.
pub type markorder_direction_t = u32;

/// That of the run's first letter.
pub const MARKORDER_DIRECTION_AUTO: markorder_direction_t = 0;
/// The first glyph is on the left.
pub const MARKORDER_DIRECTION_LTR: markorder_direction_t = 4;
/// The first glyph is on the right.
pub const MARKORDER_DIRECTION_RTL: markorder_direction_t = 5;

/// In a glyph's flags: the font has no way to draw it.
pub const MARKORDER_GLYPH_MISSING: u32 = 1;

/// A segment that closes the contour, if there is one, and starts another at its one point.
pub const MARKORDER_MOVE: u32 = 0;
/// A straight line to its one point.
pub const MARKORDER_LINE: u32 = 1;
/// A quadratic curve: its control point, and its end.
pub const MARKORDER_QUADRATIC: u32 = 2;
/// A cubic curve: its two control points, and its end.
pub const MARKORDER_CUBIC: u32 = 3;

/// A step of the pen that draws a glyph.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct markorder_segment_t {
    /// MARKORDER_MOVE, MARKORDER_LINE, MARKORDER_QUADRATIC or MARKORDER_CUBIC.
    pub kind: u32,
    /// x and y of each of its points, in any unit. y grows upward.
    pub points: [f32; 6],
}

impl markorder_segment_t {
    pub(super) fn to_rust(self) -> Segment {
        let [a, b, c, d, e, f] = self.points;
        match self.kind {
            MARKORDER_MOVE => Segment::Move([a, b]),
            MARKORDER_LINE => Segment::Line([a, b]),
            MARKORDER_QUADRATIC => Segment::Quadratic([a, b], [c, d]),
            _ => Segment::Cubic([a, b], [c, d], [e, f]),
        }
    }
}

/// The shape of a glyph's ink. It fills whatever box the glyph's metrics give, so one serves every
/// size. It may be copied, and is not for storing: another release may read it differently.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct markorder_silhouette_t {
    /// What markorder_trace_outline has written.
    pub opaque: [u64; 68],
}

const _: () = assert!(
    size_of::<Silhouette>() <= size_of::<markorder_silhouette_t>()
        && align_of::<Silhouette>() <= align_of::<markorder_silhouette_t>()
);

/// A glyph's advance, and the box of its ink from its origin. A blank glyph has an empty box.
#[derive(Clone, Copy, Default)]
#[repr(C)]
#[allow(missing_docs, reason = "the names say it")]
pub struct markorder_metrics_t {
    pub advance: i32,
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

/// A font, as its character map and its metrics show it. Units are yours: font units, pixels or
/// fractions of them. y grows upward from the baseline.
#[repr(C)]
pub struct markorder_font_t {
    /// The size of the font in those units. It must be positive.
    pub em: i32,
    /// The room to leave for a character that the font lacks.
    pub missing_advance: i32,
    /// Fills *metrics, or returns 0 if the font has no glyph for the character. Each character of a
    /// text is asked about at least once, so answer from a table.
    pub metrics: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            code_point: u32,
            metrics: *mut markorder_metrics_t,
        ) -> c_int,
    >,
    /// May be null, and may return null. With silhouettes marks find the stem of a letter, and nest
    /// as a type designer would have them. Each must stay as it is until the layout returns.
    pub silhouette: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            code_point: u32,
        ) -> *const markorder_silhouette_t,
    >,
    /// Is passed to the two.
    pub context: *mut c_void,
}

/// A character to draw, and where.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct markorder_glyph_t {
    /// Draw what the font's character map has for this.
    pub code_point: u32,
    /// The offset in the text of the combining sequence that it came from.
    pub cluster: u32,
    /// Its origin, rightward from the left edge of the run.
    pub x: i32,
    /// Its origin, upward from the baseline.
    pub y: i32,
    /// Its size about that origin: 1, but for the digits of a fraction and for an enclosing mark.
    pub scale: f32,
    /// MARKORDER_GLYPH_MISSING, or 0. A later release may add bits.
    pub flags: u32,
}

/// Fills *silhouette from a glyph's outline, by the non-zero rule. This takes some microseconds, so
/// keep the result with the glyph's metrics.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_trace_outline(
    segments: *const markorder_segment_t,
    len: usize,
    silhouette: *mut markorder_silhouette_t,
) -> markorder_status_t {
    guard(|| {
        let (segments, out) = (Array::text(segments, len)?, Array::output(silhouette, 1)?);
        require_apart(&[segments.span(), out.span()])?;
        // SAFETY: the caller vouches for the arrays, and they are apart.
        let (segments, mut out) = unsafe { (segments.read(), out.write()) };
        require(
            segments
                .iter()
                .all(|segment| segment.kind <= MARKORDER_CUBIC),
        )?;
        let outline = segments.iter().map(|segment| segment.to_rust());
        let mut traced = markorder_silhouette_t { opaque: [0; 68] };
        // SAFETY: it fits, and has no padding.
        unsafe {
            (&raw mut traced)
                .cast::<Silhouette>()
                .write(Silhouette::of(outline))
        };
        out.push(traced);
        Ok(MARKORDER_OK)
    })
}

/// Says what to draw for one run of stored UTF-32 text, and where, for a renderer that has no
/// shaper. Writes the glyphs to out[] in logical order, and the width of the run to *advance.
///
/// It puts the marks in order and on their letters, and uses only glyphs that the font has.
/// Characters that are not drawn, such as joiners, get none; an ill-formed code unit is drawn as
/// U+FFFD. It does not join, kern, break lines or apply the bidirectional algorithm.
///
/// `flags` are those of markorder_prepare_utf32, but MARKORDER_PIN_ORDER has no effect. *advance is
/// set with MARKORDER_ERROR_CAPACITY too, so a null `out` measures the run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_layout_utf32(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_font_t,
    text: *const u32,
    len: usize,
    out: *mut markorder_glyph_t,
    capacity: usize,
    out_len: *mut usize,
    advance: *mut i32,
) -> markorder_status_t {
    let (how, text) = ((script, flags, direction), (text, len));
    // SAFETY: the caller keeps to the header's conventions.
    unsafe { layout(how, font, text, (out, capacity, out_len), advance) }
}

/// As markorder_layout_utf32, for UTF-16.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_layout_utf16(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_font_t,
    text: *const u16,
    len: usize,
    out: *mut markorder_glyph_t,
    capacity: usize,
    out_len: *mut usize,
    advance: *mut i32,
) -> markorder_status_t {
    let (how, text) = ((script, flags, direction), (text, len));
    // SAFETY: the caller keeps to the header's conventions.
    unsafe { layout(how, font, text, (out, capacity, out_len), advance) }
}

/// As markorder_layout_utf32, for UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn markorder_layout_utf8(
    script: markorder_script_t,
    flags: markorder_flags_t,
    direction: markorder_direction_t,
    font: *const markorder_font_t,
    text: *const c_char,
    len: usize,
    out: *mut markorder_glyph_t,
    capacity: usize,
    out_len: *mut usize,
    advance: *mut i32,
) -> markorder_status_t {
    let (how, text) = ((script, flags, direction), (text.cast::<u8>(), len));
    // SAFETY: the caller keeps to the header's conventions.
    unsafe { layout(how, font, text, (out, capacity, out_len), advance) }
}

unsafe fn layout<U: Scanned>(
    (script, flags, direction): (markorder_script_t, markorder_flags_t, markorder_direction_t),
    font: *const markorder_font_t,
    (text, len): (*const U, usize),
    (out, capacity, out_len): (*mut markorder_glyph_t, usize, *mut usize),
    advance: *mut i32,
) -> markorder_status_t {
    guard(|| {
        let (text, font) = (Array::text(text, len)?, Array::text(font, 1)?);
        let options = boundary::options(script, flags)?;
        let direction = match direction {
            MARKORDER_DIRECTION_AUTO => Direction::Auto,
            MARKORDER_DIRECTION_LTR => Direction::LeftToRight,
            MARKORDER_DIRECTION_RTL => Direction::RightToLeft,
            _ => return Err(BAD_ARGUMENT),
        };
        let (out, out_len, advance) = (
            Array::output(out, capacity)?,
            Array::output(out_len, 1)?,
            Array::output(advance, 1)?,
        );
        require_apart(&[
            text.span(),
            font.span(),
            out.span(),
            out_len.span(),
            advance.span(),
        ])?;
        // SAFETY: the caller vouches for the arrays, and they are apart.
        let (text, font, mut out, out_len, mut advance) = unsafe {
            (
                text.read(),
                &font.read()[0],
                out.write(),
                out_len.write(),
                advance.write(),
            )
        };
        require(font.em > 0 && font.metrics.is_some())?;

        let set = run::set(text, font, options, direction, &mut out)?;
        advance.push(set.advance);
        out.finish(out_len)?;
        Ok(note(set.is_ill_formed, MARKORDER_ILL_FORMED))
    })
}

impl Font for markorder_font_t {
    fn em(&self) -> i32 {
        self.em
    }

    #[inline]
    fn metrics(&self, character: char) -> Option<Metrics> {
        let mut found = markorder_metrics_t::default();
        // SAFETY: the caller gave the function together with its context.
        let has_glyph =
            unsafe { self.metrics?(self.context, character.into(), &raw mut found) } != 0;
        has_glyph.then_some(Metrics::new(
            found.advance,
            [found.left, found.bottom, found.right, found.top],
        ))
    }

    #[inline]
    fn silhouette(&self, character: char) -> Option<&Silhouette> {
        // SAFETY: as above; and any bits are a silhouette.
        unsafe {
            self.silhouette?(self.context, character.into())
                .cast::<Silhouette>()
                .as_ref()
        }
    }

    fn missing_advance(&self) -> i32 {
        self.missing_advance
    }
}

impl Line for Writer<'_, markorder_glyph_t> {
    #[inline]
    fn len(&self) -> usize {
        self.count()
    }

    #[inline]
    fn push(&mut self, glyph: Glyph) {
        let Glyph { x, y, scale, .. } = glyph;
        // An offset in a text of at most INT32_MAX units.
        let (code_point, cluster) = (glyph.character.into(), glyph.cluster as u32);
        let flags = if glyph.is_missing {
            MARKORDER_GLYPH_MISSING
        } else {
            0
        };
        self.push(markorder_glyph_t {
            code_point,
            cluster,
            x,
            y,
            scale,
            flags,
        });
    }

    #[inline]
    fn adjust(&mut self, first: usize, change: impl Fn(&mut i32, &mut i32, &mut f32)) {
        // SAFETY: `push` alone has written here.
        for glyph in unsafe { self.pushed_from(first) } {
            change(&mut glyph.x, &mut glyph.y, &mut glyph.scale);
        }
    }
}
