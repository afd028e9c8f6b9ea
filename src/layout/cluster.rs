//! Places the marks of one letter. Positions count from the letter's origin.

use super::font::{Font, Measured, Metrics};
use super::spelling::Sign;
use super::thai;
use crate::rules::Side;
use crate::stacking::hebrew;
use crate::stacking::ink::Ink;
use crate::stacking::positioning::{self, SLACK};
use crate::stacking::rect::{Offset, Rect, round};
use crate::stacking::stack::{GAP, MARGIN, Positioning, Stack};
use crate::unicode::{CombiningClass, Engine, Properties};

const OVERLAY: CombiningClass = 1;
const ATTACHED_ABOVE_RIGHT: CombiningClass = 216;
/// The height that a blank base is taken to have: about that of an x.
const BLANK_HEIGHT: f32 = 0.5;
/// The share of an enclosure's box that is inside its line, at most and at least.
const INSIDE: f32 = 0.88;
const LEAST_INSIDE: f32 = 0.5;
/// Past this, more enclosures are drawn one on the other.
const LARGEST_SCALE: f32 = 64.0;

/// Where a mark goes, in units.
#[derive(Clone, Copy)]
pub struct Position {
    pub x: i32,
    pub y: i32,
    pub scale: f32,
}

impl Position {
    /// On the baseline, at full size.
    #[inline(always)]
    pub fn at(x: i32) -> Self {
        Self {
            x,
            y: 0,
            scale: 1.0,
        }
    }
}

pub struct Cluster<'a, 'b, F: ?Sized> {
    font: &'b Measured<'a, F>,
    stack: Stack<'a>,
    letter: Option<Ink<'a>>,
    engine: Option<Engine>,
    hebrew: Option<hebrew::Letter>,
    is_right_to_left: bool,
    /// The room that it takes on the line.
    pub left: i32,
    pub right: i32,
}

impl<'a, 'b, F: Font + ?Sized> Cluster<'a, 'b, F> {
    #[inline(always)]
    pub fn new(
        letter: Option<(Sign, Metrics)>,
        marks: &[Sign],
        font: &'b Measured<'a, F>,
        is_right_to_left: bool,
    ) -> Self {
        let engine = letter.and_then(|(sign, _)| sign.properties.engine);
        let ink = letter.map(
            |(sign, metrics)| match font.ink(sign.character, metrics, 0) {
                ink if !ink.rect.is_empty() => ink,
                _ => Ink::of_box(Rect {
                    right: metrics.advance as f32 * font.per_unit,
                    top: BLANK_HEIGHT,
                    ..Rect::default()
                }),
            },
        );
        let mut hebrew = None;
        let (base, extender) = match (letter.zip(ink), engine) {
            (Some(((sign, _), ink)), Some(Engine::Thai)) => {
                let (ink, extender) = thai::base(sign.character, ink, font);
                (Some(ink), extender)
            }
            (Some(((sign, _), ink)), Some(Engine::Hebrew)) => {
                let below = marks
                    .iter()
                    .filter(|mark| hebrew::stands_in_line(mark.character));
                let below = below.filter_map(|mark| font.rect_of(mark.character));
                let (ink, extender) = hebrew
                    .insert(hebrew::Letter::new(sign.character, ink, below))
                    .base(font.rect_of(hebrew::BET));
                (Some(ink), extender)
            }
            _ => (ink, None),
        };
        Self {
            font,
            stack: Stack::new(
                base,
                extender,
                &[],
                Offset {
                    x: font.em,
                    y: font.em,
                },
            ),
            letter: ink,
            engine,
            hebrew,
            is_right_to_left,
            left: 0,
            right: letter.map_or(0, |(_, metrics)| metrics.advance),
        }
    }

    #[inline(always)]
    pub fn place(&mut self, mark: Sign, metrics: Metrics) -> Position {
        // With no shaper, a font expects its mark to be drawn where the letter has left the pen.
        let pen = if self.is_right_to_left {
            self.left
        } else {
            self.right
        };
        let (ink, side) = (self.font.ink(mark.character, metrics, pen), mark.side());
        if side == Side::Neither || ink.rect.is_empty() {
            return self.place_other(mark, metrics, ink, pen);
        }
        let positioning = match &mut self.hebrew {
            Some(letter) if mark.properties.engine == Some(Engine::Hebrew) => Positioning::new(
                side,
                letter.place_for(mark.character, side, ink.rect.width()),
            ),
            _ => positioning::of(
                (mark.character, mark.properties),
                ink.rect,
                side,
                self.letter,
                self.engine,
            ),
        };
        let [x, y] = self.stack.place(ink, positioning);
        Position {
            x: pen.saturating_add(x),
            y,
            scale: 1.0,
        }
    }

