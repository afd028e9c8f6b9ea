//! Shapes one run, of one font, script and direction, into clusters.

use std::cell::RefCell;
use std::ops::Range;

use harfrust::{Buffer, BufferFlags, Direction, Script, ShapeOptions};
use markorder_harfrust::Plugin;
use unicode_normalization::char::is_combining_mark;

use crate::font::NOT_DEFINED;
use crate::forms::has_marked_form;
use crate::respelling::respell;
use crate::{Font, Options, Span};

/// As many characters as harfrust looks at on each side of a run.
const CONTEXT: usize = 5;

thread_local!(static BUFFER: RefCell<Buffer> = RefCell::new(Buffer::new()));

/// A glyph in its cluster. Lengths are in the font's units, and x is from the cluster's left edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed {
    pub id: u32,
    pub x: i32,
    pub y: i32,
    pub advance: i32,
}

impl Placed {
    /// What the font lacks is not drawn unless it has room.
    pub fn is_left_out(&self) -> bool {
        self.id == NOT_DEFINED && self.advance == 0
    }
}

/// Characters and glyphs that belong together, such as a letter with its marks, or a ligature.
#[derive(Clone, Debug)]
pub struct Cluster {
    pub characters: Range<usize>,
    /// From left to right.
    pub glyphs: Range<usize>,
    pub advance: i32,
}

/// In logical order.
#[derive(Debug, Default)]
pub struct Clusters {
    pub all: Vec<Cluster>,
    pub glyphs: Vec<Placed>,
}

impl Clusters {
    /// For text that has no font: each letter with its marks, and no glyphs.
    pub fn reserve_room(&mut self, text: &[char], range: Range<usize>) {
        let mut start = range.start;
        for sequence in text[range].chunk_by(|_, &next| is_combining_mark(next)) {
            self.all.push(Cluster {
                characters: start..start + sequence.len(),
                glyphs: 0..0,
                advance: 0,
            });
            start += sequence.len();
        }
    }
}

pub struct Item<'a> {
    /// The whole paragraph, so that letters join across the ends of the run.
    pub text: &'a [char],
    pub range: Range<usize>,
    pub script: Option<Script>,
    pub is_right_to_left: bool,
    /// The run is marks, whose letter is in another.
    pub is_stray: bool,
    pub font: &'a Font,
    pub span: &'a Span,
}

