//! Gathers each letter with its marks, and sets them on the line.

use super::cluster::{Cluster, Position};
use super::font::{Font, Measured, Metrics};
use super::line::{Glyph, Line};
use super::spelling::{self, Marks, Sign};
use super::thai;
use crate::rules::{OutOfMemory, Side, sara_am};
use crate::stacking::rect::round;
use crate::stacking::roles::Role;
use crate::stacking::stack::is_snug;
use crate::text::to_char;
use crate::unicode::{Engine, Properties};

const SOLIDUS: char = '/';
const FRACTION_SCALE: f32 = 0.6;
const RARE: u16 = Properties::IGNORABLE | Properties::CONTROL | Properties::CHANGES_ALONE;
/// A letter waits for any character with one of these, which may add to its stack.
pub const WAITS: u16 = Properties::MARK | RARE;

pub struct Setter<'a, F: ?Sized, L> {
    font: Measured<'a, F>,
    line: &'a mut L,
    is_right_to_left: bool,
    /// Whether letters are composed only where the font lacks their marks.
    keeps_apart: bool,
    /// The width so far.
    advance: i32,
    letter: Option<Sign>,
    role: Role,
    marks: Marks,
}

impl<'a, F: Font + ?Sized, L: Line> Setter<'a, F, L> {
    #[inline]
    pub fn new(font: &'a F, line: &'a mut L, is_right_to_left: bool, keeps_apart: bool) -> Self {
        Self {
            font: Measured::new(font),
            line,
            is_right_to_left,
            keeps_apart,
            advance: 0,
            letter: None,
            role: Role::Base,
            marks: Marks::new(),
        }
    }

    pub fn has(&self, character: char) -> bool {
        self.font.has(character)
    }

    /// Takes the next character of the prepared text. `role` tells a fraction from other text.
    #[inline(never)]
    pub fn push(&mut self, sign: Sign, role: Role) -> Result<(), OutOfMemory> {
        if sign.properties.is_mark() {
            return self.push_mark(sign);
        }
        if sign.properties.has(RARE) || role == Role::FractionSlash {
            return self.push_rare(sign, role);
        }
        self.start(sign, role)
    }

    /// Takes a letter to which nothing will be added.
    #[inline(always)]
    pub fn push_bare(&mut self, letter: Sign) -> Result<(), OutOfMemory> {
        self.flush()?;
        match self.font.font.metrics(letter.character) {
            Some(metrics) => {
                let x = self.take_room(metrics.advance);
                self.line.push(glyph(letter, Position::at(x), false));
            }
            None => (self.letter, self.role) = (Some(letter), Role::Base),
        }
        Ok(())
    }

    /// Most Thai stacks are one mark that the font draws snug on its letter, and need no geometry.
    /// Takes these two, to which nothing will be added, if they are such a stack.
    #[inline(always)]
    pub fn push_if_snug(&mut self, letter: Sign, mark: Sign) -> Result<bool, OutOfMemory> {
        let (font, side) = (&self.font, mark.side());
        if !self.is_right_to_left
            && side != Side::Neither
            && let Some(of_letter) = font.font.metrics(letter.character)
            && let Some(of_mark) = font.font.metrics(mark.character)
            && is_snug(
                font.rect(of_letter),
                font.rect_at(of_mark, of_letter.advance),
                side,
            )
        {
            self.flush()?;
            let x = self.take_room(of_letter.advance);
            self.line.push(glyph(letter, Position::at(x), false));
            self.line
                .push(glyph(mark, Position::at(self.advance), false));
            return Ok(true);
        }
        Ok(false)
    }

    #[inline(always)]
    fn start(&mut self, letter: Sign, role: Role) -> Result<(), OutOfMemory> {
        self.flush()?;
        (self.letter, self.role) = (Some(letter), role);
        Ok(())
    }

    #[inline(always)]
    pub fn push_mark(&mut self, mark: Sign) -> Result<(), OutOfMemory> {
        match mark.properties.has(Properties::DECOMPOSES) {
            true => self.push_composite_mark(mark),
            false => spelling::push(&mut self.marks, mark),
        }
    }

    #[inline(never)]
    fn push_composite_mark(&mut self, mark: Sign) -> Result<(), OutOfMemory> {
        let parts = (!self.font.has(mark.character)).then(|| spelling::parts(mark, &self.font));
        let parts = parts.flatten();
        let parts = parts.as_deref().unwrap_or(core::slice::from_ref(&mark));
        (parts.iter()).try_for_each(|&part| spelling::push(&mut self.marks, part))
    }

    #[inline(never)]
    fn push_rare(&mut self, sign: Sign, role: Role) -> Result<(), OutOfMemory> {
        if sign.properties.has(Properties::IGNORABLE) {
            return Ok(());
        }
        if sara_am::is_whole(sign.character.into()) {
            let [ring, sara_aa] = [sara_am::ring_of, sara_am::sara_aa_of]
                .map(|half| sign.spelled(to_char(half(sign.character.into()))));
            if self.must_split(sign)
                && self.font.has(ring.character)
                && self.font.has(sara_aa.character)
            {
                self.push_mark(ring)?;
                return self.start(sara_aa, role);
            }
        }
        if role == Role::FractionSlash && !self.font.has(sign.character) && self.font.has(SOLIDUS) {
            return self.start(sign.spelled(SOLIDUS), role);
        }
        self.start(sign, role)?;
        // No mark sits on a control character.
        if sign.properties.has(Properties::CONTROL) {
            self.flush()
        } else {
            Ok(())
        }
    }

