//! Measures a line, and again where a verdict hangs on how it falls on the pixels.
//!
//! One row of pixels is a tenth of a small dot, so one drawing can miss a share by several points.

use markorder::Script;

use super::drawer::Line;
use super::faults::Measure;
use super::raster::EM;
use super::trace::trace;
use super::typeface::Typeface;

/// In pixels. With the first drawing they try each quarter of a pixel, across and upward.
const SHIFTS: [(f32, f32); 3] = [(0.25, 0.5), (0.5, 0.75), (0.75, 0.25)];

/// The faults, and the amounts that come near to one.
pub fn measure(font: &Typeface, line: &Line, script: Script) -> Vec<Measure> {
    let mut measures = trace(font, line, script).measures();
    if measures.iter().any(Measure::is_in_doubt) {
        let others = SHIFTS.map(|shift| trace(font, &shifted(line, shift), script).measures());
        average(&mut measures, &others);
    }
    measures.retain(Measure::is_notable);
    measures
}

fn shifted(line: &Line, (x, y): (f32, f32)) -> Line {
    let mut line = line.clone();
    for glyph in &mut line.glyphs {
        glyph.x += x / EM;
        glyph.y += y / EM;
    }
    line
}

/// A drawing in which other things were measured, as when two pieces of ink touch, is left out.
fn average(measures: &mut [Measure], others: &[Vec<Measure>]) {
    let subjects = |all: &[Measure]| Vec::from_iter(all.iter().map(|each| (each.fault, each.mark)));
    let alike = Vec::from_iter(
        others
            .iter()
            .filter(|other| subjects(other) == subjects(measures)),
    );
    for (index, measure) in measures.iter_mut().enumerate() {
        let rest: f32 = alike.iter().map(|other| other[index].amount).sum();
        // A fault that has no amount is there or not.
        if measure.limit > 0.0 {
            measure.amount = (measure.amount + rest) / (alike.len() + 1) as f32;
        }
    }
}
