//! Finds the character that each glyph stands for.
//!
//! Cluster values say much, but not all. The parts of one character share one, Graphite merges
//! them, and a font may draw a letter as skeleton and dots, two marks as one glyph, or a mark as
//! part of its letter. Some even reorder marks, by substituting each for the other. So the font's
//! substitutions are asked first, then the cluster values, and last the ink.

use markorder::Script;
use skrifa::GlyphId;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, is_combining_mark};

use super::customs::{Custom, Setting};
use super::drawer::{Line, Placed};
use super::drawing::{Cluster, Drawing, Mark, Side};
use super::lineage::Descent;
use super::parts::{DOTTED_CIRCLE, Part, parts};
use super::pieces::{take_outermost, take_stroke};
use super::raster::Ink;
use super::typeface::Typeface;
use super::{parting, spoiled};

const CGJ: char = '\u{34F}';
const LAM: char = '\u{644}';
const ALEFS: [char; 2] = ['\u{627}', '\u{671}'];

/// The ink of `line`, sorted into letters and marks.
pub fn trace(font: &Typeface, line: &Line, script: Script) -> Drawing {
    let traced = Traced::new(font, line, script);
    Drawing {
        clusters: traced.clusters(),
        has_wrong_glyph: traced.has_wrong_glyph || spoiled::has_spoiled_letter(&traced, script),
        marks_may_change_side: script == Script::ARABIC,
        slant: font.style().slant,
        parting: parting::widest(&traced, script),
    }
}

pub struct Traced<'a> {
    pub font: &'a Typeface,
    pub line: &'a Line,
    pub parts: Vec<Part>,
    /// For each part. It is empty for one that is drawn in a ligature with another.
    pub inks: Vec<Ink>,
    /// For each part, whether it is a mark in its letter's glyph.
    pub built_in: Vec<bool>,
    /// Whether each part is a mark with an advance.
    takes_room: Vec<bool>,
    has_wrong_glyph: bool,
}

impl<'a> Traced<'a> {
    pub fn new(font: &'a Typeface, line: &'a Line, script: Script) -> Self {
        let is_circle = |glyph: &Placed| {
            matches!(
                descent(font, DOTTED_CIRCLE, glyph),
                Some((Descent::Form, _))
            )
        };
        let circles = line.glyphs.iter().filter(|glyph| is_circle(glyph)).count();
        let typed_circles = line.text.matches(DOTTED_CIRCLE).count();
        let parts = parts(&line.text, script, circles > typed_circles);
        let mut traced = Self {
            font,
            line,
            inks: vec![Ink::default(); parts.len()],
            built_in: vec![false; parts.len()],
            takes_room: vec![false; parts.len()],
            parts,
            has_wrong_glyph: line.glyphs.iter().any(|glyph| is_wrong(font, line, glyph)),
        };

        let mut unknown = Vec::from_iter(line.glyphs.iter().filter(|g| has_ink(font, g)));
        let (mut ligatures, mut strokes) = (Vec::new(), Vec::new());
        while let Some((descent, at, mark)) = traced.surest_mark(&unknown) {
            let glyph = unknown.remove(at);
            traced.inks[mark] = font.ink_at(glyph);
            traced.takes_room[mark] = takes_room(font, glyph);
            if script == Script::ARABIC && !font.is_mark(glyph.id) {
                strokes.push((
                    traced.parts[mark].letter,
                    take_stroke(font, &mut traced.inks[mark]),
                ));
            }
            ligatures.extend((descent == Descent::Ligature).then_some(glyph));
        }
        for glyph in &unknown {
            let part = match is_circle(glyph) {
                true => traced
                    .undrawn()
                    .find(|(_, part)| part.character == DOTTED_CIRCLE),
                false => traced.owner_of(glyph),
            };
            match part.map(|(index, part)| traced.taker(index, part, glyph)) {
                Some(index) => traced.inks[index].add(&font.ink_at(glyph)),
                None => traced.has_wrong_glyph = true,
            }
        }
        for (letter, stroke) in strokes {
            let carrier = traced.carrier(letter);
            traced.inks[carrier].add(&stroke);
        }
        let hidden_marks = traced.undrawn().filter(|(_, part)| part.is_mark());
        for (index, mark) in Vec::from_iter(hidden_marks).into_iter().rev() {
            let has_it = |glyph: &&Placed| descent(font, mark.character, glyph).is_some();
            match ligatures.iter().any(has_it) {
                // Where a font swaps marks, any ligature may seem to have it.
                true if traced.is_composed(mark) => traced.take_from_letter(index, mark),
                true => {}
                false => traced.find_in_letter(index, mark, unknown.iter().any(has_it)),
            }
        }
        traced
    }

