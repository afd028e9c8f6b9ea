//! A cluster as it is on the line: the ink of its letters and of its marks, in ems.

use super::clusters::List;
use super::customs::{self, Kind};
use super::trace::{Mark, Traced};
use crate::stacking::rect::{Offset, Rect};
use crate::stacking::shape::Shape;

#[derive(Clone)]
pub struct Drawn<'a> {
    pub traced: &'a Traced,
    /// For each of its glyphs.
    pub shapes: List<Shape<'a>>,
    /// A bit for each mark that is near the ink of another cluster, and so needs none of its own.
    pub excused: u32,
}

impl<'a> Drawn<'a> {
    #[inline]
    pub fn mark(&self, at: usize) -> &Shape<'a> {
        &self.shapes[self.traced.marks[at].glyph]
    }

    pub fn shift(&mut self, at: usize, by: Offset) {
        let shape = &mut self.shapes[self.traced.marks[at].glyph];
        *shape = shape.moved(by);
    }

    /// The marks that stand clear of their letter.
    pub fn stacked(&self) -> impl Iterator<Item = usize> + Clone + use<'a> {
        let marks = &self.traced.marks;
        (0..marks.len()).filter(|&at| customs::kind_of(&marks[at]) == Kind::Stacked)
    }

    /// The letters, with their dots.
    pub fn pieces(&self) -> impl Iterator<Item = &Shape<'a>> + Clone {
        self.traced.pieces.iter().map(|&glyph| &self.shapes[glyph])
    }

    pub fn ink(&self) -> impl Iterator<Item = &Shape<'a>> {
        (self.pieces()).chain(
            self.traced
                .marks
                .iter()
                .map(|mark| &self.shapes[mark.glyph]),
        )
    }

    /// The box that a mark belongs over or under; empty if it has no letter.
    pub fn base_of(&self, mark: &Mark) -> Rect {
        let is_apart =
            self.traced.letters.len() > 1 && (mark.has_advance || !customs::is_arabic(self.traced));
        match self.glyph_under(mark).filter(|_| is_apart) {
            Some(letter) => letter.rect,
            None if !customs::has_letter(self.traced, mark) => Rect::NOTHING,
            None => self
                .pieces()
                .fold(Rect::NOTHING, |all, each| all.union(each.rect)),
        }
    }

    /// The glyph that a mark stands on: that of its letter, or else the largest.
    pub fn body_of(&self, mark: &Mark) -> Option<&Shape<'a>> {
        let area = |shape: &Shape<'_>| shape.rect.width() * shape.rect.height();
        let largest = || {
            self.pieces()
                .max_by(|one, other| area(one).total_cmp(&area(other)))
        };
        self.glyph_under(mark)
            .or_else(largest)
            .filter(|_| customs::has_letter(self.traced, mark))
    }

    /// Whether a mark's letter is one of several in a glyph.
    pub fn is_on_ligature(&self, mark: &Mark) -> bool {
        self.traced.letters.len() > 1 && self.glyph_under(mark).is_none()
    }

    fn glyph_under(&self, mark: &Mark) -> Option<&Shape<'a>> {
        Some(&self.shapes[self.traced.letters.get(mark.letter)?.glyph?])
    }
}
