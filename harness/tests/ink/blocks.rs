//! Drawings made of rectangles.

use markorder_harness::ink::{Cluster, Custom, Drawing, EM, Fault, Ink, Mark, Side};
use tiny_skia::{PathBuilder, Rect};

/// In pixels.
pub fn block(left: i16, bottom: i16, width: i16, height: i16) -> Ink {
    let [x, y, width, height] = [left, bottom, width, height].map(|each| f32::from(each) / EM);
    let rectangle = Rect::from_xywh(x, y, width, height).unwrap();
    Ink::of(&PathBuilder::from_rect(rectangle), 1.0)
}

/// 40 pixels wide and 20 high.
pub fn mark(side: Side, rank: u32, left: i16, bottom: i16) -> Mark {
    Mark {
        ink: block(left, bottom, 40, 20),
        side,
        stack: 0,
        rank: Some(rank),
        is_built_in: false,
        character: '\u{301}',
        custom: Custom::default(),
    }
}

/// The letter is a square of 100 pixels at the origin.
pub fn on_letter<const N: usize>(marks: [Mark; N]) -> Drawing {
    let cluster = Cluster {
        base: block(0, 0, 100, 100),
        trailer: Ink::default(),
        marks: marks.into(),
    };
    Drawing {
        clusters: vec![cluster],
        ..Drawing::default()
    }
}

#[track_caller]
pub fn assert_faults(drawing: Drawing, wanted: &[Fault]) {
    assert_eq!(Vec::from_iter(drawing.faults().0), wanted);
}
