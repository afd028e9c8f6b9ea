//! The shortest move that gets a mark clear, found by trying ever longer ones all around.

use super::drawn::Drawn;
use super::faults::Marks;
use super::scene::Scene;
use crate::rules::Side;
use crate::stacking::rect::{Offset, outward};

/// A mark that only touches something moves no further. The rest is for rounding.
pub const SHORT: f32 = 0.147;
/// One that is astray anyway may.
pub const LONG: f32 = 3.0 * SHORT;
const STEP: f32 = SHORT / 6.0;
/// What a mark keeps from other ink, where there is room.
pub const AIR: f32 = 0.015;

/// Across and outward, every 30 degrees. Of two that do as well, the first is taken.
const WAYS: [[f32; 2]; 12] = {
    const COSINE: f32 = 0.866;
    [
        [0.0, 1.0],
        [-1.0, 0.0],
        [1.0, 0.0],
        [-0.5, COSINE],
        [0.5, COSINE],
        [-COSINE, 0.5],
        [COSINE, 0.5],
        [-COSINE, -0.5],
        [COSINE, -0.5],
        [-0.5, -COSINE],
        [0.5, -COSINE],
        [0.0, -1.0],
    ]
};

/// The first shift of `marks` together, up to `furthest`, after which `is_clear` holds.
pub fn shortest<'a>(
    scene: &Scene<'_>,
    drawn: &Drawn<'a>,
    (marks, side): (Marks, Side),
    furthest: f32,
    is_clear: &dyn Fn(&Drawn<'a>) -> bool,
) -> Option<Offset> {
    let mut trial = drawn.clone();
    let lengths = (1..)
        .map(|steps| steps as f32 * STEP)
        .take_while(|&length| length < furthest + STEP / 2.0);
    let mut shifts = lengths.flat_map(|length| {
        WAYS.map(|[x, y]| {
            scene.snap(
                Offset {
                    x,
                    y: outward(side, y),
                } * length,
            )
        })
    });
    shifts.find(|&by| {
        for at in members(marks) {
            trial.shapes[drawn.traced.marks[at].glyph] = drawn.mark(at).moved(by);
        }
        by.dot(by) <= (furthest + STEP / 10.0) * (furthest + STEP / 10.0) && is_clear(&trial)
    })
}

pub fn members(marks: Marks) -> impl Iterator<Item = usize> + Clone {
    (0..(Marks::BITS - marks.leading_zeros()) as usize).filter(move |at| marks >> at & 1 != 0)
}
