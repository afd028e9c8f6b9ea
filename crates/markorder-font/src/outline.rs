//! A glyph's outline, and the box of its ink.

use markorder::Segment;
use skrifa::raw::model::glyph::outline::PathSink;

#[derive(Default)]
pub struct Pen {
    segments: Vec<Segment>,
    contour_start: usize,
}

impl Pen {
    pub fn finish(mut self) -> Vec<Segment> {
        self.close();
        self.segments
    }
}

impl PathSink for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.close();
        self.segments.push(Segment::Move([x, y]));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.segments.push(Segment::Line([x, y]));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.segments.push(Segment::Quadratic([x1, y1], [x, y]));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let curve = Segment::Cubic([x1, y1], [x2, y2], [x, y]);
        self.segments.push(curve);
    }

    /// Ends a contour at its start, or drops it if it has nothing inside: fonts keep lone points as
    /// anchors, far from their ink.
    fn close(&mut self) {
        let [left, bottom, right, top] = bounds(&self.segments[self.contour_start..]);
        if left >= right || bottom >= top {
            self.segments.truncate(self.contour_start);
        }
        if let [Segment::Move(start), .., last] = self.segments[self.contour_start..]
            && !matches!(last, Segment::Line(end) | Segment::Quadratic(_, end) | Segment::Cubic(_, _, end) if end == start)
        {
            self.segments.push(Segment::Line(start));
        }
        self.contour_start = self.segments.len();
    }
}

/// Left, bottom, right and top, in whole units. A font's own box takes in the control points, which
/// may lie well outside the ink.
pub fn ink_box(outline: &[Segment]) -> [i32; 4] {
    if outline.is_empty() {
        return [0; 4];
    }
    let [left, bottom, right, top] = bounds(outline);
    [left.floor(), bottom.floor(), right.ceil(), top.ceil()].map(|edge| edge as i32)
}

fn bounds(outline: &[Segment]) -> [f64; 4] {
    let [(left, right), (bottom, top)] = [0, 1].map(|axis| span(outline, axis));
    [left, bottom, right, top]
}

fn span(outline: &[Segment], axis: usize) -> (f64, f64) {
    let along = |point: [f32; 2]| f64::from(point[axis]);
    let (mut pen, mut least, mut most) = (0.0, f64::INFINITY, f64::NEG_INFINITY);
    for &segment in outline {
        let (end, turns) = match segment {
            Segment::Move(end) | Segment::Line(end) => (along(end), [None; 2]),
            Segment::Quadratic(control, end) => {
                let (control, end) = (along(control), along(end));
                let [one, two] = [pen, end].map(|near| (near + 2.0 * control) / 3.0);
                (end, turns([pen, one, two, end]))
            }
            Segment::Cubic(one, two, end) => {
                (along(end), turns([pen, along(one), along(two), along(end)]))
            }
            _ => continue,
        };
        for reached in turns.into_iter().flatten().chain([end]) {
            (least, most) = (least.min(reached), most.max(reached));
        }
        pen = end;
    }
    (least, most)
}

/// The values at which a cubic curve turns back, between its ends.
fn turns([start, one, two, end]: [f64; 4]) -> [Option<f64>; 2] {
    /// Rounding errors must not push an edge past a whole unit.
    const STEPS_TO_A_UNIT: f64 = 1024.0;

    // The curve is start + 3ct + 3bt² + at³, so it turns where at² + 2bt + c = 0.
    let a = end - start + 3.0 * (one - two);
    let (b, c) = (start - 2.0 * one + two, one - start);
    // This form of the roots holds for a = 0 too.
    let q = -(b + (b * b - a * c).sqrt().copysign(b));
    [q / a, c / q].map(|t| {
        let value = start + t * (3.0 * c + t * (3.0 * b + t * a));
        (0.0 < t && t < 1.0).then(|| (value * STEPS_TO_A_UNIT).round() / STEPS_TO_A_UNIT)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use Segment::{Cubic, Move, Quadratic};

    #[test]
    fn the_box_follows_a_curve_and_not_its_control_points() {
        for (curve, ink) in [
            (Quadratic([50., 100.], [100., 0.]), [0, 0, 100, 50]),
            (Quadratic([0., 100.], [100., 100.]), [0, 0, 100, 100]),
            (Cubic([0., -100.], [90., -100.], [90., 0.]), [0, -75, 90, 0]),
            (Cubic([30., 99.], [60., -99.], [90., 0.]), [0, -29, 90, 29]),
        ] {
            assert_eq!(ink_box(&[Move([0.; 2]), curve]), ink, "{curve:?}");
        }
    }

    #[test]
    fn a_lone_point_is_no_ink() {
        let mut pen = Pen::default();
        pen.move_to(500., 900.);
        pen.line_to(500., 900.);
        pen.move_to(0., 0.);
        pen.quad_to(50., 100., 100., 0.);
        pen.move_to(-500., -900.);
        assert_eq!(ink_box(&pen.finish()), [0, 0, 100, 50]);
    }
}
