//! Brings the marks that are at fault to their letter, from the inside out, by the geometry that
//! placement with no shaper uses. The others stay.

use smallvec::SmallVec;

use super::accents::{self, Model};
use super::clusters::List;
use super::customs::{self, Kind};
use super::drawn::Drawn;
use super::faults::{Fault, Look, Marks};
use super::nudging::{self, AIR, LONG, SHORT};
use super::scene::Scene;
use super::trace::Mark;
use crate::rules::{OutOfMemory, Side};
use crate::stacking::hebrew;
use crate::stacking::ink::Ink;
use crate::stacking::positioning;
use crate::stacking::rect::{Offset, Rect, outward};
use crate::stacking::shape::Shape;
use crate::stacking::silhouette::Silhouette;
use crate::stacking::stack::{Align, Extender, Positioning, Stack};
use crate::unicode::Engine;
use crate::unicode::names::{ABOVE, BELOW};

/// A mark that has left room for another inside it comes in, unless it is this close.
const SNUG_GAP: f32 = 0.12;
/// Between two accents.
const ACCENT_GAP: f32 = 0.04;

/// What other glyphs of the font say about the places of a cluster's marks.
pub struct Guides {
    /// The box of the Hebrew letter, which gives the height of them all.
    bet: Option<Rect>,
    /// For each mark.
    accents: List<Option<Model>>,
}

impl Guides {
    pub fn read(scene: &mut Scene<'_>, cluster: usize) -> Result<Self, OutOfMemory> {
        let (traced, font) = (&scene.traced[cluster], scene.font);
        let glyphs = &scene.glyphs[scene.start_of(cluster)..];
        let bet = (traced.engine == Some(Engine::Hebrew)).then(|| font.nominal_glyph(hebrew::BET));
        let mut guides = Self {
            bet: (bet.flatten().map(|bet| scene.inks.rect(font, bet))).transpose()?,
            accents: List::new(),
        };
        for mark in &traced.marks {
            let is_accent = traced.engine == Some(Engine::Canonical)
                && mark.properties.engine.is_none()
                && matches!(mark.properties.class, ABOVE | BELOW);
            let letter = traced
                .letters
                .get(mark.letter)
                .and_then(|letter| letter.glyph);
            guides.accents.push(match letter.filter(|_| is_accent) {
                Some(letter) => accents::model(
                    font,
                    scene.inks,
                    glyphs[letter].id,
                    (mark.character, mark.side),
                )?,
                None => None,
            });
        }
        Ok(guides)
    }
}

/// Also brings the marks in `astray` to their letter, though they have no fault here.
pub fn place_marks(scene: &Scene<'_>, drawn: &mut Drawn<'_>, guides: &Guides, mut astray: Marks) {
    let (before, marks) = (drawn.clone(), &drawn.traced.marks);
    // Hebrew points below share one line, and make room for each other.
    let is_in_line = |at: &usize| {
        marks[*at].properties.engine == Some(Engine::Hebrew)
            && hebrew::stands_in_line(marks[*at].character)
    };
    let in_line = (0..marks.len()).filter(is_in_line);
    if in_line
        .clone()
        .any(|at| before.fault(at, (1 << at) - 1, Look::Strict).is_some())
    {
        astray |= in_line.fold(0, |all, at| all | 1 << at);
    }

    for (at, mark) in marks.iter().enumerate() {
        let earlier: Marks = (1 << at) - 1;
        // The font has drawn it to go with the mark under it.
        if let Some(inner) = inner_of(drawn, at)
            && before.mark(at).rect.is_over(before.mark(inner).rect, 0.0)
            && !before.is_inverted(inner, at, Look::Strict)
            && mark.properties.engine != Some(Engine::Hebrew)
        {
            drawn.shift(at, drawn.mark(inner).origin - before.mark(inner).origin);
        }
        let is_inverted = |outer| outer > at && before.is_inverted(at, outer, Look::Strict);
        let is_displaced = !customs::is_arabic(drawn.traced) && before.stacked().any(is_inverted);
        // What was near enough to the ink stays so, unless the mark that it stood on has left.
        let has_support = inner_of(drawn, at)
            .is_none_or(|inner| drawn.mark(inner).origin == before.mark(inner).origin);
        drawn.excused |= u32::from(has_support && !before.has_gap(at)) << at;
        let fault = match drawn.fault(at, earlier, Look::Strict) {
            _ if astray >> at & 1 != 0 => Fault::Adrift,
            Some(fault) => fault,
            None if is_displaced && customs::kind_of(mark) == Kind::Stacked => Fault::Order,
            None => continue,
        };
        drawn.excused &= !(u32::from(fault != Fault::OnTheBase && fault != Fault::Collision) << at);
        let is_right = |drawn: &Drawn<'_>| drawn.fault(at, earlier, Look::Strict).is_none();
        let has_air = |drawn: &Drawn<'_>| {
            let mut others = (0..at).map(|inner| drawn.mark(inner)).chain(drawn.pieces());
            !others.any(|other| drawn.mark(at).is_within(AIR, other)) && is_right(drawn)
        };
        let alone = (1 << at, mark.side);
        let mut by = way_home(scene, drawn, guides, at, (fault, is_displaced));
        // Arabic vowels float, and the nearest free place suits one as well as the top of an alef.
        let is_touch = fault == Fault::OnTheBase;
        if is_touch && customs::is_arabic(drawn.traced) && by.dot(by) > SHORT * SHORT {
            by = nudging::shortest(scene, drawn, alone, SHORT, &has_air).unwrap_or(by);
        }
        drawn.shift(at, by);
        if !is_right(drawn) {
            drawn.shift(
                at,
                nudging::shortest(scene, drawn, alone, LONG, &has_air).unwrap_or_default(),
            );
        }
    }
    drawn.excused = before.excused;
}

