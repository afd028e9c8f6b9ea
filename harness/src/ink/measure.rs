//! Looks for each fault in ink alone. The limits are the contract's, eased by a mark's custom.

use std::ptr;

use super::drawing::{Cluster, Drawing, Mark, Side};
use super::faults::{Fault, Faults, Measure};
use super::raster::{EM, Ink};

const MOST_SHARED_WITH_A_MARK: f32 = 0.08;
const MOST_SHARED_WITH_LETTERS: f32 = 0.10;
const FURTHEST_ASIDE: f32 = 0.1 * EM;
const WIDEST_GAP: f32 = 0.33 * EM;
/// No gap is measured beyond this.
const HORIZON: f32 = EM;
/// Of the way from a letter's middle to its edge: what is further is in the last tenth.
const FURTHEST_OFF_CENTRE: f32 = 0.8;
const NARROWEST_WIDE_LETTER: f32 = 0.35 * EM;
/// The part of a letter's height, at its top or bottom, in which a stem stands alone.
const END_OF_A_LETTER: f32 = 0.2;
const FURTHEST_FROM_A_STEM: f32 = 0.1 * EM;
const WIDEST_PARTING: f32 = 0.03 * EM;

impl Drawing {
    pub fn faults(&self) -> Faults {
        Faults::among(&self.measures())
    }

    /// Everything that could be a fault, however far it is from its limit.
    pub fn measures(&self) -> Vec<Measure> {
        let of_letters = |fault, amount, limit| Measure {
            fault,
            mark: None,
            amount,
            limit,
        };
        let mut measures = vec![
            of_letters(Fault::WrongGlyph, self.has_wrong_glyph.into(), 0.0),
            of_letters(Fault::PartsTheWord, self.parting, WIDEST_PARTING),
        ];
        for cluster in &self.clusters {
            for mark in cluster.stacked().filter(|mark| !mark.is_built_in) {
                let mut note = |fault, amount, limit| {
                    measures.push(Measure {
                        fault,
                        mark: Some(mark.character),
                        amount,
                        limit,
                    });
                };
                self.measure_overlaps(cluster, mark, &mut note);
                if !cluster.base.is_empty() {
                    self.measure_place(cluster, mark, &mut note);
                }
            }
        }
        measures
    }

    fn measure_overlaps(&self, own: &Cluster, mark: &Mark, note: &mut impl FnMut(Fault, f32, f32)) {
        for cluster in &self.clusters {
            let (with_letters, with_marks, most) = match ptr::eq(cluster, own) {
                true => (Fault::OnTheBase, Fault::Collision, mark.custom.most_hidden),
                false => (Fault::OnANeighbour, Fault::OnANeighbour, None),
            };
            let most = most.unwrap_or(MOST_SHARED_WITH_LETTERS);
            note(with_letters, cluster.share_hidden(mark), most);
            for other in cluster.stacked().filter(|other| !ptr::eq(*other, mark)) {
                note(with_marks, mark.share_with(other), MOST_SHARED_WITH_A_MARK);
            }
        }
        let is_inverted = |other| {
            self.is_inverted(mark, other, &own.base) || self.is_inverted(other, mark, &own.base)
        };
        note(Fault::Order, own.stacked().any(is_inverted).into(), 0.0);
    }

    fn measure_place(&self, own: &Cluster, mark: &Mark, note: &mut impl FnMut(Fault, f32, f32)) {
        let (custom, base) = (mark.custom, &own.base);
        if !self.marks_may_change_side && !custom.may_change_side {
            note(Fault::WrongSide, mark.has_crossed(base).into(), 0.0);
        }

        // An italic font may set a mark straight over its letter, or along the slant.
        let least = |measure: &dyn Fn(f32) -> f32| measure(0.0).min(measure(self.slant));
        let beyond = |slant| {
            let (centre, (left, right)) = (middle(mark.ink.span(slant)), base.span(slant));
            [left - centre, centre - right]
        };
        for (edge, furthest) in [custom.furthest_left, custom.furthest_right]
            .iter()
            .enumerate()
        {
            let limit = furthest.unwrap_or(FURTHEST_ASIDE);
            note(Fault::Adrift, least(&|slant| beyond(slant)[edge]), limit);
        }
        let leans =
            custom.may_lean_right && mark.ink.bounds().centre_x() > base.bounds().centre_x();
        if custom.is_centred && !leans && base.bounds().width() >= NARROWEST_WIDE_LETTER {
            let amount = least(&|slant| own.eccentricity(mark, slant));
            note(Fault::OffCentre, amount, FURTHEST_OFF_CENTRE);
        }

        if !mark.is_on_its_line() {
            let limit = custom.widest_gap.unwrap_or(WIDEST_GAP);
            note(Fault::Gap, self.gap_around(&mark.ink, base), limit);
        }
    }