    fn all(&self) -> impl Iterator<Item = (usize, Part)> {
        self.parts.iter().copied().enumerate()
    }

    fn undrawn(&self) -> impl Iterator<Item = (usize, Part)> {
        self.all().filter(|(index, _)| self.inks[*index].is_empty())
    }

    /// Whether `mark` is on the glyph's letter, or on a later one that its cluster has swallowed.
    fn is_near(&self, mark: &Part, glyph: &Placed) -> bool {
        let mut origins = self.line.glyphs.iter().map(|each| each.origin);
        let between = glyph.origin + 1..=mark.origin;
        self.owner_of(glyph)
            .is_some_and(|(_, own)| own.letter == mark.letter)
            || mark.origin >= glyph.origin && !origins.any(|origin| between.contains(&origin))
    }

    /// The closest kinship of one of `glyphs` and a mark that has none yet, with the index of each.
    fn surest_mark(&self, glyphs: &[&Placed]) -> Option<(Descent, usize, usize)> {
        let font = self.font;
        let kinship = |mark: Part, glyph: &Placed| {
            let (descent, steps) = descent(font, mark.character, glyph)?;
            let areas = [font.glyph(mark.character)?, glyph.id].map(|id| font.ink(id, 1.0).area());
            let is_mark = descent == Descent::Form
                || font.is_mark(glyph.id) && !font.is_classed_as_letter(glyph.id)
                || !self.has_letter(glyph);
            (is_mark && self.is_near(&mark, glyph)).then_some((
                descent,
                steps,
                areas[0].abs_diff(areas[1]),
            ))
        };
        let marks = self.undrawn().filter(|(_, part)| part.is_mark());
        let pairs = marks.flat_map(|(index, mark)| {
            let glyphs = glyphs.iter().enumerate();
            glyphs.filter_map(move |(at, glyph)| Some((kinship(mark, glyph)?, at, index)))
        });
        pairs
            .min()
            .map(|((descent, ..), at, index)| (descent, at, index))
    }

    /// A ligature with no letter in it is one of marks, though the font may not class it so.
    fn has_letter(&self, glyph: &Placed) -> bool {
        let text = &self.line.text;
        let mut spellings = text.chars().chain(text.nfc()).chain(text.nfd());
        spellings.any(|each| !is_combining_mark(each) && descent(self.font, each, glyph).is_some())
    }

    /// Going by the cluster value alone. Dots belong to their letter.
    fn owner_of(&self, glyph: &Placed) -> Option<(usize, Part)> {
        let own = || {
            self.all()
                .filter(|(_, part)| part.character != DOTTED_CIRCLE)
        };
        // A joiner has no part, but a letter may come in its cluster.
        let origins = own().map(|(_, part)| part.origin);
        let origin = origins.min_by_key(|&at| (at > glyph.origin, at.abs_diff(glyph.origin)))?;
        let is_mark = self.font.is_mark(glyph.id);
        own()
            .filter(|(_, part)| part.origin == origin)
            .min_by_key(|(_, part)| (!(is_mark && part.is_ring()), part.is_mark()))
    }

    /// A second glyph in a mark's cluster may be a stroke to carry it, or the rest of a ligature.
    fn taker(&self, index: usize, owner: Part, glyph: &Placed) -> usize {
        let is_of_letter = !self.inks[index].is_empty()
            && (!self.font.is_mark(glyph.id) || self.has_letter(glyph));
        if is_of_letter { owner.letter } else { index }
    }

    /// A mark with no glyph, and in no ligature of marks, is in a letter or is lost.
    fn find_in_letter(&mut self, index: usize, mark: Part, is_ligated: bool) {
        let aa = self
            .all()
            .find(|(_, part)| part.is_aa() && part.origin == mark.origin);
        if let Some((aa, _)) = aa {
            self.inks[index] = take_outermost(&mut self.inks[aa], Side::Above);
            return;
        }
        // Nothing tells what Graphite has ligated, so only a mark that is alone is surely lost.
        let is_alone = !self
            .all()
            .any(|(other, part)| other != index && part.is_mark() && part.letter == mark.letter);
        // HarfBuzz also composes Hebrew's presentation forms, which Unicode does not.
        let is_hebrew = ('\u{5D0}'..='\u{5F2}').contains(&self.parts[mark.letter].character);
        match self.is_composed(mark) || is_ligated || is_hebrew {
            true => self.take_from_letter(index, mark),
            false => self.has_wrong_glyph |= is_alone,
        }
    }

