//! How each kind of mark sits on a letter that is not Hebrew.

use core::ops::RangeInclusive;

use super::ink::Ink;
use super::rect::{Rect, less};
use super::stack::{Align, Positioning};
use crate::rules::Side;
use crate::rules::thai::{LAO_TONE, THAI_TONE, is_cancellation_mark};
use crate::unicode::{CombiningClass, Engine, Properties};

const LAO: RangeInclusive<char> = '\u{E80}'..='\u{EFF}';
const OGONEK: char = '\u{328}';
pub const ATTACHED_BELOW: CombiningClass = 202;
pub const ATTACHED_ABOVE: CombiningClass = 214;
pub const BELOW_LEFT: CombiningClass = 218;
pub const BELOW_RIGHT: CombiningClass = 222;
pub const ABOVE_LEFT: CombiningClass = 228;
pub const ABOVE_RIGHT: CombiningClass = 232;
pub const DOUBLE_BELOW: CombiningClass = 233;
pub const DOUBLE_ABOVE: CombiningClass = 234;

/// A Thai font draws a tone high enough to clear a vowel, and without one it should come down.
const WIDEST_GAP_UNDER_A_TONE: f32 = 0.17;
/// How far off its centre a mark may be and still be in a right place.
pub const SLACK: f32 = 0.06;
/// The vowels of Arabic float more freely.
const ARABIC_SLACK: f32 = 0.12;
/// Arabic letters are low and narrow, so their vowels keep out of the neighbours' teeth and tails.
const ARABIC_FLOOR_ABOVE: f32 = 0.48;
const ARABIC_FLOOR_BELOW: f32 = 0.12;
const ARABIC_WIDEST_REST: f32 = 0.2;

/// `rect` is the mark's box where the font draws it.
#[inline(always)]
pub fn of(
    (mark, properties): (char, Properties),
    rect: Rect,
    side: Side,
    base: Option<Ink<'_>>,
    engine: Option<Engine>,
) -> Positioning {
    let class = properties.class;
    let at = |x: f32| Align::At {
        x,
        slack: 2.0 * SLACK,
    };
    let align = match (class, base) {
        _ if LAO.contains(&mark) && side == Side::Above => Align::Over,
        _ if properties.engine == Some(Engine::Thai) => Align::OverRight,
        (DOUBLE_BELOW | DOUBLE_ABOVE, Some(base)) => Align::At {
            x: base.rect.right + SLACK,
            slack: 0.25 * rect.width(),
        },
        (BELOW_LEFT | ABOVE_LEFT, Some(base)) => at(base.rect.left),
        (BELOW_RIGHT | ABOVE_RIGHT, Some(base)) => at(base.rect.right + SLACK),
        (_, Some(base)) if mark == OGONEK => at(base.crest(side).max(base.rect.x_at(0.7))),
        _ if engine == Some(Engine::Thai) => Align::Centre { slack: 2.0 * SLACK },
        _ if properties.engine == Some(Engine::Arabic) => Align::Centre {
            slack: ARABIC_SLACK,
        },
        _ => Align::Centre { slack: SLACK },
    };
    let mut positioning = Positioning::new(side, align);
    positioning.is_attached = matches!(class, ATTACHED_BELOW | ATTACHED_ABOVE);
    if matches!(class, THAI_TONE | LAO_TONE) || is_cancellation_mark(mark.into()) {
        positioning.widest_gap = WIDEST_GAP_UNDER_A_TONE;
    }
    if let Some(base) = base.filter(|_| properties.engine == Some(Engine::Arabic)) {
        let floor = if side == Side::Above {
            ARABIC_FLOOR_ABOVE
        } else {
            ARABIC_FLOOR_BELOW
        };
        positioning.floor = less(floor, base.rect.reach(side) + ARABIC_WIDEST_REST);
    }
    positioning
}
