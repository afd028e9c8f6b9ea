//! Whether a mark that a shaper has drawn is in a right place, by its ink.

use super::customs::{self, Kind};
use super::drawn::Drawn;
use crate::rules::Side;
use crate::stacking::hebrew::DAGESH;
use crate::stacking::rect::{Rect, less, more, outward};
use crate::stacking::shape::Shape;
use crate::unicode::Engine;

const MOST_SHARED_WITH_A_MARK: f32 = 0.08;
const MOST_SHARED_WITH_LETTERS: f32 = 0.10;
/// RO RUA, THANTHAKHAT, SARA AI MAIMALAI: no Thai designer means a mark to touch the next letter, so
/// this has no benefit of the doubt. Rounding to pixels makes a tenth of it.
const MOST_SHARED_WITH_A_TALL_VOWEL: f32 = 0.09;
const MOST_OF_A_DAGESH: f32 = 0.45;
/// Fonts tuck slanted marks together, so mere boxes may share this much more.
const BOXES_SHARE_MORE: f32 = 4.0;
/// The ink of a mark fills a third of its box, or more.
const BOX_TO_INK: f32 = 3.0;
const FURTHEST_ASIDE: f32 = 0.1;
const WIDEST_GAP: f32 = 0.33;
/// A mark this close over the box of a low letter is surely near its ink.
const SNUG_GAP: f32 = 0.2;
const LOW_LETTER: f32 = 0.66;
/// A centred mark keeps out of this share of each end of a letter that is wider than the next.
const END: f32 = 0.1;
const NARROW_LETTER: f32 = 0.353;
/// Unless it is this near to the middle of the letter's tip, as over the stem of an L.
const NEAR_THE_TIP: f32 = 0.1;
/// The share of a letter's height that is its tip.
pub const TIP: f32 = 0.19;

/// What is wrong with a mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// It shares more than 8% of its ink with another mark of its cluster.
    Collision,
    /// It shares more than 10% of its ink with the letters of its cluster.
    OnTheBase,
    /// It is nearer to the letter than a mark that belongs inside it.
    Order,
    /// It belongs above its letter and is below it, or the reverse.
    WrongSide,
    /// Its centre is more than 0.1 em to the left or right of its letter, or, if it is Arabic and has
    /// an advance, at all to the left.
    Adrift,
    /// It is more than 0.33 em from all other ink.
    Gap,
    /// Custom centres it, and its centre is in the last tenth of a wide letter.
    OffCentre,
    /// It shares ink with the letters or the marks of the next cluster, or of the one before.
    OnANeighbour,
    /// It keeps an advance that opens a gap between joined letters.
    PartsTheWord,
}

impl Fault {
    /// A name in lower case with hyphens, such as `on-the-base`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Collision => "collision",
            Self::OnTheBase => "on-the-base",
            Self::Order => "order",
            Self::WrongSide => "wrong-side",
            Self::Adrift => "adrift",
            Self::Gap => "gap",
            Self::OffCentre => "off-centre",
            Self::OnANeighbour => "on-a-neighbour",
            Self::PartsTheWord => "parts-the-word",
        }
    }
}

/// A misplaced mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The mark. It may be a part of the character in the text.
    pub mark: char,
    /// The byte offset of that character.
    pub offset: usize,
    /// The plainest of its faults.
    pub fault: Fault,
}

/// From good to bad.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Right,
    /// The marks are legible, but not in the order of the rules.
    OutOfOrder,
    Wrong,
}

impl From<Option<Fault>> for Grade {
    fn from(fault: Option<Fault>) -> Self {
        match fault {
            None => Self::Right,
            Some(Fault::Order) => Self::OutOfOrder,
            Some(_) => Self::Wrong,
        }
    }
}

/// Who has the benefit of the doubt.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    /// By boxes, which clear most marks with no need for outlines. What it passes is right.
    Glance,
    /// The font has: no rasterizer would draw this mark right.
    Lenient,
    /// We have had a hand in it, and no rasterizer may draw it wrong.
    Strict,
}

impl Look {
    fn of_share(self, most: f32) -> f32 {
        most * match self {
            Self::Glance => 1.0,
            Self::Lenient => 1.2,
            Self::Strict => 0.55,
        }
    }

    fn of_length(self, most: f32) -> f32 {
        most + match self {
            Self::Glance | Self::Strict => -0.012,
            Self::Lenient => 0.008,
        }
    }

