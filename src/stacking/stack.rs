//! Puts marks on a base one after another, from the inside out.
//!
//! A mark starts where the font draws it, and stays there if that is a right place. Otherwise it is
//! brought over what it stands on, steps aside for an ascender, and comes to rest a small gap away.

use super::ink::Ink;
use super::rect::{Offset, Rect, less, more, outward, round};
use crate::rules::Side;

/// Between a mark that has come to rest and what it stands on.
pub const GAP: f32 = 0.06;
/// Between a mark and ink beside it.
pub const MARGIN: f32 = 0.03;
/// A mark with less room than this under it touches.
const LEAST_GAP: f32 = 0.005;
/// Some fonts keep all their marks on one high line.
const WIDEST_GAP: f32 = 0.28;
/// Two boxes this close need no look at the ink inside them.
const SNUG_GAP: f32 = 0.12;
/// How far a mark that comes to rest may sink into the box of its base: into the bowl of a letter.
const DEEPEST_DIP: f32 = 0.1;
/// The share of a mark's height that may be level with the mark under it, if their ink is clear.
const MOST_NESTED: f32 = 0.45;
/// The same where only boxes are known, and the font has put the two there itself.
const MOST_NESTED_BOXES: f32 = 0.2;
/// A mark stands on something if its centre is no further beside it than this.
const OVERHANG: f32 = 0.08;
/// A part of a letter that is this much taller than the rest is an ascender.
const LEAST_ASCENDER: f32 = 0.11;

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    /// Anywhere over what it stands on, and failing that on its centre.
    Over,
    /// Anywhere over what it stands on, and failing that flush with its right edge, as in Thai.
    OverRight,
    /// On the centre of what it stands on, give or take `slack`.
    Centre { slack: f32 },
    /// With its centre at `x`, give or take `slack`.
    At { x: f32, slack: f32 },
}

/// How a kind of mark sits.
#[derive(Clone, Copy)]
pub struct Positioning {
    pub side: Side,
    pub align: Align,
    /// The font's own place is right only if it is no further than this from other ink.
    pub widest_gap: f32,
    /// A mark that comes to rest keeps at least this far out from the baseline.
    pub floor: f32,
    /// It joins its letter, as a cedilla does.
    pub is_attached: bool,
}

impl Positioning {
    #[inline]
    pub fn new(side: Side, align: Align) -> Self {
        Self {
            side,
            align,
            widest_gap: WIDEST_GAP,
            floor: f32::MIN,
            is_attached: false,
        }
    }

    /// The lift that brings a mark with this clearance to rest.
    #[inline]
    fn rest(self, mark: Rect, clearance: f32) -> f32 {
        more(GAP - clearance, self.floor - mark.foot(self.side))
    }
}

/// An ascender or a descender, beside which marks sit on the body of the letter.
#[derive(Clone, Copy)]
pub struct Extender {
    pub side: Side,
    pub left: f32,
    pub right: f32,
    /// How far out the rest of the letter reaches.
    pub body: f32,
}

impl Extender {
    /// PO PLA: a stem that rises on the right.
    #[inline]
    pub fn ascender_of(letter: Ink<'_>) -> Option<Self> {
        let (rect, (left, body)) = (letter.rect, letter.silhouette?.ascender());
        let body = rect.bottom + body * rect.height();
        (rect.top - body > LEAST_ASCENDER).then(|| Self {
            side: Side::Above,
            left: rect.x_at(left),
            right: rect.right,
            body,
        })
    }
}

/// The marks on one side.
#[derive(Clone, Copy, Default)]
struct Pile<'a> {
    last: Option<Ink<'a>>,
    /// The box of all before the last, so that a mark costs the same however many there are.
    earlier: Option<Rect>,
    /// How far the last was moved. The font has drawn the next to go with it.
    shift: Offset,
}

impl Pile<'_> {
    /// The height of `mark` or of the last one, whichever is less.
    #[inline]
    fn lesser_height(&self, mark: Rect) -> f32 {
        self.last
            .map_or(0.0, |last| less(last.rect.height(), mark.height()))
    }
}

/// How far a mark's box could come in before it touched each of the boxes under it.
#[derive(Clone, Copy)]
struct Clearances {
    base: f32,
    last: f32,
    earlier: f32,
}

/// The clearance from nothing.
const OPEN: f32 = f32::INFINITY;

pub struct Stack<'a> {
    /// `None` for marks with no base, of which the first stays where it is.
    base: Option<Ink<'a>>,
    extender: Option<Extender>,
    /// Other ink to keep clear of: dots, and the rest of a ligature.
    obstacles: &'a [Ink<'a>],
    /// The caller's units to the em. Marks move by whole units.
    grid: Offset,
    piles: [Pile<'a>; 2],
}

