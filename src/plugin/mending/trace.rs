//! Finds which glyphs of a cluster are its letters, and which mark each of the others stands for.
//!
//! Cluster values do not say. A font may draw a letter as skeleton and dots, two marks as one glyph,
//! or a mark as part of its letter. So the character map is asked first, and then the shapes of the
//! glyphs. What is in doubt counts as part of a letter, and never moves.

use unicode_normalization::char::compose;

use super::clusters::{List, MOST_GLYPHS};
use super::forms::{self, Candidate, Wanted};
use super::inks::Inks;
use crate::plugin::seam::{Character, Font, Glyph, Run, glyph_of};
use crate::rules::{OutOfMemory, Part, Sequence, Side, arabic, sara_am};
use crate::stacking::rect::Rect;
use crate::text::{Options, to_char};
use crate::unicode::names::DOTTED_CIRCLE;
use crate::unicode::{Engine, Properties};

/// A glyph with an advance is a letter if it has ink between these heights.
const LINE: [f32; 2] = [0.0, 0.2];
const WIDEST_ON_THE_LINE: f32 = 0.45;
/// No mark is taller, and no pair of them in one glyph.
const TALLEST_MARK: f32 = 0.75;

#[derive(Clone, Copy)]
pub struct Mark {
    pub glyph: usize,
    /// Of a ligature of marks, the innermost above.
    pub character: char,
    pub properties: Properties,
    pub side: Side,
    /// Its place among the cluster's letters.
    pub letter: usize,
    /// The cluster value of its character.
    pub cluster: u32,
    /// The rules give no place to the ring of a SARA AM that they leave whole.
    pub has_order: bool,
    pub has_advance: bool,
    /// Whether it belongs outside a mark that is composed into its letter.
    pub is_on_built_in: bool,
}

#[derive(Clone, Copy)]
pub struct Letter {
    pub character: char,
    /// The glyph that is this letter alone.
    pub glyph: Option<usize>,
}

#[derive(Default)]
pub struct Traced {
    pub letters: List<Letter>,
    /// The glyphs with ink that are no marks.
    pub pieces: List<usize>,
    /// By letter, and from the base outward.
    pub marks: List<Mark>,
    /// The side of a mark that is composed into its letter, if one is.
    pub built_in: Option<Side>,
    pub engine: Option<Engine>,
    /// In Arabic, how high the tall letters are.
    pub alef_height: Option<f32>,
    /// In Arabic, whether the letter is lifted to meet the next, as in Nastaliq.
    pub is_on_slope: bool,
}

const ALEF: char = '\u{627}';
const UNDRAWN: usize = usize::MAX;

