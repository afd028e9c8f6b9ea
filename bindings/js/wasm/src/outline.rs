//! An outline as numbers, for `../../src/outline.js`.

use markorder::Segment;

/// Writes the advance, and then for each segment its letter in an SVG path and its points.
pub fn write(advance: i32, segments: Vec<Segment>, numbers: &mut Vec<f64>) -> usize {
    numbers.clear();
    numbers.push(advance.into());
    for segment in segments {
        let (letter, points): (u8, &[[f32; 2]]) = match segment {
            Segment::Move(end) => (b'M', &[end]),
            Segment::Line(end) => (b'L', &[end]),
            Segment::Quadratic(control, end) => (b'Q', &[control, end]),
            Segment::Cubic(one, two, end) => (b'C', &[one, two, end]),
            _ => continue,
        };
        numbers.push(letter.into());
        numbers.extend(points.as_flattened().iter().map(|&each| f64::from(each)));
    }
    numbers.len()
}