    fn share_in_letters<'a, 'b: 'a>(
        self,
        mark: &Shape<'_>,
        letters: impl Iterator<Item = &'a Shape<'b>>,
    ) -> f32 {
        let share = |letter: &Shape<'_>| match self {
            Self::Glance => BOX_TO_INK * mark.rect.share_in(letter.rect),
            _ if mark.has_outline() && letter.has_outline() => mark.share_in(letter),
            // A mark that has stepped aside for an ascender is within its letter's box.
            _ => 0.0,
        };
        letters.map(share).sum()
    }

    fn collide(self, one: &Shape<'_>, other: &Shape<'_>) -> bool {
        let by_boxes = more(one.rect.share_in(other.rect), other.rect.share_in(one.rect));
        let share = match self {
            Self::Glance => BOX_TO_INK * by_boxes,
            _ if by_boxes == 0.0 => 0.0,
            _ if one.has_outline() && other.has_outline() => {
                more(one.share_in(other), other.share_in(one))
            }
            _ => by_boxes / BOXES_SHARE_MORE,
        };
        share > self.of_share(MOST_SHARED_WITH_A_MARK)
    }

    fn is_near(self, mark: &Shape<'_>, side: Side, other: &Shape<'_>) -> bool {
        let (own, theirs) = (mark.rect, other.rect);
        match self {
            Self::Glance => {
                (0.0..SNUG_GAP).contains(&(own.foot(side) - theirs.reach(side)))
                    && own.is_over(theirs, 0.0)
                    && theirs.height() < LOW_LETTER
            }
            _ => mark.is_within(self.of_length(WIDEST_GAP), other),
        }
    }
}

/// A bit for each mark of a cluster.
pub type Marks = u32;
pub const ALL: Marks = Marks::MAX;