/// Leaves `traced` empty if the cluster has too many parts, or lacks its letter.
pub fn trace(
    traced: &mut Traced,
    (text, glyphs): (&[Character], &[Glyph]),
    run: Run,
    font: &dyn Font,
    inks: &mut Inks,
) -> Result<(), OutOfMemory> {
    let mut rects = List::new();
    for glyph in glyphs {
        rects.push(inks.rect(font, glyph.id)?);
    }
    let has_circles = || {
        let circle = glyph_of(font, DOTTED_CIRCLE);
        let typed = text.iter().filter(|each| each.code_point == DOTTED_CIRCLE);
        glyphs
            .iter()
            .filter(|glyph| Some(glyph.id) == circle)
            .count()
            > typed.count()
    };
    let has_room = traced.read(text, run.options, &has_circles)?;
    let shaped = Shaped::new(glyphs, &rects, !traced.letters.is_empty());
    if !has_room || shaped.letter.is_some_and(|at| glyphs[at].id == 0) {
        *traced = Traced::default();
        return Ok(());
    }
    // The box of a missing glyph has no right place.
    traced
        .pieces
        .extend((0..glyphs.len()).filter(|&at| glyphs[at].id != 0 && !rects[at].is_empty()));

    let mut open = List::new();
    for (at, mark) in traced.marks.iter_mut().enumerate() {
        let Some(nominal) = font.nominal_glyph(mark.character) else {
            continue;
        };
        let is_nominal = |&at: &usize| Some(at) != shaped.letter && glyphs[at].id == nominal;
        match traced.pieces.iter().position(is_nominal) {
            Some(place) => mark.glyph = traced.pieces.remove(place),
            None => open.push(Wanted {
                mark: at,
                letter: mark.letter,
                side: mark.side,
                nominal,
                rect: inks.rect(font, nominal)?,
                thumbnail: None,
            }),
        }
    }
    if !open.is_empty() {
        let is_shadda = |each: &&Wanted| traced.marks[each.mark].properties.class == arabic::SHADDA;
        let shadda = open.iter().find(is_shadda).filter(|_| open.len() > 1);
        let mut candidates = shaped.candidates(traced, shadda.map(|each| each.rect), font.scale());
        for (mark, glyph) in forms::pair(&mut open, &mut candidates, font, inks)? {
            traced.marks[mark].glyph = glyph;
            traced.pieces.retain(|piece| *piece != glyph);
        }
    }
    traced.drop_undrawn();
    for mark in &mut traced.marks {
        mark.has_advance = glyphs[mark.glyph].advance != [0; 2];
    }
    if traced.engine == Some(Engine::Arabic) {
        let alef = font.nominal_glyph(ALEF).map(|alef| inks.rect(font, alef));
        traced.alef_height = alef.transpose()?.map(|alef| alef.top);
        traced.is_on_slope =
            run.is_graphite_nastaliq || shaped.letter.is_some_and(|at| glyphs[at].offset[1] != 0);
    }

    let bodies = traced
        .pieces
        .iter()
        .filter(|&&at| Some(at) == shaped.letter || shaped.is_on_line(at));
    if bodies.clone().count() == traced.letters.len() {
        for (letter, &body) in traced.letters.iter_mut().zip(bodies) {
            letter.glyph = Some(body);
        }
    }
    Ok(())
}

/// A cluster's glyphs, with the box of each from its own origin.
struct Shaped<'a> {
    glyphs: &'a [Glyph],
    rects: &'a [Rect],
    /// The glyph that is surely of a letter, if the text has one.
    letter: Option<usize>,
}

impl<'a> Shaped<'a> {
    fn new(glyphs: &'a [Glyph], rects: &'a [Rect], has_letter: bool) -> Self {
        let shaped = Self {
            glyphs,
            rects,
            letter: None,
        };
        // In a direction that is not the script's own, marks come before their letter.
        let stands_on_line = rects[0].bottom < LINE[1] && rects[0].top > LINE[1];
        let first = (0..glyphs.len()).find(|&at| stands_on_line || shaped.is_on_line(at));
        Self {
            letter: has_letter.then_some(first.unwrap_or(0)),
            ..shaped
        }
    }

    fn has_advance(&self, at: usize) -> bool {
        self.glyphs[at].advance != [0; 2]
    }

    fn is_on_line(&self, at: usize) -> bool {
        self.has_advance(at) && self.rects[at].bottom < LINE[1] && self.rects[at].top > LINE[0]
    }

    /// The pieces that may be marks. `shadda` is its box, if it may be in a ligature with a vowel.
    fn candidates(
        &self,
        traced: &Traced,
        shadda: Option<Rect>,
        scale: [i32; 2],
    ) -> List<Candidate> {
        let (Self { glyphs, rects, .. }, letters) = (self, traced.letters.len());
        let has_spare = traced
            .pieces
            .iter()
            .filter(|&&at| self.is_on_line(at))
            .count()
            > letters;
        // Some fonts draw that ligature on the line, as if it were a letter. A stroke that lengthens
        // a join is lower, and a mark with such a stroke is wider.
        let is_ligature = |at: usize| {
            let is_last_letter =
                letters > 1 && !(at + 1..glyphs.len()).any(|next| self.is_on_line(next));
            has_spare
                && !is_last_letter
                && rects[at].width() < WIDEST_ON_THE_LINE
                && shadda.is_some_and(|shadda| rects[at].height() > shadda.height().max(LINE[1]))
        };
        let small = traced.pieces.iter().copied().filter(|&at| {
            Some(at) != self.letter
                && rects[at].height() < TALLEST_MARK
                && (!self.is_on_line(at) || is_ligature(at))
        });
        // The alef of lam-alef may be off the line too. It is taken for a mark only for want of another.
        let are_letters = (0..glyphs.len()).filter(|&at| self.has_advance(at)).count() <= letters
            && small.clone().any(|at| !self.has_advance(at));
        let middle =
            |at: usize| rects[at].centre_y() + glyphs[at].offset[1] as f32 / scale[1] as f32;
        let candidate = |at: usize| Candidate {
            glyph: at,
            id: glyphs[at].id,
            rect: rects[at],
            thumbnail: None,
            side: match middle(at) < middle(self.letter.unwrap_or(0)) {
                true => Side::Below,
                false => Side::Above,
            },
        };
        small
            .filter(|&at| !(are_letters && self.has_advance(at)))
            .map(candidate)
            .collect()
    }
}

