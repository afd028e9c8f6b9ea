//! Finds the pixels whose centres an outline covers.
//!
//! A general rasterizer either shades pixels, which is slow, or cuts curves so coarsely that a dot
//! loses a part of its ink.

use tiny_skia::{Path, PathSegment, Point};

use super::raster::Run;

const LINES_IN_A_CURVE: u8 = 12;

/// `outline` is in pixels. The runs are sorted.
pub fn runs(outline: &Path) -> Vec<Run> {
    let first_centre_from = |edge: f32| (edge - 0.5).ceil() as i32;
    let mut crossings = Vec::new();
    for (from, to) in lines(outline) {
        let winding = if from.y < to.y { 1 } else { -1 };
        for row in first_centre_from(from.y.min(to.y))..first_centre_from(from.y.max(to.y)) {
            let along = (row as f32 + 0.5 - from.y) / (to.y - from.y);
            crossings.push((row, first_centre_from(between(from, to, along).x), winding));
        }
    }
    crossings.sort_unstable();

    let (mut runs, mut left, mut winding) = (Vec::new(), 0, 0);
    for at_one_place in crossings.chunk_by(|one, next| (one.0, one.1) == (next.0, next.1)) {
        let ((y, x, _), was_inside) = (at_one_place[0], winding != 0);
        winding += at_one_place.iter().map(|each| each.2).sum::<i32>();
        match (was_inside, winding != 0) {
            (false, true) => left = x,
            (true, false) => runs.push(Run { y, left, right: x }),
            _ => {}
        }
    }
    runs
}

/// Every contour is closed, whether or not the outline says so.
fn lines(outline: &Path) -> Vec<(Point, Point)> {
    let (mut lines, mut start, mut pen) = (Vec::new(), Point::zero(), Point::zero());
    for segment in outline.segments() {
        let from = pen;
        let mut line_to = |to| lines.push((std::mem::replace(&mut pen, to), to));
        let steps =
            (1..=LINES_IN_A_CURVE).map(|step| f32::from(step) / f32::from(LINES_IN_A_CURVE));
        match segment {
            PathSegment::MoveTo(to) => {
                line_to(start);
                (start, pen) = (to, to);
            }
            PathSegment::LineTo(to) => line_to(to),
            PathSegment::QuadTo(a, to) => steps.for_each(|t| line_to(on_curve([from, a, to], t))),
            PathSegment::CubicTo(a, b, to) => {
                steps.for_each(|t| line_to(on_curve([from, a, b, to], t)));
            }
            PathSegment::Close => line_to(start),
        }
    }
    lines.push((pen, start));
    lines
}

/// De Casteljau's construction.
fn on_curve<const N: usize>(mut points: [Point; N], along: f32) -> Point {
    for count in (1..N).rev() {
        for index in 0..count {
            points[index] = between(points[index], points[index + 1], along);
        }
    }
    points[0]
}

fn between(from: Point, to: Point, along: f32) -> Point {
    Point::from_xy(
        from.x + along * (to.x - from.x),
        from.y + along * (to.y - from.y),
    )
}