    /// The glyph of SARA AM has its ring over the letter before it, where there may be no room.
    fn must_split(&self, whole: Sign) -> bool {
        let is_tall = |letter: Sign| {
            let metrics = self.font.font.metrics(letter.character)?;
            thai::base(
                letter.character,
                self.font.ink(letter.character, metrics, 0),
                &self.font,
            )
            .1
        };
        // Some fonts leave it to a shaper to bring the ring over the letter.
        let is_drawn_in_place = self
            .font
            .rect_of(whole.character)
            .is_some_and(|rect| rect.left < -thai::LEAST_OVERHANG);
        self.letter.is_some_and(|letter| {
            !is_drawn_in_place || letter.properties.engine != Some(Engine::Thai)
        }) || !self.font.has(whole.character)
            || self.marks.iter().any(|mark| mark.side() == Side::Above)
            || self.letter.and_then(is_tall).is_some()
    }

    /// Gives the width of the run.
    #[inline(never)]
    pub fn finish(&mut self) -> Result<i32, OutOfMemory> {
        self.flush()?;
        if self.is_right_to_left {
            let advance = self.advance;
            self.line
                .adjust(0, |x, _, _| *x = x.saturating_add(advance));
        }
        Ok(self.advance)
    }

    #[inline(always)]
    fn flush(&mut self) -> Result<(), OutOfMemory> {
        if self.letter.is_some() || !self.marks.is_empty() {
            self.set_cluster()?;
            self.letter = None;
            self.marks.clear();
        }
        Ok(())
    }

    /// Gives the left edge of that room. Right to left, the run ends at 0 until it is finished.
    #[inline(always)]
    fn take_room(&mut self, width: i32) -> i32 {
        let before = self.advance;
        self.advance = before.saturating_add(width);
        if self.is_right_to_left {
            self.advance.saturating_neg()
        } else {
            before
        }
    }

    #[inline(never)]
    fn set_cluster(&mut self) -> Result<(), OutOfMemory> {
        let font = &self.font;
        let letter = match self.letter {
            Some(letter) if letter.properties.engine == Some(Engine::Thai) => {
                Some(thai::without_tail(letter, &self.marks, font))
            }
            Some(letter) => Some(spelling::letter(
                letter,
                &mut self.marks,
                font,
                self.keeps_apart,
            )?),
            None => None,
        };
        let found = letter.and_then(|letter| font.font.metrics(letter.character));
        let missing = || Metrics::new(font.font.missing_advance(), [0; 4]);
        let letter = letter.map(|letter| (letter, found.unwrap_or_else(missing)));

        let (first, pen) = (self.line.len(), self.advance);
        let edge = self.take_room(letter.map_or(0, |(_, metrics)| metrics.advance));
        let font = &self.font;
        let mut push = |sign: Sign, at: Position, is_missing: bool| {
            let x = at.x.saturating_add(edge);
            self.line
                .push(glyph(sign, Position { x, ..at }, is_missing));
        };
        if let Some((letter, _)) = letter {
            push(letter, Position::at(0), found.is_none());
        }
        let mut cluster = Cluster::new(letter, &self.marks, font, self.is_right_to_left);
        let room = (cluster.left, cluster.right);
        for &mark in self.marks.iter() {
            match font.font.metrics(mark.character) {
                _ if mark.properties.has(Properties::IGNORABLE) => {}
                Some(metrics) => push(mark, cluster.place(mark, metrics), false),
                None => push(mark, cluster.beside(font.font.missing_advance()), true),
            }
        }
        if room != (cluster.left, cluster.right) || self.role != Role::Base {
            let (room, top) = (
                (cluster.left, cluster.right),
                found.map(|metrics| metrics.top),
            );
            self.advance = pen;
            self.refit(first, edge, room, top);
        }
        Ok(())
    }

    /// Sets the glyphs from `first` on again: smaller in a fraction, or in more room than their
    /// letter's. They are now around `edge`, and `top` is the letter's.
    #[inline(never)]
    fn refit(&mut self, first: usize, edge: i32, (left, right): (i32, i32), top: Option<i32>) {
        let is_small = top.is_some() && matches!(self.role, Role::Numerator | Role::Denominator);
        let sized = |units: i32| {
            if is_small {
                round(units as f32 * FRACTION_SCALE)
            } else {
                units
            }
        };
        // A numerator keeps the top that it had at full size.
        let top = top.filter(|_| self.role == Role::Numerator).unwrap_or(0);
        let origin = self
            .take_room(sized(right).saturating_sub(sized(left)))
            .saturating_sub(sized(left));
        self.line.adjust(first, |x, y, scale| {
            *x = sized(x.saturating_sub(edge)).saturating_add(origin);
            *y = sized(*y).saturating_add(top - sized(top));
            *scale *= if is_small { FRACTION_SCALE } else { 1.0 };
        });
    }
}

#[inline(always)]
fn glyph(sign: Sign, Position { x, y, scale }: Position, is_missing: bool) -> Glyph {
    Glyph {
        character: sign.character,
        cluster: sign.cluster,
        x,
        y,
        scale,
        is_missing,
    }
}