/// The mark that `at` stands on.
fn inner_of(drawn: &Drawn<'_>, at: usize) -> Option<usize> {
    let marks = &drawn.traced.marks;
    let is_under = |&inner: &usize| {
        inner < at && (marks[inner].letter, marks[inner].side) == (marks[at].letter, marks[at].side)
    };
    drawn.stacked().filter(is_under).last()
}

fn way_home(
    scene: &Scene<'_>,
    drawn: &Drawn<'_>,
    guides: &Guides,
    at: usize,
    (fault, is_displaced): (Fault, bool),
) -> Offset {
    let (mark, body) = (
        &drawn.traced.marks[at],
        drawn.body_of(&drawn.traced.marks[at]),
    );
    let earlier = || drawn.stacked().filter(move |&inner| inner < at);
    let is_own = |&inner: &usize| drawn.traced.marks[inner].letter == mark.letter;
    // Dots, the rest of a ligature, and the marks of its other letters.
    let others = (drawn.pieces()).chain(
        earlier()
            .filter(|inner| !is_own(inner))
            .map(|inner| drawn.mark(inner)),
    );
    let others = others.filter(|&other| !body.is_some_and(|body| core::ptr::eq(body, other)));

    const MOST_OBSTACLES: usize = 6;
    let outer = earlier()
        .filter(is_own)
        .filter(|&inner| drawn.traced.marks[inner].side == mark.side);
    let traced: SmallVec<[Outlined; MOST_OBSTACLES]> =
        others.take(MOST_OBSTACLES).map(Outlined::new).collect();
    let obstacles: List<Ink<'_>> = traced.iter().map(Outlined::ink).collect();
    let (body, own) = (body.map(Outlined::new), Outlined::new(drawn.mark(at)));
    let inner = inner_of(drawn, at).map(|inner| Outlined::new(drawn.mark(inner)));

    let mut base = body.as_ref().map(Outlined::ink);
    let mut extender = None;
    let mut start = Offset::default();
    let mut how = positioning::of(
        (mark.character, mark.properties),
        own.rect,
        mark.side,
        base,
        drawn.traced.engine,
    );
    match (drawn.traced.engine, base) {
        (Some(Engine::Hebrew), Some(ink)) if mark.properties.engine == Some(Engine::Hebrew) => {
            let (letter, align) = hebrew_place(drawn, at, ink);
            if mark.character == hebrew::DAGESH {
                let centre = letter.place_for_dagesh(ink, own.rect.width(), guides.bet);
                return scene.snap(
                    centre
                        - Offset {
                            x: own.rect.centre_x(),
                            y: own.rect.centre_y(),
                        },
                );
            }
            let (ink, its_extender) = letter.base(guides.bet);
            (base, extender, how) = (Some(ink), its_extender, Positioning::new(mark.side, align));
        }
        (Some(Engine::Thai), _) => {
            extender = base.and_then(Extender::ascender_of);
            how = Positioning::new(mark.side, Align::OverRight);
        }
        (_, Some(ink)) if drawn.is_on_ligature(mark) => {
            how.align = share_of_ligature(scene, drawn, mark, ink.rect)
        }
        _ if customs::is_arabic(drawn.traced) && fault != Fault::Adrift => {
            how = Positioning::new(mark.side, Align::Over)
        }
        _ => {
            if let Some(foot) = accent_place(drawn, guides, at) {
                let y = outward(mark.side, own.rect.foot(mark.side));
                start = scene.snap(
                    foot - Offset {
                        x: own.rect.centre_x(),
                        y,
                    },
                );
                how.align = Align::At {
                    x: foot.x,
                    slack: SNUG_GAP,
                };
            }
        }
    }
    if is_displaced {
        how.widest_gap = SNUG_GAP;
    }

    let [across, up] = scene.font.scale().map(|units| units.unsigned_abs() as f32);
    let mut stack = Stack::new(base, extender, &obstacles, Offset { x: across, y: up });
    for under in outer.filter(|&under| Some(under) != inner_of(drawn, at)) {
        stack.keep(Ink::of_box(drawn.mark(under).rect), mark.side);
    }
    if let Some(inner) = &inner {
        stack.keep(inner.ink(), mark.side);
    }
    let [x, y] = stack.place(own.ink().moved(start), how);
    start
        + Offset {
            x: x as f32 / across,
            y: y as f32 / up,
        }
}

