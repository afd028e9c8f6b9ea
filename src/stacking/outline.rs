//! Glyph outlines, as any font library gives them.

use super::rect::{Offset, Rect};

/// A curve is drawn as this many straight lines.
const LINES_TO_A_CURVE: u8 = 8;

/// x and y.
type Point = [f32; 2];

/// A step of the pen that draws a glyph. Points are `[x, y]` in any unit, with y growing upward.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Segment {
    /// Closes the contour, if there is one, and starts another here.
    Move([f32; 2]),
    /// A straight line to this point.
    Line([f32; 2]),
    /// A quadratic curve: its control point, and its end.
    Quadratic([f32; 2], [f32; 2]),
    /// A cubic curve: its two control points, and its end.
    Cubic([f32; 2], [f32; 2], [f32; 2]),
}

impl Segment {
    /// With each point replaced by what `change` makes of it.
    pub(crate) fn map(self, mut change: impl FnMut(Point) -> Point) -> Self {
        match self {
            Self::Move(start) => Self::Move(change(start)),
            Self::Line(end) => Self::Line(change(end)),
            Self::Quadratic(control, end) => Self::Quadratic(change(control), change(end)),
            Self::Cubic(one, two, end) => Self::Cubic(change(one), change(two), change(end)),
        }
    }
}

/// Gives `line` the ends of straight lines that follow `outline`, with each contour closed.
pub fn flatten(outline: &mut dyn Iterator<Item = Segment>, line: &mut dyn FnMut(Point, Point)) {
    flatten_within(0.0, outline, line);
}

/// The same with fewer lines to a curve, where they stray from it by no more than `tolerance`.
pub fn flatten_within(
    tolerance: f32,
    outline: &mut dyn Iterator<Item = Segment>,
    line: &mut dyn FnMut(Point, Point),
) {
    let (mut start, mut pen) = ([0.0; 2], [0.0; 2]);
    for segment in outline.chain([Segment::Move([0.0; 2])]) {
        let from = pen;
        let (points, steps): (&[Point], u8) = match segment {
            Segment::Move(_) if pen == start => (&[], 0),
            Segment::Move(_) => (&[from, start], 1),
            Segment::Line(end) => (&[from, end], 1),
            Segment::Quadratic(control, end) => (&[from, control, end], LINES_TO_A_CURVE),
            Segment::Cubic(one, two, end) => (&[from, one, two, end], LINES_TO_A_CURVE),
        };
        let steps = match tolerance > 0.0 && steps > 1 {
            true => lines_needed(points, tolerance),
            false => steps,
        };
        for step in 1..=steps {
            let next = on_curve(points, f32::from(step) / f32::from(steps));
            line(pen, next);
            pen = next;
        }
        if let Segment::Move(point) = segment {
            (start, pen) = (point, point);
        }
    }
}

/// Wang's formula.
fn lines_needed(points: &[Point], tolerance: f32) -> u8 {
    let bend = |three: &[Point]| {
        let [x, y] = [0, 1].map(|axis| three[0][axis] - 2.0 * three[1][axis] + three[2][axis]);
        x.abs().max(y.abs())
    };
    let degree = (points.len() - 1) as f32;
    let stray = points.windows(3).map(bend).fold(0.0, f32::max) * degree * (degree - 1.0) / 8.0;
    let is_enough = |&lines: &u8| stray <= tolerance * f32::from(lines * lines);
    (1..LINES_TO_A_CURVE)
        .find(is_enough)
        .unwrap_or(LINES_TO_A_CURVE)
}

/// De Casteljau's construction.
fn on_curve(points: &[Point], share: f32) -> Point {
    let between =
        |from: Point, to: Point| [0, 1].map(|axis| from[axis] * (1.0 - share) + to[axis] * share);
    let on_quadratic = |a, b, c| between(between(a, b), between(b, c));
    match *points {
        [a, b, c, d] => on_quadratic(between(a, b), between(b, c), between(c, d)),
        [a, b, c] => on_quadratic(a, b, c),
        _ => between(points[0], points[1]),
    }
}

pub fn bounds(outline: &mut dyn Iterator<Item = Segment>) -> Rect {
    let mut bounds = Rect::NOTHING;
    flatten(outline, &mut |_, [x, y]| {
        bounds = bounds.union(Rect::around(Offset { x, y }));
    });
    bounds
}