impl<'a> Stack<'a> {
    #[inline]
    pub fn new(
        base: Option<Ink<'a>>,
        extender: Option<Extender>,
        obstacles: &'a [Ink<'a>],
        grid: Offset,
    ) -> Self {
        Self {
            base,
            extender,
            obstacles,
            grid,
            piles: Default::default(),
        }
    }

    /// The box of the base and all its marks.
    pub fn bounds(&self) -> Rect {
        let inks = self
            .piles
            .iter()
            .filter_map(|pile| pile.last)
            .chain(self.base);
        let earlier = self.piles.iter().filter_map(|pile| pile.earlier);
        inks.map(|ink| ink.rect)
            .chain(earlier)
            .fold(Rect::NOTHING, Rect::union)
    }

    /// Adds a mark above or below, and gives how many units it must move: right, and up.
    #[inline(never)]
    pub fn place(&mut self, mark: Ink<'a>, positioning: Positioning) -> [i32; 2] {
        let side = positioning.side;
        let pile = &self.piles[usize::from(side == Side::Below)];
        let (x, sideways) = snap(self.sideways(mark, positioning, pile), self.grid.x, 0.0);
        let mut shift = Offset {
            x: sideways,
            y: pile.shift.y,
        };
        let lift = self.lift(
            mark.moved(shift),
            positioning,
            pile,
            shift != Offset::default(),
        );
        // On a coarse grid, as of a bitmap font, the gap is rounded up.
        let bias = if lift == 0.0 || positioning.is_attached {
            0.0
        } else {
            0.49
        };
        let y;
        (y, shift.y) = snap(
            shift.y + outward(side, lift),
            self.grid.y,
            outward(side, bias),
        );

        self.keep(mark.moved(shift), side);
        self.piles[usize::from(side == Side::Below)].shift = shift;
        [x, y]
    }

    /// Adds a mark that stays where it is.
    #[inline(always)]
    pub fn keep(&mut self, mark: Ink<'a>, side: Side) {
        let pile = &mut self.piles[usize::from(side == Side::Below)];
        if let Some(last) = pile.last.replace(mark) {
            pile.earlier = Some(pile.earlier.map_or(last.rect, |all| all.union(last.rect)));
        }
    }

    #[inline(always)]
    fn sideways(&self, mark: Ink<'_>, positioning: Positioning, pile: &Pile<'_>) -> f32 {
        let Some(support) = pile.last.or(self.base) else {
            return 0.0;
        };
        let (under, centre) = (support.rect, mark.rect.centre_x());
        let axis = || {
            if pile.last.is_some() {
                under.centre_x()
            } else {
                support.crest(positioning.side)
            }
        };
        // A mark that the font draws over the base follows the one under it, if that has stepped aside.
        let follows = || {
            self.base.is_none_or(|base| {
                is_over(base.rect, centre) && is_over(base.rect, centre + pile.shift.x)
            }) && is_over(under, centre + pile.shift.x)
        };
        let x = match positioning.align {
            Align::Over | Align::OverRight if follows() => pile.shift.x,
            Align::Over => axis() - centre,
            Align::OverRight => more(under.right - mark.rect.right, under.centre_x() - centre),
            Align::Centre { slack }
                if pile.shift.x == 0.0 && (axis() - centre).abs() <= slack && follows() =>
            {
                0.0
            }
            Align::Centre { .. } => axis() - centre,
            Align::At { x, slack } => {
                return if (x - centre).abs() <= slack {
                    0.0
                } else {
                    x - centre
                };
            }
        };
        match (self.extender, self.base) {
            (Some(extender), Some(base)) if extender.side == positioning.side => {
                step_aside(mark, x, positioning, pile, (base, extender))
            }
            _ => x,
        }
    }

    /// How far out the mark must go; negative to come in.
    #[inline(always)]
    fn lift(
        &self,
        mark: Ink<'_>,
        positioning: Positioning,
        pile: &Pile<'_>,
        has_moved: bool,
    ) -> f32 {
        let (side, rect) = (positioning.side, mark.rect);
        let foot = rect.foot(side);
        let above = |under: Rect| {
            if under.is_over(rect, MARGIN) {
                foot - under.reach(side)
            } else {
                OPEN
            }
        };
        let boxes = Clearances {
            base: self
                .base
                .map_or(OPEN, |base| foot - self.reach(base.rect, rect, side)),
            last: pile.last.map_or(OPEN, |last| above(last.rect)),
            earlier: pile.earlier.map_or(OPEN, above),
        };
        let gap = less(boxes.base, less(boxes.last, boxes.earlier));
        if positioning.is_attached && pile.last.is_none() && gap != OPEN {
            let stays = !has_moved && gap.abs() <= GAP;
            return if stays { 0.0 } else { -gap - 2.0 * LEAST_GAP };
        }
        if ((LEAST_GAP..=SNUG_GAP).contains(&gap) && self.obstacles.is_empty()) || gap == OPEN {
            return 0.0;
        }
        if mark.silhouette.is_some() {
            return self.lift_by_ink(mark, positioning, pile, boxes, has_moved);
        }
        let stays = !has_moved
            && gap <= positioning.widest_gap
            && less(boxes.base, boxes.earlier) >= LEAST_GAP
            && gap > -MOST_NESTED_BOXES * pile.lesser_height(rect);
        if stays {
            0.0
        } else {
            positioning.rest(rect, gap)
        }
    }

    #[inline(never)]
    fn lift_by_ink(
        &self,
        mark: Ink<'_>,
        positioning: Positioning,
        pile: &Pile<'_>,
        boxes: Clearances,
        has_moved: bool,
    ) -> f32 {
        let others = || self.obstacles.iter().copied().chain(pile.last);
        let clearance = |margin: f32| {
            let from = |other: Ink<'_>| {
                mark.clearance(other, positioning.side, margin)
                    .unwrap_or(OPEN)
            };
            let from_base = self
                .base
                .filter(|base| base.silhouette.is_some())
                .map_or(boxes.base, from);
            others()
                .map(from)
                .fold(less(from_base, boxes.earlier), less)
        };
        // Clear or not, it must be seen to be the outer one.
        let nesting = boxes.last + MOST_NESTED * pile.lesser_height(mark.rect);
        let stays = !has_moved
            && less(clearance(0.0), nesting) >= LEAST_GAP
            && others()
                .chain(self.base)
                .any(|other| mark.is_within(positioning.widest_gap, other));
        if stays {
            return 0.0;
        }
        let limit = less(boxes.base + DEEPEST_DIP, nesting + GAP);
        positioning.rest(mark.rect, less(clearance(MARGIN), limit))
    }

    /// How far out the base reaches under `mark`, going by boxes.
    #[inline(always)]
    fn reach(&self, base: Rect, mark: Rect, side: Side) -> f32 {
        match self.extender {
            Some(extender)
                if extender.side == side
                    && !(mark.left < extender.right && extender.left < mark.right) =>
            {
                extender.body
            }
            _ => base.reach(side),
        }
    }
}

