//! Hebrew points have places of their own on a letter, and those below stand side by side.

use super::ink::Ink;
use super::rect::{Offset, Rect};
use super::stack::{Align, Extender, MARGIN};
use crate::rules::Side;

const ALEF: char = '\u{5D0}';
pub const BET: char = '\u{5D1}';
const DALET: char = '\u{5D3}';
const VAV: char = '\u{5D5}';
const YOD: char = '\u{5D9}';
pub const FINAL_KAF: char = '\u{5DA}';
const LAMED: char = '\u{5DC}';
const QOF: char = '\u{5E7}';
const RESH: char = '\u{5E8}';
const SHIN: char = '\u{5E9}';
const TAV: char = '\u{5EA}';

pub const HOLAM: char = '\u{5B9}';
pub const HOLAM_HASER: char = '\u{5BA}';
pub const DAGESH: char = '\u{5BC}';
pub const SHIN_DOT: char = '\u{5C1}';
pub const SIN_DOT: char = '\u{5C2}';
/// Segolta, pashta, telisha qetana and zinor end a word; geresh muqdam and telisha gedola begin one.
const ACCENTS_ON_THE_LEFT: [char; 4] = ['\u{592}', '\u{599}', '\u{5A9}', '\u{5AE}'];
const ACCENTS_ON_THE_RIGHT: [char; 2] = ['\u{59D}', '\u{5A0}'];
/// Yetiv and dehi.
const BELOW_RIGHT: [char; 2] = ['\u{59A}', '\u{5AD}'];

const SHIN_WITH_SHIN_DOT: char = '\u{FB2A}';
const SHIN_WITH_SIN_DOT: char = '\u{FB2B}';
const ALEF_WITH_MAPIQ: u32 = 0xFB30;
const VAV_WITH_HOLAM: char = '\u{FB4B}';

/// Between two marks that stand side by side.
const SPACING: f32 = 1.5 * MARGIN;
/// How far from its place a point may be, and stay there.
const SLACK: f32 = 0.05;
/// The width of an upright stroke.
const STROKE: f32 = 0.09;
/// A letter narrower than this has no inside, and its dagesh goes on the left.
const NARROW: f32 = 0.26;

/// Unicode keeps these from composing, but only the font's designer knows where a dagesh goes.
#[inline]
pub fn presentation_form(letter: char, mark: char) -> Option<char> {
    match (letter, mark) {
        (ALEF..=TAV, DAGESH) => {
            char::from_u32(ALEF_WITH_MAPIQ + u32::from(letter) - u32::from(ALEF))
        }
        (SHIN_WITH_SHIN_DOT | SHIN_WITH_SIN_DOT, DAGESH) => char::from_u32(u32::from(letter) + 2),
        (SHIN, SHIN_DOT) => Some(SHIN_WITH_SHIN_DOT),
        (SHIN, SIN_DOT) => Some(SHIN_WITH_SIN_DOT),
        (VAV, HOLAM) => Some(VAV_WITH_HOLAM),
        _ => None,
    }
}

/// Whether a mark is one of those that share the line under a letter.
pub fn stands_in_line(mark: char) -> bool {
    Side::of(mark.into()) == Side::Below && !BELOW_RIGHT.contains(&mark)
}

pub struct Letter {
    /// With no point composed into it.
    plain: char,
    rect: Rect,
    /// Where the right edge of the next mark below goes.
    next_below: f32,
    has_several_below: bool,
}