    /// Takes room on the line for a glyph beside the letter.
    pub fn beside(&mut self, advance: i32) -> Position {
        let x = if self.is_right_to_left {
            self.left = self.left.saturating_sub(advance);
            self.left
        } else {
            let x = self.right;
            self.right = x.saturating_add(advance);
            x
        };
        Position::at(x)
    }

    #[inline(never)]
    fn place_other(&mut self, mark: Sign, metrics: Metrics, ink: Ink<'_>, pen: i32) -> Position {
        let rect = ink.rect;
        let Some(letter) = self.letter.filter(|_| !rect.is_empty()) else {
            return self.beside(metrics.advance);
        };
        let centre = match (mark.properties.class, &self.hebrew) {
            _ if mark.properties.has(Properties::ENCLOSING) => return self.enclose(ink, pen),
            (_, Some(own)) if mark.character == hebrew::DAGESH => {
                own.place_for_dagesh(letter, rect.width(), self.font.rect_of(hebrew::BET))
            }
            (OVERLAY, _) => Offset {
                x: letter.rect.centre_x(),
                y: letter.rect.centre_y(),
            },
            (ATTACHED_ABOVE_RIGHT, _) if self.engine == Some(Engine::Canonical) => Offset {
                x: letter.rect.right + 0.5 * rect.width() - GAP,
                y: letter.rect.top,
            },
            _ => return self.beside(metrics.advance),
        };
        let shift = Offset {
            x: centre.x - rect.centre_x(),
            y: centre.y - rect.centre_y(),
        };
        let slack = if self.hebrew.is_some() { MARGIN } else { SLACK };
        let [x, y] = [shift.x, shift.y].map(|by| {
            if by.abs() <= slack {
                0
            } else {
                round(by * self.font.em)
            }
        });
        Position {
            x: pen.saturating_add(x),
            y,
            scale: 1.0,
        }
    }

    /// Makes an enclosure large enough for all before it, which it then stands for.
    fn enclose(&mut self, ink: Ink<'_>, pen: i32) -> Position {
        let rect = ink.rect;
        let inside =
            (ink.silhouette).map_or(INSIDE, |shape| shape.opening().clamp(LEAST_INSIDE, INSIDE));
        let (inner, font) = (self.stack.bounds(), self.font);
        // A circle must pass the corners of the box. This is within 7% of its diagonal.
        let (long, short) = (
            inner.width().max(inner.height()),
            inner.width().min(inner.height()),
        );
        let needed =
            (long + 0.36 * short + 2.0 * MARGIN) / (inside * rect.width().min(rect.height()));
        let scale = if needed > 1.0 {
            needed.min(LARGEST_SCALE)
        } else {
            1.0
        };

        let own = rect
            .moved(Offset {
                x: -(pen as f32) * font.per_unit,
                y: 0.0,
            })
            .scaled(scale, scale);
        let is_centred = (rect.centre_x() - inner.centre_x())
            .abs()
            .max((rect.centre_y() - inner.centre_y()).abs())
            <= SLACK;
        let [x, y] = match scale == 1.0 && is_centred {
            true => [pen, 0],
            false => [
                inner.centre_x() - own.centre_x(),
                inner.centre_y() - own.centre_y(),
            ]
            .map(|ems| round(ems * font.em)),
        };
        let drawn = own.moved(Offset {
            x: x as f32 * font.per_unit,
            y: y as f32 * font.per_unit,
        });
        self.left = self.left.min(round((drawn.left - MARGIN) * font.em));
        self.right = self.right.max(round((drawn.right + MARGIN) * font.em));
        (self.letter, self.hebrew) = (Some(Ink::of_box(drawn)), None);
        self.stack = Stack::new(
            self.letter,
            None,
            &[],
            Offset {
                x: font.em,
                y: font.em,
            },
        );
        Position { x, y, scale }
    }
}