impl Traced {
    /// Lists what the rules say should be seen. Says whether there was room.
    fn read(
        &mut self,
        text: &[Character],
        options: Options,
        has_circles: &dyn Fn() -> bool,
    ) -> Result<bool, OutOfMemory> {
        let mut sequence = Sequence::new(options.continuation(true));
        while sequence.prepare_next(text)? {
            for part in sequence
                .parts
                .iter()
                .filter(|part| !part.properties.has(Properties::IGNORABLE))
            {
                if self.letters.len().max(self.marks.len()) + 2 > MOST_GLYPHS {
                    return Ok(false);
                }
                self.engine = [self.engine, part.properties.engine]
                    .into_iter()
                    .flatten()
                    .min();
                if part.circle.is_some() && has_circles() {
                    self.add_letter(DOTTED_CIRCLE);
                }
                self.add(part, text[part.origin].cluster);
            }
        }
        Ok(true)
    }

    fn add(&mut self, part: &Part, cluster: u32) {
        let letter = self.letters.len().saturating_sub(1);
        let mark = |code_point: u32, has_order| Mark {
            glyph: UNDRAWN,
            character: to_char(code_point),
            properties: Properties::of(code_point),
            side: Side::of(code_point),
            letter,
            cluster,
            has_order,
            has_advance: false,
            is_on_built_in: false,
        };
        if part.properties.is_mark() {
            self.marks.push(mark(part.code_point, true));
        } else if sara_am::is_whole(part.code_point) {
            // A shaper splits it, and takes the ring under the script's own marks above.
            let is_passed = |mark: &&Mark| {
                (mark.letter, mark.side, mark.properties.engine)
                    == (letter, Side::Above, Some(Engine::Thai))
            };
            let place = self.marks.len() - self.marks.iter().rev().take_while(is_passed).count();
            self.marks
                .insert(place, mark(sara_am::ring_of(part.code_point), false));
            self.add_letter(sara_am::sara_aa_of(part.code_point));
        } else {
            self.add_letter(part.code_point);
        }
    }

    fn add_letter(&mut self, code_point: u32) {
        // Marks with no base do not belong to the letter after them.
        if self.letters.is_empty() && !self.marks.is_empty() {
            self.letters.push(Letter {
                character: ' ',
                glyph: None,
            });
        }
        self.letters.push(Letter {
            character: to_char(code_point),
            glyph: None,
        });
    }

    fn drop_undrawn(&mut self) {
        let is_composed = |mark: &&Mark| {
            let letter = self.letters.get(mark.letter);
            mark.glyph == UNDRAWN
                && letter.is_some_and(|letter| compose(letter.character, mark.character).is_some())
        };
        if let Some(at) = self.marks.iter().position(|mark| is_composed(&mark)) {
            let Mark { letter, side, .. } = self.marks[at];
            self.built_in = Some(side);
            for mark in &mut self.marks[at..] {
                mark.is_on_built_in = (mark.letter, mark.side) == (letter, side);
            }
        }
        self.marks.retain(|mark| mark.glyph != UNDRAWN);
    }
}