impl Item<'_> {
    pub fn shape_into(&self, clusters: &mut Clusters, options: Options) {
        let plugin = self.font.plugin(options).filter(|_| !self.is_stray);
        BUFFER.with_borrow_mut(|buffer| {
            let may_respell = !options.is_shaper_alone;
            let mut must_respell = may_respell && has_marked_form(&self.text[self.range.clone()]);
            if !must_respell {
                self.shape(buffer, self.characters(), plugin);
                let mut ids = buffer.glyph_infos().iter().map(|info| info.glyph_id);
                must_respell = may_respell && ids.any(|id| id == NOT_DEFINED);
            }
            let mut missing_marks = Vec::new();
            if must_respell {
                let respelled = respell(self.text, self.range.clone(), self.font);
                self.shape(buffer, respelled.characters.into_iter(), plugin);
                missing_marks = respelled.missing_marks;
            }
            if options.omits_missing {
                for at in 0..buffer.len() {
                    if buffer.glyph_infos()[at].glyph_id == NOT_DEFINED {
                        buffer.glyph_positions_mut()[at].x_advance = 0;
                    }
                }
            }
            self.gather(buffer, &missing_marks, clusters);
        });
    }

    /// What harfrust makes of the run with no help.
    pub fn shape_alone<T>(&self, read: impl FnOnce(&Buffer) -> T) -> T {
        BUFFER.with_borrow_mut(|buffer| {
            self.shape(buffer, self.characters(), None);
            read(buffer)
        })
    }

    fn characters(&self) -> impl Iterator<Item = (char, usize)> {
        self.range.clone().map(|at| (self.text[at], at))
    }

    fn shape(
        &self,
        buffer: &mut Buffer,
        characters: impl Iterator<Item = (char, usize)>,
        plugin: Option<&Plugin>,
    ) {
        self.fill(buffer, characters);
        let features = self.span.features();
        let plan = self.font.plan(buffer, &features);
        let options = ShapeOptions::new().plan(Some(&plan)).features(&features);
        let font = self.font.shaper_font();
        let shaped = match plugin {
            Some(plugin) => plugin.shape(&font, buffer, options),
            None => harfrust::shape(&font, buffer, options),
        };
        // Only a font whose rules run out of bounds comes here. Its text shows as missing.
        if shaped.is_err() || !(buffer.has_positions() || buffer.is_empty()) {
            self.fill(buffer, self.characters());
            let advance = font.glyph_h_advance(NOT_DEFINED.into());
            (buffer.glyph_infos_mut().iter_mut()).for_each(|info| info.glyph_id = NOT_DEFINED);
            (buffer.glyph_positions_mut().iter_mut()).for_each(|at| at.x_advance = advance);
            if self.is_right_to_left {
                buffer.reverse();
            }
        }
    }

    fn fill(&self, buffer: &mut Buffer, characters: impl Iterator<Item = (char, usize)>) {
        buffer.clear();
        for (character, at) in characters {
            buffer.push(character.into(), at as u32);
        }
        let (before, after) = (&self.text[..self.range.start], &self.text[self.range.end..]);
        let code_points = |context: &mut dyn Iterator<Item = &char>| {
            Vec::from_iter(context.take(CONTEXT).map(|&each| u32::from(each)))
        };
        buffer.set_pre_context_codepoints(&code_points(&mut before.iter().rev()));
        buffer.set_post_context_codepoints(&code_points(&mut after.iter()));
        buffer.set_script(self.script);
        buffer.set_language(self.span.settings.language.clone());
        buffer.set_direction(match self.is_right_to_left {
            true => Direction::RightToLeft,
            false => Direction::LeftToRight,
        });
        buffer.set_flags(match self.is_stray {
            true => BufferFlags::DO_NOT_INSERT_DOTTED_CIRCLE,
            false if before.is_empty() => BufferFlags::BEGINNING_OF_TEXT,
            false => BufferFlags::empty(),
        });
    }

    /// The clusters cover the run: a character that has no glyph goes with the one before it.
    fn gather(&self, buffer: &Buffer, mut missing_marks: &[usize], clusters: &mut Clusters) {
        let (infos, positions) = (buffer.glyph_infos(), buffer.glyph_positions());
        let index = |nth: usize| match self.is_right_to_left {
            true => infos.len() - 1 - nth,
            false => nth,
        };
        let cluster_of = |nth| infos[index(nth)].cluster as usize;
        let (mut start, mut first) = (self.range.start, 0);
        while start < self.range.end {
            let next = (first + 1..infos.len()).find(|&nth| cluster_of(nth) > cluster_of(first));
            let (end, next) = next.map_or((self.range.end, infos.len()), |it| (cluster_of(it), it));
            let glyphs = match self.is_right_to_left {
                true => infos.len() - next..infos.len() - first,
                false => first..next,
            };
            let (first_glyph, mut pen) = (clusters.glyphs.len(), 0_i32);
            for (info, at) in infos[glyphs.clone()].iter().zip(&positions[glyphs]) {
                clusters.glyphs.push(Placed {
                    id: info.glyph_id,
                    x: pen.saturating_add(at.x_offset),
                    y: at.y_offset,
                    advance: at.x_advance,
                });
                pen = pen.saturating_add(at.x_advance);
            }
            while let [at, rest @ ..] = missing_marks
                && *at < end
            {
                clusters.glyphs.push(Placed {
                    id: NOT_DEFINED,
                    x: 0,
                    y: 0,
                    advance: 0,
                });
                missing_marks = rest;
            }
            clusters.all.push(Cluster {
                characters: start..end,
                glyphs: first_glyph..clusters.glyphs.len(),
                advance: pen,
            });
            (start, first) = (end, next);
        }
    }
}