struct Outlined {
    rect: Rect,
    silhouette: Option<Silhouette>,
}

impl Outlined {
    fn new(shape: &Shape<'_>) -> Self {
        Self {
            rect: shape.rect,
            silhouette: shape.silhouette(),
        }
    }

    fn ink(&self) -> Ink<'_> {
        Ink {
            rect: self.rect,
            silhouette: self.silhouette.as_ref(),
        }
    }
}

fn hebrew_place(drawn: &Drawn<'_>, at: usize, ink: Ink<'_>) -> (hebrew::Letter, Align) {
    let marks = &drawn.traced.marks;
    let own = (0..marks.len()).filter(|&each| marks[each].letter == marks[at].letter);
    let in_line = own.filter(|&each| hebrew::stands_in_line(marks[each].character));
    let rects = in_line.clone().map(|each| drawn.mark(each).rect);
    let mut letter = hebrew::Letter::new(customs::letter_of(drawn.traced, &marks[at]), ink, rects);
    let mut place = |each: usize| {
        letter.place_for(
            marks[each].character,
            marks[each].side,
            drawn.mark(each).rect.width(),
        )
    };
    for earlier in in_line.take_while(|&each| each < at) {
        place(earlier);
    }
    let align = place(at);
    (letter, align)
}

/// Each letter is taken to have an equal part of the width.
fn share_of_ligature(scene: &Scene<'_>, drawn: &Drawn<'_>, mark: &Mark, ligature: Rect) -> Align {
    let count = drawn.traced.letters.len() as f32;
    let share = (mark.letter as f32 + 0.5) / count;
    Align::At {
        x: ligature.x_at(if scene.run.direction.is_backward() {
            1.0 - share
        } else {
            share
        }),
        slack: 0.5 * ligature.width() / count,
    }
}

/// The middle of the accent's foot.
fn accent_place(drawn: &Drawn<'_>, guides: &Guides, at: usize) -> Option<Offset> {
    let (mark, model) = (&drawn.traced.marks[at], guides.accents[at]?);
    let Some(inner) = inner_of(drawn, at) else {
        return Some(drawn.body_of(mark)?.origin + model.foot);
    };
    let (under, side): (Rect, Side) = (drawn.mark(inner).rect, mark.side);
    let axis = under.centre_x() - guides.accents[inner].map_or(0.0, |inner| inner.aside);
    Some(Offset {
        x: axis + model.aside + model.slant * outward(side, under.height() + ACCENT_GAP),
        y: outward(side, under.reach(side) + ACCENT_GAP),
    })
}