    fn is_composed(&self, mark: Part) -> bool {
        let letter = self.parts[mark.letter];
        mark.origin == letter.origin || compose(letter.character, mark.character).is_some()
    }

    fn take_from_letter(&mut self, index: usize, mark: Part) {
        let (carrier, side) = (
            self.carrier(mark.letter),
            mark.side.unwrap_or(Side::Neither),
        );
        self.inks[index] = take_outermost(&mut self.inks[carrier], side);
        self.built_in[index] = true;
        // No one can restack a mark that the font has only within letters.
        self.parts[index].rank = mark.rank.filter(|_| self.font.draws(mark.character));
    }

    /// The letter whose ink includes that of `letter`: itself, or the first of its ligature.
    pub fn carrier(&self, letter: usize) -> usize {
        let is_drawn =
            |&index: &usize| !self.parts[index].is_mark() && !self.inks[index].is_empty();
        let is_blank = self.parts[letter].character.is_whitespace();
        (0..=letter)
            .rfind(is_drawn)
            .filter(|_| !is_blank)
            .unwrap_or(letter)
    }

    /// The lam that makes a lam-alef with this part. They are one cluster, in however many glyphs.
    pub fn lam_before(&self, index: usize) -> Option<usize> {
        let letter = self.stack_before(index).first()?;
        let is_lam_alef = letter.character == LAM && ALEFS.contains(&self.parts[index].character);
        is_lam_alef.then_some(letter.letter)
    }

    fn stack_before(&self, index: usize) -> &[Part] {
        &self.parts[self.parts[index.saturating_sub(1)].letter..index]
    }

    fn custom(&self, index: usize, side: Side) -> Custom {
        let mark = self.parts[index];
        let mut after_letter = self.parts[mark.letter + 1..].iter();
        let marks = after_letter.clone().take_while(|part| part.is_mark());
        let next_letter = after_letter.find(|part| !part.is_mark());
        let setting = Setting {
            mark: mark.character,
            side,
            is_enclosing: mark.is_enclosing,
            takes_room: self.takes_room[index],
            letter: self.parts[mark.letter].character,
            stack: &Vec::from_iter(marks.map(|part| part.character)),
            ends_word: next_letter.is_none_or(|next| !next.character.is_alphabetic()),
            style: self.font.style(),
        };
        setting.custom()
    }

    fn clusters(&self) -> Vec<Cluster> {
        let mut clusters = vec![Cluster::default()];
        for (index, part) in self.all() {
            let ink = self.inks[index].clone();
            let before = self.stack_before(index);
            let last = clusters.last_mut().expect("there is one from the start");
            match part.side {
                Some(_) if ink.is_empty() => {}
                Some(side) => last.marks.push(Mark {
                    character: part.character,
                    custom: self.custom(index, side),
                    ink,
                    side,
                    stack: part.letter,
                    rank: part.rank,
                    is_built_in: self.built_in[index],
                }),
                None if part.is_aa() && before.iter().any(Part::is_ring) => last.trailer = ink,
                None if index == 0
                    || self.lam_before(index).is_some()
                    || self.carrier(index) != index =>
                {
                    last.base.add(&ink);
                }
                None => clusters.push(Cluster {
                    base: ink,
                    ..Cluster::default()
                }),
            }
        }
        clusters
    }
}

fn has_ink(font: &Typeface, glyph: &Placed) -> bool {
    !font.ink(glyph.id, glyph.scale).is_empty()
}

/// The missing glyph, or a barrier that shows: as a glyph of its own, or as a space that takes room.
fn is_wrong(font: &Typeface, line: &Line, glyph: &Placed) -> bool {
    let is = |character| font.glyph(character) == Some(glyph.id);
    let is_barrier = is(CGJ) || is(' ') && !line.text.contains(char::is_whitespace);
    glyph.id == GlyphId::NOTDEF || is_barrier && (takes_room(font, glyph) || has_ink(font, glyph))
}

/// Graphite gives a cluster's advance to any of its glyphs, so the font's own counts too.
fn takes_room(font: &Typeface, glyph: &Placed) -> bool {
    glyph.advance != 0.0 && font.advance(glyph.id) != 0.0
}

fn descent(font: &Typeface, character: char, glyph: &Placed) -> Option<(Descent, usize)> {
    font.lineage().descent(font.glyph(character)?, glyph.id)
}
