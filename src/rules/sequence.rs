//! The six steps, on one combining sequence. Everything else in the library calls these, or is
//! derived from them.

use core::ops::Range;

use super::part::{self, OutOfMemory, Part, Parts};
use super::{dotted_circle, thai};
use super::{sara_am, whole};
use crate::text::{Character, Options, Unit, segment};
use crate::unicode::names::DOTTED_CIRCLE;
use crate::unicode::{Engine, Properties};

/// The sequence that was prepared last. One value serves all the sequences of a text.
pub struct Sequence {
    pub options: Options,
    /// Where it is in the text.
    pub range: Range<usize>,
    /// Its own start, or that of the sequence which took the ring of its SARA AM.
    pub cluster: usize,
    pub engine: Engine,
    pub parts: Parts,
    /// The SARA AM after it, if there is one and the rules are Thai.
    pub sara_am: Option<Character>,
    /// Whether it took the ring of that SARA AM, so that the next sequence starts with SARA AA.
    pub took_nikhahit: bool,
    /// A character of the caller's, for `write` to put where the caller asks. No rule sets it.
    pub separator: u32,
    /// Whether `separator` goes after the last part.
    pub ends_separated: bool,
}

/// A character of the result.
#[derive(Clone, Copy)]
pub struct Output<'a> {
    pub code_point: u32,
    /// The offset in the text of the character that it came from, or that it was inserted before.
    pub origin: usize,
    /// The parts that it stands for; none if it was inserted.
    pub parts: &'a [Part],
}

impl Sequence {
    #[inline]
    pub fn new(options: Options) -> Self {
        Self {
            options,
            range: 0..0,
            cluster: 0,
            engine: Engine::Canonical,
            parts: Parts::new(),
            sara_am: None,
            took_nikhahit: false,
            separator: 0,
            ends_separated: false,
        }
    }

    /// Takes the sequence that starts at `start` through the steps. `write` gives the result.
    #[inline(never)]
    pub fn prepare<U: Unit>(&mut self, text: &[U], start: usize) -> Result<(), OutOfMemory> {
        // 1 and 2: segment and decompose.
        self.read(text, start)?;
        // 3: reorder.
        self.engine = self
            .options
            .engine
            .unwrap_or_else(|| Engine::choose(&self.parts));
        self.engine.reorder(&mut self.parts);
        // 4: split SARA AM.
        self.split_sara_am(Character::at(text, self.range.end))?;
        // 5: insert dotted circles.
        self.insert_circles();
        // 6: keep characters whole.
        if !self.options.has(Options::DECOMPOSE) {
            whole::gather_letter(&mut self.parts);
        }
        Ok(())
    }

    /// Prepares the sequence after this one, and says whether there is one.
    pub fn prepare_next<U: Unit>(&mut self, text: &[U]) -> Result<bool, OutOfMemory> {
        let start = self.range.end;
        if start < text.len() {
            self.prepare(text, start)?;
        }
        Ok(start < text.len())
    }

    /// Gives `emit` the result, with each character whole if its parts are still together.
    #[inline]
    pub fn write<'a>(&'a self, mut emit: impl FnMut(Output<'a>)) {
        self.write_to(&mut emit);
    }

    #[inline(never)]
    fn write_to<'a>(&'a self, emit: &mut dyn FnMut(Output<'a>)) {
        let inserted = |code_point, origin| Output {
            code_point,
            origin,
            parts: &[],
        };
        let mut rest = &self.parts[..];
        while let Some(first) = rest.first() {
            if first.circle.is_some() {
                emit(inserted(DOTTED_CIRCLE, first.origin));
            } else if first.separated {
                emit(inserted(self.separator, first.origin));
            }
            let (code_point, parts) = match whole::character(rest) {
                Some(parts) if !self.options.has(Options::DECOMPOSE) => (first.source, parts),
                _ => (first.code_point, &rest[..1]),
            };
            emit(Output {
                code_point,
                origin: first.origin,
                parts,
            });
            rest = &rest[parts.len()..];
        }
        if self.ends_separated {
            emit(inserted(self.separator, self.range.end));
        }
    }

    /// Whether the result differs from the text.
    #[inline(never)]
    pub fn is_changed(&self) -> bool {
        let decompose = self.options.has(Options::DECOMPOSE);
        let is_touched = |part: &Part| {
            part.circle.is_some() || part.separated || (decompose && part.code_point != part.source)
        };
        self.took_nikhahit
            || self.is_joined()
            || self.ends_separated
            || self.parts.iter().any(is_touched)
            || !self.parts.is_sorted_by_key(Part::typed_at)
    }

    /// Whether it is what remains of a split SARA AM.
    pub fn is_joined(&self) -> bool {
        self.cluster != self.range.start
    }

    pub fn is_ill_formed(&self) -> bool {
        self.parts[0].properties.has(Properties::ILL_FORMED)
    }

    fn read<U: Unit>(&mut self, text: &[U], start: usize) -> Result<(), OutOfMemory> {
        let is_joined = self.took_nikhahit && self.range.end == start;
        self.cluster = if is_joined { self.cluster } else { start };
        self.range = start..start;
        self.ends_separated = false;
        self.parts.clear();
        for character in segment::characters(text, start) {
            if is_joined && character.start == start {
                let [_, sara_aa] = sara_am::halves(character);
                part::push(&mut self.parts, sara_aa)?;
            } else {
                part::decompose(character, &mut self.parts)?;
            }
            self.range.end = character.end;
        }
        Ok(())
    }

    #[inline(never)]
    fn split_sara_am(&mut self, next: Option<Character>) -> Result<(), OutOfMemory> {
        (self.sara_am, self.took_nikhahit) = (None, false);
        if self.engine != Engine::Thai {
            return Ok(());
        }
        self.sara_am = next.filter(|next| sara_am::is_whole(next.code_point));
        let mut spelled_out = sara_am::take_spelled_out_ring(&mut self.parts, next);
        // A repair may bring a tone or a ring to the end, and the ring may then need one itself.
        if self.options.has(Options::REPAIR) {
            thai::repair(&mut self.parts);
            spelled_out =
                spelled_out.or_else(|| sara_am::take_spelled_out_ring(&mut self.parts, next));
        }
        if let Some(ring) = spelled_out {
            sara_am::insert(ring, &mut self.parts)?;
        } else if let Some(whole) = self.sara_am {
            self.took_nikhahit = sara_am::split(whole, &mut self.parts)?;
        }
        if self.options.has(Options::REPAIR) && (self.took_nikhahit || spelled_out.is_some()) {
            thai::repair(&mut self.parts);
        }
        Ok(())
    }

    #[inline(never)]
    fn insert_circles(&mut self) {
        if self.options.has(Options::NO_DOTTED_CIRCLE) {
            return;
        }
        let continues = self.range.start == 0 && self.options.has(Options::CONTINUATION);
        let has_base = continues || !self.parts[0].properties.is_mark();
        dotted_circle::insert(&mut self.parts, self.engine, has_base);
        if self.options.engine.is_none() && self.engine == Engine::Thai {
            dotted_circle::reorder_by_own_marks(&mut self.parts, self.engine);
        }
    }
}