impl Drawn<'_> {
    pub fn grade(&self, look: Look) -> Grade {
        let grades = (0..self.traced.marks.len()).map(|at| self.fault(at, ALL, look).into());
        grades.max().unwrap_or(Grade::Right)
    }

    /// The plainest fault that mark `at` has within its cluster, if only `among` were drawn with it.
    pub fn fault(&self, at: usize, among: Marks, look: Look) -> Option<Fault> {
        let (mark, shape) = (&self.traced.marks[at], self.mark(at));
        let others = self
            .stacked()
            .filter(|&other| other != at && among >> other & 1 != 0);
        let base = self.base_of(mark);
        match customs::kind_of(mark) {
            Kind::Free => None,
            _ if !base.is_empty() && self.is_adrift(at, base, look) => Some(Fault::Adrift),
            Kind::Joined => self.is_lost(at, look).then_some(Fault::OnTheBase),
            _ if look.share_in_letters(shape, self.pieces())
                > look.of_share(MOST_SHARED_WITH_LETTERS) =>
            {
                Some(Fault::OnTheBase)
            }
            _ if others
                .clone()
                .any(|other| self.touches_mark_of(at, self, other, look)) =>
            {
                Some(Fault::Collision)
            }
            _ if base.is_empty() => self.order_fault(at, others, look),
            _ if self.has_crossed(at) && !customs::may_change_side(self.traced, mark) => {
                Some(Fault::WrongSide)
            }
            _ if self.is_off_centre(at, base, look) => Some(Fault::OffCentre),
            _ if self.is_isolated(at, others.clone(), look) => Some(Fault::Gap),
            _ => self.order_fault(at, others, look),
        }
    }

    pub fn has_gap(&self, at: usize) -> bool {
        self.is_isolated(
            at,
            self.stacked().filter(|&other| other != at),
            Look::Lenient,
        )
    }

    /// Whether mark `at` lies on the letters of another cluster.
    pub fn touches_letters_of(&self, at: usize, neighbour: &Drawn<'_>, look: Look) -> bool {
        let most = match (look, self.traced.engine) {
            (Look::Lenient, Some(Engine::Thai)) => MOST_SHARED_WITH_A_TALL_VOWEL,
            _ => look.of_share(MOST_SHARED_WITH_LETTERS),
        };
        look.share_in_letters(self.mark(at), neighbour.pieces()) > most
    }

    /// Whether mark `at` lies on mark `theirs` of this cluster or another.
    pub fn touches_mark_of(
        &self,
        at: usize,
        neighbour: &Drawn<'_>,
        theirs: usize,
        look: Look,
    ) -> bool {
        !customs::may_merge(&self.traced.marks[at], &neighbour.traced.marks[theirs])
            && look.collide(self.mark(at), neighbour.mark(theirs))
    }

    /// Whether any ink of another cluster keeps mark `at` from standing alone.
    pub fn is_near(&self, at: usize, neighbour: &Drawn<'_>) -> bool {
        let side = self.traced.marks[at].side;
        (neighbour.ink()).any(|other| Look::Lenient.is_near(self.mark(at), side, other))
    }

    fn is_adrift(&self, at: usize, base: Rect, look: Look) -> bool {
        let (mark, centre) = (&self.traced.marks[at], self.mark(at).rect.centre_x());
        let [mut left, right] = customs::leeway_aside(self.traced, mark);
        // In the room that its own advance makes, it reads as a letter, however near it is.
        if mark.has_advance && customs::is_arabic(self.traced) && left == 0.0 {
            left = -FURTHEST_ASIDE;
        }
        more(base.left - left - centre, centre - base.right - right)
            > look.of_length(FURTHEST_ASIDE)
    }

    /// A dagesh has little room in a bold letter, but must be seen.
    fn is_lost(&self, at: usize, look: Look) -> bool {
        let shape = self.mark(at);
        self.traced.marks[at].character == DAGESH
            && (look == Look::Glance
                || look.share_in_letters(shape, self.pieces()) > look.of_share(MOST_OF_A_DAGESH))
    }

    /// ALEF WITH HAMZA, FATHA: whether the mark is over or under the letter's own, yet not outside it.
    fn is_inside_built_in(&self, at: usize, look: Look) -> bool {
        let (mark, rect) = (&self.traced.marks[at], self.mark(at).rect);
        let contours = || self.pieces().flat_map(Shape::contours);
        let height = |rect: &Rect| outward(mark.side, rect.centre_y());
        let is_inside = |own: Rect| {
            rect.is_over(own, -look.of_length(0.0))
                && height(&rect) < height(&own) - look.of_length(0.0)
        };
        mark.is_on_built_in
            && match look {
                Look::Glance => height(&rect) < self.base_of(mark).reach(mark.side),
                // The contour that starts furthest out, if it is off the letter's body.
                _ => (contours()
                    .max_by(|one, other| one.foot(mark.side).total_cmp(&other.foot(mark.side))))
                .is_some_and(|own| {
                    own.foot(mark.side) > outward(mark.side, self.base_of(mark).centre_y())
                        && is_inside(own)
                }),
            }
    }

    fn has_crossed(&self, at: usize) -> bool {
        let mark = &self.traced.marks[at];
        outward(
            mark.side,
            self.mark(at).rect.centre_y() - self.base_of(mark).centre_y(),
        ) < 0.0
    }

    fn is_off_centre(&self, at: usize, base: Rect, look: Look) -> bool {
        let (mark, centre) = (&self.traced.marks[at], self.mark(at).rect.centre_x());
        let inside = less(centre - base.left, base.right - centre);
        let is_at_tip = |letter: &Shape<'_>| {
            let tip = letter.tip(mark.side, TIP);
            !letter.has_outline() && inside > 0.0
                || (centre - tip.centre_x()).abs() < look.of_length(NEAR_THE_TIP)
        };
        END * base.width() - inside > look.of_length(0.0)
            && base.width() > NARROW_LETTER
            && customs::is_centred(self.traced, mark, centre > base.centre_x())
            && (look == Look::Glance || !self.body_of(mark).is_some_and(is_at_tip))
    }

    fn is_isolated(&self, at: usize, others: impl Iterator<Item = usize>, look: Look) -> bool {
        let (side, shape) = (self.traced.marks[at].side, self.mark(at));
        let baseline = self
            .pieces()
            .next()
            .map_or(0.0, |letter| outward(side, letter.origin.y));
        let line = customs::furthest_line(self.traced, &self.traced.marks[at]);
        let is_on_line = line.is_some_and(|line| shape.rect.foot(side) - baseline < line);
        let mut ink = others.map(|other| self.mark(other)).chain(self.pieces());
        !is_on_line
            && self.excused >> at & 1 == 0
            && !ink.any(|other| look.is_near(shape, side, other))
    }

    fn order_fault(
        &self,
        at: usize,
        mut others: impl Iterator<Item = usize>,
        look: Look,
    ) -> Option<Fault> {
        let is_inverted = others.any(|inner| inner < at && self.is_inverted(inner, at, look));
        (is_inverted || self.is_inside_built_in(at, look)).then_some(Fault::Order)
    }

    /// Whether `outer` is over or under `inner`, and yet not further out.
    pub fn is_inverted(&self, inner: usize, outer: usize, look: Look) -> bool {
        let [one, other] = [inner, outer].map(|at| &self.traced.marks[at]);
        let [inside, outside] = [inner, outer].map(|at| self.mark(at).rect);
        // Hebrew points stand side by side, and may lean over each other.
        let overlap = match self.traced.engine {
            Some(Engine::Hebrew) => 0.5 * less(inside.width(), outside.width()),
            _ => 0.0,
        };
        // A kasra that has gone up to its shadda has left the stack below.
        let have_parted = || {
            one.side == Side::Below
                && customs::is_arabic(self.traced)
                && self.has_crossed(inner) != self.has_crossed(outer)
        };
        (one.letter, one.side) == (other.letter, other.side)
            && one.has_order
            && other.has_order
            && !customs::may_merge(one, other)
            && inside.is_over(outside, -look.of_length(overlap))
            && outward(one.side, inside.centre_y() - outside.centre_y())
                >= less(look.of_length(0.0), 0.0)
            && !have_parted()
    }
}
