//! The entries of a TrueType `glyf` table: an outline, or several of them put together.

use markorder::Segment;

type Point = [f32; 2];
/// Left, bottom, right and top.
pub type Bounds = [i16; 4];

/// How far a quadratic curve may stray from the cubic one, in the font's units.
const TOLERANCE: f32 = 0.25;

#[derive(Default)]
pub struct Entry {
    /// Empty for a glyph with no ink.
    pub bytes: Vec<u8>,
    pub bounds: Bounds,
    pub points: usize,
    pub contours: usize,
    pub components: usize,
}

impl Entry {
    pub fn simple(outline: &[Segment]) -> Self {
        const ON_CURVE: u8 = 0x01;
        const SHORT: [u8; 2] = [0x02, 0x04];
        const SAME_OR_POSITIVE: [u8; 2] = [0x10, 0x20];

        let contours = contours(outline);
        let rounded = |&(point, is_on): &(Point, bool)| (point.map(|it| it.round() as i16), is_on);
        let points = Vec::from_iter(contours.iter().flatten().map(rounded));
        let bounds = union(points.iter().map(|&([x, y], _)| [x, y, x, y]));
        let Some(bounds) = bounds.filter(|_| points.len() <= i16::MAX as usize) else {
            return Self::default();
        };
        let mut bytes = header(contours.len() as i16, bounds);
        let mut end = 0;
        for contour in &contours {
            end += contour.len() as u16;
            bytes.extend((end - 1).to_be_bytes());
        }
        let no_instructions = 0_u16;
        bytes.extend(no_instructions.to_be_bytes());
        let (mut moves, mut last) = ([Vec::new(), Vec::new()], [0, 0]);
        for &(point, is_on_curve) in &points {
            let mut flags = if is_on_curve { ON_CURVE } else { 0 };
            for axis in 0..2 {
                let step = point[axis].wrapping_sub(last[axis]);
                match u8::try_from(step.unsigned_abs()) {
                    Ok(0) => flags |= SAME_OR_POSITIVE[axis],
                    Ok(length) => {
                        flags |= SHORT[axis] | if step > 0 { SAME_OR_POSITIVE[axis] } else { 0 };
                        moves[axis].push(length);
                    }
                    Err(_) => moves[axis].extend(step.to_be_bytes()),
                }
            }
            bytes.push(flags);
            last = point;
        }
        bytes.extend(moves.concat());
        Self {
            bytes,
            bounds,
            points: points.len(),
            contours: contours.len(),
            components: 0,
        }
    }

    /// Each part is a glyph's id, its entry and its place. One that TrueType cannot hold is left out:
    /// such is a mark on top of a hundred others.
    pub fn composite<'a>(parts: impl Iterator<Item = (u16, &'a Self, [i32; 2])>) -> Self {
        const WORD_OFFSETS: u16 = 0x0003;
        const MORE_COMPONENTS: u16 = 0x0020;

        let (mut entry, mut kept) = (Self::default(), Vec::new());
        for (id, part, [x, y]) in parts.filter(|(_, part, _)| !part.bytes.is_empty()) {
            let moved = || {
                let [x, y] = [i16::try_from(x).ok()?, i16::try_from(y).ok()?];
                let [left, bottom, right, top] = part.bounds;
                let (left, right) = (left.checked_add(x)?, right.checked_add(x)?);
                Some([left, bottom.checked_add(y)?, right, top.checked_add(y)?])
            };
            if let Some(bounds) = moved()
                && entry.points + part.points <= i16::MAX as usize
            {
                entry.points += part.points;
                entry.contours += part.contours;
                kept.push(([id, x as u16, y as u16], bounds));
            }
        }
        let Some(bounds) = union(kept.iter().map(|(_, bounds)| *bounds)) else {
            return entry;
        };
        (entry.bytes, entry.bounds, entry.components) = (header(-1, bounds), bounds, kept.len());
        for (nth, ([id, x, y], _)) in (1..).zip(&kept) {
            let flags = WORD_OFFSETS | if nth < kept.len() { MORE_COMPONENTS } else { 0 };
            let words = [flags, *id, *x, *y];
            entry.bytes.extend(words.map(u16::to_be_bytes).concat());
        }
        entry
    }
}

pub fn union(boxes: impl Iterator<Item = Bounds>) -> Option<Bounds> {
    boxes.reduce(|a, b| {
        [
            a[0].min(b[0]),
            a[1].min(b[1]),
            a[2].max(b[2]),
            a[3].max(b[3]),
        ]
    })
}

fn header(contours: i16, [left, bottom, right, top]: Bounds) -> Vec<u8> {
    let words = [contours, left, bottom, right, top];
    words.map(i16::to_be_bytes).concat()
}

/// Each point, and whether it is on the curve.
fn contours(outline: &[Segment]) -> Vec<Vec<(Point, bool)>> {
    let contours = outline.chunk_by(|_, next| !matches!(next, Segment::Move(_)));
    let contours = contours.map(|segments| {
        let mut points: Vec<(Point, bool)> = Vec::new();
        for &segment in segments {
            match segment {
                Segment::Move(end) | Segment::Line(end) => points.push((end, true)),
                Segment::Quadratic(control, end) => push_curve(&mut points, control, end),
                Segment::Cubic(one, two, end) => {
                    let start = points.last().map_or(one, |last| last.0);
                    for (control, end) in quadratics([start, one, two, end]) {
                        push_curve(&mut points, control, end);
                    }
                }
                _ => {}
            }
        }
        if points.first() == points.last() {
            points.pop();
        }
        points
    });
    contours.filter(|points| points.len() > 1).collect()
}

/// TrueType implies a point halfway between two control points, where rounding would bend the curve.
fn push_curve(points: &mut Vec<(Point, bool)>, control: Point, end: Point) {
    if let [.., (last_control, false), (start, true)] = points[..] {
        let error = |axis: usize| (last_control[axis] + control[axis]) / 2.0 - start[axis];
        if error(0).hypot(error(1)) <= TOLERANCE {
            points.pop();
        }
    }
    points.extend([(control, false), (end, true)]);
}

/// The control point and the end of each piece. The error falls with the cube of their number.
fn quadratics(cubic: [Point; 4]) -> impl Iterator<Item = (Point, Point)> {
    const ERROR_PER_TWIST: f32 = 0.0482;
    const MOST_PIECES: f32 = 32.0;

    let mix = move |weights: [f32; 4]| {
        [0, 1].map(|axis| (0..4).map(|at| cubic[at][axis] * weights[at]).sum::<f32>())
    };
    let point = move |t: f32| {
        let s = 1.0 - t;
        mix([s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t])
    };
    let [x, y] = mix([-1.0, 3.0, -3.0, 1.0]);
    let pieces = (x.hypot(y) * ERROR_PER_TWIST / TOLERANCE).cbrt().ceil();
    let pieces = pieces.clamp(1.0, MOST_PIECES);
    (0..pieces as u8).map(move |piece| {
        let [start, middle, end] = [0.0, 0.5, 1.0].map(|t| point((f32::from(piece) + t) / pieces));
        let control = [0, 1].map(|axis| 2.0 * middle[axis] - (start[axis] + end[axis]) / 2.0);
        (control, end)
    })
}