impl Letter {
    /// `below` has the boxes of its marks that stand in line.
    pub fn new(letter: char, ink: Ink<'_>, below: impl Iterator<Item = Rect>) -> Self {
        let mut plain = None;
        crate::unicode::decompose(letter, |part| plain = plain.or(Some(part)));
        let (plain, rect) = (plain.unwrap_or(letter), ink.rect);
        let axis = match plain {
            DALET | RESH | VAV if ink.silhouette.is_some() => ink.crest(Side::Below),
            DALET | RESH | VAV => rect.right - 0.7 * STROKE,
            QOF => rect.x_at(0.64),
            FINAL_KAF => rect.x_at(0.36),
            _ => rect.centre_x(),
        };
        let (count, width) = below.fold((0_usize, 0.0), |(count, width), mark| {
            (count + 1, width + mark.width() + SPACING)
        });
        let right = axis + 0.5 * (width - SPACING);
        let next_below = match plain {
            QOF => right.max(rect.x_at(0.3) + width),
            _ => right,
        };
        Self {
            plain,
            rect,
            next_below,
            has_several_below: count > 1,
        }
    }

    /// The letter as marks see it. They keep to one line, even under a yod. `bet` is that letter's box.
    pub fn base(&self, bet: Option<Rect>) -> (Ink<'static>, Option<Extender>) {
        let rect = Rect {
            bottom: self.rect.bottom.min(0.0),
            ..self.rect
        };
        let height = bet.map_or(rect.top, |bet| bet.top);
        let extender = |side, left: f32, right: f32, body| Extender {
            side,
            left: rect.x_at(left),
            right: rect.x_at(right),
            body,
        };
        let extender = match self.plain {
            LAMED => Some(extender(Side::Above, 0.0, 0.3, height)),
            QOF => Some(extender(Side::Below, 0.0, 0.3, 0.0)),
            FINAL_KAF => Some(extender(Side::Below, 0.75, 1.0, -0.7 * height)),
            _ => None,
        };
        (Ink::of_box(rect), extender)
    }

    /// Where the next mark above or below goes.
    pub fn place_for(&mut self, mark: char, side: Side, width: f32) -> Align {
        let rect = self.rect;
        let slack = if side == Side::Below && self.has_several_below {
            0.0
        } else {
            SLACK
        };
        let x = match (mark, self.plain) {
            _ if BELOW_RIGHT.contains(&mark) => {
                rect.right.max(self.next_below + SPACING + 0.5 * width)
            }
            _ if side == Side::Below => {
                self.next_below -= width + SPACING;
                self.next_below + SPACING + 0.5 * width
            }
            (SHIN_DOT, _) => rect.right - 0.5 * STROKE,
            (SIN_DOT, _) => rect.left + 0.5 * STROKE,
            (HOLAM, VAV) => rect.centre_x(),
            (HOLAM | HOLAM_HASER, LAMED | VAV) => rect.left - 0.5 * (width + MARGIN),
            (HOLAM | HOLAM_HASER, _) => rect.left,
            _ if ACCENTS_ON_THE_LEFT.contains(&mark) => rect.left,
            _ if ACCENTS_ON_THE_RIGHT.contains(&mark) => rect.right,
            (_, LAMED) => rect.x_at(0.3) + MARGIN + (0.5 * width).max(0.25 * rect.width()),
            _ => rect.centre_x(),
        };
        Align::At { x, slack }
    }

    /// The centre of a dagesh `width` wide. `ink` is the letter's.
    pub fn place_for_dagesh(&self, ink: Ink<'_>, width: f32, bet: Option<Rect>) -> Offset {
        let rect = self.rect;
        let middle = bet.unwrap_or(rect).centre_y();
        let beside =
            (rect.right - STROKE - 2.0 * MARGIN - 0.5 * width).max(rect.left - 2.0 * MARGIN);
        match ink.silhouette {
            _ if self.plain == YOD => Offset {
                x: beside,
                y: rect.centre_y() - MARGIN,
            },
            _ if rect.width() < NARROW => Offset {
                x: beside,
                y: middle,
            },
            Some(shape) if (rect.centre_y() - middle).abs() < MARGIN => {
                let [x, y] = shape.hollow();
                Offset {
                    x: rect.x_at(x),
                    y: rect.bottom + y * rect.height(),
                }
            }
            _ => Offset {
                x: rect.x_at(0.42),
                y: middle,
            },
        }
    }
}
