//! One call of the plugin: shapes its drafts aside, and its solution in the caller's buffer.

use alloc::vec::Vec;

use super::buffer::Buffer;
use super::font::Font;
use super::functions::{Feature, Object, Outlines, Shaping};
use super::unicode::without_barriers;
use crate::ffi::c_types::c_char;
use crate::plugin::case::{Member, push};
use crate::plugin::drawing::{Drawing, Failure, Glyph, Host};
use crate::plugin::verdict::Repertoire;
use crate::rules::OutOfMemory;
use crate::stacking::rect::{Offset, Rect};
use crate::stacking::silhouette::Silhouette;
use crate::unicode::CombiningClass;

const HB_BUFFER_CLUSTER_LEVEL_CHARACTERS: u32 = 2;
const HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT: u32 = 0x40;
const HB_GLYPH_FLAG_UNSAFE_TO_BREAK: u32 = 0x01;
const HB_GLYPH_FLAG_UNSAFE_TO_CONCAT: u32 = 0x02;

/// The arguments of `hb_shape_full`, or of `hb_shape_plan_execute` if there is a plan.
pub struct Arguments<'a> {
    pub plan: Object,
    pub font: Object,
    pub buffer: Object,
    pub features: &'a [Feature],
    pub shapers: *const *const c_char,
}

pub struct Session<'a> {
    hb: &'a Shaping,
    arguments: Arguments<'a>,
    font: Font<'a>,
    buffer: Buffer<'a>,
}

impl<'a> Session<'a> {
    /// # Safety
    /// The arguments must be fit for the HarfBuzz that the functions are from.
    pub unsafe fn new(
        hb: &'a Shaping,
        outlines: Option<&'a Outlines>,
        arguments: Arguments<'a>,
    ) -> Self {
        // SAFETY: the caller vouches for both.
        let (font, buffer) = unsafe {
            (
                Font::borrow(hb, outlines, arguments.font),
                Buffer::borrow(hb, arguments.buffer),
            )
        };
        Self {
            hb,
            arguments,
            font,
            buffer,
        }
    }

    /// Shapes the solution in the caller's buffer. After a failure that has its own text again.
    pub fn finish(mut self, solution: &Drawing) -> Result<(), Failure> {
        let original = self.buffer.copy()?;
        let text = (solution.draft.iter()).map(|member| (member.code_point, member.cluster));
        let shaped = (self.buffer.load(&original, text))
            .and_then(|()| self.shape(&self.buffer, self.arguments.features));
        if shaped.is_err() {
            self.buffer.restore(&original);
            return Err(Failure);
        }

        // SAFETY: the buffer is live.
        let flags = unsafe { (self.hb.hb_buffer_get_flags)(self.buffer.raw) };
        let bound = match flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT {
            0 => HB_GLYPH_FLAG_UNSAFE_TO_BREAK,
            _ => HB_GLYPH_FLAG_UNSAFE_TO_BREAK | HB_GLYPH_FLAG_UNSAFE_TO_CONCAT,
        };
        let (infos, positions) = self.buffer.glyphs();
        // A feature whose range cuts a cluster can make the glyphs differ from those of the draft.
        let is_as_drafted =
            positions.len() == solution.glyphs.len() && infos.len() == positions.len();
        for glyph in solution.glyphs.iter().filter(|_| is_as_drafted) {
            let (info, offset) = (&mut infos[glyph.index], &mut positions[glyph.index].offset);
            if info.code_point == glyph.id {
                *offset = [0, 1].map(|axis| offset[axis].saturating_add(glyph.shift[axis]));
            }
            info.mask |= if glyph.is_bound { bound } else { 0 };
        }
        // All the glyphs of a cluster have the same flags.
        for cluster in infos.chunk_by_mut(|one, next| one.cluster == next.cluster) {
            let flags = cluster
                .iter()
                .fold(0, |flags, info| flags | info.mask & bound);
            cluster.iter_mut().for_each(|info| info.mask |= flags);
        }
        Ok(())
    }