/// PO PLA, SARA II: the vowel goes left of the ascender, not on top of it. Gives the new `x`.
#[inline(never)]
fn step_aside(
    mark: Ink<'_>,
    x: f32,
    positioning: Positioning,
    pile: &Pile<'_>,
    (base, extender): (Ink<'_>, Extender),
) -> f32 {
    let rect = mark.rect.moved(Offset { x, y: pile.shift.y });
    let step = extender.left - MARGIN - rect.right;
    let is_clear = || {
        let gap = mark
            .moved(Offset { x, y: 0.0 })
            .clearance(base, extender.side, 0.0);
        gap.is_none_or(|gap| gap >= LEAST_GAP) || rect.right <= extender.left
    };
    let stays = match pile.last {
        Some(last) => last.rect.reach(extender.side) >= base.rect.reach(extender.side),
        None => rect.foot(extender.side) - extender.body <= positioning.widest_gap && is_clear(),
    };
    let has_room = rect.centre_x() + step > base.rect.left + MARGIN;
    if step < 0.0 && has_room && !stays {
        x + step
    } else {
        x
    }
}

/// The nearest whole number of units after `bias` is added, and that in ems again.
#[inline(always)]
fn snap(ems: f32, grid: f32, bias: f32) -> (i32, f32) {
    if ems == 0.0 {
        return (0, 0.0);
    }
    let units = round(ems * grid + bias);
    (units, units as f32 / grid)
}

#[inline(always)]
fn is_over(rect: Rect, x: f32) -> bool {
    (rect.left - OVERHANG..=rect.right + OVERHANG).contains(&x)
}

/// Whether a first mark that may be anywhere over its base is surely in a right place.
#[inline(always)]
pub fn is_snug(base: Rect, mark: Rect, side: Side) -> bool {
    is_over(base, mark.centre_x())
        && (LEAST_GAP..=SNUG_GAP).contains(&(mark.foot(side) - base.reach(side)))
}