    fn gap_around(&self, ink: &Ink, base: &Ink) -> f32 {
        // The base is first since it is likely nearest, which cuts the other searches short.
        let others = self.all_ink().filter(|other| !ptr::eq(*other, ink));
        others.fold(ink.distance_to(base, HORIZON), |nearest, other| {
            ink.distance_to(other, nearest)
        })
    }

    fn is_inverted(&self, inner: &Mark, outer: &Mark, base: &Ink) -> bool {
        let (side, one, other) = (inner.side, inner.ink.bounds(), outer.ink.bounds());
        // A kasra that has gone up to its shadda has left the stack below.
        let have_parted = self.marks_may_change_side
            && side == Side::Below
            && inner.has_crossed(base) != outer.has_crossed(base);
        (inner.stack, side) == (outer.stack, outer.side)
            && side != Side::Neither
            && !have_parted
            && !(inner.custom.stands_in_a_row && one.is_level_with(other))
            && inner.rank.is_some_and(|rank| Some(rank) < outer.rank)
            && one.left.max(other.left) < one.right.min(other.right)
            && side.height(&inner.ink) >= side.height(&outer.ink)
    }
}

impl Cluster {
    fn stacked(&self) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(|mark| !mark.custom.is_free)
    }

    fn share_hidden(&self, mark: &Mark) -> f32 {
        match self.trailer.is_empty() {
            true => mark.ink.share_under(&self.base),
            false => mark
                .ink
                .share_under(&Ink::union([&self.base, &self.trailer])),
        }
    }

    /// 0 for a mark at the letter's middle or at a lone stem, as of L and dalet, and 1 at its edge.
    /// Marks that stand side by side are centred together.
    fn eccentricity(&self, mark: &Mark, slant: f32) -> f32 {
        let (letter, level) = (self.base.bounds(), mark.ink.bounds());
        let depth = END_OF_A_LETTER * (letter.top - letter.bottom);
        let end = match mark.side {
            Side::Below => self.base.between(letter.bottom, letter.bottom + depth),
            Side::Above | Side::Neither => self.base.between(letter.top - depth, letter.top),
        };
        let is_beside = |other: &&Mark| other.ink.bounds().is_level_with(level);
        let row = Ink::union(self.stacked().filter(is_beside).map(|each| &each.ink));
        let (left, right) = self.base.span(slant);
        let of = |ink: &Ink| {
            let centre = middle(ink.span(slant));
            match (centre - middle(end.span(slant))).abs() <= FURTHEST_FROM_A_STEM {
                true => 0.0,
                false => (2.0 * centre - left - right).abs() / (right - left),
            }
        };
        of(&mark.ink).min(of(&row))
    }
}

impl Mark {
    fn has_crossed(&self, base: &Ink) -> bool {
        self.side.height(&self.ink) < self.side.height(base)
    }

    /// The part of the smaller one's ink that the two share.
    fn share_with(&self, other: &Self) -> f32 {
        match self.custom.may_merge && other.custom.may_merge {
            true => 0.0,
            false => (self.ink.share_under(&other.ink)).max(other.ink.share_under(&self.ink)),
        }
    }

    fn is_on_its_line(&self) -> bool {
        let bounds = self.ink.bounds();
        self.custom.line.is_some_and(|line| match self.side {
            Side::Below => bounds.top >= line,
            Side::Above | Side::Neither => bounds.bottom <= line,
        })
    }
}

fn middle((left, right): (f32, f32)) -> f32 {
    left.midpoint(right)
}