    /// Gives how many barriers the shaper took out.
    fn shape(&self, buffer: &Buffer<'_>, features: &[Feature]) -> Result<usize, Failure> {
        let (
            hb,
            Arguments {
                plan,
                font,
                shapers,
                ..
            },
        ) = (self.hb, &self.arguments);
        let (start, count) = (features.as_ptr(), features.len() as u32);
        // SAFETY: these are the caller's arguments, or a buffer and features made after them.
        let (is_shaped, removed) = unsafe {
            without_barriers(hb, buffer.raw, || match plan.is_null() {
                true => (hb.hb_shape_full)(*font, buffer.raw, start, count, *shapers) != 0,
                false => (hb.hb_shape_plan_execute)(*plan, *font, buffer.raw, start, count) != 0,
            })
        }?;
        buffer.check()?;
        is_shaped.then_some(removed).ok_or(Failure)
    }

    /// The caller's features, for a buffer whose clusters are the indices of `draft`.
    fn features_by_index(&self, draft: &[Member]) -> Result<Vec<Feature>, OutOfMemory> {
        let mut features = Vec::new();
        for &feature in self.arguments.features {
            if (feature.start, feature.end) == (0, u32::MAX) {
                push(&mut features, feature)?;
                continue;
            }
            let is_in = |member: &Member| (feature.start..feature.end).contains(&member.cluster);
            let mut start = 0;
            for stretch in draft.chunk_by(|one, next| is_in(one) == is_in(next)) {
                let end = start + stretch.len() as u32;
                if is_in(&stretch[0]) {
                    push(
                        &mut features,
                        Feature {
                            start,
                            end,
                            ..feature
                        },
                    )?;
                }
                start = end;
            }
        }
        Ok(features)
    }
}

impl Repertoire for Session<'_> {
    fn has_glyph(&self, code_point: u32) -> bool {
        self.font.nominal_glyph(code_point).is_some()
    }

    fn combining_class(&self, code_point: u32) -> CombiningClass {
        // SAFETY: the buffer is live, and so are its functions.
        unsafe {
            let unicode = (self.hb.hb_buffer_get_unicode_funcs)(self.buffer.raw);
            (self.hb.hb_unicode_combining_class)(unicode, code_point) as CombiningClass
        }
    }
}

impl Host for Session<'_> {
    fn nominal_glyph(&self, code_point: u32) -> Option<u32> {
        self.font.nominal_glyph(code_point)
    }

    fn scale(&self) -> Offset {
        self.font.scale()
    }

    fn ink(&self, glyph: u32) -> Result<(Rect, Option<Silhouette>), OutOfMemory> {
        self.font.ink(glyph)
    }

    /// Each character is a cluster of its own there, whatever the caller's values are.
    fn try_out(&self, draft: &[Member], glyphs: &mut Vec<Glyph>) -> Result<usize, Failure> {
        let mut buffer = self.buffer.copy()?;
        buffer.set_cluster_level(HB_BUFFER_CLUSTER_LEVEL_CHARACTERS);
        let text = draft.iter().enumerate();
        buffer.load(
            &self.buffer,
            text.map(|(at, member)| (member.code_point, at as u32)),
        )?;
        let removed = self.shape(&buffer, &self.features_by_index(draft)?)?;

        let (infos, positions) = buffer.glyphs();
        let mut pen = [0i64; 2];
        for (index, (info, position)) in infos.iter().zip(positions).enumerate() {
            let glyph = Glyph {
                id: info.code_point,
                index,
                source: (info.cluster as usize).min(draft.len() - 1),
                origin: [0, 1].map(|axis| pen[axis] + i64::from(position.offset[axis])),
                ..Glyph::default()
            };
            push(glyphs, glyph)?;
            pen = [0, 1].map(|axis| pen[axis] + i64::from(position.advance[axis]));
        }
        Ok(removed)
    }
}
